"""The results at one point: their mean, and how far it can be trusted."""

import numpy as np
from scipy.special import stdtrit

from madsopt.arrays import Floats, Indices
from madsopt.cache import Cache, Rank, Status
from madsopt.noise.state import NoiseLevel, Pick
from madsopt.problem.outputs import Assessor

POOLED_POINTS = 12
# A point with fewer degrees of freedom than this borrows the rest from the pooled variance.
ENOUGH_FREEDOM = 8
# High, because a goal is tested again after each result, and at many points.
CONFIDENCE = 0.999
FEWEST_FOR_PROOF = 4


class Draws:
    """Failures are left out, and so is a value that was not computed or is infinite."""

    def __init__(self, cache: Cache, pick: Pick) -> None:
        self.pick = pick
        is_same = (cache.points[pick.row : cache.rows] == cache.points[pick.row]).all(axis=1)
        rows = (pick.row + np.flatnonzero(is_same))[pick.is_lucky :]
        status = cache.status[rows]
        self.asked = int((status != Status.ABSENT).sum())
        self.out = int((status == Status.PENDING).sum())
        self.rows: Indices = rows[status >= Status.PARTIAL]
        self.is_unbiased = len(self.rows) > 0
        if not self.is_unbiased and cache.has_outputs(pick.row):
            self.rows = np.array([pick.row])
        values = cache.values[self.rows if len(self.rows) else [pick.row]]
        is_known = np.isfinite(values)
        self.counts: Indices = is_known.sum(axis=0)
        # Measured from one of the values, so that equal results have exactly that mean.
        base = values[is_known.argmax(axis=0), np.arange(values.shape[1])]
        with np.errstate(all="ignore"):
            rises = np.where(is_known, values - base, 0.0)
            rise = rises.sum(axis=0) / np.maximum(self.counts, 1)
            self.squares: Floats = np.minimum((is_known * (rises - rise) ** 2).sum(axis=0), 1e300)
            self.mean: Floats = base + rise

    @property
    def freedom(self) -> int:
        return max(len(self.rows) - 1, 0)

    def rank(self, assessor: Assessor) -> Rank:
        objective, *constraints = self.mean.tolist()
        return *assessor.violations(constraints), objective

    def is_feasible(self, assessor: Assessor) -> bool:
        return len(self.rows) > 0 and self.rank(assessor)[:2] == (0, 0)

    def errors(self, level: NoiseLevel) -> Floats:
        """The standard error of each mean; NaN if nothing has been repeated yet."""
        borrowed = max(0, min(level.freedom, ENOUGH_FREEDOM - self.freedom))
        squares = self.squares + borrowed * level.variances if borrowed else self.squares
        freedom = np.maximum(self.counts - 1, 0) + borrowed
        variances = np.where(freedom > 0, squares / np.maximum(freedom, 1), np.nan)
        errors: Floats = np.sqrt(variances / np.maximum(self.counts, 1))
        return errors

    def worst_rank(self, assessor: Assessor) -> Rank | None:
        """What the true values are almost surely below, by this point's own results alone."""
        if len(self.rows) < FEWEST_FOR_PROOF:
            return None
        errors = np.nan_to_num(self.errors(NoiseLevel()))
        objective, *constraints = (self.mean + stdtrit(self.freedom, CONFIDENCE) * errors).tolist()
        return *assessor.violations(constraints), objective


def pooled(cache: Cache, rows: list[int]) -> NoiseLevel:
    """Only the latest points count, because the size of the noise may vary with the point."""
    firsts: dict[bytes, int] = {}
    for row in rows[-POOLED_POINTS:]:
        firsts.setdefault(cache.points[row].tobytes(), row)
    groups = [Draws(cache, Pick(row)) for row in firsts.values()]
    freedom = sum(group.freedom for group in groups)
    variances = np.sum([group.squares for group in groups], axis=0) / max(freedom, 1)
    return NoiseLevel(list(firsts.values()), variances, freedom)
