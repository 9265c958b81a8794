"""Line a header up with the rows below it."""

import re
from collections.abc import Sequence
from itertools import pairwise

from madsopt.formats.table.numbers import is_number
from madsopt.formats.table.rows import COMMENT_MARKS, DELIMITERS, Row, head

_OPENING, _CLOSING = ("(", "[", "{"), (")", "]", "}")
# What pandas, R, MATLAB, Excel and polars call a column that has no name.
_UNNAMED = re.compile(r"(?:V|X|Var|Column[ _]?|col_?)?([0-9]{1,6})", re.IGNORECASE)
_INTRODUCTION = re.compile(r"\A\W*(?:columns?|fields|variables|header|format) *: *", re.IGNORECASE)


def is_data(row: Row) -> bool:
    return not row.is_comment and any(map(is_number, row.cells))


def whole_titles(words: Sequence[str]) -> list[str]:
    """Where spaces separate the columns, a unit in brackets belongs to the word before it."""
    titles: list[str] = []
    is_open = False
    for word in words:
        if titles and (is_open or word.startswith(_OPENING) or word == "/"):
            titles[-1] += f" {word}"
            is_open = not word.endswith(_CLOSING) and not titles[-1].endswith(f"/ {word}")
        else:
            titles.append(word)
    return titles


def aligned(lines: Sequence[str], delimiter: str, header: Row) -> tuple[str, list[str], list[str]]:
    """The delimiter of the rows, a title for each of their cells, and warnings."""
    titles, rows = header.cells, _data(lines, delimiter, header)
    if rows and len(titles) > 1 and _width(rows) == 1:
        # numpy.savetxt writes the header as it is given, whatever its delimiter.
        delimiter = max(DELIMITERS, key=lambda mark: _width(_data(lines, mark, header)))
    elif delimiter == "\t" and _are_tabs_padding(titles, rows):
        delimiter, titles = " ", [title for title in titles if title]
    rows = _data(lines, delimiter, header)
    if header.is_comment and (not rows or _width(rows) < len(titles)):
        titles = _without_introduction(titles)
    elif header.is_comment:
        titles = [_INTRODUCTION.sub("", titles[0]), *titles[1:]]
    if _have_row_names(lines, delimiter, titles, rows):
        warning = "the first cell of each row has no title, and was taken for the row's name"
        return delimiter, ["", *titles], [warning]
    return delimiter, titles, []


def with_titles_above(titles: Sequence[str], above: Row | None) -> list[str]:
    """Of a header in two rows, the upper one titles the columns that the lower one leaves blank."""
    if above is None or len(above.cells) != len(titles) or is_data(above):
        return list(titles)
    return [own if own.strip() else upper for own, upper in zip(titles, above.cells, strict=True)]


def numbered_columns(cells: Sequence[str]) -> range | None:
    """The columns, if these titles only count them, perhaps after a column of row names."""
    first = int(not cells[0].strip())
    matches = [_UNNAMED.fullmatch(cell.strip()) for cell in cells[first:]]
    numbers = [int(match[1]) for match in matches if match]
    start = 0 if cells[-1].strip().isdecimal() else 1
    is_count = len(matches) > 1 and numbers == list(range(start, start + len(matches)))
    return range(first, len(cells)) if is_count else None


def count_rows(rows: Sequence[Row]) -> bool:
    """Whether the first cells are whole numbers that go up by one."""
    firsts = [row.cells[0].strip() for row in rows]
    return all(cell.isdecimal() and len(cell) < 10 for cell in firsts) and all(
        int(after) == int(before) + 1 for before, after in pairwise(firsts)
    )


def _data(lines: Sequence[str], delimiter: str, header: Row) -> list[Row]:
    return [row for row in head(lines, delimiter, header.line) if not row.is_comment]


def _width(rows: Sequence[Row]) -> int:
    return max((len(row.cells) for row in rows), default=0)


def _are_tabs_padding(titles: Sequence[str], rows: Sequence[Row]) -> bool:
    filled = {sum(map(bool, cells)) for cells in (titles, *(row.cells for row in rows))}
    return (
        "" in titles[1:-1] and len(filled) == 1 and any(len(r.cells) != len(titles) for r in rows)
    )


def _without_introduction(titles: list[str]) -> list[str]:
    """Without the comment's mark, and words such as `columns:`."""
    colons = [index for index, title in enumerate(titles[:-1]) if title.endswith(":")]
    if colons:
        return titles[colons[-1] + 1 :]
    return titles if titles[0].strip(" " + "".join(COMMENT_MARKS)) else titles[1:]


def _have_row_names(
    lines: Sequence[str], delimiter: str, titles: Sequence[str], rows: Sequence[Row]
) -> bool:
    """R and pandas print a name before each row, and no title above the names."""
    if not rows or any(len(row.cells) != len(titles) + 1 or not row.cells[-1] for row in rows):
        return False
    if all(
        lines[row.line - 1].startswith('"') and '"' not in lines[row.line - 1][-1] for row in rows
    ):
        return len({row.cells[0] for row in rows}) == len(rows)
    # After a comma, the extra cell is as likely the rest of a number.
    return delimiter != "," and count_rows(rows) and (len(rows) > 1 or rows[0].cells[0] == "0")
