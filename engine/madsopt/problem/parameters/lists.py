"""How parameters with several values are written."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.statement import Place, Quoted, Statement
from madsopt.problem.parameters.syntax import (
    Choice,
    Count,
    Json,
    Syntax,
    Words,
    json_word,
    json_words,
    plain,
)

PerVariable = tuple[float | None, ...]


def assignments(statement: Statement, dimension: int) -> list[tuple[int, str]]:
    """The word that a line gives each variable: `( v0 v1 ... )`, `i v`, `i-j v`, `* v` or `v`."""
    items = statement.items()
    if "(" in items or ")" in items:
        return list(enumerate(vector(statement, items, dimension)))
    if len(items) == 1:
        return [(index, items[0]) for index in range(dimension)]
    if len(items) == 2:
        try:
            return [(index, items[1]) for index in statement.indices(items[0], dimension)]
        except ValueError as error:
            reason = getattr(error, "reason", "")
            raise statement.place.error(f"{reason} (a vector needs parentheses)") from None
    if len(items) == dimension:
        return list(enumerate(items))
    raise statement.place.error(
        f"expected ( {dimension} values ), or an index i, a range i-j or * and then one value"
    )


def vector(statement: Statement, items: Sequence[str], dimension: int) -> Sequence[str]:
    """The words between a pair of parentheses, one for each variable."""
    inner = items[1:-1]
    if items[0] != "(" or items[-1] != ")" or "(" in inner or ")" in inner:
        raise statement.place.error("a vector is written ( v0 v1 ... ), on one line")
    if len(inner) == 1 and inner[0].count(",") == dimension - 1:
        return inner[0].split(",")
    if len(inner) != dimension:
        raise statement.place.error(f"has {len(inner)} values for {dimension} variables")
    return inner


def defined_number(statement: Statement, word: str) -> float | None:
    """A coordinate. NOMAD takes `-` and both infinities as undefined."""
    value = math.inf if word in ("-", "\N{EN DASH}") else statement.number(word)
    return value if math.isfinite(value) else None


def vector_lines(value: Json, place: Place) -> list[Words]:
    """A list as one vector, and a list of lists or of NOMAD phrases as a line for each."""
    value = plain(value)
    if not isinstance(value, list):
        return [json_words(value, place)]
    rows = [plain(row) for row in value]
    if rows and all(
        isinstance(row, list) or (isinstance(row, str) and len(row.split()) > 1) for row in rows
    ):
        return [_vector_line(row, place) for row in rows]
    return [_vector_line(rows, place)]


def _vector_line(row: Json, place: Place) -> Words:
    if isinstance(row, str):
        return json_words(row, place)
    return ("(", *(json_word(item, place) for item in row), ")")


def array_of(items: dict[str, Json]) -> dict[str, Json]:
    return {"type": "array", "items": items}


class Sizes(Syntax):
    """A positive length for each variable. `r0.1` is a tenth of the variable's range."""

    label = "size for each variable"
    repeats = True

    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> PerVariable | None:
        sizes: list[float | None] = [None] * len(ranges)
        for statement in statements:
            for index, word in assignments(statement, len(ranges)):
                sizes[index] = self._size(statement, word, index, ranges[index])
        return tuple(sizes) if any(sizes) else None

    @staticmethod
    def _size(statement: Statement, word: str, index: int, extent: float) -> float | None:
        relative = word[:1] in ("r", "R")
        size = defined_number(statement, word[1:] if relative else word)
        if size is not None and size < 0:
            raise statement.place.error(f"a size must be above 0, not {excerpt(word)}")
        if size and relative:
            size *= extent
            if not math.isfinite(size):
                raise statement.place.error(f"{word} needs both bounds of variable {index}")
        return size or None

    def schema(self) -> dict[str, Json]:
        size = {"type": "number", "minimum": 0}
        return {"anyOf": [size, array_of({"anyOf": [size, {"type": "null"}]})]}

    def from_json(self, value: Json, place: Place) -> list[Words]:
        return vector_lines(value, place)

    def to_json(self, value: PerVariable | None) -> Json:
        return "-" if value is None else list(value)


@dataclass(frozen=True)
class Choices(Syntax):
    """Members of an enumeration, one on each line."""

    choice: Choice
    repeats = True

    @property
    def label(self) -> str:
        return "one or more of " + ", ".join(self.choice.members)

    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> tuple[Any, ...]:
        return tuple(dict.fromkeys(self.choice.read([line], ranges) for line in statements))

    def schema(self) -> dict[str, Json]:
        return array_of(self.choice.schema()) | {"minItems": 1}

    def from_json(self, value: Json, place: Place) -> list[Words]:
        value = plain(value)
        if value == []:
            raise place.error(f"needs {self.label}")
        return [json_words(item, place) for item in (value if isinstance(value, list) else [value])]

    def to_json(self, value: Sequence[Any]) -> Json:
        return [str(member) for member in value]


@dataclass(frozen=True)
class Phrase(Syntax):
    """Several words on one line, kept as they were written."""

    noun: str

    @property
    def label(self) -> str:
        return self.noun

    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> tuple[Any, ...]:
        return tuple(str(word) for word in statements[-1].words if word)

    def schema(self) -> dict[str, Json]:
        return array_of({"type": "string"})

    def from_json(self, value: Json, place: Place) -> list[Words]:
        value = plain(value)
        if not isinstance(value, list):
            return [json_words(value, place)]
        return [tuple(json_word(item, place) for item in value) or (Quoted(""),)]

    def to_json(self, value: Sequence[Any]) -> Json:
        return list(value)


class Commands(Phrase):
    """One command, or one for each output. Each keeps its arguments and its `$` marks."""

    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> Words:
        words = statements[-1].words
        # `$python bb.py` without its quotes is still one command, not two programs.
        marked = [word.startswith("$") for word in words]
        if marked[0] and not all(marked) and not any(isinstance(word, Quoted) for word in words):
            return (" ".join(words),)
        return tuple(word.strip() for word in words if word.strip())

    def from_json(self, value: Json, place: Place) -> list[Words]:
        value = plain(value)
        commands = value if isinstance(value, list) else [value]
        return [tuple(Quoted(json_word(command, place)) for command in commands or [""])]


class CountPair(Phrase):
    """Two whole numbers."""

    _COUNT = Count(maximum=1_000_000)

    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> tuple[int, ...]:
        items = statements[-1].bare_items()
        if len(items) != 2:
            raise statements[-1].place.error(f"takes {self.noun}")
        return tuple(self._COUNT.whole(statements[-1], item) for item in items)

    def schema(self) -> dict[str, Json]:
        return array_of(self._COUNT.schema()) | {"minItems": 2, "maxItems": 2}


class Groups(Syntax):
    """Sets of variables that do not overlap, one on each line."""

    label = "indices of variables, a line for each group"
    repeats = True

    def read(
        self, statements: Sequence[Statement], ranges: Sequence[float]
    ) -> tuple[tuple[int, ...], ...]:
        groups = []
        taken: set[int] = set()
        for statement in statements:
            group = []
            for item in statement.bare_items():
                for index in statement.indices(item, len(ranges)):
                    if index in taken:
                        raise statement.place.error(f"variable {index} is in a group already")
                    taken.add(index)
                    group.append(index)
            groups.append(tuple(sorted(group)))
        return tuple(group for group in groups if group)

    def schema(self) -> dict[str, Json]:
        return array_of(array_of({"type": "integer", "minimum": 0}))

    def from_json(self, value: Json, place: Place) -> list[Words]:
        value = plain(value)
        if isinstance(value, list) and value and all(isinstance(row, str) for row in value):
            return [json_words(row, place) for row in value]
        return vector_lines(value, place)

    def to_json(self, value: Sequence[Sequence[int]]) -> Json:
        return [list(group) for group in value]

    def to_lines(self, value: Sequence[Sequence[int]]) -> list[Words]:
        return [tuple(str(index) for index in group) for group in value]


SIZES = Sizes()
