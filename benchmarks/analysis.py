"""How long an analysis takes, and how often it is wrong. `truth` needs the `benchmarks` extra."""

import argparse
import resource
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence

import numpy as np

import madsopt
from benchmarks.quality.tables import show
from madsopt.arrays import Floats

SHARES = (0.1, 0.25, 0.5)  # of a run's evaluations, after which the outlook is asked for
GAINS = (1e-2, 1e-4)  # that count, as shares of all that the run gained
SAME_PLACE = 0.1  # of the ranges that the run tried
EXCESS = 1.5  # losses, at which the end of a tolerance is wrong


class Record:
    """What was said of runs, beside what proved true."""

    def __init__(self) -> None:
        self.counts: Counter[tuple[str, object]] = Counter()

    def judge_outlooks(self, result: madsopt.Result) -> None:
        """Each verdict on the first part of a run, against what the rest of that run gained."""
        assessor, history = madsopt.Assessor(result.problem), list(result.history)
        told = [assessor.assess(each.outputs) for each in history]
        f = np.array([each.f if each.feasible else np.inf for each in told])
        x = np.array([each.x for each in history])
        for count in (int(share * len(f)) for share in SHARES):
            if not np.isfinite(f[:count]).any():
                continue
            row = int(f[:count].argmin())
            best = madsopt.Solution(row + 1, history[row].x, history[row].outputs, f[row], 0.0)
            verdict = madsopt.Analyst(result.problem, history[:count], best).outlook.verdict
            self.counts[verdict, "said"] += 1
            whole = f[np.isfinite(f)][0] - f.min()
            is_near = (abs(x - x[row]) <= SAME_PLACE * np.ptp(x, axis=0)).all(axis=1)
            for gain in GAINS:
                self.counts[verdict, gain] += f[row] - f.min() > gain * whole
                self.counts[verdict, (gain, "near")] += f[row] - f[is_near].min() > gain * whole

    def judge_tolerances(
        self, result: madsopt.Result, evaluate: Callable[[Floats], Floats]
    ) -> None:
        """Each end of each tolerance, against the function itself."""
        found, assessor = madsopt.analyze(result), madsopt.Assessor(result.problem)
        self.counts["runs", "all"] += 1
        for name in ("importance", "tolerances"):
            self.counts["runs", name] += getattr(found, name) is not None
        for i, variable in enumerate(result.problem.variables):
            for end in (found.tolerances or {}).get(variable.name, ()):
                if end == result.x[i]:
                    continue
                x = result.x.copy()
                x[i] = end
                there = assessor.assess(evaluate(x))
                x[i] = result.x[i] + (end - result.x[i]) / EXCESS
                is_feasible = there.feasible or assessor.assess(evaluate(x)).feasible
                self.counts["ends", "all"] += 1
                self.counts["ends", "loss"] += there.f - result.f > EXCESS * found.loss
                self.counts["ends", "infeasible"] += not is_feasible

    def show(self) -> None:
        columns = [key for gain in GAINS for key in (gain, (gain, "near"))]
        show("Verdict", "Said", *(f"Then gained {key}" for key in columns))
        for verdict in ("converged", "unknown", "improving"):
            show(verdict, *(str(self.counts[verdict, key]) for key in ("said", *columns)))
        for (subject, key), count in self.counts.items():
            if subject in ("runs", "ends"):
                show(subject, key, str(count))


def truth(options: argparse.Namespace) -> None:
    from benchmarks.quality import problems

    record = Record()
    for family in problems.GENERAL:
        for name in problems.names(family)[: options.each]:
            task = problems.load(family, name)
            result = madsopt.minimize(task.evaluate, [*task.nomad_text(), f"SEED {options.seed}"])
            record.judge_outlooks(result)
            record.judge_tolerances(result, task.evaluate)
    record.show()


def _valley(x: Floats, constraints: int) -> list[float]:
    """No quadratic, and each constraint is active at the origin, where the minimum is."""
    bowl = np.arange(1, len(x) + 1) @ (np.cosh(x) - 1) + np.sum(np.diff(x) ** 4)
    return [1 + bowl + x[:constraints].sum(), *(-np.sinh(x[:constraints]) + x[-1] ** 2)]


def _descent(n: int, count: int, constraints: int) -> Iterator[madsopt.Evaluation]:
    """Points at every distance from the minimum, which give the analysis most to do."""
    rng = np.random.default_rng(0)
    for id, radius in enumerate([*np.geomspace(3, 1e-6, count - 1), 0], 1):
        x = radius * rng.uniform(-1, 1, n)
        yield madsopt.Evaluation(id, tuple(x.tolist()), tuple(_valley(x, constraints)), "poll")


def speed(sizes: Sequence[tuple[int, int, int]]) -> None:
    show("Variables", "Evaluations", "Constraints", "CPU seconds", "Peak MB of the process")
    for n, count, constraints in sizes:
        outputs = "BB_OUTPUT_TYPE OBJ" + " PB" * constraints
        lines = [f"DIMENSION {n}", "LOWER_BOUND * -3", "UPPER_BOUND * 3", "X0 * 1", outputs]
        problem, results = madsopt.read_problem(lines), list(_descent(n, count, constraints))
        best = madsopt.Solution(count, results[-1].x, results[-1].outputs, 1.0, 0.0)
        began = time.process_time()
        madsopt.Analyst(problem, results, best).analysis()
        seconds, peak = time.process_time() - began, resource.getrusage(resource.RUSAGE_SELF)
        show(str(n), str(count), str(constraints), f"{seconds:.1f}", str(peak.ru_maxrss // 1024))


SIZES = (
    (20, 2000, 0),
    (20, 2000, 3),
    (20, 2000, 10),
    (5, 200, 1),
    (200, 2000, 0),
    (20, 100_000, 0),
)

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["speed", "truth"])
    parser.add_argument("--each", type=int, help="only this many problems of each family")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    speed(SIZES) if arguments.what == "speed" else truth(arguments)
