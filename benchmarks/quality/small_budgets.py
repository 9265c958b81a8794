"""The parts that measure progress between fixed values: applied models, fits, sizes, workers."""

import argparse
import math
from collections.abc import Iterable
from dataclasses import replace
from functools import partial

import numpy as np
from scipy.optimize import rosen

from benchmarks.quality import profiles, scalable, solvers
from benchmarks.quality.applied import KINDS, MODELS
from benchmarks.quality.case import GAPS, Case, model
from benchmarks.quality.contest import Record, Solver, record
from benchmarks.quality.references import long_run
from benchmarks.quality.tables import show
from benchmarks.quality.task import FEASIBLE
from madsopt.arrays import Floats

PEERS: dict[str, Solver] = {
    "NOMAD": solvers.unseeded_nomad,
    "COBYQA": solvers.restarted_cobyqa,
    "PyBADS": solvers.restarted_bads,
    "TPE": solvers.tpe,
}
SOLVERS = ("Madserve", *PEERS)
SIZES = (20, 21, 40, 60, 61)
WORKERS = (1, 2, 4, 8, 16, 32, 64)


def applied(options: argparse.Namespace) -> None:
    """Scores on the engineering models, as means over seeds."""
    entrants = _entrants(options, SOLVERS)
    table = []
    show("Model", "n", *entrants)
    for name, case in MODELS.items():
        table.append([_measure(name, case, *entrant, options) for entrant in entrants.items()])
        show(name, case.task.n, *(cell[0] for cell in table[-1]))
    show("", *KINDS, "All", "ms for an evaluation")
    for solver, rows in zip(entrants, np.swapaxes(table, 0, 1), strict=True):
        scores = dict(zip(MODELS, rows[:, 0], strict=True))
        kinds = [np.mean([scores[name] for name in models]) for models in KINDS.values()]
        show(solver, *kinds, np.mean(kinds), 1e3 * rows[:, 1].sum() / rows[:, 2].sum())


def sizes(options: argparse.Namespace) -> None:
    """Scores by the number of variables, as means over seeds."""
    show("", "n", *scalable.PROBLEMS, "All", "ms for an evaluation")
    for entrant in _entrants(options, ("Madserve", "COBYQA")).items():
        for n in options.sizes:
            rows = [
                _measure(f"{name} {n}", problem(n), *entrant, options)
                for name, problem in scalable.PROBLEMS.items()
            ]
            scores, seconds, evaluations = np.transpose(rows)
            show(entrant[0], n, *scores, scores.mean(), 1e3 * seconds.sum() / evaluations.sum())


def calibration(options: argparse.Namespace) -> None:
    """Evaluations to a fit as good as the best known, and the cost of a thousand residuals."""
    entrants: dict[str, Solver] = {
        "Madserve, residuals": solvers.calibrating_madserve,
        "Madserve, their sum": solvers.madserve,
        "least_squares": solvers.restarted_least_squares,
    }
    show("Model", "n", *entrants)
    for name, case in MODELS.items():
        if case.task.residuals:
            task = replace(case.task, effort=50)
            runs = [[record(s, task, seed) for seed in _seeds(options)] for s in entrants.values()]
            show(name, task.n, *(_median_needed(each, 1.01 * case.best) for each in runs))

    waves = np.random.default_rng(0).normal(size=(1000, 10))

    def residuals(x: Floats) -> Floats:
        return np.sin(waves @ x) - np.sin(waves.sum(axis=1) / 2)

    wide = model(lambda x: np.array([np.sum(residuals(x) ** 2)]), [(-2, 0.2, 2)] * 10, best=0).task
    found = record(solvers.calibrating_madserve, replace(wide, residuals=residuals), options.seed)
    show(
        "1,000 residuals", 10, f"{1e3 * found.seconds / found.evaluations:.1f} ms for an evaluation"
    )


def _median_needed(runs: list[Record], target: float) -> str:
    curves = [run.best_so_far(FEASIBLE) <= target for run in runs]
    median = np.median([curve.argmax() + 1 if curve[-1] else np.inf for curve in curves])
    return f"{median:g}" if np.isfinite(median) else f"over {len(curves[0])}"


def workers(options: argparse.Namespace) -> None:
    """The median of the synchronous rounds to a target, and the speed-up over the first column."""
    valley = model(lambda x: np.array([rosen(x)]), [(-5, -1.2, 5), (-5, 1, 5)] * 3, best=0)
    goals = {"Rosenbrock, to 0.001": (valley.task, 1e-3)}
    # No tuning model: its rounds would tell which basin was found first.
    for name in ("pipeline", "diffraction", "microgrid"):
        goals[f"{name}, to 0.03 of the gap"] = MODELS[name].task, MODELS[name].target(0.03)
    counts = options.workers or WORKERS
    show("Workers", *counts)
    for name, (task, target) in goals.items():
        medians = []
        for count in counts:
            # Room for a long run alone, and for 100 rounds however many share them.
            roomy = replace(task, effort=200 + math.ceil(100 * count / (task.n + 1)))
            rounds = [solvers.rounds_needed(roomy, seed, count, target) for seed in _seeds(options)]
            medians.append(float(np.median(rounds)))
        show(name, *(_speed_up(rounds, medians[0]) for rounds in medians))


def references(options: argparse.Namespace) -> None:
    """What long runs find, beside the best value kept with each model."""
    show("Model", "Start", "Baseline", "Kept", "Found")
    for name, case in MODELS.items():
        found = min(long_run(case.task, seed) for seed in _seeds(options))
        values = case.value(case.task.start), case.baseline, case.best, found
        show(name, *(f"{value:.7g}" for value in values))


def _seeds(options: argparse.Namespace) -> range:
    return range(options.seed, options.seed + options.seeds)


def _entrants(options: argparse.Namespace, usual: Iterable[str]) -> dict[str, Solver]:
    entrants: dict[str, Solver] = {}
    for name in options.solvers or usual:
        if name in PEERS:
            entrants[name] = PEERS[name]
            continue
        for count in options.workers or [1]:
            label = name if count == 1 else f"{name}, {count} workers"
            entrants[label] = partial(solvers.madserve, simulators=count)
    return entrants


def _measure(
    problem: str, case: Case, name: str, solver: Solver, options: argparse.Namespace
) -> Floats:
    """The score, the solver's own seconds and its evaluations, as means over seeds."""
    targets, rows = np.array([case.target(gap) for gap in GAPS]), []
    limit = options.peer_seconds if name in PEERS else np.inf
    for seed in _seeds(options)[: 1 if name == "NOMAD" else None]:  # it takes no seed
        found = record(solver, case.task, seed, limit)
        curve = found.best_so_far(FEASIBLE)
        if found.evaluations < case.task.budget:
            print(f"{name} ended {problem} at {found.evaluations} of {case.task.budget} points")
        if curve[-1] < case.target(-1e-3):
            print(f"{name} beat the best value known of {problem}: {curve[-1]:.7g}")
        score = profiles.score(profiles.shares_to(targets, curve))
        rows.append((score, found.seconds, found.evaluations))
    return np.mean(rows, axis=0)


def _speed_up(rounds: float, first: float) -> str:
    if np.isinf(rounds):
        return "not reached"
    return f"{rounds:g} ({first / rounds:.1f}x)" if np.isfinite(first) else f"{rounds:g}"
