"""One column of a table, such as the measurements that a calibration aims at."""

import math
from collections.abc import Sequence

from madsopt.errors import ParameterError
from madsopt.formats.table.body import Body
from madsopt.formats.table.layout import find_layout
from madsopt.formats.table.numbers import Column, Numbers
from madsopt.formats.table.rows import Row, table_lines
from madsopt.problem import Problem, Variable


def read_column(data: bytes, column: str | int, decimal: str | None = None) -> list[float | None]:
    """The numbers under a title or at a position from 1, with None for each cell that has none.

    They count by their place, so whatever leaves a number or a row in doubt is a ParameterError.
    """
    name = str(column)
    lines = table_lines(data, [name])
    layout = find_layout(lines, Problem((Variable(name),), ()), {name: column})
    body = Body(lines, layout, {})
    rows = _with_blank_lines(body.rows, lines) if layout.width == 1 else body.rows
    (at,) = layout.used
    cells = Column(name, [row.cell(at) for row in rows], [row.line for row in rows])
    # A table of measurements has numbers in its other columns too.
    neighbours = [row.cell(other) for row in rows for other in range(layout.width)]
    shown = Column(name, neighbours if layout.delimiter in ";\t" else cells.cells, ())
    numbers = Numbers([shown], (), layout.delimiter, decimal)
    values = numbers.read(cells)
    if doubts := [*numbers.warnings, *body.doubts]:
        raise ParameterError(doubts[0])
    if all(map(math.isnan, values)):
        raise ParameterError("the column has no numbers", field=name)
    return [None if math.isnan(value) else value for value in values]


def _with_blank_lines(rows: Sequence[Row], lines: Sequence[str]) -> list[Row]:
    """In a table of one column, an empty cell is a blank line, or `""` as pandas writes it."""
    inner = range(rows[0].line, rows[-1].line) if rows else ()
    blanks = [
        Row(number, [""])
        for number, line in enumerate(lines, start=1)
        if line.strip() == '""' or (number in inner and not line.strip())
    ]
    return sorted([*rows, *blanks])
