"""Tells when a stored document may no longer be what the code would build."""

import hashlib
from functools import cache

from calculations.i18n import LOCALE
from projects.note import APP, ASSETS


@cache
def note_version() -> str:
    """A digest of the note's code, assets and translations."""
    digest = hashlib.sha256()
    places = ((APP / "note", "*.py"), (ASSETS, "*.*"), (APP / "locale", "note.po"), (LOCALE, "*.po"))
    for folder, pattern in places:
        for path in sorted(folder.rglob(pattern)):
            digest.update(path.relative_to(folder).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()[:16]
