"""The thermal scheme of the boiler house, its equipment and its pipes."""
