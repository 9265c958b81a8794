"""Nelder-Mead as a search (Audet and Tribes 2018), one point at a time.

The simplex is made of cached points, and points are compared by violation first.
"""

from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from madsopt.arrays import Floats, lengths
from madsopt.history.cache import Status
from madsopt.mads.context import Context, Proposal
from madsopt.problem.parameters import Strategy
from madsopt.searches.protocol import Claim, Search

MOST_VARIABLES = 60  # in more, a simplex needs too many points to move at all
OUTRUN = 10.0  # simplex sizes
SMALL = 0.1  # in frames: by itself, a smaller simplex waits for the frame to follow it


class Move(IntEnum):
    REFLECT = 0
    EXPAND = 1
    OUTSIDE = 2
    INSIDE = 3
    SHRINK = 4


@dataclass
class NelderMeadState:
    simplex: list[int] = field(default_factory=list)  # rows, the best first
    move: Move = Move.REFLECT
    reflected: int = 0
    shrunk: int = 0
    tried: int = 0
    ended_at: int = -1


class NelderMeadSearch(Search[NelderMeadState, None]):
    name = "nelder_mead"
    claim = Claim(weight=0.1)

    @staticmethod
    def applies(context: Context) -> bool:
        return context.parameters.nm_search and 0 < context.ordered.sum() <= MOST_VARIABLES

    def propose(self) -> Proposal[None] | None:
        context, state, parameters = self.context, self.state, self.context.parameters
        if self.memory.awaited or not context.ordered.any():
            return None
        if state.simplex and state.move is Move.REFLECT:
            self._follow_incumbent()
        if not state.simplex and not self._begin():
            return None
        vertices = self.cache.points[state.simplex]
        is_small = (np.ptp(vertices, axis=0) < SMALL * context.mesh.frame).all()
        if is_small and parameters.nm_optimization:
            return None
        state.tried += 1
        if state.move is Move.SHRINK:
            offset = vertices[state.shrunk] - vertices[0]
            return Proposal(vertices[0] + parameters.nm_gamma * offset)
        factors = (1.0, parameters.nm_delta_e, parameters.nm_delta_oc, parameters.nm_delta_ic)
        centroid = vertices[:-1].mean(axis=0)
        return Proposal(centroid + factors[state.move] * (centroid - vertices[-1]))

    def observe(self, tag: None, row: int) -> None:
        context, state, parameters = self.context, self.state, self.context.parameters
        if not state.simplex:
            return
        is_spent = state.tried >= parameters.nm_search_max_trial_pts_nfactor * context.n
        has_won = parameters.nm_search_stop_on_success and row == context.best
        if is_spent or has_won or row in state.simplex:
            self._end()
        else:
            self._advance(row)

    def _advance(self, row: int) -> None:
        state, rank, parameters = self.state, self.criterion.rank, self.context.parameters
        best, second_worst, worst = (rank(state.simplex[place]) for place in (0, -2, -1))
        if state.move is Move.REFLECT:
            state.reflected = row
            if rank(row) < best:
                state.move = Move.EXPAND
            elif rank(row) < second_worst:
                self._replace(-1, row)
            else:
                state.move = Move.OUTSIDE if rank(row) < worst else Move.INSIDE
        elif state.move is Move.SHRINK:
            state.shrunk += 1
            if state.shrunk == len(state.simplex):
                self._replace(-1, row)
            else:
                state.simplex[state.shrunk - 1] = row
        elif state.move is not Move.INSIDE:
            self._replace(-1, min(state.reflected, row, key=rank))
        elif rank(row) < worst:
            self._replace(-1, row)
        elif parameters.strategy is Strategy.CLASSIC and not parameters.nm_optimization:
            self._end()  # as in the paper: the poll does the shrinking
        else:
            state.move, state.shrunk = Move.SHRINK, 1

    def _replace(self, place: int, row: int) -> None:
        self.state.simplex[place] = row
        self.state.simplex.sort(key=self.criterion.rank)
        self.state.move = Move.REFLECT

    def _end(self) -> None:
        self.state.simplex = []
        self.state.ended_at = self.context.iteration.number

    def _follow_incumbent(self) -> None:
        """Takes in a better point that another step found, or leaves a simplex it has outrun."""
        context, simplex = self.context, self.state.simplex
        if self.criterion.rank(context.best) >= self.criterion.rank(simplex[0]):
            return
        vertices = self.cache.points[simplex]
        edges = (vertices[1:] - vertices[0]) / context.mesh.frame
        offset = (self.cache.points[context.best] - vertices[0]) / context.mesh.frame
        weights = np.linalg.lstsq(edges.T, offset)[0]
        # Replacing the vertex of the largest barycentric weight keeps the most volume.
        weights = abs(np.concatenate([[1 - weights.sum()], weights]))
        if weights.max() > OUTRUN or offset[self.space.categorical].any():
            self.state.simplex = []
        else:
            self._replace(int(weights.argmax()), context.best)

    def _begin(self) -> bool:
        """Builds a simplex from the best cached points near the incumbent that add a dimension."""
        context, state, parameters = self.context, self.state, self.context.parameters
        if state.ended_at == context.iteration.number:
            return False
        best, frame = context.best, context.mesh.frame
        region = context.region(best, frame, context.ordered)
        reach = np.minimum(
            parameters.nm_simplex_include_factor, parameters.nm_simplex_include_length / frame
        )
        near = region.training_set(Status.COMPLETE)
        is_near = (abs(near.offsets) <= reach[context.ordered]).all(axis=1)
        rows = self.criterion.best_first(near.rows[is_near])
        edges = region.coordinates(self.cache.points[rows])
        chosen = _independent(edges, parameters.nm_search_rank_eps)
        if len(chosen) < region.n:
            # By itself it waits only for the poll to bring enough points.
            state.ended_at = -1 if parameters.nm_optimization else context.iteration.number
            return False
        state.simplex, state.tried = [best, *rows[chosen].tolist()], 0
        self._replace(0, best)
        return True


def _independent(edges: Floats, tolerance: float) -> list[int]:
    """The first rows that each reach `tolerance` beyond the span of those before."""
    chosen: list[int] = []
    while len(chosen) < edges.shape[1]:
        sizes = lengths(edges)
        reaching = np.flatnonzero(sizes > tolerance)
        if not len(reaching):
            break
        chosen.append(int(reaching[0]))
        direction = edges[chosen[-1]] / sizes[chosen[-1]]
        edges = edges - np.outer(edges @ direction, direction)
    return chosen
