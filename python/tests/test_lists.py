"""`each`."""

from __future__ import annotations

from pathlib import Path

import pytest

import cubicert
from cubicert import class_group, each


def test_results_come_in_order_and_are_saved_as_one_file(tmp_path: Path) -> None:
    discs = [-217541503961543485618350976479, *range(-3, -400, -4)]
    groups = each(class_group, iter(discs), output=tmp_path / "all.cert", threads=3)
    assert [group.disc for group in groups] == discs
    assert groups[0].rank == 8
    again = cubicert.check(tmp_path / "all.cert")
    assert [it.theorem for it in again] == [it.theorem for it in groups]
    assert groups[5].certificate == class_group(discs[5]).certificate


def test_a_job_is_arguments_or_keywords_over_the_shared_ones() -> None:
    first, second = [1, 1, -1, -2], [-1, 1, 1, -2]
    jobs = [(first, second), {"first": first, "second": second, "group": "gl"}]
    assert [bool(it) for it in each(cubicert.equivalent, jobs, group="sl")] == [False, True]
    assert each(class_group, []) == []


def test_a_bad_job_is_named_or_kept() -> None:
    with pytest.raises(cubicert.InputError, match=r"jobs\[1\]: .*no discriminant"):
        each(class_group, [-23, -22, -31])
    kept = each(class_group, [-23, -22, {"disc": 1.5}, -31], errors="keep")
    kinds = [cubicert.ClassGroup, cubicert.InputError, TypeError, cubicert.ClassGroup]
    assert [type(it) for it in kept] == kinds
    with pytest.raises(TypeError, match="whole list"):
        each(class_group, [{"disc": -23, "output": "lost.cert"}])
