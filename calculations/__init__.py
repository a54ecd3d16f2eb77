"""The engineering of Boilerhouse. No Django, no database, no network."""

__version__ = "0.1.0"
