"""The default strategy, PSD-MADS and SSD-MADS beside NOMAD and CMA-ES, with many variables.

The peers need `PyNomadBBO` and `cma`. With --record, runs are kept in a file: those of the named
solvers are made anew, and the report covers all that the file holds.
"""

import argparse
import importlib
import json
import multiprocessing
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from scipy.fft import dct

from benchmarks import nomad
from madsopt import Optimizer
from madsopt.arrays import Floats

BOUND = 10.0
MOST_DIGITS = 9


def budget(n: int) -> int:
    return min(10 * n, 2000)


def shift(n: int) -> Floats:
    """A minimizer that lies on no mesh."""
    return 3 * np.sin(np.arange(1.0, n + 1) ** 2)


def ellipsoid(x: Floats) -> list[float]:
    return [float(np.logspace(0, 4, len(x)) @ (x - shift(len(x))) ** 2)]


def rotated(x: Floats) -> list[float]:
    return [float(np.logspace(0, 3, len(x)) @ dct(x - shift(len(x)), norm="ortho") ** 2)]


def rosenbrock(x: Floats) -> list[float]:
    z = x - shift(len(x)) + 1
    return [(100 * (z[1:] - z[:-1] ** 2) ** 2 + (1 - z[:-1]) ** 2).sum()]


def absolute(x: Floats) -> list[float]:
    return [float(np.linspace(1, 10, len(x)) @ abs(x - shift(len(x))))]


def chained_lq(x: Floats) -> list[float]:
    z = x - shift(len(x)) + np.sqrt(0.5)
    pairs = np.sqrt(2) - z[:-1] - z[1:] + np.maximum(z[:-1] ** 2 + z[1:] ** 2 - 1, 0)
    return [pairs.sum()]


def ball(x: Floats) -> list[float]:
    """A weighted distance, whose least value in the ball is at `shift` on its boundary."""
    best, weights = shift(len(x)), np.linspace(1, 10, len(x))
    target = best * (1 + 3 / weights)
    excess = weights @ ((x - target) ** 2 - (best - target) ** 2)
    return [float(excess), float(x @ x - best @ best)]


# Each starts at the origin, which is feasible, and has a least value of 0.
PROBLEMS = {f.__name__: f for f in (ellipsoid, rotated, rosenbrock, absolute, chained_lq, ball)}


@dataclass
class Blackbox:
    """Notes each feasible value, and the CPU time outside itself, in memory that a child shares."""

    outputs: Callable[[Floats], list[float]]
    n: int

    def __post_init__(self) -> None:
        self.budget = budget(self.n)
        self.constraints = len(self.outputs(np.zeros(self.n))) - 1
        self.values = multiprocessing.RawArray("d", self.budget)
        self.count = multiprocessing.RawValue("i", 0)
        self.seconds = multiprocessing.RawValue("d", 0.0)
        self.left_at: float | None = None

    def __call__(self, x: Floats) -> list[float]:
        if self.left_at is not None:
            self.seconds.value += time.process_time() - self.left_at
        outputs = [float(value) for value in self.outputs(x)]
        if self.count.value < self.budget:
            is_feasible = max(outputs[1:], default=0) <= 0
            self.values[self.count.value] = outputs[0] if is_feasible else np.inf
            self.count.value += 1
        self.left_at = time.process_time()
        return outputs

    @property
    def lines(self) -> list[str]:
        return [
            f"DIMENSION {self.n}",
            "BB_OUTPUT_TYPE OBJ" + " PB" * self.constraints,
            "X0 * 0",
            f"LOWER_BOUND * {-BOUND}",
            f"UPPER_BOUND * {BOUND}",
            f"MAX_BB_EVAL {self.budget}",
        ]


def madserve(lines: list[str], workers: int, blackbox: Blackbox) -> None:
    optimizer = Optimizer([*blackbox.lines, *lines])
    out = optimizer.ask(workers)
    while out:
        trial = out.pop(0)
        optimizer.tell(trial.id, blackbox(trial.x))
        out += optimizer.ask(workers - len(out))
    assert not optimizer.progress.search_errors


def cma_es(blackbox: Blackbox) -> None:
    """Feasible points rank first, by objective; then the others, by violation."""
    options = {"bounds": [-BOUND, BOUND], "seed": 1, "verbose": -9}
    strategy = importlib.import_module("cma").CMAEvolutionStrategy([0.0] * blackbox.n, 2, options)
    blackbox(np.zeros(blackbox.n))
    while blackbox.count.value < blackbox.budget:
        points = strategy.ask()
        outputs = np.array([blackbox(point) for point in points])
        order = np.lexsort((outputs[:, 0], np.maximum(outputs[:, 1:], 0).sum(axis=1)))
        strategy.tell(points, np.argsort(order).astype(float).tolist())


_LEAN = ["QUAD_MODEL_SEARCH no", "NM_SEARCH no", "DIRECTION_TYPE ORTHO 2N"]
OURS = {
    "default": partial(madserve, [], 1),
    "psd": partial(madserve, ["PSD_MADS_OPTIMIZATION yes"], 4),
    "ssd": partial(madserve, ["SSD_MADS_OPTIMIZATION yes"], 1),
}
NOMAD_LINES = {"nomad": [], "nomad-lean": [*_LEAN, "EVAL_QUEUE_SORT DIR_LAST_SUCCESS"]}
SOLVERS: dict[str, Callable[[Blackbox], None]] = {**OURS, "cma-es": cma_es}


def measure(solver: str, problem: str, n: int, limit: int) -> dict[str, Any]:
    """One run. A solver with no name here is NOMAD lines for Madserve."""
    blackbox = Blackbox(PROBLEMS[problem], n)
    if solver in NOMAD_LINES:
        lines = [*blackbox.lines, *NOMAD_LINES[solver]]
        # One point can take most of the limit, and longer on the clock of a busy machine.
        nomad.solve(blackbox, lines, patience=2 * limit, cpu_seconds=limit)
    else:
        SOLVERS.get(solver, partial(madserve, solver.split(";"), 1))(blackbox)
    values = np.minimum.accumulate(blackbox.values[: blackbox.count.value])
    digits = -np.log10(np.maximum(values / values[0], 10.0**-MOST_DIGITS)) + 0.0
    return {"digits": digits.tolist(), "seconds": blackbox.seconds.value}


def report(runs: dict[str, dict[str, Any]], n: int) -> None:
    """Digits by which the gap to the minimum shrank; then the same where NOMAD was stopped."""
    print(f"\n| n = {n} |", " | ".join(PROBLEMS), "| evaluations | ms each |")
    print("|---" * (len(PROBLEMS) + 3) + "|")
    rows = {
        solver: [found[f"{problem} {n}"] for problem in PROBLEMS]
        for solver, found in runs.items()
        if all(f"{problem} {n}" in found for problem in PROBLEMS)
    }
    for solver, row in rows.items():
        counts = [len(run["digits"]) for run in row]
        pace = 1000 * sum(run["seconds"] for run in row) / sum(counts)
        spent = "-".join(map(str, sorted({min(counts), max(counts)})))
        cells = " | ".join(f"{run['digits'][-1]:.2f}" for run in row)
        print(f"| {solver} | {cells} | {spent} | {pace:.1f} |")
        if solver in NOMAD_LINES and min(counts) < budget(n):
            for ours in filter(rows.__contains__, OURS):
                pairs = zip(rows[ours], counts, strict=True)
                cells = " | ".join(f"{run['digits'][:count][-1]:.2f}" for run, count in pairs)
                print(f"| ({ours} by then) | {cells} | | |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("solvers", nargs="*", default=[*OURS, *NOMAD_LINES, "cma-es"])
    parser.add_argument("--sizes", type=int, nargs="+", default=[50, 200, 500])
    parser.add_argument("--limit", type=int, default=600, help="CPU seconds for a run of NOMAD")
    parser.add_argument("--record", type=Path)
    options = parser.parse_args()
    record = options.record
    runs = json.loads(record.read_text()) if record and record.exists() else {}
    for n in options.sizes:
        for solver in options.solvers:
            for problem in PROBLEMS:
                run = measure(solver, problem, n, options.limit)
                runs.setdefault(solver, {})[f"{problem} {n}"] = run
        if record:
            record.write_text(json.dumps(runs))
        report(runs, n)


if __name__ == "__main__":
    main()
