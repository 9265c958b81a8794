"""After a success, go further the same way (Audet and Dennis 2006)."""

from dataclasses import dataclass, field

from madsopt.arrays import Floats, empty
from madsopt.mads.context import Context, Proposal
from madsopt.searches.protocol import Claim, Search


@dataclass
class SpeculativeState:
    iteration: int = -1
    tried: int = 0
    # The last iteration's success. Without opportunism, a newer one does not cut the search short.
    winner: int | None = None
    step: Floats = field(default_factory=empty)


class SpeculativeSearch(Search[SpeculativeState, None]):
    name = "speculative"
    claim = Claim(weight=0.02)

    @staticmethod
    def applies(context: Context) -> bool:
        return context.parameters.speculative_search

    def propose(self) -> Proposal[None] | None:
        state, iteration, parameters = self.state, self.context.iteration, self.context.parameters
        if state.iteration != iteration.number:
            state.iteration, state.tried, state.step = iteration.number, 0, iteration.last_success
            has_won = iteration.succeeded_at == iteration.number - 1
            state.winner = iteration.last_winner if has_won else None
        if state.winner is None or state.tried >= parameters.speculative_search_max:
            return None
        state.tried += 1
        step = state.tried * parameters.speculative_search_base_factor * state.step
        return Proposal(self.cache.points[state.winner] + step, origin=state.winner)
