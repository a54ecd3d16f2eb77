"""A bracketing solver that makes use of the previous pass's answer."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache

from calculations.sheet import InputError
from calculations.solvers import find_root

TOLERANCE = 1e-3  # K


def root_near(
    residual: Callable[[float], float],
    guess: float | None,
    bounds: tuple[float, float],
    failure: InputError,
    tolerance: float = TOLERANCE,
) -> float:
    """The zero of a residual in kelvins that falls about as fast as its argument rises, or faster."""
    known, (low, high) = cache(residual), bounds
    if guess is not None and low < guess < high:
        if abs(known(guess)) < tolerance:
            return guess
        beyond = min(max(guess + 1.3 * known(guess), low), high)
        if known(guess) * known(beyond) < 0:
            # The residual is nearly straight, so one chord usually ends the search.
            chord = guess + (beyond - guess) * known(guess) / (known(guess) - known(beyond))
            if abs(known(chord)) < tolerance:
                return chord
            guess, beyond = chord, beyond if known(chord) * known(beyond) < 0 else guess
        with suppress(InputError):
            return find_root(known, min(guess, beyond), max(guess, beyond), failure, tolerance)
    return find_root(known, low, high, failure, tolerance)
