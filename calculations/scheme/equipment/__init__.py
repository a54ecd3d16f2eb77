"""Heaters, pumps, deaerators, tanks and pipes for the flows that the scheme gives."""
