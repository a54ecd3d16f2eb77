"""A plant with steam boilers, by the handbook's formulas (2.1)–(2.31)."""
