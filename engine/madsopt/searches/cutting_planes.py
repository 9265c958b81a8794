"""A search for kinks: cutting planes in a trust region (Schramm and Zowe 1992).

Where the objective is the largest of smooth pieces, a quadratic fits badly, but the planes that
touch it at nearby points meet along the kink. Their slopes come from very small differences. The
region narrows across each change of slope, as in Shor's r-algorithm (1985).
"""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, empty, lengths
from madsopt.cache import Status
from madsopt.context import Context, Proposal, Tag
from madsopt.models.region import Region, stretched
from madsopt.models.subproblem import minimize_planes
from madsopt.problem.parameters import Parameters
from madsopt.searches.protocol import Search

MOST_VARIABLES = 20  # in more, a kink needs too many planes; the quasi-Newton search takes over
DIFFERENCE = 1e-5  # in radii: short enough to stay on one piece, long enough for rounding errors
OFF_KINK = 1e-4  # a step misses the kink by this share of its length, so its slope is one piece's
REACH = 6.0  # planes from further than this many radii no longer count
LEAD = 3.0  # the incumbent becomes the center when it leads by this many of the last gain
SHRINK, GROW = 0.7, 2.5
DILATION = 0.3
SMALLEST_RADIUS = 1e-10
CORRECTED_GROW = 2.0
NOISE_SHARE = 0.01  # a first step that changes f by less of what its slope promised has met noise
# Planes cost n + 1 points each, so they wait until the quadratic model has had a few rounds of
# n + 1 points, fits this badly, and no longer divides the objective by ten in as many rounds.
ROUNDS, MISFIT, FAST = 3, 0.25, 10.0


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
    aim: Tag = ()  # of a step that fell short: its center, expected gain, length and radius
    rests_until: int = 0
    ended_at: int = -1  # the incumbent at which the planes last had nothing to add


class CuttingPlaneSearch(Search[PlanesState]):
    name = "cutting_planes"
    state_type = PlanesState

    def __init__(self, context: Context, state: PlanesState) -> None:
        super().__init__(context, state)
        self.cache, self.moving = context.cache, ~context.space.granular
        self.variables = np.flatnonzero(self.moving)

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.cutting_plane_search

    def propose(self) -> Proposal | None:
        state, n, best = self.state, len(self.variables), self.context.best
        if state.probed is not None and state.sent < n:
            return self._difference(state.probed)
        if (
            self.context.awaited(self.name)
            or not max(1, self.context.space.n / 2) < n <= MOST_VARIABLES
        ):
            return None
        if state.probed is not None:
            self._add_plane(state.probed)
            if correction := self._correction():
                return correction
        if best == state.ended_at or not self._is_usable(best) or not self._is_called_for():
            return None
        if state.center < 0 or self._is_outrun():
            self._move_to(best)
        if state.probed is not None:
            return self._difference(best)
        while state.radius >= SMALLEST_RADIUS:
            if proposal := self._step():
                return proposal
            state.radius /= 4
        self._end()
        return None

    def observe(self, tag: Tag, row: int) -> None:
        state, cache = self.state, self.cache
        if state.probed is not None:
            place, variable = int(tag[0]), self.variables[int(tag[0])]
            rise = cache.values[row, 0] - cache.values[state.probed, 0]
            run = cache.points[row, variable] - cache.points[state.probed, variable]
            state.slope[place] = rise / run
            if not np.isfinite(state.slope[place]):
                state.sent = len(self.variables)
            return
        if len(tag) == 4:
            self._observe_correction(tag, row)
            return
        if not self._is_usable(row) or row == state.center:
            state.radius *= 0.3
            return
        expected, length = tag
        gain = float(cache.values[state.center, 0] - cache.values[row, 0])
        if len(state.rows) == 1 and abs(gain) < NOISE_SHARE * expected:
            self._rest()
            return
        state.aim = (state.center, expected, length, state.radius) if gain < expected / 2 else ()
        if gain <= 0:
            state.radius *= SHRINK
        else:
            state.center, state.last_gain = row, gain
            if gain > expected / 2:
                state.radius *= max(0.5, GROW * length)
        if gain < 0.9 * expected or length < 0.9:  # else the planes at hand still hold
            self._probe(row)

    def _step(self) -> Proposal | None:
        context, state, cache = self.context, self.state, self.cache
        region = Region(context.space, cache, state.center, self.moving, state.radius * state.shape)
        offsets, slopes = region.coordinates(cache.points[state.rows]), state.slopes @ region.axes
        heights = cache.values[state.rows, 0] - np.einsum("pi,pi->p", slopes, offsets)
        # A plane that passes above the center is mirrored below it (Kiwiel 1985).
        drops = abs(cache.values[state.center, 0] - heights)
        counts = lengths(offsets) < REACH
        counts[0] = True
        slopes, drops = slopes[counts], drops[counts] - drops[counts].min()
        u = minimize_planes(slopes, drops, region.limits(), state.last_gain)
        expected, length = float((drops - slopes @ u).min()), float(np.sqrt(u @ u))
        if expected <= 1e-12 * lengths(slopes).max() or length < 1e-6:
            return None
        u = u + OFF_KINK * length * context.rng.standard_normal(region.n)
        return Proposal(region.point_at(u), (expected, length), state.center)

    def _correction(self) -> Proposal | None:
        """A step along a curved kink lands beside it. Polyak's step across leads back onto it."""
        state, cache = self.state, self.cache
        aim, state.aim = state.aim, ()
        if not aim or state.center < 0 or len(state.rows) < 2:
            return None
        row, (base, expected, length, radius) = state.rows[0], aim
        region = Region(self.context.space, cache, row, self.moving, radius * state.shape)
        along, slope = region.coordinates(cache.points[int(base)]), state.slopes[0] @ region.axes
        across = slope - along * (slope @ along) / (along @ along)
        excess = cache.values[row, 0] - cache.values[int(base), 0] + expected
        if excess > length * np.sqrt(across @ across):
            return None
        return Proposal(region.point_at(-excess * across / (across @ across)), aim, row)

    def _observe_correction(self, aim: Tag, row: int) -> None:
        state, values = self.state, self.cache.values
        base, expected, length, radius = aim
        if self._is_usable(row) and values[row, 0] < values[state.center, 0]:
            state.center, state.last_gain = row, float(values[int(base), 0] - values[row, 0])
            state.radius = radius * (
                max(0.5, CORRECTED_GROW * length) if state.last_gain > expected / 2 else 1
            )

    def _probe(self, row: int) -> None:
        self.state.probed, self.state.sent = row, 0
        self.state.slope = np.zeros(len(self.variables))

    def _difference(self, row: int) -> Proposal:
        context, state = self.context, self.state
        place, state.sent = state.sent, state.sent + 1
        variable, point = self.variables[place], self.cache.points[row].copy()
        reach = min(state.radius * lengths(state.shape)[place], context.mesh.first_frame[variable])
        size = max(DIFFERENCE * reach, 1e-9 * abs(point[variable]), 2 * context.mesh.size[variable])
        point[variable] += (
            size if point[variable] + size <= context.space.upper[variable] else -size
        )
        return Proposal(point, (float(place),), row)

    def _add_plane(self, row: int) -> None:
        state = self.state
        state.probed = None
        if not np.isfinite(state.slope).all() or not state.slope.any():
            self._rest()
            return
        if state.rows:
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
        return self.cache.status[row] == Status.COMPLETE and self.cache.rank(row)[:2] == (0, 0)

    def _is_outrun(self) -> bool:
        state, cache, best = self.state, self.cache, self.context.best
        if cache.values[best, 0] >= cache.values[state.center, 0] - LEAD * state.last_gain:
            return False
        jump = cache.points[best] - cache.points[state.center]
        distance = np.linalg.norm(np.linalg.solve(state.shape, jump[self.moving]))
        return bool(distance > 0.01 * state.radius or jump[~self.moving].any())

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
        context, standing = self.context, self.context.standing
        if standing.evaluations < self.state.rests_until:
            return False
        if self.state.center == context.best or not context.parameters.quad_model_search:
            return True
        if len(standing.trail) <= ROUNDS or standing.misfit <= MISFIT:
            return False
        now = self.cache.rank(context.best)[2]
        return standing.trail[-1 - ROUNDS][2] - now < FAST * abs(now)

    def _rest(self) -> None:
        """Small differences tell nothing on noise, plateaus or failures: wait twice as long."""
        self._end()
        now = self.context.standing.evaluations
        self.state.rests_until = 2 * now

    def _end(self) -> None:
        self.state.center, self.state.last_gain, self.state.ended_at = -1, 0.0, self.context.best
