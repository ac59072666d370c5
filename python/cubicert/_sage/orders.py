"""A Sage order of a quadratic extension L of K, as R + 𝔞ξ."""

from __future__ import annotations

from typing import Any

from sage.arith.misc import gcd
from sage.matrix.constructor import matrix
from sage.modules.free_module_element import vector
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..errors import InputError


def coordinates(element: Any, xi: Any) -> list[Any]:
    """The x and y in K with element = x + yξ."""
    (x, y), (xi_x, xi_y) = element.list(), xi.list()
    return [x - y / xi_y * xi_x, y / xi_y]


def law(xi: Any) -> list[Any]:
    """The coefficients of the polynomial of ξ over K, with the constant term first."""
    x, y = coordinates(xi**2, xi)
    return [-x, -y, 1]


def pseudo_basis(order: Any) -> tuple[list[Any], Any]:
    """Generators of 𝔞, and ξ.

    𝔞 is the ideal of the coefficients of L's generator in the order. So some combination of the
    order's basis, with coefficients in 𝔞⁻¹, has the coefficient 1, and any such is a ξ.
    """
    extension, basis = order.number_field(), list(order.basis())
    field = extension.base_field()
    slopes = [extension(element).list()[1] for element in basis]
    if field is QQ:
        step = gcd(slopes)
        xi = _combination([[slope / step] for slope in slopes], [1], map(extension, basis))
        return [1], xi - ZZ(xi.trace()) // 2
    if any(extension(element) not in order for element in field.integral_basis()):
        raise InputError("the order does not contain the ring of integers of its base field")
    ideal = field.ideal(slopes)
    inverse_basis, unit_ideal = (~ideal).basis(), field.ideal(1)
    rows = [unit_ideal.coordinates(u * slope) for u in inverse_basis for slope in slopes]
    terms = (extension(u) * extension(element) for u in inverse_basis for element in basis)
    return list(ideal.gens_two()), _combination(rows, unit_ideal.coordinates(field(1)), terms)


def _combination(rows: list[Any], target: Any, terms: Any) -> Any:
    """The combination of `terms` by integers that make `target` from `rows`, which span Zⁿ."""
    _, transformation = matrix(ZZ, rows).hermite_form(transformation=True)
    # The Hermite form starts with the identity.
    weights = vector(ZZ, target) * transformation[: len(target)]
    return sum(weight * term for weight, term in zip(weights, terms))
