"""Outputs by name, and JSON objects that hold them.

One name may stand for a list: the outputs `flow[0]` and `flow[1]` are given together as `flow`.
"""

import json
import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from madserve.blackbox.outputs import Outcome, OutputError, to_number

_ELEMENT = re.compile(r"(.+)\[([0-9]{1,9})\]", re.DOTALL)
_OBJECT_START = re.compile(r"^[ \t]*(?=\{)", re.MULTILINE)

Value = float | list[float]


class Layout:
    """Where the values of each name go among a run's outputs. `extras` may be words."""

    def __init__(self, names: Sequence[str], extras: Collection[int] = ()) -> None:
        self.names = list(names)
        self.extras = extras

    @classmethod
    def of(cls, outputs: Sequence[Mapping[str, Any]]) -> "Layout":
        """From the outputs of a run document. A residual with no target has the weight 0."""
        extras = {
            place
            for place, output in enumerate(outputs)
            if output["type"] == "EXTRA_O" or output.get("weight") == 0
        }
        return cls([output["name"] for output in outputs], extras)

    def sources(self, offered: Collection[str]) -> dict[str, int | None]:
        """The names that must be given, each with the length of its list, or None for a number."""
        lengths: dict[str, int | None] = {}
        for name in self.names:
            source, index = _source(name, offered)
            lengths[source] = None if index is None else max(index + 1, lengths.get(source) or 0)
        return lengths

    def is_extra(self, name: str) -> bool:
        return any(self.names[place] == name for place in self.extras)

    def arrange(self, values: Mapping[str, Value]) -> tuple[float, ...]:
        """The outputs in order, from a value of the right length for each of `sources`."""
        places = (_source(name, values) for name in self.names)
        return tuple(_element(values[source], index) for source, index in places)


def json_objects(text: str) -> Iterator[dict[str, Any]]:
    """Those that begin a line, whatever is printed around them."""
    decoder, position = json.JSONDecoder(), 0
    while start := _OBJECT_START.search(text, position):
        try:
            found, position = decoder.raw_decode(text, start.end())
        except json.JSONDecodeError as error:
            # What lies within a broken object is no result of its own.
            position = max(error.pos - error.colno + 1, start.end() + 1)
        except (ValueError, RecursionError):
            return
        else:
            yield found


def json_value(value: object, length: int | None, *, is_extra: bool = False) -> Value:
    """A number, or a list of `length` numbers. Raises OutputError."""
    if length is not None:
        if not isinstance(value, list) or len(value) != length:
            found = f"a list of {len(value)}" if isinstance(value, list) else _shown(value)
            raise OutputError(f"expected a list of {length} numbers, got {found}")
        return [_json_number(each) for each in value]
    try:
        return _json_number(value[0] if isinstance(value, list) and len(value) == 1 else value)
    except OutputError:
        if is_extra:
            return math.nan
        raise


def read_objects(text: str, layout: Layout, points: int) -> list[Outcome] | None:
    """An outcome for each point, or None if no JSON object was printed."""
    objects = list(json_objects(text))
    if not objects:
        return None
    if len(objects) != points:  # the others may be log records
        objects = [each for each in objects if layout.sources(each).keys() <= each.keys()]
    if len(objects) != points:
        wanted = "one JSON object" if points == 1 else f"{points} JSON objects"
        names = ", ".join(layout.sources(()))
        return [Outcome(None, f"expected {wanted} with {names:.300}, got {len(objects)}")] * points
    return [_read_object(each, layout) for each in objects]


def _read_object(given: dict[str, Any], layout: Layout) -> Outcome:
    values = {}
    for name, length in layout.sources(given).items():
        if name not in given:
            return Outcome(None, f"the JSON object has no {name!r}: {_shown(given)}")
        try:
            values[name] = json_value(given[name], length, is_extra=layout.is_extra(name))
        except OutputError as error:
            return Outcome(None, f"{name}: {error}")
    others = ", ".join(repr(name) for name in given if name not in values)
    note = f"keys that are not outputs are ignored: {others:.300}" if others else None
    return Outcome(layout.arrange(values), note=note)


def _json_number(value: object) -> float:
    if value is None:
        return math.nan
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise OutputError(f"expected a number, got {_shown(value)}")
    return to_number(str(value))


def _source(name: str, offered: Collection[str]) -> tuple[str, int | None]:
    element = None if name in offered else _ELEMENT.fullmatch(name)
    return (element[1], int(element[2])) if element else (name, None)


def _element(value: Value, index: int | None) -> float:
    return value[index or 0] if isinstance(value, list) else value


def _shown(value: object) -> str:
    return f"{json.dumps(value):.200}"
