"""The search with dynamic surrogates (Audet, Kokkolaras, Le Digabel and Talgorn 2018).

A trial fits surrogates and queues their candidates. An iteration has a few trials, then the poll.
"""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats
from madsopt.cache import Status
from madsopt.context import Proposal, Tag
from madsopt.parameters import Parameters
from madsopt.searches.protocol import Search

# A success this short, in frame sizes, leaves the mesh as it is. A run of them must not keep the
# other steps waiting for ever.
CREEP = 0.1
MOST_SPARE = 32  # candidates kept for parallel workers; it bounds the snapshot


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

    def propose(self) -> Proposal | None:
        context, state = self.context, self.state
        if state.iteration != context.standing.iteration:
            self._begin_iteration()
        while (point := self._next_candidate()) is None:
            if state.trials >= context.parameters.sgtelib_model_search_trials or not self._plan():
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
        if state.short_successes > context.space.n:
            state.trials, state.short_successes = context.parameters.sgtelib_model_search_trials, 0

    def _next_candidate(self) -> Floats | None:
        state, parameters = self.state, self.context.parameters
        # Unless their number is set, candidates beyond a block only serve workers who would wait.
        is_automatic = parameters.sgtelib_model_search_candidates_nb <= 0
        if is_automatic and state.has_answer and state.given >= parameters.bb_max_block_size:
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
        if not len(rows) or results < parameters.sgtelib_min_points_for_model:
            return False
        count = parameters.sgtelib_model_search_candidates_nb
        if count <= 0:
            count = max(parameters.bb_max_block_size, min(2 * context.space.n, MOST_SPARE))
        state.trials += 1
        state.origin, state.given, state.has_answer = context.best, 0, False
        state.queue = Plan(context, rows).candidates(count)
        return len(state.queue) > 0
