"""The mutants that cargo-mutants lists."""

import hashlib
import json
import subprocess
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Mutant:
    """The bytes of `file` from `start` to `end` become `replacement`."""

    name: str
    genre: str
    file: str
    start: int
    end: int
    replacement: bytes
    # Of the whole file. An outcome is remembered only while this stays the same.
    digest: str


def list_mutants(root: Path, arguments: list[str]) -> list[Mutant]:
    """Run `cargo mutants --list` with these arguments."""
    command = ["cargo", "mutants", "--list", "--json", *arguments]
    entries = json.loads(subprocess.check_output(command, cwd=root))
    mutants = []
    for entry in entries:
        source = (root / entry["file"]).read_bytes()
        start, end = (offset(source, **entry["span"][side]) for side in ("start", "end"))
        replacement = entry["replacement"].encode()
        digest = hashlib.sha256(source).hexdigest()[:16]
        mutants.append(
            Mutant(entry["name"], entry["genre"], entry["file"], start, end, replacement, digest)
        )
    return mutants


def offset(source: bytes, line: int, column: int) -> int:
    """Give the place in bytes of a line and a character, both counted from 1."""
    lines = source.splitlines(keepends=True)
    return sum(map(len, lines[: line - 1])) + len(lines[line - 1].decode()[: column - 1].encode())
