"""Each solver, with its defaults, on a task."""

import itertools
from collections.abc import Sequence

import cma
import cobyqa
import numpy as np
import optuna
from scipy.optimize import Bounds, NonlinearConstraint

import madsopt
from benchmarks import nomad
from benchmarks.quality.contest import SECONDS_WITHOUT_A_POINT
from benchmarks.quality.task import Task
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


def unseeded_nomad(task: Task, seed: int) -> None:
    def evaluate(x: Floats) -> Floats:
        outputs = task.evaluate(x)
        return np.where(np.isfinite(outputs), outputs, np.nan)  # the score takes inf as a failure

    nomad.solve(evaluate, task.nomad_text(), patience=SECONDS_WITHOUT_A_POINT)


def restarted_cobyqa(task: Task, seed: int) -> None:
    """Integers are rounded. When it converges it starts again at random, until it is cut off."""
    # It asks for the objective and for the constraints apart; only the first is an evaluation.
    answers: dict[bytes, Floats] = {}

    def objective(x: Floats) -> float:
        answers[x.tobytes()] = task.evaluate(_legal(task, x))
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
        start = _legal(task, task.start + bool(restart) * _spread(task) * rng.normal(size=task.n))
        cobyqa.minimize(objective, start, bounds=bounds, constraints=constraints, options=options)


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
        results = [task.evaluate(_legal(task, x)) for x in generation]
        order = np.lexsort(([y[0] for y in results], [task.violation(y) for y in results]))
        strategy.tell(generation, np.argsort(order).tolist())


def tpe(task: Task, seed: int) -> None:
    def objective(trial: optuna.Trial) -> float:
        x = [
            trial.suggest_categorical(str(i), range(int(task.upper[i]) + 1))
            if is_category
            else trial.suggest_float(str(i), task.lower[i], task.upper[i])
            for i, is_category in enumerate(task.is_whole)
        ]
        return float(task.evaluate(np.array(x, dtype=float))[0])

    optuna.logging.set_verbosity(optuna.logging.ERROR)
    study = optuna.create_study(sampler=optuna.samplers.TPESampler(seed=seed))
    start = zip(task.start.tolist(), task.is_whole, strict=True)
    study.enqueue_trial({str(i): int(v) if whole else v for i, (v, whole) in enumerate(start)})
    study.optimize(objective, n_trials=task.budget)


def _legal(task: Task, x: Floats) -> Floats:
    return np.clip(np.where(task.is_whole, np.rint(x), x), task.lower, task.upper)


def _spread(task: Task) -> Floats:
    width = task.upper - task.lower
    return np.where(np.isfinite(width), width / 4, np.maximum(abs(task.start) / 2, 1))
