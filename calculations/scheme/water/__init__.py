"""A plant with hot-water boilers, from mass and heat balances."""
