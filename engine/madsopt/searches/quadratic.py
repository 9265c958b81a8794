"""A trust-region search on quadratic models of every output (Conn, Scheinberg and Vicente 2009).

It has its own center, radius and shape. The shape follows the models' curvature, so that badly
scaled variables and narrow valleys come to look round.
"""

from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from madsopt.arrays import Flags, Floats, lengths
from madsopt.cache import Status
from madsopt.context import Context, Proposal, Tag
from madsopt.models.local import can_model
from madsopt.models.quadratic import Quadratics, fit, points_wanted
from madsopt.models.subproblem import Limits, solve
from madsopt.parameters import Parameters
from madsopt.searches.protocol import Search

FIRST_RADIUS = 1.0
NEAR = 2.5
POISED = 0.15
SHRINK = 0.6
GROW = 2.0
SHAPE_RATE = 0.1
SHAPE_RANGE = 100.0
SHORT = 0.1
BACK_OFF = 1.0
SMALLEST = 1e-10


class Purpose(IntEnum):
    DESCEND = 0
    SPAN = 1


@dataclass(frozen=True)
class Region:
    """The trust region: x = origin + axes @ u on the moving variables, for |u| <= 1."""

    origin: Floats
    moving: Flags
    axes: Floats
    inverse: Floats

    def point_at(self, u: Floats) -> Floats:
        point = self.origin.copy()
        point[self.moving] += self.axes @ u
        return point

    def coordinates(self, points: Floats) -> Floats:
        return (points - self.origin)[..., self.moving] @ self.inverse.T


@dataclass
class QuadraticState:
    center: int = -1
    followed: int = -1
    radius: float = 0.0
    shape: Floats = field(default_factory=lambda: np.zeros(0))
    hessians: Floats = field(default_factory=lambda: np.zeros(0))
    penalties: Floats = field(default_factory=lambda: np.zeros(0))
    errors: Floats = field(default_factory=lambda: np.zeros(0))
    must_span: bool = False
    misses: int = 0


class QuadraticSearch(Search[QuadraticState]):
    name = "quadratic_model"
    state_type = QuadraticState

    def __init__(self, context: Context, state: QuadraticState) -> None:
        super().__init__(context, state)
        space = context.space
        self.scale = context.mesh.first_frame
        self.moving = space.step < 0.02 * self.scale
        m = context.cache.values.shape[1]
        if state.center < 0:
            state.shape = np.diag(self.scale[self.moving])
            state.penalties, state.errors = np.zeros(m - 1), np.zeros(m - 1)
            state.radius = FIRST_RADIUS

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.quad_model_search

    def propose(self) -> Proposal | None:
        state, cache = self.state, self.context.cache
        if not self.moving.any() or not can_model(cache):
            return None
        self._follow_incumbent()
        if state.center < 0:
            return None
        for _ in range(3):
            if state.radius < SMALLEST:
                return None
            proposal = self._step()
            if proposal is not None:
                return proposal
        return None

    def _step(self) -> Proposal | None:
        context, state, cache = self.context, self.state, self.context.cache
        axes = state.radius * state.shape
        region = Region(
            cache.points[state.center], self.moving, axes, np.linalg.inv(axes).astype(float)
        )
        rows = cache.working_rows(Status.COMPLETE, Status.PENDING)
        rows = np.append(state.center, rows[rows != state.center])
        if not self.moving.all():
            rows = rows[(cache.points[rows] == region.origin)[:, ~self.moving].all(axis=1)]
        offsets = region.coordinates(cache.points[rows])
        distances = lengths(offsets)
        n = len(axes)
        near = offsets[distances < NEAR]
        spreads, directions = np.linalg.eigh(near.T @ near)
        poised = spreads[0] > POISED**2
        known = np.flatnonzero(cache.status[rows] == Status.COMPLETE)
        known = known[np.argsort(distances[known], kind="stable")[: points_wanted(n)]]
        if len(known) <= n or (state.must_span and not poised):
            state.must_span = False
            if len(rows) <= n:
                directions = np.eye(n)[:, np.argsort(abs(offsets).sum(axis=0), kind="stable")]
            return self._span(region, directions[:, 0], None)
        previous = axes.T @ state.hessians @ axes if state.hessians.size else None
        models = fit(offsets[known], cache.values[rows[known]], previous)
        state.hessians = region.inverse.T @ models.hessians @ region.inverse
        here = cache.values[state.center]
        margins = np.append(0.0, BACK_OFF * state.errors)
        backed = Quadratics(here + margins, models.gradients, models.hessians)
        models = Quadratics(here, models.gradients, models.hessians)
        step = solve(backed, self._bounds(region), context.parameters.quad_model_max_eval)
        state.penalties = np.maximum(
            2 * step.multipliers, (state.penalties + 2 * step.multipliers) / 2
        )
        point = context.mesh.project(region.point_at(step.point), region.origin)
        u = region.coordinates(point)
        predicted = models.at(u)
        rise = predicted[0] - here[0]
        eased = np.maximum(here[1:], 0) - np.maximum(predicted[1:], 0)
        if (eased > 0).any() and state.penalties @ eased < 2 * rise + 1e-300:
            spans = lengths(models.gradients) + 1e-300
            weights = (eased > 0) / spans[1:]
            needed = max(2 * rise, 0.1 * spans[0] * (weights @ eased)) - state.penalties @ eased
            state.penalties = state.penalties + weights * needed / (weights @ eased)
        gain = self._merit(here) - self._merit(predicted)
        length = float(np.sqrt(u @ u))
        lagrangian = models.hessians[0] + np.tensordot(step.multipliers, models.hessians[1:], 1)
        is_new = cache.find(point) is None
        pending = offsets[cache.status[rows] == Status.PENDING]
        if len(pending) and lengths(pending - u).min() < 0.3 * length:
            return self._span(region, directions[:, 0], models)
        if gain <= 1e-15 * abs(here[0]) or not is_new:
            if not poised:
                return self._span(region, directions[:, 0], models)
            state.radius *= 0.2
            state.errors = state.errors * 0.04
            return None
        if len(known) > 2 * n:
            self._reshape(lagrangian, models.gradients[0])
        tag = (Purpose.DESCEND, state.center, state.radius, length, poised, *predicted)
        return Proposal(point, tuple(map(float, tag)), state.center)

    def _reshape(self, hessian: Floats, gradient: Floats) -> None:
        curvatures, directions = np.linalg.eigh(hessian)
        sizes = abs(curvatures)
        sizes = sizes + sizes.max() / SHAPE_RANGE + 0.1 * np.sqrt(gradient @ gradient) + 1e-300
        logs = -0.5 * SHAPE_RATE * np.log(sizes)
        stretch = np.exp(logs - logs.mean())
        self.state.shape = self.state.shape @ (directions * stretch) @ directions.T

    def _bounds(self, region: Region) -> Limits:
        space, origin = self.context.space, region.origin[region.moving]
        reach = lengths(region.axes)
        normals = region.axes / reach[:, None]
        above = (space.upper[region.moving] - origin) / reach
        below = (origin - space.lower[region.moving]) / reach
        offsets = np.concatenate([above, below])
        return Limits(np.vstack([normals, -normals])[offsets < 1], offsets[offsets < 1])

    def _span(
        self, region: Region, direction: Floats, models: Quadratics | None
    ) -> Proposal | None:
        context, state = self.context, self.state
        if state.misses:
            direction = direction + 0.5 * context.rng.standard_normal(len(direction)) / np.sqrt(
                len(direction)
            )
            direction /= np.linalg.norm(direction)
        points = np.array([region.point_at(direction), region.point_at(-direction)])
        points = context.mesh.project(points, region.origin)
        offsets = region.coordinates(points)
        reach = abs(offsets @ direction) * [context.cache.find(p) is None for p in points]
        if reach.max() < POISED:
            state.radius *= SHRINK
            return None
        choice = int(reach.argmax())
        if models is not None and reach.min() > 0.5:
            choice = int(np.argmin([self._merit(models.at(u)) for u in offsets]))
        return Proposal(points[choice], (float(Purpose.SPAN),), state.center)

    def observe(self, tag: Tag, row: int) -> None:
        state, cache = self.state, self.context.cache
        if cache.status[row] != Status.COMPLETE:
            state.misses += 1
            if state.misses > 1 or tag[0] == Purpose.DESCEND:
                state.radius *= 0.7
            return
        state.misses = 0
        values = cache.values[row]
        if tag[0] == Purpose.DESCEND:
            _, center, radius, length, poised, *predicted = tag
            before = self._merit(cache.values[int(center)])
            expected = before - self._merit(np.array(predicted))
            ratio = (before - self._merit(values)) / max(expected, 1e-300)
            state.errors = abs(values[1:] - predicted[1:])
            if ratio > 0.7:
                state.radius = max(0.5 * radius, GROW * length * radius)
            elif ratio > 0.1:
                state.radius = max(0.5, length) * radius
            else:
                state.must_span = True
                if poised or length < SHORT:
                    state.radius = SHRINK * radius * (1 if length > 0.3 else 0.5)
                    state.errors = state.errors * SHRINK**2
        if self._merit(values) < self._merit(cache.values[state.center]):
            state.center = row

    def _merit(self, values: Floats) -> float:
        return float(values[0] + self.state.penalties @ np.maximum(values[1:], 0))

    def _follow_incumbent(self) -> None:
        state, cache, best = self.state, self.context.cache, self.context.best
        if cache.status[best] != Status.COMPLETE or best == state.center:
            return
        if state.center >= 0:
            is_worse = self._merit(cache.values[best]) > self._merit(cache.values[state.center])
            if is_worse and (state.radius >= SMALLEST or best == state.followed):
                return
            if best != state.followed:
                jump = (cache.points[best] - cache.points[state.center])[self.moving]
                distance = float(np.linalg.norm(np.linalg.solve(state.shape, jump)))
                state.radius = max(state.radius, 0.5 * distance)
                if (cache.points[best] != cache.points[state.center])[~self.moving].any():
                    state.radius = max(state.radius, 0.3)
        state.center = state.followed = best
