"""What the results of a noisy blackbox say of a point: their mean, and how far to trust it."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from madsopt.arrays import Floats, Indices
from madsopt.problem.outputs import Assessor

POOLED_POINTS = 12  # only the latest count, because the size of the noise may vary with the point
# A point with fewer degrees of freedom than this takes the rest from the pooled variance.
ENOUGH_FREEDOM = 8
QUIET_POINTS = 3  # whose repeats agree, before the blackbox is believed to have no noise
EQUALITY_ERRORS = 3.0  # no mean is ever exactly on an equality: it may miss by this many errors
CONFIDENCE = 0.999  # high, because a goal is tested again after each result, and at many points
FEWEST_FOR_PROOF = 4

# Unrelaxable violation, relaxable violation, objective: the order in which they matter.
Rank = tuple[float, float, float]


@dataclass(frozen=True)
class Pick:
    """The point of a row, to be judged by its results from that row on.

    A point that was picked for its result owes that result partly to luck, so it is left out.
    """

    row: int
    is_lucky: bool = False


@dataclass(frozen=True)
class Sample:
    """The results of a pick. A value that was not computed, or is infinite, is left out."""

    pick: Pick
    rows: list[int]
    is_unbiased: bool
    mean: Floats
    counts: Indices
    squares: Floats  # of the deviations from the mean, summed

    @property
    def freedom(self) -> int:
        return max(len(self.rows) - 1, 0)


class Estimates:
    """The results at each point, and the size of the noise as the repeated ones show it."""

    def __init__(self, assessor: Assessor) -> None:
        self._assessor = assessor
        self.results: dict[int, Floats] = {}
        self._rows_at: dict[int, list[int]] = {}  # for each row, all the rows of its point
        self.repeated: dict[int, Sample] = {}  # by first row, the latest last
        self.deviations, self._freedom = np.zeros(assessor.width), 0
        self.has_noise = False

    @property
    def is_quiet(self) -> bool:
        return not self.has_noise and len(self.repeated) >= QUIET_POINTS

    def reserve(self, row: int, first: int) -> None:
        self._rows_at[row] = self._rows_at.setdefault(first, [])
        self._rows_at[row].append(row)

    def add(self, row: int, values: Floats) -> Sample:
        """Takes in a result, and returns all that its point has."""
        self.results[row], first = values, self._rows_at[row][0]
        sample = self.sample(Pick(first))
        if sample.freedom:
            self.repeated.pop(first, None)
            self.repeated[first] = sample
            latest = list(self.repeated.values())[-POOLED_POINTS:]
            self._freedom = sum(each.freedom for each in latest)
            self.deviations = np.sqrt(sum(each.squares for each in latest) / self._freedom)
            self.has_noise |= bool(self.deviations.any())
        return sample

    def asked(self, pick: Pick) -> list[int]:
        """The rows by which a pick is judged, whether their results have come or not."""
        return [row for row in self._rows_at[pick.row] if row >= pick.row + pick.is_lucky]

    def complete_results(self, row: int) -> list[Floats]:
        """All those at this row's point."""
        results = (self.results[other] for other in self._rows_at[row] if other in self.results)
        return [result for result in results if math.isfinite(result.sum())]

    def sample(self, pick: Pick) -> Sample:
        unbiased = [row for row in self.asked(pick) if row in self.results]
        rows = unbiased or [pick.row] * (pick.row in self.results)
        values = np.array([self.results[row] for row in rows] or [np.nan * self.deviations])
        is_known = np.isfinite(values)
        counts = is_known.sum(axis=0)
        # Measured from one of the values, so that equal results have exactly that mean.
        base = values[is_known.argmax(axis=0), np.arange(values.shape[1])]
        with np.errstate(all="ignore"):
            rises = np.where(is_known, values - base, 0.0)
            rise = rises.sum(axis=0) / np.maximum(counts, 1)
            squares = np.minimum((is_known * (rises - rise) ** 2).sum(axis=0), 1e300)
        return Sample(pick, rows, bool(unbiased), base + rise, counts, squares)

    def errors(self, sample: Sample) -> Floats:
        """The standard error of each mean; 0 if nothing has been repeated yet."""
        pooled = max(0, min(self._freedom, ENOUGH_FREEDOM - sample.freedom))
        freedom = np.maximum(sample.counts - 1, 0) + pooled
        variances = (sample.squares + pooled * self.deviations**2) / np.maximum(freedom, 1)
        errors: Floats = np.sqrt(variances / np.maximum(sample.counts, 1))
        return errors

    def rank(self, sample: Sample, shift: float = 0.0) -> Rank:
        """By the means, each raised by `shift` of its standard errors."""
        errors, count = self.errors(sample), self._assessor.objective_count
        shifts = np.full(len(errors), shift)
        shifts[count:][self._assessor.is_equality] = -EQUALITY_ERRORS
        values = (sample.mean + shifts * errors).tolist()
        objective = np.inf if np.isnan(values[0]) else values[0]
        return *self._assessor.violations(values[count:]), objective

    def proven_rank(self, sample: Sample) -> Rank | None:
        """What the true values are almost surely below."""
        if len(sample.rows) < FEWEST_FOR_PROOF:
            return None
        return self.rank(sample, float(stdtrit(sample.freedom, CONFIDENCE)))

    def is_feasible(self, sample: Sample) -> bool:
        return bool(sample.rows) and self.rank(sample)[:2] == (0, 0)

    def is_clearly_better(self, one: Sample, other: Sample, errors: float, by: float = 0) -> bool:
        """Whether one has less violation beyond doubt, or none and a lower objective."""
        ours, theirs = (sum(self.rank(sample, -errors)[:2]) for sample in (one, other))
        if ours or theirs:
            return ours + by < theirs
        error = np.hypot(self.errors(one)[0], self.errors(other)[0])
        return bool(one.mean[0] + errors * error + by < other.mean[0])

    def answer(self, picks: list[Pick]) -> Sample:
        """The latest pick that is feasible on average, or else the latest."""
        samples = (self.sample(pick) for pick in reversed(picks))
        return next(filter(self.is_feasible, samples), None) or self.sample(picks[-1])
