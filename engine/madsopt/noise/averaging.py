"""The descent below the noise: poll an ellipsoid, fit regression models, and move to their minimum.

As in StoMADS (Audet, Dzahini, Kokkolaras and Le Digabel 2021), points are compared by estimates,
and only by more than their error. Unlike there, the poll does not shrink for ever: near a minimum,
wide points tell more about where it is than close ones.
"""

import dataclasses

import numpy as np

from madsopt.arrays import Floats, lengths
from madsopt.cache import Status
from madsopt.context import Context
from madsopt.mesh import Mesh, nearest_level
from madsopt.models.region import Region
from madsopt.noise.draws import Draws
from madsopt.noise.ellipsoid import adapted, within_limits
from madsopt.noise.state import AveragingState, NoiseState, Pick
from madsopt.noise.step import Models, sample

SIGNIFICANT = 3.0  # standard errors
SHORTEST_POLL = 0.7  # of the radius; with one length only, cubic terms would pass for slopes
WARY_STEPS = 12
MOST_CAUTION = 8.0
LEAST_REFINEMENT = 5  # a coarser mesh would spoil the steps of a narrow ellipsoid


class Averaging:
    def __init__(self, context: Context, noise: NoiseState, state: AveragingState) -> None:
        self.context, self.noise, self.state = context, noise, state
        self.cache, self.assessor = context.cache, context.setting.assessor
        refinement = max(context.parameters.mesh_refinement, LEAST_REFINEMENT)
        parameters = dataclasses.replace(context.parameters, mesh_refinement=refinement)
        self.mesh = Mesh(context.space, parameters, context.standing.mesh)

    @property
    def center(self) -> Draws:
        return Draws(self.cache, self.noise.picks[-1])

    @property
    def is_step_due(self) -> bool:
        """A challenger whose results are very late holds nothing up."""
        polls = 1 if self.noise.challenger is None else 4
        return self.state.fresh >= polls * (2 * self.context.space.n + 4)

    def poll_point(self) -> Floats:
        """Opposite pairs of orthogonal directions, as in OrthoMADS, on the ellipsoid's axes."""
        state, rng, n = self.state, self.context.rng, self.context.space.n
        index, is_opposite = divmod(state.polled % (2 * n), 2)
        if not is_opposite:
            state.length = rng.uniform(SHORTEST_POLL, 1.1)
            if index == 0:
                normal = rng.standard_normal(n)
                state.normal = normal / np.sqrt(normal @ normal)
        state.polled += 1
        direction = -2 * state.normal[index] * state.normal
        direction[index] += 1
        step = state.axes @ direction * (-state.length if is_opposite else state.length)
        return self._on_mesh(self.cache.points[self.context.best] + step)

    def observe(self, row: int) -> None:
        state, cache = self.state, self.cache
        state.fresh += 1
        if cache.status[row] != Status.COMPLETE:
            return
        is_safe = (cache.values[row] + SIGNIFICANT * self._deviations <= 0)[1:].all()
        if is_safe and (state.standout is None or cache.rank(row) < cache.rank(state.standout)):
            state.standout = row

    def step(self, final_draws: int) -> Floats | Pick | None:
        """The next challenger: the models' minimum, or a result that they cannot account for."""
        context, state = self.context, self.state
        standout, state.standout, state.fresh = state.standout, None, 0
        context.standing.iteration += 1
        everything = np.ones(context.space.n, dtype=bool)
        region = Region(context.space, self.cache, context.best, everything, state.axes)
        data = sample(region)
        if data is None:
            return None
        models = Models(context, region, data, state, self._deviations, final_draws)
        point = self._on_mesh(models.best_point())
        if not np.isfinite(point).all():
            raise FloatingPointError("the point is not finite")
        state.is_safe = models.is_center_safe
        self._note_gain(region, models)
        self._reshape(adapted(region, models.lagrangian(), may_grow=state.reach == 1))
        if standout is not None:
            objective = models.fits[0]
            noise = max(self._deviations[0], objective.deviation)
            expected = min(objective.at(region.coordinates(point)), self.center.mean[0])
            is_better = self.cache.values[standout, 0] + (SIGNIFICANT + 1) * noise < expected
            if is_better or any(self._proven_violation(self.center)):
                return Pick(standout, is_lucky=True)
        return point

    def late_standout(self) -> Pick | None:
        """A result far better than the center, which came after the closing's one step."""
        row, center, cache = self.state.standout, self.center, self.cache
        self.state.standout = None
        if row is None or (cache.points[row] == cache.points[center.pick.row]).all():
            return None
        is_better = cache.values[row, 0] + (SIGNIFICANT + 1) * self._deviations[0] < center.mean[0]
        return Pick(row, is_lucky=True) if is_better else None

    def judge(self, new: Draws) -> bool:
        """The models saw many results and a challenger has few, so it wins unless clearly worse."""
        state, old = self.state, self.center
        has_worked = new.is_unbiased and (self.cache.status[new.rows] == Status.COMPLETE).any()
        state.wary = max(state.wary - 1, 0) if has_worked else WARY_STEPS
        wins = bool(has_worked)
        if has_worked:
            before, after = self._proven_violation(old), self._proven_violation(new)
            is_refused = after > before
            state.caution = min(max(state.caution * (2 if is_refused else 0.8), 1), MOST_CAUTION)
            is_worse = state.is_safe and self._is_clearly_better(old, new)
            wins = after < before or not (is_refused or is_worse)
        state.reach = min(1.0, 2 * state.reach) if wins else max(state.reach / 2, 0.05)
        return wins

    def move_to(self, draws: Draws) -> None:
        """The barrier has no more say; it only shows the rest of the run where the center is."""
        is_complete = self.cache.status[draws.rows] == Status.COMPLETE
        barrier = self.context.barrier
        barrier.h_max = self.context.parameters.h_max_0  # the models need whole results
        barrier.feasible, barrier.front = int(draws.rows[is_complete.argmax()]), []

    @property
    def _deviations(self) -> Floats:
        return np.sqrt(self.noise.level.variances)

    def _errors(self, draws: Draws) -> Floats:
        return np.nan_to_num(draws.errors(self.noise.level))

    def _proven_violation(self, draws: Draws) -> tuple[float, float]:
        return self.assessor.violations((draws.mean - 2 * self._errors(draws))[1:].tolist())

    def _is_clearly_better(self, one: Draws, other: Draws, by: float = 0.0) -> bool:
        error = np.hypot(self._errors(one)[0], self._errors(other)[0])
        is_lower = one.mean[0] + SIGNIFICANT * error + by < other.mean[0]
        return bool(is_lower) and not any(self._proven_violation(one))

    def _note_gain(self, region: Region, models: Models) -> None:
        """For STALL_EVALUATIONS: whether the center has got beyond the anchor, and not by luck."""
        center, anchor = self.center, Draws(self.cache, self.state.anchor)
        tolerance, objective = self.context.parameters.stall_tolerance, models.fits[0]
        u = region.coordinates(self.cache.points[anchor.pick.row])
        gain = objective.at(u) - objective.at(0 * u) - SIGNIFICANT * objective.error_of_rise(u)
        if (
            (gain > tolerance and u @ u < 4)
            or self._is_clearly_better(center, anchor, by=tolerance)
            or sum(self._proven_violation(anchor)) > sum(self._proven_violation(center)) + tolerance
        ):
            self.state.anchor = center.pick
            self.noise.gains += 1

    def _reshape(self, axes: Floats) -> None:
        """The frame follows the ellipsoid, for the mesh and for those who watch the run."""
        self.state.axes = within_limits(self.context, axes)
        self.mesh.resume(nearest_level(self.context.space, lengths(self.state.axes)))
        self.context.standing.polled_finest = False

    def _on_mesh(self, point: Floats) -> Floats:
        return self.mesh.project(point, self.cache.points[self.context.best])
