"""The feasible points that no other dominates. It follows from the history, so it is not saved."""

import numpy as np

from madsopt.arrays import Flags, Floats, Indices
from madsopt.pareto.outline import Outline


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
        self._outline: Outline | None = None
        self._before: Outline | None = None

    def __len__(self) -> int:
        return len(self.rows)

    def offer(self, row: int, point: Floats | None) -> None:
        """Takes each result in turn: its objectives if it is feasible, else None."""
        self.newcomer, self.lead = None, 0.0
        if point is None or no_worse(self.points, point).any():
            return
        leads = np.zeros_like(self.points)
        np.subtract(self.points / 2, point / 2, out=leads, where=self.points > point)
        self.newcomer, self.lead = row, 2 * float(leads.max(axis=1).min(initial=np.inf))
        self._before, self._outline = self.outline, None
        stays = ~no_worse(point, self.points)
        self.rows = np.append(self.rows[stays], row)
        self.points = np.vstack([self.points[stays], point])

    @property
    def outline(self) -> Outline:
        if self._outline is None:
            self._outline = Outline(self.rows, self.points)
        return self._outline

    @property
    def ends(self) -> Indices:
        """For each objective, the row that is best in it."""
        return self.rows[self.points.argmin(axis=0)] if len(self) else self.rows

    @property
    def first(self) -> int:
        """The row that `in_order` begins with, found without sorting them all."""
        is_tied = self.points[:, 0] == self.points[:, 0].min()
        return int(self.rows[is_tied][np.lexsort(self.points[is_tied].T[::-1])[0]])

    @property
    def is_bottomless(self) -> bool:
        return bool(len(self) and self.points.min() == -np.inf)

    def in_order(self) -> Indices:
        """The rows by the first objective, then by the second, and so on."""
        return self.rows[np.lexsort(self.points.T[::-1])]

    def gain(self) -> float:
        """The hypervolume that the newcomer added, with the front scaled to the unit cube."""
        point, before = self.points[-1], self._before
        if before is None or not len(before.rows) or self.newcomer not in self.outline.rows[-1:]:
            return 0.0
        return min(1.0, float(before.around(point).gains(point[None])[0]))
