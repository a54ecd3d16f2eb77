"""The bundled typeface and its metrics, which are those of Times New Roman."""

from functools import cache, lru_cache
from pathlib import Path

from PIL import ImageFont

from projects.note import ASSETS

FAMILY = "Liberation Serif"
STYLES = ("Regular", "Italic", "Bold")
_UNITS_PER_EM = 2048


def font_file(style: str) -> Path:
    return ASSETS / "fonts" / f"LiberationSerif-{style}.ttf"


@lru_cache(maxsize=32)
def face(italic: bool, pixels: int) -> ImageFont.FreeTypeFont:
    path = font_file("Italic" if italic else "Regular")
    return ImageFont.truetype(path, pixels, layout_engine=ImageFont.Layout.BASIC)


@cache
def _advance(letter: str, italic: bool) -> float:
    # A letter that the font lacks comes from another one, and may be a full em wide.
    return 1.0 if letter >= "\u2e80" else face(italic, _UNITS_PER_EM).getlength(letter) / _UNITS_PER_EM


@lru_cache(maxsize=8192)
def text_width(text: str, italic: bool = False) -> float:
    """In ems, without kerning."""
    return sum(_advance(letter, italic) for letter in text)
