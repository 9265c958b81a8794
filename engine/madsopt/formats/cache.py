"""NOMAD's cache file: a point on each line, with its status and outputs."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from madsopt.errors import ParameterError
from madsopt.formats.text import split_lines
from madsopt.problem import KnownPoint, OutputType, Point
from madsopt.problem.parameters.numbers import excerpt, read_number, write_number

# A point, then for each function a status and outputs. NOMAD 4.0 has one function and no prefix.
# The surrogate's part, the last, is not used, so it may be cut short.
_LINE = re.compile(r"\(([^()]*)\)((?:\s*\w+\s*\([^()]*\))*)(?:\s*S[^)]*)?")
_RESULT = re.compile(r"(?<!\w)(?:BB_)?(EVAL_\w+)\s*\(([^()]*)\)")
_SIGNATURE = re.compile(r"^(?:CACHE_HITS|BB_OUTPUT_TYPE)\b|\)\s*(?:BB_)?EVAL_", re.M | re.I)
_FAILED = ("EVAL_FAILED", "EVAL_ERROR")
_NOT_EVALUATED = (
    "EVAL_NOT_STARTED",
    "EVAL_IN_PROGRESS",
    "EVAL_WAIT",
    "EVAL_USER_REJECTED",
    "EVAL_CONS_H_OVER",
    "EVAL_STATUS_UNDEFINED",
)


@dataclass
class PastPoints:
    """The points of a file: those with a result, and those still to be tried. Of a table,
    `columns` has the title or the position from 1 of the column that was read for each name."""

    known: list[KnownPoint] = field(default_factory=list)
    unevaluated: list[Point] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    columns: dict[str, str | int] = field(default_factory=dict)


def is_cache(text: str) -> bool:
    """Whether this is a cache file, and not a plain list of points."""
    return _SIGNATURE.search(text) is not None


def read_cache(text: str, dimension: int, types: Sequence[OutputType]) -> PastPoints:
    """Read a cache file of NOMAD 4.0 or later. A ParameterError names the line at fault."""
    contents = PastPoints()
    lines = split_lines(text)
    for number, line in enumerate(lines, start=1):
        words = line.partition("#")[0].upper().split()
        if not words or words[0] == "CACHE_HITS":
            continue
        content = " ".join(words)
        # A writer that was killed leaves half a line. That must not cost all the others.
        if number == len(lines) and content[0] == "(" and not _LINE.fullmatch(content):
            contents.warnings.append(f"line {number} is cut short and was left out")
            continue
        try:
            if words[0] == "BB_OUTPUT_TYPE":
                _check_types(words[1:], types)
            else:
                _read_point(content, dimension, types, contents)
        except ValueError as error:
            raise ParameterError(str(error), line=number) from None
    return contents


def cache_header(types: Iterable[OutputType], cache_hits: int = 0) -> str:
    """The first lines of a cache file."""
    return f"CACHE_HITS {cache_hits}\nBB_OUTPUT_TYPE {' '.join(types)}\n"


def cache_line(x: Iterable[float], outputs: Iterable[float] | None) -> str:
    """The line of one evaluation. No outputs means that it failed."""
    point = " ".join(map(write_number, x))
    result = "FAILED (" if outputs is None else f"OK ( {' '.join(map(write_number, outputs))}"
    # NOMAD 4.6 drops the last line of a file if that line has no surrogate part.
    return f"( {point} ) BB_EVAL_{result} ) SURROGATE_EVAL_NOT_STARTED ( )\n"


def _check_types(words: Sequence[str], types: Sequence[OutputType]) -> None:
    """A constraint may be treated another way than before, but the columns must be the same."""
    if [word == "OBJ" for word in words] != [kind is OutputType.OBJ for kind in types]:
        raise ValueError(
            f"its outputs are {excerpt(' '.join(words))}, "
            f"but the problem's are {excerpt(' '.join(types))}"
        )


def _read_point(
    line: str, dimension: int, types: Sequence[OutputType], contents: PastPoints
) -> None:
    match = _LINE.fullmatch(line)
    if not match:
        raise ValueError(f"expected ( point ) status ( outputs ), not {excerpt(line)}")
    x = tuple(read_number(word) for word in match[1].split())
    if len(x) != dimension:
        raise ValueError(f"the point has {len(x)} values for {dimension} variables")
    if not all(map(math.isfinite, x)):
        raise ValueError("the point is not finite")
    result = _RESULT.search(match[2])
    if result is None or result[1] in _NOT_EVALUATED:
        contents.unevaluated.append(x)
    elif result[1] in _FAILED:
        contents.known.append(KnownPoint(x, None))
    elif result[1] == "EVAL_OK":
        contents.known.append(KnownPoint(x, _read_outputs(result[2].split(), types)))
    else:
        raise ValueError(f"{excerpt(result[1])} is not a status")


def _read_outputs(words: Sequence[str], types: Sequence[OutputType]) -> tuple[float, ...]:
    if len(words) != len(types):
        raise ValueError(f"there are {len(words)} values for {len(types)} outputs")
    values = []
    for word, kind in zip(words, types, strict=True):
        try:
            values.append(math.nan if word == "-" else read_number(word))
        except ValueError:
            # NOMAD keeps the blackbox's own text, and an ignored output may be any word.
            if kind is not OutputType.EXTRA_O:
                raise
            values.append(math.nan)
    return tuple(values)
