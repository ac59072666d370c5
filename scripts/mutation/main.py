"""Mutation testing in one build. See spec/mutants.md."""

import argparse
import collections
import json
import os
import signal
from pathlib import Path

import build
import cases
from listing import Mutant, list_mutants

ROOT = Path(__file__).resolve().parents[2]
TRUSTED = ["--package=cubicert-certs", "--package=cubicert-checker"]
KERNEL = ["--package=cubicert-kernel"]
PARSERS = ["--file=kernel/src/notation/**", "--file=kernel/src/bin/certify/job_list/**"]

# For each part: its packages, its files among them, and the tests to build.
PARTS = {
    "trusted": (TRUSTED, [], [*TRUSTED, "--tests"]),
    "parsers": (KERNEL, PARSERS, ["--workspace", "--test=notation"]),
}
CAUGHT = "fails a test"
TIMED_OUT = "times out"
SURVIVES = "survives"


def outcome(number: int, tests: list[cases.Case]) -> str:
    """Run `tests` on one mutant, and move the first that fails to the front."""
    for test in tests:
        if status := test.status(MUTANT=str(number)):
            tests.remove(test)
            tests.insert(0, test)
            return TIMED_OUT if -status in (signal.SIGXCPU, signal.SIGKILL) else CAUGHT
    return SURVIVES


def remembered(journal: Path, mutants: list[Mutant]) -> dict[Mutant, str]:
    """Give the outcomes of earlier runs, for the files that have not changed since."""
    lines = journal.read_text().splitlines() if journal.exists() else []
    known = {(name, digest): result for name, digest, result in map(json.loads, lines)}
    return {it: known[it.name, it.digest] for it in mutants if (it.name, it.digest) in known}


def remember(journal: Path, outcomes: dict[Mutant, str]) -> None:
    """Add to the journal."""
    with journal.open("a") as file:
        for mutant, result in outcomes.items():
            print(json.dumps([mutant.name, mutant.digest, result]), file=file)


def main() -> None:
    """Test each mutant that has no outcome yet, and list those that no test has caught."""
    parser = argparse.ArgumentParser(prog="scripts/mutants", description=__doc__)
    parser.add_argument("part", choices=PARTS)
    parser.add_argument("--again", action="store_true", help="test the survivors once more")
    options = parser.parse_args()
    packages, files, targets = PARTS[options.part]
    work = ROOT / "target/mutation" / options.part
    tree, journal = work / "tree", work / "outcomes.jsonl"

    mutants = list_mutants(ROOT, packages + files)
    outcomes = remembered(journal, mutants)
    switches = build.switch_all(ROOT, tree, packages, mutants, outcomes)
    remember(journal, outcomes)
    tests = cases.find(tree, targets, Path(os.environ["CUBICERT_CORPUS"]))
    for test in tests:
        test.measure(work / "reached")
    tests.sort(key=lambda test: test.seconds)

    for switch in switches:
        reaching = [test for test in tests if switch.number in test.reaches]
        for number, mutant in switch.mutants.items():
            if mutant not in outcomes or (options.again and outcomes[mutant] == SURVIVES):
                outcomes[mutant] = outcome(number, reaching)
                remember(journal, {mutant: outcomes[mutant]})

    for mutant in mutants:
        if outcomes[mutant] in (SURVIVES, build.UNSWITCHED):
            print(f"{outcomes[mutant]}: {mutant.name}")
    print(dict(collections.Counter(outcomes.values())))


if __name__ == "__main__":
    main()
