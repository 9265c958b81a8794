"""The rules that find an output in a file: a pattern, a JSON key or a table's column."""

import collections
import itertools
import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from madserve.blackbox.named import Value, json_objects, json_value
from madserve.blackbox.outputs import OutputError, read_outputs, to_number
from madserve.blackbox.protocol import MAX_OUTPUT_BYTES
from madserve.simulator import tables
from madserve.simulator.interpolation import interpolate
from madserve.simulator.keys import Entry, nearest
from madserve.simulator.text import line_of, matches, open_text, plain

STDOUT, STDERR = STREAMS = ("<stdout>", "<stderr>")

_KINDS = ("pattern", "key", "column")
_STEP = re.compile(r"\[(-?[0-9]{1,9})\]|(-?[0-9]{1,9})(?![^.\[])")


class Reading(NamedTuple):
    """`source` tells a person where the value was found."""

    value: Value
    source: str


class NotANumber(OutputError):
    """The rule found its place, and something else stands there."""


@dataclass(frozen=True)
class Rule:
    """With nothing more said, a file holds only the value."""

    entry: Entry
    file: str

    def check(self, length: int | None) -> None:
        """Refuse to give a list of this length, or for None one number, if it never could."""

    def read(self, path: Path, length: int | None) -> Reading:
        """Raises OutputError."""
        with open_text(path) as file:
            values = read_outputs(plain(file.read(MAX_OUTPUT_BYTES)), length or 1)
        return Reading(list(values) if length else values[0], "the whole file")


@dataclass(frozen=True)
class PatternRule(Rule):
    pattern: re.Pattern[str]

    def read(self, path: Path, length: int | None) -> Reading:
        group = min(self.pattern.groups, 1)
        count, last = 0, None
        words: collections.deque[str] = collections.deque(maxlen=length or 1)
        for last in matches(self.pattern, path):
            count += 1
            words.append(last[group] or "")
        if last is None:
            raise OutputError(f"nothing matches the pattern '{self.pattern.pattern}'")
        source = line_of(last, group) + (f"  (the last of {count} matches)" if count > 1 else "")
        if length is None:
            return Reading(_number(words[-1].strip().rstrip(",;"), source), source)
        together = re.split(r"\s*[,;]\s*|\s+", words[-1].strip().rstrip(",;"))
        if len(together) > 1:
            count, words = len(together), collections.deque(together)
        if count != length:
            raise OutputError(f"expected {length} numbers, and the pattern finds {count}")
        return Reading([_number(word.strip().rstrip(",;"), source) for word in words], source)


@dataclass(frozen=True)
class KeyRule(Rule):
    key: str

    def read(self, path: Path, length: int | None) -> Reading:
        with open_text(path) as file:
            text = plain(file.read())
        try:
            value = _look_up(json.loads(text), self.key)
        except OutputError:
            raise
        except (ValueError, RecursionError) as error:
            value = self._in_last_object(text, OutputError(f"it is not JSON ({error})"))
        try:
            return Reading(json_value(value, length), f"the key {self.key}")
        except OutputError as error:
            raise NotANumber(f"at the key {self.key}: {error}") from None

    def _in_last_object(self, text: str, failure: OutputError) -> object:
        """Of a log with JSON among its lines."""
        found = []
        for each in json_objects(text):
            try:
                found = [_look_up(each, self.key)]
            except OutputError as error:
                failure = error
        if not found:
            raise failure
        return found[0]


@dataclass(frozen=True)
class ColumnRule(Rule):
    column: tables.Column
    along: tables.Column | None
    at: tuple[float, ...]

    def check(self, length: int | None) -> None:
        if self.at and len(self.at) != (length or 1):
            wanted = f"has {length} targets" if length else "is one number"
            raise self.entry["at"].error(f"has {len(self.at)} places, and the output {wanted}")

    def read(self, path: Path, length: int | None) -> Reading:
        source = f"the column {self.column}"
        with open_text(path) as lines:
            if self.along is not None:
                pairs = map(_whole_row, tables.rows(lines, [self.column, self.along]))
                values = interpolate(pairs, self.at, str(self.along))
                return Reading(values if length else values[0], f"{source} along {self.along}")
            rows = tables.rows(lines, [self.column])
            if length is None:
                (last,) = collections.deque(rows, maxlen=1)
                source = f"the last row of {source}"
                return Reading(_number(_whole_row(last)[0], source), source)
            first = list(map(_whole_row, itertools.islice(rows, length)))
            if (count := len(first) + sum(1 for _ in rows)) != length:
                raise OutputError(f"expected {length} rows in {source}, got {count}")
        return Reading([_number(row[0], source) for row in first], source)


def file_name(entry: Entry) -> str:
    """`stdout` and `stderr` are the streams. A file of such a name is written `./stdout`."""
    if re.search(r"\{\{|\*", entry.text()):
        raise entry.error("takes no placeholder or *: let a last command give the file one name")
    return f"<{entry.value}>" if f"<{entry.value}>" in STREAMS else entry.inner_path()


def read_rule(entry: Entry) -> Rule:
    given = entry.table("{ pattern = 'mass = (\\S+)' }", ("file", *_KINDS, "along", "at"))
    kinds = [kind for kind in _KINDS if kind in given]
    if len(kinds) > 1 or not (kinds or entry["file"]):
        raise entry.error("give one of `pattern`, `key` and `column`")
    if ("along" in given or "at" in given) and not (entry["column"] and entry["along"]):
        raise entry.error("`column`, `along` and `at` go together")
    file = file_name(entry["file"]) if entry["file"] else STDOUT
    if kinds == ["pattern"]:
        return PatternRule(entry, file, _value_pattern(entry["pattern"]))
    if kinds == ["key"]:
        return KeyRule(entry, file, entry["key"].text())
    if kinds == ["column"]:
        at = tuple(place.number() for place in entry["at"].items())
        if entry["along"] and not at:
            raise entry.error("`along` needs `at`, the places to read")
        along = _column(entry["along"]) if entry["along"] else None
        return ColumnRule(entry, file, _column(entry["column"]), along, at)
    return Rule(entry, file)


def _value_pattern(entry: Entry) -> re.Pattern[str]:
    """Groups within the first do no harm. One beside it leaves a doubt about which is meant."""
    pattern = entry.pattern()
    bare = re.sub(r"\\.|\[\^?\]?(?:\\.|[^\]\\])*\]", "", pattern.pattern)
    captures: list[bool] = []
    outermost = 0
    for bracket in re.findall(r"\((?:\?(?!P<))?|\)", bare):
        if bracket == ")":
            del captures[-1:]
        else:
            outermost += bracket == "(" and not any(captures)
            captures.append(bracket == "(")
    if outermost > 1:
        raise entry.error("has several groups: keep (...) for the value, and (?:...) for the rest")
    return pattern


def _column(entry: Entry) -> tables.Column:
    if isinstance(entry.value, str):
        return entry.text()
    if entry.whole() < 1:
        raise entry.expected("a name, or a position from 1")
    return entry.whole()


def _number(word: str, source: str) -> float:
    try:
        return to_number(word)
    except OutputError as error:
        raise NotANumber(f"{error} (from: {source})") from None


def _whole_row(row: tables.Row) -> list[str]:
    if isinstance(row, OutputError):
        raise row
    return row


def _look_up(value: object, key: str) -> object:
    """By a path such as `cases[0].mass`. A name may itself hold dots."""
    rest = key
    while rest:
        step = _STEP.match(rest)
        if isinstance(value, list) and step and -len(value) <= int(step[1] or step[2]) < len(value):
            value, rest = value[int(step[1] or step[2])], rest[step.end() :].removeprefix(".")
            continue
        ends = [mark.start() for mark in re.finditer(r"[.\[]|\Z", rest)]
        members = value if isinstance(value, dict) else {}
        end = max((end for end in ends if rest[:end] in members), default=None)
        if end is None:
            raise OutputError(f"there is no key {key}{nearest(rest[: ends[0]], members)}")
        value, rest = members[rest[:end]], rest[end:].removeprefix(".")
    return value
