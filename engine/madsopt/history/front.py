"""The feasible points that no other dominates. It follows from the history, so it is not saved."""

import numpy as np

from madsopt.arrays import Flags, Floats, Indices
from madsopt.history.hypervolume import Geometry, spacing

END_SHARE = 0.25  # of the random members that are an end of the front


def no_worse(these: Floats, those: Floats) -> Flags:
    """Whether `these` match or beat `those` in every objective; either may have many rows."""
    return np.asarray((these <= those).all(axis=-1))


class Front:
    """Rows of the cache, with objectives to minimize. Of equal points it keeps the first."""

    def __init__(self, count: int) -> None:
        self.rows: Indices = np.zeros(0, dtype=np.intp)
        self.points: Floats = np.zeros((0, count))
        # The row of the latest result if it joined, and the most by which it beat every rival in
        # some objective.
        self.newcomer: int | None = None
        self.lead = 0.0
        self.geometry = self._before = Geometry(self.rows, self.points)

    def offer(self, row: int, point: Floats | None) -> None:
        """Takes each result in turn: its objectives if it is feasible, else None."""
        self.newcomer, self.lead = None, 0.0
        if point is None or no_worse(self.points, point).any():
            return
        leads = np.zeros_like(self.points)
        np.subtract(self.points / 2, point / 2, out=leads, where=self.points > point)
        self.newcomer, self.lead = row, 2 * float(leads.max(axis=1).min(initial=np.inf))
        stays, self._before = ~no_worse(point, self.points), self.geometry
        self._set(np.append(self.rows[stays], row), np.vstack([self.points[stays], point]))

    def reconsider(self, changed: list[int], feasible: Indices, points: Floats) -> None:
        """After some rows have changed, with all the feasible rows and their objectives."""
        stays = ~np.isin(self.rows, changed)
        self._set(self.rows[stays], self.points[stays])
        is_free = ~no_worse(self.points, points[:, None]).any(axis=1)
        for other, point in zip(feasible[is_free].tolist(), points[is_free], strict=True):
            self.offer(other, point)
        self.newcomer, self.lead = None, 0.0

    @property
    def ends(self) -> Indices:
        """For each objective, the row that is best in it."""
        return self.rows[self.points.argmin(axis=0)] if len(self.rows) else self.rows

    def in_order(self) -> list[int]:
        """The rows by the first objective, then by the second, and so on."""
        rows: list[int] = self.rows[np.lexsort(self.points.T[::-1])].tolist()
        return rows

    def gain(self, row: int) -> float:
        """The hypervolume that a newcomer added, with the front scaled to the unit cube."""
        if row != self.newcomer or not len(self._before.rows) or row not in self.geometry.rows[-1:]:
            return 0.0
        return min(1.0, float(self._before.around(self.points[-1]).gains(self.points[-1:])[0]))

    def random_member(self, rng: np.random.Generator) -> int | None:
        """An end, or a row with wide gaps beside it."""
        geometry = self.geometry
        if not len(geometry.rows):
            return None
        if rng.random() < END_SHARE:
            return int(rng.choice(geometry.rows[geometry.points.argmin(axis=0)]))
        weights = spacing(geometry.units) + 1e-12
        return int(rng.choice(geometry.rows, p=weights / weights.sum()))

    def _set(self, rows: Indices, points: Floats) -> None:
        self.rows, self.points, self.geometry = rows, points, Geometry(rows, points)
