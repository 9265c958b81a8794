"""A fresh Latin hypercube at each iteration: the second count of LH_SEARCH."""

from dataclasses import dataclass

from madsopt.context import Proposal
from madsopt.design import draw_seed, latin_hypercube
from madsopt.parameters import Parameters
from madsopt.searches.protocol import Search


@dataclass
class LatinHypercubeState:
    iteration: int = -1
    seed: int = 0
    tried: int = 0


class LatinHypercubeSearch(Search[LatinHypercubeState]):
    name = "latin_hypercube"
    state_type = LatinHypercubeState

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.lh_search[1] > 0

    def propose(self) -> Proposal | None:
        context, state = self.context, self.state
        if state.iteration != context.standing.iteration:
            state.iteration, state.tried = context.standing.iteration, 0
            state.seed = draw_seed(context.rng)
        count = context.parameters.lh_search[1]
        if state.tried >= count:
            return None
        center = context.cache.points[context.best]
        design = latin_hypercube(context.space, count, center, context.mesh.frame, state.seed)
        state.tried += 1
        return Proposal(design[state.tried - 1])
