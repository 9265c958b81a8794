"""How a descent compares two estimates: by violation first, then by one objective.

Several objectives become one through an aim, which leads beyond a part of the front (Audet, Savard
and Zghal 2010; Le Digabel, Lesage-Landry, Salomon and Tribes 2025). Below 0 a point is beyond it.
"""

from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Floats, Indices, lengths
from madsopt.history.cache import Cache
from madsopt.history.estimates import Rank
from madsopt.history.hypervolume import Geometry

RIVALS = 24  # the points of the front that an aim remembers
BEYOND_END = 10.0  # in ranges of the front: where the free corner of its last point lies


@dataclass
class Aim:
    """One objective, fixed while the front moves on. `marks` are in units of `scale`."""

    strategy: str
    scale: Floats
    marks: Floats

    @classmethod
    def beyond(
        cls, front: Geometry, point: Floats, strategy: str, rng: np.random.Generator
    ) -> "Aim":
        """From a point of the front, into the room that its neighbours leave."""
        here, others = point / front.scale, front.points / front.scale
        if strategy == "DOM":
            near = others[front.nearest(point, RIVALS + 1)[1:]]
            marks = near if len(near) else here[None]
        elif strategy == "MULTI":
            marks = np.where(others > here, others, here + BEYOND_END).min(axis=0, keepdims=True)
        else:
            # DMS lowers a subset of the objectives together (Brás and Custódio 2020).
            left_out = rng.permutation(len(here)) > rng.integers(len(here))
            marks = np.where(left_out, np.inf, here)[None]
        return cls(str(strategy), front.scale, marks)

    @classmethod
    def through(cls, front: Geometry) -> "Aim":
        """From behind the front, to wherever it is nearest."""
        points = front.points[np.argsort(front.points[:, 0], kind="stable")]
        places = np.unique(np.linspace(0, len(points) - 1, RIVALS).round().astype(np.intp))
        return cls("DOM", front.scale, points[places] / front.scale)

    def values(self, objectives: Floats) -> Floats:
        excess = objectives[..., None, :] / self.scale - self.marks
        if self.strategy == "DOM":
            # The dominance move: how far the marks must move to dominate it, or it to do so.
            ahead = np.maximum(-excess, 0).sum(axis=-1).min(axis=-1)
            behind: Floats = np.maximum(excess, 0).sum(axis=-1).min(axis=-1)
            return np.where(ahead <= 0, behind, -ahead)
        worst: Floats = excess.max(axis=(-2, -1))
        if self.strategy == "DMS":
            return worst
        return np.where(worst > 0, lengths(np.maximum(excess[..., 0, :], 0)), worst)


class Criterion:
    """The cache as a problem with one objective: the aim, or else the first."""

    def __init__(self, cache: Cache, aim: Aim | None = None) -> None:
        self.cache, self.aim = cache, aim

    def scalarized(self, values: Floats) -> Floats:
        """Values as the cache has them, reduced to the objective and the constraints."""
        if not self.cache.has_front:
            return values
        objectives, constraints = np.split(values, [self.cache.objectives], axis=-1)
        objective = objectives[..., 0] if self.aim is None else self.aim.values(objectives)
        return np.concatenate([objective[..., None], constraints], axis=-1)

    def values(self, rows: int | list[int] | Indices) -> Floats:
        return self.scalarized(self.cache.values[rows])

    def ranks(self, rows: list[int] | Indices) -> Floats:
        ranks: Floats = self.cache.ranks[rows]
        if self.aim is not None:
            ranks[:, 2] = np.fmin(self.values(rows)[:, 0], np.inf)
        return ranks

    def rank(self, row: int) -> Rank:
        """Smaller is better; a point with no result comes last."""
        if self.aim is None:
            return self.cache.rank(row)
        unrelaxable, relaxable, objective = self.ranks([row])[0].tolist()
        return unrelaxable, relaxable, objective

    def best_first(self, rows: Indices) -> Indices:
        return rows[np.lexsort(self.ranks(rows).T[::-1])]

    def heights(self, origin: int, rows: list[int]) -> Floats:
        """The part of the rank that `origin` has yet to lower; infinite if an earlier part rose."""
        part, ranks = part_to_lower(self.rank(origin)), self.ranks(rows)
        return np.where(ranks[:, :part].any(axis=1), np.inf, ranks[:, part])


def part_to_lower(rank: tuple[float, ...]) -> int:
    """The place of the first violation that remains, or else of the objective."""
    return next((place for place in (0, 1) if rank[place] > 0), 2)
