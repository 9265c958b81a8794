"""Searches for one objective, put to work at one point of the front after another."""

import copy
import dataclasses
from dataclasses import dataclass, field

import numpy as np

from madsopt.cache import Status
from madsopt.context import Proposal, Tag
from madsopt.pareto.aims import Aim
from madsopt.pareto.centers import centered_on, roomy_point
from madsopt.problem.parameters import Parameters
from madsopt.searches.coordinate import CoordinateSearch
from madsopt.searches.nelder_mead import NelderMeadSearch, NelderMeadState
from madsopt.searches.protocol import Search

SIMPLEX_LIFE = 3  # times n + 1 points, after which another part of the front has its turn


class FrontCoordinateSearch(CoordinateSearch):
    def propose(self) -> Proposal | None:
        center = roomy_point(self.context)
        proposal = CoordinateSearch(centered_on(self.context, center), self.state).propose()
        return proposal and dataclasses.replace(proposal, origin=center)


@dataclass
class FrontSimplexState:
    simplex: NelderMeadState = field(default_factory=NelderMeadState)
    aim: Aim | None = None  # none while there is no front: the violation is lowered
    center: int = -1
    left: int = 0
    ended_at: int = -1


class FrontSimplexSearch(Search[FrontSimplexState]):
    name = NelderMeadSearch.name
    state_type = FrontSimplexState
    version = NelderMeadSearch.version

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return NelderMeadSearch.is_enabled(parameters)

    def propose(self) -> Proposal | None:
        context, state = self.context, self.state
        if context.awaited(self.name) or state.ended_at == context.standing.iteration:
            return None
        if not state.left:
            self._take_aim()
        proposal = self._search().propose()
        if proposal is None:
            state.left, state.ended_at = 0, context.standing.iteration
        return proposal and dataclasses.replace(proposal, origin=state.center)

    def observe(self, tag: Tag, row: int) -> None:
        state = self.state
        state.center = min(state.center, row, key=self._search(row).context.cache.rank)
        self._search(row).observe(tag, row)
        state.left -= 1
        if not state.left:
            state.ended_at = self.context.standing.iteration

    def _take_aim(self) -> None:
        context, state, outline = self.context, self.state, self.context.cache.front.outline
        state.simplex, state.aim, state.center = NelderMeadState(), None, roomy_point(context)
        state.left = SIMPLEX_LIFE * (context.space.n + 1)
        if len(outline.rows):
            here, strategy = (
                context.cache.objectives[state.center],
                context.parameters.dmultimads_nm_strategy,
            )
            state.aim = Aim.beyond(outline, here, strategy, context.rng)

    def _search(self, *results: int) -> NelderMeadSearch:
        """Nelder-Mead on a view of the cache in which the aim is the objective."""
        state, cache = self.state, self.context.cache
        view = centered_on(self.context, state.center)
        if state.aim is not None:
            rows = np.array([state.center, *state.simplex.simplex, *results])
            rows = np.append(
                rows[cache.status[rows] == Status.COMPLETE], cache.working_rows(Status.COMPLETE)
            )
            view.cache = copy.copy(cache)
            view.cache.ranks = cache.ranks.copy()
            view.cache.ranks[:, 2] = np.inf
            view.cache.ranks[rows, 2] = state.aim.values(cache.objectives[rows])
        return NelderMeadSearch(view, state.simplex)
