"""Searches that need no model, and that widen a front or fill it in."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from madsopt.arrays import lengths
from madsopt.cache import Status
from madsopt.context import Proposal, Tag
from madsopt.pareto.centers import roomy_point
from madsopt.problem.design import REACH_IN_FRAMES
from madsopt.problem.parameters import Parameters
from madsopt.searches.protocol import Search

FIRST_SCOUTS = 2  # times n + 1
MOST_FIRST_SCOUTS = 50
SCOUT_PERIOD = 10  # evaluations
SCOUT_SAMPLES = 4
GAP_TRIES = 5


@dataclass
class ScoutState:
    period: int = 0


class ScoutSearch(Search[ScoutState]):
    """Points far from all that is known. No local step leads to a distant piece of a front, so
    these take the place of restarts: some at first, then one now and then."""

    name = "scout"
    state_type = ScoutState

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.restarts

    def propose(self) -> Proposal | None:
        context, cache, space = self.context, self.context.cache, self.context.space
        first = min(FIRST_SCOUTS * (space.n + 1), MOST_FIRST_SCOUTS)
        period = context.standing.evaluations // SCOUT_PERIOD
        if cache.distinct > first and period == self.state.period:
            return None
        self.state.period = period
        center = roomy_point(context)
        frame, origin = context.mesh.first_frame, cache.points[center]
        unit_points = context.rng.random((SCOUT_SAMPLES, space.n))
        points = space.spread(unit_points, origin, REACH_IN_FRAMES * frame)
        if cache.distinct > first and period % 4:
            # The pieces of a front often differ in few variables.
            moves = context.rng.random(space.n) < 0.5 / space.n
            moves[context.rng.integers(space.n)] = True
            points = np.where(moves, points, origin)
        points = context.mesh.project(points, origin)
        rows = cache.working_rows(Status.COMPLETE, Status.PARTIAL, Status.FAILED, Status.PENDING)
        room = cdist(points / frame, cache.points[rows] / frame).min(axis=1, initial=np.inf)
        return Proposal(points[room.argmax()], origin=center) if room.max() > 0 else None


@dataclass
class MiddlePointState:
    iteration: int = -1


class MiddlePointSearch(Search[MiddlePointState]):
    """Once in an iteration, the point halfway between two neighbours across a gap."""

    name = "middle_point"
    state_type = MiddlePointState

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.dmultimads_middlepoint_search

    def propose(self) -> Proposal | None:
        context, cache, outline = self.context, self.context.cache, self.context.cache.front.outline
        if self.state.iteration == context.standing.iteration or len(outline.rows) < 2:
            return None
        self.state.iteration = context.standing.iteration
        for _ in range(GAP_TRIES):
            center = roomy_point(context)
            offsets = outline.units - outline.scaled(cache.objectives[center])
            is_beyond = offsets[:, context.rng.integers(offsets.shape[1])] > 0
            other = outline.rows[np.where(is_beyond, lengths(offsets), np.inf).argmin()]
            origin = cache.points[center]
            point = context.mesh.project((origin + cache.points[other]) / 2, origin)
            if is_beyond.any() and cache.find(point) is None:
                return Proposal(point, origin=center)
        return None


@dataclass
class IntegerLineState:
    winner: int | None = None
    stride: int = 0  # in lengths of the winner's step; 0 once the line has ended


class IntegerLineSearch(Search[IntegerLineState]):
    """After a success, doubles its step in the discrete variables while that adds to the front."""

    name = "integer_line"
    state_type = IntegerLineState

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.dmultimads_expansionint_linesearch

    def propose(self) -> Proposal | None:
        context, state, standing = self.context, self.state, self.context.standing
        if context.awaited(self.name) or standing.last_winner is None:
            return None
        if state.winner != standing.last_winner:
            state.winner, state.stride = standing.last_winner, 1
        step = state.stride * standing.last_success * context.space.granular
        if not step.any():
            return None
        return Proposal(context.cache.points[standing.last_winner] + step, origin=state.winner)

    def observe(self, tag: Tag, row: int) -> None:
        is_gain = self.context.cache.front.newcomer == row != self.state.winner
        self.state.stride = 2 * self.state.stride if is_gain and self.state.stride < 2**30 else 0
