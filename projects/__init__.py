"""The Django app: accounts, the wizard, jobs, the note, courses and review."""
