"""The geometry of a front: its scale, its gaps, and the hypervolume that a point would add."""

import bisect
import math
from functools import cached_property

import numpy as np

from madsopt.arrays import Floats, Indices, lengths

MARGIN = 0.25  # hypervolume is counted this far beyond the worst of each objective, in ranges
MOST_POINTS = 600  # of a larger front, a step looks at the near points and a sample of the rest
LARGEST = 1e150  # a value beyond this is as good as infinite: no distance to it can be squared


class Geometry:
    """The finite points of a front. What is derived from them is computed on first use."""

    def __init__(self, rows: Indices, points: Floats) -> None:
        self._rows, self._points = rows, points

    @cached_property
    def rows(self) -> Indices:
        return self._rows[(abs(self._points) < LARGEST).all(axis=1)]

    @cached_property
    def points(self) -> Floats:
        finite: Floats = self._points[(abs(self._points) < LARGEST).all(axis=1)]
        return finite

    @cached_property
    def ideal(self) -> Floats:
        ideal: Floats = self.points.min(axis=0)
        return ideal

    @cached_property
    def scale(self) -> Floats:
        """The range of each objective; its size, while the front has no extent in it."""
        ranges, sizes = self.points.max(axis=0) - self.ideal, abs(self.ideal)
        return np.where(ranges > 1e-12 * sizes + 1 / LARGEST, ranges, np.where(sizes, sizes, 1.0))

    @cached_property
    def units(self) -> Floats:
        return self.scaled(self.points)

    def scaled(self, points: Floats) -> Floats:
        return (points - self.ideal) / self.scale

    def nearest(self, point: Floats, count: int) -> Indices:
        """The places of the points nearest to `point`, the nearest first."""
        return np.argsort(lengths(self.units - self.scaled(point)), kind="stable")[:count]

    def around(self, point: Floats, expected: Floats | None = None) -> "Geometry":
        """A front of bounded size that agrees with this one near `point`, and has its scale.

        `expected` are the predicted objectives of points that are still out.
        """
        if len(self.rows) <= MOST_POINTS and expected is None:
            return self
        sample = np.arange(0, len(self.rows), 1 + len(self.rows) // MOST_POINTS * 4)
        kept = np.union1d(self.nearest(point, MOST_POINTS // 2), sample)
        points = self.points[kept] if expected is None else np.vstack([self.points[kept], expected])
        geometry = Geometry(np.arange(len(points)), points)
        geometry.ideal, geometry.scale = self.ideal, self.scale
        return geometry

    def gains(self, points: Floats) -> Floats:
        """The hypervolume that each point would add; if it is dominated, minus its distance.

        Past the margin, or with more than three objectives, the largest cube that it adds
        stands in for the exact volume.
        """
        units, count = self.scaled(points), points.shape[1]
        volumes = np.zeros(len(units))
        if count <= 3:
            lower, upper = self._free_boxes
            is_reached = (upper > units.min(axis=0)).all(axis=1)
            lower, upper = lower[is_reached], upper[is_reached]
            parts = np.ones((len(units), len(lower)))
            for low, high, value in zip(lower.T, upper.T, units.T, strict=True):
                parts *= np.maximum(high - np.maximum(low, value[:, None]), 0)
            volumes = parts.sum(axis=1)
        if (is_open := volumes <= 0).any():
            leads = np.full((int(is_open.sum()), len(self.units)), -np.inf)
            for rivals, value in zip(self.units.T, units[is_open].T, strict=True):
                np.maximum(leads, rivals - value[:, None], out=leads)
            lead = leads.min(axis=1)
            volumes[is_open] = np.where(lead > 0, np.minimum(lead, 1) ** count, lead)
        return volumes

    @cached_property
    def _free_boxes(self) -> tuple[Floats, Floats]:
        """The corners of disjoint boxes that fill what the front does not dominate."""
        units, top = self.units[(self.units < 1 + MARGIN).all(axis=1)], 1 + MARGIN
        if units.shape[1] == 3:
            boxes = np.array(_sweep(units[np.argsort(units[:, 2], kind="stable")].tolist(), top))
            return np.column_stack([boxes[:, :2], np.full(len(boxes), -np.inf)]), boxes[:, 2:]
        x, y = units[np.argsort(units[:, 0], kind="stable")].T
        lower = np.column_stack([np.append(-np.inf, x), np.full(len(x) + 1, -np.inf)])
        return lower, np.column_stack([np.append(x, top), np.append(top, np.minimum.accumulate(y))])


def spacing(units: Floats) -> Floats:
    """For each point, the widest gap between its two neighbours in any one objective.

    This is gamma of Bigeon, Le Digabel and Salomon (2021); an end counts its one gap twice.
    """
    widest = np.zeros(len(units))
    for values in units.T if len(units) > 1 else ():
        order = np.argsort(values, kind="stable")
        widest[order] = np.maximum(widest[order], 2 * np.gradient(values[order]))
    return widest


def _sweep(points: list[list[float]], top: float) -> list[tuple[float, ...]]:
    """Boxes (x0, y0, x1, y1, z1), open downward in z, from points by rising z.

    A staircase bounds what is still free in the plane. The part that a point cuts off it was free
    up to that point's height.
    """
    xs, ys = [-math.inf, top], [top, -math.inf]
    boxes: list[tuple[float, ...]] = []
    for x, y, z in points:
        first = last = bisect.bisect_right(xs, x) - 1
        while ys[last] > y:
            boxes.append((max(xs[last], x), y, xs[last + 1], ys[last], z))
            last += 1
        if last > first:
            xs[first + 1 : last], ys[first + 1 : last] = [x], [y]
    steps = zip(xs, xs[1:], ys, strict=False)
    return boxes + [(left, -math.inf, right, y, top) for left, right, y in steps]
