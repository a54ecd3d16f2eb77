"""Unit codes such as `W/(m2 K)` are public and language-free; this spells them for a reader."""

import re
from functools import cache

from calculations.i18n import Name

_ATOMS = {
    code: Name(ru, uk, en)
    for code, ru, uk, en in (
        ("m", "м", "м", "m"),
        ("mm", "мм", "мм", "mm"),
        ("um", "мкм", "мкм", "µm"),
        ("km", "км", "км", "km"),
        ("l", "л", "л", "l"),
        ("mg", "мг", "мг", "mg"),
        ("g", "г", "г", "g"),
        ("kg", "кг", "кг", "kg"),
        ("t", "т", "т", "t"),
        ("s", "с", "с", "s"),
        ("min", "мин", "хв", "min"),
        ("h", "ч", "год", "h"),
        ("day", "сут", "доб", "d"),
        ("year", "год", "рік", "year"),
        ("K", "К", "К", "K"),
        ("C", "C", "C", "C"),
        ("Pa", "Па", "Па", "Pa"),
        ("kPa", "кПа", "кПа", "kPa"),
        ("MPa", "МПа", "МПа", "MPa"),
        ("J", "Дж", "Дж", "J"),
        ("kJ", "кДж", "кДж", "kJ"),
        ("MJ", "МДж", "МДж", "MJ"),
        ("GJ", "ГДж", "ГДж", "GJ"),
        ("Gcal", "Гкал", "Гкал", "Gcal"),
        ("W", "Вт", "Вт", "W"),
        ("kW", "кВт", "кВт", "kW"),
        ("MW", "МВт", "МВт", "MW"),
        ("rpm", "об/мин", "об/хв", "rpm"),
        ("deg", "град", "град", "deg"),
        ("person", "чел.", "особу", "person"),
        ("thousand", "тыс.", "тис.", "thousand"),
    )
}
_POWERS = str.maketrans("234", "²³⁴")


@cache
def unit_text(code: str, language: str) -> str:
    def spell(match: re.Match[str]) -> str:
        return _ATOMS[match[1]].in_language(language) + match[2].translate(_POWERS)

    spaced = code.replace(" ", "·").replace("thousand·", "thousand\N{NO-BREAK SPACE}")
    return re.sub(r"([A-Za-z]+)([234]?)", spell, spaced)
