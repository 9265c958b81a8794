"""The quadratic model search for a front: a step from one of its ends, or into one of its gaps."""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, empty
from madsopt.history.criterion import Aim
from madsopt.mads.context import Context, Proposal
from madsopt.models.local import spacing_around
from madsopt.problem.parameters.objectives import ModelStrategy
from madsopt.problem.parameters.searches import can_model
from madsopt.searches.front_step import FrontStep, Worth
from madsopt.searches.protocol import Claim, Search

TRIES = 2  # centers, before the other steps have their turn
RADII = (-0.5, 1.5)  # in powers of two of the distance to the (n + 1)th neighbour
LEAST_STEPS = 1.5  # of a granular variable, in a region
LEAST_CAUTION, MOST_CAUTION, RELIEF = 1e-6, 0.1, 0.7  # in radii; and what a feasible step leaves


@dataclass(frozen=True)
class Attempt:
    objectives: Floats  # as predicted
    slopes: Floats  # of the constraints


@dataclass
class FrontModelState:
    caution: Floats = field(default_factory=empty)  # how far inside each constraint to aim
    idle_at: int = -1  # the size of the cache when it last had nothing to propose


class FrontModelSearch(Search[FrontModelState, Attempt]):
    name = "front_model"
    claim = Claim(weight=0.3, promise=0.3, quota=2)
    belongs_to_run = True

    @staticmethod
    def applies(context: Context) -> bool:
        is_on = context.parameters.quad_model_search or context.parameters.quad_model_optimization
        fits = can_model(context.n, context.cache.assessor.width) and context.ordered.any()
        return bool(is_on and fits and context.seeks_front)

    def propose(self) -> Proposal[Attempt] | None:
        state, cache = self.state, self.cache
        if not state.caution.size:
            state.caution = np.full(cache.assessor.width - cache.objectives, LEAST_CAUTION)
        for _ in range(TRIES * (state.idle_at != cache.rows)):
            if proposal := self._step(self.context.any_incumbent()):
                return proposal
        state.idle_at = cache.rows
        return None

    def observe(self, tag: Attempt, row: int) -> None:
        cache, state = self.cache, self.state
        if cache.is_complete(row):
            misses = cache.values[row, cache.objectives :] / tag.slopes
            caution = np.where(misses > 0, state.caution + misses, RELIEF * state.caution)
            state.caution = np.clip(caution, LEAST_CAUTION, MOST_CAUTION)

    def _step(self, center: int) -> Proposal[Attempt] | None:
        cache, state = self.cache, self.state
        if not cache.is_complete(center) or center not in cache.front.geometry.rows:
            return None
        step = FrontStep(self.context, center, self._reach(center), state.caution)
        point = step.best(self._worth(center))
        if point is None:
            return None
        attempt = Attempt(step.objectives_at(point), step.constraint_slopes)
        return Proposal(point, attempt, center, step="quadratic_model")

    def _reach(self, center: int) -> Floats:
        """Results crowd around a center that has been tried often, so its region shrinks."""
        context, frame, p = self.context, self.context.mesh.first_frame, self.context.parameters
        spacing = spacing_around(context.region(center, frame, context.ordered)) or 1.0
        radius = spacing * 2 ** context.rng.uniform(*RADII)
        radius *= p.quad_model_radius_factor / 2 / p.quad_model_search_bound_reduction_factor
        reach: Floats = np.maximum(max(radius, 1e-12) * frame, LEAST_STEPS * self.space.step)
        return reach

    def _worth(self, center: int) -> Worth:
        front, here = self.cache.front.geometry, self.cache.values[center, : self.cache.objectives]
        strategy = self.context.parameters.dmultimads_quad_model_strategy
        if strategy is ModelStrategy.HYPERVOLUME:
            out = [each.tag.objectives for each in self.memory.awaited]
            return front.around(here, np.array(out) if out else None).gains
        aim = Aim.beyond(front, here, strategy, self.context.rng)
        return lambda objectives: aim.values(here) - aim.values(objectives)
