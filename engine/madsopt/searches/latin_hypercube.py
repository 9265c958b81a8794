"""A fresh Latin hypercube at each iteration: the second count of LH_SEARCH."""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, empty
from madsopt.mads.context import Context, Proposal
from madsopt.mads.ordering import Screening, order_points
from madsopt.problem.design import batch_size, draw_seed, latin_hypercube
from madsopt.searches.protocol import Search


@dataclass
class LatinHypercubeState:
    iteration: int = -1
    # The design is made again from these when needed; `queue` has the points not yet handed out.
    seed: int = 0
    size: int = 0
    center: int = 0
    frame: Floats = field(default_factory=empty)
    queue: list[int] = field(default_factory=list)
    screening: Screening | None = None


class LatinHypercubeSearch(Search[LatinHypercubeState, None]):
    name = "latin_hypercube"

    @staticmethod
    def applies(context: Context) -> bool:
        return context.parameters.lh_search[1] > 0 and context.scope.step is None

    def propose(self) -> Proposal[None] | None:
        context, state, parameters = self.context, self.state, self.context.parameters
        is_cleared = parameters.eval_queue_clear and parameters.eval_opportunistic
        has_leftovers = state.queue and (state.screening or not is_cleared)
        if state.iteration != context.iteration.number and not has_leftovers:
            self._draw()
        if not state.queue:
            return None
        design = self._design()
        if screening := state.screening:
            asked = screening.propose(
                context, lambda place: Proposal(design[state.queue[place]], may_switch=True)
            )
            if asked or screening.must_wait(context):
                return asked
            state.queue = [state.queue[place] for place in screening.order(context)]
            state.screening, state.iteration = None, context.iteration.number
        return Proposal(design[state.queue.pop(0)], may_switch=True)

    def _draw(self) -> None:
        context, state = self.context, self.state
        state.iteration, state.seed = context.iteration.number, draw_seed(context.rng)
        state.size = min(context.parameters.lh_search[1], batch_size(self.space))
        state.center = context.best
        state.frame, centers = context.mesh.frame, np.full(state.size, state.center)
        state.queue = order_points(context, self._design(), centers).tolist()
        state.screening = Screening.if_wanted(context, state.size)

    def _design(self) -> Floats:
        state, center = self.state, self.cache.points[self.state.center]
        return latin_hypercube(self.space, state.size, center, state.frame, state.seed)
