"""A column's values at given places along another, in one pass over a table of any length."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from madserve.blackbox.outputs import OutputError, to_number

# Solvers print the ends of their range with few digits.
_END_TOLERANCE = 1e-6


class _Row(NamedTuple):
    """The cell stays text until it is needed: a bad one elsewhere does no harm."""

    place: float
    cell: str


def interpolate(rows: Iterable[list[str]], places: Sequence[float], along: str) -> list[float]:
    """Linearly, from rows of a value and its place. Nothing is extrapolated."""
    values: dict[float, float] = {}
    waiting: list[float] = []
    first = last = None
    sign = 0
    for cell, word in rows:
        row = _Row(_place(word), cell)
        if first is None or last is None:
            first = last = row
        if not sign and (sign := (row.place > last.place) - (row.place < last.place)):
            ahead = {place for place in places if sign * place > sign * first.place}
            waiting = sorted(ahead, reverse=sign > 0)
        if sign * row.place < sign * last.place or not math.isfinite(row.place):
            raise OutputError(
                f"{along} must only rise or only fall, and {row.place:g} follows {last.place:g}"
            )
        while waiting and sign * waiting[-1] <= sign * row.place:
            place = waiting.pop()
            values[place] = _between(last, row, place)
        last = row
    assert first is not None and last is not None
    return [values[at] if at in values else _at_end(first, last, at, along) for at in places]


def _place(word: str) -> float:
    try:
        return float(word)
    except ValueError:
        return to_number(word)


def _between(before: _Row, after: _Row, place: float) -> float:
    if place == after.place:
        return to_number(after.cell)
    share = (place - before.place) / (after.place - before.place)
    return (1 - share) * to_number(before.cell) + share * to_number(after.cell)


def _at_end(first: _Row, last: _Row, place: float, along: str) -> float:
    for end in (first, last):
        if abs(place - end.place) <= _END_TOLERANCE * abs(last.place - first.place):
            return to_number(end.cell)
    raise OutputError(f"{along} goes from {first.place:g} to {last.place:g}, so not to {place:g}")
