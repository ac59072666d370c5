"""Reading values as the checker prints them: see "Values" in `spec/output.md`."""

from __future__ import annotations

import re
from fractions import Fraction
from typing import Any, Callable

from .values import Element, IdealPower, Pair

_RATIONAL = re.compile(r"(-?[0-9]+)(?:/([0-9]+))?")
_TOKEN = re.compile(r"[0-9]+|\S")

# Python converts no more than 4,300 digits at once, and a program may lower that to 640.
_MOST_DIGITS = 600


def integer(text: str) -> int:
    """An integer of any length."""
    if len(text) <= _MOST_DIGITS:
        return int(text)
    if text[0] == "-":
        return -integer(text[1:])
    half = len(text) // 2
    shift: int = 10**half
    return integer(text[:-half]) * shift + integer(text[-half:])


def element(text: str) -> Element:
    """A number if the text is one, and else the text."""
    match = _RATIONAL.fullmatch(text)
    if not match:
        return text
    return Fraction(integer(match[1]), integer(match[2])) if match[2] else integer(text)


def split(text: str, separator: str) -> list[str]:
    """The parts between those separators that stand outside all brackets."""
    parts: list[str] = []
    depth = 0
    for piece in text.split(separator) if text else []:
        if depth:
            parts[-1] += separator + piece
        else:
            parts.append(piece)
        depth += piece.count("(") - piece.count(")")
    return parts


def integers(text: str) -> list[int]:
    """The entries of "9, 3" or of "[9, 3]"."""
    return [integer(entry) for entry in split(text.strip("[]()"), ", ")]


def elements(text: str) -> list[Element]:
    """The entries of a tuple, such as "(2, y + 1)"."""
    return [element(entry) for entry in split(text[1:-1], ", ")]


def generators(text: str) -> list[Element]:
    """The generators of an ideal, which has no brackets if there is only one."""
    return elements(text) if ", " in text else [element(_bare(text))]


def coefficients(text: str, letter: str, degree: int) -> list[Element]:
    """The coefficients of a sum in `letter`, with the constant term first."""
    terms: list[list[str]] = [[] for _ in range(degree + 1)]
    monomial = re.compile(rf"(.*?)\*?{letter}(?:\^([0-9]+))?")
    for summand in split(text, " + "):
        first, *others = split(summand, " - ")
        for term in [first, *("-" + other for other in others)]:
            if match := monomial.fullmatch(term):
                factor = {"": "1", "-": "-1"}.get(match[1], _bare(match[1]))
                terms[int(match[2] or 1)].append(factor)
            else:
                terms[0].append(term)
    return [element(" + ".join(each).replace("+ -", "- ") or "0") for each in terms]


def product(text: str, has_pairs: bool) -> list[IdealPower]:
    """A product of ideals, such as "(3, ξ + 1)^2 * (2*ξ + 1)"."""
    powers = []
    for factor in split(text, " * "):
        ideal, exponent = [*split(factor, "^"), "1"][:2]
        pairs = (Pair(*coefficients(entry, "ξ", 1)) for entry in split(ideal[1:-1], ", "))
        powers.append(IdealPower(list(pairs) if has_pairs else elements(ideal), integer(exponent)))
    return powers


def _bare(text: str) -> str:
    """The text without any pair of brackets that holds all of it."""
    is_one_group = text.startswith("(") and text.endswith(")")
    return (
        text[1:-1] if is_one_group and len(split(text, "/")) == len(split(text, " ")) == 1 else text
    )


def evaluate(text: str, number: Callable[[int], Any], letters: dict[str, Any]) -> Any:
    """The value of an element's text in any ring, given what its integers and letters are there."""
    tokens = _TOKEN.findall(text)[::-1]

    def accept(symbols: str) -> str:
        return tokens.pop() if tokens and tokens[-1] in symbols else ""

    def total() -> Any:
        value = -term() if accept("-") else term()
        while sign := accept("+-"):
            value = value + term() if sign == "+" else value - term()
        return value

    def term() -> Any:
        value = power()
        while sign := accept("*/"):
            value = value * power() if sign == "*" else value / power()
        return value

    def power() -> Any:
        value = atom()
        return value ** integer(tokens.pop()) if accept("^") and tokens else value

    def atom() -> Any:
        token = tokens.pop() if tokens else ""
        if token.isascii() and token.isdigit():
            return number(integer(token))
        if token in letters:
            return letters[token]
        if token == "(":
            value = total()
            if accept(")"):
                return value
        raise ValueError(f"{text!r} is not an element as a result holds it")

    result = total()
    if tokens:
        raise ValueError(f"{text!r} is not an element as a result holds it")
    return result
