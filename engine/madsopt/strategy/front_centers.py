"""Where on a front the main descent works next, and with which frame.

As in DMulti-MADS (Bigeon, Le Digabel and Salomon 2021), each point has a frame of its own, and the
next center is the one in the widest gap among those with about the largest frame.
"""

from dataclasses import dataclass, field

import numpy as np
from scipy.spatial.distance import cdist

from madsopt.history.criterion import Aim
from madsopt.history.hypervolume import spacing
from madsopt.mads.context import Context
from madsopt.mads.iteration import Scope
from madsopt.strategy.descent import Descent, DescentState

STAY = 3  # times n + 1 evaluations, after which a descent that has gained moves on
MOST_CANDIDATES = 64
MOST_REMEMBERED = 200


@dataclass
class FrontCenters:
    # By row, how many rungs its frame is above the first; None once it needs no more polls.
    rungs: dict[int, int | None] = field(default_factory=dict)

    def next_descent(self, main: Descent) -> DescentState | None:
        """None while the main descent is to go on: it has not had its turn, or all are finished."""
        context, iteration = main.context, main.iteration
        front, is_finished = (
            context.cache.front.geometry,
            context.is_spent or context.is_below_minimum,
        )
        has_stayed = iteration.evaluations >= STAY * (context.n + 1)
        has_moved = context.best not in front.rows or context.best != iteration.start
        is_due = context.scope.aim is None or iteration.failed_polls or (has_stayed and has_moved)
        if not len(front.rows) or not is_due:
            return None
        rise = int((iteration.mesh.level - iteration.mesh.first_level).max())
        self.rungs[context.best] = None if is_finished else rise
        on_front = set(front.rows.tolist())
        self.rungs = dict(
            [item for item in self.rungs.items() if item[0] in on_front][-MOST_REMEMBERED:]
        )
        for row, rungs in self._candidates(context):
            here, strategy = (
                front.points[front.rows == row][0],
                context.parameters.dmultimads_nm_strategy,
            )
            scope = Scope(
                aim=Aim.beyond(front, here, strategy, context.rng), step=context.scope.step
            )
            state = DescentState.at(context.setting, row, context.mesh.first_frame, scope)
            state.iteration.mesh.level = iteration.mesh.first_level + rungs
            if not Context(context.setting, state.iteration).is_below_minimum:
                return state
        return None

    def _candidates(self, context: Context) -> list[tuple[int, int]]:
        """A point's frame spans the way to its neighbour, until its own polls have refined it."""
        front, threshold = (
            context.cache.front.geometry,
            context.parameters.dmultimads_select_incumbent_threshold,
        )
        rows = front.rows[np.argsort(-spacing(front.units), kind="stable")].tolist()
        rows = [row for row in rows if self.rungs.get(row, 0) is not None][:MOST_CANDIDATES]
        if not rows:
            return []
        points = context.cache.points / context.mesh.first_frame
        distances = cdist(points[rows], points[front.rows], "chebyshev")
        nearest = np.where(distances > 0, distances, 1.0).min(axis=1, initial=1.0)
        spanning = np.rint(3 * np.log10(nearest)).astype(int).tolist()
        rungs = [
            min(self.rungs.get(row, span) or 0, span + 1)
            for row, span in zip(rows, spanning, strict=True)
        ]
        pairs = zip(rows, rungs, strict=True)
        return sorted(pairs, key=lambda pair: pair[1] < max(rungs) - threshold)
