"""A descent from another start, beside the main one. It takes over by finding a better point."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Generic, TypeVar

from madsopt.history.criterion import Aim
from madsopt.history.estimates import Rank
from madsopt.mads.context import Proposal, Setting
from madsopt.mads.iteration import Scope
from madsopt.problem.projection import nearest_allowed
from madsopt.strategy.descent import Candidate, Descent, DescentState
from madsopt.strategy.repertoire import algorithm, repertoire

WINDOWS = 3  # of n + 1 evaluations, over which its pace is taken
FIT_WINDOWS = 2  # a calibration's descents are quicker
PATIENCE = 3  # such stretches, in which it must be able to catch up at that pace
SAME_BASIN = 0.1  # in first frames
NOISE_MARGIN = 2.0  # standard errors by which it must lead

START = "start"


@dataclass
class SideState:
    descent: DescentState | None = None
    begun: int = 0


StateT = TypeVar("StateT", bound=SideState)


class SideDescents(ABC, Generic[StateT]):
    """One at a time. A subclass says when they are due, and where each begins."""

    def __init__(self, setting: Setting, state: StateT) -> None:
        self.setting, self.state = setting, state
        self.descent = Descent(setting, state.descent, repertoire) if state.descent else None

    @abstractmethod
    def weight(self, main: Descent) -> float:
        """Its claim on the evaluations, where the main descent's is 1."""

    @abstractmethod
    def begin(self, main: Descent) -> Candidate:
        """The start of the next one."""

    def is_over(self, descent: Descent, main: Descent) -> bool:
        """Whether it has converged, has come back, or gains too slowly to catch up."""
        context = descent.context
        is_back = is_same_basin(descent, main) and bool(descent.iteration.trail)
        if context.is_spent or is_back:
            return True
        # On an equality the steps gain for long before any of them is feasible.
        assessor = context.cache.assessor
        windows = FIT_WINDOWS if assessor.is_calibration else WINDOWS
        windows *= 2 if assessor.equalities else 1
        pace = descent.iteration.pace(context.criterion, context.best, windows)
        lag = pace and pace.value - self.rival(descent, main)[pace.part]
        return pace is not None and not PATIENCE * pace.gain > max(lag or 0, 0)

    def rival(self, descent: Descent, main: Descent) -> Rank:
        """The rank to beat; under an aim, that of the front."""
        return (
            main.context.cache.rank(main.context.best)
            if descent.context.scope.aim is None
            else (0, 0, 0)
        )

    def has_won(self, descent: Descent, main: Descent) -> bool:
        context, estimates = descent.context, descent.context.cache.estimates
        if context.picks:
            ours, theirs = (estimates.answer(each.context.picks) for each in (descent, main))
            return ours.is_unbiased and estimates.is_clearly_better(ours, theirs, NOISE_MARGIN)
        is_ahead = context.criterion.rank(context.best) < self.rival(descent, main)
        return is_ahead and not context.scope.on_surrogate

    def end(self, main: Descent) -> Candidate | None:
        """Drops the descent. It may leave a last point to evaluate."""
        self.descent = self.state.descent = None
        return None

    def start_at(self, main: Descent, proposal: Proposal[None], scope: Scope) -> Candidate:
        """The new descent's first candidate. Until that has a row, it stands at the incumbent."""
        front = main.context.cache.front.geometry
        scope.is_side, scope.aim = True, Aim.through(front) if len(front.rows) else None
        scope.step = scope.step or algorithm(self.setting.parameters)[0]
        frame = main.context.mesh.first_frame
        self.state.descent = DescentState.at(self.setting, main.context.best, frame, scope)
        self.descent = Descent(self.setting, self.state.descent, repertoire)
        self.state.begun += 1
        space, best = main.context.space, main.context.cache.points[main.context.best]
        point = nearest_allowed(space, space.snap(proposal.point), frame, best)
        return Candidate(self.descent, START, proposal, point, proposal.step or START)


def is_same_basin(descent: Descent, main: Descent) -> bool:
    here, there = (each.context.cache.points[each.context.best] for each in (descent, main))
    return bool((abs(here - there) <= SAME_BASIN * main.context.mesh.first_frame).all())
