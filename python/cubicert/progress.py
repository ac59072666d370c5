"""How a long call says where it is."""

from __future__ import annotations

import sys
from typing import NamedTuple


class Progress(NamedTuple):
    """What a function given as `progress` is told, about ten times a second."""

    stage: str
    """For one job "searching", "writing" and then "checking", and for a list "working"."""
    fraction: float
    """How much of the stage is done, from 0 to 1. It stays 0 where that cannot be told."""
    seconds: float
    """The time since the call began."""


def is_watched() -> bool:
    """Whether standard error goes to a terminal or to a notebook."""
    stream = sys.stderr
    return stream is not None and (
        type(stream).__module__.startswith("ipykernel") or (not stream.closed and stream.isatty())
    )


class Line:
    """One line on standard error, which is written over and at last wiped."""

    _PATIENCE = 0.5

    def __init__(self) -> None:
        self._text = ""

    def __call__(self, progress: Progress) -> None:
        """Show the `progress`, if the call has been long."""
        if progress.seconds >= self._PATIENCE:
            percent = f", {progress.fraction:.0%}" if progress.fraction else ""
            self._write(f"cubicert: {progress.stage}{percent}, {progress.seconds:.0f} s")

    def wipe(self) -> None:
        """Leave nothing behind."""
        self._write("")

    def _write(self, text: str) -> None:
        if text != self._text and sys.stderr is not None:
            sys.stderr.write("\r" + text.ljust(len(self._text)) + ("" if text else "\r"))
            sys.stderr.flush()
            self._text = text
