"""A student's projects as wholes: list, create, copy, archive, export, import."""
