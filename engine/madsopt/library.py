"""Minimizes a Python function in one call."""

import time
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Floats
from madsopt.optimizer import Optimizer
from madsopt.outputs import Outputs
from madsopt.parameters import Scope
from madsopt.reading import Source, scope_warnings
from madsopt.records import Evaluation, StopReason, Trial


@dataclass(frozen=True, eq=False)
class Result:
    """The best feasible point, or the least infeasible one. `x` is None if every point failed."""

    x: Floats | None
    f: float | None
    outputs: tuple[float, ...] | None
    feasible: bool
    evaluations: int
    stop_reason: StopReason
    first_error: Exception | None
    history: Sequence[Evaluation]

    def __repr__(self) -> str:
        return (
            f"Result(x={self.x!r}, f={self.f!r}, feasible={self.feasible}, "
            f"evaluations={self.evaluations}, stop_reason={self.stop_reason.message!r})"
        )


def minimize(fun: Callable[[Floats], Outputs | None], parameters: Source) -> Result:
    """Runs MADS on `fun`, which returns a number, or one number for each output.

    An exception or a NaN is a failed evaluation. The first exception is reported as a warning,
    and kept in the result.
    """
    optimizer, began = Optimizer(parameters), time.monotonic()
    problem = optimizer.problem
    for warning in (*problem.warnings, *scope_warnings(problem, Scope.EVERYWHERE)):
        warnings.warn(warning, stacklevel=2)
    first_error = None
    while (stop_reason := optimizer.stop_reason) is None:
        for trial in optimizer.ask():
            error = _evaluate(optimizer, fun, trial)
            if error is not None and first_error is None:
                first_error = error
                message = f"the evaluation of trial {trial.id} failed: {_describe(error)}"
                warnings.warn(message, RuntimeWarning, stacklevel=2)
        optimizer.set_elapsed(time.monotonic() - began)
    best = optimizer.best_feasible or optimizer.best_infeasible
    return Result(
        x=None if best is None else np.array(best.x),
        f=None if best is None else best.f,
        outputs=None if best is None else best.outputs,
        feasible=optimizer.best_feasible is not None,
        evaluations=optimizer.counts.evaluations,
        stop_reason=stop_reason,
        first_error=first_error,
        history=optimizer.history,
    )


def _evaluate(
    optimizer: Optimizer, fun: Callable[[Floats], Outputs | None], trial: Trial
) -> Exception | None:
    try:
        outputs = fun(trial.x)
    except Exception as error:
        optimizer.tell(trial.id, None, error=_describe(error))
        return error
    optimizer.tell(trial.id, outputs)
    return None


def _describe(error: Exception) -> str:
    return f"{type(error).__name__}: {error}"
