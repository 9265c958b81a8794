"""One keyword with its arguments, from a line of NOMAD text or a key of a document."""

import difflib
import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from madsopt.errors import ParameterError
from madsopt.problem.parameters.numbers import excerpt, read_number

_QUOTES = {'"': '"', "'": "'", "\u201c": "\u201d", "\u2018": "\u2019"}
_WORD = re.compile(r"[^\s#]+")
_SPACE = re.compile(r"\s*")
_ITEM = re.compile(r"[()\[\]]|[^()\[\]\s;]+")
_RANGE = re.compile(r"([0-9]{1,18})(?:-([0-9]{1,18}))?")


class Quoted(str):
    """A word that stood in quotes."""


@dataclass(frozen=True)
class Place:
    """Where the user wrote something."""

    field: str | None = None
    line: int | None = None

    def error(self, reason: str) -> ParameterError:
        return ParameterError(reason, field=self.field, line=self.line)

    def warning(self, reason: str) -> str:
        return str(self.error(reason))


@dataclass(frozen=True)
class Statement:
    """The arguments of one keyword."""

    words: tuple[str, ...]
    place: Place

    def word(self) -> str:
        """The only argument."""
        if len(self.words) != 1:
            raise self.place.error(f"takes one value, not {excerpt(' '.join(self.words))}")
        return self.words[0]

    def items(self) -> list[str]:
        """The arguments, with brackets set apart as `(` and `)` and list commas dropped."""
        brackets = {"[": "(", "]": ")"}
        found = (item.rstrip(",") for item in _ITEM.findall(" ".join(self.words)))
        return [brackets.get(item, item) for item in found if item]

    def bare_items(self) -> list[str]:
        """The arguments of a list whose brackets are optional."""
        return [item for item in self.items() if item not in ("(", ")")]

    def number(self, word: str) -> float:
        try:
            value = read_number(word)
        except ValueError as error:
            raise self.place.error(str(error)) from None
        if math.isnan(value):
            raise self.place.error("NaN is not a usable value")
        return value

    def indices(self, word: str, dimension: int) -> range:
        """The variables that `i`, `i-j` or `*` stands for."""
        if word == "*":
            return range(dimension)
        match = _RANGE.fullmatch(word)
        if not match:
            raise self.place.error(f"{excerpt(word)} is not an index i, a range i-j or *")
        first, last = int(match[1]), int(match[2] or match[1])
        if first > last:
            raise self.place.error(f"the range {word} runs backwards")
        if last >= dimension:
            raise self.place.error(
                f"there is no variable {last}: indices run from 0 to {dimension - 1}"
            )
        return range(first, last + 1)


def split_words(text: str, place: Place) -> tuple[str, ...]:
    """Split at spaces, up to a `#`. Quotes keep a word whole, and a backslash is a character."""
    words: list[str] = []
    position = 0
    while True:
        space = _SPACE.match(text, position)
        position = space.end() if space else position
        match = _WORD.match(text, position)
        if not match:
            return tuple(words)
        if closing := _QUOTES.get(text[position]):
            end = text.find(closing, position + 1)
            if end < 0:
                raise place.error(f"a quote is never closed: {excerpt(text[position:])}")
            words.append(Quoted(text[position + 1 : end]))
            position = end + 1
        else:
            words.append(match[0])
            position = match.end()


def join_words(words: Sequence[str]) -> str:
    """The text that `split_words` takes apart into these words."""
    return " ".join(_quote(word) for word in words)


def _quote(word: str) -> str:
    if _WORD.fullmatch(word) and word[0] not in _QUOTES and not isinstance(word, Quoted):
        return word
    opening = next((mark for mark, closing in _QUOTES.items() if closing not in word), '"')
    return f"{opening}{word}{_QUOTES[opening]}"


def suggestion(word: str, known: Iterable[str], *, quoted: bool = False) -> str:
    """The end of a message about a misspelt word: the nearest spelling, if one is near."""
    spellings = {spelling.lower(): spelling for spelling in known}
    typed = unicodedata.normalize("NFKC", word[:80]).lower()
    nearest = difflib.get_close_matches(typed, spellings, n=1, cutoff=0.6)
    show = repr if quoted else str
    return f"; did you mean {show(spellings[nearest[0]])}?" if nearest else ""
