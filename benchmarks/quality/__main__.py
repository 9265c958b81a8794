"""Solution quality beside other optimizers. Needs the `benchmarks` extra."""

import argparse
import time
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from scipy.optimize import minimize
from threadpoolctl import threadpool_limits

from benchmarks.quality import problems, profiles, small_budgets, solvers
from benchmarks.quality.contest import Record, Solver, record
from benchmarks.quality.tables import show
from benchmarks.quality.task import Task
from madsopt.arrays import Floats

PEERS: dict[str, Solver] = {
    "NOMAD": solvers.unseeded_nomad,
    "COBYQA": solvers.restarted_cobyqa,
    "CMA-ES": solvers.cma_es,
}
ABLATIONS = (
    "QUAD_MODEL_SEARCH no",
    "KRIGING_SEARCH no",
    "CUTTING_PLANE_SEARCH no",
    "LATTICE_SEARCH no",
    "NM_SEARCH no",
    "COORDINATE_SEARCH no",
    "RESTARTS no",
    "STRATEGY classic",
)


def general(options: argparse.Namespace) -> None:
    entrants: dict[str, Solver] = {"Madserve": solvers.madserve, **PEERS}
    entrants["Madserve, 8 simulators"] = partial(solvers.madserve, simulators=8)
    if options.ablation:
        entrants |= {line: partial(solvers.madserve, lines=[line]) for line in ABLATIONS}
    shares: dict[str, dict[str, list[Floats]]] = {name: {} for name in (*entrants, "Best peer")}
    costs = {name: np.zeros(2) for name in entrants}
    cases = [(family, name) for family in problems.GENERAL for name in problems.names(family)]
    with ProcessPoolExecutor(options.jobs) as pool:
        results = pool.map(partial(_records, entrants, options.seed), cases)
        for (family, problem), records in zip(cases, results, strict=True):
            needed = profiles.shares_needed(records, list(PEERS))
            needed["Best peer"] = max((needed[peer] for peer in PEERS), key=profiles.score)
            for name, row in needed.items():
                shares[name].setdefault(family, []).append(row)
            for name, found in records.items():
                costs[name] += found.seconds, found.evaluations
            show(family, problem, *(profiles.score(needed[name]) for name in ("Madserve", *PEERS)))
    show("", *problems.GENERAL, "All", "ms for an evaluation")
    for name, families in shares.items():
        scores = [profiles.score(np.array(rows)) for rows in families.values()]
        cost = f"{1e3 * costs[name][0] / costs[name][1]:.2f}" if name in costs else ""
        show(name, *scores, float(np.mean(scores)), cost)
    if options.picture:
        drawn = ("Madserve", "Madserve, 8 simulators", *PEERS)
        profiles.draw(
            {name: np.vstack(list(shares[name].values())) for name in drawn}, options.picture
        )


def equalities(options: argparse.Namespace) -> None:
    """Solved is within 0.001 (relative, above 1) of what SLSQP reaches with no budget."""
    entrants = {"Madserve": solvers.madserve, "NOMAD": PEERS["NOMAD"], "COBYQA": PEERS["COBYQA"]}
    tolerances = (1e-6, 1e-3)
    needed: dict[tuple[str, float], list[int]] = {(s, t): [] for s in entrants for t in tolerances}
    for problem in problems.names("equalities"):
        task = problems.load("equalities", problem)
        optimum = _local_optimum(task)
        for name, solver in entrants.items():
            found = record(solver, task, options.seed)
            for tolerance in tolerances:
                is_solved = found.best_so_far(tolerance) <= optimum + 1e-3 * max(1, abs(optimum))
                needed[name, tolerance] += [int(is_solved.argmax()) + 1] * bool(is_solved.any())
    show("Solver", "Largest violation", "Solved", "Median evaluations")
    for (name, tolerance), counts in needed.items():
        show(name, f"{tolerance:g}", len(counts), float(np.median(counts)) if counts else "")


def categories(options: argparse.Namespace) -> None:
    """The best value found, as the median of three seeds. Each problem's least value is 0."""

    def as_integers(task: Task, seed: int) -> None:
        solvers.madserve(replace(task, types=task.types.replace("C", "I")), seed)

    entrants = {"Categories": solvers.madserve, "Integers": as_integers, "TPE": solvers.tpe}
    seeds, table = range(options.seed, options.seed + 3), []
    show("Problem", *entrants)
    for problem in problems.names("categories"):
        task = problems.load("categories", problem)
        bests = [
            [record(s, task, seed).objectives.min() for seed in seeds] for s in entrants.values()
        ]
        table.append(np.maximum(bests, 1e-6))
        show(problem, *_short(np.median(table[-1], axis=1)))
    show("Geometric mean of all runs", *_short(np.exp(np.log(table).mean(axis=(0, 2)))))


def history(options: argparse.Namespace) -> None:
    """The engine's time for an evaluation, by the number of points in the cache."""
    stamps = []

    def rugged(x: Floats) -> Floats:
        stamps.append(time.process_time())
        return np.array([np.sum(x**2 - 10 * np.cos(2 * np.pi * x)), 1 - x.sum()])

    bound = np.full(10, 5.0)
    solvers.madserve(Task(rugged, 0.7 * bound, -bound, bound, ("PB",), effort=960), options.seed)
    for points in (1000, 10_000):
        show(points, f"{stamps[points + 500] - stamps[points - 500]:.2f} ms")


def _records(entrants: dict[str, Solver], seed: int, case: tuple[str, str]) -> dict[str, Record]:
    task = problems.load(*case)
    return {name: record(solver, task, seed) for name, solver in entrants.items()}


def _local_optimum(task: Task) -> float:
    constraints = [
        {"type": "eq" if kind == "EQPB" else "ineq", "fun": lambda x, j=j: -task.evaluate(x)[j]}
        for j, kind in enumerate(task.constraints, start=1)
    ]
    bounds, rng = list(zip(task.lower, task.upper, strict=True)), np.random.default_rng(0)
    for nudge in (0, 0.1, 0.3, 1):
        start = task.start + nudge * rng.normal(size=task.n)
        result = minimize(
            lambda x: task.evaluate(x)[0], start, bounds=bounds, constraints=constraints, tol=1e-10
        )
        if result.success:
            return float(result.fun)
    raise RuntimeError("SLSQP found no reference value")


def _short(values: Iterable[float]) -> list[str]:
    return [f"{value:.2g}" for value in values]


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a whole number of 1 or more, got {text}")
    return int(text)


def main() -> None:
    small = (
        small_budgets.applied,
        small_budgets.calibration,
        small_budgets.sizes,
        small_budgets.workers,
        small_budgets.references,
    )
    parts = {part.__name__: part for part in (general, equalities, categories, history, *small)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=parts)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--jobs", type=int, default=2, help="problems at once, for general")
    parser.add_argument("--ablation", action="store_true", help="also with each search off")
    parser.add_argument("--picture", type=Path, help="where to draw the data profiles")
    add = parser.add_argument_group(
        "for applied, calibration, sizes, workers and references"
    ).add_argument
    add("--seeds", type=_positive, default=3, help="how many, counting from --seed")
    add("--solvers", nargs="+", choices=small_budgets.SOLVERS)
    add("--workers", nargs="+", type=_positive, help="Madserve's; peers have one")
    add("--sizes", nargs="+", type=_positive, default=small_budgets.SIZES)
    add("--peer-seconds", type=_positive, default=120, help="of CPU, for one run of a peer")
    options = parser.parse_args()
    if min(options.sizes) < 3:
        parser.error("--sizes must be 3 or more")
    with threadpool_limits(1):
        parts[options.part](options)


if __name__ == "__main__":
    main()
