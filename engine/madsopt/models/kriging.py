"""Kriging models of the whole run: of each objective, each constraint, and where points fail.

The hyperparameters belong to the run, and are fitted again as its history grows. Points that are
out enter the objectives' models with their predicted values, so that the next one goes elsewhere
(the kriging believer of Ginsbourger, Le Riche and Carraro 2010). The constraints keep their doubt.
"""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, empty
from madsopt.history.cache import Status
from madsopt.models.boundary import pass_fail
from madsopt.models.gaussian_process import GaussianProcess
from madsopt.models.improvement import ExpectedImprovement
from madsopt.models.input_warping import LogInputs
from madsopt.models.training import Region, TrainingSet
from madsopt.models.warping import SHIFTS, Warp

# These bound the time of a fit.
MOST_POINTS, MOST_FAILURES, MOST_PENDING = 120, 60, 40
MOST_CONSTRAINTS, MOST_COORDINATES = 10, 60
MANY_POINTS = 300  # from here on the models are asked only now and then
WIDE_CELL = 0.01  # of the whole space: in a view of all of it, closer points are one
FEWEST = 5  # times n + 1: the points that a model takes even from out of sight
REFIT, LIKELIHOODS = 1.1, 8  # the growth of the history between fits, and the effort of one
BULK = 0.9  # the share of the points that sets a model's unit of length
NEARLY_ACTIVE = 0.5  # of its spread: a constraint that has always held by more is left out
# A variable that is never negative and spans this ratio may be seen in logarithms. Its zero lies at
# least this share of its range below it.
LEAST_RATIO, FLOOR = 3.0, 0.01
STRAIGHT = 1.0  # times the size of its bulk: beyond it a constraint's values are compressed


@dataclass
class Hyperparameters:
    # By column of the cache, and -1 for failures. Lengths are in widths of the space.
    logs: dict[int, Floats] = field(default_factory=dict)
    shift: float = SHIFTS[0]
    fitted_at: int = 0
    in_logs: list[int] = field(default_factory=list)  # the models that see logarithms


class Kriging:
    """`space` is a region that spans the whole space. Points within `sight` of its center count,
    one for each `cell`. `objectives` are warped if there is one; `constraints` are at most 0."""

    @staticmethod
    def can_model(space: Region) -> bool:
        known = len(space.training_set(Status.COMPLETE))
        has_data = space.cache.is_complete(space.center) and known > len(space.axes) + 1
        return has_data and 0 < space.n <= MOST_COORDINATES

    def __init__(self, space: Region, state: Hyperparameters, sight: float, cell: float) -> None:
        self._space, self._state, cache = space, state, space.cache
        known = space.training_set(Status.COMPLETE).nearest(FEWEST * (space.n + 1), sight)
        while len(thinned := known.thinned(cell)) > MOST_POINTS:
            cell *= 2
        self.unit = min(1.0, 2 * float(np.quantile(abs(thinned.offsets).max(axis=1), BULK))) or 1.0
        self._depths = _depths(space) / self.unit
        self._is_due = cache.distinct >= REFIT * state.fitted_at
        if self._is_due:
            state.fitted_at = cache.distinct
        points, values = thinned.offsets / self.unit, cache.values[thinned.rows]
        objectives, constraints = np.hsplit(np.clip(values, -1e100, 1e100), [cache.objectives])
        if cache.has_front:
            self.objectives = [self._fit(i, points, each) for i, each in enumerate(objectives.T)]
        else:
            self.objectives = [self._fit_warped(points, objectives[:, 0])]
        self.columns = _nearly_active(constraints)
        sizes = STRAIGHT * np.quantile(abs(constraints), BULK, axis=0) + 1e-100
        compressed = np.arcsinh(constraints / sizes)
        flags = pass_fail(cache, space.center)
        compressed[:, flags] = np.where(constraints[:, flags] > 0, 1.0, -1.0)
        self.constraints = [
            self._fit(cache.objectives + i, points, compressed[:, i]) for i in self.columns
        ]
        failed = _others(space, Status.FAILED, Status.PARTIAL).thinned(cell).nearest(MOST_FAILURES)
        if len(failed):
            labels = np.append(-np.ones(len(points)), np.ones(len(failed)))
            both = np.vstack([points, failed.offsets / self.unit])
            self.constraints.append(self._fit(-1, both, labels))
        self.pending = _others(space, Status.PENDING).nearest(MOST_PENDING).offsets / self.unit
        if len(self.pending):
            self.objectives = [model.believing(self.pending) for model in self.objectives]

    def improvement(self, ambition: float = 0.0) -> ExpectedImprovement:
        """On the center and on what is expected of the points that are out, by at least this many
        deviations of the known values."""
        (objective,), to_beat = self.objectives, None
        if not any(self._space.cache.rank(self._space.center)[:2]):
            rivals = np.vstack([np.zeros(self._space.n), self.pending])
            is_feasible = np.ones(len(rivals), dtype=bool)
            for model in self.constraints:
                is_feasible[1:] &= model.predict(rivals)[0][1:] <= 0
            least = objective.predict(rivals)[0][is_feasible].min()
            to_beat = float(least - ambition * objective.values.std())
        return ExpectedImprovement(objective, self.constraints, to_beat)

    def coordinates(self, points: Floats) -> Floats:
        return self._space.coordinates(points) / self.unit

    def point_at(self, u: Floats) -> Floats:
        return self._space.point_at(u * self.unit)

    def _fit(self, key: int, points: Floats, values: Floats) -> GaussianProcess:
        """On the variables or on their logarithms, whichever explains the values better."""
        zoom = np.append(np.full(points.shape[1], np.log(self.unit)), [0, 0])
        state, start = self._state, self._state.logs.get(key, empty())
        is_new = len(start) != len(zoom)
        effort = LIKELIHOODS * (is_new or self._is_due)
        warp = LogInputs(self._depths, points) if np.isfinite(self._depths).any() else None
        own, other = (warp, None) if key in state.in_logs else (None, warp)
        model = GaussianProcess.fit(points, values, effort, None if is_new else start - zoom, own)
        if effort and warp:
            rival = GaussianProcess.fit(points, values, effort, model.logs, other)
            model = min(model, rival, key=lambda each: each.improbability)
        state.in_logs = sorted({*state.in_logs, key} if model.warp else {*state.in_logs} - {key})
        self._state.logs[key] = model.logs + zoom
        return model

    def _fit_warped(self, points: Floats, values: Floats) -> GaussianProcess:
        """By the warp under which the values are most likely (Snelson et al. 2004)."""
        state = self._state
        model = self._fit(0, points, Warp.of(values, state.shift).forward(values))
        if not self._is_due:
            return model
        warps = {shift: Warp.of(values, shift) for shift in SHIFTS}
        costs = {
            s: model.misfit(w.forward(values)) + w.log_stretch(values) for s, w in warps.items()
        }
        if (shift := min(costs, key=costs.__getitem__)) == state.shift:
            return model
        state.shift = shift
        return self._fit(0, points, warps[shift].forward(values))


def _depths(space: Region) -> Floats:
    """How far the center lies above each coordinate's zero; infinite where that means nothing."""
    lower, upper = space.space.lower[space.ordered], space.space.upper[space.ordered]
    is_size = space.space.bounded[space.ordered] & (lower >= 0) & (upper > LEAST_RATIO * lower)
    zero = np.minimum(0, lower - FLOOR * (upper - lower))
    depths = np.where(is_size, (space.origin[space.ordered] - zero) / space.axes.diagonal(), np.inf)
    return np.append(depths, np.full(space.n - len(depths), np.inf))


def _others(space: Region, *statuses: Status) -> TrainingSet:
    return space.training_set(*statuses).where(slice(1, None))


def _nearly_active(constraints: Floats) -> list[int]:
    """Those most often broken first."""
    is_near = constraints.max(axis=0) + NEARLY_ACTIVE * np.ptp(constraints, axis=0) > 0
    order = np.lexsort((-(constraints > 0).sum(axis=0), constraints[0] <= 0))
    return [i for i in order.tolist() if is_near[i]][:MOST_CONSTRAINTS]
