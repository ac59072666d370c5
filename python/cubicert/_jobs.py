"""A call as a question for the kernel, and running one or many of them."""

from __future__ import annotations

import contextlib
import functools
import inspect
import json
import operator
import os
from collections.abc import Generator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Callable, Generic, TypeVar, cast

from . import _certificates, _faults, _native, _theorems, _workers
from ._certificates import Certificate
from ._setting import Setting, system, text
from .errors import InputError
from .result import Facts, Result

if TYPE_CHECKING:
    from typing_extensions import ParamSpec

    _Parameters = ParamSpec("_Parameters")

R = TypeVar("R", bound=Result)

_RING_NAMES = ("disc", "poly", "radicand")

BUILDERS: dict[Callable[..., Any], Callable[..., Job[Any]]] = {}
"""For each public function, the one that makes its job and does not run it."""


def switch(value: Any, name: str) -> bool:
    """The value of a keyword that is true or false."""
    if value is not None and value not in (True, False):
        raise TypeError(f"{name} must be True or False, not {value!r}")
    return bool(value)


def manner(options: Mapping[str, Any]) -> _workers.Manner:
    """How the `options` say to run."""
    threads, progress, limit = map(options.get, ("threads", "progress", "time_limit"))
    if threads is not None and not 1 <= operator.index(threads) <= 1024:
        raise InputError("threads must be from 1 to 1024")
    if progress is not None and not callable(progress):
        progress = switch(progress, "progress")
    if limit is not None and not float(limit) > 0:
        raise InputError("time_limit must be a positive number of seconds")
    return _workers.Manner(int(threads or 0), progress, None if limit is None else float(limit))


class Job(Generic[R]):
    """One run of a subcommand, with its values as text."""

    def __init__(self, task: str, wanted: type[R], options: Mapping[str, Any]) -> None:
        self.task, self.wanted, self.options = task, wanted, options
        self.setting = Setting(options.get("base"), options.get("field"))
        self.values: dict[str, str] = {}
        self.lists: dict[str, list[Any]] = {}
        check = options.get("check")
        self.checked = check is None or switch(check, "check")
        if (label := options.get("label")) is not None:
            self.values["label"] = text(label, "label") and label

    def switch_on(self, **switches: Any) -> None:
        """Set those of the `switches` that are true."""
        for name, value in switches.items():
            if value is not False and switch(value, name):
                self.values[name.replace("_", "-")] = "true"

    def read_ideal(self) -> None:
        """Read 𝔞, if the options have it."""
        if (ideal := self.options.get("ideal")) is not None:
            self.values["ideal"] = self.setting.ideal(ideal, "ideal")

    def read_ring(self, ring: Any, needs_basis: bool = False) -> None:
        """Read S from `ring` or from the options. It `needs_basis` if elements of L follow."""
        options, setting, values = self.options, self.setting, self.values
        self.switch_on(imaginary=options.get("imaginary", False))
        self.switch_on(maximal=options.get("maximal", False))
        if ring is not None:
            self._read_ring_object(ring, needs_basis)
        self.read_ideal()
        if (disc := options.get("disc")) is not None:
            values["disc"] = setting.element(disc, "disc")
        if (radicand := options.get("radicand")) is not None:
            values["radicand"] = setting.element(radicand, "radicand")
        if (conductor := options.get("conductor")) is not None:
            values["conductor"] = setting.ideal(conductor, "conductor")
        if (poly := options.get("poly")) is not None:
            values["poly"] = setting.polynomial(poly, "poly")
            setting.has_xi = "maximal" not in values

    def _read_ring_object(self, ring: Any, needs_basis: bool) -> None:
        given = [name for name, value in self.options.items() if value is not None]
        for name in _RING_NAMES:
            if name in given:
                raise InputError(f"`ring` and `{name}` both name the ring; a base K follows field=")
        if "maximal" in self.values and system(ring) == "sage" and hasattr(ring, "number_field"):
            ring = ring.number_field()
        named = self.setting.ring(ring, self.task == "class-group", needs_basis)
        if "ideal" in given and "disc" not in named:
            raise InputError("the ring has its own ideal, so it takes no other")
        if "conductor" in given and "poly" in named:
            raise InputError(
                "a conductor has two readings here. For an order give radicand= with it, and for "
                "a ray class group give the field as field="
            )
        self.values.update(named)

    def all_values(self) -> dict[str, str]:
        """Its values with the base and the field, which are known once all others are read."""
        if self.setting.base is not None:
            self.values["base"] = self.setting.base
        if self.setting.field is not None:
            self.values["field"] = self.setting.field
        return self.values

    def question(self, has_output: bool) -> dict[str, Any]:
        """The job as a worker reads it."""
        flags = {"unchecked": not self.checked, "has_output": has_output}
        return {"task": self.task, "values": self.all_values(), **self.lists, **flags}

    def result(self, theorems: Sequence[tuple[Facts, object]], certificate: Certificate) -> R:
        """The last of the `theorems`."""
        reader = self.setting.sage_reader
        origin = reader.origin if reader else None
        found = _theorems.results(theorems, self.checked, (certificate,), origin, self.wanted)
        return cast("R", found[-1])

    def run(self) -> R:
        """Certify and check it."""
        how, output = manner(self.options), self.options.get("output")
        path = None if output is None else _certificates.destination(output)
        may_be_small = self.task == "class-group" and self.checked
        if may_be_small and (small := _native.small_class_group(self.all_values())):
            certificate, facts, words = small
            result = self.result([(json.loads(facts), words)], Certificate(certificate))
        else:
            ((_, outcome),) = run_all([self], how, path)
            if isinstance(outcome, Exception):
                raise outcome
            result = outcome
        if path is not None:
            result._certificates[0].move(path)
        return result


def run_all(
    jobs: Sequence[Job[R]], how: _workers.Manner, path: str | None
) -> Generator[tuple[int, R | Exception], None, None]:
    """Yield the number and the outcome of each job as it ends. Long files are kept near `path`."""
    questions = [job.question(path is not None) for job in jobs]
    with _certificates.scratch_folder(path) as folder:
        request = {"questions": questions, "folder": _certificates.path_for_worker(folder)}
        with contextlib.closing(_workers.ask({"prove": request}, how, jobs=len(jobs))) as replies:
            for kind, (number, *content), attached in replies:
                file = os.path.join(folder, str(number))
                if kind == "failed":
                    with contextlib.suppress(OSError):
                        os.remove(file)
                    yield number, _faults.exception(content[0])
                else:
                    certificate = Certificate.from_worker(attached, file, content[0])
                    yield number, jobs[number].result(content[1], certificate)


def require_known(name: str, keywords: Mapping[str, Any], known: frozenset[str]) -> None:
    """Refuse a keyword that the function of this `name` does not have."""
    if not known.issuperset(keywords):
        unknown = next(keyword for keyword in keywords if keyword not in known)
        raise TypeError(f"{name}() has no keyword {unknown!r}. It has {', '.join(sorted(known))}")


def command(
    shared: type,
) -> Callable[[Callable[_Parameters, Job[R]]], Callable[_Parameters, R]]:
    """Turn a function that makes a job into one that runs it.

    Its `**options` are the keys of the `shared` dictionary, which its signature then spells out.
    """

    def decorate(make: Callable[_Parameters, Job[R]]) -> Callable[_Parameters, R]:
        signature, keyword = inspect.signature(make), inspect.Parameter.KEYWORD_ONLY
        own = [each for each in signature.parameters.values() if each.kind != each.VAR_KEYWORD]
        names = reversed(shared.__annotations__)
        own += [inspect.Parameter(name, keyword, default=None) for name in names]
        known = frozenset(each.name for each in own)

        def build(*arguments: _Parameters.args, **keywords: _Parameters.kwargs) -> Job[R]:
            require_known(make.__name__, keywords, known)
            return make(*arguments, **keywords)

        @functools.wraps(make)
        def run(*arguments: _Parameters.args, **keywords: _Parameters.kwargs) -> R:
            return build(*arguments, **keywords).run()

        returned = signature.return_annotation.removeprefix("Job[").removesuffix("]")
        run.__dict__["__signature__"] = inspect.Signature(own, return_annotation=returned)
        run.__annotations__ = {**make.__annotations__, "return": returned}
        BUILDERS[run] = build
        return run

    return decorate
