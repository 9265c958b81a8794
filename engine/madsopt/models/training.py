"""The region around a point, and the results that a model of it learns from."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from madsopt.arrays import Flags, Floats, Indices, lengths
from madsopt.history.cache import Cache, Status
from madsopt.problem.transforms import one_hot

SWITCH_LENGTH = 0.35  # in radii: how far a model takes each category to be from a common middle


@dataclass(frozen=True)
class TrainingSet:
    """Cached points in a region's coordinates: its center, then the others, the nearest first."""

    rows: Indices
    offsets: Floats
    distances: Floats

    def __len__(self) -> int:
        return len(self.rows)

    def where(self, chosen: Flags | Indices | slice) -> "TrainingSet":
        return TrainingSet(self.rows[chosen], self.offsets[chosen], self.distances[chosen])

    def nearest(self, count: int, or_within: float = 0.0) -> "TrainingSet":
        return self.where(slice(max(count, int((self.distances < or_within).sum()))))

    def thinned(self, cell: float) -> "TrainingSet":
        """The first point of each cell of a grid: a huddle would crowd the others out."""
        return self.where(np.sort(np.unique(fingerprints(self.offsets / cell), True)[1]))


@dataclass(frozen=True)
class Limits:
    """normals @ u <= offsets, with unit normals; and the known constraints, which give for each
    row of u what must stay positive."""

    normals: Floats
    offsets: Floats
    rules: Callable[[Floats], Floats] | None = None

    def within(self, radius: float) -> "Limits":
        """In units of this radius."""
        rules = self.rules
        return Limits(self.normals, self.offsets / radius, rules and (lambda u: rules(radius * u)))

    def are_broken_at(self, u: Floats) -> bool:
        breaks_rule = self.rules is not None and (self.rules(u[None]) < 0).any()
        return bool(breaks_rule or (self.normals @ u > self.offsets).any())


class Region:
    """The points center + axes @ u with |u| <= 1. Only the `moving` variables take part.

    `axes` is a matrix for the ordered ones among them, or a length for every variable. Each choice
    of a moving category adds a coordinate after those. `since` has the row of a start, and the
    first of the other rows that a model may learn from.
    """

    def __init__(
        self,
        cache: Cache,
        center: int,
        axes: Floats,
        moving: Flags,
        since: tuple[int, int] = (0, 0),
    ) -> None:
        self.cache, self.space, self.center = cache, cache.space, center
        self._start, self._first_row = since
        self.origin: Floats = cache.points[center]
        self._held, self.ordered = ~moving, moving & ~self.space.categorical
        self._switching = np.flatnonzero(moving & self.space.categorical).tolist()
        self.axes = axes if axes.ndim == 2 else np.diag(axes[self.ordered])
        self.inverse: Floats = (
            np.linalg.inv(axes).astype(float) if axes.ndim == 2 else np.diag(1 / axes[self.ordered])
        )
        self.n = len(self.axes) + sum(map(self.space.choices, self._switching))

    def point_at(self, u: Floats) -> Floats:
        """For one offset in the ordered variables, or for each row."""
        points = np.tile(self.origin, (*u.shape[:-1], 1))
        points[..., self.ordered] += u @ self.axes.T
        return points

    def coordinates(self, points: Floats) -> Floats:
        parts = [(points - self.origin)[..., self.ordered] @ self.inverse.T]
        for i in self._switching:
            here, there = (one_hot(x[..., i], self.space.choices(i)) for x in (self.origin, points))
            parts.append(SWITCH_LENGTH * (there - here))
        return np.concatenate(parts, axis=-1)

    def training_set(self, *statuses: Status, also: Indices | None = None) -> TrainingSet:
        """The working rows, and `also` these, that differ from the center in moving variables."""
        rows = self.cache.working_rows(*statuses)
        rows = rows if also is None else np.union1d(rows, also)
        is_other = (rows != self.cache.first[self.center]) & (
            (rows >= self._first_row) | (rows == self._start)
        )
        rows = np.append(self.center, rows[is_other])
        if self._held.any():
            rows = rows[(self.cache.points[rows] == self.origin)[:, self._held].all(axis=1)]
        offsets = self.coordinates(self.cache.points[rows])
        found = TrainingSet(rows, offsets, lengths(offsets))
        return found.where(np.argsort(found.distances, kind="stable"))

    def box(self) -> tuple[Floats, Floats]:
        """The lower and upper corner of what the region spans, with every moving category."""
        reach = np.where(self._held, 0.0, np.inf)
        reach[self.ordered] = lengths(self.axes)
        lower, upper = self.space.lower, self.space.upper
        return np.maximum(self.origin - reach, lower), np.minimum(self.origin + reach, upper)

    def limits(self, around: Floats | None = None, directions: Floats | None = None) -> Limits:
        """The bounds that cut the region, if it is moved `around` a point and cut to a subspace."""
        origin = (self.origin if around is None else around)[self.ordered]
        axes = self.axes if directions is None else self.axes @ directions
        reach = np.maximum(lengths(axes), 1e-300)
        rooms = np.append(
            self.space.upper[self.ordered] - origin, origin - self.space.lower[self.ordered]
        )
        offsets, moves = rooms / np.tile(reach, 2), reach > 1e-9 * lengths(self.axes)
        cuts = (offsets < 1) & np.tile(moves, 2)
        normals = (np.vstack([axes, -axes]) / np.tile(reach, 2)[:, None])[cuts]
        return Limits(
            normals, offsets[cuts], self._rules(around, axes) if self.space.rules else None
        )

    def _rules(self, around: Floats | None, axes: Floats) -> Callable[[Floats], Floats] | None:
        """The exact functions of those that the region may reach, scaled to vary by about 1."""

        def excess(u: Floats) -> Floats:
            points = np.tile(self.origin if around is None else around, (len(u), 1))
            points[:, self.ordered] += u @ axes.T
            return self.space.excess(points)

        n = axes.shape[1]
        values = excess(np.vstack([np.zeros(n), np.eye(n), -np.eye(n)]))
        spans = lengths(np.nan_to_num(values[1:] - values[0]).T)
        cuts = (spans > 0) & (values[0] + spans > 0)
        if not cuts.any():
            return None
        return lambda u: np.nan_to_num(-excess(u)[:, cuts] / spans[cuts], nan=-1.0)


def clearances(cache: Cache, points: Floats, scale: Floats, *statuses: Status) -> Floats:
    """How far each point is from the nearest known one that has such a status."""
    known = cache.points[cache.working_rows(*statuses)]
    gaps: Floats = cdist(points / scale, known / scale).min(axis=1, initial=np.inf)
    return gaps


def stretched(shape: Floats, directions: Floats, log_factors: Floats) -> Floats:
    """`shape` scaled along orthonormal directions (columns), with its volume kept."""
    factors = np.exp(log_factors - log_factors.mean())
    stretch: Floats = (directions * factors) @ directions.T
    return shape @ stretch


def fingerprints(cells: Floats) -> Floats:
    """One number for each row, the same only for rows that round to the same integers."""
    weights = np.sin(np.arange(1.0, cells.shape[1] + 1) ** 2)
    numbers: Floats = np.ascontiguousarray(np.rint(cells) * weights).sum(axis=1)
    return numbers
