"""How a single value is written, in NOMAD text and in JSON.

JSON is first turned into the words of NOMAD text, so that one reader checks both.
"""

import math
import numbers
import re
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from madsopt.problem.parameters.numbers import excerpt, write_number
from madsopt.problem.parameters.statement import Place, Quoted, Statement, split_words, suggestion

Json = Any
Words = tuple[str, ...]

_LARGEST_COUNT = 2**63 - 1
_UNDEFINED = ("-", "none")
_TRUTH = dict.fromkeys(("yes", "y", "true", "t", "on", "1"), True) | dict.fromkeys(
    ("no", "n", "false", "f", "off", "0"), False
)


class Syntax(ABC):
    """A type of parameter."""

    # Whether several lines add up to one value.
    repeats = False

    @property
    @abstractmethod
    def label(self) -> str:
        """The type, for people."""

    @abstractmethod
    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> Any:
        """The typed value. `ranges` holds upper minus lower bound for each variable."""

    @abstractmethod
    def schema(self) -> dict[str, Json]:
        """The JSON Schema of what `to_json` gives."""

    def from_json(self, value: Json, place: Place) -> list[Words]:
        """The lines of NOMAD text that say the same."""
        return [json_words(value, place)]

    def to_json(self, value: Any) -> Json:
        return value

    def to_lines(self, value: Any) -> list[Words]:
        return self.from_json(self.to_json(value), Place())


def json_word(value: Json, place: Place) -> str:
    """A JSON scalar as one word of NOMAD text."""
    value = plain(value)
    if value is None:
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return str(value)
    if isinstance(value, numbers.Integral):
        if abs(int(value)) >= 10**308:
            raise place.error("the number is too large")
        return str(value)
    if isinstance(value, numbers.Real):
        return write_number(float(value))
    raise place.error(f"expected a single value, not {excerpt(value)}")


def json_words(value: Json, place: Place) -> Words:
    """A JSON scalar, or a string in NOMAD's syntax, as words."""
    return split_words(value, place) if isinstance(value, str) else (json_word(value, place),)


def plain(value: Any) -> Any:
    """A tuple or a numpy value as JSON would hold it."""
    if isinstance(value, tuple):
        return list(value)
    return value.tolist() if hasattr(value, "tolist") else value


class Flag(Syntax):
    label = "yes or no"

    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> bool:
        word = statements[-1].word()
        if word.lower() not in _TRUTH:
            raise statements[-1].place.error(f"must be yes or no, not {excerpt(word)}")
        return _TRUTH[word.lower()]

    def schema(self) -> dict[str, Json]:
        return {"type": "boolean"}


@dataclass(frozen=True)
class Count(Syntax):
    """A whole number. If it may be `unlimited`, INF gives None."""

    minimum: int = 0
    maximum: int = _LARGEST_COUNT
    unlimited: bool = False

    @property
    def label(self) -> str:
        top = f" to {self.maximum}" if self.maximum < _LARGEST_COUNT else ""
        return f"integer from {self.minimum}{top}" + (", or INF" if self.unlimited else "")

    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> int | None:
        statement = statements[-1]
        word = statement.word()
        if self.unlimited and (_no_limit(statement) or statement.number(word) > _LARGEST_COUNT):
            return None
        return self.whole(statement, word)

    def whole(self, statement: Statement, word: str) -> int:
        if re.fullmatch(r"[1-9][0-9]{0,2}\.000", word):
            raise statement.place.error(
                f"{word} may hold a thousands separator: write {word[:-4]} or {word[:-4]}000"
            )
        value = int(word) if re.fullmatch(r"[+-]?[0-9]{1,30}", word) else statement.number(word)
        if not (self.minimum <= value <= self.maximum and value == int(value)):
            raise statement.place.error(f"must be an {self.label}, not {excerpt(word)}")
        return int(value)

    def schema(self) -> dict[str, Json]:
        top = {"maximum": self.maximum} if self.maximum < _LARGEST_COUNT else {}
        return {"type": "integer", "minimum": self.minimum, **top}

    def to_json(self, value: int | None) -> Json:
        return "inf" if value is None else value


def _no_limit(statement: Statement) -> bool:
    """NOMAD files also write -1 for "no limit". In a document it is a mistake."""
    word = statement.word().lower()
    return word in _UNDEFINED or (word == "-1" and statement.place.line is not None)


@dataclass(frozen=True)
class Real(Syntax):
    """A number. INF is a value if it may be `infinite`, and gives None if it is `optional`."""

    above: float | None = None
    minimum: float | None = None
    below: float | None = None
    maximum: float | None = None
    infinite: bool = False
    optional: bool = False

    @property
    def label(self) -> str:
        limits = {">": self.above, ">=": self.minimum, "<": self.below, "<=": self.maximum}
        parts = [f"{sign} {write_number(at)}" for sign, at in limits.items() if at is not None]
        return f"number {' and '.join(parts)}".strip() + (", or INF" if self.infinite else "")

    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> float | None:
        statement = statements[-1]
        word = statement.word()
        value = math.inf if word.lower() in _UNDEFINED else statement.number(word)
        if self.optional and (math.isinf(value) or (_no_limit(statement) and not self._fits(-1))):
            return None
        if not self._fits(value):
            raise statement.place.error(f"must be a {self.label}, not {excerpt(word)}")
        return value

    def _fits(self, value: float) -> bool:
        return (
            (math.isfinite(value) or self.infinite)
            and (self.above is None or value > self.above)
            and (self.minimum is None or value >= self.minimum)
            and (self.below is None or value < self.below)
            and (self.maximum is None or value <= self.maximum)
        )

    def schema(self) -> dict[str, Json]:
        limits = {
            "exclusiveMinimum": self.above,
            "minimum": self.minimum,
            "exclusiveMaximum": self.below,
            "maximum": self.maximum,
        }
        return {"type": "number"} | {key: at for key, at in limits.items() if at is not None}

    def to_json(self, value: float | None) -> Json:
        if value is None:
            return "none"
        return value if math.isfinite(value) else write_number(value)


@dataclass(frozen=True)
class Choice(Syntax):
    """A member of an enumeration, in any case. `spellings` maps other words to members."""

    members: type[StrEnum]
    spellings: Mapping[str, str] = field(default_factory=dict)

    @property
    def label(self) -> str:
        return "one of " + ", ".join(self.members)

    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> Any:
        return self.member(" ".join(statements[-1].words), statements[-1].place)

    def member(self, text: str, place: Place) -> Any:
        known = {key: self.members(value) for key, value in self.spellings.items()}
        known |= {key: member for member in self.members for key in (member.name, member.value)}
        for key, member in known.items():
            if _squeeze(key) == _squeeze(text):
                return member
        raise place.error(f"{excerpt(text)} is not {self.label}{suggestion(text, self.members)}")

    def schema(self) -> dict[str, Json]:
        return {"type": "string", "enum": [str(member) for member in self.members]}

    def to_json(self, value: Any) -> Json:
        return str(value)


def _squeeze(text: str) -> str:
    return re.sub(r"[\s_]", "", text).upper()


@dataclass(frozen=True)
class Text(Syntax):
    """A file name or another single word, with its case and its `$` kept. Empty gives None."""

    noun: str = "file name"

    @property
    def label(self) -> str:
        return self.noun

    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> str | None:
        statement = statements[-1]
        if len(statement.words) > 1:
            raise statement.place.error(f"takes one {self.noun}: put quotes around spaces")
        return None if statement.word() in ("", "-") else str(statement.word())

    def schema(self) -> dict[str, Json]:
        return {"type": "string"}

    def from_json(self, value: Json, place: Place) -> list[Words]:
        word = json_word(value, place)
        return [(word or Quoted(""),)]

    def to_json(self, value: str | None) -> Json:
        return value or ""


class Seed(Syntax):
    """A seed. -1 and DIFF read as -1, which the reader replaces by a fresh seed."""

    label = "integer from 0, or -1 or DIFF"
    _COUNT = Count(minimum=-1, maximum=2**32 - 1)

    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> int:
        word = statements[-1].word()
        return -1 if word.upper() == "DIFF" else self._COUNT.whole(statements[-1], word)

    def schema(self) -> dict[str, Json]:
        return self._COUNT.schema()


FLAG = Flag()
LIMIT = Count(unlimited=True)
POSITIVE_COUNT = Count(minimum=1)
POSITIVE_LIMIT = Count(minimum=1, unlimited=True)
POSITIVE = Real(above=0)
FILE_NAME = Text()
