"""The pages of one project: a form and its results for each step, and the note."""
