"""Building a copy of the project with every mutant that compiles."""

import json
import subprocess
from pathlib import Path
from typing import Any

from listing import Mutant
from switches import Rewritten, Switch, place

UNVIABLE = "does not compile"
UNSWITCHED = "has no switch"


def copy(root: Path, tree: Path, changed: dict[str, bytes]) -> None:
    """Bring `tree` up to date with the project and the `changed` files, and touch no other."""
    command = ["git", "ls-files", "--cached", "--others", "--exclude-standard"]
    for name in subprocess.check_output(command, cwd=root, text=True).splitlines():
        text, path = changed.get(name) or (root / name).read_bytes(), tree / name
        if not path.exists() or path.read_bytes() != text:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text)


def cargo(tree: Path, *arguments: str) -> list[dict[str, Any]]:
    """Run cargo, and give its messages."""
    command = ["cargo", *arguments, "--message-format=json"]
    output = subprocess.run(command, cwd=tree, stdout=subprocess.PIPE, check=False).stdout
    return [json.loads(line) for line in output.splitlines()]


def switch_all(
    root: Path, tree: Path, packages: list[str], mutants: list[Mutant], outcomes: dict[Mutant, str]
) -> list[Switch]:
    """Write the mutants into `tree`. Those that must be left out get that as their outcome."""
    switches: dict[str, list[Switch]] = {}
    for index, name in enumerate(sorted({mutant.file for mutant in mutants})):
        own = [mutant for mutant in mutants if mutant.file == name]
        switches[name] = place((root / name).read_bytes(), own, 10_000 * (index + 1))
    every = [switch for own in switches.values() for switch in own]
    placed = {mutant for switch in every for mutant in switch.mutants.values()}
    for mutant in set(mutants) - placed:
        outcomes.setdefault(mutant, UNSWITCHED)

    while True:
        left_out = {it for it, outcome in outcomes.items() if outcome in (UNVIABLE, UNSWITCHED)}
        files = {it: Rewritten((root / it).read_bytes(), switches[it], left_out) for it in switches}
        copy(root, tree, {name: bytes(file.text) for name, file in files.items()})
        messages = [it["message"] for it in cargo(tree, "check", *packages) if "message" in it]
        errors = [it for it in messages if it["level"] == "error" and it["spans"]]
        if not errors:
            return every
        # An error in an arm may cause others around it, so those wait for the next round.
        blamed = {it: UNVIABLE for error in errors for it in arms_at(files, error)[:1]}
        outcomes.update(blamed or dict.fromkeys(switch_at(files, errors[0]), UNSWITCHED))


def places(error: dict[str, Any]) -> list[tuple[str, int]]:
    """Give the files and bytes that an error points to, or its macros' calls, primary first."""
    spans = sorted(error["spans"], key=lambda span: not span["is_primary"])
    for span in spans:
        if span["expansion"]:
            spans.append(span["expansion"]["span"])
    return [(span["file_name"], span["byte_start"]) for span in spans]


def arms_at(files: dict[str, Rewritten], error: dict[str, Any]) -> list[Mutant]:
    """Give the mutants in whose arms an error lies."""
    known = [(files[name], byte) for name, byte in places(error) if name in files]
    return [mutant for file, byte in known for arm, mutant in file.arms if byte in arm]


def switch_at(files: dict[str, Rewritten], error: dict[str, Any]) -> list[Mutant]:
    """Give the mutants of the innermost switch around an error."""
    for name, byte in places(error):
        for extent, switch in files[name].switches if name in files else []:
            if byte in extent:
                return list(switch.mutants.values())
    raise SystemExit(f"no mutant explains this:\n{error['rendered']}")
