"""What an instructor sets: the work, its deadlines and each student's variant."""
