"""Points and their outputs by name, for a terminal."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from rich.console import Console
from rich.table import Table
from rich.text import Text

from madserve.cli.exits import one_line

# The outputs of a run, as its document has them.
Described = Sequence[Mapping[str, Any]]

_MOST_NAMED = 100
_MOST_OF_ONE_LIST = 6
_MOST_RESIDUALS = 12
_INDEX = re.compile(r"\[\d+\]$")
_UNLIMITED_WIDTH = 1_000_000


def number(value: object) -> str:
    return "-" if value is None else str(value).removesuffix(".0" * isinstance(value, float))


def named(values: Mapping[str, object]) -> str:
    pairs = [f"{one_line(name)}={one_line(number(value))}" for name, value in values.items()]
    more = [f"and {len(pairs) - _MOST_NAMED} more"] if len(pairs) > _MOST_NAMED else []
    return " ".join([*pairs[:_MOST_NAMED], *more])


def outputs_by_name(described: Described, values: Sequence[Any] | None) -> dict[str, object]:
    """Many residuals are summed up by how far they are from their targets."""
    groups: dict[str, list[int]] = {}
    for index, output in enumerate(described):
        if output["type"] == "RESIDUAL":
            groups.setdefault(_INDEX.sub("", output["name"]), []).append(index)
    groups = {name: each for name, each in groups.items() if len(each) > _MOST_OF_ONE_LIST}
    summed = {index for each in groups.values() for index in each}
    rest = [i for i, o in enumerate(described) if o["type"] == "RESIDUAL" and i not in summed]
    if len(rest) > _MOST_RESIDUALS:
        groups["residuals"], summed = rest, summed | set(rest)
    shown: dict[str, object] = {
        output["name"]: values and values[index]
        for index, output in enumerate(described)
        if index not in summed
    }
    for name, indices in groups.items():
        shown[name] = values and _misfit([(described[i], float(values[i])) for i in indices])
    return shown


def print_table(titles: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """No cell is cut short, as a number or an id that lacks its end would mislead."""
    table = Table(box=None, pad_edge=False)
    for title in titles:
        table.add_column(Text(one_line(title)), no_wrap=True)
    for row in rows:
        table.add_row(*(Text(one_line(number(cell))) for cell in row))
    Console(width=_UNLIMITED_WIDTH).print(table)


def print_points(described: Described, key: str, points: Mapping[Any, Mapping[str, Any]]) -> None:
    """A row for each point, which begins with its `key`."""
    rows = [
        [(key, first), *p["variables"].items(), *outputs_by_name(described, p["outputs"]).items()]
        for first, p in points.items()
    ]
    if rows:
        print_table([title for title, _ in rows[0]], ([cell for _, cell in row] for row in rows))


def _misfit(residuals: Sequence[tuple[Mapping[str, Any], float]]) -> str:
    misses = {
        output["name"]: value - output.get("target", 0)
        for output, value in residuals
        if output.get("weight", 1) and not math.isnan(value)
    }
    if not misses:
        return f"({len(residuals)} values)"
    worst = max(misses, key=lambda name: abs(misses[name]))
    typical = math.hypot(*misses.values()) / math.sqrt(len(misses))
    return (
        f"({len(residuals)} values, off by {typical:.3g} rms and {misses[worst]:+.3g} at {worst})"
    )
