"""The space in which the algorithm moves, and the way from its points to the user's."""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from madsopt.arrays import Flags, Floats, Indices
from madsopt.problem.definition import Variable, VariableType
from madsopt.problem.lattice import Lattice
from madsopt.problem.rules import OWN_TOLERANCE, Rules
from madsopt.problem.transforms import (
    EliminatedVariables,
    PeriodicVariables,
    ScaledVariables,
    Transform,
)
from madsopt.records import Point

# Far enough out to call a problem unbounded, near enough that squares of it do not overflow.
FARTHEST = 1e100
MOST_COUNTED = 20_000  # points of a finite space, among which those that keep the rules are counted
FIRST_SHARE = 0.1  # of a variable's range or size, for its first frame
WIDEST_RANGE = 1e6  # in first frames; wider bounds only say "unbounded", and nothing of a scale
ROUNDED_ZERO = 1e-14  # a value below it, such as cos(pi / 2), may say nothing of the scale
_NO_BOUND = 1e20


class Space:
    """Bounds and steps of the engine's variables. An `x` is the user's, a `point` the engine's."""

    def __init__(self, variables: Sequence[Variable], constraints: Sequence[str] = ()) -> None:
        self.rules = Rules(variables, constraints)
        self._eliminated = EliminatedVariables(variables, self.rules)
        self.is_free = self._eliminated.is_free
        self._stated = [v for v, is_free in zip(variables, self.is_free, strict=True) if is_free]
        self._scaled = ScaledVariables(self._stated)
        free = self._scaled.variables
        self.n, self.periodic = len(free), PeriodicVariables(free)
        needed: list[Transform] = [each for each in (self._scaled, self.periodic) if each]
        self._transforms = [self._eliminated, *needed]
        self._legal, self._lattice = Lattice(variables), Lattice(free)
        self._fixed = np.array([np.nan if v.fixed is None else v.fixed for v in variables])
        self.categorical: Flags = np.array(
            [v.type is VariableType.CATEGORICAL for v in free], dtype=bool
        )
        # The range as stated; `lower` and `upper` block a step, which a periodic range does not.
        self._first = np.array([variable.lower for variable in free], dtype=float)
        self._last = np.array([variable.upper for variable in free], dtype=float)
        self.half_width = self._last / 2 - self._first / 2
        self.lower, self.upper = self._lattice.lower, self._lattice.upper
        # Steps on a log scale are uneven. `step` is a power of ten below the finest of them.
        self.step, logs = self._lattice.step.copy(), self._scaled.logs
        finest = self._scaled.steps_at(self.upper)
        self.step[logs] = 10.0 ** np.floor(np.log10(finest + (finest == 0))) * (finest > 0)
        self.granular, self._is_uneven = self.step > 0, bool(finest.any())
        # Programs with no infinity say "no bound" with 1e20 or more, in a range that holds zero.
        self._has_lower = self._first > np.where(self._last >= 0, -_NO_BOUND, -FARTHEST)
        self._has_upper = self._last < np.where(self._first <= 0, _NO_BOUND, FARTHEST)
        self.bounded = self._has_lower & self._has_upper
        self._levels = [_levels(variable) for variable in self._stated]

    @cached_property
    def size(self) -> float:
        """How many points there are; of a large space with rules, at most."""
        if self._allowed_points is not None:
            return len(self._allowed_points)
        return math.prod(self._levels) if all(self._levels) else math.inf

    def to_user(self, point: Floats, is_rounded: bool = True) -> Floats:
        point = self._wrapped(point) if is_rounded else point
        for transform in reversed(self._transforms):
            point = transform.to_user(point, is_rounded)
        return point

    def to_engine(self, x: Point | Floats) -> Floats:
        point: Floats = np.asarray(x, dtype=float) + 0.0
        for transform in self._transforms:
            point = transform.to_engine(point)
        return point

    def canonical(self, point: Floats) -> Floats:
        """Of all the points that are the same to the user, the one by which they are known."""
        point, scaled = self._wrapped(point), self._scaled
        return scaled.to_engine(scaled.to_user(point)) if scaled.logs else point

    def _wrapped(self, point: Floats) -> Floats:
        return self._lattice.snap(self.periodic.to_user(point)) if self.periodic else point

    def contains(self, x: Point) -> bool:
        """Whether a point with all its variables, fixed ones too, is legal."""
        return bool(self.contains_each(np.array([x], dtype=float))[0])

    def contains_each(self, x: Floats) -> Flags:
        points = self.to_engine(x)
        legal = np.where(np.isnan(self._fixed), self._legal.snap(x), self._fixed)
        is_within = ((self._first <= points) & (points <= self._last)).all(axis=1)
        is_legal = np.asarray(is_within & (legal == x).all(axis=1))
        return is_legal & self.rules.hold(x) if self.rules and is_legal.any() else is_legal

    def allows(self, points: Floats) -> Flags:
        """Which rows keep the rules."""
        return self.rules.hold(self.to_user(points), OWN_TOLERANCE)

    def excess(self, points: Floats) -> Floats:
        """For each row, what must be at most 0: the rules' inequalities, and the bounds of the
        variables that their equalities give."""
        x, lattice = self.to_user(points, is_rounded=False), self._eliminated.lattice
        given = x[:, self._eliminated.dependent]
        sides = np.hstack([lattice.lower - given, given - lattice.upper])
        is_bound = np.isfinite(np.append(lattice.lower, lattice.upper))
        return np.hstack([self.rules.excess(x), sides[:, is_bound]])

    @cached_property
    def ruled(self) -> Indices:
        """The variables that the rules name."""
        return np.flatnonzero(np.isin(np.flatnonzero(self.is_free), self.rules.named))

    def steps_at(self, point: Floats) -> Floats:
        """The shortest move of each variable from there; 0 for a real one."""
        steps = self.step.copy()
        steps[self._scaled.logs] = self._scaled.steps_at(point)
        return steps

    def choices(self, variable: int) -> int:
        """How many a categorical variable has."""
        return int(self.upper[variable]) + 1

    def without_rounding_errors(self, values: Floats) -> Floats:
        """Puts 0.1 * 3 on its step of 0.1, and a value a hair past its bound on that bound."""
        snapped = self._legal.snap(values)
        is_close = abs(snapped - values) <= 4 * np.spacing(abs(values))
        return np.where(is_close, snapped, values)

    def snap(self, points: Floats) -> Floats:
        """The nearest point within the bounds and on the steps, to one point or to each row."""
        points, scaled = self._lattice.snap(points), self._scaled
        return scaled.to_engine(scaled.to_user(points)) if self._is_uneven else points

    def nth_point(self, index: int) -> Floats:
        """Counts through a finite space."""
        if self._allowed_points is None:
            return self._points_numbered([index]).ravel()
        return self._allowed_points.take([index], axis=0, mode="wrap").ravel()

    def _points_numbered(self, indices: Sequence[int]) -> Floats:
        values, rest = np.zeros((len(indices), self.n)), np.array(indices, dtype=object)
        for column, (v, levels) in enumerate(zip(self._stated, self._levels, strict=True)):
            places, rest = (rest % levels).astype(np.intp), rest // levels
            values[:, column] = (
                np.array(v.values)[places] if v.values else v.lower + v.step * places
            )
        return self.snap(self._scaled.to_engine(values))

    @cached_property
    def _allowed_points(self) -> Floats | None:
        if not (self.rules and 0 < (count := math.prod(self._levels)) <= MOST_COUNTED):
            return None
        points = self._points_numbered(range(count))
        allowed: Floats = points[self.allows(points)]
        return allowed

    def usual_steps(self, point: Floats) -> Floats:
        """A tenth of the range, or else of the point's magnitude, or else 1."""
        by_range = 2 * FIRST_SHARE * self.half_width
        size = np.where(abs(point) < ROUNDED_ZERO, 1.0, FIRST_SHARE * abs(point))
        size = np.where(by_range < WIDEST_RANGE * np.maximum(size, 1), by_range, size)
        steps: Floats = np.maximum(size, self.step)
        return steps

    def middle(self) -> Floats:
        """Where to begin with nothing to go on: mid-range, or the legal point nearest zero."""
        point = np.zeros(self.n)
        point[self.bounded] = self._first[self.bounded] + self.half_width[self.bounded]
        return self.snap(point)

    def spread(self, unit_points: Floats, center: Floats, reach: Floats) -> Floats:
        """Maps the unit cube onto the bounds; `center` +- `reach` stands in for a missing one."""
        lower = np.where(self._has_lower, self._first, center - reach) - self.step / 2
        upper = np.where(self._has_upper, self._last, center + reach) + self.step / 2
        return self.snap(lower * (1 - unit_points) + upper * unit_points)

    def step_with_room(self, variable: int, value: float, step: float) -> float:
        """The step, turned round if a bound cuts it short and there is more room the other way."""
        rooms = self.upper[variable] - value, value - self.lower[variable]
        ahead, behind = rooms if step > 0 else rooms[::-1]
        return -step if ahead < min(abs(step), behind) else step

    def reflect(self, points: Floats) -> Floats:
        """Folds random points back inside, so that they do not pile up on the bounds."""
        lower, upper = self.lower - self.step / 2, self.upper + self.step / 2
        points = np.where(points < lower, 2 * lower - points, points)
        return self.snap(np.where(points > upper, 2 * upper - points, points))


def _levels(variable: Variable) -> int:
    """How many values it can take; 0 for no end of them."""
    count = (variable.upper - variable.lower) / variable.step if variable.step else math.inf
    return len(variable.values) or (round(count) + (not variable.periodic) if count < 1e300 else 0)
