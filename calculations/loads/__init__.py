"""Heat loads: what the consumers need in each mode and over a year."""
