"""From a table's bytes to rows of cells."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from madsopt.errors import ParameterError
from madsopt.formats.text import decode_text, split_lines

# Where two read a file equally well, the first wins. A comma may also be a decimal mark.
DELIMITERS = (";", "\t", ",", "|", " ")
COMMENT_MARKS = ("#", "%")

_HEAD_ROWS = 100
_HEAD_CHARACTERS = 1_000_000
_BINARY_FORMATS = {
    b"PK\x03\x04": "a workbook (.xlsx, .ods) or a zip archive",
    b"\xd0\xcf\x11\xe0": "an Excel workbook (.xls)",
    b"\x1f\x8b": "compressed with gzip",
    b"\x93NUMPY": "a NumPy array (.npy)",
    b"\x89HDF": "an HDF5 file",
    b"MATLAB 5.0 MAT-file": "a MATLAB file (.mat)",
    b"MATLAB 7.3 MAT-file": "a MATLAB file (.mat)",
    b"PAR1\x15": "a Parquet file",
    b"SQLite format 3\0": "a SQLite database",
}
_RULE = re.compile(r"(?=.*[-=]{3})[-=+:| ]*+")  # as is drawn under a header
_NOTE = re.compile(r"sep=.?|```\w*")  # Excel's note of the delimiter, or a code fence
_END = "\0end"


class Row(NamedTuple):
    """Cells keep the spaces after them, and those within quotes, which a label may have."""

    line: int
    cells: list[str]

    @property
    def is_comment(self) -> bool:
        return self.cells[0].startswith(COMMENT_MARKS)

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


def table_lines(data: bytes | str, words: Iterable[str]) -> list[str]:
    """`words` are expected in the table, and tell its code page."""
    if isinstance(data, str):
        return split_lines(data)
    for signature, kind in _BINARY_FORMATS.items():
        if data.startswith(signature):
            raise ParameterError(f"the file is {kind}, and not text: save the table as CSV")
    return decode_text(data, words).split("\n")


def read_rows(lines: Sequence[str], delimiter: str, after: int = 0) -> Iterator[Row]:
    """The rows that hold something, below the line `after`."""
    rest: Iterable[str] = islice(lines, after, None)
    if delimiter == " ":
        rest = (line.replace("\t", " ").rstrip() for line in rest)
    ended = chain((f"{line}\n" for line in rest), [_END])
    reader = csv.reader(ended, delimiter=delimiter, skipinitialspace=True)
    line = after
    try:
        for cells in reader:
            if cells and cells[-1].endswith(_END):
                if cells != [_END]:
                    raise ParameterError("a quote is never closed", line=line + 1)
                return
            line = after + reader.line_num
            text = "".join(cells).strip()
            is_note = text == cells[0].strip() and _NOTE.fullmatch(text) if text else True
            if not is_note and not (text[-1] in "-=+:|" and _RULE.fullmatch(text)):
                yield Row(line, cells)
    except csv.Error as error:
        raise ParameterError(f"not valid CSV: {error}", line=line + 1) from None


def head(lines: Sequence[str], delimiter: str, after: int = 0) -> list[Row]:
    """The first rows, as far as this delimiter makes rows of them."""
    rows, size = [], 0
    try:
        for row in islice(read_rows(lines, delimiter, after), _HEAD_ROWS):
            rows.append(row)
            size += len(lines[row.line - 1])
            if size > _HEAD_CHARACTERS and len(rows) > 3:
                break
    except ParameterError:
        return rows
    return rows


def some_lines(lines: Sequence[int]) -> str:
    """For a message: `line 4`, or `lines 4, 7, 9 and 12 more`."""
    more = f" and {len(lines) - 5} more" if len(lines) > 5 else ""
    return f"line{'s' * (len(lines) > 1)} {', '.join(map(str, lines[:5]))}{more}"
