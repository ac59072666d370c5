"""Results hold what PARI finds, and what the checker states."""

from __future__ import annotations

import json
import pickle
from fractions import Fraction
from pathlib import Path
from typing import Any, Callable

import pytest
from support import FROZEN, reference, values

import cubicert
from cubicert import Pair

F, G = [1, 1, -1, -2], [-1, 1, 1, -2]
K = {"field": "y^2 + 5"}
TYPED = {**K, "ideal": [2, "y + 1"]}

SAMPLES: list[tuple[Callable[..., cubicert.Result], list[Any], dict[str, Any]]] = [
    (cubicert.class_group, [-3299], {}),
    (cubicert.class_group, [1129], {}),
    (cubicert.class_group, [49], {}),
    (cubicert.class_group, [], {"radicand": -3, "conductor": 18, "rank_only": True}),
    (cubicert.class_group, [], {**K, "radicand": "y + 11", "absolute": True}),
    (cubicert.class_group, [], {**K, "radicand": "y + 11", "assume_grh": True}),
    (cubicert.class_group, [], {"field": "y^3 - 91"}),
    (cubicert.class_group, [], {"field": "y^2 + 23", "conductor": [27, "y - 2"]}),
    (cubicert.class_group, [], {"base": "F7[t]", "poly": "x^2 - (t^6 + 3)"}),
    (cubicert.class_group, [], {"base": "GF(4)[t]", "poly": "x^2 + x + w*t^3"}),
    (cubicert.class_group, [], {"base": "F5[t]", "field": "y^2 - t^3 - t - 1", "poly": "x^2 - 2"}),
    (cubicert.cubic_fields, [-4], {}),
    (cubicert.cubic_fields, [], {"field": "x^2 + 2", "radicand": "117 - 17*x"}),
    (cubicert.lower_bound, [-3299, [[1, 3, -6, -7]]], {}),
    (cubicert.orbits, [-23, [[1, 2, 2, -1]]], {"group": "sl"}),
    (cubicert.form, [[2, 1, 0, Fraction(1, 2)]], TYPED),
    (cubicert.quadruple, ["(2, x)", "2 - x"], {"poly": "x^2 - x + 6"}),
    (cubicert.equivalent, [[2, 1, 0, "1/2"], [2, 3, 4, "11/2"]], TYPED),
    (cubicert.equivalent, [F, G], {"group": "sl"}),
    (cubicert.classify, [[F, G, [1, 2, 3, 5]]], {"plain": True}),
    (cubicert.reduce, [[11276, -159331, 750302, -1177513]], {"plain": True}),
    (cubicert.compose, [F, F], {}),
    (cubicert.invert, [F], {}),
    (cubicert.local, [[0, 2, 0, "2*y"]], {"field": "y^2 - 2"}),
    (cubicert.local, [F], {}),
    (cubicert.isomorphic, [-23, "x^2 + 2*x + 24"], {"second_ideal": Fraction(1, 2)}),
    (cubicert.isomorphic, [-23, -31], {}),
    (cubicert.ideal_to_form, ["(2, x)"], {"poly": "x^2 - x + 6"}),
    (cubicert.form_to_ideal, [[2, 1, "(y + 1)/2"]], {**K, "ideal_b": [2, "y + 1"]}),
    (cubicert.table, [-500, 300], {}),
    (cubicert.table, [-500, -3], {"shard": (1, 2), "counts_only": True}),
    (cubicert.table, [], {**K, "max_norm": 100, "maximal": True, "signature": (0, 2)}),
]
each_sample = pytest.mark.parametrize(("function", "arguments", "keywords"), SAMPLES)


@each_sample
def test_the_kernel_s_word_is_marked_and_agrees(
    function: Any, arguments: Any, keywords: Any
) -> None:
    checked, unchecked = (function(*arguments, **keywords, check=it) for it in (True, False))
    assert (checked.checked, unchecked.checked, unchecked.theorem) == (True, False, None)
    for words in (repr, str, type(checked)._repr_html_):
        assert "NOT CHECKED" in words(unchecked)
        assert "NOT CHECKED" not in words(checked)
    proved, said = values(checked), values(unchecked)
    differing = {"checked", "theorem", "class_group" if function is cubicert.orbits else ""}
    unknown = {name for name in ("radicand", "by_signature") if not said.get(name)}
    for name in proved.keys() - differing - unknown:
        assert said[name] == proved[name], name


@each_sample
def test_a_result_can_be_saved_and_pickled(
    function: Any, arguments: Any, keywords: Any, tmp_path: Path
) -> None:
    result = function(*arguments, **keywords)
    result.save(tmp_path / "it.cert")
    again = cubicert.check(tmp_path / "it.cert", assume_grh=True)[-1]
    for copy in (again, pickle.loads(pickle.dumps(result))):
        assert (copy.theorem, copy.sha256) == (result.theorem, result.sha256)
        assert isinstance(result, type(copy))


def spelled(key: str, value: Any) -> Any:
    """A value as JSON has it, for the keys of format version 2 that have another type here."""
    if key in ("ideal", "conductor"):
        return str(value[0]) if len(value) == 1 else f"({', '.join(map(str, value))})"
    if key.endswith("sylow") or key == "class_group":
        return list(map(str, value))
    if key == "radicand":
        return str(value)
    return list(value) if key.endswith("range") else value


@pytest.mark.parametrize("path", sorted(FROZEN.glob("*.cert")), ids=lambda path: path.stem)
def test_frozen_certificates_give_their_frozen_theorems(path: Path) -> None:
    lines = path.with_suffix(".json").read_text(encoding="utf-8").splitlines()
    results = cubicert.check(path, assume_grh=True)
    assert len(results) == len(lines)
    for result, frozen in zip(results, map(json.loads, lines)):
        assert str(result).startswith(frozen["statement"])
        found = values(result)
        for key in found.keys() & frozen.keys() - {"disc", "form", "nonprojective_primes"}:
            if key.endswith("_generators"):
                assert len(found[key]) == len(frozen[key]), key
            elif key == "by_signature":
                counts = {tuple(each["signature"]): each["rank_counts"] for each in frozen[key]}
                assert {name: each.rank_counts for name, each in found[key].items()} == counts
            elif key == "other":
                assert spelled("ideal", found[key].ideal) == frozen[key]["ideal"]
            else:
                assert spelled(key, found[key]) == frozen[key], key
        assert repr(result).endswith("checked, assuming GRH>" if frozen["assumes"] else "checked>")


@pytest.mark.parametrize("name", ["sylow_subgroups", "ray_class_groups", "structures", "jacobians"])
def test_groups_are_those_of_the_reference_tables(name: str) -> None:
    rows = [row for row in reference(name) if "^" not in (row.get("conductor") or "")][:24]
    answers = ("sylow", "absolute_sylow", "base_sylow", "jacobian_rank")
    jobs = [{key: row[key] for key in row if key not in answers} for row in rows]
    absolute = name in ("structures", "jacobians")
    for row, group in zip(rows, cubicert.each(cubicert.class_group, jobs, absolute=absolute)):
        assert group.rank == len(row["sylow"]) == len(group.sylow_generators or [])
        for key in row.keys() & answers:
            assert str(getattr(group, key)) == str(row[key]), (row, key)


def test_cubic_fields_are_pari_s() -> None:
    for row in reference("cubic_fields")[:8]:
        expected = (row["polynomials"] or "").split(";")
        found = cubicert.cubic_fields(int(row["disc"])).polynomials
        assert sorted(found) == sorted(filter(None, map(str.strip, expected)))
    assert cubicert.cubic_fields(-23).coefficients == [[1, 0, -1, 1]]


def test_a_matrix_takes_the_first_form_to_the_second() -> None:
    def at(form: Any, x: int, y: int) -> int:
        return int(
            form[0] * x**3 + 3 * form[1] * x * x * y + 3 * form[2] * x * y * y + form[3] * y**3
        )

    result = cubicert.reduce([3307, 2414, 1762, 1286])
    matrix: Any = result.matrix
    (p, q), (u, v) = matrix
    for x, y in [(1, 0), (0, 1), (1, 1), (2, -5)]:
        assert at(result.reduced, x, y) == at(result.forms[0], p * x + u * y, q * x + v * y)


def test_a_no_is_false() -> None:
    assert cubicert.equivalent(F, G)
    assert not cubicert.equivalent(F, G, group="sl")
    assert not cubicert.isomorphic(-23, -31)


def test_a_bound_and_a_shard_have_no_rank() -> None:
    shard: dict[str, Any] = {**K, "radicand": "y + 50002"}
    assert not hasattr(cubicert.lower_bound(-3299, [[1, 3, -6, -7]]), "rank")
    for check in (True, False):
        part = cubicert.each(cubicert.class_group_shard, ["1/2"], check=check, **shard)[0]
        assert not hasattr(part, "rank")


def test_values_are_input_again() -> None:
    group = cubicert.class_group(field="y^2 + 5", radicand="y + 11")
    assert group.forms
    assert cubicert.class_group(group.ring).sylow == [3]
    form = cubicert.form(group.forms[0], field=group.field, ideal=group.ideal)
    _, alpha, beta, delta, s = form.quadruple
    assert beta == Pair(0, 1)
    generators = [alpha, *(Pair(0, each) for each in form.ideal)]
    again = cubicert.quadruple(generators, delta, s, ring=form.ring)
    assert cubicert.equivalent(
        again.form, form.form, field=form.field, ideal=form.ideal, group="sl"
    )
    assert cubicert.isomorphic(group.ring, form.ring)


def test_integers_may_be_longer_than_python_prints() -> None:
    long = 10**5000 + 1
    result = cubicert.form([1, 0, 0, -long])
    assert (result.form, result.disc) == ([1, 0, 0, -long], long**2)
    assert "bits" in repr(result)


def test_html_escapes_the_theorem() -> None:
    page = cubicert.table(-30, -1)._repr_html_()
    assert "Δ &lt; 0" in page
    assert "Verified" in page
    assert "assuming GRH" in cubicert.class_group(field="y^3 - 7", assume_grh=True)._repr_html_()
