"""Class groups and binary cubic forms, with certificates.

An untrusted kernel finds each answer and writes a certificate, and a small checker verifies that
before the function returns. What you get is read from the checker's theorem.

>>> group = class_group(disc=-3299)
>>> group.rank, group.sylow, group.checked
(2, [9, 3], True)

`print(group)` gives the theorem, `group.save(path)` writes the certificate, and `check(path)`
verifies a saved one. Values may be text, integers, or objects of Sage and cypari2, and
`group.sage()` converts back. `each` runs a list in parallel.

R is the ring of integers of the base field K, and S = R + 𝔞ξ is a quadratic ring over it, in L.
"""

from ._native import VERSION as _VERSION
from .commands import (
    class_group,
    class_group_shard,
    classify,
    compose,
    cubic_fields,
    equivalent,
    form,
    form_to_ideal,
    ideal_to_form,
    invert,
    isomorphic,
    local,
    lower_bound,
    orbits,
    quadruple,
    reduce,
    table,
)
from .errors import DeclinedError, Error, InputError, InternalError, RejectedError, TimeLimitError
from .files import check, completions, save, show
from .forms import (
    Classification,
    Composition,
    CubicForm,
    Equivalence,
    Inversion,
    Isomorphism,
    LocalData,
    Orbits,
    QuadraticForm,
    Reduction,
)
from .groups import ClassGroup, CubicFields, LowerBound, Shard
from .lists import each
from .progress import Progress
from .result import Result
from .tables import Plot, Table
from .values import IdealPower, Pair, QuadraticRing, Quadruple, Row, Totals

__version__ = _VERSION

__all__ = [
    "ClassGroup",
    "Classification",
    "Composition",
    "CubicFields",
    "CubicForm",
    "DeclinedError",
    "Equivalence",
    "Error",
    "IdealPower",
    "InputError",
    "InternalError",
    "Inversion",
    "Isomorphism",
    "LocalData",
    "LowerBound",
    "Orbits",
    "Pair",
    "Plot",
    "Progress",
    "QuadraticForm",
    "QuadraticRing",
    "Quadruple",
    "Reduction",
    "RejectedError",
    "Result",
    "Row",
    "Shard",
    "Table",
    "TimeLimitError",
    "Totals",
    "check",
    "class_group",
    "class_group_shard",
    "classify",
    "completions",
    "compose",
    "cubic_fields",
    "each",
    "equivalent",
    "form",
    "form_to_ideal",
    "ideal_to_form",
    "invert",
    "isomorphic",
    "local",
    "lower_bound",
    "orbits",
    "quadruple",
    "reduce",
    "save",
    "show",
    "table",
]
