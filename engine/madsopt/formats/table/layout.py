"""Find the delimiter, the header and the columns of a table."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from madsopt.errors import ParameterError
from madsopt.formats.table import headers
from madsopt.formats.table.labels import TRUTH, Labels
from madsopt.formats.table.numbers import NO_VALUE, is_number
from madsopt.formats.table.rows import DELIMITERS, Row, head, read_rows, some_lines
from madsopt.formats.table.states import OWN_PREFIX
from madsopt.formats.table.titles import Columns, Match, Titles, folded
from madsopt.formats.table.writing import written
from madsopt.problem import Problem, Variable
from madsopt.problem.parameters.numbers import excerpt, read_number


@dataclass(frozen=True)
class Layout:
    """`columns` has that of each variable and then of each output, or None where there is none.
    The rows are below the line `after`. `titles` is empty if no header names the columns."""

    delimiter: str
    columns: Sequence[int | None]
    width: int
    after: int = 0
    titles: Sequence[str] = ()
    warnings: list[str] = field(default_factory=list)

    @property
    def used(self) -> set[int]:
        return {column for column in self.columns if column is not None}


def find_layout(lines: Sequence[str], problem: Problem, by_hand: Columns) -> Layout:
    """Columns are found by name or, in a file without a header, by position."""
    heads = {mark: rows for mark in DELIMITERS if (rows := head(lines, mark))}
    if not heads:
        next(read_rows(lines, ","), None)
        raise ParameterError("the file has no rows")
    titles = Titles(problem, by_hand)
    if not by_hand and "," in heads and _is_our_header(first := heads[","][0], titles.names):
        return Layout(",", range(len(titles.names)), len(first.cells), first.line, first.cells)
    delimiter, header, match = _best_header(heads, titles, problem)
    if titles.positions and not match.found:
        layout = _layout_by_hand(heads, titles, problem)
    elif not by_hand and (found := _positional_layout(heads, problem, header, match)):
        layout = found
    else:
        layout = _named_layout(lines, delimiter, header, heads[delimiter], titles)
    _check_complete(layout, problem)
    return layout


def _is_our_header(row: Row, names: Sequence[str]) -> bool:
    """An export needs no guesses, which odd names could lead astray."""
    facts = row.cells[len(names) :]
    return (
        [fact.replace(OWN_PREFIX, "") for fact in facts[:2]] in (["id"], ["id", "status"])
        and row.cells[: len(names)] == list(map(written, names))
        and len(set(row.cells)) == len(row.cells)
    )


def _best_header(
    heads: dict[str, list[Row]], titles: Titles, problem: Problem
) -> tuple[str, Row, Match]:
    """The row and the delimiter under which most names are found. Of equals, the first; but the
    header rather than a remark above it."""
    candidates = []
    most = 0
    for mark, rows in heads.items():
        data_rows = 0
        for row in rows:
            header = Row(row.line, headers.whole_titles(row.cells)) if mark == " " else row
            match, is_data = titles.match(header.cells), headers.is_data(row)
            nearness = (row.line if not is_data else 0) if match.found else len(row.cells)
            candidates.append(((match.found, -data_rows, nearness), mark, header, match))
            data_rows += is_data or _is_point(row.cells, problem)
            most = max(most, match.found)
            if data_rows and most >= len(titles.names) - len(titles.positions):
                break
    return max(candidates, key=lambda each: each[0])[1:]


def _positional_layout(
    heads: dict[str, list[Row]], problem: Problem, header: Row, match: Match
) -> Layout | None:
    """A file that begins with values holds the variables and then the outputs, in their order."""
    n, m = len(problem.variables), len(problem.outputs)
    for width in (n + m, n):
        for delimiter, all_rows in heads.items():
            rows = [r for r in all_rows if not r.is_comment or _is_point(r.cells, problem)]
            if not rows or (match.found and header.line < rows[0].line):
                continue
            first, numbered = rows[0], headers.numbered_columns(rows[0].cells)
            is_point = len(first.cells) == width and _is_point(first.cells, problem)
            if header.line == first.line and match.found >= (n + m if is_point else 1):
                continue
            if numbered and len(numbered) == width and not is_point:
                columns = [*numbered, *[None] * (n + m - width)]
                return _below_numbers(Layout(delimiter, columns, numbered.stop), first)
            if is_point and not _has_commented_header(heads, first, width):
                columns = [*range(width), *[None] * (n + m - width)]
                return _begun(Layout(delimiter, columns, width), rows, problem)
    return None


def _layout_by_hand(heads: dict[str, list[Row]], titles: Titles, problem: Problem) -> Layout:
    """Every column is given by its position, so the rows begin where numbers do."""
    columns = [titles.positions.get(index) for index in range(len(titles.names))]
    last = max(titles.positions.values())

    def numbers(row: Row) -> int:
        is_row = len(row.cells) > last and not row.is_comment
        return sum(is_number(row.cell(column)) for column in columns) if is_row else 0

    delimiter = max(heads, key=lambda mark: sum(map(numbers, heads[mark])))
    rows = heads[delimiter]
    start = next((index for index, row in enumerate(rows) if numbers(row)), None)
    if start is None:
        raise ParameterError(f"no row has a number in the columns given, up to column {last + 1}")
    while start and all(NO_VALUE.fullmatch(rows[start - 1].cell(at).strip()) for at in columns):
        if not headers.is_data(rows[start - 1]) and not any(map(rows[start - 1].cell, columns)):
            break  # a title, and not a row with gaps
        start -= 1
    layout = Layout(delimiter, columns, max(len(row.cells) for row in rows[start:]))
    if not start:
        return _begun(layout, rows, problem)
    above = rows[start - 1]
    is_header = len(above.cells) == layout.width
    return replace(layout, after=above.line, titles=above.cells if is_header else ())


def _begun(layout: Layout, rows: Sequence[Row], problem: Problem) -> Layout:
    """Settles whether a first row `0,1,2` is data, or pandas's header for unnamed columns."""
    first, rest = rows[0], rows[1:]
    if rest and headers.numbered_columns(first.cells):
        if _differs_from_data(layout, first, rest, problem):
            return _below_numbers(layout, first)
        doubt = f"line {first.line} was read as data. If it only numbers the columns, remove it"
        return replace(layout, warnings=[doubt])
    is_real = not problem.variables[0].step and layout.columns[0] == 0
    if is_real and len(rows) > 4 and first.cells[0] in ("0", "1") and headers.count_rows(rows):
        name = problem.variables[0].name
        return replace(
            layout, warnings=[f"the first column counts the rows, but was read as {name}"]
        )
    return layout


def _differs_from_data(layout: Layout, first: Row, rest: Sequence[Row], problem: Problem) -> bool:
    """Pandas writes every real number with a point, and a result is rarely out of bounds."""
    wholeness = [
        {cell.strip().lstrip("-").isdecimal() for row in rest if (cell := row.cell(column))}
        for column in layout.used
    ]
    if {False} in wholeness and {False, True} not in wholeness:
        return True
    return any(
        not _is_within(variable, first.cell(column))
        and all(_is_within(variable, row.cell(column)) for row in rest)
        for variable, column in zip(problem.variables, layout.columns, strict=False)
    )


def _below_numbers(layout: Layout, header: Row) -> Layout:
    warning = f"line {header.line} only numbers the columns and was skipped: they go by position"
    return replace(layout, after=header.line, warnings=[warning])


def _has_commented_header(heads: dict[str, list[Row]], first: Row, width: int) -> bool:
    """A comment with a word for each column, of which none is known, may give another order."""
    aboves = ([row for row in rows if row.line < first.line][-1:] for rows in heads.values())
    return any(
        sum(bool(folded(cell)) for cell in row.cells) == width
        and not any(map(is_number, row.cells))
        for above in aboves
        for row in above
    )


def _is_point(cells: Sequence[str], problem: Problem) -> bool:
    return len(cells) >= len(problem.variables) and all(map(_is_value, problem.variables, cells))


def _is_value(variable: Variable, cell: str) -> bool:
    if cell.strip() == variable.name:
        return False
    if variable.choices:
        return is_number(cell) or Labels.of(variable.choices).find(cell) is not None
    return is_number(cell) or cell.strip().lower() in TRUTH


def _is_within(variable: Variable, cell: str) -> bool:
    try:
        return variable.lower <= read_number(cell, decimal_comma=True) <= variable.upper
    except ValueError:
        return True


def _named_layout(
    lines: Sequence[str], delimiter: str, header: Row, rows: Sequence[Row], titles: Titles
) -> Layout:
    above = [row for row in rows if row.line < header.line]
    delimiter, cells, warnings = headers.aligned(lines, delimiter, header)
    cells = headers.with_titles_above(cells, above[-1] if above else None)
    match = titles.match(cells)
    columns = [titles.positions.get(name, column) for name, column in enumerate(match.columns)]
    width = max((at + 1 for at, title in enumerate(cells) if title.strip()), default=0)
    layout = Layout(delimiter, columns, width, header.line, cells, warnings)
    used, own = layout.used, [column for column in match.columns if column is not None]
    taken = {folded(cells[column]) for column in own}
    for column in (column for column in range(width) if column not in used):
        if cells[column].strip() and folded(cells[column]) in taken:
            raise ParameterError(
                f"two columns are named {excerpt(cells[column])}", line=header.line
            )
        if (name := match.rivals.get(column)) is not None:
            both = f"{excerpt(cells[columns[name] or 0])} and {excerpt(cells[column])}"
            reason = f"both {both} could be its column: say which, with the option column"
            raise ParameterError(reason, field=titles.names[name], line=header.line)
    warnings += [
        f"the column {excerpt(cells[columns[name] or 0])} was read as {titles.names[name]}"
        for name in match.guessed[:10]
    ]
    if lost := [r.line for r in above if len(r.cells) == width and all(map(is_number, r.cells))]:
        warnings.append(f"{some_lines(lost)}: skipped, as the header comes later")
    return layout


def _check_complete(layout: Layout, problem: Problem) -> None:
    n, used = len(problem.variables), layout.used
    missing = [
        variable.name
        for variable, column in zip(problem.variables, layout.columns, strict=False)
        if column is None and (variable.fixed is None or not used)
    ]
    # With no outputs the points are to be tried, unless a column could be a misspelt output.
    has_others = any(t.strip() and at not in used for at, t in enumerate(layout.titles))
    if has_others or any(column is not None for column in layout.columns[n:]):
        missing += [
            output.name
            for output, column in zip(problem.outputs, layout.columns[n:], strict=True)
            if column is None and output.is_needed
        ]
    if missing:
        raise ParameterError(_absence(missing, layout, problem), line=layout.after or None)
    if max(used) >= layout.width:
        raise ParameterError(f"there is no column {max(used) + 1}: the table has {layout.width}")


def _absence(missing: Sequence[str], layout: Layout, problem: Problem) -> str:
    names, titles = excerpt(", ".join(missing)), [title.strip() for title in layout.titles]
    if not problem.outputs:  # one column is wanted, and it was named by hand
        return f"no column is named {names}: the header has {', '.join(titles)!r:.300}"
    advice = f"name columns by hand, as {missing[0]}=TITLE or {missing[0]}=NUMBER"
    if not titles:
        return f"no column is given for {names}: {advice}"
    if not all(map(is_number, titles)):
        return f"no column is named {names}: the header has {', '.join(titles)!r:.300}; {advice}"
    n, m = len(problem.variables), len(problem.outputs)
    return (
        f"there is no header, and the row has {len(titles)} cells for {n} variables and "
        f"{m} outputs: add a header, or {advice}"
    )
