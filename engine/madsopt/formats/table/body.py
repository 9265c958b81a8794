"""The rows of a table that hold its data, without the comments, units and sums among them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from madsopt.errors import ParameterError
from madsopt.formats.table.labels import TRUTH, Labels
from madsopt.formats.table.layout import Layout
from madsopt.formats.table.numbers import NO_VALUE, is_number
from madsopt.formats.table.rows import Row, read_rows, some_lines
from madsopt.formats.table.titles import folded

_UNIT_ROWS = 2  # Origin has one of units, and one of remarks
_BEGINS_AS_NUMBER = re.compile(r"(?!1/|10\^|\(1/|\(10\^)\W{0,2}\d")
_UNIT_LIKE_NUMBER = re.compile(r"1|[(\[]?1(?:000)* ?[^\d.,]+")
_SUMMARIES = re.compile(
    r"(?:(?:grand |sub)?total|sum|mean|average|avg|median|std|stdev|min|max|minimum|maximum"
    r"|summe|gesamt|mittelwert|somme|moyenne|итого|среднее):?",
    re.IGNORECASE,
)
_WORDS = re.compile(r"[^\s,;|#%]+")


class Body:
    """`labels` has the choices of the columns that hold categories."""

    def __init__(
        self,
        lines: Sequence[str],
        layout: Layout,
        labels: Mapping[int, Labels],
        most_rows: int | None = None,
    ) -> None:
        self._layout, self._labels, self._used = layout, labels, layout.used
        self._skipped: dict[str, list[int]] = {}
        self._doubted: dict[str, list[int]] = {}
        rows = self._without_remarks(read_rows(lines, layout.delimiter, layout.after))
        self.rows = list(islice(rows, None if most_rows is None else most_rows + 1))
        if most_rows is not None and len(self.rows) > most_rows:
            raise ParameterError(
                f"the file has over {most_rows} rows, which is the limit: import it in parts"
            )
        self._drop_summaries()
        self._check_widths()

    @property
    def warnings(self) -> list[str]:
        found = [*_messages(self._skipped), *self.doubts]
        return found if self.rows else [*found, "the file has a header but no rows"]

    @property
    def doubts(self) -> list[str]:
        """The warnings about rows that may have been misread."""
        return _messages(self._doubted)

    def _doubt(self, row: Row, what: str) -> None:
        self._doubted.setdefault(what, []).append(row.line)

    def _note(self, row: Row, what: str) -> None:
        self._skipped.setdefault(what, []).append(row.line)

    def _without_remarks(self, rows: Iterator[Row]) -> Iterator[Row]:
        titles = [title.strip() for title in self._layout.titles]
        last, unit_rows = len(titles) - 1, _UNIT_ROWS if titles else 0
        for row in rows:
            if row.is_comment and self._is_comment(row):
                self._check_comment(row)
            elif titles and row.cell(last).strip() == titles[last] and _stripped(row) == titles:
                continue  # files that were joined repeat their header
            elif unit_rows and self._has_units(row):
                unit_rows -= 1
                self._note(row, "skipped as units")
            else:
                unit_rows = 0
                yield row

    def _is_comment(self, row: Row) -> bool:
        """A first cell may also be the label `#4`, the error `#N/A`, or the row's name `#12`."""
        first = row.cells[0]
        if 0 in self._labels and self._labels[0].find(first) is not None:
            return False
        if first.strip() in "#%" or first[1] == " ":
            return True
        if 0 in self._used:
            return first[1].isdigit() or not NO_VALUE.fullmatch(first.strip())
        return len(row.cells) <= max(self._used)

    def _check_comment(self, row: Row) -> None:
        words = _WORDS.findall(" ".join(row.cells))
        titles = _WORDS.findall(" ".join(self._layout.titles))
        if words != titles and sorted(map(folded, words)) == sorted(map(folded, titles)):
            raise ParameterError("a second header has the columns in another order", line=row.line)
        if len(words) >= len(self._used) and sum(map(is_number, words)) * 2 > len(words):
            self._note(row, "skipped as a comment")

    def _has_units(self, row: Row) -> bool:
        cells = {column: row.cell(column).strip() for column in self._used}
        if any(
            cells[at] and labels.find(cells[at]) is not None for at, labels in self._labels.items()
        ):
            return False
        said = [cell for cell in cells.values() if not NO_VALUE.fullmatch(cell)]
        plain = [cell for cell in said if not _UNIT_LIKE_NUMBER.fullmatch(cell)]
        return 2 * len(plain) > len(said) and not any(
            is_number(cell) or _BEGINS_AS_NUMBER.match(cell) or cell.lower() in TRUTH
            for cell in plain
        )

    def _drop_summaries(self) -> None:
        """Rows at the end whose first cell says `Total`, where the others have a number or none."""
        end = len(self.rows)
        while end and _SUMMARIES.fullmatch(self.rows[end - 1].cells[0].strip()):
            end -= 1
        firsts = (row.cells[0].strip() for row in self.rows[:end])
        is_summary = 0 < end < len(self.rows) and 0 not in self._labels
        if is_summary and all(not cell or is_number(cell) for cell in firsts):
            for row in self.rows[end:]:
                self._note(row, "skipped as a summary of the others")
            del self.rows[end:]

    def _check_widths(self) -> None:
        width, delimiter = self._layout.width, self._layout.delimiter
        previous = self._layout.after
        for row in self.rows:
            if len(row.cells) > width and "".join(row.cells[width:]).strip():
                hint = " (is there a decimal comma?)" if delimiter == "," else ""
                reason = f"has {len(row.cells)} cells for {width} columns{hint}"
                raise ParameterError(reason, line=row.line)
            if delimiter == " " and len(row.cells) < width:
                self._doubt(row, f"fewer than {width} cells, so the last were taken as empty")
            if row.line > previous + 1 and any(map(self._holds_a_row, row.cells)):
                self._doubt(row, "a cell in quotes holds what looks like rows; is a quote stray?")
            previous = row.line

    def _holds_a_row(self, cell: str) -> bool:
        parts = (line.split(self._layout.delimiter) for line in cell.split("\n")[1:])
        return any(len(p) == self._layout.width and any(map(is_number, p)) for p in parts)


def _stripped(row: Row) -> list[str]:
    return [cell.strip() for cell in row.cells]


def _messages(notes: Mapping[str, Sequence[int]]) -> list[str]:
    return [f"{some_lines(lines)}: {what}" for what, lines in notes.items()]
