"""The commands that come with the package."""

from __future__ import annotations

import os
import signal
import subprocess
import time
from pathlib import Path

from support import FROZEN, LONG

import cubicert


def status(*words: str | Path) -> int:
    return subprocess.run(words, capture_output=True).returncode


def test_they_and_the_package_make_the_same_certificate_and_theorem(tmp_path: Path) -> None:
    path, group = tmp_path / os.fsdecode(b"\xff.cert"), cubicert.class_group(-3299)
    assert status("certify", "class-group", "--disc", "-3299", "-o", path) == 0
    assert path.read_bytes() == group.certificate
    statement = subprocess.check_output(["check", "--statements", str(path)], encoding="utf-8")
    assert statement.strip() == group.theorem


def test_exit_statuses() -> None:
    assert status("check", FROZEN / "README.md") == 1
    assert status("check") == 2
    assert status("check", FROZEN / "class-group-under-grh.cert") == 3
    assert status("certify", "class-group", "--disc", "0") == 1
    assert status("certify", "--nonsense") == 2
    assert subprocess.check_output(["check", "-V"], text=True) == f"check {cubicert.__version__}\n"


def test_ctrl_c_ends_certify_and_leaves_no_file(tmp_path: Path) -> None:
    ring = [f"--{name}={value}" for name, value in LONG.items()]
    process = subprocess.Popen(
        ["certify", "class-group", *ring, "-o", str(tmp_path / "long.cert")],
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while not os.listdir(tmp_path) and process.poll() is None:
        time.sleep(0.01)
    process.send_signal(signal.SIGINT)
    assert process.wait(timeout=120) == 130
    assert not os.listdir(tmp_path)
