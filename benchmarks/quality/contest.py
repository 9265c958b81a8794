"""Runs solvers on problems, each in a process of its own with a time limit."""

import multiprocessing
import os
import time
import warnings
from collections.abc import Callable
from dataclasses import dataclass, replace
from multiprocessing.connection import Connection

import numpy as np

from benchmarks.quality.task import Task
from madsopt.arrays import Floats

SECONDS_WITHOUT_A_POINT = 20

Solver = Callable[[Task, int], None]


@dataclass(frozen=True)
class Record:
    """The objective and the violation of each evaluation, and the solver's own CPU time."""

    objectives: Floats
    violations: Floats
    evaluations: int
    seconds: float

    def best_so_far(self, tolerance: float) -> Floats:
        return np.minimum.accumulate(
            np.where(self.violations <= tolerance, self.objectives, np.inf)
        )


def record(solver: Solver, task: Task, seed: int, cpu_seconds: float = np.inf) -> Record:
    """A solver that has used `cpu_seconds` is ended at its next point; the earlier ones count."""
    receiver, sender = multiprocessing.Pipe(duplex=False)
    child = multiprocessing.get_context("fork").Process(
        target=_run, args=(solver, task, seed, cpu_seconds, sender)
    )
    child.start()
    sender.close()
    rows = np.full((task.budget, 3), [np.inf, np.inf, np.nan])
    try:
        for row in rows:
            if not receiver.poll(SECONDS_WITHOUT_A_POINT):
                print(f"{solver} hung; its points so far count", flush=True)
                break
            row[:] = receiver.recv()
    except EOFError:
        pass
    child.kill()
    child.join()
    seconds = rows[~np.isnan(rows[:, 2]), 2]  # the first holds the solver's set-up
    return Record(rows[:, 0], rows[:, 1], len(seconds), float(seconds[1:].sum()))


def _run(solver: Solver, task: Task, seed: int, cpu_seconds: float, sender: Connection) -> None:
    warnings.simplefilter("ignore")
    returned_at = time.process_time()

    def evaluate(x: Floats) -> Floats:
        nonlocal returned_at
        if time.process_time() > cpu_seconds:
            os._exit(0)  # a solver could catch an exception
        seconds = time.process_time() - returned_at
        outputs = task.evaluate(x)
        sender.send((outputs[0], task.violation(outputs), seconds))
        returned_at = time.process_time()
        return outputs

    solver(replace(task, evaluate=evaluate), seed)
