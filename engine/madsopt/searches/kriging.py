"""The point of most expected improvement by the run's kriging models, in a box around the best one.

As in TuRBO and SCBO (Eriksson et al. 2019, 2021), the box is long where the objective varies
slowly, grows with success, shrinks with failure, and opens again once it has collapsed. As in BADS
(Acerbi and Ma 2017), the models take the points near it. When the descent slows, or workers are to
spare, it looks far afield for a large gain, for as long as the budget could follow one up.
"""

from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Floats
from madsopt.mads.context import Context, Proposal
from madsopt.models.boundary import is_off_limits, pass_fail
from madsopt.models.improvement import ExpectedImprovement
from madsopt.models.kriging import MANY_POINTS, MOST_COORDINATES, Kriging
from madsopt.models.sampling import Subproblem, explore
from madsopt.searches.protocol import Claim, Memory, Search

# The box's reach, in widths of the space.
FIRST_REACH, LEAST_REACH, MOST_REACH = 0.3, 0.002, 1.0
GROW, SHRINK = 1.5, 0.75
STALENESS = 0.7  # a result counts less by this power of the number of points that are out
SHAPE = 0.5  # the power of a variable's length scale by which the box is stretched
SIGHT, CELL = 3.0, 1e-4  # for the models: in diagonals of the box, and in widths of the space
SAMPLES, STARTS, STEPS = 180, (0, 10, 40), 20  # the climb begins from the samples of these ranks
ROUNDINGS, ROUNDING_SPREAD = 30, 0.7  # of each climb's end; in steps
RARELY = 25  # results between its turns in a long run; it bounds the engine's mean time
# The quadratic models' misfit, good and poor, as it stands after so many times n + 1 results.
MISFITS, JUDGED_AFTER, LEAST_NEED = (0.1, 0.35), 5, 0.1
MISS_MEMORY = 4  # points
FULL_CLAIM = 20  # variables; with more, so few points say less, and it claims less
# It looks afield when these windows of n + 1 results gained less than this share of the objective.
SLOW_WINDOWS, SLOW_GAIN = 2, 0.02
AFIELD_REACHES, AFIELD_CELL = (-1.2, 0.0), 0.05  # in powers of ten; and of the reach
AMBITION = 0.1  # the gain that it then seeks, in deviations of the known values
FOLLOW_UP = 10  # times n + 1 evaluations left, with which it does so in two of three turns


@dataclass
class KrigingState:
    reach: float = FIRST_REACH
    waits_for: int = 0  # rows in the cache
    miss_rate: float = 0.0  # the share of its recent points that were off limits


class KrigingSearch(Search[KrigingState, int | None]):
    """A tag is the incumbent when the point went out, or None for a look afield."""

    name = "kriging"
    belongs_to_run = True

    def __init__(self, context: Context, memory: Memory[KrigingState, int | None]) -> None:
        super().__init__(context, memory)
        share = min(1.0, FULL_CLAIM / context.n) ** 2
        self.claim = Claim(weight=share, promise=0.3 * share, quota=2)

    @staticmethod
    def applies(context: Context) -> bool:
        is_main = not context.scope.is_side and not context.cache.has_front
        return context.parameters.kriging_search and is_main and context.n <= MOST_COORDINATES

    def propose(self) -> Proposal[int | None] | None:
        context, state = self.context, self.state
        if self.cache.rows < state.waits_for:
            return None
        is_afield = self._looks_afield()
        state.waits_for = self.cache.rows + 1
        need = (1.0 if is_afield else self._need()) * (1 - state.miss_rate) ** 2
        if context.rng.random() > need:
            return None
        state.waits_for += (RARELY - 1) * (self.cache.distinct > MANY_POINTS)
        reach = 10 ** context.rng.uniform(*AFIELD_REACHES) if is_afield else state.reach
        models = context.kriging(
            SIGHT * reach * np.sqrt(context.n), AFIELD_CELL * reach if is_afield else CELL
        )
        if models is None:
            return None
        for point in self._candidates(models, models.improvement(AMBITION * is_afield), reach):
            proposal = Proposal(point, None if is_afield else context.best, may_switch=True)
            if self.cache.find(context.on_mesh(proposal)) is None:
                return proposal
        return None

    def observe(self, tag: int | None, row: int) -> None:
        is_miss = is_off_limits(self.cache, row, self.context.best)
        self.state.miss_rate += (is_miss - self.state.miss_rate) / MISS_MEMORY
        if tag is None:
            return
        factor = GROW if self.criterion.rank(row) < self.criterion.rank(tag) else SHRINK
        reach = self.state.reach * factor ** (1 / (1 + len(self.memory.awaited)) ** STALENESS)
        self.state.reach = reach if LEAST_REACH <= reach <= MOST_REACH else MOST_REACH

    def _need(self) -> float:
        """From 0 to 1. There is little while the quadratic models predict their results."""
        context, (good, poor) = self.context, MISFITS
        if self.cache.assessor.equalities:  # a point of its own all but never meets one
            return LEAST_NEED
        is_judged = context.iteration.evaluations > JUDGED_AFTER * (context.n + 1)
        # The misfit is the objective's, and says nothing of a constraint's model.
        is_judged = is_judged and bool(pass_fail(self.cache, context.best).all())
        if not (is_judged and context.smooth.all() and context.parameters.quad_model_search):
            return 1.0
        return float(np.clip((context.iteration.misfit - good) / (poor - good), LEAST_NEED, 1))

    def _looks_afield(self) -> bool:
        context = self.context
        pace = context.iteration.pace(self.criterion, context.best, SLOW_WINDOWS)
        is_spare = len(self.memory.awaited) > 2 * (context.n + 1)
        if not (is_spare or (pace and pace.is_below(SLOW_GAIN))):
            return False
        room = min(1.0, context.budget.left / (FOLLOW_UP * (context.n + 1)))
        return bool(context.rng.random() < 2 / 3 * np.sqrt(room))

    def _candidates(self, models: Kriging, goal: ExpectedImprovement, reach: float) -> Floats:
        """The best first. Discrete variables climb as if they were real, and are then rounded."""
        context, space, ordered = self.context, self.space, self.context.ordered
        lower, upper = self._box(models, reach)

        def acquisition(points: Floats) -> Floats:
            return goal.cost(models.coordinates(points))[0][:, None]

        problem = Subproblem(acquisition, context.place, lower, upper, space.step)
        points, _ = explore(problem, self.cache.points[[context.best]], SAMPLES, 2, context.rng)
        ends = points[list(STARTS)]
        if count := int(ordered.sum()):
            low, high = (models.coordinates(corner)[:count] for corner in (lower, upper))
            climbed = models.point_at(goal.climb(models.coordinates(ends), low, high, STEPS))
            ends = np.where(ordered, climbed, ends)
        seeds = np.vstack(
            [*(context.on_mesh(Proposal(end, may_switch=True)) for end in ends), points[0]]
        )
        if context.smooth.all():
            return seeds[np.argsort(acquisition(seeds)[:, 0], kind="stable")]
        moves = ROUNDING_SPREAD * context.rng.uniform(-1, 1, (ROUNDINGS, *ends.shape)) * space.step
        seeds = np.vstack([seeds, *(ends + moves * ordered)])
        return explore(problem, seeds, SAMPLES + len(seeds), 3, context.rng)[0]

    def _box(self, models: Kriging, reach: float) -> tuple[Floats, Floats]:
        context, ordered = self.context, self.context.ordered
        logs, axes = models.objectives[0].logs[: ordered.sum()], reach * context.widths
        axes[ordered] *= np.exp(SHAPE * (logs - logs.sum() / max(len(logs), 1)))
        return context.region(context.best, np.maximum(axes, self.space.step), context.free).box()
