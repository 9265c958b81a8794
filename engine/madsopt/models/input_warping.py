"""Sizes and rates often act by their ratios, which a model sees best in their logarithms."""

import numpy as np

from madsopt.arrays import Floats


class LogInputs:
    """`depths` has the distance from the origin down to each coordinate's zero, or infinity for
    one that stays as it is. Each keeps its spread over `points`, and so its length scale."""

    def __init__(self, depths: Floats, points: Floats) -> None:
        self._columns = np.flatnonzero(np.isfinite(depths))
        self._depths = self._scales = depths[self._columns]
        plain, bent = (each[:, self._columns].std(axis=0) for each in (points, self(points)))
        self._scales = self._depths * np.where(bent > 0, plain / np.maximum(bent, 1e-300), 1.0)

    def __call__(self, points: Floats) -> Floats:
        bent = points.copy()
        bent[:, self._columns] = self._scales * np.log1p(points[:, self._columns] / self._depths)
        return bent

    def slopes(self, points: Floats) -> Floats:
        slopes = np.ones(points.shape)
        slopes[:, self._columns] = self._scales / (points[:, self._columns] + self._depths)
        return slopes
