"""Certificates in memory and in files."""

from __future__ import annotations

import contextlib
import errno
import hashlib
import io
import os
import shutil
import stat
import tempfile
import weakref
from collections.abc import Iterator, Sequence
from typing import Any, BinaryIO, Union

from . import _workers
from .errors import InputError

PathLike = Union[str, "os.PathLike[str]"]

_MAGIC = b"CUBICERT"


class Certificate:
    """The bytes of a certificate, or the file that had them when its digest was taken."""

    def __init__(self, place: bytes | str, sha256: str | None = None) -> None:
        self.place = place
        self._sha256 = sha256
        self._removal: weakref.finalize[Any, Any] | None = None

    @classmethod
    def from_worker(cls, attached: bytes, path: str, sha256: str | None) -> Certificate:
        """The `attached` bytes, or else the temporary file at `path`, which goes when this does."""
        if attached:
            return cls(attached, sha256)
        certificate = cls(path, sha256)
        certificate._removal = weakref.finalize(certificate, _remove, path, os.getpid())
        return certificate

    @property
    def sha256(self) -> str:
        """The digest, in hexadecimal."""
        return self._sha256 or self._copy(None)

    def read(self) -> bytes:
        """The bytes."""
        output = io.BytesIO()
        self._copy(output)
        return output.getvalue()

    def require_unchanged(self) -> None:
        """Fail if the file no longer has this certificate."""
        if isinstance(self.place, str):
            self._copy(None)

    def take_digest(self, sha256: str) -> None:
        """Note the digest of what has been read. It must be that of any earlier reading."""
        if self._sha256 not in (None, sha256):
            raise InputError(f"{self.place!r} has changed since this result came from it")
        self._sha256 = sha256

    def _copy(self, output: BinaryIO | None) -> str:
        digest, place = hashlib.sha256(), self.place
        with io.BytesIO(place) if isinstance(place, bytes) else open(place, "rb") as source:
            while part := source.read(1 << 20):
                digest.update(part)
                if output:
                    output.write(part)
        self.take_digest(digest.hexdigest())
        return digest.hexdigest()

    def save(self, path: PathLike) -> None:
        """Write a file whole or not at all."""
        with _replacing(destination(path)) as output:
            self._copy(output)

    def move(self, path: str) -> None:
        """Save it at a `destination`, by renaming if it is a temporary file beside that."""
        if self._removal is None or isinstance(self.place, bytes):
            self.save(path)
            return
        # The user may replace the file, and only the digest can tell that.
        self._sha256 = self.sha256
        with open(self.place, "r+b") as file:
            os.fsync(file.fileno())
        os.replace(self.place, destination(path))
        self._removal()
        self.place, self._removal = path, None

    def __reduce__(self) -> tuple[Any, ...]:
        return Certificate, (self.read() if self._removal else self.place, self._sha256)


def of_source(source: PathLike | bytes | bytearray | memoryview) -> Certificate:
    """The certificate that a user gives as bytes, or by the path of a regular file."""
    if isinstance(source, (bytes, bytearray, memoryview)):
        return Certificate(bytes(source))
    if not isinstance(source, (str, os.PathLike)):
        raise TypeError(f"a certificate is a path, bytes or a result, not {type(source).__name__}")
    path = os.fsdecode(source)
    # Opening a named pipe would wait for a writer.
    if not stat.S_ISREG(os.stat(path).st_mode):
        raise OSError(errno.EINVAL, "Not a regular file", path)
    open(path, "rb").close()
    return Certificate(os.path.abspath(path))


def for_worker(certificates: Sequence[Certificate]) -> tuple[list[dict[str, Any]], bytes]:
    """Where a worker finds each certificate, and the bytes to attach."""
    sources: list[dict[str, Any]] = []
    attached = bytearray()
    for place in (certificate.place for certificate in certificates):
        if isinstance(place, bytes):
            start = len(attached)
            attached += place
            sources.append({"attached": {"start": start, "end": len(attached)}})
        else:
            sources.append({"file": path_for_worker(place)})
    return sources, bytes(attached)


def path_for_worker(path: str) -> list[int]:
    """The bytes of the name, which need not be text."""
    return list(os.fsencode(path))


def save_together(certificates: Sequence[Certificate], path: PathLike) -> None:
    """Write one file with the claims of all."""
    if len(certificates) == 1:
        certificates[0].save(path)
        return
    path = destination(path)
    for certificate in certificates:
        certificate.require_unchanged()
    sources, attached = for_worker(certificates)
    with scratch_folder(path) as folder:
        request = {"merge": {"sources": sources, "folder": path_for_worker(folder)}}
        (reply,) = _workers.ask(request, _workers.Manner(progress=False), attached)
        Certificate.from_worker(reply.attached, os.path.join(folder, "0"), None).move(path)


def destination(path: PathLike) -> str:
    """The full path, through any link. Only a certificate or an empty file may be there."""
    name = os.fsdecode(path)
    path = os.path.realpath(name)
    if not os.path.isdir(os.path.dirname(path)):
        raise FileNotFoundError(errno.ENOENT, "No such folder", os.path.dirname(path))
    if os.path.exists(path):
        if not os.path.isfile(path):
            raise FileExistsError(errno.EEXIST, "It exists and is not a regular file", name)
        with open(path, "rb") as file:
            if file.read(len(_MAGIC)) not in (b"", _MAGIC):
                raise FileExistsError(errno.EEXIST, "It exists and is not a certificate", name)
    if not os.access(os.path.dirname(path), os.W_OK):
        raise PermissionError(errno.EACCES, "The folder cannot be written", name)
    return path


@contextlib.contextmanager
def scratch_folder(beside: str | None = None) -> Iterator[str]:
    """The name of a folder that a worker may make. It stays only if results have files in it."""
    folder = _unused_name(os.path.dirname(beside) if beside else tempfile.gettempdir())
    try:
        yield folder
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    if os.path.isdir(folder) and not os.listdir(folder):
        os.rmdir(folder)


def _unused_name(folder: str) -> str:
    return os.path.join(folder, f".cubicert-{os.urandom(12).hex()}.part")


@contextlib.contextmanager
def _replacing(path: str) -> Iterator[BinaryIO]:
    part = _unused_name(os.path.dirname(path))
    try:
        with open(part, "xb") as output:
            yield output
            output.flush()
            os.fsync(output.fileno())
        os.replace(part, path)
    finally:
        with contextlib.suppress(FileNotFoundError):
            os.remove(part)


def _remove(path: str, owner: int) -> None:
    """Remove a temporary file, and its folder if that is then empty. A fork owns neither."""
    if os.getpid() == owner:
        with contextlib.suppress(OSError):
            os.remove(path)
        with contextlib.suppress(OSError):
            os.rmdir(os.path.dirname(path))
