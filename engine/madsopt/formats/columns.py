"""Find the delimiter, the header and the columns of a CSV file."""

import csv
import io
import math
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from madsopt.errors import ParameterError
from madsopt.problem import OutputType, Problem, Variable
from madsopt.problem.parameters.numbers import excerpt, read_number

# Where two read a file equally well, the first wins. A comma may also be a decimal mark.
_DELIMITERS = (";", "\t", ",", "|", " ")
_HEADER_WITHIN_ROWS = 30

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Layout:
    """The column of each variable and output, or None where the file has none."""

    delimiter: str
    header: Row | None
    variables: Sequence[int | None]
    outputs: Sequence[int | None]
    width: int

    @property
    def used(self) -> set[int]:
        return {column for column in (*self.variables, *self.outputs) if column is not None}


def find_layout(text: str, problem: Problem) -> Layout:
    """Columns are found by name or, in a file without a header, by position."""
    return _positional_layout(text, problem) or _named_layout(text, problem)


def read_rows(text: str, delimiter: str) -> Iterator[Row]:
    """The rows that hold something, with their line numbers."""
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            cells = [cell.strip() for cell in cells]
            while delimiter == " " and cells and not cells[-1]:
                cells.pop()
            if any(cells):
                yield reader.line_num, cells
    except csv.Error as error:
        raise ParameterError(f"not valid CSV: {error}", line=reader.line_num) from None


def _head(text: str, delimiter: str) -> list[Row]:
    """The first rows, as far as this delimiter makes rows of them."""
    rows: list[Row] = []
    try:
        rows.extend(islice(read_rows(text, delimiter), _HEADER_WITHIN_ROWS))
    except ParameterError:
        return rows
    return rows


def _positional_layout(text: str, problem: Problem) -> Layout | None:
    """A file that begins with values holds the variables and then the outputs, in their order."""
    n, m = len(problem.variables), len(problem.outputs)
    firsts = [(mark, rows[0][1]) for mark in _DELIMITERS if (rows := _head(text, mark))]
    for width in (n + m, n):
        for delimiter, cells in firsts:
            if len(cells) == width and all(map(_is_value, problem.variables, cells)):
                outputs = range(n, n + m) if width > n else [None] * m
                return Layout(delimiter, None, range(n), outputs, width)
    return None


def _is_value(variable: Variable, cell: str) -> bool:
    try:
        return cell != variable.name and (
            cell in variable.choices or math.isfinite(read_number(cell, decimal_comma=True))
        )
    except ValueError:
        return False


def _named_layout(text: str, problem: Problem) -> Layout:
    """The row and the delimiter under which most of the problem's names are found."""
    layouts = [_match(mark, row, problem) for mark in _DELIMITERS for row in _head(text, mark)]
    if not layouts:
        raise ParameterError("the file has no rows")
    layout = max(layouts, key=lambda candidate: len(candidate.used))
    line, titles = layout.header or (0, [])
    missing = [
        variable.name
        for variable, column in zip(problem.variables, layout.variables, strict=True)
        if column is None and (variable.fixed is None or not layout.used)
    ]
    if any(column is not None for column in layout.outputs) or layout.width > len(layout.used):
        missing += [
            output.name
            for output, column in zip(problem.outputs, layout.outputs, strict=True)
            if column is None and output.type not in (OutputType.EXTRA_O, OutputType.CNT_EVAL)
        ]
    if missing:
        raise ParameterError(
            f"no column is named {excerpt(', '.join(missing))}: the header has "
            f"{excerpt(', '.join(titles))}",
            line=line,
        )
    taken = {folded(titles[column]) for column in layout.used}
    for column in sorted(set(range(layout.width)) - layout.used):
        if folded(titles[column]) in taken:
            raise ParameterError(f"two columns are named {excerpt(titles[column])}", line=line)
    return layout


def _match(delimiter: str, row: Row, problem: Problem) -> Layout:
    """Give each name its column: first by exact spelling, then in any case."""
    titles = row[1]
    names = [v.name for v in problem.variables] + [output.name for output in problem.outputs]
    columns: list[int | None] = [None] * len(names)
    for key in (str, folded):
        free: dict[str, list[int]] = {}
        for column in sorted(set(range(len(titles))) - set(columns), reverse=True):
            free.setdefault(key(titles[column]), []).append(column)
        for index, name in enumerate(names):
            if columns[index] is None and free.get(key(name)):
                columns[index] = free[key(name)].pop()
    n, width = len(problem.variables), max(i for i, title in enumerate(titles) if title) + 1
    return Layout(delimiter, row, columns[:n], columns[n:], width)


def folded(title: str) -> str:
    # A leading apostrophe keeps a spreadsheet from taking the text for a formula.
    return "_".join(unicodedata.normalize("NFC", title).lstrip("#' ").casefold().split())
