"""Files of bare numbers, which X0 names and, as in NOMAD 3, the bounds and FIXED_VARIABLE."""

import re
from collections.abc import Sequence

from madsopt.errors import ParameterError
from madsopt.formats.reading.draft import Draft, ReadFile
from madsopt.formats.text import decode_text, split_lines
from madsopt.problem.parameters.lists import defined_number
from madsopt.problem.parameters.numbers import excerpt, write_number
from madsopt.problem.parameters.statement import Place, Quoted, Statement

Values = list[float | None]

_KEYWORDS = ("lower_bound", "upper_bound", "fixed_variable")
_NOT_A_NAME = re.compile(
    r"[-+*.,0-9eEdD\u2212\u2013]*|[(\[].*|[-+\u2212]?(?:inf(?:inity)?|nan|∞)", re.I
)


def apply_vector_files(draft: Draft, read_file: ReadFile | None) -> None:
    """Put the vector that a file holds in the place of its name."""
    vectors: dict[str, tuple[str, ...]] = {}
    for keyword in _KEYWORDS:
        statements = draft.keywords.get(keyword, [])
        for index, statement in enumerate(statements):
            if len(statement.words) == 1 and not _NOT_A_NAME.fullmatch(name := statement.word()):
                if name not in vectors:
                    vectors[name] = _vector(draft, statement, read_file)
                statements[index] = Statement(vectors[name], statement.place)


def file_values(name: str, text: str, dimension: int, place: Place) -> tuple[Values, list[str]]:
    """The values of whole vectors, and warnings. A comma is a decimal mark if it can be one."""
    lines = [line.partition("#")[0] for line in split_lines(text)]
    listed = _comma_separated(lines, dimension)
    try:
        rows = _rows(lines)
    except ParameterError as error:
        if listed:
            return listed, []
        raise place.error(f"{name}, {error}") from None
    values = [value for row in rows for value in row]
    doubt = None
    if not values or len(values) % dimension:
        if not listed:
            raise place.error(
                f"{name} holds {len(values)} values, and each point needs {dimension}"
            )
        values, doubt = listed, "its commas were read as separators, and not as decimal marks"
    elif listed and listed != values:
        doubt = (
            f"its commas were read as decimal marks, which gives {_shown(values, dimension)}. "
            f"If they separate the values, as in {_shown(listed, dimension)}, write spaces"
        )
    elif len(values) > dimension and (odd := _odd_length(rows, dimension)):
        doubt = f"a line has {odd} values and a point {dimension}, so points run across lines"
    return values, [place.warning(f"{name}: {doubt}")] if doubt else []


def _vector(draft: Draft, statement: Statement, read_file: ReadFile | None) -> tuple[str, ...]:
    name, place = statement.word(), statement.place
    if (data := read_file(str(name)) if read_file else None) is None:
        try:
            defined_number(statement, name)
        except ParameterError as error:
            number = "" if isinstance(name, Quoted) else f"{error.reason}, and "
            absent = f"the file {excerpt(str(name))} was not found or not sent along"
            raise place.error(number + absent) from None
        return statement.words
    dimension = len(draft.variables)
    values, warnings = file_values(name, decode_text(data), dimension, place)
    if len(values) != dimension:
        raise place.error(f"{name} holds {len(values)} values for {dimension} variables")
    draft.warnings += warnings
    return ("(", *map(_word, values), ")")


def _rows(lines: Sequence[str]) -> list[Values]:
    statements = (Statement(tuple(line.split()), Place(line=n)) for n, line in enumerate(lines, 1))
    return [[defined_number(each, word) for word in each.bare_items()] for each in statements]


def _comma_separated(lines: Sequence[str], dimension: int) -> Values | None:
    """The values, if commas make a whole vector of every line."""
    if dimension < 2 or any(line.count(",") != dimension - 1 for line in lines if line.strip()):
        return None
    try:
        rows = [row for row in _rows([line.replace(",", " ") for line in lines]) if row]
    except ParameterError:
        return None
    return [v for row in rows for v in row] if all(len(r) == dimension for r in rows) else None


def _odd_length(rows: Sequence[Values], dimension: int) -> int:
    """A history file has outputs after each point, which would pass for coordinates."""
    return next((len(row) for row in rows if len(row) > dimension and len(row) % dimension), 0)


def _word(value: float | None) -> str:
    return "-" if value is None else write_number(value)


def _shown(values: Values, dimension: int) -> str:
    points = [
        f"({', '.join(map(_word, values[first : first + dimension][:6]))})"
        for first in range(0, len(values), dimension)[:2]
    ]
    return " and ".join(points) + " and so on" * (len(values) > 2 * dimension)
