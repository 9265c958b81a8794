"""Values such as 1e20 or 9999, which a simulator prints where it has no answer.

Users choose them freely, so they are told by how they stand among the other values: they are round,
or the very same at several points, and the rest lie below.
"""

import bisect
import math
from functools import lru_cache

HUGE = 1e6  # a round first value of this size is taken for one until others come near it
# Beside the spread of the values below: the gap under a round value, and under a repeated one.
ROUND_GAP, REPEATED_GAP = 1e3, 10.0
FEWEST = 3  # values that show a spread; and repeats of a round value with no such gap
HIGHEST, HIGHEST_SHARE = 8, 0.2  # only so many of the highest values are candidates
SAMPLE = 20  # of the values below, which show whether being round means anything


class Penalties:
    """Of one output, of which less is better. A pass/fail constraint has round values anyway."""

    def __init__(self, is_objective: bool) -> None:
        self.found: set[float] = set()
        self._is_objective = is_objective
        self._levels: list[float] = []
        self._rows: dict[float, list[int]] = {}

    def add(self, value: float, row: int) -> list[int]:
        """Takes the first result at a point, and returns the rows whose verdict may be new."""
        if not math.isfinite(value):
            return []
        if value not in self._rows:
            bisect.insort(self._levels, value)
        self._rows.setdefault(value, []).append(row)
        count = min(HIGHEST, len(self.found) + math.ceil(HIGHEST_SHARE * len(self._levels)))
        highest = self._levels[-count:]
        before, self.found = self.found, set()
        for level in sorted(before.union(highest)):
            self.found |= {level} if self._is_penalty(level) else set()
        return [row for level in before ^ self.found for row in self._rows[level]]

    def _is_penalty(self, value: float) -> bool:
        count = len(self._rows[value])
        if count == 1 and not (value >= HUGE and _is_round(value)):
            return False
        place = bisect.bisect_left(self._levels, value)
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
