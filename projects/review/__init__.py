"""Submissions, their review and the grades."""
