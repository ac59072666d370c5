"""A result's values as Sage's objects. Importing this needs Sage, or passagemath."""

from __future__ import annotations

from fractions import Fraction
from functools import cached_property
from typing import Any, TypeVar, cast

try:
    from sage.rings.integer_ring import ZZ
    from sage.rings.number_field.number_field import NumberField
    from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
    from sage.rings.rational_field import QQ
except ImportError as error:
    raise ImportError(f"this needs Sage, or passagemath with its number fields: {error}") from error

from . import _printed
from ._sage.origin import BaseField, Origin
from .errors import InputError
from .forms import CubicForm, QuadraticForm
from .groups import ClassGroup, CubicFields
from .result import Result
from .values import Element, Form, Ideal, IdealPower, Pair, QuadraticRing

_Result = TypeVar("_Result", bound=Result)


class SageView:
    """What `Result.sage` returns. An attribute means what that of the result's name does.

    Its objects belong to the very fields that the call was given, or else to new ones.
    """

    def __init__(self, result: Result, field: Any = None) -> None:
        self._result = result
        self._origin = result._origin or Origin()
        ring = getattr(result, "ring", None)
        self._ring: QuadraticRing | None = ring
        if field is not None:
            self._origin = self._origin_with(field)
        base_field = self._origin.base_field
        if base_field and result.field == "Q" and base_field.field.absolute_degree() == 2:
            # The class group of a large quadratic K is stated for an order over Z.
            self._origin = Origin(extension=base_field.field)

    def _origin_with(self, field: Any) -> Origin:
        if field is QQ or field is self._origin.extension:
            return self._origin
        polynomial = self._polynomial
        degree = polynomial.degree() if polynomial is not None else 1
        if field.absolute_degree() == degree:
            return Origin(base_field=BaseField(field))
        if self._ring is None or field.absolute_degree() != 2 * degree:
            raise InputError(f"{field} is neither the base field of this result nor that of its S")
        if field.relative_degree() != 2:
            raise InputError(f"{field} is not given as a quadratic extension of the base field")
        below = field.base_field()
        return Origin(base_field=None if below is QQ else BaseField(below), extension=field)

    @property
    def _letter(self) -> str | None:
        return self._result._facts.get("generator")

    @property
    def _polynomial(self) -> Any:
        """That of a number field other than Q, as the result has it."""
        if self._result.base != "Z" or self._letter is None:
            return None
        ring = PolynomialRing(QQ, "x")
        return _printed.evaluate(str(self._result.field), ring, {self._letter: ring.gen()})

    @cached_property
    def _field_and_letters(self) -> tuple[Any, dict[str, Any]]:
        if self._result.base != "Z":
            return self._function_field()
        base_field, polynomial = self._origin.base_field, self._polynomial
        if polynomial is None or self._letter is None:
            return (base_field.field if base_field and self._ring else QQ), {}
        if base_field is None:
            base_field = BaseField(NumberField(polynomial, self._letter))
        if polynomial(base_field.generator) != 0:
            raise InputError(f"the generator of {base_field.field} is no root of {polynomial}")
        return base_field.field, {self._letter: base_field.generator}

    def _function_field(self) -> tuple[Any, dict[str, Any]]:
        from sage.rings.finite_rings.finite_field_constructor import GF

        if self._letter is not None:
            raise InputError("over a curve, only groups are converted to Sage")
        ring = self._origin.polynomial_ring
        if ring is None:
            order = ZZ(self._result._facts["q"])
            ring = (GF(order) if order.is_prime() else GF(order, "w", modulus="conway"))["t"]
        field = ring.fraction_field()
        return field, {"t": field(ring.gen()), "w": field(ring.base_ring().gen())}

    @property
    def field(self) -> Any:
        """K."""
        return self._field_and_letters[0]

    def element(self, value: Element | Pair) -> Any:
        """An element of K from this result, or for a `Pair` one of `extension`."""
        if isinstance(value, Pair):
            x, y = (self.extension(self.element(each)) for each in value)
            return x + y * self.xi
        field, letters = self._field_and_letters
        if isinstance(value, str):
            return _printed.evaluate(value, field, letters)
        value = Fraction(value)
        return field(value.numerator) / field(value.denominator)

    def base_ideal(self, generators: Ideal) -> Any:
        """An ideal of R from this result. Over Z and F_q[t] it must be integral."""
        elements = [self.element(each) for each in generators]
        if self._result.base == "Z" and self.field is not QQ:
            return self.field.ideal(elements)
        if any(each.denominator() != 1 for each in elements):
            raise InputError("Sage has no fractional ideals of this ring; use `element`")
        return (ZZ if self.field is QQ else self.field.ring()).ideal(elements)

    @property
    def conductor(self) -> Any:
        """An ideal of R."""
        return self.base_ideal(self._of(ClassGroup).conductor)

    @cached_property
    def _law(self) -> Any:
        if self._ring is None:
            raise InputError("this result is about no quadratic ring")
        if self._result.base != "Z":
            raise InputError("over F_q[t], only groups, elements and ideals of R are converted")
        trace, norm = self.element(self._ring.trace), self.element(self._ring.norm)
        return PolynomialRing(self.field, "x")([norm, -trace, 1])

    @cached_property
    def extension(self) -> Any:
        """L, the field of S."""
        if self._origin.extension is not None:
            return self._origin.extension
        if not self._law.is_irreducible():
            raise InputError("S lies in K × K, and Sage has ideals only for orders in fields")
        name = "xi" if "xi" not in self.field.variable_names() else "xi2"
        return self.field.extension(self._law, name)

    @cached_property
    def xi(self) -> Any:
        """ξ. If S was not given with its ideals, either root serves, as conjugation preserves S."""
        extension, law = self.extension, self._law
        if self._origin.xi is not None and law(self._origin.xi) == 0:
            return self._origin.xi
        # A square root in K is far quicker than factoring over L.
        generator = extension.gen()
        root = 2 * generator - (generator**2).list()[1]
        ratio = self.field(law.discriminant()) / (root**2).list()[0]
        if not ratio.is_square():
            raise InputError(f"{extension} has no root of {law}")
        scale = ratio.sqrt() if ratio != 1 else 1
        return (extension(scale) * root - extension(law[1])) / 2

    @cached_property
    def order(self) -> Any:
        """S."""
        if self._origin.order is not None:
            return self._origin.order
        extension, xi, field = self.extension, self.xi, self.field
        assert self._ring is not None
        generators = [self.element(each) for each in self._ring.ideal]
        if field is QQ:
            return extension.order([each * xi for each in generators])
        multiples = [extension(each) * xi for each in field.ideal(generators).basis()]
        return extension.order([*map(extension, field.integral_basis()), *multiples])

    @property
    def sylow(self) -> Any:
        """An `AbelianGroup`, as are the next three. Each is None if the result's is."""
        return _group(self._of(ClassGroup).sylow)

    @property
    def class_group(self) -> Any:
        """The whole class group."""
        return _group(self._of(ClassGroup).class_group)

    @property
    def absolute_sylow(self) -> Any:
        """The 3-Sylow subgroup of Cl(S)."""
        return _group(self._of(ClassGroup).absolute_sylow)

    @property
    def base_sylow(self) -> Any:
        """The 3-Sylow subgroup of Cl(R)."""
        return _group(self._of(ClassGroup).base_sylow)

    @property
    def sylow_generators(self) -> list[Any] | None:
        """Ideals, the 3-parts of whose classes are a basis of `sylow`.

        They are ideals of K for its own class group, of L for a maximal order, and of `order` for
        any other order over Z. Over a larger K, each is the J/J̄ of the theorem.
        """
        generators = self._of(ClassGroup).sylow_generators
        return None if generators is None else [self._class(each) for each in generators]

    @property
    def class_group_generators(self) -> list[Any] | None:
        """Ideals of L whose classes are a basis of `class_group`."""
        generators = self._of(ClassGroup).class_group_generators
        return None if generators is None else [self._class(each) for each in generators]

    def _class(self, generator: Form | list[IdealPower]) -> Any:
        powers = [each for each in generator if isinstance(each, IdealPower)]
        if self._ring is None:
            ideals = [self.base_ideal(cast("Ideal", power.generators)) for power in powers]
            return _product(self.base_ideal([1]), ideals, powers)
        is_maximal, is_absolute = self._of(ClassGroup).maximal, self._result.field == "Q"
        extension = self.extension
        if len(powers) < len(generator):
            a, b, c = (ZZ(each) for each in generator)
            root = 2 * self.xi + extension(self._law[1])
            root *= QQ((b * b - 4 * a * c) / self._law.discriminant()).sqrt()
            return (extension if is_maximal else self.order).ideal([a, (root - b) / 2])
        if not is_maximal and not is_absolute:
            raise InputError("Sage has no ideals for a relative order that is not maximal")
        generators = [[self.element(each) for each in power.generators] for power in powers]
        ideal = _product(extension.ideal(1), [extension.ideal(each) for each in generators], powers)
        if not is_absolute:
            conjugates = [extension.ideal([_conjugate(x) for x in each]) for each in generators]
            return ideal / _product(extension.ideal(1), conjugates, powers)
        if is_maximal:
            return ideal
        common = ideal.free_module().intersection(self.order.free_module())
        return self.order.ideal([extension(list(each)) for each in common.basis()])

    @property
    def cubic_fields(self) -> list[Any]:
        """The extensions of K, with the generators c1, c2 and so on."""
        numbered = enumerate(self.polynomials, 1)
        return [self.field.extension(polynomial, f"c{number}") for number, polynomial in numbered]

    @property
    def polynomials(self) -> list[Any]:
        """The polynomials of the cubic fields."""
        ring = PolynomialRing(self.field, "z" if self._letter == "x" else "x")
        lists = self._of(CubicFields).coefficients
        return [ring([self.element(each) for each in terms]) for terms in lists]

    @property
    def fractional_ideal(self) -> Any:
        """The I of a cubic or quadratic form: an ideal of L if S is maximal, and else of S."""
        result = self._result
        if isinstance(result, CubicForm):
            alpha, beta, ideal = result.quadruple.alpha, result.quadruple.beta, result.ideal
        else:
            result = self._of(QuadraticForm)
            (alpha, beta), ideal = result.basis, result.ideal_b
        generators = [self.element(alpha)]
        generators += [self.extension(self.element(each)) * self.element(beta) for each in ideal]
        if self.order.is_maximal():
            return self.extension.ideal(generators)
        if self.field is not QQ or any(each not in self.order for each in generators):
            raise InputError(
                "for an order that is not maximal, Sage has only integral ideals over Z"
            )
        return self.order.ideal(generators)

    def _of(self, kind: type[_Result]) -> _Result:
        if not isinstance(self._result, kind):
            raise AttributeError(f"a {type(self._result).__name__} has no such value")
        return self._result

    def __repr__(self) -> str:
        return f"<Sage's objects for {self._result!r}>"


def _group(invariants: list[int] | None) -> Any:
    from sage.groups.abelian_gps.abelian_group import AbelianGroup

    return None if invariants is None else AbelianGroup([ZZ(each) for each in invariants])


def _product(one: Any, ideals: list[Any], powers: list[IdealPower]) -> Any:
    for ideal, power in zip(ideals, powers):
        one *= ideal**power.exponent
    return one


def _conjugate(element: Any) -> Any:
    extension = element.parent()
    return extension(element.trace(extension.base_field())) - element
