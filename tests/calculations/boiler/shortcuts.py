"""Boilers for tests, without the part-load study unless it is asked for."""

import pytest

from calculations.i18n import _
from calculations.sheet import InputError, Quantity, Term
from tests.support import run


def boiler(changes=None, **data):
    return run({"boiler": {"part_load": False, **data}}, changes)


def blamed(changes=None, **data):
    """The input that the error names, without the step's prefix."""
    with pytest.raises(InputError) as caught:
        boiler(changes, **data)
    return caught.value.key.removeprefix("boiler.")


def given(value):
    return Quantity("given", Term("given", "", _("x | Given")), value, "")
