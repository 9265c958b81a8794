"""The speculative search: after a success, go further the same way (Audet and Dennis 2006)."""

from dataclasses import dataclass

from madsopt.context import Proposal
from madsopt.parameters import Parameters
from madsopt.searches.protocol import Search


@dataclass
class SpeculativeState:
    iteration: int = -1
    tried: int = 0


class SpeculativeSearch(Search[SpeculativeState]):
    name = "speculative"
    state_type = SpeculativeState

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.speculative_search

    def propose(self) -> Proposal | None:
        context, state, standing = self.context, self.state, self.context.standing
        if state.iteration != standing.iteration:
            state.iteration, state.tried = standing.iteration, 0
        if standing.succeeded_at != standing.iteration - 1 or standing.last_winner is None:
            return None
        if state.tried >= context.parameters.speculative_search_max:
            return None
        state.tried += 1
        step = context.parameters.speculative_search_base_factor * standing.last_success
        point = context.cache.points[standing.last_winner] + state.tried * step
        return Proposal(point, origin=standing.last_winner)
