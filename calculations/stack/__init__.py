"""Emissions, the size of the stack, and concentrations at ground level."""
