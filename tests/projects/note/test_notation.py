import math
import random
import re

import pytest

from calculations.examples import example_names
from calculations.sheet import Quantity, Sheet, absolute, arctan, cbrt, ceil, exp, lg, ln, maximum, sqrt, total
from projects.note.typesetting.boxes import set_row
from projects.note.typesetting.lines import break_lines, set_lines
from projects.note.typesetting.notation import Power, equation, linear
from projects.note.typesetting.picture import Glyphs
from tests.projects.note.calculator import agrees
from tests.projects.note.samples import term, typed
from tests.support import example

a, b, c, cold = typed("a", "a", 6), typed("b", "b", 1.5), typed("c", "c_x^0", 2), typed("cold", "t", -25)
tiny = typed("tiny", "ν", 1.5e-5)


def result(expression):
    return Sheet("stack").formula(term("result", "x", ""), expression)


def rejoined(lines):
    """Broken lines as a reader takes them: the sign that ends one line is the sign that starts the next."""
    text = linear(lines[0])
    for line in map(linear, lines[1:]):
        if not text.endswith("; "):
            assert line[:3] == text[-3:]
            line = line[3:]
        text += line
    return text


@pytest.mark.parametrize(
    ("expression", "printed"),
    [
        (a - (b - c), "x = a − (b − c_x^0) = 6 − (1,5 − 2) = 6,5"),
        (a - cold, "x = a − t = 6 − (−25) = 31"),
        (cold * (a + b), "x = t · (a + b) = (−25) · (6 + 1,5) = −187,5"),
        (a + cold * b, "x = a + t · b = 6 + (−25) · 1,5 = −31,5"),
        (cold**2, "x = t^2 = (−25)^2 = 625"),
        (-(a**2), "x = −a^2 = −6^2 = −36"),
        (c**3, "x = (c_x^0)^3 = 2^3 = 8"),
        ((a / b) ** (a / c), "x = (a / b)^(a / c_x^0) = (6 / 1,5)^(6 / 2) = 64"),
        (a / b / c, "x = a / (b · c_x^0) = 6 / (1,5 · 2) = 2"),
        (tiny**2 * 1e6, "x = ν^2 · 10^6 = (1,5·10^(−5))^2 · 10^6 = 0,000225"),
        (maximum(a, b) * arctan(b), "x = max(a; b) · arctg(b) = max(6; 1,5) · arctg(1,5) = 5,897"),
        (a, "x = a = 6"),
    ],
)
def test_a_formula_is_written_as_a_textbook_would(expression, printed):
    assert linear(equation(result(expression), "ru")) == printed


def test_the_calculator_notices_a_lost_bracket_and_a_wrong_result():
    assert agrees("x = a − (b − c) = 6 − (1,5 − 2) = 6,5\xa0м")
    assert not agrees("x = a − b − c = 6 − 1,5 − 2 = 6,5\xa0м")
    assert not agrees("x = a · b = 1000 · 12 = 12\xa0100")


@pytest.mark.parametrize("name", example_names())
def test_every_printed_substitution_gives_the_printed_result(name):
    formulas = [one for sheet in example(name).sheets.values() for one in sheet.values.values() if one.expression]
    assert formulas
    for place, quantity in enumerate(formulas):
        row = equation(quantity, ("ru", "en")[place % 2])
        assert agrees(linear(row)), f"{quantity.key}: {linear(row)}"


def random_expression(rng, depth):
    if depth == 0:
        value = rng.choice([1, 1, 1, -1]) * rng.uniform(1, 9) * 10 ** rng.choice([-6, -1, 0, 0, 0, 2, 4])
        return Quantity("stack.v", term("v", rng.choice(["a", "b_x", "Δt″_y^0"])), value, "m")
    left, right = (random_expression(rng, rng.randrange(max(0, depth - 2), depth)) for _side in "lr")
    return rng.choice(
        [
            *(left + right, left - right, left * right, left / right) * 2,
            *(-left, left**2, absolute(left) ** (right / 1e5), total([left, right, left]), maximum(left, right)),
            rng.choice([sqrt, cbrt, ln, lg, exp, ceil])(left),
        ]
    )


@pytest.mark.parametrize("width", [17, 30])
def test_any_formula_breaks_within_the_line_and_keeps_its_value(width):
    rng, broken = random.Random(width), 0
    for _attempt in range(120):
        expression = random_expression(rng, rng.randint(1, 5))
        if not math.isfinite(expression.value):
            continue
        lines = break_lines(equation(result(expression), "en"), width)
        broken += len(lines) > 1
        assert max(set_row(line).width for line in lines) <= width, rejoined(lines)
        assert agrees(rejoined(lines)), rejoined(lines)
    assert broken > 30


def test_a_formula_breaks_at_the_equals_sign_before_any_other():
    lines = break_lines(equation(result(a * b + a * b + a), "en"), 15)
    assert [linear(line).strip() for line in lines] == ["x = a · b + a · b + a =", "= 6 · 1.5 + 6 · 1.5 + 6 = 24"]


def test_a_root_too_wide_for_the_line_becomes_a_raised_power():
    lines = break_lines(equation(result(sqrt(total([a] * 30) / b)), "en"), 20)
    assert any(isinstance(node, Power) for node in lines[-1])
    assert not any("^" in line for line in lines)
    assert agrees(rejoined(lines))


def test_a_break_in_a_product_repeats_a_cross():
    lines = [linear(line).strip() for line in break_lines(equation(result(math.prod([b] * 12, start=a)), "en"), 16)]
    assert any(line.endswith("×") for line in lines)
    assert not any(line.endswith("·") for line in lines)


def test_the_page_shows_the_numbers_that_the_calculator_was_given():
    for quantity in example("boiler-de25").sheets["boiler"].values.values():
        if quantity.expression is not None:
            row = equation(quantity, "ru")
            drawn = " ".join(mark.text for mark in set_lines(row, 10_000)[0].marks if isinstance(mark, Glyphs))
            # A cube root's index is a digit on the page.
            assert re.findall(r"\d+,\d+|\d\d+", drawn) == re.findall(r"\d+,\d+|\d\d+", linear(row)), quantity.key
