"""Nelder-Mead as a search (Audet and Tribes 2018), one point at a time.

The simplex is made of cached points, and points are compared by violation first.
"""

from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from madsopt.arrays import Floats, lengths
from madsopt.cache import Status
from madsopt.context import Proposal, Tag
from madsopt.problem.parameters import Parameters, Strategy
from madsopt.searches.protocol import Search

MOST_VARIABLES = 60  # in more, a simplex needs too many points to move at all
OUTRUN = 10.0  # simplex sizes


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


class NelderMeadSearch(Search[NelderMeadState]):
    name = "nelder_mead"
    state_type = NelderMeadState

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.nm_search

    def propose(self) -> Proposal | None:
        context, state, parameters = self.context, self.state, self.context.parameters
        if not 0 < (~context.space.categorical).sum() <= MOST_VARIABLES or context.awaited(
            self.name
        ):
            return None
        if state.simplex and state.move is Move.REFLECT:
            self._follow_incumbent()
        if not state.simplex and not self._begin():
            return None
        vertices = context.cache.points[state.simplex]
        state.tried += 1
        if state.move is Move.SHRINK:
            offset = vertices[state.shrunk] - vertices[0]
            return Proposal(vertices[0] + parameters.nm_gamma * offset)
        factors = (1.0, parameters.nm_delta_e, parameters.nm_delta_oc, parameters.nm_delta_ic)
        centroid = vertices[:-1].mean(axis=0)
        return Proposal(centroid + factors[state.move] * (centroid - vertices[-1]))

    def observe(self, tag: Tag, row: int) -> None:
        context, state, parameters = self.context, self.state, self.context.parameters
        if not state.simplex:
            return
        is_spent = state.tried >= parameters.nm_search_max_trial_pts_nfactor * context.space.n
        has_won = parameters.nm_search_stop_on_success and row == context.best
        if is_spent or has_won or row in state.simplex:
            self._end()
        else:
            self._advance(row)

    def _advance(self, row: int) -> None:
        state, rank = self.state, self.context.cache.rank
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
        elif self.context.parameters.strategy is Strategy.CLASSIC:
            self._end()  # as in the paper: the poll does the shrinking
        else:
            state.move, state.shrunk = Move.SHRINK, 1

    def _replace(self, place: int, row: int) -> None:
        self.state.simplex[place] = row
        self.state.simplex.sort(key=self.context.cache.rank)
        self.state.move = Move.REFLECT

    def _end(self) -> None:
        self.state.simplex = []
        self.state.ended_at = self.context.standing.iteration

    def _follow_incumbent(self) -> None:
        """Takes in a better point that another step found, or leaves a simplex it has outrun."""
        context, simplex = self.context, self.state.simplex
        if context.cache.rank(context.best) >= context.cache.rank(simplex[0]):
            return
        vertices = context.cache.points[simplex]
        edges = (vertices[1:] - vertices[0]) / context.mesh.frame
        offset = (context.cache.points[context.best] - vertices[0]) / context.mesh.frame
        weights = np.linalg.lstsq(edges.T, offset)[0]
        # Replacing the vertex of the largest barycentric weight keeps the most volume.
        weights = abs(np.concatenate([[1 - weights.sum()], weights]))
        if weights.max() > OUTRUN or offset[context.space.categorical].any():
            self.state.simplex = []
        else:
            self._replace(int(weights.argmax()), context.best)

    def _begin(self) -> bool:
        """Builds a simplex from the best cached points near the incumbent that add a dimension."""
        context, state, parameters = self.context, self.state, self.context.parameters
        if state.ended_at == context.standing.iteration:
            return False
        cache, best = context.cache, context.best
        rows = cache.working_rows(Status.COMPLETE)
        offsets = cache.points[rows] - cache.points[best]
        reach = parameters.nm_simplex_include_factor * context.mesh.frame
        reach = np.minimum(reach, parameters.nm_simplex_include_length)
        reach[context.space.categorical] = 0
        rows = cache.best_first(rows[(abs(offsets) <= reach).all(axis=1)])
        edges = (cache.points[rows] - cache.points[best]) / context.mesh.frame
        chosen = _independent(edges, parameters.nm_search_rank_eps)
        if len(chosen) < (~context.space.categorical).sum():
            state.ended_at = context.standing.iteration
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
