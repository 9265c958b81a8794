"""Ways to turn several objectives into one that leads beyond a point of the front.

They follow Le Digabel, Lesage-Landry, Salomon and Tribes (2025). Smaller is better.
"""

from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Floats, lengths
from madsopt.pareto.outline import Outline

RIVALS = 24


def dominance_move(rivals: Floats, points: Floats) -> Floats:
    """How far each point must move to escape `rivals`; if it is free, minus how far they must."""
    differences = rivals - points[:, None]
    ahead = np.maximum(differences, 0).sum(axis=2).min(axis=1)
    behind = np.maximum(-differences, 0).sum(axis=2).min(axis=1)
    moves: Floats = np.where(ahead > 0, -ahead, behind)
    return moves


@dataclass
class Aim:
    """One objective, fixed while the front moves on. `marks` are in units of `scale`."""

    strategy: str
    scale: Floats
    marks: Floats

    @classmethod
    def beyond(
        cls, outline: Outline, point: Floats, strategy: str, rng: np.random.Generator
    ) -> "Aim":
        here, others = point / outline.scale, outline.points / outline.scale
        if strategy == "DOM":
            near = others[outline.nearest(point, RIVALS + 1)[1:]]
            marks = near if len(near) else here[None]
        elif strategy == "MULTI":
            # The corner that the neighbours leave free; at an end of the front it is far away.
            marks = np.where(others > here, others, here + 10).min(axis=0, keepdims=True)
        else:
            # DMS lowers a subset of the objectives together (Brás and Custódio 2020).
            left_out = rng.permutation(len(here)) > rng.integers(len(here))
            marks = np.where(left_out, np.inf, here)[None]
        return cls(str(strategy), outline.scale, marks)

    def values(self, objectives: Floats) -> Floats:
        points = objectives / self.scale
        if self.strategy == "DOM":
            return dominance_move(self.marks, points)
        excess = points - self.marks
        worst: Floats = excess.max(axis=1)
        if self.strategy == "DMS":
            return worst
        return np.where(worst > 0, lengths(np.maximum(excess, 0)), worst)
