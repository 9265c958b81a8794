"""The true objective at the point returned for a noisy blackbox: NOISY, the default, and NOMAD.

Needs PyNomadBBO, unless --solvers leaves NOMAD out.
"""

import argparse
import json
import time
import zlib
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np

import madsopt
from benchmarks import nomad
from madsopt.arrays import Floats

EVALUATIONS_PER_SIMPLEX = 100
# The standard deviation of the noise, as a share of the gap between the start and the minimum.
LEVELS = (0.001, 0.03)
MOST_DIGITS = 6
BOUND = 5


@dataclass(frozen=True)
class Case:
    outputs: Callable[[Floats], list[float]]
    start: tuple[float, ...]  # feasible
    least: float = 0.0
    integers: int = 0  # the first variables
    constraint_scale: float = 0.0  # stands for the gap, in the noise of the constraints
    is_noise_relative: bool = False  # it falls with the objective, to a tenth at the minimum
    failure_rate: float = 0.0


def rosenbrock(x: Floats) -> list[float]:
    return [(100 * (x[1:] - x[:-1] ** 2) ** 2 + (1 - x[:-1]) ** 2).sum()]


def beale(x: Floats) -> list[float]:
    return [((np.array([1.5, 2.25, 2.625]) - x[0] * (1 - x[1] ** np.arange(1, 4))) ** 2).sum()]


def himmelblau(x: Floats) -> list[float]:
    return [(x[0] ** 2 + x[1] - 11) ** 2 + (x[0] + x[1] ** 2 - 7) ** 2]


def powell(x: Floats) -> list[float]:
    a, b, c, d = x
    return [(a + 10 * b) ** 2 + 5 * (c - d) ** 2 + (b - 2 * c) ** 4 + 10 * (a - d) ** 4]


def chain(x: Floats) -> list[float]:
    return [(np.cumsum(x - np.sqrt(2)) ** 2).sum()]


def exponentials(x: Floats) -> list[float]:
    return [(np.exp(x - 0.37) - x + 0.37 - 1).sum()]


def absolute_values(x: Floats) -> list[float]:
    return [abs(np.cumsum(x - np.e / 2)).sum()]


def well(x: Floats) -> list[float]:
    return [1 - np.exp(-(np.arange(1, len(x) + 1) * (x - 0.83) ** 2).sum() / 8)]


def decay(x: Floats) -> list[float]:
    t = np.linspace(0, 2, 9)
    return [((x[0] * np.exp(-x[1] * t) + x[2] - 2.3 * np.exp(-1.4 * t) - 0.6) ** 2).sum()]


def mixed(x: Floats) -> list[float]:
    return [(np.cumsum(x - [3, -2, 0.123, -1.618]) ** 2).sum()]


def cliff(x: Floats) -> list[float]:
    return [np.nan] if x.sum() > 4.5 else chain(x)


def rosen_suzuki(x: Floats) -> list[float]:
    squares = np.array([[1, 1, 2, 1], [1, 1, 1, 1], [1, 2, 1, 2], [2, 1, 1, 0]])
    linear = np.array([[-5, -5, -21, 7], [1, -1, 1, -1], [-1, 0, 0, -1], [2, -1, 0, -1]])
    return list(squares @ x**2 + linear @ x - [0, 8, 10, 5])


def ball(x: Floats) -> list[float]:
    return [x.sum(), x @ x - 6]


CASES = {
    "Rosenbrock 2": Case(rosenbrock, (-1.2, 1)),
    "Rosenbrock 4": Case(rosenbrock, (-1.2, 1, -1.2, 1)),
    "Beale 2": Case(beale, (1, 1)),
    "Himmelblau 2": Case(himmelblau, (0.4, -0.3)),
    "Powell 4": Case(powell, (3, -1, 0, 1)),
    "Coupled quadratic 6": Case(chain, (-2.1, 0.3, -1.7, 3.2, -0.6, -2.4)),
    "Exponentials 5": Case(exponentials, (3, -3, 2, -2, 1)),
    "Absolute values 3": Case(absolute_values, (-2.2, -1.3, 3.1)),
    "Gaussian well 3": Case(well, (-1.1, 2.2, -0.3)),
    "Decay fit 3, relative noise": Case(decay, (1, 0.3, -0.7), is_noise_relative=True),
    "Mixed integer 4": Case(mixed, (-1, 1, -2.3, 2.1), integers=2),
    "Failures 3": Case(cliff, (-3, 0.2, 2.1), failure_rate=0.1),
    "Rosen-Suzuki 4, exact constraints": Case(rosen_suzuki, (0.3, 0.1, 0.2, 0.1), -44),
    "Ball 3, noisy constraint": Case(ball, (0.4, 0.2, -0.1), -np.sqrt(18), constraint_scale=6),
}


class Blackbox:
    """Every solver meets the same sequence of random numbers."""

    def __init__(self, name: str, level: float, seed: int) -> None:
        self.case, self.level = CASES[name], level
        self.rng = np.random.default_rng([zlib.crc32(name.encode()), seed, LEVELS.index(level)])
        first = self.case.outputs(np.array(self.case.start, dtype=float))
        self.gap, self.width = first[0] - self.case.least, len(first)

    def __call__(self, x: Floats) -> Floats:
        case, outputs = self.case, np.array(self.case.outputs(x))
        scales = np.array([self.gap] + [case.constraint_scale] * (self.width - 1))
        if case.is_noise_relative:
            scales[0] = 0.1 * self.gap + 0.9 * (outputs[0] - case.least)
        outputs += self.level * scales * self.rng.standard_normal(self.width)
        return outputs * np.nan if self.rng.random() < case.failure_rate else outputs

    def lines(self) -> list[str]:
        n, integers = len(self.case.start), self.case.integers
        return [
            f"DIMENSION {n}",
            f"BB_INPUT_TYPE ( {'I ' * integers}{'R ' * (n - integers)})",
            "BB_OUTPUT_TYPE OBJ" + " PB" * (self.width - 1),
            f"X0 ( {' '.join(map(str, self.case.start))} )",
            f"LOWER_BOUND * {-BOUND}",
            f"UPPER_BOUND * {BOUND}",
            f"MAX_BB_EVAL {EVALUATIONS_PER_SIMPLEX * (n + 1)}",
        ]


@dataclass
class Outcome:
    digits: float  # by which the true gap to the minimum shrank
    is_feasible: bool
    evaluations: int
    is_called_feasible: bool = True
    z: float | None = None  # the estimate's true error, in standard errors
    z_halfway: float | None = None  # the same, had the run been stopped at half its budget


def outcome(blackbox: Blackbox, x: Floats, evaluations: int) -> Outcome:
    """A point that is truly infeasible is charged for its violation, and not thrown out."""
    f, *constraints = blackbox.case.outputs(x)
    violation = float(np.maximum(constraints, 0).sum())
    gap = (abs(f - blackbox.case.least) + violation) / blackbox.gap
    return Outcome(float(-np.log10(max(gap, 10.0**-MOST_DIGITS))), violation == 0, evaluations)


def madserve(blackbox: Blackbox, seed: int, is_noisy: bool) -> Outcome:
    lines = [f"SEED {seed}", f"NOISY {'yes' if is_noisy else 'no'}"]
    optimizer, errors = madsopt.Optimizer(blackbox.lines() + lines), []

    def note_error(overview: madsopt.Overview) -> None:
        budget = optimizer.problem.parameters.max_bb_eval
        if budget in (overview.evaluations, 2 * overview.evaluations):
            errors.append(standardized_error(blackbox, optimizer.best_feasible))

    result = madsopt.minimize(blackbox, optimizer, callback=note_error)
    assert result.x is not None
    found = outcome(blackbox, result.x, result.evaluations)
    found.is_called_feasible = result.feasible
    if is_noisy:
        found.z_halfway, found.z = errors
    return found


def standardized_error(blackbox: Blackbox, best: madsopt.Solution | None) -> float | None:
    if best is None or best.estimate is None or not best.estimate.standard_error:
        return None
    error = best.estimate.f - blackbox.case.outputs(np.array(best.x))[0]
    return float(error / best.estimate.standard_error)


def peer(blackbox: Blackbox) -> Outcome:
    """Without an answer from NOMAD, its best feasible result stands in, or else the start."""
    run = nomad.solve(blackbox, blackbox.lines())
    if run.answer is not None:
        return outcome(blackbox, run.answer, len(run.points))
    told = np.reshape(run.outputs, (-1, blackbox.width))
    rows = np.flatnonzero(np.isfinite(told).all(axis=1) & (told[:, 1:] <= 0).all(axis=1))
    best = run.points[rows[told[rows, 0].argmin()]] if rows.size else np.array(blackbox.case.start)
    return outcome(blackbox, best, len(run.points))


def solve(solver: str, name: str, level: float, seed: int) -> Outcome:
    blackbox = Blackbox(name, level, seed)
    if solver == "NOMAD":
        return peer(blackbox)
    return madserve(blackbox, seed, is_noisy=solver == "NOISY")


def report(level: float, runs: dict[str, list[list[Outcome]]]) -> None:
    digits = {s: np.array([[o.digits for o in case] for case in r]) for s, r in runs.items()}
    print(f"\n| Noise {level:.1%} | " + " | ".join(runs) + " |\n|---|" + "---:|" * len(runs))
    for index, name in enumerate(CASES):
        print(f"| {name} | " + " | ".join(f"{d[index].mean():.2f}" for d in digits.values()) + " |")
    print("| Mean | " + " | ".join(f"{d.mean():.2f}" for d in digits.values()) + " |\n")
    for solver, cases in runs.items():
        outcomes = [each for case in cases for each in case]
        beaten = (next(iter(digits.values())).mean(axis=1) > digits[solver].mean(axis=1)).sum()
        infeasible = sum(not each.is_feasible for each in outcomes)
        unsure = sum(not each.is_called_feasible for each in outcomes)
        spent = np.mean([each.evaluations for each in outcomes])
        print(f"{solver}: behind the first on {beaten} problems", end=", ")
        print(f"{infeasible} answers truly infeasible, {unsure} reported infeasible", end=", ")
        print(f"{spent:.0f} evaluations a run")
        report_coverage("at the end", [each.z for each in outcomes])
        report_coverage("halfway", [each.z_halfway for each in outcomes])


def report_coverage(when: str, errors: list[float | None]) -> None:
    if (z := np.array([error for error in errors if error is not None])).size:
        within = ", ".join(f"{(abs(z) <= k).sum()} within {k}" for k in (1, 2, 3))
        print(f"  {z.size} estimates {when}: {within} standard errors; mean error {z.mean():+.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--solvers", nargs="+", default=["NOISY", "default", "NOMAD"])
    parser.add_argument("--seeds", nargs="+", type=int, default=[10, 11, 12])
    parser.add_argument("--json", type=Path, help="append each run's outcome to this file")
    options = parser.parse_args()
    began = time.process_time()
    for level in LEVELS:
        runs = {
            solver: [[solve(solver, name, level, seed) for seed in options.seeds] for name in CASES]
            for solver in options.solvers
        }
        report(level, runs)
        if options.json:
            with options.json.open("a") as file:
                print(json.dumps({"level": level, "runs": runs}, default=asdict), file=file)
    print(f"\n{time.process_time() - began:.0f} s of processor time, NOMAD's apart")


if __name__ == "__main__":
    main()
