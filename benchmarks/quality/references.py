"""Long runs that find the best value known of each applied model, with none of the entrants."""

import numpy as np
from scipy.optimize import differential_evolution, minimize

from benchmarks.quality.task import FEASIBLE, Task
from madsopt.arrays import Floats

EVOLVED = 15_000  # evaluations
DESCENTS = 12


def long_run(task: Task, seed: int) -> float:
    """Differential evolution; then, with no integers, SLSQP from its result and from others."""
    best, width = np.inf, task.upper - task.lower
    rng, pad = np.random.default_rng(seed), np.array(task.is_whole) / 2

    def outputs(x: Floats) -> Floats:
        nonlocal best
        values = task.evaluate(task.legal(x))
        if task.violation(values) <= FEASIBLE:
            best = min(best, float(values[0]))
        return np.where(np.isfinite(values), values, 1e3)

    def rank(x: Floats) -> float:
        values = outputs(x)
        violation = task.violation(values)
        return 1e9 * (1 + violation) if violation > FEASIBLE else float(values[0])

    bounds = list(zip(task.lower - pad, task.upper + pad, strict=True))
    effort = {"popsize": 10, "maxiter": EVOLVED // (10 * task.n), "tol": 0, "recombination": 0.9}
    evolved = differential_evolution(rank, bounds, rng=rng, polish=False, **effort)
    if any(task.is_whole):
        return best
    size = abs(task.evaluate(task.start)[0])
    slack = {"type": "ineq", "fun": lambda u: -outputs(task.lower + u * width)[1:]}
    known = (np.array([evolved.x, task.start]) - task.lower) / width
    for start in (*known, *rng.random((DESCENTS, task.n))):
        minimize(
            lambda u: outputs(task.lower + u * width)[0] / size,
            start,
            method="SLSQP",
            bounds=[(0, 1)] * task.n,
            constraints=[slack] if task.constraints else [],
            tol=1e-12,
        )
    return best
