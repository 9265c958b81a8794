"""MADS as a `method` of `scipy.optimize.minimize`."""

import inspect
import math
import warnings
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from madsopt.api.minimize import Result, minimize
from madsopt.api.optimizer import Optimizer
from madsopt.api.overview import Overview
from madsopt.api.scipy_constraints import Constraints, read_bounds
from madsopt.arrays import Floats
from madsopt.errors import ParameterError
from madsopt.records import StopCode

if TYPE_CHECKING:
    from scipy.optimize import OptimizeResult

_OPTION_NAMES = {"maxfev": "max_bb_eval", "maxiter": "max_iterations", "tol": "min_frame_size"}
_GOALS = {
    StopCode.CONVERGED,
    StopCode.MIN_FRAME_SIZE,
    StopCode.MIN_MESH_SIZE,
    StopCode.EXHAUSTED,
    StopCode.F_TARGET,
    StopCode.FEASIBLE,
    StopCode.STALLED,
}
_STATUSES = {StopCode.UNBOUNDED: 3, StopCode.USER: 99}
_FAILURES = 4


def scipy_method(
    fun: Callable[..., Any],
    x0: Any,
    args: tuple[Any, ...] = (),
    *,
    jac: Any = None,
    hess: Any = None,
    hessp: Any = None,
    bounds: Any = None,
    constraints: Any = (),
    callback: Callable[..., Any] | None = None,
    disp: bool = False,
    **options: Any,
) -> "OptimizeResult":
    """Pass it as `method=`. Options are `maxfev`, `maxiter`, `disp` and any run parameter."""
    if jac is not None or hess is not None or hessp is not None:
        warnings.warn("MADS does not use derivatives (jac, hess)", RuntimeWarning, stacklevel=3)
    x0 = np.atleast_1d(np.asarray(x0, dtype=float))
    lower, upper = read_bounds(bounds, len(x0))
    start = np.clip(x0, lower, upper) + 0.0
    if (lower <= upper).all() and (start != x0).any():
        warnings.warn("x0 is outside the bounds, and was moved onto them", stacklevel=3)
    limits = Constraints(constraints, start)
    variables = [
        {"name": f"x{i}", "lower": low, "upper": high, "start": value}
        for i, (low, high, value) in enumerate(np.column_stack([lower, upper, start]).tolist())
    ]
    outputs = [{"name": "fun", "type": "OBJ"}, *limits.outputs]
    optimizer = Optimizer(
        {"variables": variables, "outputs": outputs, "parameters": _read(options)}
    )

    def blackbox(x: Floats) -> list[float]:
        return [*np.ravel(fun(x.copy(), *args)), *limits.values(x)]

    result = minimize(blackbox, optimizer, callback=callback and _each_iteration(callback))
    answer = _answer(result, optimizer, start, limits)
    if disp:
        print(f"{answer.message}\n  fun: {answer.fun}\n  nit: {answer.nit}\n  nfev: {answer.nfev}")
    return answer


def _optimize_result(**fields: Any) -> "OptimizeResult":
    from scipy.optimize import OptimizeResult  # slow to import, and SciPy's caller has done so

    result = OptimizeResult()
    result.update(fields)
    return result


def _read(options: dict[str, Any]) -> dict[str, Any]:
    parameters = {name.lower(): value for name, value in options.items() if value is not None}
    for option, name in _OPTION_NAMES.items():
        if option in parameters:
            # As in SciPy, a method's own tolerance comes before `tol`.
            if name in parameters and option != "tol":
                raise ParameterError(f"is another name for {name}: give one", field=option)
            parameters.setdefault(name, parameters.pop(option))
    # To SciPy's users maxfev is a limit, and not a budget to be spent.
    is_limit = not {"max_bb_eval", "max_time"} & {name.lower() for name in options}
    return ({"restarts": False} if is_limit else {}) | parameters


def _each_iteration(callback: Callable[..., Any]) -> Callable[[Overview], bool]:
    """SciPy's two forms of callback; either stops the run by raising StopIteration."""
    try:
        wants_result = set(inspect.signature(callback).parameters) == {"intermediate_result"}
    except ValueError:  # a built-in with no signature
        wants_result = False
    last = 0

    def call(now: Overview) -> bool:
        nonlocal last
        if now.iterations == last or now.x is None:
            return False
        last = now.iterations
        try:
            if wants_result:
                so_far = _optimize_result(x=now.x, fun=now.f, nit=last, nfev=now.evaluations)
                callback(intermediate_result=so_far)
            else:
                callback(now.x)
        except StopIteration:
            return True
        return False

    return call


def _answer(
    result: Result, optimizer: Optimizer, start: Floats, limits: Constraints
) -> "OptimizeResult":
    code = result.stop_reason.code
    status = _STATUSES.get(code, 2 if not result.feasible else 0 if code in _GOALS else 1)
    has_result = result.f is not None and result.f < math.inf and not optimizer._has_penalty
    if result.stop_reason.after_failures or not has_result:
        status = _STATUSES.get(code, _FAILURES)
    return _optimize_result(
        x=start if result.x is None else result.x,
        fun=math.nan if result.f is None else result.f,
        success=status == 0,
        status=status,
        message=result.stop_reason.message,
        nfev=result.evaluations,
        nit=optimizer.counts.iterations,
        maxcv=math.nan if result.outputs is None else limits.largest_violation(result.outputs[1:]),
    )
