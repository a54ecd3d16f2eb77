"""A bracketing solver that makes use of the previous pass's answer."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache

from calculations.sheet import InputError
from calculations.solvers import find_root

_TOLERANCE = 1e-3  # K


def root_near(
    residual: Callable[[float], float], guess: float | None, bounds: tuple[float, float], failure: InputError
) -> float:
    """The zero of a residual in kelvins that falls about as fast as its argument rises, or faster."""
    known, (low, high) = cache(residual), bounds
    if guess is not None and low < guess < high:
        if abs(known(guess)) < _TOLERANCE:
            return guess
        beyond = min(max(guess + 1.3 * known(guess), low), high)
        with suppress(InputError):
            return find_root(known, min(guess, beyond), max(guess, beyond), failure, _TOLERANCE)
    return find_root(known, low, high, failure, _TOLERANCE)
