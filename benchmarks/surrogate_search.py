"""What SGTELIB_MODEL_SEARCH adds to classic MADS without the quadratic search.

Each argument is a setting to compare, as NOMAD lines joined by semicolons.
"""

import argparse
import time
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from madsopt import Optimizer
from madsopt.arrays import Floats

EVALUATIONS_PER_SIMPLEX = 30
MOST_DIGITS = 6
BASE = ("STRATEGY classic", "QUAD_MODEL_SEARCH no")


@dataclass(frozen=True)
class Case:
    outputs: Callable[[Floats], list[float]]
    start: tuple[float, ...]  # feasible
    least: float
    lines: tuple[str, ...] = ("LOWER_BOUND * -5", "UPPER_BOUND * 5")


def rosenbrock(x: Floats) -> list[float]:
    return [(100 * (x[1:] - x[:-1] ** 2) ** 2 + (1 - x[:-1]) ** 2).sum()]


def beale(x: Floats) -> list[float]:
    return [((np.array([1.5, 2.25, 2.625]) - x[0] * (1 - x[1] ** np.arange(1, 4))) ** 2).sum()]


def powell(x: Floats) -> list[float]:
    a, b, c, d = x
    return [(a + 10 * b) ** 2 + 5 * (c - d) ** 2 + (b - 2 * c) ** 4 + 10 * (a - d) ** 4]


def rosen_suzuki(x: Floats) -> list[float]:
    squares = np.array([[1, 1, 2, 1], [1, 1, 1, 1], [1, 2, 1, 2], [2, 1, 1, 0]])
    linear = np.array([[-5, -5, -21, 7], [1, -1, 1, -1], [-1, 0, 0, -1], [2, -1, 0, -1]])
    return list(squares @ x**2 + linear @ x - [0, 8, 10, 5])


def crescent(x: Floats) -> list[float]:
    return [x[-1], ((x - 1) ** 2).sum() - len(x) ** 2, len(x) ** 2 - ((x + 1) ** 2).sum()]


def chain(x: Floats) -> list[float]:
    return [(np.cumsum(x - np.sqrt(2)) ** 2).sum()]


def exponentials(x: Floats) -> list[float]:
    return [(np.exp(x - 0.37) - x + 0.37 - 1).sum()]


def mixed(x: Floats) -> list[float]:
    return [(np.cumsum(x - [3, -7, 12, 0.123, -1.618]) ** 2).sum()]


def cliff(x: Floats) -> list[float]:
    return [np.nan] if x.sum() > 4.5 else chain(x)


CASES = {
    "Rosenbrock 2": Case(rosenbrock, (-1.2, 1), 0),
    "Rosenbrock 4": Case(rosenbrock, (0, 0, 0, 0), 0),
    "Beale 2": Case(beale, (1, 1), 0),
    "Powell 4": Case(powell, (3, -1, 0, 1), 0),
    "Coupled quadratic 8": Case(chain, (-2,) * 8, 0),
    "Exponentials 6": Case(exponentials, (3, -3, 2, -2, 1, -1), 0),
    "Absolute values 4": Case(lambda x: [abs(np.cumsum(x - np.e / 2)).sum()], (-2,) * 4, 0),
    "Rosen-Suzuki 4, PB": Case(rosen_suzuki, (0.3, 0.1, 0.2, 0.1), -44),
    "Crescent 5, PB": Case(crescent, (5, 0, 0, 0, 0), -4, ("LOWER_BOUND * -6", "UPPER_BOUND * 7")),
    "Ball 3, EB": Case(
        lambda x: [x.sum(), x @ x - 6], (0, 0, 0), -np.sqrt(18), ("BB_OUTPUT_TYPE OBJ EB",)
    ),
    "Mixed integer 5": Case(
        mixed, (0,) * 5, 0, ("BB_INPUT_TYPE (I I I R R)", "LOWER_BOUND * -20", "UPPER_BOUND * 20")
    ),
    "Failing region 3": Case(cliff, (-3, 0, 2), 0),
}


def solve(case: Case, lines: list[str], seed: int, workers: int) -> tuple[float, float]:
    """The digits by which the gap to the minimum shrank, and milliseconds for an evaluation."""
    n, first = len(case.start), case.outputs(np.array(case.start, dtype=float))
    shape = [f"DIMENSION {n}", f"X0 ( {' '.join(map(str, case.start))} )", *case.lines]
    if not any(line.startswith("BB_OUTPUT_TYPE") for line in shape):
        shape.append("BB_OUTPUT_TYPE OBJ" + " PB" * (len(first) - 1))
    budget = f"MAX_BB_EVAL {EVALUATIONS_PER_SIMPLEX * (n + 1)}"
    optimizer = Optimizer([*shape, *BASE, budget, f"SEED {seed}", *lines])
    began = time.process_time()
    while not optimizer.done:
        optimizer.ask(workers - len(optimizer.pending))
        for trial in optimizer.pending[:1]:
            optimizer.tell(trial.id, case.outputs(np.array(trial.x, dtype=float)))
    spent = time.process_time() - began
    assert optimizer.best_feasible is not None
    assert not optimizer.progress.search_errors
    gap = (optimizer.best_feasible.f - case.least) / (first[0] - case.least)
    return -np.log10(max(gap, 10.0**-MOST_DIGITS)), 1000 * spent / len(optimizer.history)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("settings", nargs="*", default=["", "SGTELIB_MODEL_SEARCH yes"])
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--workers", type=int, default=1)
    options = parser.parse_args()
    print("Digits gained on:", ", ".join(CASES))
    for setting in options.settings:
        lines, seeds = setting.split(";"), range(options.seeds)
        runs = [[solve(case, lines, s, options.workers) for s in seeds] for case in CASES.values()]
        digits, milliseconds = np.mean(runs, axis=1).T
        print(*(f"{value:.1f}" for value in digits), end=" | ")
        print(f"mean {digits.mean():.2f} | {milliseconds.mean():.1f} ms | {setting}", flush=True)


if __name__ == "__main__":
    main()
