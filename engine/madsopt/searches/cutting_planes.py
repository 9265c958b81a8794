"""A search for kinks: cutting planes in a trust region (Schramm and Zowe 1992).

Where the objective is the largest of smooth pieces, a quadratic fits badly, but the planes that
touch it at nearby points meet along the kink. Their slopes come from very small differences. The
region narrows across each change of slope, as in Shor's r-algorithm (1985).
"""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from madsopt.arrays import Flags, Floats, Indices, empty, lengths
from madsopt.mads.context import Context, Proposal
from madsopt.models.training import stretched
from madsopt.models.trust_region import minimize_planes
from madsopt.searches.protocol import Claim, Search

MOST_VARIABLES = 20  # in more, a kink needs too many planes; the quasi-Newton search takes over
DIFFERENCE = 1e-5  # in radii: short enough to stay on one piece, long enough for rounding errors
OFF_KINK = 1e-4  # a step misses the kink by this share of its length, so its slope is one piece's
REACH = 6.0  # planes from further than this many radii no longer count
LEAD = 3.0  # the incumbent becomes the center when it leads by this many of the last gain
SHRINK, GROW = 0.7, 2.5
COLLAPSE, MOST_SHRINK = 0.3, 0.5  # after a step that is of no use; and after a good one
STILL_TRUE = 0.9  # a step this long, with this share of its expected gain, needs no new plane
LEAST_BURSTS = 4  # that the budget must have room for, or the planes would not get to pay
BURST = 6  # times n + 1 points: a kink takes several planes to find
DILATION = 0.3
SMALLEST_RADIUS = 1e-10
CORRECTED_GROW = 2.0
# Between two planes on a smooth function, the rise is that of their mean slope. A kink makes it
# miss by a good share of their difference. This many planes in a row without one end the search.
KINK, SMOOTH_PLANES = 0.3, 8
SAME_PLACE = 0.01  # in radii
NOISE_SHARE = 0.01  # a first step that changes f by less of what its slope promised has met noise
# Planes cost n + 1 points each, so they wait until the quadratic model has had a few rounds of
# n + 1 points, fits this badly, and no longer divides the objective by ten in as many rounds.
ROUNDS, MISFIT, FAST = 3, 0.25, 10.0


@dataclass(frozen=True)
class Attempt:
    """A step from `base`, and what the planes expected of it."""

    base: int
    expected: float
    length: float
    radius: float
    is_correction: bool = False


@dataclass
class PlanesState:
    center: int = -1
    radius: float = 0.0
    shape: Floats = field(default_factory=empty)
    last_gain: float = 0.0
    rows: list[int] = field(default_factory=list)  # where the planes touch, the newest first
    slopes: Floats = field(default_factory=empty)
    # The point whose slope is being measured, and how many of its differences have gone out.
    probed: int | None = None
    sent: int = 0
    slope: Floats = field(default_factory=empty)
    shortfall: Attempt | None = None  # a step that gained less than half of what was expected
    burst: int = 0  # points so far
    smooth: int = 0  # planes in a row that showed no kink
    rests_until: int = 0
    ended_at: int = -1  # the incumbent at which the planes last had nothing to add


class CuttingPlaneSearch(Search[PlanesState, Attempt | None]):
    name = "cutting_planes"
    claim = Claim(burst=BURST)

    @staticmethod
    def applies(context: Context) -> bool:
        p, n = context.parameters, (context.free & ~context.space.granular).sum()
        is_smooth = context.cache.assessor.is_calibration
        # Its differences measure nothing under noise, and its last digits serve only one point.
        suits = "cutting_plane_search" in p.given or not (
            p.noisy or context.cache.has_front or context.scope.is_side or is_smooth
        )
        return p.cutting_plane_search and suits and max(1, context.n / 2) < n <= MOST_VARIABLES

    @cached_property
    def moving(self) -> Flags:
        return self.context.free & ~self.space.granular

    @cached_property
    def variables(self) -> Indices:
        return np.flatnonzero(self.moving)

    def propose(self) -> Proposal[Attempt | None] | None:
        state, best = self.state, self.context.best
        if state.probed is not None and state.sent < len(self.variables):
            return self._difference(state.probed)
        if self.memory.awaited:
            return None
        if state.probed is not None:
            self._add_plane(state.probed)
            if correction := self._correction():
                return correction
        if state.burst > BURST * (len(self.variables) + 1):
            state.burst = 0
            return None
        if best == state.ended_at or not self._is_usable(best) or not self._is_called_for():
            return None
        if state.center < 0 or self._is_outrun():
            self._move_to(best)
        if state.probed is not None:
            return self._difference(best)
        while state.radius >= SMALLEST_RADIUS:
            if proposal := self._step():
                return proposal
            state.radius *= COLLAPSE
        self._end()
        return None

    def observe(self, tag: Attempt | None, row: int) -> None:
        state = self.state
        state.burst += 1
        if tag is None:
            self._observe_difference(row)
            return
        gain = self._height(tag.base) - self._height(row) if self._is_usable(row) else -np.inf
        growth = CORRECTED_GROW if tag.is_correction else GROW
        growth = max(MOST_SHRINK, growth * tag.length) if gain > tag.expected / 2 else 1.0
        if gain > 0 and self._height(row) < self._height(state.center):
            state.center, state.last_gain, state.radius = row, gain, tag.radius * growth
        if tag.is_correction:
            return
        if gain == -np.inf or row == tag.base:
            state.radius *= COLLAPSE
        elif len(state.rows) == 1 and abs(gain) < NOISE_SHARE * tag.expected:
            self._rest()
        else:
            state.radius *= SHRINK if gain <= 0 else 1.0
            state.shortfall = tag if gain < tag.expected / 2 else None
            if gain < STILL_TRUE * tag.expected or tag.length < STILL_TRUE:
                self._probe(row)

    def _observe_difference(self, row: int) -> None:
        state, points = self.state, self.cache.points
        assert state.probed is not None
        runs = (points[row] - points[state.probed])[self.moving]
        place = abs(runs).argmax()
        state.slope[place] = (self._height(row) - self._height(state.probed)) / runs[place]
        if not np.isfinite(state.slope[place]):
            state.sent = len(self.variables)

    def _height(self, row: int) -> float:
        return float(self.criterion.values(row)[0])

    def _step(self) -> Proposal[Attempt | None] | None:
        context, state, cache = self.context, self.state, self.cache
        region = context.region(state.center, state.radius * state.shape, self.moving)
        offsets, slopes = region.coordinates(cache.points[state.rows]), state.slopes @ region.axes
        heights = self.criterion.values(state.rows)[:, 0] - np.einsum("pi,pi->p", slopes, offsets)
        # A plane that passes above the center is mirrored below it (Kiwiel 1985).
        drops = abs(self._height(state.center) - heights)
        counts = lengths(offsets) < REACH
        counts[0] = True
        slopes, drops = slopes[counts], drops[counts] - drops[counts].min()
        u = minimize_planes(slopes, drops, region.limits(), state.last_gain)
        expected, length = float((drops - slopes @ u).min()), float(np.sqrt(u @ u))
        if expected <= 1e-12 * lengths(slopes).max() or length < 1e-6:
            return None
        u = u + OFF_KINK * length * context.rng.standard_normal(region.n)
        attempt = Attempt(state.center, expected, length, state.radius)
        return Proposal(region.point_at(u), attempt, state.center)

    def _correction(self) -> Proposal[Attempt | None] | None:
        """A step along a curved kink lands beside it. Polyak's step across leads back onto it."""
        state, attempt, self.state.shortfall = self.state, self.state.shortfall, None
        if attempt is None or state.center < 0 or len(state.rows) < 2:
            return None
        row = state.rows[0]
        region = self.context.region(row, attempt.radius * state.shape, self.moving)
        along = region.coordinates(self.cache.points[attempt.base])
        slope = state.slopes[0] @ region.axes
        across = slope - along * (slope @ along) / (along @ along)
        excess = self._height(row) - self._height(attempt.base) + attempt.expected
        if excess > attempt.length * np.sqrt(across @ across):
            return None
        point = region.point_at(-excess * across / (across @ across))
        return Proposal(point, replace(attempt, is_correction=True), row)

    def _probe(self, row: int) -> None:
        self.state.probed, self.state.sent = row, 0
        self.state.slope = np.zeros(len(self.variables))

    def _difference(self, row: int) -> Proposal[None]:
        context, state = self.context, self.state
        place, state.sent = state.sent, state.sent + 1
        variable, point = self.variables[place], self.cache.points[row].copy()
        reach = min(state.radius * lengths(state.shape)[place], context.mesh.first_frame[variable])
        size = max(DIFFERENCE * reach, 1e-9 * abs(point[variable]), 2 * context.mesh.size[variable])
        point[variable] += self.space.step_with_room(variable, point[variable], size)
        return Proposal(point, origin=row)

    def _add_plane(self, row: int) -> None:
        state = self.state
        state.probed = None
        if not np.isfinite(state.slope).all() or not state.slope.any():
            self._rest()
            return
        if state.rows:
            step = (self.cache.points[row] - self.cache.points[state.rows[0]])[self.moving]
            rise, (there, here) = (
                self._height(row) - self._height(state.rows[0]),
                (state.slopes[0] @ step, state.slope @ step),
            )
            is_smooth = abs(2 * rise - here - there) < KINK * abs(here - there)
            state.smooth = state.smooth + 1 if is_smooth else 0
            if state.smooth >= SMOOTH_PLANES:
                self._rest()
                return
            self._dilate(state.slope @ state.shape, state.slopes[0] @ state.shape)
        most = 2 * len(state.slope) + 2
        state.rows = [row, *state.rows][:most]
        state.slopes = np.vstack([state.slope, state.slopes])[:most]

    def _dilate(self, slope: Floats, previous: Floats) -> None:
        change = slope - previous
        size = np.linalg.norm(change) / (np.linalg.norm(slope) + np.linalg.norm(previous))
        if size > 1e-6:
            directions = np.linalg.qr(change[:, None], mode="complete")[0].astype(float)
            log_factors = -DILATION * size * (np.arange(len(change)) == 0)
            self.state.shape = stretched(self.state.shape, directions, log_factors)

    def _is_usable(self, row: int) -> bool:
        return self.cache.is_complete(row) and self.cache.rank(row)[:2] == (0, 0)

    def _is_outrun(self) -> bool:
        state, cache, best = self.state, self.cache, self.context.best
        if self._height(best) >= self._height(state.center) - LEAD * state.last_gain:
            return False
        jump = cache.points[best] - cache.points[state.center]
        distance = np.linalg.norm(np.linalg.solve(state.shape, jump[self.moving]))
        return bool(distance > SAME_PLACE * state.radius or jump[~self.moving].any())

    def _move_to(self, row: int) -> None:
        state, mesh, points = self.state, self.context.mesh, self.cache.points
        if state.center < 0 or (points[row] != points[state.center])[~self.moving].any():
            state.radius = max(
                float((mesh.frame / mesh.first_frame)[self.moving].min()), SMALLEST_RADIUS
            )
            state.shape = np.diag(mesh.first_frame[self.moving])
            state.rows, state.slopes = [], np.zeros((0, len(self.variables)))
        state.center = row
        jumps = (points[state.rows] - points[row])[:, self.moving]
        if not (lengths(jumps @ np.linalg.inv(state.shape).T) < state.radius).any():
            self._probe(row)

    def _is_called_for(self) -> bool:
        context, iteration = self.context, self.context.iteration
        if iteration.evaluations < self.state.rests_until:
            return False
        if self.state.center == context.best or not context.parameters.quad_model_search:
            return True
        if context.budget.left < LEAST_BURSTS * BURST * (len(self.variables) + 1):
            return False
        if len(iteration.trail) <= ROUNDS or iteration.misfit <= MISFIT:
            return False
        now = self._height(context.best)
        return iteration.trail[-1 - ROUNDS][2] - now < FAST * abs(now)

    def _rest(self) -> None:
        """Small differences tell nothing on noise, plateaus or failures: wait twice as long."""
        self._end()
        now = self.context.iteration.evaluations
        self.state.rests_until = 2 * now

    def _end(self) -> None:
        self.state.center, self.state.last_gain, self.state.ended_at = -1, 0.0, self.context.best
