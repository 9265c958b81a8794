"""The quadratic model search for a front: it goes where the models promise most.

What a neighbourhood adds to the hypervolume only falls as the front fills in, so the last gain
there bounds the next, and the center with the highest such promise is tried first.
"""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, Indices, empty, lengths
from madsopt.cache import Status
from madsopt.context import Proposal, Tag
from madsopt.pareto.aims import Aim
from madsopt.pareto.centers import outpost, roomy_point
from madsopt.pareto.models import FrontModels, can_model_around, rows_in_sight
from madsopt.pareto.plan import Plan, Worth
from madsopt.problem.parameters import Parameters
from madsopt.problem.parameters.objectives import ModelStrategy
from madsopt.searches.protocol import Search

TRIES = 2  # centers, before the other steps have their turn
MOST_PROMISES = 100
ROAMING = 0.3  # the share of centers that are chosen by the gaps around them instead
VENTURING = 0.25  # and of those that are off the front
DISAPPOINTMENT = 0.3  # what is left of a promise that was not kept
RADII = (-0.5, 1.5)  # in powers of two of the distance to the (n + 1)th neighbour
BRIDGING = 0.3  # the share of regions that reach toward a neighbour on the front, however far
LEAST_CAUTION, MOST_CAUTION = 1e-6, 0.1  # in radii


@dataclass
class FrontModelState:
    promises: dict[str, float] = field(default_factory=dict)  # by row
    caution: Floats = field(default_factory=empty)  # how far inside each constraint to aim
    idle_at: int = -1  # the size of the cache when it last had nothing to propose


class FrontModelSearch(Search[FrontModelState]):
    """A tag holds the center, the predicted objectives, and slopes of the constraints."""

    name = "quadratic_model"
    state_type = FrontModelState

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.quad_model_search

    def propose(self) -> Proposal | None:
        context, state = self.context, self.state
        if state.idle_at == context.cache.rows:
            return None
        if not state.caution.size:
            state.caution = np.full(context.cache.values.shape[1] - 1, LEAST_CAUTION)
        for _ in range(TRIES):
            center = self._center()
            if not can_model_around(context, center):
                break
            if proposal := self._step(center):
                return proposal
        state.idle_at = context.cache.rows
        return None

    def observe(self, tag: Tag, row: int) -> None:
        cache, state = self.context.cache, self.state
        gain = cache.front.gain() if cache.front.newcomer == row else 0.0
        self._promise(
            int(tag[0]), max(gain, DISAPPOINTMENT * state.promises.get(str(int(tag[0])), 0))
        )
        if gain:
            self._promise(row, gain)
        if cache.status[row] == Status.COMPLETE:
            misses = cache.values[row, 1:] / tag[1 + cache.objectives.shape[1] :]
            caution = np.where(misses > 0, state.caution + misses, 0.7 * state.caution)
            state.caution = np.clip(caution, LEAST_CAUTION, MOST_CAUTION)

    def _center(self) -> int:
        context, state, outline = self.context, self.state, self.context.cache.front.outline
        if not len(outline.rows):
            return context.best
        on_front = np.isin([int(key) for key in state.promises], outline.rows)
        items = zip(state.promises.items(), on_front, strict=True)
        state.promises = dict(item for item, stays in items if stays)
        if context.rng.random() < VENTURING and (row := outpost(context)) is not None:
            return row
        if not state.promises or context.rng.random() < ROAMING:
            return roomy_point(context)
        return int(max(state.promises, key=lambda key: (state.promises[key], key)))

    def _promise(self, row: int, gain: float) -> None:
        promises = self.state.promises
        promises[str(row)] = float(gain)
        if len(promises) > MOST_PROMISES:
            del promises[min(promises, key=lambda key: (promises[key], key))]

    def _step(self, center: int) -> Proposal | None:
        context, cache, outline = self.context, self.context.cache, self.context.cache.front.outline
        rows = rows_in_sight(context, center)
        models = FrontModels(context, center, rows, self._reach(center, rows))
        scale = outline.scale if len(outline.rows) else models.slopes[: models.count]
        choice = Plan(context, models, self._worth(center), self.state.caution).best(scale)
        violation = models.judge(np.zeros((1, context.space.n)))[1][0]
        is_useful = choice.violation < violation or (choice.worth > 0 and not choice.violation)
        if not is_useful or cache.find(choice.point) is not None:
            self._promise(center, DISAPPOINTMENT * self.state.promises.get(str(center), 0.0))
            return None
        if len(outline.rows):
            gain = outline.around(cache.objectives[center]).gains(choice.objectives[None])[0]
            self._promise(center, min(max(gain, 0), self.state.promises.get(str(center), 1.0)))
        slopes = models.slopes[models.count :][: len(self.state.caution)]
        tag = (center, *choice.objectives, *slopes)
        return Proposal(choice.point, tuple(map(float, tag)), center)

    def _reach(self, center: int, rows: Indices) -> Floats:
        """Results crowd around a center that has been tried often, so its region shrinks."""
        context, cache, rng = self.context, self.context.cache, self.context.rng
        frame, outline, parameters = (
            context.mesh.first_frame,
            cache.front.outline,
            context.parameters,
        )
        distances = np.sort(lengths((cache.points[rows] - cache.points[center]) / frame))
        radius = distances[min(context.space.n + 1, len(rows) - 1)] * 2 ** rng.uniform(*RADII)
        if len(outline.rows) > 1 and rng.random() < BRIDGING:
            near = outline.nearest(cache.objectives[center], 2 * cache.objectives.shape[1] + 1)
            apart = cache.points[outline.rows[rng.choice(near[1:])]] - cache.points[center]
            radius = max(radius, 0.7 * float(np.linalg.norm(apart / frame)))
        radius *= parameters.quad_model_radius_factor / 2
        radius /= parameters.quad_model_search_bound_reduction_factor
        reach: Floats = np.maximum(max(radius, 1e-12) * frame, 1.5 * context.space.step)
        return reach

    def _worth(self, center: int) -> Worth:
        context, cache = self.context, self.context.cache
        outline, here = cache.front.outline, cache.objectives[center]
        strategy = context.parameters.dmultimads_quad_model_strategy
        if not len(outline.rows):
            return lambda objectives: np.zeros(len(objectives))
        if strategy is ModelStrategy.HYPERVOLUME:
            out = [wait.tag[1 : 1 + len(here)] for wait in context.awaited(self.name)]
            gains = outline.around(here, np.array(out) if out else None).gains
            lag = min(0.0, gains(here[None])[0]) if center not in outline.rows else 0.0
            return lambda objectives: gains(objectives) - lag
        aim = Aim.beyond(outline, here, strategy, context.rng)
        return lambda objectives: aim.values(here[None])[0] - aim.values(objectives)
