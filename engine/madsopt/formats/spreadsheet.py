"""Past evaluations from CSV, as spreadsheets save it."""

import math
import re
from collections.abc import Sequence
from unicodedata import normalize

from madsopt.errors import ParameterError
from madsopt.formats.cache import PastPoints
from madsopt.formats.columns import Layout, Row, find_layout, folded, read_rows
from madsopt.formats.text import decode_text, split_lines
from madsopt.problem import KnownPoint, Output, OutputType, Problem, Variable, VariableType
from madsopt.problem.parameters.numbers import excerpt, read_number

_NO_VALUE = re.compile(r"|-|n/?a|null|none|fail(?:ed)?|error|#[\w/]+[!?]?", re.IGNORECASE)
_COMMA_DECIMAL = re.compile(r"[^,.]*[0-9],[0-9][^,.]*")
_DOT_DECIMAL = re.compile(r"[^,.]*[0-9]\.[0-9][^,.]*")
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
# Thousands separators that cannot be mistaken: a space, or one mark beside the other.
_SEPARATED = re.compile(
    r"[+-]?[1-9][0-9]{0,2}"
    r"(?:(?P<space>[ '\xa0\u202f])[0-9]{3}(?:(?P=space)[0-9]{3})*(?:[.,][0-9]+)?"
    r"|(?P<comma>,)[0-9]{3}(?:,[0-9]{3})*\.[0-9]+|(?P<dot>\.)[0-9]{3}(?:\.[0-9]{3})*,[0-9]+)"
)
_TRUTH = {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}

# Columns of an exported history that say what became of a row.
_MARKS = ("status", "failed", "kind")


def read_csv(data: bytes | str, problem: Problem) -> PastPoints:
    """Read a point from each row. One with no output at all is a point to be tried.

    A ParameterError names the line and the column.
    """
    lines = split_lines(decode_text(data) if isinstance(data, bytes) else data)
    text = "\n".join("" if re.match(r'"?sep=.', line) else line for line in lines)
    layout = find_layout(text, problem)
    first, titles = layout.header or (0, [])
    rows = [
        (line, cells)
        for line, cells in read_rows(text, layout.delimiter)
        if line > first and cells != titles and not cells[0].startswith("# ")
    ]
    reader = _RowReader(problem, layout, rows)
    points = PastPoints()
    for line, cells in rows:
        try:
            reader.read(cells, points)
        except ParameterError as error:
            raise ParameterError(error.reason, field=error.field, line=line) from None
    used = layout.used | set(reader.marks.values())
    if unused := [title for column, title in enumerate(titles) if title and column not in used]:
        points.warnings.append(f"these columns were not used: {excerpt(', '.join(unused))}")
    if reader.incomplete:
        points.warnings.append(
            f"rows that lack an objective or a constraint count as failed: {reader.incomplete}"
        )
    if not rows:
        points.warnings.append("the file has a header but no rows")
    return points


class _RowReader:
    """Reads rows by what the whole file shows of its columns and its decimal mark."""

    def __init__(self, problem: Problem, layout: Layout, rows: Sequence[Row]) -> None:
        self._problem, self._layout = problem, layout
        used = layout.used
        titles = enumerate(map(folded, layout.header[1] if layout.header else []))
        self.marks = {title: at for at, title in titles if title in _MARKS and at not in used}
        labels = {
            at for v, at in zip(problem.variables, layout.variables, strict=True) if v.choices
        }
        numeric = used - labels
        cells = [cell for _, row in rows for at, cell in enumerate(row) if at in numeric]
        telling = [cell for cell in cells if not _GROUPED.fullmatch(cell)]
        self._commas = any(map(_COMMA_DECIMAL.fullmatch, telling))
        dots = any(map(_DOT_DECIMAL.fullmatch, cells))
        self._decimal_comma = not dots and (self._commas or layout.delimiter == ";")
        self._last_used = max(used)
        self.incomplete = 0

    def read(self, cells: Sequence[str], points: PastPoints) -> None:
        layout = self._layout
        if any(cells[layout.width :]):
            hint = " (is there a decimal comma?)" if layout.delimiter == "," else ""
            raise ParameterError(f"has {len(cells)} cells for {layout.width} columns{hint}")
        marks = {mark: _cell(cells, column).lower() for mark, column in self.marks.items()}
        if marks.get("kind") == "surrogate":
            return
        x = tuple(
            variable.fixed or 0.0 if at is None else self._coordinate(variable, _cell(cells, at))
            for variable, at in zip(self._problem.variables, layout.variables, strict=True)
        )
        texts = [_cell(cells, column) for column in layout.outputs]
        if marks.get("status") == "failed" or marks.get("failed") in ("true", "yes", "1"):
            points.known.append(KnownPoint(x, None))
        elif not any(texts):
            points.unevaluated.append(x)
        elif len(cells) <= self._last_used:
            raise ParameterError(f"has only {len(cells)} cells for {layout.width} columns")
        else:
            outputs = tuple(map(self._output, self._problem.outputs, texts))
            points.known.append(KnownPoint(x, outputs))
            self.incomplete += any(
                math.isnan(value) and output.type is not OutputType.EXTRA_O
                for output, value in zip(self._problem.outputs, outputs, strict=True)
            )

    def _coordinate(self, variable: Variable, cell: str) -> float:
        if variable.choices:
            for label in (cell, cell.removeprefix("'")):
                if label in variable.choices:
                    return float(variable.choices.index(label))
                # macOS stores an accent as a character of its own.
                for index, choice in enumerate(variable.choices):
                    if normalize("NFC", choice) == normalize("NFC", label):
                        return float(index)
            if cell.isdecimal() and len(cell) < 9 and int(cell) < len(variable.choices):
                return float(cell)
            raise ParameterError(f"{excerpt(cell)} is not one of the choices", field=variable.name)
        if variable.type is VariableType.BINARY and cell.lower() in _TRUTH:
            return _TRUTH[cell.lower()]
        value = self._number(cell, variable.name) if cell else math.nan
        if not math.isfinite(value):
            raise ParameterError(f"needs a finite value, not {excerpt(cell)}", field=variable.name)
        return value

    def _output(self, output: Output, cell: str) -> float:
        if _NO_VALUE.fullmatch(cell):
            return 1.0 if output.type is OutputType.CNT_EVAL else math.nan
        return self._number(cell, output.name)

    def _number(self, cell: str, name: str) -> float:
        if match := _SEPARATED.fullmatch(cell):
            separator = match["space"] or match["comma"] or match["dot"]
            return read_number(cell.replace(separator, ""), decimal_comma=True)
        if self._commas and "." in cell and _GROUPED.fullmatch(cell):
            reason = f"other cells have a decimal comma, so {cell} may hold a thousands separator"
            raise ParameterError(reason, field=name)
        try:
            return read_number(cell.removeprefix("'"), decimal_comma=self._decimal_comma)
        except ValueError as error:
            raise ParameterError(str(error), field=name) from None


def _cell(cells: Sequence[str], column: int | None) -> str:
    return cells[column] if column is not None and column < len(cells) else ""
