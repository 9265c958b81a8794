"""Problems in any number of variables, with known least values.

One more variable leaves a problem nearly the same, so a step in the score is the solver's.
"""

from collections.abc import Callable

import numpy as np
from scipy.fft import dct

from benchmarks.quality.case import Case
from benchmarks.quality.task import Task
from madsopt.arrays import Floats


def smooth(n: int) -> Case:
    """A convex chain of springs that harden, with stiffnesses over two decades."""
    best, stiffness = _scattered(n, 0), 10 ** (_scattered(n, 1) / 2)

    def evaluate(x: Floats) -> Floats:
        z = x - best
        stretch = np.diff(z, prepend=0) ** 2
        return np.array([stiffness @ (z**2 + stretch + 0.05 * stretch**2)])

    return _case(evaluate, _scattered(n, 2), 0)


def basins(n: int) -> Case:
    """A bowl with ripples along rotated axes."""
    best = _scattered(n, 0)

    def evaluate(x: Floats) -> Floats:
        z = dct(x - best, type=4, norm="ortho")
        return np.array([np.sum(z**2 + 1 - np.cos(3 * z))])

    return _case(evaluate, _scattered(n, 2), 0)


def constrained(n: int) -> Case:
    """A linear cost, with each third of the variables kept in a ball. All three are active."""
    centre, prices = _scattered(n, 0) / 2, _scattered(n, 1)
    prices += 2 * np.sign(prices)  # of like size, which keeps the solution inside the bounds
    thirds = [np.arange(first, n, 3) for first in range(3)]

    def evaluate(x: Floats) -> Floats:
        z = x - centre
        return np.array([prices @ z, *(np.mean(z[third] ** 2) / 4 - 1 for third in thirds)])

    best = -2 * sum(np.sqrt(len(third) * prices[third] @ prices[third]) for third in thirds)
    return _case(evaluate, centre + _scattered(n, 2) / 2, float(best), constraints=3)


def kinked(n: int) -> Case:
    """The mean and the largest of the absolute residuals of a tridiagonal system."""
    best = _scattered(n, 0)

    def evaluate(x: Floats) -> Floats:
        sizes = abs(np.convolve(x - best, [-1, 3, -1.5], mode="same"))
        return np.array([sizes.mean() + sizes.max()])

    return _case(evaluate, _scattered(n, 2), 0)


PROBLEMS = {problem.__name__: problem for problem in (smooth, basins, constrained, kinked)}


def _scattered(n: int, stream: int) -> Floats:
    return np.random.default_rng(stream).uniform(-2, 2, n)


def _case(
    evaluate: Callable[[Floats], Floats], start: Floats, best: float, constraints: int = 0
) -> Case:
    bound = np.full(len(start), 5.0)
    return Case(Task(evaluate, start, -bound, bound, ("PB",) * constraints, effort=10), best)
