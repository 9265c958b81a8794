"""An ellipsoidal trust region, and coordinates in which it is the unit ball."""

from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Flags, Floats, Indices, lengths
from madsopt.cache import Cache, Status
from madsopt.models.subproblem import Limits
from madsopt.problem.space import Space

TWIN = 1e-3  # in radii


@dataclass(frozen=True)
class Neighbours:
    """Cached points, the nearest first, in a region's coordinates."""

    rows: Indices
    offsets: Floats
    distances: Floats

    def where(self, chosen: Flags | slice) -> "Neighbours":
        return Neighbours(self.rows[chosen], self.offsets[chosen], self.distances[chosen])

    def without_twins(self) -> "Neighbours":
        """Points that all but coincide would crowd the others out of a model."""
        is_apart = lengths(np.diff(self.offsets, axis=0)) > TWIN
        return self.where(np.append(True, is_apart))


class Region:
    """The points center + axes @ u with |u| <= 1. Only the `moving` variables take part."""

    def __init__(
        self, space: Space, cache: Cache, center: int, moving: Flags, axes: Floats
    ) -> None:
        self.space, self.cache, self.center, self.moving = space, cache, center, moving
        self.origin = cache.points[center]
        self.axes = axes
        self.inverse: Floats = np.linalg.inv(axes).astype(float)
        self.n = len(axes)

    def point_at(self, u: Floats) -> Floats:
        point: Floats = self.origin.copy()
        point[self.moving] += self.axes @ u
        return point

    def coordinates(self, points: Floats) -> Floats:
        offsets: Floats = (points - self.origin)[..., self.moving]
        return offsets @ self.inverse.T

    def neighbours(self, *statuses: Status) -> Neighbours:
        """The center, then the cached points that differ from it in moving variables alone."""
        rows = self.cache.working_rows(*statuses)
        rows = np.append(self.center, rows[rows != self.center])
        if not self.moving.all():
            rows = rows[(self.cache.points[rows] == self.origin)[:, ~self.moving].all(axis=1)]
        offsets = self.coordinates(self.cache.points[rows])
        distances = lengths(offsets)
        order = np.argsort(distances, kind="stable")
        return Neighbours(rows[order], offsets[order], distances[order])

    def limits(self) -> Limits:
        """The bounds that cut the region."""
        origin, reach = self.origin[self.moving], lengths(self.axes)
        normals = self.axes / reach[:, None]
        above = (self.space.upper[self.moving] - origin) / reach
        below = (origin - self.space.lower[self.moving]) / reach
        offsets = np.concatenate([above, below])
        return Limits(np.vstack([normals, -normals])[offsets < 1], offsets[offsets < 1])


def stretched(shape: Floats, directions: Floats, log_factors: Floats) -> Floats:
    """`shape` scaled along orthonormal directions (columns), with its volume kept."""
    factors = np.exp(log_factors - log_factors.mean())
    stretch: Floats = (directions * factors) @ directions.T
    return shape @ stretch
