"""Checking, saving and printing certificates."""

from __future__ import annotations

import contextlib
import operator
import os
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, Literal, Union

from . import _certificates, _export, _faults, _jobs, _native, _theorems, _workers
from ._certificates import Certificate, PathLike
from ._setting import Setting, entries, text
from .errors import InputError
from .groups import Shard
from .options import RunOptions
from .result import Facts, Result
from .tables import Table

if TYPE_CHECKING:
    from typing_extensions import Unpack

Source = Union[PathLike, bytes, bytearray, memoryview, Result]
"""A certificate: its path, its bytes, or a result that came from it."""

Format = Literal["text", "csv", "json", "gp", "sage", "magma", "latex", "svg"]

_RUN_OPTIONS = frozenset(RunOptions.__annotations__)


def check(
    source: Source | Iterable[Source],
    *more: Source,
    assume_grh: bool = False,
    **options: Unpack[RunOptions],
) -> list[Result]:
    """Verify certificates, and return the theorem of each claim, in order.

    Each source is a path, bytes or a result. Shards among them must tile their range, and their
    union comes last. A wrong file raises `RejectedError`. One that assumes GRH raises
    `DeclinedError`, unless `assume_grh` is set. Give a stranger's file a `time_limit`.

    >>> check(class_group(disc=-3299).certificate)[0].rank
    2
    """
    _jobs.require_known("check", options, _RUN_OPTIONS | {"assume_grh"})
    given = _given([source, *more])
    sources, attached = _certificates.for_worker([certificate for certificate, _ in given])
    request = {"sources": sources, "assume_grh": _jobs.switch(assume_grh, "assume_grh")}
    found: list[Result] = []
    replies = _workers.ask({"check": request}, _jobs.manner(options), attached)
    with contextlib.closing(replies):
        for kind, (number, *content), _ in replies:
            if number == len(given):
                found += _unions(content[1], found)
                continue
            certificate, result = given[number]
            if kind == "failed":
                is_file = isinstance(certificate.place, str)
                name = repr(certificate.place) if is_file else f"certificate {number + 1}"
                raise _faults.exception(content[0], name if is_file or len(given) > 1 else "")
            certificate.take_digest(content[0])
            origin = result._origin if result is not None else None
            found += _theorems.results(content[1], True, (certificate,), origin)
    return found


def save(results: Result | Iterable[Result], path: PathLike) -> None:
    """Write one certificate with the claims of all the `results`, whole or not at all."""
    results = [results] if isinstance(results, Result) else list(results)
    for result in results:
        if not isinstance(result, Result):
            raise TypeError(f"save() takes results, not {type(result).__name__}")
    _certificates.save_together([certificate for certificate, _ in _given(results)], path)


def show(
    source: Source | Iterable[Source],
    *more: Source,
    format: Format = "text",
    means: bool = False,
    min_rank: int | None = None,
    maximal: bool = False,
    first: int | str | None = None,
    last: int | str | None = None,
    signature: tuple[int, int] | None = None,
    steinitz: Any = None,
    **options: Unpack[RunOptions],
) -> str:
    """What certificates say, in a `format` for a person or another system. Nothing is verified.

    `means` gives the means of tables in place of their rows. The filters keep the orders of 3-rank
    `min_rank` or more, the `maximal` ones, those from `first` to `last` in Δ or N(Disc S), those of
    one `signature`, or those whose Steinitz class is that of the ideal `steinitz`.

    >>> "Z/9 × Z/3" in show(class_group(disc=-3299))
    True
    """
    _jobs.require_known("show", options, _RUN_OPTIONS)
    given, setting = _given([source, *more]), Setting()
    words = [f"--format={text(format, 'format')}"]
    words += ["--means"] * _jobs.switch(means, "means")
    words += ["--maximal"] * _jobs.switch(maximal, "maximal")
    for name, number in (("min-rank", min_rank), ("from", first), ("to", last)):
        if number is not None:
            words.append(f"--{name}={setting.element(number, name)}")
    if signature is not None:
        places = (str(operator.index(count)) for count in entries(signature, "signature"))
        words.append(f"--signature={','.join(places)}")
    if steinitz is not None:
        words.append(f"--steinitz={setting.ideal(steinitz, 'steinitz')}")
        _require_field(setting, [result for _, result in given])
    certificates = [certificate for certificate, _ in given]
    return b"".join(_export.parts(certificates, words, _jobs.manner(options))).decode()


def completions(shell: Literal["bash", "elvish", "fish", "powershell", "zsh"]) -> str:
    """A script that completes the subcommands and options of `certify` in a shell."""
    script = _native.completions(text(shell, "shell"))
    if script is None:
        raise InputError("the shell is bash, elvish, fish, powershell or zsh")
    return script


def _given(sources: Sequence[Any]) -> list[tuple[Certificate, Result | None]]:
    """Each certificate, and the result that it came with. Results of one file give it once."""
    given: dict[int, tuple[Certificate, Result | None]] = {}
    for source in sources:
        is_one = isinstance(source, (str, bytes, bytearray, memoryview, os.PathLike, Result))
        for each in source if isinstance(source, Iterable) and not is_one else [source]:
            if isinstance(each, Result):
                for certificate in each._certificates:
                    given.setdefault(id(certificate), (certificate, each))
            else:
                certificate = _certificates.of_source(each)
                given[id(certificate)] = (certificate, None)
    if not given:
        raise InputError("there is no certificate to work on")
    return list(given.values())


def _unions(theorems: Sequence[tuple[Facts, object]], found: list[Result]) -> list[Result]:
    """The unions of the shards among the results that were `found`."""
    unions = [_theorems.results([theorem], True, ())[0] for theorem in theorems]
    for union in unions:
        shards: Sequence[Result]
        if isinstance(union, Table):
            tables = (each for each in found if isinstance(each, Table))
            own = (each for each in tables if each._is_shard_of(union))
            shards = union._shards = sorted(own, key=lambda each: each.range)
        else:
            shards = [each for each in found if isinstance(each, Shard) and each._is_of(union)]
        union._certificates = tuple(certificate for certificate, _ in _given(shards))
        union._origin = shards[0]._origin
    return unions


def _require_field(setting: Setting, results: list[Result | None]) -> None:
    """A Sage ideal is written in its own field's generator, which the files must share."""
    if setting.sage_reader is None or setting.sage_reader.origin.base_field is None:
        return
    field = setting.sage_reader.origin.base_field.field
    if any(result is None or result.sage(field).field is not field for result in results):
        raise InputError("with a Sage ideal for steinitz, give results over its field, not files")
