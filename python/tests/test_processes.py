"""Long calls can be watched and stopped, and leave nothing behind."""

from __future__ import annotations

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pytest
from support import LONG

import cubicert
from cubicert import _native, _workers

# This prints the worker's process number once the proof is being written to a file.
SCRIPT = f"""
import os, sys
{{imports}}
import cubicert

def tell(progress, told=[]):
    if os.listdir() and not told:
        told.append(print(*(each.process.pid for each in cubicert._workers._all), flush=True))

try:
    cubicert.class_group(**{LONG}, output="long.cert", progress=tell)
except KeyboardInterrupt:
    print(cubicert.cubic_fields(-3299).rank)
"""


def is_running(pid: int) -> bool:
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True)
    return state.returncode == 0 and not state.stdout.strip().startswith("Z")


def start(folder: Path, imports: str = "") -> tuple[subprocess.Popen[str], int]:
    # Where tests run in the background, they inherit a SIGINT that is ignored.
    imports = f"import signal; signal.signal(signal.SIGINT, signal.default_int_handler); {imports}"
    command = [sys.executable, "-c", SCRIPT.replace("{imports}", imports)]
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True)
    assert process.stdout
    return process, int(process.stdout.readline())


# Sage and cypari2 handle signals through cysignals.
@pytest.mark.parametrize("imports", ["", "import cysignals"])
def test_ctrl_c_stops_the_work(tmp_path: Path, imports: str) -> None:
    process, worker = start(tmp_path, imports)
    process.send_signal(signal.SIGINT)
    assert process.communicate(timeout=120)[0] == "2\n"
    assert not is_running(worker)
    assert not os.listdir(tmp_path)


def test_a_worker_does_not_outlive_its_parent(tmp_path: Path) -> None:
    process, worker = start(tmp_path)
    process.kill()
    process.communicate()
    deadline = time.monotonic() + 120
    while is_running(worker) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not is_running(worker)
    assert not os.listdir(tmp_path)


def test_a_time_limit_kills_the_worker_and_other_threads_run_meanwhile() -> None:
    ticks, seen, done = [0], [], threading.Event()

    def count() -> None:
        while not done.wait(0.01):
            ticks[0] += 1

    def watch(progress: cubicert.Progress) -> None:
        seen.append((ticks[0], progress, _workers._all - set(_workers._idle)))

    threading.Thread(target=count, daemon=True).start()
    with pytest.raises(cubicert.TimeLimitError):
        cubicert.each(cubicert.class_group, [LONG], progress=watch, time_limit=2)
    done.set()
    assert seen[-1][0] > seen[0][0]
    assert all(0 <= progress.fraction <= 1 for _, progress, _ in seen)
    (worker,) = seen[0][2]
    assert not is_running(worker.process.pid)


def test_progress_is_shown_and_wiped(capsys: pytest.CaptureFixture[str]) -> None:
    with pytest.raises(TimeoutError):
        cubicert.each(cubicert.class_group, [-23, LONG], progress=True, time_limit=3)
    shown = capsys.readouterr().err
    assert "\rcubicert: working, 50%" in shown
    assert shown.endswith(" \r")


def test_a_worker_that_dies_gives_an_exception_and_is_replaced() -> None:
    def kill(_: cubicert.Progress) -> None:
        for worker in _workers._all:
            worker.process.kill()

    with pytest.raises(cubicert.InternalError, match="signal 9"):
        cubicert.each(cubicert.class_group, [LONG], progress=kill)
    assert cubicert.cubic_fields(-23).rank == 1


def test_only_small_rings_run_where_they_cannot_be_stopped() -> None:
    for values in ({"disc": "-3299"}, {"field": "y^2 + 5", "radicand": "y + 11"}):
        assert _native.small_class_group(values)
    for values in (
        {"disc": "-1000000000003"},
        {"radicand": "9^9"},
        {"radicand": "-1e9"},
        {"field": "Qzeta5"},
        {"field": "y^4 + 1"},
        {"field": "y^2*y^2 + 1"},
        {"field": "y^2 + 5", "radicand": "y + 5000002"},
    ):
        assert _native.small_class_group(values) is None


def both(disc: int) -> list[Any]:
    return [cubicert.class_group(disc), cubicert.cubic_fields(disc)]


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_threads_and_forks_each_get_their_own_answers() -> None:
    discs = [-23, -31, -3299, -4027, 229, 32009] * 5
    expected = [[disc, disc] for disc in discs]
    with ThreadPoolExecutor(4) as threads:
        assert [[it.disc for it in pair] for pair in threads.map(both, discs)] == expected
    with multiprocessing.get_context("fork").Pool(3) as forks:
        assert [[it.disc for it in pair] for pair in forks.map(both, discs)] == expected
    assert both(-23)[1].rank == 1
