"""Solves a subproblem by rounds of random points, each scattered around the best so far.

It takes any acquisition: one that is flat, jumps, has many peaks, or lives on a lattice.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Floats
from madsopt.models.acquisition import best_first

ELITE = 4  # the points around which a round is scattered
WIDEST, SPREAD = 0.3, 10.0  # the longest moves in widths of the box, and their ratio to the least
NARROWING = 0.7  # from one round to the next
FEW = 2.0  # half of the points move about this many variables, and keep the others as they are
HOPELESS = 1e100


@dataclass(frozen=True)
class Subproblem:
    """`place` moves points to where they can be evaluated, and `acquisition` gives for each what
    to minimize, then what must be at most 0. A variable moves by its `step` or not at all."""

    acquisition: Callable[[Floats], Floats]
    place: Callable[[Floats], Floats]
    lower: Floats
    upper: Floats
    step: Floats


def explore(
    problem: Subproblem, seeds: Floats, budget: int, rounds: int, rng: np.random.Generator
) -> tuple[Floats, Floats]:
    """The points tried and their scores, the best first. The first round has the `seeds`, points
    from all over the box, and some around the first seed."""
    count, width = max(budget // (rounds + 1), 1), problem.upper - problem.lower
    anywhere = problem.lower + width * rng.random((count, len(width)))
    fresh = np.vstack([seeds, anywhere, _scatter(problem, seeds[:1], count, WIDEST, rng)])
    points, scores = np.zeros((0, len(width))), None
    for number in range(rounds):
        fresh = problem.place(np.clip(fresh[: budget - len(points)], problem.lower, problem.upper))
        found = np.nan_to_num(problem.acquisition(fresh), nan=HOPELESS, posinf=HOPELESS)
        points = np.vstack([points, fresh])
        scores = found if scores is None else np.vstack([scores, found])
        order = best_first(scores)
        points, scores = points[order], scores[order]
        if len(points) >= budget:
            break
        fresh = _scatter(problem, points[:ELITE], count, WIDEST * NARROWING**number, rng)
    assert scores is not None
    return points, scores


def _scatter(
    problem: Subproblem, parents: Floats, count: int, widest: float, rng: np.random.Generator
) -> Floats:
    shape, width = (count, parents.shape[1]), problem.upper - problem.lower
    steps = widest * SPREAD ** -rng.random((count, 1)) * width * rng.standard_normal(shape)
    is_moved = rng.random(shape) < min(0.5, FEW / max(int((width > 0).sum()), 1))
    few = is_moved * np.copysign(np.maximum(abs(steps), problem.step), steps)
    moved: Floats = parents[rng.integers(len(parents), size=count)]
    return moved + np.where(rng.random((count, 1)) < 0.5, steps, few)
