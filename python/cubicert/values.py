"""The values that results hold. Each of them is also valid input."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple, Union

Element = Union[int, Fraction, str]
"""An element of K: an `int` or a `Fraction` if it is one, and else text such as "1/2*y - 3"."""

Ideal = list[Element]
"""The generators of a fractional ideal of R."""

Form = list[Element]
"""[a, b, c, d] for ax³ + 3bx²y + 3cxy² + dy³, or [p, q, r] for px² + qxy + ry²."""


class Pair(NamedTuple):
    """The element x + yξ of L, the algebra of the ring S = R + 𝔞ξ."""

    x: Element
    y: Element


class QuadraticRing(NamedTuple):
    """The ring S = R + 𝔞ξ, where ξ² − trace·ξ + norm = 0. Any function takes it as `ring`."""

    base: str
    """Either "Z" or a ring such as "GF(7)[t]"."""
    field: str | None
    """The polynomial of K, or "Q", or None for F_q(t)."""
    ideal: Ideal
    """𝔞."""
    trace: Element
    norm: Element


class Quadruple(NamedTuple):
    """A balanced quadruple (S, I, δ, s) with I = Rα + 𝔞β, and its form."""

    form: Form
    alpha: Pair
    beta: Pair
    delta: Pair
    s: Element


class IdealPower(NamedTuple):
    """A factor of a product of ideals: one of R, or one of the maximal order of L."""

    generators: list[Element] | list[Pair]
    exponent: int


class Row(NamedTuple):
    """One order of a table."""

    disc: Element
    """Δ. The discriminant of the order is Δ𝔞²."""
    rank: int
    """The 3-rank of Cl(S/R)."""
    maximal: bool
    ideal: Ideal
    """𝔞."""
    radicand: Element | None
    """The order lies in K(√radicand). It is None in a row that is not checked."""
    conductor: Ideal | None
    """It is None in a row over Z that is not checked."""
    checked: bool


class Totals(NamedTuple):
    """What a table counts. The k-th entry of a list is the number of orders of 3-rank k."""

    rank_counts: list[int]
    maximal_rank_counts: list[int]
    sl_orbits: int | None
    """The projective SL₂(Z)-orbits. It is None over a number ring."""
    all_sl_orbits: int | None
    """The same, projective or not."""
