"""Saving, checking and showing."""

from __future__ import annotations

import gc
import hashlib
import os
import tempfile
from pathlib import Path
from typing import Any

import pytest
from support import FROZEN

import cubicert


def test_check_takes_a_path_or_bytes(tmp_path: Path) -> None:
    path = tmp_path / os.fsdecode(b"\xff <b>.cert")
    cubicert.class_group(disc=-3299).save(path)
    data = path.read_bytes()
    for source in (path, str(path), data, bytearray(data), memoryview(data)):
        (group,) = cubicert.check(source)
        assert isinstance(group, cubicert.ClassGroup)
        assert (group.rank, group.sha256) == (2, hashlib.sha256(data).hexdigest())


def test_a_relative_path_follows_the_folder(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    result = cubicert.form([1, 1, -1, -2])
    monkeypatch.chdir(tmp_path)
    result.save("it.cert")
    assert cubicert.check("it.cert")[0].theorem == result.theorem


def test_damage_and_forgery_are_rejected() -> None:
    data = cubicert.class_group(disc=-3299, check=False).certificate
    for damaged in (b"", data[:-1], data + b"\0"):
        with pytest.raises(cubicert.RejectedError) as caught:
            cubicert.check(data, damaged)
        assert (caught.value.rule, str(caught.value)[:13]) == ("E1", "certificate 2")
    # With a right digest, only the mathematics can tell.
    body = data[:-32].replace((825).to_bytes(2, "little"), (826).to_bytes(2, "little"))
    with pytest.raises(cubicert.RejectedError) as caught:
        cubicert.check(body + hashlib.sha256(body).digest())
    assert caught.value.rule not in (None, "E1")


def test_grh_must_be_accepted() -> None:
    path = FROZEN / "class-group-under-grh.cert"
    with pytest.raises(cubicert.DeclinedError, match="GRH"):
        cubicert.check(path)
    assert cubicert.check(path, assume_grh=True)[0].assumes == ["GRH"]


def test_what_is_no_file_is_not_read(tmp_path: Path) -> None:
    with pytest.raises(FileNotFoundError):
        cubicert.check(tmp_path / "none.cert")
    os.mkfifo(tmp_path / "pipe")
    for path in (tmp_path, tmp_path / "pipe"):
        with pytest.raises(OSError, match="regular"):
            cubicert.check(path)


def test_only_a_certificate_is_replaced(tmp_path: Path) -> None:
    paper, group = tmp_path / "paper.tex", cubicert.class_group(-23)
    paper.write_text("years of work")
    with pytest.raises(FileExistsError):
        group.save(paper)
    with pytest.raises(FileExistsError):
        cubicert.class_group(-23, output=paper)
    with pytest.raises(FileNotFoundError):
        group.save(tmp_path / "no" / "it.cert")
    for disc in (-23, -31):
        saved = cubicert.class_group(disc, output=tmp_path / "it.cert")
    assert (tmp_path / "it.cert").read_bytes() == saved.certificate
    assert sorted(os.listdir(tmp_path)) == ["it.cert", "paper.tex"]
    assert paper.read_text() == "years of work"


def test_a_file_that_has_changed_is_not_taken_for_the_checked_one(tmp_path: Path) -> None:
    path = tmp_path / "it.cert"
    cubicert.table(-50, -1).save(path)
    (table,) = cubicert.check(path)
    assert isinstance(table, cubicert.Table)
    cubicert.table(-60, -1).save(path)
    for use in (lambda: next(table.rows()), lambda: table.save(tmp_path / "copy.cert"), table.plot):
        with pytest.raises(cubicert.InputError, match="has changed"):
            use()
    assert os.listdir(tmp_path) == ["it.cert"]


def test_results_are_saved_together(tmp_path: Path) -> None:
    results = [
        cubicert.class_group(field="y^2 + 23", radicand=-1, absolute=True),
        cubicert.class_group(field="y^2 + 23", radicand=-3, label="<second>"),
        cubicert.form([1, 1, -1, -2]),
    ]
    cubicert.save(results, tmp_path / "all.cert")
    again = cubicert.check(tmp_path / "all.cert")
    assert [each.theorem for each in again] == [each.theorem for each in results]
    assert "<second>" in cubicert.show(again)
    cubicert.save(again, tmp_path / "copy.cert")
    assert (tmp_path / "copy.cert").read_bytes() == (tmp_path / "all.cert").read_bytes()
    with pytest.raises(cubicert.InputError, match="older format"):
        cubicert.save([*results, *cubicert.check(FROZEN / "form.cert")], tmp_path / "old.cert")


def test_shards_prove_a_rank_only_together(tmp_path: Path) -> None:
    ring: dict[str, Any] = {"field": "y^2 + 5", "radicand": "y + 50002"}
    shards = cubicert.each(cubicert.class_group_shard, ["1/3", "2/3", "3/3"], **ring)
    with pytest.raises(cubicert.RejectedError, match="tile"):
        cubicert.check(shards[::2])
    whole = cubicert.check(shards)[-1]
    assert isinstance(whole, cubicert.ClassGroup)
    whole.save(tmp_path / "whole.cert")
    assert cubicert.check(tmp_path / "whole.cert")[-1].theorem == whole.theorem


def test_a_long_certificate_is_a_file_that_goes_with_its_result(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    group = cubicert.class_group(field="y^2 + 5", radicand="y + 5000002")
    assert len(os.listdir(tmp_path)) == 1
    data, path = group.certificate, tmp_path / "long.cert"
    del group
    gc.collect()
    assert not os.listdir(tmp_path)
    group = cubicert.class_group(field="y^2 + 5", radicand="y + 5000002", output=path, check=False)
    assert os.listdir(tmp_path) == ["long.cert"]
    assert group.certificate == path.read_bytes() == data


def test_show_filters_and_warns() -> None:
    table = cubicert.table(-4000, -1)
    lines = cubicert.show(table, format="csv", min_rank=2, maximal=True).splitlines()
    assert [line.split(",")[0] for line in lines] == ["disc", "-3896", "-3299"]
    with pytest.warns(UserWarning, match="4001"):
        cubicert.show(table, format="csv", first=-5000, last=-3990)
    with pytest.raises(cubicert.InputError, match="format"):
        cubicert.show(table, format="doc")  # type: ignore[arg-type]
