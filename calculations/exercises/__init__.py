"""Exercises 6 to 10 of the study guide."""
