"""The speculative search: after a success, go further the same way (Audet and Dennis 2006)."""

from dataclasses import dataclass, field

from madsopt.arrays import Floats, empty
from madsopt.context import Proposal
from madsopt.problem.parameters import Parameters
from madsopt.searches.protocol import Search


@dataclass
class SpeculativeState:
    iteration: int = -1
    tried: int = 0
    # The last iteration's success. Without opportunism, a newer one does not cut the search short.
    winner: int | None = None
    step: Floats = field(default_factory=empty)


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
            has_won = standing.succeeded_at == standing.iteration - 1
            state.winner = standing.last_winner if has_won else None
            state.step = standing.last_success
        if state.winner is None or state.tried >= context.parameters.speculative_search_max:
            return None
        state.tried += 1
        step = context.parameters.speculative_search_base_factor * state.step
        point = context.cache.points[state.winner] + state.tried * step
        return Proposal(point, origin=state.winner)
