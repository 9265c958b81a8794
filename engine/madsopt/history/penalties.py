"""Values such as 1e20 or 9999, which a simulator prints where it has no answer.

Users choose them freely, so they are told by how they stand among the other values: they are round,
or the very same at several points, or far above a gap, and the rest lie below.
"""

import bisect
import itertools
import math
from functools import lru_cache

HUGE = 1e6  # a round first value of this size is taken for one until others come near it
# Beside the spread of the values below: the gap under a round value, and under a repeated one.
ROUND_GAP, REPEATED_GAP = 1e3, 10.0
FEWEST = 3  # values that show a spread; and repeats of a round value with no such gap
# One that is added to a result shows as a gap above the first value and so many others. It is
# looked for while there are only so many values.
BELOW_GAP, MOST_SCANNED = 6, 2000
SENTINEL = 999.0  # the least size of a round value that is too good to be true
HIGHEST, HIGHEST_SHARE = 8, 0.2  # only so many of the highest values are candidates
SAMPLE = 20  # of the values below, which show whether being round means anything


class Penalties:
    """Of one output, of which less is better. A pass/fail constraint has round values anyway."""

    def __init__(self, is_objective: bool, looks_for_gaps: bool = True) -> None:
        self.found: set[float] = set()
        self._bar = math.inf  # all values from here up are penalties
        self._is_objective, self._looks_for_gaps = is_objective, is_objective and looks_for_gaps
        self._levels: list[float] = []
        self._rows: dict[float, list[int]] = {}
        self._suspects: set[float] = set()  # the values that are repeated, or huge and round

    @property
    def has_any(self) -> bool:
        return bool(self.found) or self._bar < math.inf

    def add(self, value: float, row: int) -> list[int]:
        """Takes the first result at a point, and returns the rows whose verdict may be new."""
        if not math.isfinite(value):
            return []
        if value not in self._rows:
            bisect.insort(self._levels, value)
        if value in self._rows or (value >= HUGE and _is_round(value)):
            self._suspects.add(value)
        self._rows.setdefault(value, []).append(row)
        before, old_bar, self._bar = self.found, self._bar, self._next_bar()
        if self._suspects:
            count = min(HIGHEST, len(before) + math.ceil(HIGHEST_SHARE * len(self._levels)))
            self.found = set()
            for level in sorted(before | self._suspects.intersection(self._levels[-count:])):
                self.found |= {level} if self._is_penalty(level) else set()
        if before == self.found and old_bar == self._bar:
            return []
        low, high = (bisect.bisect_left(self._levels, b) for b in sorted((old_bar, self._bar)))
        changed = (before ^ self.found).union(self._levels[low:high])
        return [row for level in changed for row in self._rows[level]]

    def holds(self, value: float) -> bool:
        return value in self.found or self._bar <= value < math.inf

    def is_too_good(self, value: float) -> bool:
        """Such as -9999 where less is better. It may be true, so it only deserves a warning."""
        others = self._levels[1 : 1 + SAMPLE]
        if not (self._levels and value == self._levels[0] and abs(value) >= SENTINEL):
            return False
        size = max(abs(others[0]), others[len(others) // 2] - others[0]) if others else 0.0
        is_apart = others[0] - value > REPEATED_GAP * size if others else abs(value) >= HUGE
        return is_apart and _is_round(value)

    def _next_bar(self) -> float:
        levels = self._levels
        if not self._looks_for_gaps or len(levels) > MOST_SCANNED:
            return self._bar
        first = bisect.bisect_left(levels, next(iter(self._rows)))
        for below, above in itertools.pairwise(levels[max(first, BELOW_GAP - 1) :]):
            if above - below > ROUND_GAP * max(below - levels[0], abs(below)):
                return above
        return math.inf

    def _is_penalty(self, value: float) -> bool:
        count, place = len(self._rows[value]), bisect.bisect_left(self._levels, value)
        if not place:
            return len(self._levels) == 1 and value >= HUGE and _is_round(value)
        least, below = self._levels[0], self._levels[place - 1]
        if below in self.found:
            return True
        spread = max(below - least, abs(below) if place < FEWEST else 0.0)
        has_spread = place >= FEWEST or value >= HUGE
        if has_spread and value - below > (REPEATED_GAP if count > 1 else ROUND_GAP) * spread:
            return True
        if not (self._is_objective and count >= FEWEST and _is_round(value)):
            return False
        sample = self._levels[max(place - SAMPLE, 0) : place]
        return 2 * sum(map(_is_round, sample)) < len(sample)


@lru_cache(maxsize=256)  # the same few are asked about at every result
def _is_round(value: float) -> bool:
    """Two digits, all nines, or the largest number of single or double precision."""
    digits = f"{abs(value):.6e}"[:8].replace(".", "").rstrip("0")
    is_short = len(digits) <= 2 and float(f"{value:.1e}") == value
    return is_short or set(digits) == {"9"} or digits.startswith(("340282", "179769"))
