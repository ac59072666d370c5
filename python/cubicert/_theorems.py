"""Giving each theorem its class."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from . import forms, groups
from ._certificates import Certificate
from .errors import InternalError
from .result import Facts, Result
from .tables import Table

if TYPE_CHECKING:
    from ._sage.origin import Origin

_CLASSES: dict[str, type[Result]] = {
    "RANK": groups.ClassGroup,
    "RAY-CLASS-GROUP": groups.ClassGroup,
    "SHARD": groups.Shard,
    "ORBITS": forms.Orbits,
    "FORM": forms.CubicForm,
    "EQUIVALENT": forms.Equivalence,
    "INEQUIVALENT": forms.Equivalence,
    "CLASSIFICATION": forms.Classification,
    "COMPOSITION": forms.Composition,
    "ISOMORPHISM": forms.Isomorphism,
    "QUADRATIC-FORM": forms.QuadraticForm,
    "LOCAL": forms.LocalData,
    "TABLE": Table,
}


def results(
    theorems: Sequence[tuple[Facts, object]],
    checked: bool,
    certificates: tuple[Certificate, ...],
    origin: Origin | None = None,
    wanted: type[Result] = Result,
) -> list[Result]:
    """The results of the `theorems` of one certificate, each its facts and its text.

    The last must be of the `wanted` class, which may be one that only adds names to its own.
    """
    found: list[Result] = []
    for claim, (facts, text) in enumerate(theorems):
        kind = _class_of(facts)
        if claim == len(theorems) - 1 and not issubclass(kind, wanted):
            if not _only_adds_names(wanted, facts):
                raise InternalError(f"the certificate proves no {wanted.__name__}, but:\n{text}")
            kind = wanted
        result = kind(facts, text, checked, certificates, claim, origin)
        if isinstance(result, Table):
            result._shares_its_file = len(theorems) > 1
        elif isinstance(result, forms.Orbits) and isinstance(found[-1], groups.ClassGroup):
            result._class_group = found[-1]
        found.append(result)
    return found


def _class_of(facts: Facts) -> type[Result]:
    if facts["kind"] == "RANK" and facts["exact"] != "true":
        return groups.LowerBound
    if facts["kind"] == "RANK" and "cubic_count" in facts:
        return groups.CubicFields
    return _CLASSES[facts["kind"]]


def _only_adds_names(wanted: type[Result], facts: Facts) -> bool:
    if wanted is forms.Inversion:
        return bool(facts["kind"] == "COMPOSITION" and facts.get("zero") != "false")
    return wanted is forms.Reduction and bool(facts["kind"] == "EQUIVALENT")
