"""The first points of a run: the user's starts, a design, and the patience until one works."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from madsopt.arrays import Floats
from madsopt.mads.context import Setting
from madsopt.mads.mesh import first_frame_size
from madsopt.problem import Point
from madsopt.problem.design import batch_size, draw_seed, first_design_size, latin_hypercube
from madsopt.problem.parameters import Strategy
from madsopt.problem.projection import first_allowed
from madsopt.strategy.survey import Survey

# How many points may fail before a blackbox that has never worked is given up.
FAILURES, FAILURES_FOR_EACH, MOST_FAILURES = 20, 5, 200
# One that answers, with NaN or a penalty, gets this share of the budget, up to so many times more.
SEARCH_SHARE, MOST_SEARCH = 0.5, 20
FREE = 1e6


@dataclass
class StartState:
    starts_tried: int = 0
    design_seed: int | None = None
    design_size: int = 0
    design_tried: int = 0
    probes: int = 0
    fruitless: int = 0  # results that have shown no way to go
    suggested: list[Point] = field(default_factory=list)
    answers: int = 0  # those of them that came with outputs

    def enlarge_design(self, added: int) -> None:
        """Follows the design with another, or makes up for what it has not yet handed out."""
        if self.design_seed is not None:
            self.design_size += added - self.design_tried
            self.design_seed, self.design_tried = self.design_seed + 1, 0


class Start:
    def __init__(self, setting: Setting, starts: tuple[Point, ...], state: StartState) -> None:
        self.setting, self.state = setting, state
        self.starts = () if setting.parameters.lh_eval else starts
        self.space = space = setting.history.space
        self._stated = space.to_engine(starts[0]) if starts else space.middle()
        # Bounds that may only mean "free" are no place for a design: their middle is the start.
        is_free = (space.lower <= -FREE) & (space.upper >= FREE) & space.bounded
        self.has_origin = bool(self.starts) or bool(is_free.any())
        self._design: tuple[int, Floats] | None = None

    @cached_property
    def center(self) -> Floats:
        found = first_allowed(self.space, self._stated)
        return self._stated if found is None else found

    @cached_property
    def survey(self) -> Survey:
        return Survey(self.setting.history.cache, self.center, self.setting.parameters)

    @cached_property
    def frame(self) -> Floats:
        if self.has_origin:
            return self.survey.frame
        return first_frame_size(self.space, self._stated, self.setting.parameters)

    def frame_at(self, point: Floats) -> Floats:
        """For the first descent."""
        usual = first_frame_size(self.space, point, self.setting.parameters)
        return self.survey.frame_at(point, usual) if self.has_origin else usual

    @property
    def is_surveyed(self) -> bool:
        return not self.has_origin or self.survey.is_over

    @property
    def patience(self) -> int:
        """How many results may show no way to go."""
        usual = min(FAILURES + FAILURES_FOR_EACH * self.space.n, MOST_FAILURES)
        if 2 * self.state.answers <= self.state.fruitless or not self.setting.budget.is_limited:
            return usual
        return int(np.clip(SEARCH_SHARE * self.setting.budget.total, usual, MOST_SEARCH * usual))

    @property
    def is_on_plateau(self) -> bool:
        """Whether all around the start give the very same values, as a penalty would."""
        cache, p = self.setting.history.cache, self.setting.parameters
        is_adaptive = (
            p.strategy is Strategy.ADAPTIVE and p.restarts and self.setting.budget.is_limited
        )
        is_due = self.space.n + 1 < self.state.fruitless < self.patience
        return is_adaptive and is_due and not cache.has_contrast

    def note_result(self, row: int) -> None:
        history, result = self.setting.history, self.setting.history.by_row.get(row)
        if not history.cache.has_contrast:
            self.state.fruitless += 1
            self.state.answers += result is not None and result.outputs is not None

    @property
    def planned(self) -> int:
        return len(self.starts) + self.state.design_size

    @property
    def has_points(self) -> bool:
        state = self.state
        return bool(state.suggested) or state.starts_tried + state.design_tried < self.planned

    def propose(self) -> tuple[Floats, str] | None:
        """The next x that the user asked for, with the name of its step."""
        state, space = self.state, self.space
        if state.design_seed is None:
            state.design_seed = draw_seed(self.setting.rng)
            has_result = self.setting.history.cache.best is not None
            state.design_size = self._design_size(has_result or bool(state.suggested))
        if state.suggested:
            return np.array(state.suggested.pop(0)), "suggested"
        if state.starts_tried < len(self.starts):
            state.starts_tried += 1
            return np.array(self.starts[state.starts_tried - 1]), "start"
        if state.design_tried < state.design_size:
            batch, place = divmod(state.design_tried, batch_size(space))
            if self._design is None or self._design[0] != batch:
                size, seed = state.design_size, state.design_seed
                self._design = (
                    batch,
                    latin_hypercube(space, size, self.center, self.frame, seed, batch),
                )
            state.design_tried += 1
            return self.setting.history.x_at(self._design[1][place]), "initial_design"
        return None

    def _design_size(self, has_point: bool) -> int:
        space, parameters = self.space, self.setting.parameters
        if not space.n:
            return 0
        if asked := parameters.lh_eval or parameters.lh_search[0]:
            return asked
        needs_design = not self.has_origin and not has_point and space.bounded.all()
        return first_design_size(space.n) if needs_design else 0
