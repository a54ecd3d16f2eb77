"""Sets formulas and figures as pictures: placed text and lines that every output format draws alike."""
