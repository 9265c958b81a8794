"""The space in which the algorithm moves, and the way from its points to the user's."""

import math
from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from madsopt.arrays import Flags, Floats
from madsopt.problem.definition import Variable, VariableType
from madsopt.problem.transforms import FixedVariables, PeriodicVariables, Transform
from madsopt.records import Point

# Far enough out to call a problem unbounded, near enough that squares of it do not overflow.
FARTHEST = 1e100
ROUNDED_ZERO = 1e-14  # a start below it, such as cos(pi / 2), says nothing of the scale
_NO_BOUND = 1e20


class Space:
    """Bounds and steps of the engine's variables. An `x` is the user's, a `point` the engine's."""

    def __init__(self, variables: Sequence[Variable]) -> None:
        free = [variable for variable in variables if variable.fixed is None]
        self.n = len(free)
        fixed, self.periodic = FixedVariables(variables), PeriodicVariables(free)
        self._transforms: list[Transform] = [fixed, self.periodic] if self.periodic else [fixed]
        self.is_free = fixed.is_free
        self.categorical: Flags = np.array(
            [v.type is VariableType.CATEGORICAL for v in free], dtype=bool
        )
        # The range as stated; `lower` and `upper` block a step, which a periodic range does not.
        self._first = np.array([variable.lower for variable in free], dtype=float)
        self._last = np.array([variable.upper for variable in free], dtype=float)
        self.half_width = self._last / 2 - self._first / 2
        self.lower, self.upper = self._first.copy(), self._last.copy()
        self.lower[self.periodic.columns], self.upper[self.periodic.columns] = -np.inf, np.inf
        self.step = np.array([variable.step for variable in free], dtype=float)
        self.granular = self.step > 0
        # Programs with no infinity say "no bound" with 1e20 or more, in a range that holds zero.
        self._has_lower = self._first > np.where(self._last >= 0, -_NO_BOUND, -FARTHEST)
        self._has_upper = self._last < np.where(self._first <= 0, _NO_BOUND, FARTHEST)
        self.bounded = self._has_lower & self._has_upper
        # A multiple of a step is one exact product and one division, so 3 * 0.1 gives 0.3.
        exact = {int(i): Fraction(repr(float(self.step[i]))) for i in np.flatnonzero(self.granular)}
        self._long_steps = {i: step for i, step in exact.items() if _is_long(step)}
        steps = [Fraction(1) if i in self._long_steps else step for i, step in exact.items()]
        self._numerators = np.array([float(step.numerator) for step in steps])
        self._denominators = np.array([float(step.denominator) for step in steps])
        self._levels = [
            round((v.upper - v.lower) / v.step) + (not v.periodic)
            if v.step and (v.upper - v.lower) / v.step < 1e300
            else 0
            for v in free
        ]
        self.size: float = math.prod(self._levels) if all(self._levels) else math.inf

    def to_user(self, point: Floats) -> Floats:
        point = self.canonical(point)
        for transform in reversed(self._transforms):
            point = transform.to_user(point)
        return point

    def to_engine(self, x: Point | Floats) -> Floats:
        point: Floats = np.asarray(x, dtype=float) + 0.0
        for transform in self._transforms:
            point = transform.to_engine(point)
        return point

    def canonical(self, point: Floats) -> Floats:
        """Of all the points that are the same to the user, the one by which they are known."""
        return self.snap(self.periodic.to_user(point)) if self.periodic else point

    def contains(self, x: Point) -> bool:
        """Whether a point with all its variables, fixed ones too, is legal."""
        point = self.to_engine(x)
        is_within = ((self._first <= point) & (point <= self._last)).all()
        keeps_fixed = np.array_equal(self.to_user(point)[~self.is_free], np.array(x)[~self.is_free])
        return bool(is_within and keeps_fixed and np.array_equal(self.snap(point), point))

    def choices(self, variable: int) -> int:
        """How many a categorical variable has."""
        return int(self.upper[variable]) + 1

    def without_rounding_errors(self, x: Point) -> Point:
        """Puts 0.1 * 3 on its step of 0.1, and a value a hair past its bound on that bound."""
        point, cleaned = self.to_engine(x), np.array(x)
        snapped = self.snap(point)
        is_close = abs(snapped - point) <= 4 * np.spacing(abs(point))
        cleaned[self.is_free] = np.where(is_close, snapped, point)
        return tuple(cleaned.tolist())

    def snap(self, points: Floats) -> Floats:
        """The nearest legal point, to one point or to each row."""
        snapped: Floats = np.minimum(np.maximum(points, self.lower), self.upper)
        if self._numerators.size:
            multiples = np.rint(snapped[..., self.granular] / self.step[self.granular])
            snapped[..., self.granular] = multiples * self._numerators / self._denominators
        for column, step in self._long_steps.items():
            snapped[..., column] = _exact_products(snapped[..., column], step)
        return snapped + 0.0  # -0.0 and 0.0 are one point

    def nth_point(self, index: int) -> Floats:
        """Counts through a finite space."""
        multiples = []
        for levels in self._levels:
            index, multiple = divmod(index, levels)
            multiples.append(multiple)
        return self.snap(self._first + self.step * np.array(multiples, dtype=float))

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


def _is_long(step: Fraction) -> bool:
    """Whether a step, such as pi / 6, has too many digits for exact products in floats."""
    return (step.numerator > 2**20 and step.denominator > 1) or step.denominator > 10**15


def _exact_products(multiples: Floats, step: Fraction) -> Floats:
    """Python's integers do not overflow, and their quotient is rounded only once."""
    products = [
        int(count) * step.numerator / step.denominator
        if abs(count * float(step)) < 1e308
        else count * float(step)
        for count in multiples.ravel().tolist()
    ]
    return np.reshape(np.array(products, dtype=float), multiples.shape)
