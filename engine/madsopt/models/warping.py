"""An objective that spans decades is modelled by its logarithm, above a floor."""

from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Floats
from madsopt.models.quadratic import Quadratics, fit, stacked

# How far the floor may lie below the least value, in median rises. The first is as good as no warp.
SHIFTS = (1e3, 1.0, 0.1, 0.02)
DECADE = 10.0


@dataclass(frozen=True)
class Warp:
    least: float
    depth: float  # of the floor

    @classmethod
    def of(cls, values: Floats, shift: float) -> "Warp":
        rises = values - values.min()
        return cls(
            float(values.min()), shift * float(np.median(rises[rises > 0]) if rises.any() else 1)
        )

    def forward(self, values: Floats) -> Floats:
        return np.log1p((values - self.least) / self.depth)

    def log_stretch(self, values: Floats) -> float:
        """What the warp adds to a negative log likelihood of these values."""
        return float(np.log(values - self.least + self.depth).sum())


@dataclass(frozen=True)
class WarpedQuadratic:
    """A quadratic model of the warped objective, in units that give it the same slope at the
    origin, where the first of its points lies."""

    warp: Warp
    model: Quadratics

    @classmethod
    def fit(cls, points: Floats, values: Floats) -> "WarpedQuadratic | None":
        """None unless the values span a decade. The floor under positive ones is 0."""
        here, rises = float(values[0]), values - values[0]
        depth = here if values.min() > 0 else SHIFTS[2] * np.median(abs(rises)) - 2 * rises.min()
        if not 0 < DECADE * depth < rises.max():
            return None
        warp = Warp(here, float(depth))
        warped = depth * warp.forward(values)[:, None]
        if not np.isfinite(warped).all():  # they span more digits than a float has
            return None
        return cls(warp, fit(points, warped).through(np.zeros(1)))

    def at(self, point: Floats) -> float:
        """The objective itself."""
        return float(
            self.warp.least + self.warp.depth * np.expm1(self.model.at(point)[0] / self.warp.depth)
        )

    def in_place_of_objective(self, models: Quadratics) -> Quadratics:
        return stacked([self.model.through(models.constants[:1]), models.chosen(slice(1, None))])
