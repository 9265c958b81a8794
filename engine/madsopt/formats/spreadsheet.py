"""Past evaluations from a table, as spreadsheets, scripts and other optimizers save it."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from operator import itemgetter

import numpy as np

from madsopt.errors import ParameterError
from madsopt.formats.cache import PastPoints, read_cache
from madsopt.formats.table.body import Body
from madsopt.formats.table.labels import TRUTH, Labels
from madsopt.formats.table.layout import Layout, find_layout
from madsopt.formats.table.numbers import Column, Numbers
from madsopt.formats.table.rows import Row, some_lines, table_lines
from madsopt.formats.table.states import Fate, States
from madsopt.formats.table.titles import Columns, folded
from madsopt.problem import KnownPoint, Output, OutputType, Point, Problem, Variable, VariableType
from madsopt.problem.parameters.numbers import excerpt, write_number
from madsopt.problem.parameters.statement import suggestion
from madsopt.problem.space import Space

_STATE = "state"
_CACHE_LINE = re.compile(
    r"\s*(?:CACHE_HITS\s+\d+|BB_OUTPUT_TYPE\s[\w\s]+|\([^(),]*\)\s*(?:BB_)?EVAL_[^,]*)\s*", re.I
)


def read_csv(
    data: bytes | str,
    problem: Problem,
    *,
    columns: Columns | None = None,
    decimal: str | None = None,
    most_rows: int | None = None,
) -> PastPoints:
    """Read a point from each row of a table, or of a cache file. One with no output is to be tried.

    `columns` gives names their columns by hand, each by its title or its position from 1.
    `decimal` is `point` or `comma`. A ParameterError names the line and the column.
    """
    names = [each.name for each in problem.variables] + [each.name for each in problem.outputs]
    by_hand = _checked_columns(columns or {}, names)
    state = None if _STATE in names else by_hand.pop(_STATE, None)
    choices = [choice for variable in problem.variables for choice in variable.choices]
    lines = table_lines(data, [*map(str, by_hand.values()), *names, *choices])
    if not by_hand and _CACHE_LINE.fullmatch(next(filter(str.strip, lines), "")):
        return _read_cache(lines, problem, most_rows)
    layout = find_layout(lines, problem, by_hand)
    pairs = zip(problem.variables, layout.columns, strict=False)
    labels = {at: Labels.of(v.choices) for v, at in pairs if v.choices and at is not None}
    body = Body(lines, layout, labels, most_rows)
    states = States(layout.titles, layout.used, _state_column(state, layout), body.rows)
    points = _Reader(problem, layout, body.rows, states, decimal).read()
    used = layout.used | states.roles.keys()
    titles = [title.strip() for title in layout.titles]
    unused = ", ".join(title for at, title in enumerate(titles) if title and at not in used)
    notes = [f"these columns were not used: {excerpt(unused)}"] if unused else []
    found = zip(names, layout.columns, strict=True)
    return replace(
        points,
        warnings=[*layout.warnings, *notes, *points.warnings, *states.warnings(), *body.warnings],
        columns={name: (titles and titles[at]) or at + 1 for name, at in found if at is not None},
    )


def _checked_columns(columns: Columns, names: Sequence[str]) -> dict[str, str | int]:
    known, owners = {*names, _STATE}, dict[str | int, str]()
    for name, column in columns.items():
        if name not in known:
            reason = f"{excerpt(name)} is not a variable or an output{suggestion(name, names)}"
        elif column == "" or (not isinstance(column, str) and column < 1):
            reason = f"{name} needs a title, or a position from 1"
        elif owners.setdefault(column, name) != name:
            reason = f"{excerpt(column)} is given to both {owners[column]} and {name}"
        else:
            continue
        raise ParameterError(reason, field="column")
    return dict(columns)


def _state_column(given: str | int | None, layout: Layout) -> int | None:
    if given is None:
        return None
    for column, title in enumerate(layout.titles):
        if given == column + 1 or (isinstance(given, str) and folded(given) == folded(title)):
            return column
    raise ParameterError(f"the header has no column {excerpt(given)}", field=_STATE)


def _read_cache(lines: Sequence[str], problem: Problem, most_rows: int | None) -> PastPoints:
    if most_rows is not None and sum("(" in line for line in lines) > most_rows:
        raise ParameterError(f"the file has over {most_rows} points, which is the limit")
    types = [output.type for output in problem.outputs]
    return read_cache("\n".join(lines), len(problem.variables), types)


class _Reader:
    """Reads a column at a time, since a cell's meaning may show only in those above and below."""

    def __init__(
        self,
        problem: Problem,
        layout: Layout,
        rows: Sequence[Row],
        states: States,
        decimal: str | None,
    ) -> None:
        self._problem, self._layout = problem, layout
        self._points = PastPoints()
        self._rows: list[Row] = []
        self._told: list[Row] = []
        self._failed: set[int] = set()
        self._sort(rows, states)
        n = len(problem.variables)
        self._variables = _columns(problem.variables, layout.columns[:n], self._rows)
        self._outputs = _columns(problem.outputs, layout.columns[n:], self._told)
        pairs = zip(problem.variables, self._variables, strict=True)
        numeric = [column for variable, column in pairs if not variable.choices] + self._outputs
        unused = set(range(layout.width)) - layout.used
        others = (row.cell(column) for row in rows for column in unused)
        self._numbers = Numbers(numeric, others, layout.delimiter, decimal)

    def read(self) -> PastPoints:
        problem, points = self._problem, self._points
        xs = zip(*map(self._coordinates, problem.variables, self._variables), strict=True)
        outputs = [
            self._numbers.read(column, 1.0 if output.type is OutputType.CNT_EVAL else math.nan)
            for output, column in zip(problem.outputs, self._outputs, strict=True)
        ]
        told = dict(zip((r.line for r in self._told), zip(*outputs, strict=True), strict=True))
        firsts: dict[Point, tuple[float, ...]] = {}
        needed = [i for i, o in enumerate(problem.outputs) if o.is_needed]
        incomplete, repeated = 0, []
        for row, x in zip(self._rows, xs, strict=True):
            if (values := told.get(row.line)) is not None:
                points.known.append(KnownPoint(x, values))
                if any(math.isnan(values[index]) for index in needed):
                    incomplete += 1
                elif firsts.setdefault(x, values) is not values and repr(firsts[x]) != repr(values):
                    repeated.append(row.line)
            elif row.line in self._failed:
                points.known.append(KnownPoint(x, None))
            else:
                points.unevaluated.append(x)
        points.warnings += self._numbers.warnings
        points.warnings += _breaches(problem, points.known, list(told))
        if incomplete:
            reason = "rows that lack an objective or a constraint count as failed"
            points.warnings.append(f"{reason}: {incomplete}")
        if repeated and not problem.parameters.noisy:
            reason = "an earlier row has other outputs for this point, and stands (see NOISY)"
            points.warnings.append(f"{some_lines(repeated)}: {reason}")
        return points

    def _sort(self, rows: Sequence[Row], states: States) -> None:
        layout, last = self._layout, max(self._layout.used)
        outputs = [at for at in layout.columns[len(self._problem.variables) :] if at is not None]
        for row in rows:
            has_outputs = any(row.cell(column).strip() for column in outputs)
            fate = states.fate(row, has_outputs)
            if fate is Fate.SKIPPED:
                continue
            self._rows.append(row)
            if fate is Fate.FAILED:
                self._failed.add(row.line)
            elif has_outputs:
                if len(row.cells) <= last:
                    reason = f"has only {len(row.cells)} cells for {layout.width} columns"
                    raise ParameterError(reason, line=row.line)
                self._told.append(row)

    def _coordinates(self, variable: Variable, column: Column) -> list[float]:
        layout, warnings = self._layout, self._points.warnings
        if not column.is_present:
            return [variable.fixed or 0.0] * len(column.cells)
        if variable.choices:
            is_history = not layout.titles and layout.delimiter == " "
            values, doubts = Labels.of(variable.choices).read(
                column, bool(layout.titles), is_history
            )
            warnings += doubts
            return values
        if variable.type is VariableType.BINARY:
            truths = [TRUTH.get(cell.strip().lower()) for cell in column.cells]
            cells = [
                c if t is None else str(int(t)) for c, t in zip(column.cells, truths, strict=True)
            ]
            column = replace(column, cells=cells)
        values = self._numbers.read(column)
        if not all(map(math.isfinite, values)):
            cell = next(
                c for c, v in zip(column.cells, values, strict=True) if not math.isfinite(v)
            )
            raise column.error(cell, f"needs a finite value, not {excerpt(cell.strip())}")
        if len(warnings) < 20:
            warnings += _strays(variable, values, column.lines)
        return values


def _columns(
    named: Sequence[Variable | Output], places: Sequence[int | None], rows: Sequence[Row]
) -> list[Column]:
    lines = [row.line for row in rows]
    width = max((at + 1 for at in places if at is not None), default=0)
    table = [c if len(c) >= width else c + [""] * (width - len(c)) for _, c in rows]
    return [
        Column(each.name, ("",) * len(rows), lines, is_present=False)
        if at is None
        else Column(each.name, tuple(map(itemgetter(at), table)), lines)
        for each, at in zip(named, places, strict=True)
    ]


def _is_between(value: float, step: float) -> bool:
    return abs(math.remainder(value, step)) > 8 * math.ulp(max(abs(value), step))


def _strays(variable: Variable, values: Sequence[float], lines: Sequence[int]) -> list[str]:
    """Values that a variable cannot take are allowed, but are what a wrong column or unit gives."""
    fixed = variable.fixed
    lower, upper = (variable.lower, variable.upper) if fixed is None else (fixed, fixed)
    fault = f"is outside {write_number(lower)} to {write_number(upper)}"
    strays = {value for value in values if not lower <= value <= upper}
    if not strays and (variable.values or variable.step):
        fault = "is not one of its values" if variable.values else "is off its step"
        strays = set(values).difference(variable.values)
        strays = {v for v in strays if variable.values or _is_between(v, variable.step)}
    if not strays:
        return []
    places = [index for index, value in enumerate(values) if value in strays]
    return [
        f"{some_lines([lines[index] for index in places])}: {variable.name}: "
        f"{write_number(values[places[0]])} {fault}, so such a point is never the best"
    ]


def _breaches(problem: Problem, known: Sequence[KnownPoint], lines: Sequence[int]) -> list[str]:
    """`lines` are those of the points that have outputs."""
    if not (problem.constraints and lines):
        return []
    space = Space(problem.variables, problem.constraints)
    x = np.array([point.x for point in known if point.outputs is not None])
    with np.errstate(all="ignore"):
        holds = space.rules.hold(space.without_rounding_errors(x))
    broken = [line for line, is_held in zip(lines, holds, strict=True) if not is_held]
    reason = "a known constraint is broken, so such a point is never the best"
    return [f"{some_lines(broken)}: {reason}"] if broken else []
