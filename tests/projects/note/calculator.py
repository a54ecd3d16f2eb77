"""A reader's calculator. It takes a formula as printed, and shares no code with the engine."""

import ast
import math
import operator
import re

FUNCTIONS = {
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "exp": math.exp,
    "ln": math.log,
    "lg": math.log10,
    "arctan": math.atan,
    "arctg": math.atan,
    "tanh": math.tanh,
    "th": math.tanh,
    "min": min,
    "max": max,
    "abs": abs,
    "ceil": math.ceil,
}
OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
KEYS = {"\xa0": "", ",": ".", ";": ",", "−": "-", "·": "*", "×": "*", "^": "**", "√": "sqrt", "∛": "cbrt"}
RESULT = re.compile(r"(?P<whole>−?\d+(?:\xa0\d{3}(?![\d/]))*)(?:[.,](?P<places>\d+))?(?:·10\^\(?(?P<power>−?\d+)\)?)?")


def evaluate(printed):
    text = printed.translate(str.maketrans(KEYS | {"⌈": "ceil(", "⌉": ")"}))
    # A bar that follows an operand closes; any other opens.
    while (bar := text.find("|")) >= 0:
        closes = re.search(r"[\d)]$", text[:bar])
        text = text[:bar] + (")" if closes else "abs(") + text[bar + 1 :]
    return _value(ast.parse(text.strip(), mode="eval").body)


def _value(node):
    match node:
        case ast.Constant(value):
            return value
        case ast.UnaryOp(ast.USub(), operand):
            return -_value(operand)
        case ast.BinOp(left, sign, right):
            return OPERATORS[type(sign)](_value(left), _value(right))
        case ast.Call(ast.Name(name), arguments):
            return FUNCTIONS[name](*map(_value, arguments))
    raise ValueError(f"not arithmetic: {ast.unparse(node)}")


def agrees(line):
    """Whether "… = numbers = result unit" holds to 0.2 % or one unit of the result's last digit."""
    sides = line.split(" = ")
    found = RESULT.match(sides[-1])
    result = evaluate(found[0])
    last_digit = 10.0 ** (evaluate(found["power"] or "0") - len(found["places"] or ""))
    # A formula that only renames a value has no arithmetic to check.
    if len(sides) < 4 and not re.search(r"[ (^]", sides[-2]):
        return True
    return abs(evaluate(sides[-2]) - result) <= max(0.002 * abs(result), last_digit)
