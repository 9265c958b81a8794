"""Each solver, with its defaults, on a task."""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import replace

import cma
import cobyqa
import numpy as np
import optuna
from pybads import BADS
from scipy.optimize import Bounds, NonlinearConstraint, least_squares

import madsopt
from benchmarks import nomad
from benchmarks.quality.contest import SECONDS_WITHOUT_A_POINT
from benchmarks.quality.task import FEASIBLE, Task
from madsopt.arrays import Floats


def madserve(task: Task, seed: int, lines: Sequence[str] = (), simulators: int = 1) -> None:
    """With several simulators, evaluations take random times and finish out of order."""
    optimizer = madsopt.Optimizer([*task.nomad_text(), f"SEED {seed}", *lines])
    rng, now = np.random.default_rng(seed), 0.0
    ends: dict[madsopt.Trial, float] = {}
    while not optimizer.done:
        for trial in optimizer.ask(simulators - len(ends)):
            ends[trial] = now + rng.gamma(4)
        if ends:
            trial = min(ends, key=ends.__getitem__)
            now = ends.pop(trial)
            optimizer.tell(trial.id, task.evaluate(trial.x))


def calibrating_madserve(task: Task, seed: int) -> None:
    residuals = _told_residuals(task)
    types = "BB_OUTPUT_TYPE" + " RESIDUAL" * len(task.residuals(task.start))
    lines = [line for line in task.nomad_text() if not line.startswith("BB_OUTPUT_TYPE")]
    madsopt.minimize(residuals, [*lines, types, f"SEED {seed}"])


def restarted_least_squares(task: Task, seed: int) -> None:
    """SciPy's trust-region method, with differences. Each restart is anywhere in the bounds."""
    rng, start, bounds = np.random.default_rng(seed), task.start, (task.lower, task.upper)
    while True:
        least_squares(_told_residuals(task), start, bounds=bounds, x_scale=task.upper - task.lower)
        start = rng.uniform(*bounds)


def _told_residuals(task: Task) -> Callable[[Floats], Floats]:
    def residuals(x: Floats) -> Floats:
        task.evaluate(x)  # which counts the evaluation
        return task.residuals(x)

    return residuals


def rounds_needed(task: Task, seed: int, workers: int, target: float) -> float:
    """Madserve's rounds to a feasible `target`, if each round waits for all; inf if never."""
    optimizer, rounds = madsopt.Optimizer([*task.nomad_text(), f"SEED {seed}"]), 0
    while not optimizer.done:
        trials = optimizer.ask(workers)
        rounds += bool(trials)
        for trial in trials:
            outputs = task.evaluate(trial.x)
            if outputs[0] <= target and task.violation(outputs) <= FEASIBLE:
                return rounds
            optimizer.tell(trial.id, outputs)
    return np.inf


def unseeded_nomad(task: Task, seed: int) -> None:
    """A category is given as its index."""

    def evaluate(x: Floats) -> Floats:
        outputs = task.evaluate(x)
        return np.where(np.isfinite(outputs), outputs, np.nan)  # the score takes inf as a failure

    indexed = replace(task, types=task.types.replace("C", "I"))
    nomad.solve(evaluate, indexed.nomad_text(), patience=SECONDS_WITHOUT_A_POINT)


def restarted_cobyqa(task: Task, seed: int) -> None:
    """Integers are rounded. When it converges it starts again at random, until it is cut off."""
    # It asks for the objective and for the constraints apart; only the first is an evaluation.
    answers: dict[bytes, Floats] = {}

    def objective(x: Floats) -> float:
        answers[x.tobytes()] = task.evaluate(task.legal(x))
        return float(answers[x.tobytes()][0])

    def outputs(x: Floats) -> Floats:
        if x.tobytes() not in answers:
            objective(x)
        return answers[x.tobytes()]

    floors = [0 if kind == "EQPB" else -np.inf for kind in task.constraints]
    constraints = [NonlinearConstraint(lambda x: outputs(x)[1:], floors, 0)] if floors else []
    options = {"scale": bool(np.isfinite(task.upper - task.lower).all()), "radius_final": 1e-8}
    rng, bounds = np.random.default_rng(seed), Bounds(task.lower, task.upper)
    for restart in itertools.count():
        start = task.legal(task.start + bool(restart) * _spread(task) * rng.normal(size=task.n))
        cobyqa.minimize(objective, start, bounds=bounds, constraints=constraints, options=options)


def restarted_bads(task: Task, seed: int) -> None:
    """Integers are rounded, violations are a penalty, and a failure is the worst value so far."""
    values: list[float] = []
    weight = 0.0

    def objective(x: Floats) -> float:
        nonlocal weight
        outputs = task.evaluate(task.legal(np.ravel(x)))
        if not np.isfinite(outputs).all():
            return max(values, default=1e6)
        weight = weight or 10 * abs(outputs[0])
        values.append(float(outputs[0] + weight * task.violation(outputs)))
        return values[-1]

    rng, start = np.random.default_rng(seed), task.start
    while True:
        options = {"display": "off", "uncertainty_handling": False, "max_fun_evals": task.budget}
        options["random_seed"] = int(rng.integers(2**31))
        BADS(objective, start, *[task.lower, task.upper] * 2, options=options).optimize()
        start = rng.uniform(task.lower, task.upper)


def cma_es(task: Task, seed: int) -> None:
    """Points are ranked by violation, then by objective."""
    task.evaluate(task.start)
    options = {
        "bounds": [task.lower, np.maximum(task.upper, task.lower + 1e-9)],
        "CMA_stds": np.maximum(_spread(task), 1e-10),
        "integer_variables": np.flatnonzero(task.is_whole).tolist(),
        "seed": 1 + seed,
        "verbose": -9,
    }
    strategy = cma.CMAEvolutionStrategy(task.start, 1.0, options)
    while True:
        generation = strategy.ask()
        results = [task.evaluate(task.legal(x)) for x in generation]
        order = np.lexsort(([y[0] for y in results], [task.violation(y) for y in results]))
        strategy.tell(generation, np.argsort(order).tolist())


def tpe(task: Task, seed: int) -> None:
    """A failure is infinitely bad, so that it is learnt from and not dropped."""

    def suggest(trial: optuna.Trial, i: int) -> float:
        if not task.is_whole[i]:
            return trial.suggest_float(str(i), task.lower[i], task.upper[i])
        if task.types[i] == "C":
            return trial.suggest_categorical(str(i), range(int(task.upper[i]) + 1))
        return trial.suggest_int(str(i), int(task.lower[i]), int(task.upper[i]))

    def objective(trial: optuna.Trial) -> float:
        outputs = task.evaluate(np.array([suggest(trial, i) for i in range(task.n)], dtype=float))
        value, *constraints = np.where(np.isnan(outputs), np.inf, outputs).tolist()
        for j, constraint in enumerate(constraints):
            trial.set_constraint(str(j), constraint)
        return float(value)

    optuna.logging.set_verbosity(optuna.logging.ERROR)
    study = optuna.create_study(sampler=optuna.samplers.TPESampler(seed=seed))
    start = zip(task.start.tolist(), task.is_whole, strict=True)
    study.enqueue_trial({str(i): int(v) if whole else v for i, (v, whole) in enumerate(start)})
    study.optimize(objective, n_trials=task.budget)


def _spread(task: Task) -> Floats:
    width = task.upper - task.lower
    return np.where(np.isfinite(width), width / 4, np.maximum(abs(task.start) / 2, 1))
