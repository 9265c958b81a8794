"""A search for many variables: a gradient by differences, then a limited-memory BFGS step."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from madsopt.arrays import Floats, Indices, empty, lengths
from madsopt.mads.context import Context, Proposal
from madsopt.models.line import next_place
from madsopt.models.secant import Arc, Secants
from madsopt.searches.gauss_newton import GaussNewtonSearch
from madsopt.searches.protocol import Claim, Search
from madsopt.searches.separable import FEW_VARIABLES, standing

# In first frames. A round that gains nothing moves on to the next: noisy outputs need long
# differences, and the last digits of a smooth objective need short ones.
DIFFERENCES = (1e-6, 1e-2, 1e-4, 1e-8)
# The first two rounds know nothing of the outputs' precision. The second looks both ways, for the
# curvatures that set the variables' scales.
WIDE_DIFFERENCE = 1e-2
RESOLVED = 30  # a typical difference changes the objective by this many of its last digit
CURVATURE_BUDGET = 4  # evaluations for each variable; with fewer left it does not pay
HEAD_START = 12  # evaluations for each variable, at most, that the dense models get first
LONGEST_MOVE = 30.0  # in first frames, of a variable that seems to have no curvature
MOST_POINTS = 12  # on one line
MOST_RETRIES = 2  # of one length, when a point turns out infeasible
WORTH_A_POINT = 1e-3  # the gain to be expected of one more point, beside that of the line so far
MOST_CONSTRAINTS = 60  # the nearest ones shape a step
BEND_MARGIN, MARGIN_GROWTH = 0.02, 5  # on a constraint's curvature, and with each retry
LEAST_CURVATURE = 1e-4  # beside the typical one
ON_BOUND = 1e-5  # in first frames
BACKTRACK = (0.05, 0.5)  # of the shortest length tried, while none has gained


@dataclass
class Round:
    center: int
    probes: Indices  # the row of each variable's difference, and in one round of another
    sent: int = 0
    tried: int = 0
    retries: int = 0
    length: float = 1.0
    places: list[float] = field(default_factory=list)  # the lengths tried, and their rows
    rows: list[int] = field(default_factory=list)
    bends: Floats = field(default_factory=empty)


@dataclass(frozen=True)
class Attempt:
    """A difference's place; or a step's squared length and its linearized constraints."""

    place: int = 0
    square: float = 0.0
    constraints: Floats = field(default_factory=empty)


@dataclass
class QuasiNewtonState:
    round: Round | None = None
    secants: Secants = field(default_factory=Secants)
    rounds: int = 0
    failures: int = 0
    least_difference: float = 0.0
    # The last center, the gradient of the Lagrangian there, and its multipliers.
    previous: int = -1
    gradient: Floats = field(default_factory=empty)
    multipliers: Floats = field(default_factory=empty)


class QuasiNewtonSearch(Search[QuasiNewtonState, Attempt]):
    name = "quasi_newton"
    claim = Claim(burst=1)

    @staticmethod
    def applies(context: Context) -> bool:
        p = context.parameters
        suits = "quasi_newton_search" in p.given or not (
            context.cache.has_front or GaussNewtonSearch.applies(context)
        )
        return p.quasi_newton_search and suits and context.smooth.sum() > FEW_VARIABLES

    @cached_property
    def variables(self) -> Indices:
        return np.flatnonzero(self.context.smooth)

    @cached_property
    def scale(self) -> Floats:
        return self.context.mesh.first_frame[self.variables]

    def propose(self) -> Proposal[Attempt] | None:
        state, n, best = self.state, len(self.variables), self.context.best
        if state.round is None:
            if self.context.budget.left <= n + 2 or not self.cache.is_complete(best):
                return None
            if self.context.iteration.evaluations < HEAD_START * n * (1 - standing(self.context)):
                return None
            state.rounds += 1
            sides = (
                2 if state.rounds == 2 and self.context.budget.left >= CURVATURE_BUDGET * n else 1
            )
            state.round = Round(best, np.full(sides * n, best))
        if state.round.sent < len(state.round.probes):
            return self._difference(state.round)
        if self.memory.awaited:
            return None
        proposal = self._step(state.round)
        if proposal is None:
            self._end(state.round)
        return proposal

    def observe(self, tag: Attempt, row: int) -> None:
        current, cache = self.state.round, self.cache
        assert current is not None
        is_complete = cache.is_complete(row)
        if current.tried == 0:
            current.probes[tag.place] = row if is_complete else current.center
            return
        if is_complete:
            # What the linear models missed is put down to curvature, with a margin.
            bends = (self.criterion.values(row)[1:] - tag.constraints) / tag.square
            current.bends = bends + BEND_MARGIN * MARGIN_GROWTH**current.retries * abs(bends)
        if is_complete and any(cache.rank(row)[:2]) and current.retries < MOST_RETRIES:
            current.retries += 1
            if self.criterion.rank(row) >= self.criterion.rank(current.center):
                return
        current.retries = 0
        current.places.append(current.length)
        current.rows.append(row)
        current.length = 0.0

    def _difference(self, current: Round) -> Proposal[Attempt]:
        is_second, place = divmod(current.sent, len(self.variables))
        current.sent += 1
        variable, point = self.variables[place], self.cache.points[current.center].copy()
        size = DIFFERENCES[self.state.failures % len(DIFFERENCES)]
        size = WIDE_DIFFERENCE if self.state.rounds <= 2 else max(size, self.state.least_difference)
        size *= self.scale[place]
        size = max(size, 1e-10 * abs(point[variable]), self.context.mesh.size[variable])
        values = point[variable] + size * np.array([1, -1, 2, -2])
        is_outside = (values < self.space.lower[variable]) | (values > self.space.upper[variable])
        point[variable] = values[np.argsort(is_outside, kind="stable")[is_second]]
        return Proposal(point, Attempt(current.sent - 1), current.center)

    def _step(self, current: Round) -> Proposal[Attempt] | None:
        state, cache = self.state, self.cache
        slopes, curvatures = self._derivatives(current)
        if current.tried >= MOST_POINTS or not slopes.any():
            return None
        if not current.tried:
            self._learn(current, slopes, curvatures)
        offsets = self.criterion.values(current.center)[1:]
        reaches = np.where(slopes[1:].any(axis=1), offsets / lengths(slopes[1:]), -np.inf)
        near = np.argsort(-reaches, kind="stable")[: min(MOST_CONSTRAINTS, sum(reaches > -np.inf))]
        arc = self._arc(current.center, slopes[np.append(0, near + 1)], offsets[near])
        current.length = current.length or self._next_length(current, arc, offsets[near])
        if not current.length > 0:
            return None
        step, multipliers = arc.bent_step(current.length, offsets[near], current.bends[near])
        if not step @ step > 0:
            return None
        if not current.tried:
            state.multipliers[near] = multipliers
            state.gradient = slopes[0] + state.multipliers @ slopes[1:]
        current.tried += 1
        point = cache.points[current.center].copy()
        point[self.variables] += step * self.scale
        tag = Attempt(square=float(step @ step), constraints=offsets + slopes[1:] @ step)
        return Proposal(point, tag, current.center)

    def _derivatives(self, current: Round) -> tuple[Floats, Floats]:
        """Each output's slopes and the objective's curvatures, in first frames; 0 if unknown."""
        cache, center, values = self.cache, current.center, self.criterion.values
        probes = current.probes.reshape(-1, len(self.variables))
        runs = cache.points[probes, self.variables] - cache.points[center, self.variables]
        runs = (runs / self.scale)[..., None]
        chords = (values(probes) - values(center)) / runs
        curvatures = _finite(2 * (chords[0] - chords[-1]) / (runs[0] - runs[-1]))
        slopes = np.where(np.isfinite(chords[0]), chords[0] - curvatures * runs[0] / 2, chords[-1])
        return _finite(slopes).T, curvatures[:, 0]

    def _learn(self, current: Round, slopes: Floats, curvatures: Floats) -> None:
        state, points = self.state, self.cache.points
        last_digit = _last_digit(self.criterion.values(current.probes[:FEW_VARIABLES])[:, 0])
        resolved = RESOLVED * last_digit / (abs(slopes[0]).mean() or np.inf)
        state.least_difference = min(float(resolved), WIDE_DIFFERENCE)
        typical = np.median(abs(curvatures))
        if typical > np.median(abs(slopes[0])) / LONGEST_MOVE:
            floors = np.maximum(abs(slopes[0]) / LONGEST_MOVE, LEAST_CURVATURE * typical)
            state.secants.curvatures = np.maximum(abs(curvatures), floors)
        if state.previous >= 0:
            step = (points[current.center] - points[state.previous])[self.variables] / self.scale
            change = slopes[0] + state.multipliers @ slopes[1:] - state.gradient
            state.secants.add(step, change)
        state.previous, state.gradient = current.center, slopes[0]
        state.multipliers, current.bends = np.zeros((2, len(slopes) - 1))

    def _arc(self, center: int, slopes: Floats, offsets: Floats) -> Arc:
        """Variables that a step would push against their bounds are held."""
        here, space = self.cache.points[center, self.variables], self.space
        size = 1 / (abs(slopes[0]).max() or 1.0)
        pull = Arc(slopes, size * slopes).step(1.0, offsets)[0]
        bounds = np.where(pull > 0, space.upper[self.variables], space.lower[self.variables])
        is_free = abs(bounds - here) > ON_BOUND * self.scale
        return Arc(
            slopes * is_free,
            self.state.secants.within(is_free).solve(slopes * is_free, size) * is_free,
        )

    def _next_length(self, current: Round, arc: Arc, offsets: Floats) -> float:
        """0 when the line has no more to give."""
        values = self.criterion.heights(current.center, [current.center, *current.rows])
        shortest, gain = min(current.places), values[0] - values.min()
        if any(self.cache.rank(current.center)[:2]):
            return 0.0 if gain > 0 else shortest / 10
        # The slope at the center enters the first parabola as a place just behind it.
        rise = abs(arc.slopes[0] @ arc.step(shortest, np.zeros(len(offsets)))[0])
        places = np.array([0.0, *current.places, -1e-3 * shortest])
        length, expected, _ = next_place(places, np.append(values, values[0] + 1e-3 * rise))
        if not gain > 0:
            return float(np.clip(length / shortest, *BACKTRACK)) * shortest
        return length if expected > WORTH_A_POINT * gain and length not in places else 0.0

    def _end(self, current: Round) -> None:
        state, rank = self.state, self.criterion.rank
        if min([current.center, *current.rows], key=rank) == current.center:
            state.failures, state.secants, state.previous = state.failures + 1, Secants(), -1
        state.round = None


def _last_digit(values: Floats) -> float:
    """The unit to which a blackbox that prints few digits has rounded these values."""
    digits = next(d for d in range(17) if all(float(f"{v:.{d}e}") == v for v in values))
    return float(abs(values).max() * 10.0**-digits)


def _finite(values: Floats) -> Floats:
    return np.where(np.isfinite(values), values, 0.0)
