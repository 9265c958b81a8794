"""An objective that spans decades is modelled by its logarithm, above a floor."""

from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Floats

# How far the floor may lie below the least value, in median rises. The first is as good as no warp.
SHIFTS = (1e3, 1.0, 0.1, 0.02)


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
