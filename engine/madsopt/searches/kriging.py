"""The point of most expected improvement by the run's kriging models, in a box around the best one.

As in TuRBO and SCBO (Eriksson et al. 2019, 2021), the box is long where the objective varies
slowly, grows with success, shrinks with failure, and opens again once it has collapsed. As in BADS
(Acerbi and Ma 2017), the models take the points near it.
"""

from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Floats
from madsopt.mads.context import Context, Proposal
from madsopt.models.improvement import ExpectedImprovement
from madsopt.models.kriging import Kriging
from madsopt.models.sampling import Subproblem, explore
from madsopt.searches.protocol import Claim, Search

# The box's reach, in widths of the space.
FIRST_REACH, LEAST_REACH, MOST_REACH = 0.3, 0.002, 1.0
GROW, SHRINK = 1.5, 0.75
STALENESS = 0.7  # a result counts less by this power of the number of points that are out
SHAPE = 0.5  # the power of a variable's length scale by which the box is stretched
SIGHT, CELL = 3.0, 1e-4  # for the models: in diagonals of the box, and in widths of the space
SAMPLES, STARTS, STEPS = 180, (0, 10, 40), 20  # the climb begins from the samples of these ranks
ROUNDINGS, ROUNDING_SPREAD = 30, 0.7  # of each climb's end; in steps
# After this many points, the search has one turn in so many. It bounds the engine's mean time.
MANY_POINTS, RARELY = 300, 25
SPREAD = 0.0


@dataclass
class KrigingState:
    reach: float = FIRST_REACH
    waits_for: int = 0  # rows in the cache


class KrigingSearch(Search[KrigingState, int]):
    """A tag is the incumbent when the point went out."""

    name = "kriging"
    claim = Claim(weight=1.0, promise=0.3, quota=2)
    belongs_to_run = True

    @staticmethod
    def applies(context: Context) -> bool:
        is_main = not context.scope.is_side and not context.cache.has_front
        return context.parameters.kriging_search and is_main

    def propose(self) -> Proposal[int] | None:
        context, state = self.context, self.state
        if self.cache.rows < state.waits_for:
            return None
        state.waits_for = self.cache.rows + (RARELY if self.cache.distinct > MANY_POINTS else 1)
        models = context.kriging(SIGHT * state.reach * np.sqrt(context.n), CELL)
        for point in () if models is None else self._candidates(models):
            proposal = Proposal(point, context.best, may_switch=True)
            if self.cache.find(context.on_mesh(proposal)) is None:
                return proposal
        return None

    def observe(self, tag: int, row: int) -> None:
        factor = GROW if self.criterion.rank(row) < self.criterion.rank(tag) else SHRINK
        reach = self.state.reach * factor ** (1 / (1 + len(self.memory.awaited)) ** STALENESS)
        self.state.reach = reach if LEAST_REACH <= reach <= MOST_REACH else MOST_REACH

    def _candidates(self, models: Kriging) -> Floats:
        """The best first. Discrete variables climb as if they were real, and are then rounded."""
        context, space, ordered = self.context, self.space, self.context.ordered
        goal, (lower, upper) = self._goal(models), self._box(models)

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

    def _goal(self, models: Kriging) -> ExpectedImprovement:
        """The value to beat is the incumbent's, or that expected of a point that is out."""
        (objective,), best, to_beat = models.objectives, self.context.best, None
        if not any(self.cache.rank(best)[:2]):
            rivals = np.vstack([models.coordinates(self.cache.points[best]), models.pending])
            is_feasible = np.ones(len(rivals), dtype=bool)
            for model in models.constraints:
                is_feasible[1:] &= model.predict(rivals)[0][1:] <= 0
            to_beat = float(objective.predict(rivals)[0][is_feasible].min())
        return ExpectedImprovement(objective, models.constraints, to_beat)

    def _box(self, models: Kriging) -> tuple[Floats, Floats]:
        context, ordered = self.context, self.context.ordered
        logs, reach = models.objectives[0].logs[: ordered.sum()], self.state.reach * context.widths
        reach[ordered] *= np.exp(SHAPE * (logs - logs.sum() / max(len(logs), 1)))
        if self.memory.awaited:
            reach *= 2 ** context.rng.uniform(-SPREAD, SPREAD)
        return context.region(context.best, np.maximum(reach, self.space.step), context.free).box()
