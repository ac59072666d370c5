"""A worker's faults as exceptions, which speak of keywords and not of flags."""

from __future__ import annotations

import re

from .errors import DeclinedError, InputError, InternalError, RejectedError

_KINDS: dict[str, type[Exception]] = {
    "input": InputError,
    "rejected": RejectedError,
    "declined": DeclinedError,
    "file": OSError,
    "internal": InternalError,
}

_SWITCHES = "absolute|assume-grh|counts-only|imaginary|maximal|means|plain|rank-only"
_OPTIONS = (
    "base|conductor|delta|disc|field|format|generators|group|ideal|max-norm|min-rank|poly|radicand"
    "|second-ideal|shard|signature|steinitz|from|to|class|pair|point"
)
_RENAMED = {"from": "first", "to": "last", "class": "ideal_b", "pair": "pairs", "point": "points"}
_FLAG = re.compile(rf"(?<![\w-])--(?:({_SWITCHES})|({_OPTIONS}))(?![\w-])(?: <[^<>]*>)?")
_COMMAND = re.compile(r"`certify ([a-z-]+)`")


def exception(fault: dict[str, str], subject: str = "") -> Exception:
    """The exception for a `fault`, whose message starts with the `subject` if there is one."""
    message = in_python(fault["message"])
    return _KINDS[fault["kind"]](f"{subject}: {message}" if subject else message)


def in_python(message: str) -> str:
    """Respell the flags in a message. Lines after the first quote the user's text, and stay."""
    first, newline, rest = message.partition("\n")
    first = _COMMAND.sub(lambda match: match[1].replace("-", "_"), _FLAG.sub(_keyword, first))
    return first + newline + rest


def _keyword(match: re.Match[str]) -> str:
    switch, option = match.groups()
    if switch:
        return switch.replace("-", "_") + "=True"
    return "`" + _RENAMED.get(option, option.replace("-", "_")) + "`"
