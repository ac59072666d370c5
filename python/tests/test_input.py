"""Bad input raises an exception that names the cause."""

from __future__ import annotations

import inspect
import re
import subprocess
from typing import Any

import pytest

import cubicert
from cubicert import InputError, Pair, class_group, form, ideal_to_form, table

F = [1, 1, -1, -2]


@pytest.mark.parametrize(
    ("function", "arguments", "keywords", "kind", "words"),
    [
        (class_group, [], {}, InputError, "exactly one of `disc`, `poly` and `radicand`"),
        (class_group, [0], {}, InputError, "degenerate"),
        (class_group, [23], {}, InputError, "add imaginary=True"),
        (class_group, [-23], {"radicand": 5}, InputError, "both name the ring"),
        (class_group, ["x^2 + 23"], {}, InputError, "needs a keyword"),
        (class_group, [], {"disc": -23.0}, TypeError, "float"),
        (class_group, [], {"disc": True}, TypeError, "bool"),
        (class_group, [], {"disc": b"-23"}, TypeError, "bytes"),
        (class_group, [], {"disc": "\ud800"}, InputError, "Unicode"),
        (class_group, [], {"disc": "(" * 10**5}, InputError, "discriminant"),
        (class_group, [], {"disc": -(10**30000)}, InputError, "digits"),
        (class_group, [], {"discriminant": -23}, TypeError, "no keyword 'discriminant'"),
        (class_group, [], {"field": "y^2 - 1"}, InputError, "the field"),
        (class_group, [], {"field": 5}, TypeError, "field must be"),
        (class_group, [], {"field": "y^3 - 1234567890*y + 13"}, InputError, "assume_grh=True"),
        (
            class_group,
            [],
            {"field": "y^2 + 5", "radicand": "y + 5000000002"},
            InputError,
            "output=",
        ),
        (class_group, [-23], {"check": "no"}, TypeError, "True or False"),
        (class_group, [-23], {"assume_grh": "false"}, TypeError, "True or False"),
        (class_group, [-23], {"threads": 0}, InputError, "threads"),
        (class_group, [-23], {"time_limit": float("nan")}, InputError, "time_limit"),
        (class_group, [-23], {"label": "x" * 1001}, InputError, "label"),
        (form, [[1, 2, 3]], {}, InputError, "form"),
        (form, [["1, 1", -1, -2]], {}, InputError, "form"),
        (form, [{1, 2, 3, 4}], {}, TypeError, "set"),
        (form, [[0, 0, 0, 0]], {}, InputError, "form"),
        (cubicert.classify, [F], {}, TypeError, "each of forms"),
        (cubicert.classify, [[]], {}, InputError, "form"),
        (cubicert.reduce, [F], {"group": "so"}, InputError, "gl or sl"),
        (cubicert.lower_bound, [-23], {"points": [(1, 2, 3)]}, InputError, "two entries"),
        (ideal_to_form, ["(2, ξ)"], {"disc": -23}, InputError, "written in ξ"),
        (ideal_to_form, [[2, Pair(0, 1)]], {"radicand": -23}, InputError, "written in ξ"),
        (table, [5], {}, InputError, "first and the last"),
        (table, [5, 1], {}, InputError, "range"),
        (table, [1, 10**30], {}, InputError, "`last`"),
        (table, [1, 5], {"field": "y^2 + 5"}, InputError, "`field`"),
        (table, [1, 50], {"shard": (3, 2)}, InputError, "shard"),
        (cubicert.completions, ["dos"], {}, InputError, "bash"),
        (cubicert.check, [[]], {}, InputError, "no certificate"),
        (cubicert.check, [5], {}, TypeError, "path, bytes"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(function: Any, arguments: Any, keywords: Any, kind: Any, words: str) -> None:
    with pytest.raises(kind, match=re.escape(words)):
        function(*arguments, **keywords)


def test_none_does_not_skip_the_check() -> None:
    assert class_group(-23, check=None).checked


def test_every_subcommand_and_option_has_its_spelling() -> None:
    def help_of(*words: str) -> str:
        return subprocess.check_output(["certify", *words, "--help"], encoding="utf-8")

    renamed = {
        "from": "first",
        "to": "last",
        "class": "ideal_b",
        "pair": "pairs",
        "point": "points",
    }
    names = re.findall(r"^  ([a-z-]+)  ", help_of(), flags=re.MULTILINE)
    assert len(names) > 17
    for name in set(names) - {"help"}:
        function = getattr(cubicert, name.replace("-", "_"))
        options = set(re.findall(r"^ +(?:-\w, )?--([a-z-]+)", help_of(name), flags=re.MULTILINE))
        # Lists go to `each`, `show` returns its text, and shards have a function of their own.
        options -= {"help", "input", "column", {"show": "output", "class-group": "shard"}.get(name)}
        keywords = {renamed.get(option, option.replace("-", "_")) for option in options}
        assert keywords <= inspect.signature(function).parameters.keys(), name
