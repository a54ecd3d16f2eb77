"""Resistance of the gas and air paths, and the choice of the exhauster and the fan."""
