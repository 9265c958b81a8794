"""Nelder-Mead in place of MADS. The frame follows the simplex, so the usual criteria end it."""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats
from madsopt.context import Proposal, Tag
from madsopt.problem.parameters import Parameters
from madsopt.searches.nelder_mead import Move, NelderMeadSearch, NelderMeadState

# A tag is one of these, the number of the simplex, and a vertex's place.
MOVE, VERTEX, SPARE = 0.0, 1.0, 2.0
SMALL_SIMPLEX = 0.1  # in frames


@dataclass
class SimplexState(NelderMeadState):
    number: int = 0
    # While a simplex is built or shrunk: the places whose points have yet to go out.
    unsent: list[int] = field(default_factory=list)
    is_new: bool = False
    has_collapsed: bool = False
    spares: int = 0


class NelderMeadAlone(NelderMeadSearch):
    state_type = SimplexState
    state: SimplexState

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return False

    @staticmethod
    def runs_alone(parameters: Parameters) -> bool:
        return parameters.nm_optimization

    def propose(self) -> Proposal | None:
        context, state = self.context, self.state
        if state.has_collapsed:
            state.has_collapsed = False
            return None
        tags = [wait.tag for wait in context.awaited(self.name)]
        is_waiting = any(kind != SPARE and number == state.number for kind, number, _ in tags)
        if state.simplex and not state.unsent and not is_waiting and state.move is Move.REFLECT:
            state.simplex.sort(key=context.cache.rank)
            if len(set(state.simplex)) == len(state.simplex):
                self._follow_incumbent()
            else:
                state.simplex = []
                return None
        if not state.simplex:
            state.simplex = [context.best] * (context.space.n + 1)
            self._renew_vertices(is_new=True)
        if state.unsent:
            place = state.unsent.pop(0)
            return Proposal(self._vertex(place), (VERTEX, state.number, place))
        if is_waiting:
            return Proposal(self._spare(), (SPARE, state.number, 0))
        vertices = context.cache.points[state.simplex]
        if (np.ptp(vertices, axis=0) < SMALL_SIMPLEX * context.mesh.frame).all():
            return None
        return Proposal(self._moved(state.move), (MOVE, state.number, 0))

    def observe(self, tag: Tag, row: int) -> None:
        state, rank, (kind, number, place) = self.state, self.context.cache.rank, tag
        if kind == SPARE or number != state.number:
            return
        if kind == VERTEX:
            state.has_collapsed |= row == state.simplex[int(place)]
            state.simplex[int(place)] = row
        elif row in state.simplex:
            state.has_collapsed = True
        elif state.move is Move.INSIDE and rank(row) >= rank(state.simplex[-1]):
            self._renew_vertices(is_new=False)
        else:
            self._advance(row)
        state.spares = 0
        if state.has_collapsed:
            state.simplex, state.unsent, state.number = [], [], state.number + 1

    def _renew_vertices(self, is_new: bool) -> None:
        state = self.state
        state.unsent, state.is_new = list(range(1, len(state.simplex))), is_new
        state.move = Move.REFLECT

    def _vertex(self, place: int) -> Floats:
        """One frame along a variable for a new simplex; else the old vertex, drawn in."""
        context, state, space = self.context, self.state, self.context.space
        best, old = context.cache.points[[state.simplex[0], state.simplex[place]]]
        if not state.is_new:
            shrunk: Floats = best + context.parameters.nm_gamma * (old - best)
            return shrunk
        variable = place - 1
        step = float(context.mesh.frame[variable]) * (-1) ** state.number
        old[variable] += space.step_with_room(variable, best[variable], step)
        return np.asarray(old)

    def _moved(self, move: Move) -> Floats:
        vertices, p = self.context.cache.points[self.state.simplex], self.context.parameters
        factor = (1.0, p.nm_delta_e, p.nm_delta_oc, p.nm_delta_ic)[move]
        centroid = vertices[:-1].mean(axis=0)
        point: Floats = centroid + factor * (centroid - vertices[-1])
        return point

    def _spare(self) -> Floats:
        """For a worker who would wait: the moves that may come next, then points near the best."""
        context, state = self.context, self.state
        state.spares += 1
        is_whole = not any(wait.tag[0] == VERTEX for wait in context.awaited(self.name))
        moves = (Move.INSIDE, Move.EXPAND, Move.OUTSIDE)
        if is_whole and state.move is Move.REFLECT and state.spares <= len(moves):
            return self._moved(moves[state.spares - 1])
        center = context.cache.points[context.best]
        sizes = np.ptp(context.cache.points[state.simplex], axis=0)
        reach = np.maximum(sizes if is_whole else context.mesh.frame, context.mesh.size)
        return context.space.reflect(center + reach * context.rng.uniform(-1, 1, len(center)))
