"""Physical properties as plain numbers."""
