"""Reading what the checker prints."""

from fractions import Fraction

import pytest

from cubicert import IdealPower, Pair, _printed


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x^3 - x^2 + (y + 3)*x - y + 5", ["-y + 5", "y + 3", -1, 1]),
        ("x^3 + (-4*y - 3)*x^2 - 1/2*y*x", [0, "-1/2*y", "-4*y - 3", 1]),
        ("-x - 3/2", [Fraction(-3, 2), -1, 0, 0]),
        ("((t + 1)/(t + 2))*x + (t + 1)/t*y + 1", ["(t + 1)/t*y + 1", "(t + 1)/(t + 2)", 0, 0]),
    ],
)
def test_coefficients(text: str, expected: list[object]) -> None:
    assert _printed.coefficients(text, "x", 3) == expected


def test_a_product_of_ideals() -> None:
    assert _printed.product("(3, y^2 + 1, ξ + y)^12 * ((y - 1)*ξ)", has_pairs=True) == [
        IdealPower([Pair(3, 0), Pair("y^2 + 1", 0), Pair("y", 1)], 12),
        IdealPower([Pair(0, "y - 1")], 1),
    ]


def test_evaluation_follows_the_rules_of_arithmetic_and_runs_no_code() -> None:
    assert _printed.evaluate("-y^2 + 1/2*y - (y + 1)/3", Fraction, {"y": Fraction(5)}) == -24.5
    for text in ("__import__('os')", "(1", "1)", "y y", ""):
        with pytest.raises(ValueError, match="not an element"):
            _printed.evaluate(text, Fraction, {"y": 5})
