"""The scale of variables whose statement leaves it in doubt.

Bounds of a million around a start of 0 may be meant, or only say "free". A start of 1e-15 may be in
SI units, or a rounded zero. One short step from the start tells which, by how much it changes.
"""

import numpy as np

from madsopt.arrays import Floats
from madsopt.history.cache import Cache, Status
from madsopt.mads.mesh import first_frame_size, stated_sizes
from madsopt.problem.parameters import Parameters
from madsopt.problem.projection import nearest_allowed
from madsopt.problem.space import FIRST_SHARE

DOUBT = 100.0  # the ratio of the two frames that a variable might have
TINY = 1e-6
TELLING, WANTED = 0.01, 0.1  # the least share by which a fitting step changes an output; the aim
MOST_POINTS = 12  # with more variables in doubt, each point moves several


class Survey:
    """`frame` has the short steps. It keeps nothing, since its points follow from the start."""

    def __init__(self, cache: Cache, start: Floats, parameters: Parameters) -> None:
        self._cache, self._start, space = cache, start, cache.space
        self._long = first_frame_size(space, start, parameters)
        own = np.where(start == 0, 1.0, FIRST_SHARE * abs(start))
        is_tiny = (start != 0) & (abs(start) < TINY) & (~space.bounded | (self._long > DOUBT * own))
        is_wide = space.bounded & (self._long > DOUBT * np.maximum(own, 1))
        is_zero = (start == 0) & ~space.bounded & is_tiny.any()
        stated = (parameters.initial_frame_size, parameters.initial_mesh_size)
        is_open = np.isnan([stated_sizes(sizes, space) for sizes in stated]).all(axis=0)
        doubted = np.flatnonzero((is_tiny | is_wide | is_zero) & is_open & ~space.categorical)
        # A change that is mostly noise would tell nothing.
        doubted = doubted[:0] if parameters.noisy or parameters.lh_eval else doubted
        self.frame = self._long.copy()
        short = np.where(is_zero, own[is_tiny].min(initial=1), own)
        self.frame[doubted] = np.maximum(short, np.maximum(space.step, 1e-130))[doubted]
        self._long[doubted] = np.maximum(self._long, ~space.bounded)[doubted]
        self._groups = [doubted[i::MOST_POINTS] for i in range(min(len(doubted), MOST_POINTS))]

    @property
    def is_over(self) -> bool:
        rows = [self._cache.find(point) for point in self._points()]
        return all(row is not None and self._cache.status[row] != Status.PENDING for row in rows)

    def propose(self) -> Floats | None:
        return next((point for point in self._points() if self._cache.find(point) is None), None)

    def frame_at(self, best: Floats, usual: Floats) -> Floats:
        """For a descent from there. In doubt, one in which the outputs change by a fair share."""
        cache, frame = self._cache, np.maximum(self.frame, usual)
        for group in self._groups:
            frame[group] = np.maximum(self.frame, FIRST_SHARE * abs(best))[group]
        for group, point in zip(self._groups, self._points(), strict=False):
            start, row = cache.find(self._start), cache.find(point)
            if start is not None and row is not None and cache.is_complete(row):
                here, there = cache.values[start], cache.values[row]
                change = (abs(there - here) / (abs(here) + abs(there) + 1e-300)).max()
                growth = 1.0 if change > TELLING else WANTED / max(change, 1e-150)
                frame[group] = np.clip(growth * self.frame, frame, np.maximum(self._long, frame))[
                    group
                ]
        return frame

    def _points(self) -> list[Floats]:
        """There are none until the start has worked."""
        space, row = self._cache.space, self._cache.find(self._start)
        points = []
        for group in self._groups if row is not None and self._cache.is_complete(row) else ():
            point = self._start.copy()
            for i in group.tolist():
                point[i] += space.step_with_room(i, point[i], self.frame[i])
            points.append(nearest_allowed(space, space.snap(point), self.frame, self._start))
        return points
