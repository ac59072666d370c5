"""Many calls of one function, in parallel."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable, Mapping
from typing import Any, Callable, Literal, overload

from . import _certificates, _jobs
from ._jobs import R
from .errors import Error, InputError
from .files import save
from .result import Result

_OF_THE_LIST = ("threads", "progress", "time_limit", "output")


@overload
def each(
    function: Callable[..., R],
    jobs: Iterable[Any],
    *,
    errors: Literal["raise"] = ...,
    **shared: Any,
) -> list[R]: ...
@overload
def each(
    function: Callable[..., R], jobs: Iterable[Any], *, errors: Literal["keep"], **shared: Any
) -> list[R | Exception]: ...
def each(
    function: Callable[..., R], jobs: Iterable[Any], *, errors: str = "raise", **shared: Any
) -> list[R] | list[R | Exception]:
    """Call one of this package's functions for each of `jobs`, in parallel. Results come in order.

    A job is a dictionary of keywords, a tuple of arguments, or else the first argument. The rows of
    a data frame are dictionaries. The `shared` keywords go to every call, but `threads`,
    `progress`, `time_limit` and `output` are those of the whole list.

    The first job that fails stops the others, and its exception has its index. With
    `errors="keep"`, the exception takes the place of its result instead.

    >>> [group.sylow for group in each(class_group, [-23, -3299, {"radicand": 79}])]
    [[3], [9, 3], [3]]
    """
    if function not in _jobs.BUILDERS:
        raise TypeError("each() takes a function that makes a certificate, such as class_group")
    if errors not in ("raise", "keep"):
        raise InputError('errors is "raise" or "keep"')
    if hasattr(jobs, "columns") and hasattr(jobs, "to_dict"):
        jobs = jobs.to_dict("records")
    if isinstance(jobs, (str, bytes, Mapping)):
        raise TypeError(f"jobs must be a list, not {type(jobs).__name__}")
    how, output = _jobs.manner(shared), shared.get("output")
    path = None if output is None else _certificates.destination(output)
    shared = {name: value for name, value in shared.items() if name not in _OF_THE_LIST}
    outcomes: dict[int, R | Exception] = {}

    def record(index: int, outcome: R | Exception) -> None:
        if isinstance(outcome, Exception) and errors == "raise":
            outcome.args = (f"jobs[{index}]: {outcome}",)
            raise outcome
        outcomes[index] = outcome

    ready = []
    for index, job in enumerate(jobs):
        try:
            ready.append((index, _build(function, job, shared)))
        except (Error, TypeError) as error:
            record(index, error)
    if ready:
        with contextlib.closing(_jobs.run_all([job for _, job in ready], how, path)) as ended:
            for number, outcome in ended:
                record(ready[number][0], outcome)
    in_order = [outcomes[index] for index in range(len(outcomes))]
    if path is not None:
        save([outcome for outcome in in_order if isinstance(outcome, Result)], path)
    return in_order


def _build(function: Callable[..., R], job: Any, shared: dict[str, Any]) -> _jobs.Job[R]:
    build = _jobs.BUILDERS[function]
    if isinstance(job, Mapping):
        for name in _OF_THE_LIST:
            if name in job:
                raise TypeError(f"{name} belongs to the whole list, and not to one job")
        return build(**{**shared, **job})
    return build(*job, **shared) if type(job) is tuple else build(job, **shared)
