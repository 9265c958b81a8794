"""The search of a surrogate problem. Surrogates predict fastest in batches, and may be flat or
jump, so batches of random points come first; a gradient method then sharpens the best."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from scipy.optimize import Bounds, NonlinearConstraint, minimize

from madsopt.arrays import Floats, Indices, lengths

_ROUNDS = 4
_RANDOM_SHARE, _FINAL_SHARE = 0.4, 0.1
_ELITE = 5
_DIFFERENCE = 1e-4  # of the box
_MOST_ITERATIONS = 20
_HOPELESS = 1e100


@dataclass(frozen=True)
class Subproblem:
    """`evaluate` gives for each point what to minimize, then what must be at most 0."""

    evaluate: Callable[[Floats], Floats]
    project: Callable[[Floats], Floats]
    lower: Floats
    upper: Floats


def best_first(scores: Floats) -> Indices:
    return np.lexsort((scores[:, 0], lengths(np.maximum(scores[:, 1:], 0))))


class _BudgetSpentError(Exception):
    pass


class Explorer:
    """Gathers mesh points and their scores, in at most `budget` evaluations."""

    def __init__(self, problem: Subproblem, budget: int, rng: np.random.Generator) -> None:
        self._problem, self._budget, self._left, self._rng = problem, budget, budget, rng
        self._width = problem.upper - problem.lower
        self._points: list[Floats] = []
        self._scores: list[Floats] = []

    def explore(self, center: Floats) -> tuple[Floats, Floats]:
        """Distinct points with their scores, the best first."""
        batch = max(1, int(_RANDOM_SHARE * self._budget / (_ROUNDS + 1)))
        self._add(self._problem.lower + self._width * self._rng.random((batch, len(center))))
        self._scatter(center[None], batch, 0.3, 0.01)
        for reach in np.geomspace(0.2, 0.03, _ROUNDS - 1):
            self._scatter(self._ranked()[0][:_ELITE], batch, reach, reach / 10)
        final = int(_FINAL_SHARE * self._budget)
        points, scores = self._ranked()
        sharpened = self._sharpen(points[0], float(scores[:, 0].std()) or 1.0, final)
        self._add(sharpened[None])
        # Rounding to the mesh may break a constraint that a neighbour keeps.
        self._scatter(sharpened[None], final, 0.1, 1e-4)
        points, scores = self._ranked()
        first_seen = {point.tobytes(): index for index, point in reversed(list(enumerate(points)))}
        distinct = sorted(first_seen.values())
        return points[distinct], scores[distinct]

    def _ranked(self) -> tuple[Floats, Floats]:
        points, scores = np.vstack(self._points), np.vstack(self._scores)
        order = best_first(scores)
        return points[order], scores[order]

    def _scatter(self, parents: Floats, count: int, widest: float, narrowest: float) -> None:
        rng, shape = self._rng, (count, parents.shape[1])
        reach = np.geomspace(widest, narrowest, count)[:, None] * self._width
        # Half of the points move few variables, which keeps the others on their bounds or steps.
        share = np.where(rng.random((count, 1)) < 0.5, 1.0, min(0.5, 3 / shape[1]))
        steps = reach * rng.standard_normal(shape) * (rng.random(shape) < share)
        self._add(parents[rng.integers(len(parents), size=count)] + steps)

    def _add(self, points: Floats) -> None:
        problem = self._problem
        points = problem.project(np.clip(points[: self._left], problem.lower, problem.upper))
        if len(points):
            self._points.append(points)
            self._scores.append(self._evaluate(points))

    def _evaluate(self, points: Floats) -> Floats:
        self._left -= len(points)
        scores = self._problem.evaluate(points)
        return np.where(np.isfinite(scores), scores, _HOPELESS)

    def _sharpen(self, start: Floats, scale: float, reserve: int) -> Floats:
        """Sequential quadratic programming in the unit box, off the mesh."""
        n, lower = len(start), self._problem.lower
        width = np.maximum(self._width, 1e-300)
        stencil = _DIFFERENCE * np.vstack([np.zeros(n), np.eye(n), -np.eye(n)])
        seen: dict[bytes, tuple[Floats, Floats]] = {}
        path: list[Floats] = [(start - lower) / width]

        def at(u: Floats) -> tuple[Floats, Floats]:
            if u.tobytes() not in seen:
                if self._left - len(stencil) <= reserve:
                    raise _BudgetSpentError
                scores = self._evaluate(lower + width * (u + stencil))
                scores[:, 0] /= scale
                slopes = (scores[1 : n + 1] - scores[n + 1 :]).T / (2 * _DIFFERENCE)
                seen[u.tobytes()] = scores[0], np.ascontiguousarray(slopes)
            return seen[u.tobytes()]

        def objective(u: Floats) -> float:
            return float(at(u)[0][0])

        def gradient(u: Floats) -> Floats:
            path.append(u.copy())  # it is asked for at accepted points only
            slopes: Floats = at(u)[1][0].copy()
            return slopes

        limits = NonlinearConstraint(lambda u: at(u)[0][1:], -np.inf, -1e-9, lambda u: at(u)[1][1:])
        with suppress(_BudgetSpentError):
            found = minimize(
                objective,
                path[0],
                jac=gradient,
                method="SLSQP",
                bounds=Bounds(np.zeros(n), np.ones(n)),
                constraints=[limits] if len(at(path[0])[0]) > 1 else [],
                options={"maxiter": _MOST_ITERATIONS, "ftol": 1e-9},
            )
            path.append(found.x)
        return lower + width * path[-1] if np.isfinite(path[-1]).all() else start
