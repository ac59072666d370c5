"""What a small ring costs in Python, beside a job list that `certify` and then `check` run.

    python python/benches/small_rings.py

It uses the installed package and its programs, on one thread. A time is the CPU time of all
processes, less that of starting them with no work, and is the best of five rounds. The exit status
is 1 if a ratio is above the target.
"""

from __future__ import annotations

import json
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

TARGET = 1.2
ROUNDS = 5

# The title, the option that varies, its values, and the field.
FAMILIES: list[tuple[str, str, list[int] | list[str], str | None]] = [
    ("Over Z, Δ from −20,000 to −3", "disc", [-d for d in range(3, 20001) if -d % 4 < 2], None),
    (
        "Over Z, Δ from 10⁷ to 10⁸ in size, of both signs",
        "disc",
        [(-1) ** k * (10**7 + 45004 * k) + 1 for k in range(2000)],
        None,
    ),
    (
        "Over Q(√−5), radicands y + 1 to y + 1,000",
        "radicand",
        [f"y + {k}" for k in range(1, 1001)],
        "y^2 + 5",
    ),
]

# The workers are ended at exit, which adds their time to this process's.
PROGRAM = """
import cubicert, json
jobs = [{{{option!r}: value}} for value in json.load(open("values"))]
ranks = [group.rank for group in {groups}]
"""
WAYS = [
    "(cubicert.class_group(**job, field={field!r}, threads=1) for job in jobs)",
    "cubicert.each(cubicert.class_group, jobs, field={field!r}, threads=1)",
]


def seconds(*commands: list[str]) -> float:
    """The CPU time of the `commands`."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    for command in commands:
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def times(option: str, values: list[int] | list[str], field: str | None) -> list[float]:
    """Those of the job list, and then of each way in Python."""
    Path("jobs.csv").write_text("\n".join([option, *map(str, values)]))
    Path("values").write_text(json.dumps(values))
    certify = ["certify", "class-group", "--input=jobs.csv", "--threads=1", "--output=jobs.cert"]
    certify += [f"--field={field}"] if field else []
    found = [seconds(certify, ["check", "--threads=1", "jobs.cert"])]
    for way in WAYS:
        program = PROGRAM.format(option=option, groups=way.format(field=field))
        found.append(seconds([sys.executable, "-c", program]))
    return found


def best_times(option: str, values: list[int] | list[str], field: str | None) -> list[float]:
    """The time of each ring but the first, whose run stands for the start-up."""
    rounds = [
        times(option, values, field) + times(option, values[:1], field) for _ in range(ROUNDS)
    ]
    best = [min(column) for column in zip(*rounds)]
    return [
        (whole - start) / (len(values) - 1) for whole, start in zip(best, best[1 + len(WAYS) :])
    ]


def main() -> int:
    """Print the table."""
    print("| Rings | Job list | One call each | Ratio | `each` | Ratio |")
    print("|---|---:|---:|---:|---:|---:|")
    worst = 0.0
    for title, option, values, field in FAMILIES:
        listed, *ways = best_times(option, values, field)
        cells = [f"{time * 1e6:.0f} µs | {time / listed:.2f}" for time in ways]
        print(f"| {title} | {listed * 1e6:.0f} µs | {' | '.join(cells)} |", flush=True)
        worst = max(worst, max(ways) / listed)
    print(f"\nThe largest ratio is {worst:.2f}, and the target is at most {TARGET}.")
    return int(worst > TARGET)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        sys.exit(main())
