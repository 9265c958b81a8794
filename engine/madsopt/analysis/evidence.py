"""A history as models need it: distinct points around the best one, with their mean values."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from madsopt.analysis.reading import Rows, read
from madsopt.arrays import Flags, Floats, Indices, lengths
from madsopt.history.cache import WATCHED
from madsopt.history.hypervolume import LARGEST
from madsopt.history.penalties import Penalties
from madsopt.problem import Problem
from madsopt.problem.outputs import Assessor
from madsopt.problem.space import Space
from madsopt.problem.transforms import one_hot
from madsopt.records import Evaluation, Solution

FINE_STEP = 0.01  # of the range that was tried: a variable with a finer step counts as real
CHOICE = 0.5  # a category's coordinate; two choices are then 0.7 of a range apart
TYPICAL_POINTS = 50


class Box:
    """The smallest box around some points, as a unit cube with a coordinate for each choice."""

    def __init__(self, space: Space, points: Floats) -> None:
        self.lower, self.upper = points.min(axis=0), points.max(axis=0)
        self.widths = self.upper - self.lower
        self.varies: Flags = self.widths > 0
        self._ordered = self.varies & ~space.categorical
        switching = np.flatnonzero(self.varies & space.categorical).tolist()
        self.choices = {i: np.unique(points[:, i]).astype(np.intp) for i in switching}

    def coordinates(self, points: Floats) -> Floats:
        ordered = self._ordered
        parts = [(points[:, ordered] - self.lower[ordered]) / self.widths[ordered] - 0.5]
        for i, tried in self.choices.items():
            parts.append(CHOICE * one_hot(points[:, i], tried[-1] + 1)[:, tried])
        return np.hstack(parts)

    def holds(self, points: Floats, margin: float) -> Flags:
        room = margin * self.widths * self._ordered
        return np.asarray(((self.lower - room <= points) & (points <= self.upper + room)).all(1))


class Evidence:
    """`points` worked, and have `values` and `residuals`; `broken` failed or gave a penalty.

    The nearest to the best point come first, and the best itself if the run `has_best`.
    """

    def __init__(
        self, problem: Problem, results: Iterable[Evaluation], best: Solution | None
    ) -> None:
        self.problem, self.assessor = problem, Assessor(problem)
        self.space = space = Space(problem.variables, problem.constraints)
        self.variables = [problem.variables[i] for i in np.flatnonzero(space.is_free)]
        self.best, self.is_feasible = best, best is not None and best.h == 0
        self.trace, rows = read(problem, space, results, best.x if best else None)
        self.center = space.middle() if best is None else space.to_engine(best.x)
        if periodic := space.periodic:
            around = self.center[periodic.columns]
            rows.points[:, periodic.columns] = periodic.charted(
                rows.points[:, periodic.columns], around
            )
        works = self._works(rows.values)
        self.broken, rows = rows.points[~works], _averaged(rows.where(works))
        self.box = Box(space, rows.points if len(rows.points) else self.center[None])
        distances = self.distances_of(rows.points)
        order = np.argsort(distances, kind="stable")
        self.distances, rows = distances[order], rows.where(order)
        self.points, self.values, self.residuals = rows.points, rows.values, rows.residuals
        self.places = rows.places
        self.has_best = best is not None and len(order) > 0 and bool(self.distances[0] == 0)
        self.steps = space.steps_at(self.center)
        is_fine = self.steps <= FINE_STEP * self.box.widths
        self.is_smooth: Flags = is_fine & ~space.categorical

    @property
    def has_one_objective(self) -> bool:
        return self.assessor.objective_count == 1

    @cached_property
    def spread(self) -> float:
        """How much worse than the best a point usually is, if clusters count once."""
        rows = farthest_first(self.box.coordinates(self.points), TYPICAL_POINTS)[0]
        rises = abs(self.values[rows, 0] - self.values[0, 0])
        return float(np.median(rises[rises > 0])) if rises.any() else 0.0

    def distances_of(self, points: Floats) -> Floats:
        """From the best point, in ranges. Another category is a whole range away."""
        offsets = (points - self.center) / np.where(self.box.varies, self.box.widths, 1.0)
        return lengths(np.where(self.space.categorical, offsets != 0, offsets))

    def moved(self, variables: Indices | int, values: Floats) -> Floats:
        """A row for each value: the best point, with that value of one variable."""
        points = np.tile(self.center, (len(values), 1))
        points[np.arange(len(values)), variables] = values
        return points

    def _works(self, values: Floats) -> Flags:
        works = np.asarray((abs(values) < LARGEST).all(axis=1))
        complete = values[works]
        is_penalty = np.zeros(len(complete), dtype=bool)
        for i, column in enumerate(complete.T[:WATCHED].tolist()):
            is_objective = i < self.assessor.objective_count
            penalties = Penalties(is_objective, not self.assessor.is_calibration)
            for row, value in enumerate(column):
                penalties.add(value, row)
            is_penalty |= np.array([penalties.holds(value) for value in column], dtype=bool)
        works[works] = ~is_penalty
        return works


def farthest_first(coordinates: Floats, most: int) -> tuple[Indices, Floats]:
    """From the first row on, always the row farthest from those chosen (Gonzalez 1985), and how
    far that is. Any first few of them cover the points evenly, however these are clustered."""
    chosen, separations = [0], [np.inf]
    gaps = lengths(coordinates - coordinates[0])
    while len(chosen) < most and gaps[row := int(gaps.argmax())] > 0:
        chosen.append(row)
        separations.append(gaps[row])
        gaps = np.minimum(gaps, lengths(coordinates - coordinates[row]))
    return np.array(chosen), np.array(separations)


def _averaged(rows: Rows) -> Rows:
    """One row for each point, at the place of its first result."""
    _, first, group, counts = np.unique(
        rows.points + 0.0, axis=0, return_index=True, return_inverse=True, return_counts=True
    )
    if len(first) == len(group):
        return rows
    means = rows.where(first)
    for mean, told in ((means.values, rows.values), (means.residuals, rows.residuals)):
        np.add.at(mean, group, (told - mean[group]) / counts[group, None])
    return means
