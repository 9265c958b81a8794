"""A search for many variables: a gradient by differences, then a limited-memory quasi-Newton step.

A round costs n evaluations before it gains anything, so it does not share them with the other
steps but takes turns: it rests for as long as they gain more for each evaluation than it did.
"""

import math
from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, Indices, empty, lengths
from madsopt.cache import Status
from madsopt.context import Context, Proposal, Tag
from madsopt.models.line import heights, next_place
from madsopt.models.secant import Arc, Secants
from madsopt.problem.parameters import Parameters
from madsopt.searches.protocol import Search
from madsopt.searches.separable import FEW_VARIABLES

# In first frames. A round that gains nothing moves on to the next: noisy outputs need long
# differences, and the last digits of a smooth objective need short ones.
DIFFERENCES = (1e-6, 1e-2, 1e-4, 1e-8)
# The first two rounds know nothing of the outputs' precision. The second looks both ways, for the
# curvatures that set the variables' scales.
WIDE_DIFFERENCE = 1e-2
RESOLVED = 30  # a typical difference changes the objective by this many of its last digit
CURVATURE_BUDGET = 4  # evaluations for each variable; with fewer left it does not pay
LONGEST_MOVE = 30.0  # in first frames, of a variable that seems to have no curvature
MOST_POINTS = 12  # on one line
MOST_RETRIES = 2  # of one length, when a point turns out infeasible
WORTH_A_POINT = 1e-3  # the gain to be expected of one more point, beside that of the line so far
MOST_CONSTRAINTS = 60  # the nearest ones shape a step
LOOK = 0.5  # the other steps are judged on this many evaluations for each variable
FIRST_REST = 4  # the longest rest, in looks; it doubles while rounds gain less than the others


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


@dataclass
class Turns:
    """Gains for each evaluation, and since when the other steps have been watched."""

    own_yield: float = math.inf
    others_yield: float = math.inf
    watched_from: int = 0
    watched_row: int = -1
    looks: int = 0
    most_looks: int = FIRST_REST


@dataclass
class QuasiNewtonState:
    round: Round | None = None
    turns: Turns = field(default_factory=Turns)
    secants: Secants = field(default_factory=Secants)
    rounds: int = 0
    failures: int = 0
    least_difference: float = 0.0
    # The last center, the gradient of the Lagrangian there, and its multipliers.
    previous: int = -1
    gradient: Floats = field(default_factory=empty)
    multipliers: Floats = field(default_factory=empty)


class QuasiNewtonSearch(Search[QuasiNewtonState]):
    name = "quasi_newton"
    state_type = QuasiNewtonState

    def __init__(self, context: Context, state: QuasiNewtonState) -> None:
        super().__init__(context, state)
        self.space, self.cache = context.space, context.cache
        self.variables = np.flatnonzero(context.mesh.is_smooth)
        self.n, self.scale = len(self.variables), context.mesh.first_frame[self.variables]

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.quasi_newton_search

    def propose(self) -> Proposal | None:
        state = self.state
        if self.n <= FEW_VARIABLES or (state.round is None and not self._is_due()):
            return None
        if state.round is None:
            state.rounds += 1
            sides = 2 if state.rounds == 2 and self._room() >= CURVATURE_BUDGET * self.n else 1
            state.round = Round(self.context.best, np.full(sides * self.n, self.context.best))
        if state.round.sent < len(state.round.probes):
            return self._difference(state.round)
        if self.context.awaited(self.name):
            return None
        proposal = self._step(state.round)
        if proposal is None:
            self._end(state.round)
        return proposal

    def observe(self, tag: Tag, row: int) -> None:
        current, cache = self.state.round, self.cache
        assert current is not None
        is_complete = cache.status[row] == Status.COMPLETE
        if current.tried == 0:
            current.probes[int(tag[0])] = row if is_complete else current.center
            return
        if is_complete and len(tag) > 1:
            # What the linear models missed is put down to curvature, with a margin.
            bends = (cache.values[row, 1:] - tag[1:]) / tag[0]
            current.bends = bends + 0.02 * 5**current.retries * abs(bends)
        if is_complete and any(cache.rank(row)[:2]) and current.retries < MOST_RETRIES:
            current.retries += 1
            if cache.rank(row) >= cache.rank(current.center):
                return
        current.retries = 0
        current.places.append(current.length)
        current.rows.append(row)
        current.length = 0.0

    def _is_due(self) -> bool:
        context, turns = self.context, self.state.turns
        best, spent = context.best, context.standing.evaluations - turns.watched_from
        if turns.watched_row < 0:
            turns.watched_row = best
        if turns.own_yield <= turns.others_yield:
            if spent < LOOK * self.n:
                return False
            turns.others_yield = self._gain(turns.watched_row, best) / spent
            turns.watched_from, turns.watched_row = context.standing.evaluations, best
            turns.looks += 1
            if turns.own_yield <= turns.others_yield and turns.looks < turns.most_looks:
                return False
        return self._room() > self.n + 2 and self.cache.status[best] == Status.COMPLETE

    def _room(self) -> float:
        """Evaluations left. Imported rows were free, so the descent's own count may be nearer."""
        context = self.context
        spent = min(context.standing.evaluations + len(context.standing.waits), self.cache.rows)
        return (context.parameters.max_bb_eval or math.inf) - spent

    def _difference(self, current: Round) -> Proposal:
        is_second, place = divmod(current.sent, self.n)
        current.sent += 1
        variable, point = self.variables[place], self.cache.points[current.center].copy()
        size = DIFFERENCES[self.state.failures % len(DIFFERENCES)]
        size = WIDE_DIFFERENCE if self.state.rounds <= 2 else max(size, self.state.least_difference)
        size *= self.scale[place]
        size = max(size, 1e-10 * abs(point[variable]), self.context.mesh.size[variable])
        values = point[variable] + size * np.array([1, -1, 2, -2])
        is_outside = (values < self.space.lower[variable]) | (values > self.space.upper[variable])
        point[variable] = values[np.argsort(is_outside, kind="stable")[is_second]]
        return Proposal(point, (float(current.sent - 1),), current.center)

    def _step(self, current: Round) -> Proposal | None:
        state, cache = self.state, self.cache
        slopes, curvatures = self._derivatives(current)
        if current.tried >= MOST_POINTS or not slopes.any():
            return None
        if not current.tried:
            self._learn(current, slopes, curvatures)
        offsets = cache.values[current.center, 1:]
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
        tag = float(step @ step), *(offsets + slopes[1:] @ step).tolist()
        return Proposal(point, tag, current.center)

    def _derivatives(self, current: Round) -> tuple[Floats, Floats]:
        """Each output's slopes and the objective's curvatures, in first frames; 0 if unknown."""
        cache, center, probes = self.cache, current.center, current.probes.reshape(-1, self.n)
        runs = cache.points[probes, self.variables] - cache.points[center, self.variables]
        runs = (runs / self.scale)[..., None]
        chords = (cache.values[probes] - cache.values[center]) / runs
        curvatures = _finite(2 * (chords[0] - chords[-1]) / (runs[0] - runs[-1]))
        slopes = np.where(np.isfinite(chords[0]), chords[0] - curvatures * runs[0] / 2, chords[-1])
        return _finite(slopes).T, curvatures[:, 0]

    def _learn(self, current: Round, slopes: Floats, curvatures: Floats) -> None:
        state, points = self.state, self.cache.points
        last_digit = _last_digit(self.cache.values[current.probes[:FEW_VARIABLES], 0])
        resolved = RESOLVED * last_digit / (abs(slopes[0]).mean() or math.inf)
        state.least_difference = min(float(resolved), WIDE_DIFFERENCE)
        typical = np.median(abs(curvatures))
        if typical > np.median(abs(slopes[0])) / LONGEST_MOVE:
            floors = np.maximum(abs(slopes[0]) / LONGEST_MOVE, 1e-4 * typical)
            state.secants.curvatures = np.maximum(abs(curvatures), floors)
        if state.previous >= 0:
            step = (points[current.center] - points[state.previous])[self.variables] / self.scale
            change = slopes[0] + state.multipliers @ slopes[1:] - state.gradient
            state.secants.add(step, change * (step != 0))
        state.previous, state.gradient = current.center, slopes[0]
        state.multipliers, current.bends = np.zeros((2, len(slopes) - 1))

    def _arc(self, center: int, slopes: Floats, offsets: Floats) -> Arc:
        """Variables that a step would push against their bounds are held."""
        here, space = self.cache.points[center, self.variables], self.space
        size = 1 / (abs(slopes[0]).max() or 1.0)
        pull = Arc(slopes, size * slopes).step(1.0, offsets)[0]
        bounds = np.where(pull > 0, space.upper[self.variables], space.lower[self.variables])
        is_free = abs(bounds - here) > 1e-5 * self.scale
        return Arc(slopes * is_free, self.state.secants.solve(slopes * is_free, size) * is_free)

    def _next_length(self, current: Round, arc: Arc, offsets: Floats) -> float:
        """0 when the line has no more to give."""
        values = heights(self.cache, current.center, [current.center, *current.rows])
        shortest, gain = min(current.places), values[0] - values.min()
        if any(self.cache.rank(current.center)[:2]):
            return 0.0 if gain > 0 else shortest / 10
        # The slope at the center enters the first parabola as a place just behind it.
        rise = abs(arc.slopes[0] @ arc.step(shortest, np.zeros(len(offsets)))[0])
        places = np.array([0.0, *current.places, -1e-3 * shortest])
        length, expected, _ = next_place(places, np.append(values, values[0] + 1e-3 * rise))
        if not gain > 0:
            return min(max(length, shortest / 20), shortest / 2)
        return length if expected > WORTH_A_POINT * gain and length not in places else 0.0

    def _end(self, current: Round) -> None:
        context, state, turns = self.context, self.state, self.state.turns
        best = min([current.center, *current.rows], key=self.cache.rank)
        own_yield = self._gain(current.center, best) / (self.n + current.tried)
        if not own_yield > 0:
            state.failures, state.secants, state.previous = state.failures + 1, Secants(), -1
        has_paid = own_yield > turns.others_yield
        turns.most_looks = FIRST_REST if has_paid else 2 * turns.most_looks
        turns.own_yield, turns.looks = own_yield, 0
        turns.watched_from, turns.watched_row = context.standing.evaluations, context.best
        state.round = None

    def _gain(self, before: int, after: int) -> float:
        old, new = heights(self.cache, before, [before, after])
        return float(old - new) if old > new else 0.0


def _last_digit(values: Floats) -> float:
    """The unit to which a blackbox that prints few digits has rounded these values."""
    digits = next(d for d in range(17) if all(float(f"{v:.{d}e}") == v for v in values))
    return float(abs(values).max() * 10.0**-digits)


def _finite(values: Floats) -> Floats:
    return np.where(np.isfinite(values), values, 0.0)
