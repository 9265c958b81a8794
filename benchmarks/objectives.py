"""Hypervolume on pymoo's problems after 100 (n + 1) evaluations: Madserve, NOMAD and NSGA-II.

Needs pymoo and PyNomadBBO. A solver's front is made of all the feasible points it evaluated.
"""

import argparse
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.indicators.hv import HV
from pymoo.optimize import minimize
from pymoo.problems import get_problem
from pymoo.problems.multi.omnitest import OmniTest

import madsopt
from benchmarks import nomad
from madsopt.arrays import Floats

EVALUATIONS_PER_SIMPLEX = 100
REFERENCE_POINT = 1.1  # with the reference front scaled to the unit cube


@dataclass(frozen=True)
class Case:
    problem: Any
    has_formula: bool = False  # for its front; pymoo would download the others


CASES = {
    "ZDT1": Case(get_problem("zdt1", n_var=5), has_formula=True),
    "ZDT2": Case(get_problem("zdt2", n_var=4), has_formula=True),
    "ZDT3": Case(get_problem("zdt3", n_var=4), has_formula=True),
    "ZDT4": Case(get_problem("zdt4", n_var=2), has_formula=True),
    "ZDT6": Case(get_problem("zdt6", n_var=3), has_formula=True),
    "Kursawe": Case(get_problem("kursawe")),
    "Omni-test": Case(OmniTest(n_var=2)),
    "BNH": Case(get_problem("bnh")),
    "SRN": Case(get_problem("srn")),
    "TNK": Case(get_problem("tnk")),
    "CTP2": Case(get_problem("ctp2")),
    "OSY": Case(get_problem("osy")),
    "Truss": Case(get_problem("truss2d")),
    "Welded beam": Case(get_problem("welded_beam")),
    "DTLZ2": Case(get_problem("dtlz2", n_var=4, n_obj=3), has_formula=True),
    "DTLZ5": Case(get_problem("dtlz5", n_var=4, n_obj=3)),
    "DTLZ7": Case(get_problem("dtlz7", n_var=4, n_obj=3)),
    "C2-DTLZ2": Case(get_problem("c2dtlz2", n_var=3, n_obj=3)),
}


@dataclass
class Blackbox:
    """A problem with a random start, which keeps its feasible results within the budget."""

    problem: Any
    seed: int
    results: list[list[float]] = field(default_factory=list)

    def __call__(self, x: Floats) -> list[float]:
        with np.errstate(all="ignore"):
            f, g = self.problem.evaluate(np.array(x), return_values_of=["F", "G"])
        self.results.append([*f.tolist(), *g.tolist()])
        return self.results[-1]

    @property
    def budget(self) -> int:
        return EVALUATIONS_PER_SIMPLEX * (int(self.problem.n_var) + 1)

    @property
    def lines(self) -> list[str]:
        problem = self.problem
        start = np.random.default_rng(self.seed).uniform(problem.xl, problem.xu)
        vectors = {"X0": start, "LOWER_BOUND": problem.xl, "UPPER_BOUND": problem.xu}
        return [
            f"DIMENSION {problem.n_var}",
            "BB_OUTPUT_TYPE" + " OBJ" * problem.n_obj + " PB" * problem.n_ieq_constr,
            *(f"{name} ( {' '.join(map(repr, v.tolist()))} )" for name, v in vectors.items()),
            f"MAX_BB_EVAL {self.budget}",
            "DMULTIMADS_OPTIMIZATION yes",
        ]

    def feasible(self) -> Floats:
        f, g = np.hsplit(np.array(self.results[: self.budget]), [self.problem.n_obj])
        found: Floats = f[(g <= 0).all(axis=1) & np.isfinite(f).all(axis=1)]
        return found


def madserve(blackbox: Blackbox, *lines: str) -> None:
    madsopt.minimize(blackbox, [*blackbox.lines, f"SEED {blackbox.seed}", *lines])


def dmultimads(blackbox: Blackbox) -> None:
    # As in NOMAD's examples: the default directions and order use a single objective's model.
    needed = ["DIRECTION_TYPE ORTHO N+1 NEG", "EVAL_QUEUE_SORT DIR_LAST_SUCCESS"]
    blackbox.results += nomad.solve(blackbox, [*blackbox.lines, *needed]).outputs


def nsga2(blackbox: Blackbox, population: int) -> None:
    def record(algorithm: Any) -> None:
        blackbox.results += np.hstack(algorithm.off.get("F", "G")).tolist()

    budget = ("n_eval", blackbox.budget)
    minimize(blackbox.problem, NSGA2(population), budget, seed=blackbox.seed, callback=record)


SOLVERS: dict[str, Callable[[Blackbox], None]] = {
    "Madserve": madserve,
    "NOMAD": dmultimads,
    "NSGA-II, 20": partial(nsga2, population=20),
    "NSGA-II, 100": partial(nsga2, population=100),
}


def reference_front(case: Case) -> Floats:
    front: Floats = (
        case.problem.pareto_front()
        if case.has_formula
        else minimize(case.problem, NSGA2(100), ("n_eval", 15_000), seed=0).F
    )
    return front


def scores(reference: Floats, runs: list[Floats]) -> list[float]:
    """Each run's hypervolume, as a share of that of the reference front and all runs together."""
    ideal, nadir = reference.min(axis=0), reference.max(axis=0)
    indicator = HV(ref_point=np.full(len(ideal), REFERENCE_POINT))
    volumes = [
        float(indicator((points - ideal) / (nadir - ideal))) if len(points) else 0.0
        for points in (*runs, np.vstack([reference, *runs]))
    ]
    return [volume / volumes[-1] for volume in volumes[:-1]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--first-seed", type=int, default=1)
    options = parser.parse_args()
    seeds = range(options.first_seed, options.first_seed + options.seeds)
    print("| Problem | Variables | Objectives | Constraints |", " | ".join(SOLVERS), "|")
    table, seconds, used = [], dict.fromkeys(SOLVERS, 0.0), dict.fromkeys(SOLVERS, 0)
    for name, case in CASES.items():
        problem, runs = case.problem, []
        for solver, solve in SOLVERS.items():
            for seed in seeds:
                blackbox, began = Blackbox(problem, seed), time.perf_counter()
                solve(blackbox)
                seconds[solver] += time.perf_counter() - began
                used[solver] += min(len(blackbox.results), blackbox.budget)
                runs.append(blackbox.feasible())
        table.append(np.reshape(scores(reference_front(case), runs), (len(SOLVERS), -1)))
        shape = (name, problem.n_var, problem.n_obj, problem.n_ieq_constr)
        cells = [*map(str, shape), *(f"{value:.3f}" for value in table[-1].mean(axis=1))]
        print("|", " | ".join(cells), "|", flush=True)
    for solver, by_seed in zip(SOLVERS, np.mean(table, axis=0), strict=True):
        print(
            f"{solver}: mean {by_seed.mean():.3f}, by seed {by_seed.round(3)}, "
            f"{used[solver]} evaluations in {seconds[solver]:.0f} s"
        )


if __name__ == "__main__":
    main()
