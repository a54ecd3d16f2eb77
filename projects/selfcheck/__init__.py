"""The student calculates a checkpoint by hand before the app shows its own value."""
