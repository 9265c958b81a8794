"""A trust-region search on quadratic models of every output (Conn, Scheinberg and Vicente 2009).

It has its own center, radius and shape. The shape follows the models' curvature, so that badly
scaled variables and narrow valleys come to look round.
"""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Flags, Floats, empty, lengths
from madsopt.cache import Status
from madsopt.context import Context, Proposal, Tag
from madsopt.models.boundary import boundaries, pass_fail_columns
from madsopt.models.local import can_model
from madsopt.models.merit import merit, raised_penalties
from madsopt.models.quadratic import Quadratics, fit, points_wanted, stacked
from madsopt.models.region import Neighbours, Region, stretched
from madsopt.models.subproblem import solve
from madsopt.problem.parameters import Parameters
from madsopt.searches.protocol import Search

# Radii are in first frames; lengths of steps are in radii.
FIRST_RADIUS = 1.0
SMALLEST_RADIUS = 1e-10
POISED = 0.15  # the near points must reach this far in every direction for a model to be trusted
NEAR = 1.25  # times QUAD_MODEL_RADIUS_FACTOR
POOR_RATIO, GOOD_RATIO = 0.1, 0.7  # of the actual gain to the predicted one
SHRINK, GROW = 0.6, 2.0
SHORT_STEP = 0.1
SHAPE_RATE = 0.1  # the share of the way to a round model that the shape goes at each step
SHAPE_RANGE = 100.0  # the ratio of curvatures beyond which one step believes no more
BACK_OFF = 1.0  # in prediction errors
# Along a boundary about every other step lands outside, which says little about the radius.
BOUNDARY_MISS, BOUNDARY_GROW, BOUNDARY_SHORT = 0.96, 1.3, 0.8
WARY_STEPS = 6  # after two failures in a row, failures are modelled until this many steps work
MISFIT_MEMORY = 2  # in units of n + 2 steps
SLOPE_WEIGHT = 0.1
REOPEN = 0.3  # the least radius after a discrete variable has changed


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

    def to_tag(self) -> Tag:
        head = self.center, self.radius, self.length, self.was_poised, self.met_boundary
        return tuple(map(float, (*head, self.variation, *self.predicted)))

    @classmethod
    def from_tag(cls, tag: Tag) -> "Attempt":
        return cls(
            int(tag[0]), tag[1], tag[2], bool(tag[3]), bool(tag[4]), tag[5], np.array(tag[6:])
        )


class QuadraticSearch(Search[QuadraticState]):
    name = "quadratic_model"
    state_type = QuadraticState

    def __init__(self, context: Context, state: QuadraticState) -> None:
        super().__init__(context, state)
        self.cache, self.moving = context.cache, context.mesh.is_smooth

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.quad_model_search

    def propose(self) -> Proposal | None:
        if not self.moving.any() or not can_model(self.cache):
            return None
        self._follow_incumbent()
        for _ in range(3):
            if self.state.radius >= SMALLEST_RADIUS and (proposal := self._step()):
                return proposal
        return None

    def observe(self, tag: Tag, row: int) -> None:
        state, values = self.state, self.cache.values[row]
        has_failed = self.cache.status[row] != Status.COMPLETE
        if has_failed or (values[state.flags] > 0).any():
            state.misses += 1
            if has_failed and (state.misses > 1 or state.wary):
                state.wary = WARY_STEPS
            if tag or state.misses > 1:
                state.radius *= BOUNDARY_MISS
            return
        state.misses = 0
        if tag:
            state.wary = max(0, state.wary - 1)
            self._resize(Attempt.from_tag(tag), row)
        if self._merit(values) < self._merit(self.cache.values[state.center]):
            state.center = row

    def _step(self) -> Proposal | None:
        """The models' minimizer, or a point that makes better models; None after shrinking."""
        context, state, cache = self.context, self.state, self.cache
        region = Region(context.space, cache, state.center, self.moving, state.radius * state.shape)
        seen = region.neighbours(Status.COMPLETE, Status.PENDING)
        known = seen.where(cache.status[seen.rows] == Status.COMPLETE).without_twins()
        is_poised, blind_direction = self._geometry(seen)
        if len(known.rows) <= region.n or (state.doubts_model and not is_poised):
            state.doubts_model = False
            return self._look_along(blind_direction, region, None)

        models = self._fit(region, known.where(slice(points_wanted(region.n))))
        u, multipliers, curvature, met_boundary = self._minimize(region, models)
        point = context.mesh.project(region.point_at(u), region.origin)
        u = region.coordinates(point)
        predicted, length = models.at(u), float(np.sqrt(u @ u))
        state.penalties = raised_penalties(state.penalties, multipliers, models, predicted)

        gain = self._merit(models.constants) - self._merit(predicted)
        is_useless = gain <= 1e-15 * abs(models.constants[0]) or cache.find(point) is not None
        out = seen.offsets[cache.status[seen.rows] == Status.PENDING]
        is_already_out = len(out) and lengths(out - u).min() <= 0.3 * length
        if is_already_out or (is_useless and not is_poised):
            return self._look_along(blind_direction, region, models)
        if is_useless:
            self._shrink(0.2)
            return None
        if len(known.rows) > 2 * region.n:
            self._reshape(curvature, models.gradients[0])
        slope, bend = np.linalg.norm(models.gradients[0]), np.linalg.norm(models.hessians[0])
        variation = float(slope * length + bend * length**2 / 2)
        attempt = Attempt(
            state.center, state.radius, length, is_poised, met_boundary, variation, predicted
        )
        return Proposal(point, attempt.to_tag(), state.center)

    def _geometry(self, seen: Neighbours) -> tuple[bool, Floats]:
        """Whether the near points span the region, and the direction they cover least."""
        reach = NEAR * self.context.parameters.quad_model_radius_factor
        near = seen.offsets[seen.distances < reach]
        n = near.shape[1]
        if len(seen.rows) <= n:
            # The first steps go along the variables, which shows at once those that do not matter.
            return False, np.eye(n)[abs(seen.offsets).sum(axis=0).argmin()]
        spreads, directions = np.linalg.eigh(near.T @ near)
        return bool(spreads[0] > POISED**2), directions[:, 0]

    def _fit(self, region: Region, known: Neighbours) -> Quadratics:
        state = self.state
        state.flags = pass_fail_columns(self.cache, state.center)
        previous = region.axes.T @ state.hessians @ region.axes if state.hessians.size else None
        values = self.cache.values[known.rows] * ~state.flags
        models = fit(known.offsets, values, previous)
        state.hessians = region.inverse.T @ models.hessians @ region.inverse
        return Quadratics(self.cache.values[state.center], models.gradients, models.hessians)

    def _minimize(self, region: Region, models: Quadratics) -> tuple[Floats, Floats, Floats, bool]:
        """The step, its multipliers, the Lagrangian's Hessian, and whether a boundary stops it."""
        state, parameters = self.state, self.context.parameters
        margins = np.append(0.0, BACK_OFF * state.errors * ~state.flags[1:])
        assessor = self.context.setting.assessor
        # An equality has no side to back off to: the step aims at the middle of its tolerance.
        for column in assessor.equalities:
            margins[column : column + 2] = parameters.equality_tolerance
        parts = [Quadratics(models.constants + margins, models.gradients, models.hessians)]
        if state.wary or state.flags.any():
            seen = region.neighbours(Status.COMPLETE, Status.FAILED, Status.PARTIAL)
            parts += boundaries(self.cache, seen, state.flags, with_failures=state.wary > 0)
        problem = stacked(parts)
        reach = 1 / parameters.quad_model_search_bound_reduction_factor
        step = solve(
            problem, region.limits(), reach, parameters.quad_model_max_eval, assessor.equalities
        )
        curvature = problem.hessians[0] + np.tensordot(step.multipliers, problem.hessians[1:], 1)
        own, of_boundaries = np.split(step.multipliers, [len(state.errors)])
        for column in assessor.equalities:
            own[column - 1 : column + 1] = own[column - 1 : column + 1].max()
        return step.point, own, curvature, bool(of_boundaries.any())

    def _look_along(
        self, direction: Floats, region: Region, models: Quadratics | None
    ) -> Proposal | None:
        context = self.context
        if self.state.misses:
            direction = direction + 0.5 * context.rng.standard_normal(region.n) / np.sqrt(region.n)
            direction /= np.linalg.norm(direction)
        points = np.array([region.point_at(direction), region.point_at(-direction)])
        points = context.mesh.project(points, region.origin)
        offsets = region.coordinates(points)
        reach = abs(offsets @ direction) * [self.cache.find(point) is None for point in points]
        if not reach.max() >= POISED:
            self._shrink(SHRINK)
            return None
        choice = int(reach.argmax())
        if models is not None and reach.min() > 0.5:
            choice = int(np.argmin([self._merit(models.at(u)) for u in offsets]))
        return Proposal(points[choice], origin=region.center)

    def _resize(self, attempt: Attempt, row: int) -> None:
        values = self.cache.values[row]
        state, length = self.state, attempt.length
        length *= self.context.parameters.quad_model_search_bound_reduction_factor
        before = self._merit(self.cache.values[attempt.center])
        expected = max(before - self._merit(attempt.predicted), 1e-300)
        ratio = (before - self._merit(values)) / expected
        state.errors = abs(values[1:] - attempt.predicted[1:])
        standing = self.context.standing
        misfit = min(1.0, abs(values[0] - attempt.predicted[0]) / max(attempt.variation, 1e-300))
        standing.misfit += (float(misfit) - standing.misfit) / (
            MISFIT_MEMORY * (len(state.shape) + 2)
        )
        if ratio <= POOR_RATIO:
            state.doubts_model = True
            if attempt.was_poised or length < SHORT_STEP:
                state.radius = attempt.radius
                self._shrink(SHRINK if length > 0.3 else SHRINK / 2)
        elif attempt.met_boundary:
            state.radius = attempt.radius * (BOUNDARY_GROW if length > 0.7 else BOUNDARY_SHORT)
        else:
            state.radius = attempt.radius * max(
                0.5, GROW * length if ratio > GOOD_RATIO else length
            )

    def _shrink(self, factor: float) -> None:
        self.state.radius *= factor
        self.state.errors = self.state.errors * factor**2

    def _reshape(self, hessian: Floats, gradient: Floats) -> None:
        curvatures, directions = np.linalg.eigh(hessian)
        sizes = abs(curvatures)
        # Curvature that is slight beside the slope has no say, so a linear model changes nothing.
        sizes += sizes.max() / SHAPE_RANGE + SLOPE_WEIGHT * np.sqrt(gradient @ gradient) + 1e-300
        log_factors = -0.5 * SHAPE_RATE * np.log(sizes)
        self.state.shape = stretched(self.state.shape, directions, log_factors)

    def _merit(self, values: Floats) -> float:
        return merit(values, self.state.penalties)

    def _follow_incumbent(self) -> None:
        """Moves to the best point, unless the center has more merit and room to go on."""
        state, cache, best = self.state, self.cache, self.context.best
        if cache.status[best] != Status.COMPLETE or best == state.center:
            return
        if state.center < 0:
            state.radius = FIRST_RADIUS
            state.shape = np.diag(self.context.mesh.first_frame[self.moving])
            state.penalties, state.errors = np.zeros((2, cache.values.shape[1] - 1))
            state.flags = np.zeros(cache.values.shape[1], dtype=bool)
        elif self._merit(cache.values[best]) > self._merit(cache.values[state.center]) and (
            state.radius >= SMALLEST_RADIUS or best == state.followed
        ):
            return
        elif best != state.followed:
            jump = cache.points[best] - cache.points[state.center]
            distance = float(np.linalg.norm(np.linalg.solve(state.shape, jump[self.moving])))
            state.radius = max(state.radius, distance / 2, REOPEN * jump[~self.moving].any())
        state.center = state.followed = best
