"""The surfaces behind the furnace, each solved for its exit gas temperature."""
