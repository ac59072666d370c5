"""Sage's objects as text.

A value is never converted by its coefficients from one field to another. It passes only along
Sage's own coercions, which are maps that the user has declared.
"""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any

from sage.rings.abc import Order
from sage.rings.finite_rings.finite_field_base import FiniteField
from sage.rings.ideal import Ideal_generic
from sage.rings.integer_ring import ZZ
from sage.rings.number_field.number_field_base import NumberField
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.rational_field import QQ
from sage.structure.element import Expression, Vector, parent

from .. import _text
from ..errors import InputError
from .origin import BaseField, Origin, rational

if TYPE_CHECKING:
    from .._setting import Setting


def _field_of(ring: Any) -> Any:
    """The number field of an order, and otherwise the `ring` itself."""
    if ring is ZZ:
        return QQ
    return ring.number_field() if isinstance(ring, Order) else ring


def _is_polynomial_ring_over_finite_field(ring: Any) -> bool:
    generator = ring.gen() if hasattr(ring, "gen") and hasattr(ring, "variable_name") else None
    return isinstance(generator, Polynomial) and isinstance(ring.base_ring(), FiniteField)


def _is_finite(ring: Any) -> bool:
    return hasattr(ring, "characteristic") and bool(ring.characteristic() > 0)


class SageReader:
    """Reads the Sage objects of one job, and notes where they came from."""

    def __init__(self, setting: Setting) -> None:
        self.setting = setting
        self.origin = Origin()
        self._has_symbolic_root = False

    def base(self, value: Any) -> str:
        """Z or F_q[t]."""
        if value is ZZ:
            return "Z"
        if not _is_polynomial_ring_over_finite_field(value):
            raise TypeError(f"base must be ZZ or a ring such as GF(7)['t'], not {value}")
        constants = value.base_ring()
        if not constants.is_prime_field() and not constants.is_conway():
            raise InputError(f"{constants} must be defined by its Conway polynomial")
        self.origin.polynomial_ring = value
        return f"GF({constants.order()})[{self._base_letter()}]"

    def _base_letter(self) -> str:
        name = self.origin.polynomial_ring.variable_name()
        return str(name) if len(name) == 1 and name.islower() and name != "w" else "t"

    def field(self, value: Any) -> str:
        """The polynomial of K."""
        if isinstance(value, Expression):
            return str(value)
        if isinstance(value, Polynomial):
            if not _is_finite(value.parent()) and _field_of(value.base_ring()) is not QQ:
                raise InputError("the polynomial of the field must have rational coefficients")
            return self.polynomial(value, "field")
        if isinstance(value, Order) and not value.is_maximal():
            raise InputError("the base ring must be the whole ring of integers of its field")
        field = _field_of(value)
        if not isinstance(field, NumberField):
            raise TypeError(f"field must be a number field or a polynomial, not {value}")
        if field is QQ:
            return "Q"
        self.origin.base_field = BaseField(field)
        self._require_one_reading_of_roots()
        return self.origin.base_field.polynomial()

    def element(self, value: Any, name: str) -> str:
        """An element of K."""
        ring = _field_of(parent(value))
        if ring is QQ or isinstance(value, int):
            return rational(value)
        if isinstance(ring, NumberField):
            return self._in_number_field(ring(value), name)
        if isinstance(value, Expression):
            return self._symbolic(value)
        if _is_finite(ring):
            return self._in_function_field(value, name)
        raise TypeError(f"{name} must be an exact element of the field, not one of {ring}")

    def _symbolic(self, value: Any) -> str:
        self._has_symbolic_root |= re.search(r"sqrt\(|\bI\b", str(value)) is not None
        self._require_one_reading_of_roots()
        return str(value)

    def _require_one_reading_of_roots(self) -> None:
        """The kernel gives a root its sign by the generator, and Sage by the field's embedding."""
        if self._has_symbolic_root and self.origin.base_field is not None:
            raise InputError("a symbolic root may be either root in K; write it with K's generator")

    def _in_number_field(self, value: Any, name: str) -> str:
        field = value.parent()
        if self.setting.field is None and self.setting.base in (None, "Z"):
            self.setting.field = self.field(field)
        base_field = self.origin.base_field
        if base_field is not None and base_field.field.has_coerce_map_from(field):
            return base_field.text(base_field.field.coerce(value))
        if value in QQ:
            return rational(value)
        if base_field is None and self.setting.field != "Q" and field.is_absolute():
            # K was given as text. The kernel compares the modulus with its polynomial.
            own = BaseField(field)
            return f"Mod({own.text(value)}, {own.polynomial()})"
        wanted = base_field.field if base_field else self.setting.field
        raise InputError(f"{name} lies in {field}, and the base field is {wanted}")

    def _in_function_field(self, value: Any, name: str) -> str:
        ring, known = value.parent(), self.origin.polynomial_ring
        if isinstance(ring, FiniteField):
            ring = known if known is not None and known.base_ring() is ring else ring["t"]
        elif not isinstance(value, Polynomial):
            is_fraction = ring.is_field() and hasattr(value, "numerator")
            parts = [value.numerator(), value.denominator()] if is_fraction else []
            if not parts or not all(isinstance(part, Polynomial) for part in parts):
                raise TypeError(f"{name} must be an element of F_q(t), not one of {ring}")
            return "/".join(f"({self._in_function_field(part, name)})" for part in parts)
        if self.setting.base is None and self.origin.base_field is None:
            self.setting.base = self.base(ring)
        if ring is not self.origin.polynomial_ring:
            raise InputError(f"{name} lies in {ring}; give that as base=, and no other")
        constants = [each.polynomial().list() for each in ring(value).list()]
        sums = [_text.polynomial([str(digit) for digit in each], "w") for each in constants]
        return _text.polynomial(sums, self._base_letter())

    def generators(self, value: Any, name: str) -> list[Any]:
        """Generators of an ideal of R."""
        if not isinstance(value, Ideal_generic):
            return [value]
        ring = value.ring()
        if ring is QQ or (_is_finite(ring) and ring.is_field()):
            raise InputError(f"{name} is an ideal of a field; give its generator")
        if isinstance(ring, Order) and not ring.is_maximal():
            raise InputError(f"{name} is an ideal of an order that is not maximal")
        field = _field_of(ring)
        return [field(each) for each in value.gens()] or [0]

    def polynomial(self, value: Any, name: str) -> str:
        """A polynomial over K, or an element."""
        if not isinstance(value, Polynomial) or value.parent() is self.origin.polynomial_ring:
            return self.element(value, name)
        coefficients = [self.element(each, name) for each in value.list()]
        if name == "field" or self._is_free(value.variable_name()):
            return _text.polynomial(coefficients, value.variable_name())
        if self.origin.base_field is None and self.origin.polynomial_ring is None:
            raise InputError(f"{name} has the field's letter for its variable; choose another")
        return _text.polynomial(coefficients, self._free_letters()[0])

    def _is_free(self, name: str) -> bool:
        return len(name) == 1 and name in self._free_letters()

    def _free_letters(self) -> list[str]:
        """Those that name nothing in K."""
        taken = set((self.setting.field or "").lower())
        if self.origin.base_field is not None:
            taken = {self.origin.base_field.letter}
        if self.setting.base not in (None, "Z"):
            taken |= {"t", "w", *(self.setting.base or "").lower()}
        return [each for each in "mnpruvsxyzabcdefghijkloqtw" if each not in taken]

    def form(self, value: Any, name: str) -> str | None:
        """A form that is a polynomial or a `BinaryQF`, or None for a list of coefficients."""
        if isinstance(value, Expression):
            return self._symbolic(value)
        if isinstance(value, Vector):
            return None
        if type(value).__name__ == "BinaryQF":
            return _text.listed((rational(value[index]) for index in range(3)), "[]")
        if not isinstance(value, MPolynomial) or value.parent().ngens() != 2:
            raise TypeError(f"{name} must be a list, or a polynomial in a ring with two variables")
        terms = [(self.element(c, name), m.degrees()) for c, m in value]
        # The kernel takes variables in alphabetical order, and Sage in the ring's.
        x, y = sorted(self._free_letters()[:2])
        return " + ".join(f"({c})*{x}^{i}*{y}^{j}" for c, (i, j) in terms) or "0"

    @staticmethod
    def is_ring(value: Any) -> bool:
        """Whether it is a number field or an order."""
        return isinstance(_field_of(value), NumberField)

    @staticmethod
    def is_in_f_q_t(value: Any) -> bool:
        """Whether it is a polynomial over a finite field."""
        return _is_polynomial_ring_over_finite_field(parent(value))

    @staticmethod
    def ring_of(value: Any) -> Any:
        """The order or field that an ideal belongs to, or None for anything else."""
        return value.ring() if isinstance(value, Ideal_generic) else None

    def has_ring(self) -> bool:
        """Whether S was named by one of Sage's objects."""
        return self.origin.extension is not None

    def forget_ring(self) -> None:
        """Keep the base, and not the ring that was read last."""
        self.origin = Origin(self.origin.base_field, self.origin.polynomial_ring)

    def ring(self, value: Any, may_be_any_field: bool, needs_basis: bool) -> dict[str, str]:
        """The options that name an order, or the maximal order of a field.

        Unless this `needs_basis`, the kernel finds a maximal order, for which Sage would factor.
        """
        from . import orders

        extension, setting = _field_of(value), self.setting
        if setting.base not in (None, "Z"):
            raise InputError(f"{value} does not lie over {setting.base}")
        if may_be_any_field and setting.field is None and not _is_quadratic(extension, QQ):
            if isinstance(value, Order) and not value.is_maximal():
                raise InputError(
                    "an order that is not maximal must be quadratic: over Z, or over the ring of "
                    "integers of the base field that you give as field="
                )
            setting.field = self.field(extension)
            return {}
        if setting.field is None and extension is not QQ:
            setting.field = self.field(extension.base_field())
        base_field = self.origin.base_field
        field = base_field.field if base_field else QQ if setting.field in ("Q", "QQ") else None
        if not _is_quadratic(extension, field):
            raise InputError(
                f"{extension} is not given as a quadratic extension of the base field, which is "
                f"{field or setting.field}"
            )
        self.origin.extension = extension
        if value is extension and not needs_basis:
            return {"poly": self._sum(orders.law(extension.gen())), "maximal": "true"}
        self.origin.order = extension.maximal_order() if value is extension else value
        ideal, self.origin.xi = orders.pseudo_basis(self.origin.order)
        return {"ideal": setting.ideal(ideal, "𝔞"), "poly": self._sum(orders.law(self.origin.xi))}

    def _sum(self, coefficients: list[Any]) -> str:
        return _text.polynomial([self.element(each, "the ring") for each in coefficients], "ξ")

    def element_of_l(self, value: Any, name: str) -> str:
        """An element of L, in ξ. If S is not Sage's, it is a polynomial in a second letter."""
        from . import orders

        extension, ring = self.origin.extension, _field_of(parent(value))
        if extension is None:
            if isinstance(ring, NumberField) and ring is not QQ and self.setting.field is None:
                raise InputError(
                    f"{name} lies in {ring}. Give its order as the ring, since no number says "
                    "which square root is which; or if that is the base K, give it as field="
                )
            return self.polynomial(value, name)
        if isinstance(value, (str, Expression)) or not extension.has_coerce_map_from(ring):
            raise InputError(f"{name} must be given by Sage's elements of {extension}")
        return self._sum(orders.coordinates(extension(value), self.origin.xi))

    def generators_over_s(self, value: Any, name: str) -> list[Any]:
        """Generators over S of an ideal, which are the same set as the ideal is in Sage."""
        if not isinstance(value, Ideal_generic):
            return [value]
        ring, order = value.ring(), self.origin.order
        field = _field_of(ring)
        if order is None or field is not self.origin.extension:
            raise InputError(f"{name} is an ideal of {ring}; give that, or an order, as the ring")
        own = field.maximal_order() if ring is field else ring
        own_basis = own.basis()
        if any(field(element) not in own for element in order.basis()):
            raise InputError(f"{name} is an ideal of an order that does not contain the ring")
        if all(field(element) in order for element in own_basis):
            return [field(each) for each in value.gens()]
        return [field(each) * field(element) for each in value.gens() for element in own_basis]


def _is_quadratic(extension: Any, field: Any) -> bool:
    return (
        extension is not QQ and extension.base_field() is field and extension.relative_degree() == 2
    )
