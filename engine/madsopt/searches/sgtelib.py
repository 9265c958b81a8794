"""The search with dynamic surrogates (Audet, Kokkolaras, Le Digabel and Talgorn 2018).

A trial fits surrogates and queues their candidates. An iteration has a few trials, then the poll.
"""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats
from madsopt.cache import Status
from madsopt.context import Proposal, Tag
from madsopt.problem.parameters import Parameters
from madsopt.searches.protocol import Search

# A success this short, in frame sizes, leaves the mesh as it is. A run of them must not keep the
# other steps waiting for ever.
CREEP = 0.1
MOST_QUEUED = 32  # unless the user asks for more; it bounds the snapshot


@dataclass
class SgtelibState:
    iteration: int = -1
    trials: int = 0  # in this iteration
    queue: Floats = field(default_factory=lambda: np.zeros(0))
    origin: int = 0
    given: int = 0  # in this trial
    has_answer: bool = False  # since this trial began
    short_successes: int = 0


class SgtelibSearch(Search[SgtelibState]):
    name = "sgtelib_model"
    state_type = SgtelibState

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.sgtelib_model_search

    @staticmethod
    def runs_alone(parameters: Parameters) -> bool:
        return parameters.sgtelib_model_eval

    def propose(self) -> Proposal | None:
        context, state = self.context, self.state
        if state.iteration != context.standing.iteration:
            self._begin_iteration()
        while (point := self._next_candidate()) is None:
            if not self._has_trial_left() or not self._plan():
                return None
        state.given += 1
        return Proposal(point, (float(state.origin),), state.origin)

    def observe(self, tag: Tag, row: int) -> None:
        context, state = self.context, self.state
        origin, state.has_answer = int(tag[0]), True
        if row in (context.best, context.barrier.infeasible):
            step = (context.cache.points[row] - context.cache.points[origin]) / context.mesh.frame
            state.short_successes = state.short_successes + 1 if abs(step).max() < CREEP else 0

    def _begin_iteration(self) -> None:
        context, state = self.context, self.state
        state.iteration, state.trials, state.queue = context.standing.iteration, 0, np.zeros(0)
        state.given = 0
        if state.short_successes > context.space.n:
            state.trials, state.short_successes = context.parameters.sgtelib_model_search_trials, 0

    def _has_trial_left(self) -> bool:
        """Alone, giving up refines the mesh, so only a trial that has had an answer has failed."""
        state, parameters = self.state, self.context.parameters
        if parameters.sgtelib_model_eval and state.given and not state.has_answer:
            return True
        return state.trials < parameters.sgtelib_model_search_trials

    def _next_candidate(self) -> Floats | None:
        state, parameters = self.state, self.context.parameters
        # Unless their number is set, candidates beyond a block only serve workers who would wait.
        are_spare = parameters.sgtelib_model_search_candidates_nb <= 0
        are_spare &= not parameters.sgtelib_model_eval
        if are_spare and state.has_answer and state.given >= parameters.bb_max_block_size:
            state.queue = np.zeros(0)
        while len(state.queue):
            point: Floats = state.queue[0]
            state.queue = state.queue[1:]
            if self.context.cache.find(point) is None:
                return point
        return None

    def _plan(self) -> bool:
        """Begins a trial, and says whether it has candidates."""
        # SciPy's solvers take half a second to import, and most runs never need them.
        from madsopt.searches.sgtelib_plan import Plan

        context, state, parameters = self.context, self.state, self.context.parameters
        cache = context.cache
        rows = cache.working_rows(Status.COMPLETE)
        results = np.count_nonzero(cache.status[: cache.rows] == Status.COMPLETE)
        can_fit = len(rows) > 0 and results >= parameters.sgtelib_min_points_for_model
        if not can_fit and not parameters.sgtelib_model_eval:
            return False
        count = parameters.sgtelib_model_search_candidates_nb
        if count <= 0:
            count = max(parameters.bb_max_block_size, min(2 * context.space.n, MOST_QUEUED))
        state.trials += 1
        state.origin, state.given, state.has_answer = context.best, 0, False
        state.queue = Plan(context, rows).candidates(count) if can_fit else np.zeros(0)
        needs_point = not can_fit or context.awaited(self.name)
        if parameters.sgtelib_model_eval and needs_point and not len(state.queue):
            state.queue = self._random_points(count)
        return len(state.queue) > 0

    def _random_points(self, count: int) -> Floats:
        """Alone, no other step brings the first data or serves the workers who would wait."""
        context = self.context
        center = context.cache.points[context.best]
        for doubling in range(10):
            steps = context.rng.uniform(-1, 1, (count, context.space.n)) * 2**doubling
            points = context.mesh.project(center + context.mesh.frame * steps, center)
            points = points[[context.cache.find(point) is None for point in points]]
            if len(points):
                break
        return points
