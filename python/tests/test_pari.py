"""cypari2's objects. PARI gives the expected values."""

from __future__ import annotations

from typing import Any

import cypari2
import pytest

import cubicert
from cubicert import InputError, class_group

pari = cypari2.Pari()


def three_part(invariants: Any) -> list[int]:
    parts = (3 ** int(pari.valuation(each, 3)) for each in invariants)
    return [part for part in parts if part > 1]


def test_numbers_polynomials_and_fields() -> None:
    assert class_group(pari(-3299)).class_group == list(pari.quadclassunit(-3299)[1])
    assert class_group(poly=pari("x^2 + 23")).maximal is False
    assert class_group(pari("nfinit(x^2 + 23)")).disc == -23
    bnf = pari("bnfinit(y^3 - 91)")
    for field in (bnf, bnf[6], pari("y^3 - 91")):
        assert class_group(field=field).sylow == three_part(bnf.bnf_get_cyc())
    assert class_group(bnf).sylow == [3, 3]


def test_a_mod_names_its_field() -> None:
    expected = class_group(field="y^2 + 5", radicand="y + 11").theorem
    assert class_group(radicand=pari("Mod(y + 11, y^2 + 5)")).theorem == expected
    assert class_group(poly=pari("x^2 - Mod(y + 11, y^2 + 5)"), maximal=True).sylow == [3]
    with pytest.raises(InputError, match="modulus"):
        class_group(field="y^2 + 6", radicand=pari("Mod(y + 11, y^2 + 5)"))


def test_ideals_are_read_on_the_basis_of_their_nf() -> None:
    bnf = pari("bnfinit(y^3 - 12*y^2 + 8*y - 200)")
    primes = [prime for p in (7, 13, 19, 37) for prime in bnf.idealprimedec(p)]
    groups = []
    for ideal in [*primes, bnf.idealmul(primes[0], primes[-1]), bnf.idealhnf(9)]:
        groups.append(class_group(field=bnf, conductor=ideal).sylow)
        assert groups[-1] == three_part(bnf.bnrinit(ideal)[4][1])
    assert any(groups)
    with pytest.raises(InputError, match="integral basis"):
        class_group(field=bnf.nf_get_pol(), conductor=bnf.idealhnf(primes[0]))


def test_forms_and_ideals_of_s() -> None:
    assert cubicert.form(pari("[1, 1, -1, -2]")).disc == -23
    assert cubicert.form(pari("x^3 + 3*x^2*y - 3*x*y^2 - 2*y^3")).form == [1, 1, -1, -2]
    assert cubicert.lower_bound(-23, [pari("Qfb(2, 1, 3)")]).least_rank == 1
    nf = pari("nfinit(x^2 + 23)")
    forms: list[Any] = [cubicert.ideal_to_form(it, ring=nf).form for it in nf.idealprimedec(2)]
    assert sorted(str(pari.Qfb(*it).qfbred()) for it in forms) == ["Qfb(2, -1, 3)", "Qfb(2, 1, 3)"]


def test_what_would_be_misread_is_refused() -> None:
    with pytest.raises(TypeError, match="t_REAL"):
        class_group(disc=pari("-23."))
    with pytest.raises(TypeError, match="t_QUAD"):
        cubicert.ideal_to_form([2, pari("quadgen(-23)")], disc=-23)
    with pytest.raises(InputError, match="leading"):
        class_group(field=pari("Vec(y^3 - 2*y - 7)"))
    with pytest.raises(TypeError, match="nf or a bnf"):
        class_group(field=pari("bnrinit(bnfinit(y^2 + 23), 9)"))
