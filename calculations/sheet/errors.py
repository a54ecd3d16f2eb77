"""The failure that stops a step."""

from collections import deque

from calculations.i18n import Text
from calculations.sheet.quantity import Quantity


class InputError(Exception):
    """No physical answer exists. `key` is the input to change; the message says why and which way."""

    def __init__(self, culprit: Quantity | str, message: Text) -> None:
        self.key = culprit if isinstance(culprit, str) else nearest_input(culprit).key
        self.message = message
        super().__init__(f"{self.key}: {message.message}")


def nearest_input(quantity: Quantity) -> Quantity:
    """The typed value fewest formulas away, or the quantity itself if it rests on none."""
    queue, seen = deque([quantity]), {quantity.anchor}
    while queue:
        current = queue.popleft()
        if current.is_input and current.link is None:
            return current
        fresh = [operand for operand in current.operands() if operand.anchor not in seen]
        seen.update(operand.anchor for operand in fresh)
        queue.extend(fresh)
    return quantity
