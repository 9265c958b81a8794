"""`scipy.optimize.minimize(..., method=madsopt.scipy_method)`."""

import numpy as np
import pytest
from scipy import optimize, sparse
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint

import madsopt


def distance(x, target=(2.0, 1.0)):
    return np.sum((x - target) ** 2)


def solve(fun=distance, x0=(0, 0), **arguments):
    arguments.setdefault("options", {"maxfev": 70})
    return optimize.minimize(fun, x0, method=madsopt.scipy_method, **arguments)


def test_it_converges_to_tol_and_says_so():
    result = solve(lambda x, a: np.array([distance(x, a)]), args=((1, -3),), tol=1e-3, options={})
    assert isinstance(result, optimize.OptimizeResult)
    assert (result.success, result.status, result.maxcv) == (True, 0, 0)
    assert "MIN_FRAME_SIZE" in result.message and result.nfev > result.nit > 0
    assert result.x == pytest.approx([1, -3], abs=1e-2) and result.fun == distance(
        result.x, (1, -3)
    )


@pytest.mark.parametrize(
    "bounds",
    [
        [(None, 0.5), (-np.inf, 0.5)],
        np.array([[-1, 0.5], [-1, 0.5]]),
        [(-1, 0.5)],
        Bounds(ub=0.5),
        Bounds([-1, 0], [0.5, 0.5]),
    ],
)
def test_every_form_of_bounds(bounds):
    assert solve(bounds=bounds, options={"maxfev": 30}).x.tolist() == [0.5, 0.5]


@pytest.mark.parametrize(
    "constraints",
    [
        {"type": "ineq", "fun": lambda x, most: most - x.sum(), "args": (1,)},
        [{"type": "ineq", "fun": lambda x: [1 - x.sum(), 9 + x[0]]}, Bounds(-5, 5)],
        LinearConstraint([1, 1], ub=1, keep_feasible=True),
        LinearConstraint(sparse.csr_array([[1, 1], [1, 0]]), [-3, -np.inf], [1, np.inf]),
        (NonlinearConstraint(lambda x: [x.sum(), x[1]], -8, 1),),
    ],
)
def test_every_form_of_inequality(constraints):
    result = solve(constraints=constraints)
    assert result.x == pytest.approx([1, 0], abs=0.03) and result.maxcv == 0


def test_options_are_scipys_names_and_the_runs_parameters(capsys):
    result = solve(options={"maxfev": 12, "disp": True})
    assert (result.nfev, result.success, result.status) == (12, False, 1)
    assert "nfev: 12" in capsys.readouterr().out
    assert solve(options={"maxiter": 3}).nit == 3
    assert solve(options={"F_TARGET": 1, "seed": 3}).success
    with pytest.raises(madsopt.ParameterError, match=r"(?i)max_bb_eval"):
        solve(options={"max_bb_evals": 3})


def test_a_run_with_no_feasible_point_or_no_working_one_is_no_success():
    result = solve(constraints={"type": "ineq", "fun": lambda x: -2}, options={"maxfev": 5})
    assert (result.success, result.status, result.maxcv) == (False, 2, 2)
    result = solve(lambda x: np.nan, options={})
    assert (result.status, result.x.tolist()) == (4, [0, 0]) and np.isnan(result.fun)


def test_a_constraint_is_called_once_for_each_point():
    calls = []
    solve(
        constraints={"type": "ineq", "fun": lambda x: calls.append(x) or 1}, options={"maxfev": 8}
    )
    assert len(calls) == 8


def test_both_forms_of_callback():
    def stop_at_third(intermediate_result):
        assert intermediate_result.fun == distance(intermediate_result.x)
        if intermediate_result.nit >= 3:
            raise StopIteration

    assert solve(callback=stop_at_third).status == 99
    seen = []
    result = solve(callback=seen.append, options={"maxiter": 4})
    assert 0 < len(seen) <= 4 and np.array_equal(seen[-1], result.x)


def test_what_it_cannot_use_is_named():
    with pytest.warns(RuntimeWarning, match="derivatives"):
        solve(lambda x: (distance(x), x), jac=True, options={"maxfev": 2})
    with pytest.warns(UserWarning, match="x0 is outside"):
        assert solve(bounds=[(1, 2), (3, 3)], options={"maxfev": 1}).x.tolist() == [1, 3]
    for arguments, field in [
        ({"bounds": [(0, 1)] * 3}, "bounds"),
        ({"constraints": [{"type": "less", "fun": sum}]}, "constraints[0]"),
        ({"constraints": [Bounds(), sum]}, "constraints[1]"),
        ({"constraints": NonlinearConstraint(sum, [0, 0], [1, 1])}, "constraints[0]"),
    ]:
        with pytest.raises(madsopt.ParameterError) as caught:
            solve(**arguments)
        assert caught.value.field == field
