"""Columns of numbers, read by what the whole table shows of its decimal mark."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from madsopt.errors import ParameterError
from madsopt.problem.parameters.numbers import excerpt, read_number, write_number

DECIMAL_MARKS = {"point": ".", "comma": ","}
NO_VALUE = re.compile(
    r"|--?|[.?\u2013\u2014]|n/?a|<na>|null|none|missing|fail(?:ed)?|error"
    r"|#[¡¿]?[\w/.]+[!?]?|err:\d+",  # Excel's errors in any language, and LibreOffice's
    re.IGNORECASE,
)

_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_WRAPPED = re.compile(r'(?:np\.\w+|tensor|array)\((.*)\)|="(.*)"|\'(.*)')
_SIMPLE = re.compile(r"[0-9eE+\-. \n]*")
_GROUPS = r"[+\-\u2212]?[1-9][0-9]{0,2}"
_EITHER = rf"{_GROUPS}[.,][0-9]{{3}}"
_AMBIGUOUS = re.compile(rf"^ *({_EITHER}) *$", re.MULTILINE)
_SEPARATED = re.compile(
    rf"{_GROUPS}(?P<mark>[ '\u2019\xa0\u202f\u2009.,])[0-9]{{3}}(?:(?P=mark)[0-9]{{3}})*"
    r"(?:(?!(?P=mark))[.,][0-9]+)?"
)
_ACCOUNTING = re.compile(r"\([0-9][0-9.,]*\)|[0-9][0-9.,]*-")
_WITH_UNIT = re.compile(r"[+-]?[0-9][0-9.,]*\s*[^\d\s.,:/-][^\s]*|[$€£¥]\s*[+-]?[0-9][0-9.,]*")


def _grouped_by(mark: str) -> str:
    return rf"{_GROUPS}(?:[{mark}][0-9]{{3}})+"


def _evidence(mark: str, other: str) -> re.Pattern[str]:
    """Cells that are a number only if `mark` is the decimal mark."""
    whole = r"[+\-\u2212]?[0-9 '\u2019\xa0\u202f\u2009]*"
    fraction = rf"[{mark}][0-9]+(?:[eEdD][+-]?[0-9]+)?"
    cell = rf"{whole}{fraction}|{_grouped_by(other)}(?:{fraction})?"
    return re.compile(rf"^ *+(?!{_EITHER} *$)(?:{cell}) *$", re.MULTILINE)


_SHOWS = {".": _evidence(".", ","), ",": _evidence(",", ".")}
_SHOWS_THOUSANDS_COMMA = re.compile(rf"{_GROUPS},[0-9]{{3}}[.,][0-9]")
_ROUND_THOUSANDS = re.compile(rf"^{_GROUPS}\.[0-9]{{2}}0$", re.MULTILINE)
_WHOLE = re.compile(r"^[+-]?[0-9]+$", re.MULTILINE)


@dataclass(frozen=True)
class Column:
    """The cells of one name, and their lines."""

    name: str
    cells: Sequence[str]
    lines: Sequence[int]
    is_present: bool = True

    def error(self, cell: str, reason: str) -> ParameterError:
        return ParameterError(reason, field=self.name, line=self.lines[self.cells.index(cell)])


def is_number(cell: str) -> bool:
    """Whether it is one under either decimal mark."""
    try:
        read_number(_ungrouped(_bare(cell)), decimal_comma=True)
    except ValueError:
        return False
    return True


class Numbers:
    """Only a cell such as `1.200` or `1,200` has two readings. Other cells show which is meant."""

    def __init__(
        self, columns: Sequence[Column], others: Iterable[str], delimiter: str, decimal: str | None
    ) -> None:
        if decimal is not None and decimal not in DECIMAL_MARKS:
            raise ParameterError(f"must be point or comma, not {excerpt(decimal)}", field="decimal")
        texts = ["\n".join(column.cells) for column in columns]
        self.warnings: list[str] = []
        self._delimiter, self._stated = delimiter, DECIMAL_MARKS.get(decimal or "")
        self._shown = {self._stated} if self._stated else set().union(*map(_marks_shown, texts))
        self._is_sure = bool(self._shown)
        if not self._shown and delimiter in ";\t" and any(map(_AMBIGUOUS.search, texts)):
            shown = _marks_shown("\n".join(others))
            self._shown = shown if len(shown) == 1 else set()
        if not self._shown and delimiter == ";" and not any("." in text for text in texts):
            self._shown = {","}
        self._commas_group = self._shown == {"."} and bool(
            self._stated or any("," in t and _SHOWS_THOUSANDS_COMMA.search(t) for t in texts)
        )

    def read(self, column: Column, missing: float = math.nan) -> list[float]:
        """`missing` stands for a cell that says it has no value."""
        text = "\n".join(column.cells)
        self._warn_of_doubt(column, text)
        cells: Iterable[str] = column.cells
        if self._shown == {","} and "." not in text:
            text, cells = text.replace(",", "."), (cell.replace(",", ".") for cell in cells)
        elif "," in self._shown:
            return self._read_each(column, missing)
        try:
            if _SIMPLE.fullmatch(text):
                return [float(cell) + 0.0 for cell in cells]
        except ValueError:
            pass
        return self._read_each(column, missing)

    def _read_each(self, column: Column, missing: float) -> list[float]:
        values = {}
        for cell in dict.fromkeys(column.cells):
            word = _bare(cell)
            try:
                values[cell] = missing if NO_VALUE.fullmatch(word) else self._number(word)
            except ValueError as error:
                raise column.error(cell, f"{error}{_remedy(word)}") from None
        return [values[cell] for cell in column.cells]

    def _number(self, word: str) -> float:
        if not _AMBIGUOUS.fullmatch(word):
            return read_number(_ungrouped(word), decimal_comma=True)
        if "," in word:
            word = word.replace(",", "") if self._commas_group else word
            return read_number(word, decimal_comma=self._shown == {","})
        if len(self._shown) > 1:
            raise ValueError(
                f"other cells have a decimal comma, so {word} may hold a thousands separator"
            )
        return read_number(word.replace(".", "") if "," in self._shown else word)

    def _warn_of_doubt(self, column: Column, text: str) -> None:
        if self._is_sure or self.warnings or not (found := _AMBIGUOUS.search(text)):
            return
        # A program that writes 1.200 for 1.2 would also write 950.000, and not 950.
        is_uneven = _ROUND_THOUSANDS.search(text) and _WHOLE.search(text)
        word = found[1]
        if (self._delimiter in ";\t" or is_uneven) and ("." in word or self._shown == {","}):
            value, whole = self._number(word), read_number(re.sub("[.,]", "", word))
            other = whole / 1000 if value == whole else whole
            mark = "point" if self._shown == {","} else "comma"
            reason = (
                f"{word} was read as {write_number(value)}, as were cells like it. If it means "
                f"{write_number(other)}, give the option decimal as {mark}"
            )
            cell = next(cell for cell in column.cells if word in cell)
            self.warnings.append(str(column.error(cell, reason)))


def _marks_shown(text: str) -> set[str]:
    shown = {"."} if _SHOWS["."].search(text) else set()
    may_show_comma = "," in text or re.search(r"\.[0-9]{3}\.", text)
    return shown | {","} if may_show_comma and _SHOWS[","].search(text) else shown


def _bare(cell: str) -> str:
    word = cell.strip().rstrip("\0")
    word = word if word.isascii() else word.translate(_FULL_WIDTH)
    wrapped = _WRAPPED.fullmatch(word)
    return wrapped[wrapped.lastindex or 0] if wrapped else word


def _ungrouped(word: str) -> str:
    match = _SEPARATED.fullmatch(word)
    return word.replace(match["mark"], "") if match else word


def _remedy(word: str) -> str:
    if _ACCOUNTING.fullmatch(word):
        return ": if it is negative, write its minus sign first"
    if _AMBIGUOUS.fullmatch(word):
        return "; or give the option decimal as point or comma"
    if word.endswith("%"):
        return ": write a percentage as the number that the run uses, with no %"
    if word.startswith("##"):
        return ": the spreadsheet's column was too narrow to show it"
    return ": a unit belongs in the header" if _WITH_UNIT.fullmatch(word) else ""
