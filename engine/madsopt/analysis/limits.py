"""What holds the best point back: the bounds and constraints with a Lagrange multiplier.

At a constrained minimum the objective's gradient is balanced by those of the active limits
(Karush, Kuhn and Tucker). The multipliers are fitted to that balance by nonnegative least squares.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.optimize import nnls

from madsopt.analysis.evidence import Evidence
from madsopt.analysis.vicinity import Vicinity
from madsopt.arrays import Flags, Floats
from madsopt.problem.rules import comparisons, names_of

NEAR = 0.01  # in ranges: a limit that is farther from the best point is not what stopped it
SURE = 3.0  # standard deviations
FAINT = 1e-5  # of the objective's spread over a range: a weaker push is a model's rounding
# Prices are given only if the limits leave at most this share of the gradient unbalanced, and
# if the slopes are known to within this share of it.
UNBALANCED = 0.3
VAGUE = 1e-2  # of the objective's spread: with more doubt, a gain cannot be ruled out
RIDGE = 3e-3  # on the forces; it lowers a price by about its square
STEP = 1e-6  # in ranges, for the slopes of a formula


@dataclass(frozen=True)
class Limit:
    """`excess` <= 0 at the best point. Its slopes are by the range of each variable."""

    name: str
    is_bound: bool
    excess: float
    slopes: Floats
    deviations: Floats


@dataclass(frozen=True)
class Holds:
    """Each is None if the problem has no such limits, or if the history cannot tell."""

    bounds: list[str] | None = None
    prices: dict[str, float] | None = None


def holds(vicinity: Vicinity) -> Holds:
    evidence = vicinity.evidence
    slopes, deviations, curvatures = vicinity.slopes(0)
    if not np.isfinite(deviations).any():
        return Holds()
    known = evidence.is_smooth & np.isfinite(deviations)
    limits = [*_outputs(vicinity), *_formulas(evidence), *_bounds(evidence)]
    is_blind = any(not np.isfinite(each.deviations[known]).all() for each in limits)
    near = [each for each in limits if _is_near(each, known)]
    normals = np.array([each.slopes[known] for each in near]).reshape(len(near), known.sum())
    sizes = np.linalg.norm(normals, axis=1)
    normals, gradient = normals / sizes[:, None], slopes[known]
    forces = _forces(normals, gradient)
    errors = deviations[known] + sum(
        force / size * each.deviations[known]
        for each, force, size in zip(near, forces, sizes, strict=True)
    )
    bounds, prices = set(), {}
    for each, normal, force, size in zip(near, normals, forces, sizes, strict=True):
        # Short of the limit the objective may yet turn, as around a minimum that is merely near.
        turn = 2 * max(normal**2 @ curvatures[known], 0) * max(-each.excess / size, STEP)
        if force > SURE * np.linalg.norm(normal * errors) + turn + FAINT * evidence.spread:
            if each.is_bound:
                bounds.add(each.name)
            else:
                prices[each.name] = float(force / size)
    steps = dict(_held_steps(vicinity, near, forces / sizes))
    bounds.update(name for name, is_sure in steps.items() if is_sure)
    miss = np.linalg.norm(gradient + forces @ normals) + np.linalg.norm(errors)
    is_balanced = not prices or miss <= UNBALANCED * np.linalg.norm(gradient)
    variables = evidence.problem.variables
    has_bounds = any(np.isfinite([v.lower, v.upper]).any() for v in variables if not v.choices)
    has_constraints = evidence.assessor.width > 1 or bool(evidence.problem.constraints)
    has_prices = has_constraints and known.any() and is_balanced and not is_blind
    return Holds(
        [v.name for v in variables if v.name in bounds]
        if has_bounds and (bounds or not steps)
        else None,
        prices if has_prices and (prices or not _meets_wall(vicinity)) else None,
    )


def _forces(normals: Floats, gradient: Floats) -> Floats:
    """Opposite limits, such as the sides of an equality, have models that differ by rounding.
    Without a ridge, huge forces on both would use that difference to improve the fit."""
    if not (count := len(normals)):
        return np.zeros(0)
    system = np.vstack([normals.T, RIDGE * np.eye(count)])
    forces: Floats = nnls(system, np.append(-gradient, np.zeros(count)), maxiter=100 * count)[0]
    return forces


def _is_near(limit: Limit, known: Flags) -> bool:
    size = np.linalg.norm(limit.slopes[known])
    return bool(size > 0 and -limit.excess <= NEAR * size)


def _meets_wall(vicinity: Vicinity) -> bool:
    """Whether a constraint that has no model is broken right beside the best point."""
    evidence = vicinity.evidence
    beside = evidence.values[evidence.distances < NEAR]
    return bool((np.delete(beside, [0, *vicinity.constraints], axis=1) > 0).any())


def _outputs(vicinity: Vicinity) -> Iterator[Limit]:
    """Those that no point has come near to breaking need no model."""
    evidence = vicinity.evidence
    for column in vicinity.constraints:
        values = evidence.values[:, column]
        if values.max() + NEAR * np.ptp(values) >= 0:
            name = evidence.assessor.constraint_names[column - 1]
            yield Limit(name, False, values[0], *vicinity.slopes(column)[:2])


def _formulas(evidence: Evidence) -> Iterator[Limit]:
    """The known inequalities, and the bounds of the variables that equalities give."""
    problem, space, n = evidence.problem, evidence.space, evidence.space.n
    if not problem.constraints:
        return
    steps = np.diag(STEP * evidence.box.widths * ~space.categorical)
    x = space.to_user(evidence.center + np.vstack([np.zeros(n), steps, -steps]), is_rounded=False)

    def limit(name: str, is_bound: bool, high: Floats | float, low: Floats | float) -> Limit:
        excess = np.broadcast_to(high - low, len(x))
        rises = np.nan_to_num(excess[1 : n + 1] - excess[n + 1 :], posinf=0, neginf=0)
        rises[abs(rises) <= 8 * np.spacing(np.max(np.abs(high) + np.abs(low)))] = 0.0
        return Limit(name, is_bound, excess[0], rises / (2 * STEP), np.zeros(n))

    names = names_of(problem.variables)
    for text in problem.constraints:
        for each in comparisons(text, names):
            if not each.is_equality:
                yield limit(text, False, each.left.at(x), each.right.at(x))
    for i, v in enumerate(problem.variables):
        if v.fixed is None and not space.is_free[i]:
            yield limit(v.name, True, x[:, i], v.upper)
            yield limit(v.name, True, v.lower, x[:, i])


def _bounds(evidence: Evidence) -> Iterator[Limit]:
    space, center, widths = evidence.space, evidence.center, evidence.box.widths
    for i in np.flatnonzero(evidence.is_smooth & evidence.box.varies):
        for side, bound in ((1.0, space.upper[i]), (-1.0, space.lower[i])):
            slopes = side * (np.arange(space.n) == i)
            excess = side * (center[i] - bound) / widths[i]
            yield Limit(evidence.variables[i].name, True, excess, slopes, np.zeros(space.n))


def _held_steps(
    vicinity: Vicinity, limits: list[Limit], multipliers: Floats
) -> Iterator[tuple[str, bool]]:
    """The discrete variables on a bound, where one more step may gain more than it costs in the
    constraints, and whether it surely does. One that has only two values is always on a bound,
    which says nothing."""
    evidence = vicinity.evidence
    space, center, widths = evidence.space, evidence.center, evidence.box.widths
    is_stepped = ~evidence.is_smooth & ~space.categorical & (widths > 1.5 * evidence.steps)
    for side, bounds in ((1.0, space.upper), (-1.0, space.lower)):
        asked = np.flatnonzero(is_stepped & (center == bounds))
        steps = side * evidence.steps[asked]
        rises, deviations = vicinity.rises(0, evidence.moved(asked, center[asked] + steps))
        for limit, multiplier in zip(limits, multipliers, strict=True):
            rises = rises + multiplier * limit.slopes[asked] * steps / widths[asked]
        is_sure = -rises > deviations + FAINT * evidence.spread
        is_open = (rises < deviations) & (deviations > VAGUE * evidence.spread)
        for i, sure in zip(asked[is_sure | is_open], is_sure[is_sure | is_open], strict=True):
            yield evidence.variables[i].name, bool(sure)
