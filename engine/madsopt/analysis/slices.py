"""The model's objective along one variable or two, through the best point, in the user's terms."""

from dataclasses import dataclass

import numpy as np

from madsopt.analysis.evidence import Evidence
from madsopt.analysis.landscape import Landscape
from madsopt.arrays import Floats
from madsopt.errors import ParameterError
from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.statement import suggestion

VALUES = 41  # along a variable


@dataclass(frozen=True)
class Slice:
    variable: str
    values: list[float | str]
    mean: list[float]
    deviation: list[float]


@dataclass(frozen=True)
class Surface:
    """`mean` has a row for each value of `y`."""

    x: list[float | str]
    y: list[float | str]
    mean: list[list[float]] | None


def place_of(evidence: Evidence, name: str, field: str) -> int:
    """Among the variables that the engine moves."""
    free, every = ([v.name for v in vs] for vs in (evidence.variables, evidence.problem.variables))
    if name in free:
        return free.index(name)
    if name in every:
        reason = f"{excerpt(name)} is fixed or given by an equality, so it cannot vary alone"
    else:
        reason = f"there is no variable {excerpt(name)}{suggestion(name, every, quoted=True)}"
    raise ParameterError(reason, field=field)


def along(landscape: Landscape, variable: int) -> Slice:
    evidence = landscape.evidence
    points, shown = _axis(evidence, variable)
    mean, deviation = landscape.predict(evidence.moved(variable, points))
    name = evidence.variables[variable].name
    return Slice(name, shown, _told(evidence, mean).tolist(), deviation.tolist())


def across(evidence: Evidence, landscape: Landscape | None, x: int, y: int) -> Surface:
    (columns, shown_x), (rows, shown_y) = _axis(evidence, x), _axis(evidence, y)
    if landscape is None:
        return Surface(shown_x, shown_y, None)
    points = evidence.moved(x, np.tile(columns, len(rows)))
    points[:, y] = np.repeat(rows, len(columns))
    mean = _told(evidence, landscape.mean(points)).reshape(len(rows), -1)
    return Surface(shown_x, shown_y, mean.tolist())


def _told(evidence: Evidence, means: Floats) -> Floats:
    """As the user states the objective. A model may dip below 0, but a sum of squares cannot."""
    assessor = evidence.assessor
    return np.maximum(means, 0.0) if assessor.is_calibration else assessor.sign * means


def _axis(evidence: Evidence, variable: int) -> tuple[Floats, list[float | str]]:
    """Legal values over the range that was tried, for the engine and for the user, ascending."""
    box, space = evidence.box, evidence.space
    even = np.linspace(box.lower[variable], box.upper[variable], VALUES)
    values = box.choices[variable].astype(float) if variable in box.choices else even
    points = space.snap(evidence.moved(variable, values))
    stated = space.to_user(points)[:, space.is_free][:, variable]
    stated, first = np.unique(stated, return_index=True)
    return points[first, variable], list(map(evidence.variables[variable].shown, stated.tolist()))
