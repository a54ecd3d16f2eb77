"""Pipelines: the steam network or the water mains from the boiler house to the consumers."""
