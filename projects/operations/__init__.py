"""Running an installation: its processes, health, logs, limits and backups."""
