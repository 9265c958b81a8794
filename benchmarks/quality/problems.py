"""The problems, by family.

CUTEst's come from S2MPJ (Gratton and Toint) through optiprofiler, and BBOB's from COCO (Hansen
et al.). None of those listed here was used to tune the engine; other BBOB instances were.
"""

import hashlib
from collections.abc import Callable
from dataclasses import replace

import cocoex
import numpy as np
from optiprofiler.problem_libs.s2mpj.s2mpj_tools import s2mpj_load

from benchmarks.quality.task import Task
from madsopt.arrays import Floats


def cutest(name: str) -> Task:
    source = s2mpj_load(name)

    def inequalities(x: Floats) -> Floats:
        return np.append(source.cub(x), source.aub @ x - source.bub)

    def equalities(x: Floats) -> Floats:
        return np.append(source.ceq(x), source.aeq @ x - source.beq)

    start = np.clip(source.x0, source.xl, source.xu)
    kinds = ("PB",) * len(inequalities(start)) + ("EQPB",) * len(equalities(start))
    return Task(
        lambda x: np.hstack([source.fun(x), inequalities(x), equalities(x)]),
        *(start, source.xl, source.xu, kinds),
    )


def kinked(name: str) -> Task:
    """A system of equations, as the sum of its absolute residuals plus the largest."""
    system = cutest(name)

    def evaluate(x: Floats) -> Floats:
        sizes = abs(system.evaluate(x)[1:])
        return np.array([sizes.sum() + sizes.max()])

    return replace(system, evaluate=evaluate, constraints=())


def unreliable(name: str) -> Task:
    """Outputs in single precision with 0.05% of noise; one evaluation in twelve fails."""
    clean = cutest(name)

    def evaluate(x: Floats) -> Floats:
        rng = np.random.default_rng(list(hashlib.sha256(x.tobytes()).digest()))
        outputs = clean.evaluate(x)
        if rng.integers(12) == 0 and (x != clean.start).any():
            return outputs * np.nan
        return (outputs * rng.normal(1, 5e-4, len(outputs))).astype(np.float32).astype(float)

    return replace(clean, evaluate=evaluate)


def pass_fail(name: str) -> Task:
    """The first constraint only says 0 or 1, and breaking any other makes the evaluation fail.

    The start is the first of some random points, ever further from the usual one, that passes.
    """
    clean, rng = cutest(name), np.random.default_rng(0)
    reaches = np.geomspace(0.01, 100, 5000)[:, None] * np.maximum(abs(clean.start), 1)
    tries = np.clip(
        clean.start + reaches * rng.normal(size=reaches.shape), clean.lower, clean.upper
    )
    start = next(x for x in tries if clean.violation(clean.evaluate(x)) == 0)

    def evaluate(x: Floats) -> Floats:
        objective, first, *others = clean.evaluate(x)
        return np.array([objective, first > 0] if max(others, default=0) <= 0 else [np.nan] * 2)

    return replace(clean, evaluate=evaluate, start=start, constraints=("EB",))


def coco(suite: str, function: int) -> Task:
    problems = cocoex.Suite(suite, "instances:5", f"dimensions:5 function_indices:{function}")
    source = problems.get_problem(0)
    lower, upper = np.array(source.lower_bounds), np.array(source.upper_bounds)
    types = "I" * source.number_of_integer_variables
    start = np.random.default_rng(function).uniform(lower, upper)
    start[: len(types)] = np.rint(start[: len(types)])
    return Task(lambda x, _owner=problems: np.array([source(x)]), start, lower, upper, (), types)


_BOWLS: dict[str, Callable[[Floats], float]] = {
    "sphere": lambda z: z @ z,
    "ellipsoid": lambda z: np.sum(np.cumsum(z) ** 2 * 3.0 ** np.arange(len(z))),
    "rosenbrock": lambda z: np.sum(10 * (z[1:] + 1 - (z[:-1] + 1) ** 2) ** 2 + z[:-1] ** 2),
    "absolute": lambda z: abs(z).sum() + abs(z).max(),
    "rastrigin": lambda z: np.sum(z**2 + 3 - 3 * np.cos(2 * np.pi * z)),
    "ackley": lambda z: (
        20
        + np.e
        - 20 * np.exp(-0.2 * np.sqrt(np.mean(z**2)))
        - np.exp(np.cos(2 * np.pi * z).mean())
    ),
}


def categorical(name: str) -> Task:
    """Three reals and some categories with shuffled labels; the least value is 0.

    In `levels` each category stands for a value of one more variable. In `designs` each moves the
    best real values and adds a cost of its own.
    """
    bowl, kind = name.split("-")
    rng = np.random.default_rng(list(name.encode()))
    sizes = (7, 7, 7) if kind == "levels" else (6, 4)
    levels = [rng.permutation(np.arange(size) - 2.0) for size in sizes]
    costs = [rng.permutation(size) / 2 for size in sizes]
    shifts, best = [rng.uniform(-1.5, 1.5, (size, 3)) for size in sizes], rng.uniform(-2, 2, 3)

    def evaluate(x: Floats) -> Floats:
        chosen = list(enumerate(x[: len(sizes)].astype(int)))
        if kind == "levels":
            return np.array(
                [_BOWLS[bowl](np.append([levels[i][c] for i, c in chosen], x[-3:] - best))]
            )
        offset = x[-3:] - best - sum(shifts[i][c] for i, c in chosen)
        return np.array([_BOWLS[bowl](offset) + sum(costs[i][c] for i, c in chosen)])

    lower, upper = (
        np.append(np.zeros(len(sizes)), [-5.0] * 3),
        np.append(np.array(sizes) - 1.0, [5.0] * 3),
    )
    start = np.append(rng.integers(sizes), rng.uniform(-5, 5, 3))
    return Task(evaluate, start, lower, upper, types="C" * len(sizes), effort=50)


Family = tuple[Callable[[str], Task], str]

GENERAL: dict[str, Family] = {
    "smooth": (cutest, "ALLINITU BOX3 CLIFF ENGVAL2 HELIX JENSMP"),
    "constrained": (cutest, "CHACONN2 HS15 HS19 HS64 POLAK6 TWOBARS"),
    "kinked": (kinked, "BARDNE CUBENE ENGVAL2NE GOTTFR HELIXNE HYPCIR"),
    "unreliable": (unreliable, "BARD DENSCHNF GULF HS38 CB2 HS11"),
    "pass/fail": (pass_fail, "CHACONN2 HS19 HS23 HS70 TWOBARS ZECEVIC3"),
    "BBOB": (lambda number: coco("bbob", int(number)), "2 6 10 14 18 22"),
    "integer": (lambda number: coco("bbob-mixint", int(number)), "1 5 9 13 17 21"),
}
OTHERS: dict[str, Family] = {
    "equalities": (
        cutest,
        "BT1 BT2 HS7 HS9 HS14 HS26 HS27 HS28 HS32 HS40 HS42 HS46 HS48 HS52 HS53 HS60 HS61 HS63 "
        "HS71 HS77 HS79 HS80",
    ),
    "categories": (
        categorical,
        " ".join(f"{bowl}-{kind}" for kind in ("levels", "designs") for bowl in _BOWLS),
    ),
}


def names(family: str) -> list[str]:
    return (GENERAL | OTHERS)[family][1].split()


def load(family: str, name: str) -> Task:
    return (GENERAL | OTHERS)[family][0](name)
