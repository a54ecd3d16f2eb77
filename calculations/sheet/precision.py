"""How many digits to print, so that the printed numbers give the printed result."""

from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from calculations.sheet.expression import Constant, Expression, evaluate
from calculations.sheet.quantity import Quantity

FIGURES = 4
_TYPED_FIGURES = 10
_MOST_FIGURES = 15
_AGREEMENT = 0.001
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Printed(NamedTuple):
    """A rounded number: `mantissa` times ten to the `power`."""

    mantissa: Decimal
    power: int = 0

    @property
    def value(self) -> float:
        return float(self.mantissa.scaleb(self.power))

    def digits(self, language: str) -> str:
        """The mantissa with a true minus and the language's decimal sign; groups of three from 10 000 up."""
        text = format(self.mantissa, ",f" if abs(self.mantissa) >= 10_000 else "f")
        text = text.replace(",", "\N{NO-BREAK SPACE}").replace("-", "\N{MINUS SIGN}")
        return text if language == "en" else text.replace(".", ",")

    def text(self, language: str) -> str:
        return self.digits(language) + (f"·10{str(self.power).translate(_SUPERSCRIPTS)}" if self.power else "")


@lru_cache(maxsize=4096)
def round_number(value: float, figures: int = FIGURES, decimals: int | None = None) -> Printed:
    """Round to significant figures, keeping every digit of a whole part below ten million."""
    if decimals is not None:
        return Printed(Decimal(f"{value:.{decimals}f}") + 0)  # Adding zero drops the sign of −0.
    if value == 0:
        return Printed(Decimal(0))
    rounded = Decimal(f"{value:.{figures - 1}e}")
    power = rounded.adjusted()
    if not -4 <= power < 7:
        return Printed(rounded.scaleb(-power).normalize(), power)
    return Printed(Decimal(f"{value:.0f}") if power >= figures else rounded.normalize())


def printed(node: Expression, figures: int = FIGURES) -> Printed:
    """A leaf of a formula, or a result, as it is printed."""
    if isinstance(node, Constant):
        return round_number(node.value, figures if node.symbol else _TYPED_FIGURES)
    if isinstance(node, Quantity) and node.is_exact:
        return round_number(node.value, max(figures, _TYPED_FIGURES))
    decimals = node.term.decimals if isinstance(node, Quantity) and figures == FIGURES else None
    return round_number(node.value, figures, decimals)


def operand_figures(quantity: Quantity) -> int:
    """The fewest significant figures with which a reader's calculator reproduces the printed result."""
    if quantity.expression is None:
        return FIGURES
    result = printed(quantity).value
    decimals = quantity.term.decimals
    tolerance = _AGREEMENT * abs(result) if decimals is None else 0.51 * 10**-decimals
    for figures in range(FIGURES, _MOST_FIGURES):
        if abs(_recompute(quantity.expression, figures) - result) <= tolerance:
            return figures
    return _MOST_FIGURES


def _recompute(expression: Expression, figures: int) -> float:
    return evaluate(expression, lambda leaf: printed(leaf, figures).value)
