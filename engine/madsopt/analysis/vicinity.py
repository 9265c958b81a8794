"""Models of the objective and the constraints around the best point, at ever finer scales.

A descent leaves points at every distance from its end, and no one model can resolve them all. So
each shell has its own, and a question goes to the one that is surest of its answer.
"""

import contextlib
from collections.abc import Iterator
from functools import cached_property
from itertools import islice

import numpy as np

from madsopt.analysis.evidence import Box, Evidence, farthest_first
from madsopt.analysis.landscape import MOST_COORDINATES, explained
from madsopt.arrays import Flags, Floats, Indices
from madsopt.models.gaussian_process import GaussianProcess

SHRINK, MOST_SHELLS, FINEST = 6.0, 6, 1e-7  # from one radius to the next; the last is in ranges
# A shell's points: half as many again as a quadratic has terms, within these limits.
FEWEST_POINTS, MOST_POINTS = 100, 300
# The effort of a fit, which the constraints share among them if their shells are large.
LIKELIHOODS, FEWEST_LIKELIHOODS = 15, 2
MOST_CONSTRAINTS = 12
# A descent lets a variable that hardly matters wander, so a few more shells take any value of it.
# It is one that is this many ranges off at a quarter of the points within this share of the spread.
MOST_SLABS, WANDERS, NEARLY_BEST = 2, 0.02, 1e-4
GOOD = 0.8  # the least leave-one-out R² of a shell's model
MARGIN = 0.5  # of its widths: how far beyond its box a shell is asked
ACROSS = 4.0  # times the extent of its points: how far in any direction it is asked for the loss
PRECISE = 1e-2  # of a constraint's gradient: with this error, no finer shell is asked
SHORT = 1e-3  # in ranges: a move along which a constraint's slope and curvature tell enough
STEP = 0.02  # of a shell's width, for slopes


class Shell:
    """Points within some distance of the best, evenly thinned, with a model of each value."""

    def __init__(self, evidence: Evidence, rows: Indices) -> None:
        self.box = Box(evidence.space, evidence.points[rows])
        self._points = self.box.coordinates(evidence.points[rows])
        self._values = evidence.values[rows]
        share = min(1.0, MOST_POINTS / len(rows) / max(evidence.values.shape[1] - 1, 1))
        self._effort = max(FEWEST_LIKELIHOODS, int(share * LIKELIHOODS))
        self._models: dict[int, GaussianProcess | None] = {}

    def surrounds(self, points: Floats) -> Flags:
        """Along its principal axes. The points of a valley's floor know nothing of its walls."""
        middle, axes, extents = self._principal_axes
        offsets = abs((self.box.coordinates(points) - middle) @ axes)
        return np.asarray((offsets <= ACROSS * extents + FINEST).all(axis=1))

    @cached_property
    def _principal_axes(self) -> tuple[Floats, Floats, Floats]:
        middle = self._points.mean(axis=0)
        axes = np.linalg.svd(self._points - middle, full_matrices=False)[2].T
        return middle, axes, abs((self._points - middle) @ axes).max(axis=0)

    def differences(self, column: int, these: Floats, those: Floats) -> tuple[Floats, Floats]:
        """The rises of one value, and their deviations: infinite where this shell cannot say."""
        rises, deviations = np.zeros(len(these)), np.full(len(these), np.inf)
        asked = self.box.holds(these, MARGIN) & self.box.holds(those, MARGIN)
        unit = np.ptp(self._values[:, column])
        if not unit:
            deviations[asked] = 0.0
        elif asked.any() and (model := self._model(column)):
            ends = these[asked], those if len(those) == 1 else those[asked]
            found = model.differences(*map(self.box.coordinates, ends))
            rises[asked], deviations[asked] = unit * found[0], unit * found[1]
        return rises, deviations

    def _model(self, column: int) -> GaussianProcess | None:
        if column not in self._models:
            self._models[column], values = None, self._values[:, column]
            targets = (values - values[0]) / np.ptp(values)
            with contextlib.suppress(np.linalg.LinAlgError):
                model = GaussianProcess.fit(
                    self._points, targets, self._effort if column else LIKELIHOODS
                )
                predicted = model.held_out(list(np.arange(len(targets))[:, None]))
                self._models[column] = model if explained(targets, predicted) >= GOOD else None
        return self._models[column]


class Vicinity:
    def __init__(self, evidence: Evidence) -> None:
        self.evidence = evidence
        n = int(evidence.box.varies.sum())
        count = int(np.clip(3 * (n + 1) * (n + 2) // 4, FEWEST_POINTS, MOST_POINTS))
        found: list[Indices] = []
        if n <= MOST_COORDINATES:
            found += islice(shells(evidence, evidence.distances, SHRINK, count), MOST_SHELLS)
        if found and (is_loose := _loose(evidence)).any():
            distances = evidence.distances_of(np.where(is_loose, evidence.center, evidence.points))
            found += islice(shells(evidence, distances, SHRINK**2, count), 1, 1 + MOST_SLABS)
        self.shells = [Shell(evidence, rows) for rows in found]
        self._slopes: dict[int, tuple[Floats, Floats, Floats]] = {}

    @cached_property
    def constraints(self) -> list[int]:
        """The columns of those that are worth a model, the nearest to their limits first. One that
        only says pass or fail, or is cut off at 0, has no slope to learn."""
        values, found = self.evidence.values, []
        for column in range(1, values.shape[1]):
            is_equality = self.evidence.assessor.is_equality[column - 1]
            has_room = is_equality or values[:, column].min() < 0
            if has_room and len(np.unique(values[:, column])) > 2:
                slack = -values[0, column] / np.mean(abs(values[:, column] - values[0, column]))
                found.append((slack, column))
        return [column for _, column in sorted(found)[:MOST_CONSTRAINTS]]

    def rises(
        self, column: int, points: Floats, enough: Floats | float = 0.0
    ) -> tuple[Floats, Floats]:
        """Of one value from the best point to each row, and their standard deviations. Once a
        deviation is small `enough`, no finer shell is asked, or fitted."""
        found, center = np.zeros((2, len(points))), self.evidence.center[None]
        found[1] = np.inf
        if column:
            found = self._by_slopes(column, points)
        for shell in self.shells:
            if len(asked := np.flatnonzero(found[1] > enough)):
                answer = np.array(shell.differences(column, points[asked], center))
                if not column:
                    answer[1, ~shell.surrounds(points[asked])] = np.inf
                found[:, asked] = _surer(found[:, asked], answer)
        return found[0], found[1]

    def slopes(self, column: int) -> tuple[Floats, Floats, Floats]:
        """For each variable, by its range: the slope, its standard deviation, and the curvature."""
        if column not in self._slopes:
            found = self._slopes_in(self.shells[0], column)
            for shell in self.shells[1:]:
                errors = found[1, self.evidence.is_smooth & self.evidence.box.varies]
                if column and np.linalg.norm(errors) <= PRECISE * np.linalg.norm(found[0]):
                    break
                found = _surer(found, self._slopes_in(shell, column))
            self._slopes[column] = found[0], found[1], found[2]
        return self._slopes[column]

    def _by_slopes(self, column: int, points: Floats) -> Floats:
        """Rises and their deviations for very short moves, which need no model of their own."""
        evidence, (slopes, deviations, curvatures) = self.evidence, self.slopes(column)
        moves = (points - evidence.center) / np.where(evidence.box.varies, evidence.box.widths, 1.0)
        errors = np.where(moves != 0, abs(moves) * (deviations + abs(curvatures * moves)), 0.0)
        is_short = abs(moves).max(axis=1) <= SHORT
        return np.array([moves @ slopes, np.where(is_short, errors.sum(axis=1), np.inf)])

    def _slopes_in(self, shell: Shell, column: int) -> Floats:
        evidence = self.evidence
        is_asked: Flags = shell.box.varies & ~evidence.space.categorical
        found, asked = np.zeros((3, evidence.space.n)), np.flatnonzero(is_asked)
        found[1] = np.inf
        here, steps = evidence.center[asked], STEP * shell.box.widths[asked]
        ahead, behind = (evidence.moved(asked, here + side * steps) for side in (1, -1))
        rises, deviations = shell.differences(column, ahead, behind)
        first_half = shell.differences(column, evidence.moved(asked, here), behind)[0]
        steps = steps / evidence.box.widths[asked]
        bends = (rises - 2 * first_half) / steps**2
        found[:, asked] = rises / (2 * steps), deviations / (2 * steps), bends
        return found


def shells(evidence: Evidence, distances: Floats, shrink: float, most: int) -> Iterator[Indices]:
    """The rows of each, the widest first: the best point, and then the others farthest first."""
    rows = np.arange(len(distances))
    while (radius := distances[rows].max()) >= FINEST:
        box = Box(evidence.space, evidence.points[rows])
        if len(rows) < 2 * (box.varies.sum() + 2):
            return
        yield rows[farthest_first(box.coordinates(evidence.points[rows]), most)[0]]
        rows = np.flatnonzero(distances < radius / shrink)


def _loose(evidence: Evidence) -> Flags:
    values = evidence.values
    is_good = abs(values[:, 0] - values[0, 0]) <= NEARLY_BEST * evidence.spread
    is_good &= (values[:, 1:] <= np.maximum(values[0, 1:], 0)).all(axis=1)
    offsets = np.quantile(abs(evidence.points[is_good] - evidence.center), 0.75, axis=0)
    return np.asarray(offsets > WANDERS * evidence.box.widths)


def _surer(these: Floats, those: Floats) -> Floats:
    """Of two answers in each column, where the second row has their deviations."""
    return np.where(those[1] < these[1], those, these)
