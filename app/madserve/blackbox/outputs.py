"""Reading what a simulator printed.

A line with words on it is a log line, and none of it is read. The lines that hold only numbers
must be exactly the result: where that leaves a doubt, the reading is refused.
"""

import codecs
import math
import re
from collections.abc import Collection
from dataclasses import dataclass

_EXCERPT_LENGTH = 300

# Fortran writes exponents with D or Q, and drops the letter when they have three digits.
_DECIMAL = re.compile(
    r"([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[edq]([+-]?\d+))?|([+-]?\d*\.\d+)([+-]\d{3})",
    re.IGNORECASE | re.ASCII,
)
# The spellings with # and with brackets come from Microsoft's C libraries.
_INFINITY = re.compile(r"[+-]?(?:inf|infinity|1\.#inf0*)", re.IGNORECASE | re.ASCII)
_NAN = re.compile(r"[+-]?(?:nan[qs]?(?:\(\w*\))?|1\.#(?:ind|[qs]nan)0*)", re.IGNORECASE | re.ASCII)


class OutputError(ValueError):
    """Text that does not hold the expected outputs. The message shows what came."""


@dataclass(frozen=True)
class Outcome:
    """The outputs of one point or, when they are None, why its simulation failed.

    `note` is set when log lines were passed over, so that the user can be told.
    """

    outputs: tuple[float, ...] | None
    error: str | None = None
    note: str | None = None


def decode(data: bytes) -> str:
    """Text from whatever a program wrote. It can be stored anywhere: it holds no NUL."""
    utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return data.decode("utf-16" if utf16 else "utf-8-sig", "replace").replace("\0", "\ufffd")


def read_outputs(text: str, count: int, *, extras: Collection[int] = ()) -> tuple[float, ...]:
    """The `count` outputs of one point. At the positions in `extras`, a word is read as NaN."""
    (outcome,) = read_block(text, count, 1, extras=extras)
    if outcome.outputs is None:
        raise OutputError(outcome.error)
    return outcome.outputs


def read_block(
    text: str, count: int, points: int, *, extras: Collection[int] = ()
) -> list[Outcome]:
    """An outcome for each point of a block. An unreadable line fails its own point alone."""
    every_line = text.removeprefix("\ufeff").splitlines()
    lines = [line for line in every_line if line.strip()]
    rows = [_read_line(line, count, extras) for line in lines]
    numeric = [row for row in rows if row is not None]
    logs = [line for line, row in zip(lines, rows, strict=True) if row is None]

    if len(numeric) == points and all(len(row) == count for row in numeric):
        note = f"lines that are not outputs are ignored: {_excerpt(logs)}" if logs else None
        return [Outcome(row, note=note) for row in numeric]
    if not logs and sum(map(len, numeric)) == count * points and (points == 1 or _even(numeric)):
        values = [value for row in numeric for value in row]
        return [Outcome(tuple(values[i * count : (i + 1) * count])) for i in range(points)]
    if points == 1:
        return [Outcome(None, _explain(lines, numeric, count))]
    for candidates in (lines, every_line):  # a blank line may stand for a failed point
        if len(candidates) == points:
            return [read_block(line, count, 1, extras=extras)[0] for line in candidates]
    error = (
        f"expected {points} lines of {_outputs(count)}, one for each point of the block, "
        f"got {len(lines)}: {_excerpt(lines)}"
    )
    return [Outcome(None, error)] * points


def to_number(word: str) -> float:
    """One number, in any spelling that programs print. Raises OutputError with the likely cause."""
    word = word.strip().replace("\N{MINUS SIGN}", "-")
    if (value := read_number(word)) is not None:
        return value
    cause = ""
    if "**" in word:
        cause = ": Fortran prints stars for a number that is too wide for its format"
    elif re.fullmatch(r"[+-]?[0-9.]+,[0-9][0-9.,e+-]*", word, re.IGNORECASE):
        cause = ": use a decimal point and no commas, as most programs do with LC_ALL=C"
    raise OutputError(f"{word[:60]!r} is not a number{cause}")


def read_number(word: str) -> float | None:
    if match := _DECIMAL.fullmatch(word):
        return float(f"{match[1] or match[3]}e{match[2] or match[4] or 0}")
    if _INFINITY.fullmatch(word):
        return -math.inf if word.startswith("-") else math.inf
    return math.nan if _NAN.fullmatch(word) else None


def _read_line(line: str, count: int, extras: Collection[int]) -> tuple[float, ...] | None:
    words = line.split()
    values = []
    for position, word in enumerate(words):
        value = read_number(word)
        if value is None and not (len(words) == count and position in extras):
            return None
        values.append(math.nan if value is None else value)
    return tuple(values)


def _even(rows: list[tuple[float, ...]]) -> bool:
    return len({len(row) for row in rows}) == 1


def _explain(lines: list[str], numeric: list[tuple[float, ...]], count: int) -> str:
    expected = f"expected {_outputs(count)}"
    if not lines:
        return f"{expected}, got nothing"
    found = sum(map(len, numeric))
    if found == count:
        return f"{expected} on one line, got numbers scattered among log lines: {_excerpt(lines)}"
    if found:
        return f"{expected}, got {found}: {_excerpt(lines)}"
    word = next(word for word in lines[-1].split() if read_number(word) is None)
    cause = f"{word[:40]!r} is not a number"
    if all(read_number(part) is not None for part in word.split(",") if part) and "," in word:
        cause += ": use a decimal point, not a decimal comma, and spaces between outputs"
    return f"{expected}, got no line of numbers ({cause}): {_excerpt(lines)}"


def _outputs(count: int) -> str:
    return "1 output" if count == 1 else f"{count} outputs"


def _excerpt(lines: list[str]) -> str:
    text = "\n".join(line.strip() for line in lines)
    if len(text) > _EXCERPT_LENGTH:
        half = _EXCERPT_LENGTH // 2
        text = f"{text[:half]} ... {text[-half:]}"
    return repr(text)
