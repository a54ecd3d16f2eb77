from io import BytesIO

import pytest
from PIL import Image

from calculations.project import LARGEST_FILE
from calculations.sheet import InputError
from projects.note.drawings import LARGEST_DRAWING, MOST_DRAWINGS, check_drawing, prepared
from tests.projects.note.samples import image_file


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"", "not a PNG or JPEG"),
        (lambda: image_file("GIF"), "not a PNG or JPEG"),
        (lambda: b"<svg/>", "not a PNG or JPEG"),
        (lambda: image_file("JPEG", (400, 400))[:900], "damaged"),
        (lambda: image_file() + bytes(LARGEST_DRAWING), "larger than"),
        (lambda: image_file(size=(5000, 5000), mode="1"), "megapixels"),
    ],
)
def test_a_bad_drawing_is_refused_with_its_cause(make, cause):
    with pytest.raises(InputError, match=cause):
        check_drawing(make())


@pytest.mark.parametrize(
    ("kind", "mode", "colour", "grey"),
    [
        ("PNG", "RGBA", (0, 0, 0, 0), 255),
        ("PNG", "I;16", 32896, 128),
        ("PNG", "P", "black", 0),
        ("JPEG", "CMYK", (0, 0, 0, 255), 0),
    ],
)
def test_any_colour_mode_prints_as_it_looks_on_white(kind, mode, colour, grey):
    content = image_file(kind, mode=mode, colour=colour)
    check_drawing(content)
    assert Image.open(BytesIO(prepared(content, 100).content)).getpixel((5, 5)) == pytest.approx((grey,) * 3, abs=2)


def test_a_photograph_is_turned_upright_and_scaled_down():
    exif = Image.Exif()
    exif[0x0112] = 6
    raster = prepared(image_file("JPEG", (400, 200), exif=exif), 100)
    assert (raster.width, raster.height) == (50, 100)


def test_the_most_drawings_of_the_largest_size_can_be_exported():
    assert MOST_DRAWINGS * LARGEST_DRAWING * 4 / 3 < LARGEST_FILE - 2 * 1024 * 1024
