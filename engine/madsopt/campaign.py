"""Descents, one after another: when one has converged and budget is left, go on from elsewhere.

The home descent holds the best point. Once it gains next to nothing, an excursion from another
start shares the evaluations with it, and takes its place by finding a better point.
"""

from dataclasses import dataclass

from madsopt.arrays import Floats
from madsopt.context import Setting
from madsopt.excursions import home_share, is_extended_poll, is_hopeless
from madsopt.mads import Descent, DescentState
from madsopt.noise.descent import NoisyDescent
from madsopt.pareto.descent import FrontDescent


@dataclass
class CampaignState:
    home: DescentState | None = None
    excursion: DescentState | None = None
    restarts: int = 0
    home_credit: float = 0.0
    past_iterations: int = 0
    past_search_errors: int = 0


class Campaign:
    def __init__(self, setting: Setting, state: CampaignState) -> None:
        self.setting, self._state = setting, state
        single = NoisyDescent if setting.parameters.noisy else Descent
        self._kind = FrontDescent if setting.cache.has_front else single
        self.home = self._kind(setting, state.home) if state.home else None
        self.excursion = Descent(setting, state.excursion) if state.excursion else None

    def save(self) -> CampaignState:
        self._state.home = self.home.save() if self.home else None
        self._state.excursion = self.excursion.save() if self.excursion else None
        return self._state

    @property
    def descents(self) -> list[Descent]:
        return [descent for descent in (self.home, self.excursion) if descent is not None]

    @property
    def noisy(self) -> NoisyDescent | None:
        return self.home if isinstance(self.home, NoisyDescent) else None

    @property
    def restarts(self) -> int:
        return self._state.restarts

    @property
    def iterations(self) -> int:
        return self._state.past_iterations + sum(d.standing.iteration for d in self.descents)

    @property
    def search_errors(self) -> int:
        errors = sum(descent.standing.search_errors for descent in self.descents)
        return self._state.past_search_errors + errors

    @property
    def may_restart(self) -> bool:
        """Only a budget can end a run that restarts, and a user's minimum size comes first."""
        p = self.setting.parameters
        return p.restarts and not p.noisy and self._has_budget and not self._has_minimum

    @property
    def has_settled(self) -> bool:
        """Whether a front has stopped growing, in a run that nothing else would end."""
        has_settled = isinstance(self.home, FrontDescent) and self.home.has_settled
        return has_settled and not self._has_budget and not self._has_minimum

    @property
    def _has_minimum(self) -> bool:
        p = self.setting.parameters
        return p.min_mesh_size is not None or p.min_frame_size is not None

    @property
    def _has_budget(self) -> bool:
        p = self.setting.parameters
        _, _, evaluations, _ = self.setting.surrogate.budget(with_pending=False)
        budgets = (evaluations, p.max_time, p.max_eval, p.max_block_eval)
        return any(budget is not None for budget in budgets)

    def begin(self, rows: list[int], frame: Floats) -> None:
        """Starts the first descent from the best of these rows."""
        rows = sorted(rows, key=self.setting.cache.rank)
        self.home = self._kind.begin(self.setting, rows[0], frame)
        for row in rows:
            self.home.barrier.insert(self.setting.cache, row)

    def next_descent(self, home: Descent) -> Descent | None:
        """Whose turn it is; None if an excursion is due and needs a start."""
        if isinstance(home, FrontDescent):
            return home  # its scouts take the place of excursions
        state = self._state
        state.home_credit += home_share(home) if self.may_restart else 1.0
        if state.home_credit >= 1:
            state.home_credit -= 1
            return home
        if self.excursion is not None and is_hopeless(self.excursion, home):
            self._retire(self.excursion)
            self.excursion = None
        return self.excursion

    def begin_excursion(self, home: Descent, row: int) -> None:
        self.excursion = Descent.begin(self.setting, row, home.mesh.first_frame)
        self.excursion.standing.holds_categories = is_extended_poll(home, self.restarts)
        self._state.restarts += 1

    def update(self, row: int) -> None:
        """Gives a result to the descents that asked for it, or to the home descent."""
        home, excursion, cache = self.home, self.excursion, self.setting.cache
        assert home is not None
        is_abroad = excursion is not None and (
            excursion.is_waiting_for(row) or excursion.standing.start == row
        )
        if excursion is not None and is_abroad:
            cache.center_chart(excursion.context.best)
            excursion.update(row)
        if not is_abroad or home.is_waiting_for(row):
            cache.center_chart(home.context.best)
            home.update(row)
        if excursion is not None and cache.rank(excursion.context.best) < cache.rank(
            home.context.best
        ):
            self._retire(home)
            excursion.standing.holds_categories = False
            self.home, self.excursion = excursion, None

    def _retire(self, descent: Descent) -> None:
        self._state.past_iterations += descent.standing.iteration
        self._state.past_search_errors += descent.standing.search_errors
