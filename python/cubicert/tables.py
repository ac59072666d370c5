"""The result about a range of orders, whose rows are streamed."""

from __future__ import annotations

import contextlib
import itertools
import json
import operator
import re
from collections.abc import Generator, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from . import _certificates, _export, _printed, _workers
from .errors import InputError
from .result import Facts, Result
from .values import Element, Ideal, Row, Totals

if TYPE_CHECKING:
    import pandas

_QUIETLY = _workers.Manner(progress=False)


class Plot:
    """A picture, which Jupyter shows."""

    def __init__(self, svg: str) -> None:
        self.svg = svg
        """The text of an SVG file."""

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return "<Plot: Jupyter shows it, and its attribute svg is the text of an SVG file>"


class Table(Result):
    """Every order in a range of discriminants, or of norms, with its 3-rank.

    The rows are not held in memory. To iterate over a table is to iterate over `rows()`.
    """

    _shards: Sequence[Table] = ()
    _shares_its_file = False

    @property
    def range(self) -> tuple[int, int]:
        """The first and last Δ, or over a number ring N(Disc S), that it covers."""
        return int(self._facts["from"]), int(self._facts["to"])

    @property
    def table_range(self) -> tuple[int, int]:
        """Those of the table that it is a shard of, or else `range`."""
        return int(self._facts["table_from"]), int(self._facts["table_to"])

    @property
    def maximal_only(self) -> bool:
        """Whether it lists only maximal orders."""
        return self._holds("maximal_only")

    @property
    def real_places(self) -> int | None:
        """The number of real places of L, if it lists only one signature."""
        return self._count("real_places")

    @property
    def by_signature(self) -> dict[tuple[int, int], Totals]:
        """The totals for each signature of L. Over a number ring only a checked table has them."""
        items = self._facts.get("signatures", [])
        return {(int(item["r1"]), int(item["r2"])): self._totals(item) for item in items}

    @property
    def totals(self) -> Totals:
        """The totals of the whole range."""
        if "all" in self._facts:
            return self._totals(self._facts)
        parts = self.by_signature.values()
        return Totals(
            _sum([part.rank_counts for part in parts]),
            _sum([part.maximal_rank_counts for part in parts]),
            sum(part.sl_orbits or 0 for part in parts),
            sum(part.all_sl_orbits or 0 for part in parts),
        )

    @property
    def rings(self) -> int:
        """The number of its orders, and so of its rows."""
        return sum(self.totals.rank_counts)

    def rows(self, *, min_rank: int = 0, maximal: bool = False) -> Generator[Row, None, None]:
        """Yield the orders of 3-rank `min_rank` or more, or only the `maximal` ones among them.

        For a checked table they come from the checker, which verifies the certificate again as it
        goes. Over Z they come by increasing Δ.
        """
        min_rank = operator.index(min_rank)
        if not 0 <= min_rank < 1 << 16:
            raise InputError("min_rank is a small number, 0 or more")
        if not self._checked:
            return self._unchecked_rows(min_rank, maximal)
        tables = self._shards or [self]
        return (row for table in tables for row in table._checked_rows(min_rank, bool(maximal)))

    def __iter__(self) -> Iterator[Row]:
        return self.rows()

    def to_pandas(self, *, min_rank: int = 0, maximal: bool = False) -> pandas.DataFrame:
        """The same `rows` as a data frame. An ideal with one generator is that generator."""
        import pandas

        rows = self.rows(min_rank=min_rank, maximal=maximal)
        frames: list[pandas.DataFrame] = []
        while (batch := list(itertools.islice(rows, 1 << 16))) or not frames:
            frame = pandas.DataFrame(batch, columns=Row._fields)
            for name in ("ideal", "conductor"):
                frame[name] = pandas.Series([_cell(getattr(row, name)) for row in batch])
            frames.append(frame.astype({"rank": "int64", "maximal": "bool", "checked": "bool"}))
        return pandas.concat(frames, ignore_index=True)

    def stored_rows(
        self, *, min_rank: int | None = None, maximal: bool = False
    ) -> Generator[dict[str, Any], None, None]:
        """Yield the rows of `certify show --format json`, which have the forms and their counts.

        The untrusted kernel reads these from the certificate, so their `status` is "unverified".
        """
        options = ["--format=json", *["--maximal"] * bool(maximal)]
        options += [] if min_rank is None else [f"--min-rank={operator.index(min_rank)}"]
        with contextlib.closing(self._shown_as(options)) as parts:
            for array in _export.json_arrays(parts):
                yield from json.loads(array)

    def plot(self) -> Plot:
        """The running means of #Cl(S/R)[3], which the kernel draws from the certificate."""
        svg = b"".join(self._shown_as(["--format=svg"])).decode()
        note = r'<g id="not-verified">.*?</g>\n'
        return Plot(re.sub(note, "", svg, flags=re.DOTALL) if self._checked else svg)

    def _shown_as(self, options: list[str]) -> Generator[bytes, None, None]:
        if any(table._shares_its_file for table in self._shards or [self]):
            raise InputError("this table's file has other claims too; give that file to `show`")
        return _export.parts(self._certificates, options, _QUIETLY)

    def _checked_rows(self, min_rank: int, maximal: bool) -> Iterator[Row]:
        (certificate,) = self._certificates
        certificate.require_unchanged()
        (source,), attached = _certificates.for_worker([certificate])
        request = {"source": source, "claim": self._claim, "min_rank": min_rank, "maximal": maximal}

        def parts(replies: Iterator[_workers.Reply]) -> Iterator[bytes]:
            for reply in replies:
                if reply.kind == "theorems":
                    certificate.take_digest(reply.content[1])
                yield reply.attached

        with contextlib.closing(_workers.ask({"rows": request}, _QUIETLY, attached)) as replies:
            for array in _export.json_arrays(parts(replies)):
                for disc, rank, is_maximal, ideal, radicand, conductor in json.loads(array):
                    disc, radicand = _element(disc), _element(radicand)
                    ideal, conductor = _ideal(ideal), _ideal(conductor)
                    yield Row(disc, rank, is_maximal, ideal, radicand, conductor, True)

    def _unchecked_rows(self, min_rank: int, maximal: bool) -> Generator[Row, None, None]:
        with contextlib.closing(self.stored_rows(min_rank=min_rank, maximal=maximal)) as rows:
            for row in rows:
                disc, ideal = _element(row["disc"]), _ideal(row.get("ideal", 1))
                conductor = _ideal(row["conductor_ideal"]) if "conductor_ideal" in row else None
                yield Row(disc, row["rank"], row["maximal"], ideal, None, conductor, False)

    def _totals(self, facts: Facts) -> Totals:
        counts = [_printed.integers(facts[name][0]["counts"]) for name in ("all", "maximal")]
        if self._holds("by_norm"):
            return Totals(counts[0], counts[1], None, None)
        return Totals(counts[0], counts[1], int(facts["sl_orbits"]), int(facts["all_sl_orbits"]))

    def _is_shard_of(self, union: Table) -> bool:
        names = ("field", "table_from", "table_to", "by_norm", "maximal_only", "real_places")
        is_shard = self.range != self.table_range
        return is_shard and all(self._facts.get(name) == union._facts.get(name) for name in names)

    def _shown(self) -> tuple[str, ...]:
        shard = ("table_range",) if self.range != self.table_range else ()
        return ("range", *shard, *["maximal_only"] * self.maximal_only, "real_places", "rings")


def _sum(lists: list[list[int]]) -> list[int]:
    return [sum(column) for column in itertools.zip_longest(*lists, fillvalue=0)]


def _element(cell: int | str) -> Element:
    return cell if isinstance(cell, int) else _printed.element(cell)


def _ideal(cell: int | str) -> Ideal:
    return [cell] if isinstance(cell, int) else _printed.generators(cell)


def _cell(ideal: Ideal | None) -> Element | None:
    """An ideal as one value, by which pandas can group."""
    if ideal is None:
        return None
    return ideal[0] if len(ideal) == 1 else f"({', '.join(map(str, ideal))})"
