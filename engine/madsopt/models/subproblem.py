"""Minimizes quadratic models within the unit ball and linear limits."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import minimize

from madsopt.arrays import Floats, lengths
from madsopt.models.quadratic import Quadratics

_TOLERANCE = 1e-9
_MOST_ITERATIONS = 40


@dataclass(frozen=True)
class Limits:
    """normals @ u <= offsets, with unit normals."""

    normals: Floats
    offsets: Floats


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
    upward = weight * np.eye(n + 1)[n]
    found = _slsqp(
        lambda point: float(upward @ point),
        lambda _: upward,
        rooms,
        np.zeros(n + 1),
        _MOST_ITERATIONS,
    )
    return _into_ball(found.point[:n])


def solve(models: Quadratics, limits: Limits, radius: float, most_evaluations: int | None) -> Step:
    """The least violation within `radius` first, then the least objective."""
    models = Quadratics(models.constants, radius * models.gradients, radius**2 * models.hessians)
    iterations = min(_MOST_ITERATIONS, most_evaluations or _MOST_ITERATIONS)
    step = _solve_in_ball(models, Limits(limits.normals, limits.offsets / radius), iterations)
    return Step(radius * _into_ball(step.point), step.multipliers)


def _solve_in_ball(models: Quadratics, limits: Limits, iterations: int) -> Step:
    multipliers = np.zeros(len(models.constants) - 1)
    free_step = minimize_in_ball(models.gradients[0], models.hessians[0])
    if (models.at(free_step)[1:] <= 0).all() and (
        limits.normals @ free_step <= limits.offsets
    ).all():
        return Step(free_step, multipliers)
    # Each model is scaled to vary by about 1 in the ball; those that cannot reach 0 are left out.
    spans = lengths(models.gradients) + 0.5 * lengths(
        models.hessians.reshape(len(multipliers) + 1, -1)
    )
    matters = (models.constants + spans > 0) & (spans > 1e-9 * abs(models.constants))
    matters[0] = True
    spans = np.maximum(spans[matters], 1e-300)
    constants = models.constants[matters] / spans
    constants[0] = 0.0
    scaled = Quadratics(
        constants,
        models.gradients[matters] / spans[:, None],
        models.hessians[matters] / spans[:, None, None],
    )
    start = np.zeros(len(free_step))
    if (constants[1:] > 0).any():
        start = _least_violation(scaled, limits, iterations)
        constants[1:] -= np.maximum(scaled.at(start)[1:], 0)
    step = _least_objective(scaled, limits, start, iterations)
    multipliers[matters[1:]] = step.multipliers[: len(spans) - 1] * spans[0] / spans[1:]
    return Step(step.point, multipliers)


def _least_violation(models: Quadratics, limits: Limits, iterations: int) -> Floats:
    size = min(1.0, float(models.constants[1:].max()))

    def violation(point: Floats) -> float:
        excess = np.maximum(models.at(point)[1:], 0)
        return 0.5 * float(excess @ excess) / size

    def gradient(point: Floats) -> Floats:
        return np.maximum(models.at(point)[1:], 0) @ models.jacobian_at(point)[1:] / size

    start = np.zeros(models.gradients.shape[1])
    return _slsqp(violation, gradient, _rooms(None, limits), start, iterations, size).point


def _least_objective(models: Quadratics, limits: Limits, start: Floats, iterations: int) -> Step:
    gradient, hessian = models.gradients[0], models.hessians[0]
    return _slsqp(
        lambda point: float((gradient + 0.5 * hessian @ point) @ point),
        lambda point: gradient + hessian @ point,
        _rooms(models, limits),
        start,
        iterations,
    )


def _rooms(models: Quadratics | None, limits: Limits) -> Quadratics:
    """What must stay positive. Limits and ball are quadratics too, so one product gives all."""
    count, n = limits.normals.shape
    parts = [
        (limits.offsets, -limits.normals, np.zeros((count, n, n))),
        (np.array([0.5]), np.zeros((1, n)), -np.eye(n)[None]),
    ]
    if models is not None:
        parts.insert(0, (-models.constants[1:], -models.gradients[1:], -models.hessians[1:]))
    return Quadratics(*map(np.concatenate, zip(*parts, strict=True)))


def _slsqp(
    objective: Callable[[Floats], float],
    gradient: Callable[[Floats], Floats],
    rooms: Quadratics,
    start: Floats,
    iterations: int,
    size: float = 1.0,
) -> Step:
    constraint: Any = {"type": "ineq", "fun": rooms.at, "jac": rooms.jacobian_at}
    options: Any = {"maxiter": iterations, "ftol": _TOLERANCE * size}
    result = minimize(
        objective, start, jac=gradient, method="SLSQP", constraints=constraint, options=options
    )
    if not np.isfinite(result.x).all() or rooms.at(result.x).min() < -0.01:
        return Step(start, np.zeros(len(rooms.constants)))
    return Step(result.x, np.maximum(result["multipliers"], 0))


def _into_ball(point: Floats) -> Floats:
    return point / max(1.0, float(np.sqrt(point @ point)))
