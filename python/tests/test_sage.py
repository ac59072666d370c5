"""Sage's objects, in and out. Sage's own class groups give the expected values."""

from __future__ import annotations

import pickle
from typing import Any

import pytest
from support_sage import (
    GF,
    QQ,
    RDF,
    ZZ,
    BinaryQF,
    NumberField,
    PolynomialRing,
    QuadraticField,
    pari,
    prod,
    vector,
)

import cubicert
from cubicert import InputError, class_group

x = QQ["x"].gen()
K = NumberField(x**2 + 5, "a")
a = K.gen()
L = K.extension(K["z"].gen() ** 2 - (a + 11), "b")


def three_part(invariants: Any) -> list[int]:
    parts = (3 ** int(ZZ(each).valuation(3)) for each in invariants)
    return sorted((part for part in parts if part > 1), reverse=True)


def assert_basis(field: Any, ideals: Any, invariants: Any) -> None:
    """The 3-parts of the ideals' classes have these orders, and are independent."""
    group = field.class_group(proof=False)
    classes = [group(ideal) ** group.order().prime_to_m_part(3) for ideal in ideals]
    assert all(ideal.number_field() is field for ideal in ideals)
    assert [each.order() for each in classes] == invariants
    span = {group.one().exponents()}
    for each, order in zip(classes, invariants):
        span = {
            (group.element_class(group, old) * each**k).exponents()
            for old in span
            for k in range(order)
        }
    assert len(span) == prod(invariants)


@pytest.mark.parametrize(
    "field",
    [
        QuadraticField(-3299),
        QuadraticField(-3299 * 25, "sqrt5"),
        NumberField(3 * x**2 + x / 2 + 17, "x"),
        QuadraticField(1129, "alpha"),
        NumberField(x**3 - 91, "theta"),
        NumberField(2 * x**3 - QQ(7) / 4, "E"),
        NumberField(x**3 - 7 * 27, "my_root"),
        NumberField([x**2 + 23, x**2 - 2], ["y", "u"]),
        L,
    ],
    ids=str,
)
def test_a_field_gets_its_own_class_group_and_ideals(field: Any) -> None:
    expected = three_part(field.class_group(proof=False).invariants())
    for group in (class_group(field), class_group(field=field)):
        assert group.sylow == expected
        view = group.sage()
        assert list(view.sylow.gens_orders()) == expected
        assert_basis(field, view.sylow_generators, expected)
        if field.is_absolute():
            assert_basis(
                field, cubicert.check(group.certificate)[0].sage(field).sylow_generators, expected
            )


def test_an_imaginary_field_gets_its_whole_class_group() -> None:
    field = QuadraticField(-4 * 3 * 5 * 7 * 11 * 13 * 29)
    view, group = class_group(field).sage(), field.class_group()
    assert view.class_group.is_isomorphic(group)
    orders = [group(ideal).order() for ideal in view.class_group_generators or []]
    assert orders == list(view.class_group.gens_orders())
    assert view.order == field.maximal_order()


def test_a_large_quadratic_base_field_is_still_the_user_s() -> None:
    field = QuadraticField(-408368221541174183)
    ideals = class_group(field=field).sage().sylow_generators or []
    assert [ideal.number_field() for ideal in ideals] == [field] * 6


@pytest.mark.parametrize(
    ("radicand", "index"), [(-3, 18), (-23, 2), (-7, 85), (229, 7), (5, 38), (229, 19)]
)
def test_an_order_is_not_enlarged(radicand: int, index: int) -> None:
    field = QuadraticField(radicand)
    order = field.order(index * field.maximal_order().ring_generators()[0] + 5)
    group = class_group(order)
    assert (group.disc, group.conductor) == (order.discriminant(), [index])
    assert group.sylow == three_part(pari.quadclassunit(order.discriminant())[1])
    assert class_group(order, maximal=True).disc == field.discriminant()
    view = group.sage()
    assert view.order is order
    assert cubicert.check(group.certificate)[0].sage(field).order == order
    cofactor = 2 * ZZ(pari.quadclassunit(order.discriminant())[0]).prime_to_m_part(3)
    assert view.sylow_generators
    for ideal, size in zip(view.sylow_generators, group.sylow or []):
        assert ideal.ring() is order
        form: Any = cubicert.ideal_to_form(ideal)
        assert (form.disc, form.primitive) == (group.disc, True)
        assert form.sage().fractional_ideal == ideal
        powers = [pari.Qfb(*form.form) ** (cofactor * k) for k in (size // 3, size)]
        assert [bool(len(power.qfbsolve(1))) for power in powers] == [False, True]


def test_elements_and_ideals_name_their_field() -> None:
    expected = class_group(field="a^2 + 5", radicand="a + 11").theorem
    assert class_group(radicand=a + 11).theorem == expected
    assert class_group(field=K, radicand="a + 11").theorem == expected
    assert class_group(field="a^2 + 5", radicand=a + 11).theorem == expected
    assert (
        class_group(field=K.maximal_order(), radicand=K.maximal_order()(a + 11)).theorem == expected
    )
    assert class_group(radicand=K(-3)).field == "a^2 + 5"
    for prime in K.primes_above(7):
        view = class_group(conductor=prime**2).sage()
        assert (view.field, view.conductor) == (K, prime**2)
    assert class_group(conductor=ZZ.ideal(63)).sylow == [3, 3]


def test_a_relative_group_needs_its_base_named() -> None:
    base = QuadraticField(-23, "c")
    extension = base.extension(base["z"].gen() ** 2 + 1, "i")
    assert (class_group(extension).sylow, class_group(extension, field=base).sylow) == ([3], [])
    view = class_group(L, field=K).sage()
    assert view.extension is L
    assert_basis(L, view.sylow_generators, [3])
    assert all(ideal.relative_norm() == K.ideal(1) for ideal in view.sylow_generators or [])


def test_a_relative_order_keeps_its_conductor() -> None:
    conductor = K.ideal(3, a + 1) * K.ideal(7, a + 3)
    order = class_group(radicand=a + 11, conductor=conductor).sage(L).order
    assert order.index_in(L.maximal_order()) == conductor.norm()
    assert class_group(order, field=K).sage().conductor == conductor
    with pytest.raises(InputError, match="must be quadratic"):
        class_group(order)
    with pytest.raises(InputError, match="does not contain"):
        class_group(L.order([L(3 * a), 3 * L.gen()]), field=K)


@pytest.mark.parametrize(
    "field", [QuadraticField(-23), NumberField(2 * x**2 + x + 3, "w"), L], ids=str
)
def test_an_ideal_comes_back_and_not_its_conjugate(field: Any) -> None:
    for prime in field.primes_above(3) + field.primes_above(2):
        ideal = prime / field.ideal(5)
        assert cubicert.ideal_to_form(ideal).sage().fractional_ideal == ideal


def test_a_quadruple_of_sage_s_ideal() -> None:
    field = QuadraticField(-23)
    forms = []
    for prime in field.primes_above(2):
        delta = (prime**3).gens_reduced()[0]
        result = cubicert.quadruple(prime, delta)
        assert (result.sage().fractional_ideal, result.sage().element(result.quadruple.delta)) == (
            prime,
            delta,
        )
        assert cubicert.lower_bound(pairs=[(prime, delta)]).least_rank == 1
        forms.append(result.form)
    assert not cubicert.equivalent(forms[0], forms[1], group="sl")


def test_an_ideal_of_the_maximal_order_stays_that_set_over_a_smaller_one() -> None:
    field = QuadraticField(-23)
    order = field.order(field.gen())
    assert not cubicert.ideal_to_form(field.ideal(1), ring=order).primitive
    with pytest.raises(InputError, match="does not contain"):
        cubicert.ideal_to_form(order.ideal([3, field.gen() + 1]), ring=field)


def test_cubic_fields() -> None:
    cubics = cubicert.cubic_fields(QuadraticField(-3299)).sage().cubic_fields
    assert [cubic.discriminant() for cubic in cubics] == [-3299] * 4
    (cubic,) = cubicert.cubic_fields(L).sage().cubic_fields
    assert cubic.base_field() is K
    assert cubic.relative_discriminant() == L.relative_discriminant()


def test_polynomials_and_forms() -> None:
    assert class_group(field=x**3 - 91).sylow == [3, 3]
    assert class_group(poly=K["a"].gen() ** 2 - (a + 11), maximal=True).sylow == [3]
    # The first variable is the ring's first, whatever the alphabet says.
    v, u = PolynomialRing(K, ["v", "u"]).gens()
    assert cubicert.form(v**3 + 3 * a * v**2 * u - 2 * u**3).form == [1, "a", 0, -2]
    assert cubicert.form(vector(ZZ, [1, 1, -1, -2])).disc == -23
    quadratic = BinaryQF(2, 1, 3)
    assert cubicert.form_to_ideal(quadratic).disc == -23
    assert cubicert.isomorphic(QuadraticField(-23), x**2 + x + 6)
    assert cubicert.isomorphic(-31, QuadraticField(-23)).sage().order.discriminant() == -31
    assert cubicert.table(ZZ(-30), ZZ(-1), threads=ZZ(1)).rings == 14


def test_polynomials_over_finite_fields() -> None:
    for constants in (GF(7), GF(25, "g")):
        s = constants["s"].gen()
        cubic = s**3 + constants.gen() * s + 3
        group = class_group(radicand=cubic)
        points = pari.ellinit([constants.gen(), constants(3)]).ellgroup()
        assert group.sylow == three_part(points)
        assert group.sage().element(group.radicand or 0) == cubic
        assert class_group(poly=s.parent()["y"].gen() ** 2 - cubic).sylow == group.sylow


def test_a_pickled_result_keeps_its_field() -> None:
    assert pickle.loads(pickle.dumps(class_group(radicand=a + 11))).sage().field is K


def test_what_has_two_readings_is_refused() -> None:
    other, field = NumberField(x**2 + 5, "c"), QuadraticField(-23)
    order = field.order(field.gen())
    cubic = NumberField(x**3 - 10, "r")
    not_conway = GF(25, "g", modulus=GF(5)["x"]([2, 0, 1]))
    refused: list[tuple[Any, dict[str, Any], str]] = [
        (class_group, {"field": K, "radicand": other.gen()}, "lies in"),
        (class_group, {"field": K, "conductor": other.ideal(2, other.gen() + 1)}, "lies in"),
        (class_group, {"field": "a^2 + 6", "radicand": a}, "modulus"),
        (class_group, {"field": order, "radicand": 5}, "whole ring of integers"),
        (class_group, {"conductor": order.ideal([3, field.gen() + 1])}, "not maximal"),
        (class_group, {"ring": field, "conductor": 9}, "two readings"),
        (class_group, {"ring": K, "radicand": 7}, "both name"),
        (class_group, {"ring": L, "field": other}, "quadratic extension"),
        (class_group, {"ring": x**2 + 23}, "keyword"),
        (class_group, {"ring": cubic.order(cubic.gen())}, "must be quadratic"),
        (class_group, {"radicand": not_conway["t"].gen() + not_conway.gen()}, "Conway"),
        (cubicert.ideal_to_form, {"generators": "(2, a + 1)", "ring": field}, "Sage's elements"),
        (cubicert.ideal_to_form, {"generators": field.ideal(2), "disc": -23}, "as the ring"),
        (
            cubicert.ideal_to_form,
            {"generators": [2, field.gen()], "disc": -23},
            "which square root",
        ),
    ]
    for function, keywords, words in refused:
        with pytest.raises(InputError, match=words):
            function(**keywords)
    with pytest.raises(InputError, match="no root"):
        class_group(field="y^2 + 23").sage(K).sylow_generators  # noqa: B018
    with pytest.raises(TypeError, match="exact"):
        class_group(disc=RDF(-23))
    with pytest.raises(TypeError, match="F_q"):
        class_group(disc=ZZ.quotient(ZZ(7))(3))
