"""Minimizes a Python function in one call."""

import time
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from madsopt.api.frames import history_frame
from madsopt.api.functions import Functions
from madsopt.api.optimizer import Optimizer
from madsopt.api.overview import Overview, UserSearch
from madsopt.arrays import Floats
from madsopt.errors import ParameterError
from madsopt.formats import Source, scope_warnings
from madsopt.problem import Problem
from madsopt.problem.parameters import Scope
from madsopt.problem.parameters.table import given_values
from madsopt.records import Estimate, Evaluation, Kind, Solution, StopCode, StopReason

if TYPE_CHECKING:
    import pandas

_INTERRUPTED = StopReason(StopCode.USER, "The run was interrupted.")


@dataclass(frozen=True, eq=False)
class Result:
    """The best feasible point, or the least infeasible one. `x` is None if every point failed.

    With several objectives the answer is `front`, and `x` is its best point in the first.
    """

    x: Floats | None
    f: float | None
    outputs: tuple[float, ...] | None
    feasible: bool
    evaluations: int
    stop_reason: StopReason
    first_error: Exception | None
    history: Sequence[Evaluation]
    front: Sequence[Solution]
    estimate: Estimate | None
    problem: Problem | None = None

    @property
    def variables(self) -> dict[str, float | str] | None:
        """`x` by name, with labels for categories."""
        return None if self.x is None or self.problem is None else self.problem.named(self.x)

    def to_frame(self) -> "pandas.DataFrame":
        """The results that stand, a row for each. It needs pandas."""
        if self.problem is None:
            raise ValueError("this result has no problem to take the names of its columns from")
        return history_frame(self.problem, self.history)

    def __repr__(self) -> str:
        estimate = f"estimate={self.estimate}, " if self.estimate else ""
        return (
            f"Result(x={self.x!r}, f={self.f!r}, {estimate}feasible={self.feasible}, "
            f"evaluations={self.evaluations}, stop_reason={self.stop_reason.message!r})"
        )


class Interrupted(KeyboardInterrupt):
    """Ctrl-C during `minimize`. `result` holds all that was evaluated before it."""

    def __init__(self, result: Result) -> None:
        super().__init__(result)
        self.result = result


def minimize(
    fun: Callable[..., Any],
    parameters: Source | Optimizer,
    *,
    surrogate: Callable[..., Any] | None = None,
    blocks: bool = False,
    with_h_max: bool = False,
    by_name: bool = False,
    callback: Callable[[Overview], object] | None = None,
    search: UserSearch | None = None,
) -> Result:
    """Runs MADS on `fun`, which returns a number, a list or a dict of outputs, or an `Outcome`.

    An exception or a NaN is a failed evaluation. The first exception is reported as a warning,
    and kept in the result. Given an `Optimizer`, it goes on with that run.

    With `blocks`, `fun` and `surrogate` take a point in each row and return a result for each.
    With `by_name` a point is a dict, with labels for categories, and a block is a list of those.
    With `with_h_max`, their second argument is the largest violation that the barrier admits.
    `callback` follows each block of evaluations, and stops the run by returning true.
    """
    if isinstance(parameters, Optimizer) and search is not None:
        raise TypeError("give search= to the Optimizer, not to minimize")
    optimizer = (
        parameters if isinstance(parameters, Optimizer) else Optimizer(parameters, search=search)
    )
    for warning in _check(optimizer, surrogate is not None, blocks):
        warnings.warn(warning, stacklevel=2)
    functions = Functions(
        {Kind.BLACKBOX: fun, Kind.SURROGATE: surrogate}, blocks, with_h_max, by_name
    )
    optimizer.allow_control()
    began, trials = time.monotonic(), optimizer.pending
    try:
        while trials or optimizer.stop_reason is None:
            trials = trials or optimizer.ask(optimizer.problem.parameters.bb_max_block_size)
            has_minimized = functions.evaluate(optimizer, trials)
            optimizer.set_elapsed(time.monotonic() - began)
            is_enabled = has_minimized and optimizer.problem.parameters.user_calls_enabled
            if callback is not None and is_enabled and callback(optimizer._overview()):
                optimizer.stop()
            trials = []
    except KeyboardInterrupt as interrupt:
        raise Interrupted(_result(optimizer, _INTERRUPTED, functions)) from interrupt
    for warning in optimizer.warnings:
        warnings.warn(warning, stacklevel=2)
    return _result(optimizer, optimizer.stop_reason, functions)


def _check(optimizer: Optimizer, has_surrogate: bool, blocks: bool) -> list[str]:
    """Refuses a run that lacks a function, and returns the warnings for one that can go."""
    problem = optimizer.problem
    needed_by = problem.parameters.surrogate_needed_by
    if needed_by and not has_surrogate:
        raise ParameterError("needs a surrogate: pass surrogate= to minimize", field=needed_by)
    remarks = [*problem.warnings, *scope_warnings(problem, Scope.EVERYWHERE)]
    if has_surrogate and not needed_by:
        remarks.append("the surrogate is unused: set EVAL_QUEUE_SORT SURROGATE, for example")
    if blocks and "bb_max_block_size" not in given_values(problem.parameters):
        remarks.append("each block has one point: set BB_MAX_BLOCK_SIZE")
    return remarks


def _result(optimizer: Optimizer, stop_reason: StopReason, functions: Functions) -> Result:
    best = optimizer.best_feasible or optimizer.best_infeasible
    return Result(
        x=None if best is None else np.array(best.x),
        f=None if best is None else best.f,
        outputs=None if best is None else best.outputs,
        feasible=optimizer.best_feasible is not None,
        evaluations=optimizer.counts.evaluations,
        stop_reason=stop_reason,
        first_error=functions.first_error,
        history=optimizer.history,
        front=optimizer.front,
        estimate=None if best is None else best.estimate,
        problem=optimizer.problem,
    )
