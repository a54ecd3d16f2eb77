"""Text that is stored once and put into a language only when it is shown."""

import gettext
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from string import Formatter

LANGUAGES = ("ru", "uk", "en")
LOCALE = Path(__file__).parent / "locale"
_FALLBACKS: dict[str, Path] = {}


def add_catalogue(domain: str, folder: Path) -> None:
    """Let an application write `Text` of its own: messages that the engine lacks are looked up there."""
    _FALLBACKS[domain] = folder
    _catalogue.cache_clear()


@cache
def _catalogue(language: str) -> gettext.NullTranslations:
    if language == "en":
        return gettext.NullTranslations()
    catalogue = gettext.translation("engine", LOCALE, [language])
    for domain, folder in _FALLBACKS.items():
        catalogue.add_fallback(gettext.translation(domain, folder, [language]))
    return catalogue


def translate(message: str, language: str) -> str:
    return _catalogue(language).gettext(message)


@lru_cache(maxsize=8192)
def _parsed(message: str) -> tuple[tuple[str, str | None, str | None, str | None], ...]:
    return tuple(Formatter().parse(message))


@dataclass(frozen=True, slots=True)
class Text:
    """An English message with `{name}` placeholders. See `sheet.prose` for what may fill them."""

    message: str
    params: Mapping[str, object] = field(default_factory=dict, hash=False)

    def fill(self, **params: object) -> "Text":
        return Text(self.message, {**self.params, **params})

    def pieces(self, language: str) -> list[tuple[object, str]]:
        """The translated message as (literal or parameter, format) pairs."""
        pieces: list[tuple[object, str]] = []
        for literal, name, style, _conversion in _parsed(translate(self.message, language)):
            if literal:
                pieces.append((literal, ""))
            if name:
                pieces.append((self.params[name], style or ""))
        return pieces


@dataclass(frozen=True, slots=True)
class Name:
    """A proper name that a catalogue gives in every language."""

    ru: str
    uk: str
    en: str

    def in_language(self, language: str) -> str:
        return str(getattr(self, language))


# A plain string is a user's own text: it is never translated or parsed.
Words = Text | Name | str


def _(message: str, /, **params: object) -> Text:
    """Mark a message for translation."""
    return Text(message, params)
