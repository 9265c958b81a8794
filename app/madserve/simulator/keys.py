"""Values of a simulator's description, each of which knows where it was written."""

import math
import re
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from pathlib import PurePosixPath, PureWindowsPath

from madserve.blackbox.protocol import SetupError
from madserve.spelling import hint

KeyPath = tuple[str | int, ...]


class DescriptionError(SetupError):
    """A mistake in a description or a template. The message begins with its place."""


def dotted(path: KeyPath) -> str:
    return "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in path).lstrip(".")


def nearest(name: str, known: Iterable[str]) -> str:
    """The end of a message about a wrong name: the nearest spelling, or else what there is."""
    names = list(dict.fromkeys(known))
    return hint(name, names) or (f"; there are: {', '.join(names):.300}" if names else "")


@dataclass(frozen=True)
class Entry:
    """`value` is None for a key that was left out. `locate` puts a path into words."""

    value: object
    locate: Callable[[KeyPath], str] = dotted
    path: KeyPath = ()

    def __getitem__(self, key: str) -> "Entry":
        value = self.value.get(key) if isinstance(self.value, dict) else None
        return Entry(value, self.locate, (*self.path, key))

    def __bool__(self) -> bool:
        return self.value is not None

    def __str__(self) -> str:
        """Its place. Finding a line is slow, so this is asked only for a message."""
        return self.locate(self.path)

    def error(self, reason: str) -> DescriptionError:
        return DescriptionError(f"{self}: {reason}")

    def expected(self, what: str) -> DescriptionError:
        return self.error(f"expected {what}, got {repr(self.value) if self else 'nothing':.80}")

    def table(self, example: str, keys: Collection[str] | None = None) -> dict[str, "Entry"]:
        if not self:
            return {}
        if not isinstance(self.value, dict):
            raise self.expected(f"a table such as {example}")
        for key in self.value:
            Entry(key, self.locate, self.path).word()
            if keys is not None and key not in keys:
                raise self[key].error(f"unknown key{nearest(key, keys)}")
        return {key: self[key] for key in self.value}

    def items(self) -> list["Entry"]:
        """The members of a list. A single value stands for a list of one."""
        if not isinstance(self.value, list):
            return [self] if self else []
        return [Entry(each, self.locate, (*self.path, i)) for i, each in enumerate(self.value)]

    def text(self) -> str:
        if not isinstance(self.value, str) or not self.value or "\0" in self.value:
            raise self.expected("text in quotes")
        return self.word()

    def word(self) -> str:
        """Text that may be empty, or a number as text."""
        if isinstance(self.value, bool) or not isinstance(self.value, str | int | float):
            raise self.expected("text in quotes")
        if isinstance(self.value, float):
            self.number()
        if re.search("[\ud800-\udfff]", str(self.value)):
            raise self.error("it holds half of a character")
        return str(self.value)

    def number(self) -> float:
        value = self.value
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise self.expected("a number")
        if abs(value) > 1e300 or math.isnan(value):
            raise self.expected("a finite number")
        return float(value)

    def whole(self) -> int:
        if isinstance(self.value, bool) or not isinstance(self.value, int):
            raise self.expected("a whole number")
        return self.value

    def inner_path(self) -> str:
        """The name of a file within an evaluation's folder."""
        text = self.text()
        path = PurePosixPath(text.replace("\\", "/"))
        if PureWindowsPath(text).anchor or ".." in path.parts or not path.parts:
            raise self.error(f"{text!r} is not within the evaluation's own folder")
        return str(path)

    def pattern(self) -> re.Pattern[str]:
        if "\b" in self.text():
            raise self.error("\\b in double quotes is a backspace: use 'single quotes'")
        try:
            return re.compile(self.text(), re.MULTILINE)
        except (re.error, OverflowError, RecursionError) as error:
            raise self.error(f"not a regular expression: {error}") from None
