"""Finding columns in the tables that solvers write, among titles, comments and log lines."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from madserve.blackbox.outputs import OutputError, read_number
from madserve.simulator.keys import nearest
from madserve.simulator.text import plain

Column = str | int  # a name, or a position from 1
# A row that cannot be trusted comes as its error, which matters only if that row is wanted.
Row = list[str] | OutputError

# Stars may also be Fortran's way to print a number that is too wide.
_RULE = re.compile(r"(?!\s*\*{2,}[\s,;]+\*{2,})[\W_]*")
_COMMENT = re.compile(r"\s*(?:[#%!@]|//|\*\s|\*.*[A-Za-z]{2})")
_HEADER_MARK = re.compile(r"\s*(?:[#%!*@]+|//|variables\s*=)", re.IGNORECASE)
_DELIMITERS = (";", "\t", "|", ",")
_UNIT = re.compile(r"\s*[\[(][^\[\]()]*[\])]$")
_HEADER_WORD = re.compile(r'"[^"]*"|\S+(?: ?(?<= )[\[(][^\[\]()]*[\])])?')
# Fixed-width formats leave no space before a minus sign.
_RUN_TOGETHER = re.compile(r"(?<=[0-9])(?=-[0-9]*\.[0-9])")
_NUMBER_START = re.compile(r"[-+.0-9*]|nan|inf", re.IGNORECASE)


@dataclass
class _Table:
    """`delimiter` is None for spaces. `is_labelled` says whether rows begin with a word."""

    names: list[str]
    delimiter: str | None
    places: list[int]
    is_labelled: bool | None = None
    doubt: OutputError | None = None


def rows(lines: Iterable[str], columns: Sequence[Column]) -> Iterator[Row]:
    """The cells of these columns in each row. Raises OutputError if there is no row."""
    reader = _Reader(columns)
    has_rows = False
    for line in lines:
        if row := reader.read(line):
            has_rows = True
            yield row
    if not has_rows:
        raise OutputError(reader.explain())


class _Reader:
    def __init__(self, columns: Sequence[Column]) -> None:
        self._columns = columns
        self._names = [column for column in columns if isinstance(column, str)]
        self._table: _Table | None = None
        self._is_open = False
        self._follows_row = False
        self._has_rows = False
        self._last_words = self._likely_header = ""

    def read(self, line: str) -> Row | None:
        table = self._table
        if table and self._follows_row and not (table.is_labelled or table.doubt):
            # The common case, kept short for the sake of tables with millions of rows.
            cells = line.split(table.delimiter)
            if len(cells) == len(table.names) and '"' not in line and _is_float(cells[0]):
                return [cells[place] for place in table.places]
        line = plain(line).rstrip("\n\x1a")
        if _RULE.fullmatch(line):
            self._follows_row = False
        elif self._names and self._take_header(line):
            pass
        elif _COMMENT.match(line):
            self._last_words = line
        else:
            if not self._names and not self._follows_row:
                self._begin_without_header(line)
            return self._read_row(line)
        return None

    def explain(self) -> str:
        wanted = " and ".join(map(repr, self._columns))
        if self._table:
            return (
                f"the table with the column {wanted} has no row of {len(self._table.names)} cells"
            )
        if not self._names:
            return f"no row of numbers has a column {wanted}"
        header = _HEADER_MARK.sub("", self._likely_header or self._last_words, count=1)
        names = next(_splittings(header))[1]
        missing = next((name for name in self._names if _find(name, names) is None), "")
        return f"no table has the column {missing or wanted!r}{nearest(missing, names)}"

    def _take_header(self, line: str) -> bool:
        lowered = line.casefold()
        if not all(name.casefold() in lowered for name in self._names):
            return False
        mark = _HEADER_MARK.match(line)
        for delimiter, names in _splittings(line[mark.end() :] if mark else line):
            found = [_find(column, names) for column in self._columns]
            places = [place for place in found if place is not None]
            is_prose = delimiter is None and any(_is_value(name) or name == "=" for name in names)
            if len(places) < len(found) or is_prose:
                continue
            earlier = self._table.names if self._table and self._has_rows else names
            # A log line that only mentions the name must not take over from the real header.
            if earlier[0] == names[0] or len({*earlier} & {*names}) > len(self._names):
                self._table, self._is_open = _Table(names, delimiter, places), True
                self._follows_row = False
                return True
        return False

    def _begin_without_header(self, line: str) -> None:
        places = [column - 1 for column in self._columns if isinstance(column, int)]
        delimiter = next((mark for mark in _DELIMITERS if mark in line and mark != "\t"), None)
        cells = _cells(line, delimiter)
        if len(cells) > max(places) and all(_is_value(cells[place]) for place in {0, *places}):
            self._table, self._is_open = _Table([""] * len(cells), delimiter, places), True

    def _read_row(self, line: str) -> Row | None:
        table, followed_row = self._table, self._follows_row
        self._follows_row = False
        if not (table and self._is_open):
            if _NUMBER_START.match(line.strip()):
                self._likely_header = self._likely_header or self._last_words
            else:
                self._last_words = line
            return None
        cells = _cells(line, table.delimiter, len(table.names))
        are_values = [_is_value(cell) for cell in cells]
        if not any(are_values):
            self._take_words(table, cells, followed_row)
            return None
        if len(cells) != len(table.names):
            is_numbers = all(map(_NUMBER_START.match, cells[:1] if table.delimiter else cells))
            is_first = bool(table.delimiter) and table.is_labelled is None
            self._follows_row = followed_row and is_numbers
            damage = f"a row has not {len(table.names)} cells, as if cut short: {line.strip():.100}"
            return OutputError(damage) if is_numbers and (followed_row or is_first) else None
        if table.is_labelled is None:
            has_wanted = all(are_values[place] or not cells[place] for place in table.places)
            if not (are_values[0] or has_wanted):
                return None
            table.is_labelled = not are_values[0]
        if not (table.is_labelled or are_values[0]):  # a total or a log line
            return None
        self._follows_row = self._has_rows = True
        return table.doubt or [cells[place] for place in table.places]

    def _take_words(self, table: _Table, cells: list[str], followed_row: bool) -> None:
        """Another table's header ends this one. Units under a header and log lines do not."""
        is_sentence = any(cell.endswith((":", ".", "!")) for cell in cells)
        if len(cells) != len(table.names) or table.is_labelled is None or is_sentence:
            return
        if followed_row and self._names and cells[0] != table.names[0]:
            words = " ".join(cells)
            table.doubt = OutputError(f"{words!r:.100} may be a message or another table's header")
        else:
            self._is_open = False


def _splittings(header: str) -> Iterator[tuple[str | None, list[str]]]:
    """The ways to read a header's names, the likeliest first, each with the rows' delimiter."""
    bare = re.sub(r'"[^"]*"|\([^()]*\)', "", header)
    for delimiter in _DELIMITERS:
        if delimiter in bare.strip():
            yield delimiter, _cells(header, delimiter)
    words = [word.strip('"') for word in _HEADER_WORD.findall(header)]
    yield None, words
    yield None, re.split(r"\s{2,}", header.strip())


def _cells(line: str, delimiter: str | None, count: int | None = None) -> list[str]:
    cells = []
    if delimiter:
        parts = csv.reader(
            [line[: csv.field_size_limit()]], delimiter=delimiter, skipinitialspace=True
        )
        cells = [cell.strip() for cell in next(parts, [])]
        while cells and not cells[-1] and len(cells) != count:
            cells.pop()
        if count is None or len(cells) == count:
            return cells
    # A header's commas or tabs say nothing certain about its rows.
    words = line.replace("(", " ").replace(")", " ").split()
    words = words if len(words) == count else _RUN_TOGETHER.sub(" ", " ".join(words)).split()
    is_spaced = len(words) == count and all(map(_is_value, words))
    return words if is_spaced or not delimiter else cells


def _find(column: Column, names: list[str]) -> int | None:
    if isinstance(column, int):
        return column - 1 if column <= len(names) else None
    bare = [_UNIT.sub("", name) for name in names]
    for spellings in (names, bare):
        if spellings.count(column) == 1 or column in names:
            return spellings.index(column)
    for spellings in (names, bare):
        lowered = [spelling.casefold() for spelling in spellings]
        if lowered.count(column.casefold()) == 1:
            return lowered.index(column.casefold())
    return None


def _is_float(cell: str) -> bool:
    try:
        float(cell)
    except ValueError:
        return False
    return True


def _is_value(cell: str) -> bool:
    """A number, or what stands in a number's place and must not be passed over."""
    cell = cell.replace("\N{MINUS SIGN}", "-").replace(",", ".")
    return read_number(cell) is not None or cell.startswith("**")
