"""The processes that do the work. `python/src/package/channel.rs` describes their messages.

A process can be killed wherever it is, and gives back all its memory. One that has answered waits
for the next request, and keeps the base rings that it has prepared.
"""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import struct
import subprocess
import sys
import time
import warnings
from collections.abc import Generator
from typing import IO, Any, Callable, NamedTuple, cast

from . import _faults
from .errors import InternalError, TimeLimitError
from .progress import Line, Progress, is_watched

_LENGTHS = struct.Struct("<QQ")
_SCRIPT = os.path.join(os.path.dirname(os.path.abspath(__file__)), "_serve.py")
_MOST_IDLE = 8


class Manner(NamedTuple):
    """How a request is run."""

    threads: int = 0
    """0 stands for one for each core."""
    progress: bool | Callable[[Progress], object] | None = None
    time_limit: float | None = None


class Reply(NamedTuple):
    """One message from a worker."""

    kind: str
    content: Any
    attached: bytes


class _Worker:
    def __init__(self, threads: int) -> None:
        self.threads = threads
        self.process = subprocess.Popen(
            [sys.executable, "-S", _SCRIPT, str(threads)],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        # The pipes have no buffers, whose locks and contents a fork would copy.
        self._requests = cast("IO[bytes]", self.process.stdin)
        self._replies = cast("IO[bytes]", self.process.stdout)
        self._unread = bytearray()

    def send(self, request: bytes, attached: bytes) -> None:
        rest = memoryview(_LENGTHS.pack(len(request), len(attached)) + request + attached)
        try:
            while rest:
                rest = rest[self._requests.write(rest) :]
        except OSError:
            raise self._death() from None

    def receive(self) -> Reply:
        length, more = _LENGTHS.unpack(self._read(_LENGTHS.size))
        ((kind, content),) = json.loads(self._read(length)).items()
        return Reply(kind, content, bytes(self._read(more)))

    def _read(self, count: int) -> bytearray:
        while len(self._unread) < count:
            part = self._replies.read(1 << 16)
            if not part:
                raise self._death()
            self._unread += part
        wanted = self._unread[:count]
        del self._unread[:count]
        return wanted

    def _death(self) -> InternalError:
        status = self.process.wait()
        cause = f"signal {-status}" if status < 0 else f"status {status}"
        return InternalError(f"the worker process ended with {cause}; it may have lacked memory")

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()
        self.close()

    def close(self) -> None:
        self._requests.close()
        self._replies.close()


_all: set[_Worker] = set()
_idle: list[_Worker] = []


def ask(
    request: dict[str, Any], manner: Manner, attached: bytes = b"", jobs: int = 1
) -> Generator[Reply, None, None]:
    """Yield a worker's replies. To close this before its end kills the worker.

    If there are several `jobs`, the progress is the part of them that has been answered.
    """
    start, answered, is_done = time.monotonic(), 0, False
    line = None
    message = json.dumps(request).encode()
    worker = _take(manner.threads)
    try:
        worker.send(message, attached)
        while True:
            reply = worker.receive()
            if reply.kind == "done":
                is_done = True
                break
            if reply.kind == "progress":
                stage, fraction = reply.content if jobs == 1 else ("working", answered / jobs)
                progress = Progress(stage, fraction, time.monotonic() - start)
                if manner.time_limit is not None and progress.seconds > manner.time_limit:
                    raise TimeLimitError(f"the time limit of {manner.time_limit:g} s has passed")
                if callable(manner.progress):
                    manner.progress(progress)
                elif manner.progress or (manner.progress is None and is_watched()):
                    line = line or Line()
                    line(progress)
            elif reply.kind == "warning":
                warnings.warn(_faults.in_python(reply.content), stacklevel=4)
            else:
                answered += 1
                yield reply
    finally:
        _release(worker, is_done)
        if line:
            line.wipe()
    if reply.content:
        raise _faults.exception(reply.content)


def _take(threads: int) -> _Worker:
    for worker in reversed(_idle.copy()):
        if worker.threads == threads:
            # Another thread may have taken it meanwhile.
            with contextlib.suppress(ValueError):
                _idle.remove(worker)
                if worker.process.poll() is None:
                    return worker
                _release(worker, False)
    worker = _Worker(threads)
    _all.add(worker)
    return worker


def _release(worker: _Worker, is_done: bool) -> None:
    if worker not in _all:
        return
    if not is_done:
        _all.discard(worker)
        worker.kill()
        return
    _idle.append(worker)
    if len(_idle) > _MOST_IDLE:
        with contextlib.suppress(IndexError):
            _release(_idle.pop(0), False)


@atexit.register
def _kill_all() -> None:
    _idle.clear()
    for worker in _all.copy():
        _release(worker, False)


def _forget_all() -> None:
    """Leave the workers to the parent, after a fork."""
    for worker in _all:
        worker.close()
        # It is no child of this process, so there is nothing to wait for.
        worker.process.returncode = 0
    _all.clear()
    _idle.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_all)
