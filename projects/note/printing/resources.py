"""What WeasyPrint may load: the bundled fonts and this note's drawings. It never opens a file or a socket."""

from collections.abc import Mapping
from typing import Any

from weasyprint.urls import URLFetcher, URLFetcherResponse

from projects.note.typesetting.fonts import STYLES, font_file


def font_url(style: str) -> str:
    return f"note:font/{style}"


class NoteFetcher(URLFetcher):  # type: ignore[misc]
    def __init__(self, drawings: Mapping[str, bytes]) -> None:
        super().__init__(allowed_protocols=(), fail_on_errors=True)
        self._drawings = drawings
        self._fonts = {font_url(style): font_file(style) for style in STYLES}

    def fetch(self, url: str, headers: Any = None) -> Any:
        if url in self._fonts:
            return URLFetcherResponse(url, self._fonts[url].read_bytes())
        if url in self._drawings:
            return URLFetcherResponse(url, self._drawings[url])
        raise ValueError(f"not a part of the note: {url}")
