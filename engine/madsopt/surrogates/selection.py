"""Which points of a surrogate search to evaluate (Talgorn, Alarie and Kokkolaras 2021)."""

import itertools
from functools import cached_property

import numpy as np
from scipy.spatial.distance import cdist

from madsopt.arrays import Flags, Floats

# Isolation and density compare every pair, so they look at an even selection of this many points.
_MOST_COMPARED = 300


class Selector:
    """Chooses among `points`, which come best first.

    `gaps` are their distances to the nearest known point, and `margins` their largest predicted
    constraints. `spacing` is the least distance that is worth keeping.
    """

    def __init__(self, points: Floats, gaps: Floats, margins: Floats, spacing: float) -> None:
        self._points, self._gaps, self._margins, self._spacing = points, gaps, margins, spacing
        self._least_gap, self._margin = 0.0, 0.0
        self._compared = np.arange(0, len(points), 1 + len(points) // _MOST_COMPARED)

    def select(self, methods: str, count: int) -> list[int]:
        """Takes the methods in turn, until there are `count` points or none of them finds one."""
        choosers = (
            self._best,
            self._most_remote,
            self._best_at_a_distance,
            self._best_with_a_margin,
            self._most_isolated,
            self._densest,
        )
        chosen: list[int] = []
        misses = 0
        for method in itertools.cycle(methods):
            if len(chosen) == count or misses == len(methods) or not self._gaps.any():
                break
            index = choosers[int(method)]()
            misses = misses + 1 if index is None else 0
            if index is not None:
                chosen.append(index)
                self._gaps = np.minimum(self._gaps, cdist(self._points[[index]], self._points)[0])
        return chosen

    def _best(self) -> int | None:
        return _first(self._gaps > 0)

    def _most_remote(self) -> int | None:
        return int(self._gaps.argmax())

    def _best_at_a_distance(self) -> int | None:
        index = _first(self._gaps > self._least_gap)
        if index is not None:
            self._least_gap += self._spacing
        return index

    def _best_with_a_margin(self) -> int | None:
        """Each choice asks twice the margin of the last."""
        index = _first((self._margins <= self._margin) & (self._gaps > self._spacing))
        if index is not None:
            self._margin = 2 * self._margins[index]
        return index

    def _most_isolated(self) -> int | None:
        """The point with the most neighbours nearer than any better point: a local minimum."""
        return self._most(self._isolation * (self._gaps[self._compared] > self._spacing))

    def _densest(self) -> int | None:
        """The point with the most neighbours nearer than any known point."""
        return self._most(1.0 * (self._between < self._gaps[self._compared, None]).sum(axis=1))

    def _most(self, counts: Floats) -> int | None:
        return int(self._compared[counts.argmax()]) if counts.any() else None

    @cached_property
    def _between(self) -> Floats:
        return cdist(self._points[self._compared], self._points[self._compared])

    @cached_property
    def _isolation(self) -> Floats:
        is_better = np.tri(len(self._compared), k=-1, dtype=bool)
        to_better = np.where(is_better, self._between, np.inf).min(axis=1, keepdims=True)
        counts: Floats = 1.0 * (self._between < to_better).sum(axis=1)
        return counts


def _first(flags: Flags) -> int | None:
    return int(flags.argmax()) if flags.any() else None
