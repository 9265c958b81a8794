"""One pass over a history of any length: a few numbers of every result, and a sample in full."""

import itertools
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Flags, Floats, Indices, lengths
from madsopt.problem import Problem
from madsopt.problem.outputs import Assessor
from madsopt.problem.space import Space
from madsopt.records import CONTROL, Evaluation, Point

# The sample has at most this many rows, and fewer if they hold more than this many numbers.
MOST_ROWS, FEWEST_ROWS, MOST_NUMBERS = 4000, 500, 2_000_000
CHUNK = 500
_GOLDEN = (np.sqrt(5) - 1) / 2  # its multiples pick rows evenly, and in step with no cycle


@dataclass(frozen=True)
class Trace:
    """Every result in the order told. A failure has an infinite violation."""

    objectives: Floats  # to minimize
    violations: Floats
    is_import: Flags


@dataclass(frozen=True)
class Rows:
    """Results in full. `values` are as the cache has them, and NaN for a failure."""

    places: Indices  # in the trace
    points: Floats
    values: Floats
    residuals: Floats

    def where(self, chosen: Flags | Indices) -> "Rows":
        return Rows(*(column[chosen] for column in vars(self).values()))

    def joined(self, other: "Rows") -> "Rows":
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return Rows(*map(np.concatenate, pairs))


def read(
    problem: Problem, space: Space, results: Iterable[Evaluation], best: Point | None
) -> tuple[Trace, Rows]:
    """Controls, a static surrogate's results and points outside the space are passed over."""
    assessor, kind = Assessor(problem), problem.parameters.kind_minimized
    size = len(problem.variables) + len(problem.outputs)
    most = int(np.clip(MOST_NUMBERS // size, FEWEST_ROWS, MOST_ROWS))
    center = space.middle() if best is None else space.to_engine(best)
    own = (r for r in results if r.kind is kind and r.step != CONTROL and not r.void)
    part, kept = _assessed([], problem, space, assessor, 0)
    parts, count = [part], 0
    while chunk := list(itertools.islice(own, CHUNK)):
        part, rows = _assessed(chunk, problem, space, assessor, count)
        parts.append(part)
        kept, count = kept.joined(rows), count + len(rows.places)
        if len(kept.places) > most:
            kept = _thinned(kept, center, most - CHUNK // 2)
    columns = zip(*(vars(each).values() for each in parts), strict=True)
    return Trace(*map(np.concatenate, columns)), kept


def _assessed(
    chunk: list[Evaluation], problem: Problem, space: Space, assessor: Assessor, first: int
) -> tuple[Trace, Rows]:
    x = np.array([each.x for each in chunk], dtype=float).reshape(-1, len(problem.variables))
    is_import = np.array([each.step == "import" for each in chunk], dtype=bool)
    is_inside = ~is_import
    if is_import.any():
        is_inside[is_import] = space.contains_each(x[is_import])
    chunk = list(itertools.compress(chunk, is_inside))
    told = [assessor.assess(each.outputs, each.partial) for each in chunk]
    values = np.array([each.values for each in told]).reshape(-1, assessor.width)
    outputs = np.full((len(chunk), len(problem.outputs)), np.nan)
    if assessor.is_calibration:
        for row, each in zip(outputs, chunk, strict=True):
            row[:] = each.outputs or np.nan
    objectives = values[:, : assessor.objective_count].copy()
    trace = Trace(objectives, np.array([each.h for each in told]), is_import[is_inside])
    places = np.arange(first, first + len(chunk))
    return trace, Rows(places, space.to_engine(x[is_inside]), values, assessor.residuals(outputs))


def _thinned(rows: Rows, center: Floats, count: int) -> Rows:
    """The extremes of each variable, the points around the best, and an even share of the rest.

    Those around the best are spread over the decades of their distance, since most of a long
    descent lies within rounding errors of its end.
    """
    widths = np.ptp(rows.points, axis=0)
    distances = lengths((rows.points - center) / np.where(widths > 0, widths, 1.0))
    lots = rows.places * _GOLDEN % 1
    decades = np.floor(np.log10(np.maximum(distances, 1e-300)))
    order = np.lexsort((lots, decades))
    turns = np.empty(len(order))
    turns[order] = np.arange(len(order)) - np.searchsorted(decades[order], decades[order])
    priority = lots.copy()
    priority[np.argsort(turns, kind="stable")[: count // 2]] = -1.0
    extremes = np.append(rows.points.argmin(axis=0), rows.points.argmax(axis=0))
    priority[extremes[: count // 4]] = -2.0
    return rows.where(np.sort(np.argsort(priority, kind="stable")[:count]))
