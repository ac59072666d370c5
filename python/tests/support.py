"""What the tests share."""

from __future__ import annotations

import csv
import json
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parents[2]
FROZEN = ROOT / "tests" / "frozen"

# Its proof takes about a minute, and a gigabyte.
LONG = {"field": "y^2 + 5", "radicand": "y + 500000002"}


def reference(name: str) -> list[dict[str, Any]]:
    """The rows of a table of `tests/data`, with None for an empty cell and lists as lists."""

    def value(column: str, cell: str) -> Any:
        is_list = cell.startswith("[") and column.endswith(("sylow", "counts"))
        return json.loads(cell) if is_list else cell or None

    with open(ROOT / "tests" / "data" / f"{name}.csv", encoding="utf-8") as file:
        rows = csv.DictReader(file)
        return [{column: value(column, cell) for column, cell in row.items()} for row in rows]


def values(result: object) -> dict[str, Any]:
    """Every public property of a result."""
    kind = type(result)
    names = [name for name in dir(kind) if isinstance(getattr(kind, name), property)]
    return {name: getattr(result, name) for name in names if not name.startswith("_")}
