"""The tests, one process each, and the switches that each reaches."""

import contextlib
import math
import os
import resource
import shutil
import signal
import subprocess
from dataclasses import dataclass, field
from pathlib import Path

from build import cargo

# So many certificates of the corpus are replayed together.
BATCH = 8
MOST_BYTES = 4 << 30


@dataclass
class Case:
    """One test."""

    command: list[str]
    folder: Path
    variables: dict[str, str] = field(default_factory=dict)
    # Its processor time with no mutant, and the switches that it then reaches.
    seconds: float = 60
    reaches: set[int] = field(default_factory=set)

    def status(self, **variables: str) -> int:
        """Run it. A signal ends any process that takes five times as long as it should."""
        seconds = math.ceil(5 * self.seconds)

        def limit() -> None:
            resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds + 1))
            resource.setrlimit(resource.RLIMIT_DATA, (MOST_BYTES, MOST_BYTES))

        process = subprocess.Popen(
            self.command,
            cwd=self.folder,
            env=os.environ | self.variables | variables | {"RUST_BACKTRACE": "0"},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            preexec_fn=limit,
            start_new_session=True,
        )
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(30 + 5 * seconds)
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        return process.wait()

    def measure(self, log: Path) -> None:
        """Run it with no mutant."""
        log.write_text("")
        before = children_seconds()
        if self.status(MUTANT_LOG=str(log)) != 0:
            raise SystemExit(f"this fails with no mutant: {self.command} {self.variables}")
        self.seconds = children_seconds() - before
        self.reaches = set(map(int, log.read_text().split()))


def children_seconds() -> float:
    """Give the processor time of all processes that have ended."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def find(tree: Path, targets: list[str], corpus: Path) -> list[Case]:
    """Build the tests of these `targets`, and list them. `replay` also takes the corpus."""
    if "--workspace" in targets:
        # Those tests run both programs, and would otherwise build them within their time.
        cargo(tree, "build", "--workspace", "--bins")
    cases = []
    for message in cargo(tree, "test", "--no-run", *targets):
        if message.get("success") is False:
            raise SystemExit("the tests do not build")
        if not message.get("executable") or not message["profile"]["test"]:
            continue
        program, folder = message["executable"], Path(message["manifest_path"]).parent
        listed = subprocess.check_output([program, "--list", "--format=terse"], text=True)
        for line in listed.splitlines():
            cases.append(Case([program, "--exact", line.removesuffix(": test")], folder))
        if message["target"]["name"] == "replay":
            for batch in batches(corpus, tree.with_name("batches")):
                cases.append(Case([program], folder, {"CUBICERT_CORPUS": str(batch)}))
    return cases


def batches(corpus: Path, parent: Path) -> list[Path]:
    """Share the corpus among new folders in `parent`."""
    shutil.rmtree(parent, ignore_errors=True)
    for number, certificate in enumerate(sorted(corpus.glob("*.cert"))):
        folder = parent / str(number // BATCH)
        folder.mkdir(parents=True, exist_ok=True)
        for path in corpus.glob(f"{certificate.stem}.*"):
            (folder / path.name).symlink_to(path)
    return sorted(parent.iterdir())
