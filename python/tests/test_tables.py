"""Tables, their rows and their plots."""

from __future__ import annotations

from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support import reference

import cubicert
from cubicert import Row, Table


def test_rows_over_z_agree_with_a_search_of_all_forms() -> None:
    table, orbits = (
        cubicert.table(-1000, 1000),
        {int(r["disc"]): r for r in reference("integer_orbits")},
    )
    rows = list(table)
    assert len(rows) == table.rings > 900
    for row in rows:
        # Units give a factor 3 to the orbits of a real order, and of the Eisenstein integers.
        units = isinstance(row.disc, int) and (row.disc > 0 or row.disc == -3)
        assert 3 ** (row.rank + units) == int(orbits[int(row.disc)]["sl_orbits"])
    assert Row(-972, 2, False, [1], -3, [18], True) in rows
    for stored in table.stored_rows():
        assert stored["all_sl_orbits"] == int(orbits[stored["disc"]]["all_sl_orbits"])
    assert table.totals.sl_orbits == sum(int(row["sl_orbits"]) for row in orbits.values())


def test_a_table_over_a_field_goes_into_pandas() -> None:
    expected = reference("field_tables")[1]
    table = cubicert.table(field=expected["field"], max_norm=expected["max_norm"])
    assert table.totals[:2] == (expected["rank_counts"], expected["maximal_rank_counts"])
    frame = table.to_pandas()
    assert frame.groupby("rank").size().tolist() == expected["rank_counts"]
    assert frame[frame.maximal].groupby("rank").size().tolist() == expected["maximal_rank_counts"]
    assert frame.groupby("ideal").size().sum() == table.rings
    assert list(table.to_pandas(min_rank=9).columns) == list(Row._fields)
    jobs = table.to_pandas(min_rank=1)[["ideal", "disc"]]
    ranks = Counter(it.rank for it in cubicert.each(cubicert.class_group, jobs, field=table.field))
    assert ranks == {1: expected["rank_counts"][1]}


def test_unchecked_rows_say_so() -> None:
    for keywords in ({"first": -300, "last": 300}, {"field": "y^2 + 5", "max_norm": 200}):
        checked, unchecked = (
            cubicert.each(cubicert.table, [keywords], check=it)[0] for it in (True, False)
        )
        assert [row[:4] for row in unchecked] == [row[:4] for row in checked]
        assert not any(row.checked for row in unchecked)
        assert "not-verified" in unchecked.plot().svg


def test_a_plot_is_svg() -> None:
    svg = cubicert.table(-3000, -1).plot()._repr_svg_()
    assert ElementTree.fromstring(svg).tag.endswith("svg")
    assert "not-verified" not in svg


def test_a_union_has_the_rows_of_its_shards_in_order() -> None:
    shards = [cubicert.table(-900, 900, shard=(index, 3)) for index in (3, 1, 2)]
    union = cubicert.check(shards)[-1]
    assert isinstance(union, Table)
    assert list(union) == list(cubicert.table(-900, 900))


def test_a_table_has_only_its_own_rows(tmp_path: Path) -> None:
    tables = [cubicert.table(-30, -1), cubicert.table(1, 30)]
    cubicert.save([cubicert.class_group(-3299), *tables], tmp_path / "all.cert")
    for table, again in zip(tables, cubicert.check(tmp_path / "all.cert")[1:]):
        assert isinstance(again, Table)
        assert list(again) == list(table)
        with pytest.raises(cubicert.InputError, match="other claims"):
            again.plot()


def test_other_calls_can_be_made_between_rows() -> None:
    rows = cubicert.table(-200000, -1).rows(maximal=True)
    for _, row in zip(range(5), rows):
        assert cubicert.cubic_fields(row.disc).rank == row.rank
    rows.close()
