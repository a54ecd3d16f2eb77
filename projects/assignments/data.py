"""An assignment's starting data, and a variant laid over it."""

from collections.abc import Mapping
from copy import deepcopy
from typing import Any

from calculations.inputs import Group, Rows
from calculations.inputs.editing import set_value
from calculations.inputs.fields import NumberField
from calculations.inputs.naming import Placed, place_all
from calculations.project import Project as ProjectData
from calculations.sheet.prose import plain
from calculations.sheet.units import unit_text
from calculations.steps import get_step, in_reading_order
from projects.models import Assignment


def starting_data(assignment: Assignment) -> ProjectData:
    return ProjectData(assignment.title, {key: deepcopy(assignment.start.get(key, {})) for key in assignment.steps})


def inputs_of(data: ProjectData) -> dict[str, Placed]:
    """Every single input, active or not, in reading order."""
    forms = data.forms()
    placed = (one for key in in_reading_order(forms) for one in place_all(forms[key].bound).values())
    return {one.bound.key: one for one in placed if not isinstance(one.bound.field, Group | Rows)}


def input_name(placed: Placed, language: str) -> str:
    return " › ".join(plain(name, language) for name in placed.path)


def input_heading(placed: Placed, language: str) -> str:
    """The name with its unit."""
    field = placed.bound.field
    unit = placed.bound.unit or (field.unit if isinstance(field, NumberField) and "{" not in field.unit else "")
    return ", ".join(filter(None, (input_name(placed, language), unit_text(unit, language))))


def with_values(start: ProjectData, values: Mapping[str, Any]) -> ProjectData:
    """A copy with these inputs set, in the order given. Raises `InputError` for a key that it has no place for."""
    data = ProjectData(start.title, deepcopy(start.steps))
    in_rows = {key: value for key, value in values.items() if any(map(str.isdecimal, key.split(".")))}
    _set_all(data, {key: value for key, value in values.items() if key not in in_rows})
    if in_rows:
        # Rows are written out once, after the presets that may replace them.
        forms = data.forms()
        data.steps |= {step: forms[step].data() for step in {key.partition(".")[0] for key in in_rows} & forms.keys()}
        _set_all(data, in_rows)
    return data


def _set_all(data: ProjectData, values: Mapping[str, Any]) -> None:
    for key, value in values.items():
        step = key.partition(".")[0]
        if step in data.steps:
            set_value(get_step(step).inputs, data.steps[step], key, value)
        else:
            data.set(key, value)
