"""What `certify show` prints, as a stream."""

from __future__ import annotations

import contextlib
import shutil
from collections.abc import Generator, Iterable, Iterator, Sequence

from . import _certificates, _workers
from ._certificates import Certificate


def parts(
    certificates: Sequence[Certificate], options: list[str], manner: _workers.Manner
) -> Generator[bytes, None, None]:
    """The output for these command-line `options`, in parts of any length."""
    for certificate in certificates:
        certificate.require_unchanged()
    sources, attached = _certificates.for_worker(certificates)
    with _certificates.scratch_folder() as folder:
        path = _certificates.path_for_worker(folder)
        request = {"show": {"sources": sources, "options": options, "folder": path}}
        with contextlib.closing(_workers.ask(request, manner, attached)) as replies:
            for reply in replies:
                yield reply.attached
        shutil.rmtree(folder, ignore_errors=True)


def json_arrays(stream: Iterable[bytes]) -> Iterator[bytes]:
    """Gather lines of JSON into arrays, which are far quicker to read than one line at a time."""
    rest = b""
    for part in stream:
        lines, _, rest = (rest + part).rpartition(b"\n")
        yield b"[" + lines.replace(b"\n", b",") + b"]"
