"""Where a descent stands, and the rules by which its mesh follows success and failure."""

import math
from dataclasses import dataclass, field

from madsopt.arrays import Floats, Indices
from madsopt.history.criterion import Aim, Criterion, part_to_lower
from madsopt.history.estimates import Pick, Rank
from madsopt.mads.barrier import BarrierState
from madsopt.mads.mesh import Mesh, MeshState

TRAIL_LENGTH = 20
# Searches on a finer mesh take steps of any length. One shorter than LONG_STEP frames is no reason
# to enlarge the frame; after one shorter than SHORT_STEP, a failed poll refines by a whole decade.
LONG_STEP = 0.5
SHORT_STEP = 0.03


@dataclass
class Scope:
    """What a descent works on. By default it is the run's main one, with all the variables."""

    is_side: bool = False
    aim: Aim | None = None  # of several objectives
    variables: Indices | None = None  # that may move
    first_row: int = 0  # of those that its models may learn from
    on_surrogate: bool = False
    step: str | None = None  # the name that all its points get, in place of their own step's


@dataclass(frozen=True)
class Pace:
    """Which part of its rank a descent is lowering, by how much lately, and its value now."""

    part: int
    gain: float
    value: float
    size: float  # of that value; but a constant added to an objective does not count

    def is_below(self, share: float) -> bool:
        return not self.gain > share * self.size


@dataclass
class Iteration:
    start: int  # the row from which the descent set out
    scope: Scope
    mesh: MeshState
    barrier: BarrierState
    last_success: Floats  # the step
    last_winner: int | None = None
    succeeded_at: int = -1
    number: int = 0
    evaluations: int = 0
    failed_polls: int = 0
    # Since the last success, a poll has failed with every granular variable down to its step.
    polled_finest: bool = False
    search_errors: int = 0
    # From 0 to 1: how far off the quadratic model has been lately. Its search reports it here.
    misfit: float = 0.0
    # The best rank every n + 1 evaluations, lately; and the first feasible objective.
    trail: list[tuple[float, ...]] = field(default_factory=list)
    first_objective: float | None = None
    # Under noise: the latest points that were repeated as the answer; whether one result can no
    # longer tell a gain; and how often the means have shown one.
    picks: list[Pick] = field(default_factory=list)
    is_averaging: bool = False
    proven_gains: int = 0

    def enlarge(self, mesh: Mesh, points: Floats, row: int, centers: list[int]) -> None:
        """After a dominating success, by the step from the nearest frame center."""
        steps = (points[row] - points[centers]) * ~mesh.space.categorical
        step = steps[abs(steps / mesh.frame).max(axis=1).argmin()]
        if step.any():
            if (abs(step) >= LONG_STEP * mesh.frame).any() or not mesh.parameters.mesh_refinement:
                mesh.enlarge(step)
            self.last_success, self.last_winner, self.succeeded_at = step, row, self.number
        self.polled_finest &= row in centers

    def refine(self, mesh: Mesh, level: Indices) -> None:
        """After a complete poll at this level has failed."""
        self.polled_finest |= bool(mesh.is_finest(level)[mesh.space.granular].all())
        is_short = (abs(self.last_success) < SHORT_STEP * mesh.frame).all()
        by_decade = is_short and self.last_winner is not None and mesh.parameters.mesh_refinement
        mesh.refine(level, rungs=3 if by_decade else 1)
        self.failed_polls += 1

    def count(self, best: Rank, window: int) -> None:
        """One more result, after which this is the rank of the incumbent."""
        self.evaluations += 1
        if self.first_objective is None and best[:2] == (0, 0) and math.isfinite(best[2]):
            self.first_objective = best[2]
        if self.evaluations % window == 0:
            self.trail = [*self.trail[-TRAIL_LENGTH:], best]

    def pace(self, criterion: Criterion, best: int, windows: int) -> Pace | None:
        """Over the last windows of n + 1 evaluations; None if a violation has ended in them."""
        if len(self.trail) <= windows:
            return None
        before, now = self.trail[-1 - windows], criterion.rank(best)
        part = part_to_lower(before)
        if part < 2 and now[part] == 0:
            return None
        size = abs(now[part])
        if part == 2 and self.first_objective is not None:
            firsts = (self.first_objective, criterion.rank(self.start)[2])
            size = min(size, max(abs(first - now[2]) for first in firsts))
        return Pace(part, before[part] - now[part], now[part], size)
