"""A fresh Latin hypercube at each iteration: the second count of LH_SEARCH."""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, empty
from madsopt.context import Proposal
from madsopt.ordering import order_points, screen
from madsopt.problem.design import draw_seed, latin_hypercube
from madsopt.problem.parameters import Parameters
from madsopt.searches.protocol import Search
from madsopt.static_surrogate import Screening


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


class LatinHypercubeSearch(Search[LatinHypercubeState]):
    name = "latin_hypercube"
    state_type = LatinHypercubeState
    version = 2

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.lh_search[1] > 0

    def propose(self) -> Proposal | None:
        context, state = self.context, self.state
        has_leftovers = state.queue and (state.screening or not context.parameters.eval_queue_clear)
        if state.iteration != context.standing.iteration and not has_leftovers:
            self._draw()
        if not state.queue:
            return None
        design, surrogate = self._design(), context.setting.surrogate
        if state.screening is not None:
            if asked := screen(
                context,
                state.screening,
                lambda i: Proposal(design[state.queue[i]], may_switch=True),
            ):
                return asked
            if state.screening.must_wait(surrogate):
                return None
            state.queue = [state.queue[place] for place in state.screening.order(surrogate)]
            state.screening, state.iteration = None, context.standing.iteration
        return Proposal(design[state.queue.pop(0)], may_switch=True)

    def _draw(self) -> None:
        context, state, parameters = self.context, self.state, self.context.parameters
        state.iteration, state.seed = context.standing.iteration, draw_seed(context.rng)
        state.size, state.center = parameters.lh_search[1], context.best
        state.frame = context.mesh.frame
        centers = np.full(state.size, state.center)
        state.queue = order_points(context, self._design(), centers).tolist()
        state.screening = Screening(state.size) if parameters.orders_by_surrogate else None

    def _design(self) -> Floats:
        context, state = self.context, self.state
        center = context.cache.points[state.center]
        return latin_hypercube(context.space, state.size, center, state.frame, state.seed)
