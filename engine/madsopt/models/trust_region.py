"""Minimizes quadratic models within the unit ball and linear limits."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from scipy.optimize import minimize

from madsopt.arrays import Floats, Indices, lengths
from madsopt.models.quadratic import Quadratics
from madsopt.models.training import Limits

_TOLERANCE = 1e-9
_MOST_ITERATIONS = 40
_DIFFERENCE = 1e-3  # wide, since the ball may be tiny beside the point's last digit
_ACCEPTED_MISS = 0.01  # of a constraint's span: a solver that ends further off has failed


@dataclass(frozen=True)
class Step:
    point: Floats
    multipliers: Floats  # one for each constraint model


def minimize_in_ball(gradient: Floats, hessian: Floats) -> Floats:
    """The exact trust-region step (Moré and Sorensen 1983), in the Hessian's eigenvectors."""
    size = max(abs(gradient).max(), abs(hessian).max(), 1e-300)
    curvatures, axes = np.linalg.eigh(hessian / size)
    slopes = axes.T @ gradient / size
    shift = max(0.0, -curvatures[0]) + 1e-14
    shift = max(shift, (abs(slopes) - curvatures).max())
    step = -slopes / (curvatures + shift)
    for _ in range(30):
        length = np.sqrt(step @ step)
        if length < 1.001:
            break
        shift += (length - 1) * length**2 / (step @ (step / (curvatures + shift)))
        step = -slopes / (curvatures + shift)
    if curvatures[0] < -1e-10 and step @ step < 0.99:
        step[0] = np.copysign(np.sqrt(1 - step[1:] @ step[1:]), step[0])
    point: Floats = axes @ step
    return point


def minimize_planes(slopes: Floats, drops: Floats, limits: Limits, likely_gain: float) -> Floats:
    """Where the highest of the planes slope @ u - drop is lowest; that height is an unknown."""
    count, n = slopes.shape
    unit = lengths(slopes).max()
    weight = 1 / min(1.0, max(likely_gain / unit, 1e-3)) if likely_gain else 1.0
    rooms = _rooms(None, limits)
    gradients = np.block(
        [
            [-slopes / unit, np.ones((count, 1))],
            [rooms.gradients, np.zeros((len(rooms.constants), 1))],
        ]
    )
    hessians = np.pad(rooms.hessians, ((count, 0), (0, 1), (0, 1)))
    rooms = Quadratics(np.append(drops / unit, rooms.constants), gradients, hessians)
    upward, rules = weight * np.eye(n + 1)[n], limits.rules
    found = _slsqp(
        lambda point: float(upward @ point),
        lambda _: upward,
        rooms,
        rules and (lambda u: rules(u[:, :n])),
        np.zeros(n + 1),
        _MOST_ITERATIONS,
    )
    return _into_ball(found.point[:n])


def solve(
    models: Quadratics,
    limits: Limits,
    radius: float,
    most_evaluations: int | None,
    equalities: Sequence[int] = (),
) -> Step:
    """The least violation within `radius` first, then the least objective.

    `equalities` lists the constraints that make an equality with the next one, their mirror.
    """
    models = Quadratics(models.constants, radius * models.gradients, radius**2 * models.hessians)
    limits = limits.within(radius)
    point = minimize_in_ball(models.gradients[0], models.hessians[0])
    step = Step(point, np.zeros(len(models.constants) - 1))
    if (models.at(point)[1:] > 0).any() or limits.are_broken_at(point):
        iterations = min(_MOST_ITERATIONS, most_evaluations or _MOST_ITERATIONS)
        columns = 1 + np.array(equalities, dtype=np.intp)
        step = _solve_constrained(models, limits, iterations, columns)
    return Step(radius * _into_ball(step.point), step.multipliers)


def _solve_constrained(
    models: Quadratics, limits: Limits, iterations: int, equalities: Indices
) -> Step:
    # Each model is scaled to vary by about 1 in the ball; those that cannot reach 0 are left out.
    bends = lengths(models.hessians.reshape(len(models.constants), -1))
    spans = np.maximum(lengths(models.gradients) + bends / 2, 1e-300)
    constants = np.append(0.0, models.constants[1:] / spans[1:])
    scaled = Quadratics(
        constants, models.gradients / spans[:, None], models.hessians / spans[:, None, None]
    )
    matters = (constants > -1) & (constants < 1e9) & (spans > 1e-300)
    matters[0] = False
    start = np.zeros(models.gradients.shape[1])
    if (constants[matters] > 0).any():
        start = _least_violation(scaled.chosen(matters), limits, iterations)
        constants[matters] -= np.maximum(scaled.at(start)[matters], 0)
    # Two opposite inequalities make a degenerate program, so they go in as one equality.
    equalities = equalities[matters[equalities] | matters[equalities + 1]][: len(start)]
    matters[equalities] = matters[equalities + 1] = False
    constants[equalities] -= scaled.at(start)[equalities]
    gradient, hessian = scaled.gradients[0], scaled.hessians[0]
    step = _slsqp(
        lambda point: float((gradient + 0.5 * hessian @ point) @ point),
        lambda point: gradient + hessian @ point,
        _rooms(scaled.chosen(matters), limits),
        limits.rules,
        start,
        iterations,
        levels=scaled.chosen(equalities) if len(equalities) else None,
    )
    of_equalities, of_others = np.split(step.multipliers, [len(equalities)])
    multipliers = np.zeros(len(constants))
    multipliers[matters] = of_others[: matters.sum()]
    multipliers[equalities], multipliers[equalities + 1] = -of_equalities, of_equalities
    return Step(step.point, (np.maximum(multipliers, 0) * spans[0] / spans)[1:])


def _least_violation(models: Quadratics, limits: Limits, iterations: int) -> Floats:
    size = min(1.0, float(models.constants.max()))

    def violation(point: Floats) -> float:
        excess = np.maximum(models.at(point), 0)
        return 0.5 * float(excess @ excess) / size

    def gradient(point: Floats) -> Floats:
        return np.maximum(models.at(point), 0) @ models.jacobian_at(point) / size

    start = np.zeros(models.gradients.shape[1])
    return _slsqp(
        violation, gradient, _rooms(None, limits), limits.rules, start, iterations, size
    ).point


def _rooms(models: Quadratics | None, limits: Limits) -> Quadratics:
    """What must stay positive. Limits and ball are quadratics too, so one product gives all."""
    count, n = limits.normals.shape
    parts = [
        (limits.offsets, -limits.normals, np.zeros((count, n, n))),
        (np.array([0.5]), np.zeros((1, n)), -np.eye(n)[None]),
    ]
    if models is not None:
        parts.insert(0, (-models.constants, -models.gradients, -models.hessians))
    return Quadratics(*map(np.concatenate, zip(*parts, strict=True)))


def _slsqp(
    objective: Callable[[Floats], float],
    gradient: Callable[[Floats], Floats],
    rooms: Quadratics,
    rules: Callable[[Floats], Floats] | None,
    start: Floats,
    iterations: int,
    size: float = 1.0,
    levels: Quadratics | None = None,
) -> Step:
    """Keeps `rooms` and `rules` positive, and `levels` zero, whose multipliers come first."""
    constraints: Any = [
        {"type": kind, "fun": models.at, "jac": models.jacobian_at}
        for kind, models in (("eq", levels), ("ineq", rooms))
        if models is not None
    ]
    if rules is not None:
        constraints.append(
            {"type": "ineq", "fun": lambda u: rules(u[None])[0], "jac": partial(_slopes, rules)}
        )
    options: Any = {"maxiter": iterations, "ftol": _TOLERANCE * size}
    result = minimize(
        objective, start, jac=gradient, method="SLSQP", constraints=constraints, options=options
    )
    is_level = levels is None or abs(levels.at(result.x)).max() < _ACCEPTED_MISS
    if is_level and rooms.at(result.x).min() > -_ACCEPTED_MISS:
        return Step(result.x, result["multipliers"])
    return Step(start, np.zeros(len(result["multipliers"])))


def _slopes(rules: Callable[[Floats], Floats], point: Floats) -> Floats:
    steps = _DIFFERENCE * np.eye(len(point))
    ahead, behind = np.split(rules(point + np.vstack([steps, -steps])), 2)
    return np.ascontiguousarray((ahead - behind).T) / (2 * _DIFFERENCE)


def _into_ball(point: Floats) -> Floats:
    return point / max(1.0, float(np.sqrt(point @ point)))
