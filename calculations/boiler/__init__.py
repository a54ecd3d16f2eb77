"""Check calculation of a boiler: combustion, heat balance, furnace and convective surfaces."""
