"""Names a field in full, for places where it stands apart from its form."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calculations.inputs.binding import Bound
from calculations.inputs.fields import Choice, Group, NumberField, Rows, Section


@dataclass(frozen=True, slots=True)
class Placed:
    """A field with the names of the groups and rows around it, its own last."""

    bound: Bound
    path: tuple[object, ...]
    # Keys of the choices and flags that could switch it off or replace its row.
    governors: tuple[str, ...]


def place_all(bound: Sequence[Bound]) -> dict[str, Placed]:
    """Every field of a step but the sections, active or not, in the order of the form."""
    return {placed.bound.key: placed for placed in _place(bound, (), (), {})}


def _place(
    bound: Sequence[Bound], path: tuple[object, ...], governors: tuple[str, ...], outer: dict[str, str]
) -> Iterator[Placed]:
    keys, presets, of_section = dict(outer), [], tuple[str, ...]()
    for item in bound:
        field = item.field
        own = tuple(keys.get(name, name) for name in field.when if not name.startswith("steps."))
        if isinstance(field, Section):
            of_section = own
            continue
        keys[field.name] = item.key
        above = (*governors, *of_section, *own)
        yield Placed(item, (*path, field.term if isinstance(field, NumberField) else field.label), above)
        if isinstance(field, Choice) and field.presets:
            presets.append((item.key, {name for preset in field.presets.values() for name in preset.values}))
        elif isinstance(field, Group):
            yield from _place(item.children, (*path, field.label), above, keys)
        elif isinstance(field, Rows):
            above += tuple(key for key, filled in presets if field.name in filled)
            for number, row in enumerate(item.rows, 1):
                yield from _place(row, (*path, field.item.fill(number=number)), above, keys)
