"""The examples of the docstrings, the manual and the notebook run, and print what they show."""

from __future__ import annotations

import doctest
import importlib
from pathlib import Path
from typing import Any

import pytest
from support import ROOT

import cubicert


@pytest.mark.parametrize(
    "module", ["cubicert", "cubicert.commands", "cubicert.files", "cubicert.lists"]
)
def test_docstrings(module: str) -> None:
    failed, attempted = doctest.testmod(importlib.import_module(module), globs=dict(vars(cubicert)))
    assert attempted > failed == 0


def test_the_manual(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    names = dict(vars(importlib.import_module("support_sage")))
    text = (ROOT / "docs" / "python.md").read_text(encoding="utf-8").replace("```", "\n")
    examples = doctest.DocTestParser().get_doctest(text, names, "python.md", None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert attempted > failed == 0


def test_the_notebook(tmp_path: Path) -> None:
    nbformat, nbclient = map(importlib.import_module, ("nbformat", "nbclient"))
    notebook = nbformat.read(ROOT / "python" / "example.ipynb", as_version=4)
    nbclient.execute(notebook, cwd=str(tmp_path))
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", []))
    shown: list[dict[str, Any]] = [output["data"] for output in outputs if "data" in output]
    assert "Verified" in shown[0]["text/html"]
    assert any("image/svg+xml" in data for data in shown)
    assert shown[-1]["text/plain"] == "[9, 3]"
