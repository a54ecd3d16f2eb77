"""Keeps a number that names a row pointing at that row when rows move or go."""

from dataclasses import dataclass
from typing import Any

from calculations.inputs.fields import OWN_LIST, REMOVED_ROW, Group, Inputs, NumberField, OptionalNumber, Rows
from calculations.inputs.numbers import parse_number


@dataclass(frozen=True, slots=True)
class RowChange:
    """Row `number` of the list `key` is removed, or else swapped with the one above it."""

    key: str
    number: int
    removed: bool

    def new_number(self, old: int) -> int | None:
        if old == self.number:
            return None if self.removed else old - 1
        if self.removed:
            return old - (old > self.number)
        return old + (old == self.number - 1)


def follow(declaration: type[Inputs], prefix: str, data: dict[str, Any], change: RowChange) -> list[str]:
    """Renumber the references in `data`, whose own rows have not moved yet. Returns the keys that changed."""
    changed = []
    for name, field in declaration.fields.items():
        key = f"{prefix}.{name}"
        if isinstance(field, Group):
            changed += follow(field.inputs, key, data.get(name, {}), change)
        elif isinstance(field, Rows):
            for number, row in enumerate(data.get(name, []), 1):
                changed += follow(field.inputs, f"{key}.{number}", row, change)
        elif isinstance(field, NumberField) and field.refers_to:
            typed = data.get(name)
            if (renumbered := _renumber(field, prefix, typed, change)) != typed:
                data[name] = renumbered
                changed.append(key)
    return changed


def _renumber(field: NumberField[Any], row_key: str, typed: Any, change: RowChange) -> Any:
    own_list, _dot, place = row_key.rpartition(".")
    if change.key != (own_list if field.refers_to == OWN_LIST else field.refers_to):
        return typed
    empty = typed is None or not str(typed).strip()
    implied = empty and field.refers_to == OWN_LIST and isinstance(field, OptionalNumber)
    old = int(place) - 1.0 if implied else parse_number(typed)
    if old is None or not old.is_integer():
        return typed
    new = change.new_number(int(old))
    if new is None:
        return REMOVED_ROW
    still_right = change.new_number(int(place)) == new + 1 if implied else new == old
    return typed if still_right else float(new)
