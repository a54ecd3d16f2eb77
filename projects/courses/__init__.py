"""Courses, their students and assignments."""
