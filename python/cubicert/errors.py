"""The exceptions. A value of the wrong type raises `TypeError`, and a bad file `OSError`."""

from __future__ import annotations

import re


class Error(Exception):
    """The base of the exceptions of this package."""


class InputError(Error, ValueError):
    """The input is wrong or has two readings, or the work is past a limit."""


class RejectedError(Error):
    """The checker rejects a certificate."""

    @property
    def rule(self) -> str | None:
        """The number of the rule that failed, such as "E1"."""
        numbers = re.findall(r"rejected by rule (\w+) \(", str(self))
        return numbers[-1] if numbers else None


class DeclinedError(Error):
    """The checker gives no verdict: the file is past a limit, is too new, or assumes GRH."""


class TimeLimitError(Error, TimeoutError):
    """The `time_limit` has passed, and the work has been stopped."""


class InternalError(Error):
    """The work ended with no answer: it ran out of memory, was killed, or met a fault of ours."""
