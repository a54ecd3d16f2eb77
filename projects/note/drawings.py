"""The student's own PNG and JPEG drawings."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from io import BytesIO
from typing import NamedTuple

from PIL import Image, ImageFile, ImageOps

from calculations.i18n import _
from calculations.project import Drawing
from calculations.sheet import InputError

# In Base64, this many drawings of the largest size still fit a project file.
MOST_DRAWINGS = 8
LARGEST_DRAWING = 2_500_000
MOST_PIXELS = 20_000_000
# The longer side in pixels: about 270 to the inch on A4.
PRINT_SIDE = 2400
SCREEN_SIDE = 1400

_KEY = "drawings"
_TOO_MANY_PIXELS = _("The drawing has more than {most} megapixels. Scale it down.", most=MOST_PIXELS // 10**6)


class Raster(NamedTuple):
    content: bytes
    media_type: str
    width: int
    height: int

    def fitted(self, width: float, height: float) -> tuple[float, float]:
        """Its size in millimetres within a space. A small image is not blown up past 96 pixels to the inch."""
        scale = min(width / self.width, height / self.height, 25.4 / 96)
        return self.width * scale, self.height * scale


def check_drawing(image_bytes: bytes) -> None:
    """Raises `InputError` unless this is a whole PNG or JPEG of bounded size."""
    if len(image_bytes) > LARGEST_DRAWING:
        raise InputError(_KEY, _("The drawing is larger than {size} MB.", size=LARGEST_DRAWING / 10**6))
    with _opened(image_bytes) as image:
        image.load()
        ImageOps.exif_transpose(image, in_place=True)


def check_drawings(drawings: Sequence[Drawing]) -> None:
    if len(drawings) > MOST_DRAWINGS:
        raise InputError(_KEY, _("A note holds at most {most} drawings.", most=MOST_DRAWINGS))
    for drawing in drawings:
        check_drawing(drawing.image)


@lru_cache(maxsize=MOST_DRAWINGS)
def prepared(image_bytes: bytes, side: int) -> Raster:
    """The drawing upright, on white, no larger than needed and without its metadata, so every format shows it alike."""
    with _opened(image_bytes) as original:
        kind = "PNG" if original.format == "PNG" else "JPEG"
        original.draft("RGB", (side, side))
        ImageOps.exif_transpose(original, in_place=True)
        # Converting 16-bit grey directly would clip it to white.
        image = original.point(lambda level: level / 257) if original.mode == "I;16" else original
        image = image.convert("RGBA")
    image.thumbnail((side, side))
    flat = Image.new("RGB", image.size, "white")
    flat.paste(image, mask=image)
    content = BytesIO()
    flat.save(content, kind, quality=88)
    return Raster(content.getvalue(), f"image/{kind.lower()}", *flat.size)


@contextmanager
def _opened(image_bytes: bytes) -> Iterator[Image.Image]:
    # Importing WeasyPrint makes Pillow accept half a file.
    ImageFile.LOAD_TRUNCATED_IMAGES = False
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", Image.DecompressionBombWarning)
            image = Image.open(BytesIO(image_bytes), formats=("PNG", "JPEG"))
        with image:
            if image.width * image.height > MOST_PIXELS:
                raise InputError(_KEY, _TOO_MANY_PIXELS)
            yield image
    except Image.DecompressionBombError as error:
        raise InputError(_KEY, _TOO_MANY_PIXELS) from error
    except (OSError, SyntaxError, ValueError) as error:
        raise InputError(_KEY, _("The file is not a PNG or JPEG image, or it is damaged.")) from error
