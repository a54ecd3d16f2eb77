"""The explanatory note: sheets -> document -> HTML, PDF, DOCX and XLSX."""

from pathlib import Path

from calculations.i18n import add_catalogue

APP = Path(__file__).resolve().parent.parent
# A wheel carries the static files inside the app.
ASSETS = (APP if (APP / "static" / "note").exists() else APP.parent) / "static" / "note"

# The note's language is not the request's, so its own phrases are the engine's `Text` too.
add_catalogue("django", APP / "locale")
