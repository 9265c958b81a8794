"""Joins gains that were made at the same time in different variables.

Of two points that improve on one origin only the better becomes the incumbent. With many variables
the other's move is most often still good, so it is tried on top.
"""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, empty
from madsopt.mads.context import Context


@dataclass
class MergeState:
    values: Floats = field(default_factory=empty)  # each variable's last good move; NaN for none
    incumbent: int = -1
    origin: int | None = None  # of the merged point that is out


class Merger:
    def __init__(self, context: Context, state: MergeState) -> None:
        self.context, self.state = context, state

    def propose(self) -> Floats | None:
        """The incumbent with the moves it lacks. One such point is out at a time."""
        state, best = self.state, self.context.best
        self._follow_other_steps()
        if state.origin is not None or not len(state.values):
            return None
        center = self.context.cache.points[best]
        point = np.where(np.isnan(state.values), center, state.values)
        state.origin = best if (point != center).any() else None
        return None if state.origin is None else point

    def observe(self, row: int) -> None:
        """Takes the result of a merged point. Moves that do not go together are forgotten."""
        state, cache = self.state, self.context.cache
        origin, state.origin = state.origin, None
        assert origin is not None
        if self.context.criterion.rank(row) >= self.context.criterion.rank(origin):
            state.values[state.values != cache.points[origin]] = np.nan
        # The mesh may have changed since the moves were made, and shifted them a little.
        is_placed = abs(state.values - cache.points[row]) <= self.context.mesh.size / 2
        state.values[is_placed] = cache.points[row, is_placed]
        self._follow_own(row)

    def note(self, origin: int, row: int) -> None:
        """Takes the result of a move from `origin`."""
        state, cache = self.state, self.context.cache
        if not len(state.values):
            state.values = np.full(self.context.space.n, np.nan)
        if self.context.criterion.rank(row) < self.context.criterion.rank(origin):
            moved = cache.points[row] != cache.points[origin]
            state.values[moved] = cache.points[row, moved]
        self._follow_own(row)

    def _follow_own(self, row: int) -> None:
        if row == self.context.best:
            self.state.incumbent = row

    def _follow_other_steps(self) -> None:
        """Their moves supersede the earlier ones of the same variables."""
        state, points, best = self.state, self.context.cache.points, self.context.best
        if len(state.values) and state.incumbent != best:
            state.values[points[best] != points[state.incumbent]] = np.nan
        state.incumbent = best
