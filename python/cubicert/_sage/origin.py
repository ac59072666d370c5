"""The Sage objects that a job was given, in which its result is to be written."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from sage.rings.rational_field import QQ

from .. import _text

_GREEK = "alpha|beta|gamma|delta|zeta|eta|theta|mu|nu|pi|rho|sigma|tau|phi|omega"
# The kernel is sure to read these as the name of a generator.
_NAME = re.compile(f"([a-z]|I|{_GREEK})[0-9]*")


def rational(value: Any) -> str:
    """A rational number as text."""
    value = QQ(value)
    return _text.fraction(int(value.numerator()), int(value.denominator()))


class BaseField:
    """The user's number field K, with the generator in which the kernel writes its elements.

    That is the user's own generator, except in a relative field, where it is an absolute one.
    """

    def __init__(self, field: Any) -> None:
        self.field = field
        self.name = field.variable_name()
        if field.is_relative() or not _NAME.fullmatch(self.name):
            # The user's own text must not name it by accident.
            taken = {name[0].lower() for name in field.variable_names()}
            self.name = next(letter for letter in "yuvsrqponm" if letter not in taken)
        self.generator, self._absolute, self._to_absolute = field.gen(), field, field
        if field.is_relative():
            self._absolute = field.absolute_field(self.name)
            from_absolute, self._to_absolute = self._absolute.structure()
            self.generator = from_absolute(self._absolute.gen())

    @property
    def letter(self) -> str:
        """What the kernel calls the generator."""
        return str(self.name[0].lower())

    def polynomial(self) -> str:
        """The polynomial of the generator."""
        return self._sum(self._absolute.defining_polynomial().list())

    def text(self, element: Any) -> str:
        """An `element` of the field."""
        return self._sum(self._to_absolute(element).list())

    def _sum(self, coefficients: list[Any]) -> str:
        return _text.polynomial([rational(each) for each in coefficients], self.name)

    def __reduce__(self) -> tuple[Any, ...]:
        return BaseField, (self.field,)


@dataclass
class Origin:
    """Each is None if the job was not given it."""

    base_field: BaseField | None = None
    polynomial_ring: Any = None
    """F_q[t]."""
    extension: Any = None
    """L, as a quadratic extension of K."""
    order: Any = None
    """S."""
    xi: Any = None
    """The ξ in L by which S was named to the kernel."""
