"""The best point of a trust region by the models: sample it, then polish the winner."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Floats, lengths
from madsopt.context import Context
from madsopt.models.quadratic import Quadratics
from madsopt.models.subproblem import Limits, solve
from madsopt.pareto.models import FrontModels

SAMPLES = 32  # of each kind
CLOSE_SPREAD = 0.2  # of the second round of samples, in radii
POLISH_REACH = 0.7

# From the predicted objectives of some points to what each is worth; above 0 is a gain.
Worth = Callable[[Floats], Floats]


@dataclass(frozen=True)
class Choice:
    point: Floats
    offset: Floats
    objectives: Floats
    violation: float
    worth: float


class Plan:
    """Worth is not smooth and has many peaks, so samples choose the trade-off. An
    epsilon-constraint problem then gives precision, on concave parts of a front too."""

    def __init__(self, context: Context, models: FrontModels, worth: Worth, caution: Floats):
        self.context, self.models, self.worth = context, models, worth
        self.margins = models.slopes[models.count :] * np.pad(
            caution, (0, len(models.slopes) - models.count - len(caution))
        )

    def best(self, scale: Floats) -> Choice:
        rng, n = self.context.rng, self.context.space.n
        choice = self._best_of(self._samples())
        nearby = CLOSE_SPREAD * rng.standard_normal((SAMPLES, n)) / np.sqrt(n)
        along = rng.uniform(0.5, 1.5, (SAMPLES // 4, 1)) * choice.offset
        offsets = np.vstack([choice.offset, choice.offset + nearby, along])
        choice = self._best_of(offsets / np.maximum(lengths(offsets), 1)[:, None])
        shares = np.array([[1.0], [0.9], [0.6], [0.3], [0.0]])
        return self._best_of(choice.offset + shares * self._polish(choice, scale))

    def _samples(self) -> Floats:
        """Anywhere, along a few variables, and between and beyond neighbours on the front."""
        rng, n, known = self.context.rng, self.context.space.n, self.models.known
        anywhere = rng.standard_normal((2 * SAMPLES, n))
        anywhere[SAMPLES:] *= rng.random((SAMPLES, n)) < 0.5 / n
        anywhere[np.arange(SAMPLES, 2 * SAMPLES), rng.integers(n, size=SAMPLES)] += rng.choice(
            [-1, 1], SAMPLES
        )
        anywhere *= (np.sqrt(rng.random(2 * SAMPLES)) / (lengths(anywhere) + 1e-300))[:, None]
        neighbours = known.offsets[np.isin(known.rows, self.context.cache.front.rows)]
        if len(neighbours) < 2:
            return anywhere
        pairs = neighbours[rng.integers(len(neighbours), size=(2, SAMPLES))]
        between = (rng.uniform(-0.7, 0.7, (2, SAMPLES, 1)) * pairs).sum(axis=0)
        return np.vstack([anywhere, between / np.maximum(lengths(between), 1)[:, None]])

    def _best_of(self, offsets: Floats) -> Choice:
        region = self.models.region
        points = self.context.mesh.project(region.origin + offsets @ region.axes, region.origin)
        offsets = region.coordinates(points)
        objectives, violations = self.models.judge(offsets, self.margins)
        violations[violations < 1e-7] = 0  # the subproblem's own tolerance
        worths = self.worth(objectives)
        order = np.lexsort((-worths, violations))
        new = (place for place in order if self.context.cache.find(points[place]) is None)
        best = next(new, order[0])
        return Choice(points[best], offsets[best], objectives[best], violations[best], worths[best])

    def _polish(self, choice: Choice, scale: Floats) -> Floats:
        """The step that lowers the sum of the objectives, raises none, and stays feasible."""
        context, models, count = self.context, self.models.all, self.models.count
        constants, gradients = models.at(choice.offset), models.jacobian_at(choice.offset)
        constants[count:] += self.margins
        constants[:count] = 0.0
        first = count if choice.violation else 0  # feasibility may cost some objective
        weights = 1 / scale
        problem = Quadratics(
            np.append(0.0, constants[first:]),
            np.vstack([weights @ gradients[:count], gradients[first:]]),
            np.vstack(
                [[np.tensordot(weights, models.hessians[:count], 1)], models.hessians[first:]]
            ),
        )
        space, reach = context.space, self.models.region.axes.diagonal()
        rooms = np.append(
            (space.upper - choice.point) / reach, (choice.point - space.lower) / reach
        )
        normals = np.vstack([np.eye(space.n), -np.eye(space.n)])
        limits = Limits(normals[rooms < 1], rooms[rooms < 1])
        return solve(problem, limits, POLISH_REACH, context.parameters.quad_model_max_eval).point
