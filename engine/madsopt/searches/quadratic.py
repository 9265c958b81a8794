"""A trust-region search on quadratic models of every output (Conn, Scheinberg and Vicente 2009).

It has its own center, radius and shape. The shape follows the models' curvature, so that badly
scaled variables and narrow valleys come to look round.
"""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Flags, Floats, empty, lengths
from madsopt.history.cache import Status
from madsopt.mads.context import Context, Proposal
from madsopt.models.acquisition import merit, raised_penalties
from madsopt.models.boundary import boundaries, is_off_limits, pass_fail
from madsopt.models.geometry import blind_direction, rounder
from madsopt.models.local import TWIN
from madsopt.models.quadratic import Quadratics, fit, points_wanted, stacked
from madsopt.models.training import Region, TrainingSet, clearances
from madsopt.models.trust_region import solve
from madsopt.models.warping import WarpedQuadratic
from madsopt.problem.parameters.searches import can_model
from madsopt.searches.protocol import Claim, Search

# Radii are in first frames; lengths of steps are in radii.
SMALLEST_RADIUS = 1e-10
POISED = 0.15  # the near points must reach this far in every direction for a model to be trusted
NEAR = 1.25  # times QUAD_MODEL_RADIUS_FACTOR
POOR_RATIO, GOOD_RATIO = 0.1, 0.8  # of the actual gain to the predicted one
SHRINK = 0.6
COLLAPSE, MOST_SHRINK = 0.2, 0.5  # when the models see no gain; and after any gain
SHORT_STEP, INNER_STEP, LONG_STEP = 0.1, 0.3, 0.7
CROWDED = 0.3  # in step lengths: a step this near to a point that is out would repeat it
REACHES = (1.0, 2.5, 0.4)  # of the steps that may be out together
DEFLECTION = 0.5  # of a look along a direction, once points have been failing
SMALL = 0.1  # in frames: by itself, a smaller region waits for the frame to follow it
BOTH_WAYS = 0.5  # with this much room either way, the models choose the side of a look
TRIES = 3  # radii in one turn
BACK_OFF = 1.0  # in prediction errors
# Along a boundary about every other step lands outside, which says little about the radius.
BOUNDARY_MISS, BOUNDARY_GROW, BOUNDARY_SHORT = 0.96, 2.0, 0.8
WARY_STEPS = 6  # after two failures in a row, failures are modelled until this many steps work
MISFIT_MEMORY = 2  # in units of n + 2 steps
# The warped model takes over when the logarithms of its recent errors are this much the lower.
WARP_LEAD, WARP_MEMORY, MOST_LEAD = 3.0, 0.85, 2.0
REOPEN = 0.3  # the least radius after a discrete variable has changed


@dataclass(frozen=True)
class Tuning:
    first_radius: float = 1.0
    grow: float = 2.0
    look: float = 1.0  # the length of a step that only improves the models
    shape_rate: float = 0.4  # the share of the way to a round model that is gone in n + 2 steps
    may_warp: bool = True


@dataclass
class QuadraticState:
    center: int = -1
    followed: int = -1  # the last incumbent that became the center
    radius: float = 0.0
    shape: Floats = field(default_factory=empty)
    hessians: Floats = field(default_factory=empty)
    penalties: Floats = field(default_factory=empty)
    errors: Floats = field(default_factory=empty)  # of the last prediction of each constraint
    flags: Flags = field(default_factory=lambda: np.zeros(0, dtype=bool))
    doubts_model: bool = False
    misses: int = 0
    wary: int = 0
    warp_lead: float = 0.0


@dataclass(frozen=True)
class Attempt:
    """What `observe` needs to judge a step. A point that only improves the model has none."""

    center: int
    radius: float
    length: float
    was_poised: bool
    met_boundary: bool
    variation: float  # of the objective's model over the step's length
    predicted: Floats
    rivals: list[float]  # the objective by the plain and by the warped model, if there is one


class QuadraticSearch(Search[QuadraticState, Attempt | None]):
    name = "quadratic_model"
    claim = Claim(weight=0.3, promise=0.3, quota=2)
    tuning = Tuning()

    @staticmethod
    def applies(context: Context) -> bool:
        is_on = context.parameters.quad_model_search or context.parameters.quad_model_optimization
        fits = can_model(int(context.smooth.sum()), context.cache.assessor.width)
        p, is_fit = context.parameters, context.cache.assessor.is_calibration
        is_outdone = is_fit and p.gauss_newton_search
        return (
            is_on
            and fits
            and bool(context.smooth.any())
            and not (context.seeks_front or is_outdone)
        )

    def propose(self) -> Proposal[Attempt | None] | None:
        context, state = self.context, self.state
        self._follow_incumbent()
        if context.parameters.quad_model_optimization and state.center >= 0:
            sizes = state.radius * lengths(state.shape) / context.mesh.frame[context.smooth]
            if sizes.max() < SMALL:
                return None
        for _ in range(TRIES):
            if state.radius >= SMALLEST_RADIUS and (proposal := self._step()):
                return proposal
        return None

    def observe(self, tag: Attempt | None, row: int) -> None:
        state, values = self.state, self.criterion.values(row)
        has_failed = not self.cache.is_complete(row)
        if has_failed or (values[1:][state.flags] > 0).any():
            state.misses += 1
            if has_failed and (state.misses > 1 or state.wary):
                state.wary = WARY_STEPS
            if tag or state.misses > 1:
                state.radius *= BOUNDARY_MISS
            return
        state.misses = 0
        if tag:
            state.wary = max(0, state.wary - 1)
            self._resize(tag, row)
        if self._merit(values) < self._merit(self.criterion.values(state.center)):
            state.center = row

    def _step(self) -> Proposal[Attempt | None] | None:
        """The models' minimizer, or a point that makes better models; None after shrinking."""
        context, state, cache = self.context, self.state, self.cache
        region = context.region(state.center, state.radius * state.shape, context.smooth)
        seen = region.training_set(Status.COMPLETE, Status.PENDING)
        known = seen.where(cache.status[seen.rows] == Status.COMPLETE).thinned(TWIN)
        blind, spread = blind_direction(seen, NEAR * context.parameters.quad_model_radius_factor)
        is_poised = spread > self.tuning.look * POISED
        if len(known) <= region.n or (state.doubts_model and not is_poised):
            state.doubts_model = False
            return self._look_along(blind, region, None)

        known = known.nearest(points_wanted(region.n))
        models = plain = self._fit(region, known)
        objectives = self.criterion.values(known.rows)[:, 0]
        warped = WarpedQuadratic.fit(known.offsets, objectives) if self.tuning.may_warp else None
        if warped and state.warp_lead > WARP_LEAD:
            models = warped.in_place_of_objective(plain)
        out = seen.offsets[cache.status[seen.rows] == Status.PENDING]
        for reach in REACHES:
            u, multipliers, curvature, met_boundary = self._minimize(region, models, reach)
            point = context.mesh.project(region.point_at(u), region.origin, context.smooth)
            u = region.coordinates(point)
            predicted, length = models.at(u), float(np.sqrt(u @ u))
            if lengths(out - u).min(initial=np.inf) > CROWDED * length:
                break
        else:
            return self._look_along(blind, region, models)
        state.penalties = raised_penalties(state.penalties, multipliers, models, predicted)
        rivals = [float(plain.at(u)[0]), warped.at(u)] if warped else []
        predicted[0] = predicted[0] if models is plain else rivals[1]

        gain = self._merit(self.criterion.values(state.center)) - self._merit(predicted)
        if gain <= 1e-15 * abs(models.constants[0]) or cache.find(point) is not None:
            if not is_poised or reach != REACHES[0]:
                return self._look_along(blind, region, models)
            self._shrink(COLLAPSE)
            return None
        if len(known) > 2 * region.n:
            share = self.tuning.shape_rate / (region.n + 2)
            state.shape = rounder(state.shape, curvature, models.gradients[0], share)
        slope, bend = np.linalg.norm(models.gradients[0]), np.linalg.norm(models.hessians[0])
        variation = float(slope * length + bend * length**2 / 2)
        sizes = state.radius * reach, length / reach
        attempt = Attempt(
            state.center, *sizes, is_poised, met_boundary, variation, predicted, rivals
        )
        return Proposal(point, attempt, state.center)

    def _fit(self, region: Region, known: TrainingSet) -> Quadratics:
        state = self.state
        state.flags = pass_fail(self.cache, state.center)
        previous = region.axes.T @ state.hessians @ region.axes if state.hessians.size else None
        values = self.criterion.values(known.rows) * np.append(True, ~state.flags)
        models = fit(known.offsets, values, previous)
        state.hessians = region.inverse.T @ models.hessians @ region.inverse
        return models.through(self.criterion.values(state.center))

    def _minimize(
        self, region: Region, models: Quadratics, reach: float = 1.0
    ) -> tuple[Floats, Floats, Floats, bool]:
        """The step, its multipliers, the Lagrangian's Hessian, and whether a boundary stops it."""
        state, parameters, assessor = self.state, self.context.parameters, self.cache.assessor
        # An equality has no side to back off to.
        margins = np.where(
            assessor.is_equality, assessor.slack, BACK_OFF * state.errors * ~state.flags
        )
        parts = boundaries(region, state.flags, with_failures=state.wary > 0)
        problem = stacked([models.raised(np.append(0.0, margins)), *parts])
        reach /= parameters.quad_model_search_bound_reduction_factor
        step = solve(
            problem, region.limits(), reach, parameters.quad_model_max_eval, assessor.equalities
        )
        curvature = problem.hessians[0] + np.tensordot(step.multipliers, problem.hessians[1:], 1)
        own, of_boundaries = np.split(step.multipliers, [len(state.errors)])
        for place in assessor.equalities:
            own[place : place + 2] = own[place : place + 2].max()
        return step.point, own, curvature, bool(of_boundaries.any())

    def _look_along(
        self, direction: Floats, region: Region, models: Quadratics | None
    ) -> Proposal[Attempt | None] | None:
        context = self.context
        if self.state.misses:
            aside = context.rng.standard_normal(region.n) / np.sqrt(region.n)
            direction = direction + DEFLECTION * aside
            direction /= np.linalg.norm(direction)
        points = region.point_at(self.tuning.look * np.array([direction, -direction]))
        points = np.array([context.mesh.project(p, region.origin, context.smooth) for p in points])
        offsets = region.coordinates(points)
        reach = abs(offsets @ direction) / self.tuning.look * context.is_new(points)
        if not reach.max() >= POISED:
            self._shrink(SHRINK)
            return None
        choice = int(reach.argmax())
        if self.state.misses and reach.min() > BOTH_WAYS:
            frame, lost = context.mesh.first_frame, (Status.FAILED, Status.PARTIAL)
            choice = int(clearances(self.cache, points, frame, *lost).argmax())
        elif models is not None and reach.min() > BOTH_WAYS:
            choice = int(np.argmin([self._merit(models.at(u)) for u in offsets]))
        return Proposal(points[choice], origin=region.center)

    def _resize(self, attempt: Attempt, row: int) -> None:
        values = self.criterion.values(row)
        state, length = self.state, attempt.length
        length *= self.context.parameters.quad_model_search_bound_reduction_factor
        before = self._merit(self.criterion.values(attempt.center))
        expected = max(before - self._merit(attempt.predicted), 1e-300)
        ratio = (before - self._merit(values)) / expected
        if attempt.rivals:
            plain, warped = np.log(np.clip(abs(attempt.rivals - values[0]), 1e-300, 1e300))
            lead = float(np.clip(plain - warped, -MOST_LEAD, MOST_LEAD))
            state.warp_lead = WARP_MEMORY * state.warp_lead + lead
        state.errors = abs(values[1:] - attempt.predicted[1:])
        misfit = min(1.0, abs(values[0] - attempt.predicted[0]) / max(attempt.variation, 1e-300))
        iteration, memory = self.context.iteration, MISFIT_MEMORY * (len(state.shape) + 2)
        iteration.misfit += (float(misfit) - iteration.misfit) / memory
        if ratio <= POOR_RATIO:
            state.doubts_model = True
            if attempt.was_poised or length < SHORT_STEP:
                state.radius = attempt.radius
                self._shrink(SHRINK if length > INNER_STEP else SHRINK / 2)
        elif attempt.met_boundary:
            state.radius = attempt.radius * (
                BOUNDARY_GROW if length > LONG_STEP else BOUNDARY_SHORT
            )
        else:
            growth = self.tuning.grow * length if ratio > GOOD_RATIO else length
            state.radius = attempt.radius * max(MOST_SHRINK, growth)

    def _shrink(self, factor: float) -> None:
        self.state.radius *= factor
        self.state.errors = self.state.errors * factor**2

    def _merit(self, values: Floats) -> float:
        return merit(values, self.state.penalties)

    def _follow_incumbent(self) -> None:
        """Moves to the best point, unless the center has more merit and room to go on."""
        state, cache, best = self.state, self.cache, self.context.best
        moving, values = self.context.smooth, self.criterion.values
        if not cache.is_complete(best) or best == state.center:
            return
        if state.center < 0:
            state.radius = self.tuning.first_radius
            state.shape = np.diag(self.context.mesh.first_frame[moving])
            state.penalties, state.errors = np.zeros((2, len(values(best)) - 1))
            state.flags = np.zeros(len(state.errors), dtype=bool)
        elif (
            self._merit(values(best)) > self._merit(values(state.center))
            and (state.radius >= SMALLEST_RADIUS or best == state.followed)
            and not is_off_limits(cache, state.center, best)
        ):
            return
        elif best != state.followed:
            jump = cache.points[best] - cache.points[state.center]
            distance = float(np.linalg.norm(np.linalg.solve(state.shape, jump[moving])))
            state.radius = max(state.radius, distance / 2, REOPEN * jump[~moving].any())
        state.center = state.followed = best
