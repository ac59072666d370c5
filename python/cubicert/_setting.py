"""From a user's values to the text of one job.

Whatever has two readings is refused: a wrong guess would give a true theorem about something else.
"""

from __future__ import annotations

import numbers
import operator
import re
from collections.abc import Iterable, Mapping, Set, Sized
from typing import TYPE_CHECKING, Any

from . import _pari, _text
from .errors import InputError
from .values import Pair, QuadraticRing

if TYPE_CHECKING:
    from ._sage.reader import SageReader

_INTEGER = re.compile(r"-?[0-9]+")


def system(value: object) -> str:
    """The package that made a value, such as "sage" or "cypari2"."""
    return type(value).__module__.partition(".")[0]


def entries(value: Any, name: str) -> list[Any]:
    """The members of a list, a tuple, a vector or the like."""
    if system(value) == "cypari2":
        return _pari.entries(value, name)
    # Sage's vectors have only a length and indices.
    has_members = isinstance(value, (Iterable, Sized))
    if not has_members or isinstance(value, (str, bytes, Mapping, Set)):
        raise TypeError(f"{name} must be a list, not {type(value).__name__}")
    return list(value)


class Setting:
    """The base ring of a job, and the meaning of the letter in its elements of L.

    If no field is given, it is that of the first value that belongs to one.
    """

    def __init__(self, base: Any = None, field: Any = None) -> None:
        self.base: str | None = None
        self.field: str | None = None
        self.sage_reader: SageReader | None = None
        self.pari_field: Any = None
        """PARI's `nf` for K."""
        self.pari_extension: Any = None
        """PARI's `nf` for L."""
        self.has_xi = False
        """Whether the user knows which element ξ is, so that it may stand in the input."""
        if base is not None:
            self.base = self.sage.base(base) if system(base) == "sage" else text(base, "base")
        if field is not None:
            self.field = self._field(field)

    @property
    def sage(self) -> SageReader:
        """What reads Sage's objects."""
        if self.sage_reader is None:
            from ._sage.reader import SageReader

            self.sage_reader = SageReader(self)
        return self.sage_reader

    def _field(self, value: Any) -> str:
        if isinstance(value, (list, tuple)):
            return _text.listed((self.element(entry, "field") for entry in value), "[]")
        if system(value) == "sage":
            return self.sage.field(value)
        if system(value) == "cypari2":
            return _pari.field(self, value)
        return text(value, "field", "a polynomial, its coefficients or a number field")

    def element(self, value: Any, name: str) -> str:
        """An element of K."""
        if type(value) is int:
            return _text.integer(value)
        if system(value) == "sage":
            return self.sage.element(value, name)
        if system(value) == "cypari2":
            return _pari.element(self, value, name)
        if isinstance(value, numbers.Rational) and not isinstance(value, bool):
            parts = (value.numerator, value.denominator)
            return _text.fraction(*map(operator.index, parts))
        return text(value, name, "an integer, a fraction or an element of the field")

    def ideal(self, value: Any, name: str) -> str:
        """A fractional ideal of R."""
        if isinstance(value, str):
            return text(value, name)
        if isinstance(value, (list, tuple)):
            generators = value
        elif system(value) == "sage":
            generators = self.sage.generators(value, name)
        elif system(value) == "cypari2":
            generators = _pari.generators(self.pari_field, value, name)
        else:
            return self.element(value, name)
        return _text.listed((self.element(each, name) for each in generators), "()")

    def polynomial(self, value: Any, name: str) -> str:
        """A polynomial over K in one letter, or an element."""
        if system(value) == "sage":
            return self.sage.polynomial(value, name)
        if system(value) == "cypari2":
            return _pari.polynomial(self, value, name)
        return self.element(value, name)

    def disc_or_polynomial(self, value: Any, name: str) -> str:
        """Either of them. Over F_q[t] both are polynomials, and it is K that tells them apart."""
        if system(value) == "sage" and self.base is None and self.sage.is_in_f_q_t(value):
            return self.element(value, name)
        return self.polynomial(value, name)

    def form(self, value: Any, name: str = "a form") -> str:
        """A binary form, by its coefficients or as a polynomial."""
        if isinstance(value, str):
            return text(value, name)
        written = None
        if system(value) == "sage" and not isinstance(value, list):
            written = self.sage.form(value, name)
        elif system(value) == "cypari2":
            written = _pari.form(self, value, name)
        if written is not None:
            return written
        return _text.listed((self.element(each, name) for each in entries(value, name)), "[]")

    def ring(self, value: Any, may_be_any_field: bool, needs_basis: bool) -> dict[str, str]:
        """The options that name S. There are none if `value` is taken for K itself."""
        if isinstance(value, QuadraticRing):
            if any(own not in (None, its) for own, its in zip((self.base, self.field), value)):
                raise InputError("the ring has its own base and field; leave those out")
            self.base, self.field, self.has_xi = value.base, value.field, True
            trace, norm = (self.element(each, "the ring") for each in (value.trace, value.norm))
            poly = _text.polynomial([norm, f"-({trace})", "1"], "ξ")
            return {"ideal": self.ideal(value.ideal, "the ring"), "poly": poly}
        if system(value) == "sage" and self.sage.is_ring(value):
            return self.sage.ring(value, may_be_any_field, needs_basis)
        if system(value) == "cypari2" and _pari.is_field(value):
            return _pari.ring(self, value, may_be_any_field)
        try:
            disc = self.element(value, "ring")
        except TypeError:
            disc = "?"
        if not _INTEGER.fullmatch(disc):
            raise InputError(
                "a ring is an integer discriminant, an order, a field, or the ring of a result. "
                "Anything else needs a keyword: disc=, radicand=, poly= or field="
            )
        return {"disc": disc}

    def element_of_l(self, value: Any, name: str) -> str:
        """An element of L, as a polynomial in a second letter."""
        if isinstance(value, Pair) or (isinstance(value, str) and "ξ" in value):
            if not self.has_xi:
                raise InputError(f"{name} is written in ξ, so name the ring by a result's `ring`")
            if isinstance(value, Pair):
                return _text.polynomial([self.element(each, name) for each in value], "ξ")
        if system(value) == "sage" or (self.sage_reader and self.sage_reader.has_ring()):
            return self.sage.element_of_l(value, name)
        if system(value) == "cypari2":
            return _pari.element_of_l(self, value, name)
        return self.element(value, name)

    def ideal_of_s(self, value: Any, name: str) -> str:
        """Generators over S of a fractional ideal."""
        if isinstance(value, str):
            return self.element_of_l(value, name)
        if isinstance(value, (list, tuple)) and not isinstance(value, Pair):
            generators = value
        elif system(value) == "sage":
            generators = self.sage.generators_over_s(value, name)
        elif system(value) == "cypari2":
            generators = _pari.generators(self.pari_extension, value, name)
        else:
            generators = [value]
        return _text.listed((self.element_of_l(each, name) for each in generators), "()")


def text(value: Any, name: str, other: str = "") -> str:
    """The value, which must be text, since it is not the `other` thing that it might be."""
    if not isinstance(value, str):
        wanted = f"{other}, or text" if other else "text"
        advice = "; a float may have lost digits" if isinstance(value, float) else ""
        raise TypeError(f"{name} must be {wanted}, not {type(value).__name__}{advice}")
    if not value.isascii() and any("\ud800" <= letter <= "\udfff" for letter in value):
        raise InputError(f"{name} is not valid Unicode")
    return value.strip()
