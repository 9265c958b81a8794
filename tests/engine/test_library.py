"""`minimize`."""

import time

import pytest

import madsopt
from tests.support.engine import FIRST_EXAMPLE, bowl, box, first_example


def test_the_first_example_reaches_its_optimum_in_100_evaluations():
    results = [
        madsopt.minimize(first_example, f"{FIRST_EXAMPLE}MAX_BB_EVAL 100\nSEED {seed}")
        for seed in range(9)
    ]
    assert all(result.feasible and result.evaluations == 100 for result in results)
    assert results[0].f <= -3.9
    assert sum(result.f <= -3.9 for result in results) >= 8
    assert len({tuple(e.x for e in result.history) for result in results}) == 9


def test_an_exception_is_a_failure_and_the_first_is_reported():
    def fragile(x):
        if x[0] > 2.5:
            raise RuntimeError(f"diverged at {x[0]}")
        return bowl(x)

    with pytest.warns(RuntimeWarning, match="diverged at 3.0") as caught:
        result = madsopt.minimize(fragile, box(max_bb_eval=80))
    assert len(caught) == 1
    assert str(result.first_error) == "diverged at 3.0"
    assert result.f < 1e-6


def test_a_function_that_always_raises_gives_no_point_and_says_why():
    with pytest.warns(RuntimeWarning):
        result = madsopt.minimize(lambda x: 1 / 0, box())
    assert (result.x, result.feasible) == (None, False)
    assert "ZeroDivisionError" in str(result.stop_reason)


def test_keyboard_interrupt_is_not_swallowed():
    def interrupted(x):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        madsopt.minimize(interrupted, box())


def test_max_time_is_read_from_the_clock(monkeypatch):
    seconds = iter(range(1000))
    monkeypatch.setattr(time, "monotonic", lambda: next(seconds))
    result = madsopt.minimize(bowl, box(max_time=5))
    assert (result.stop_reason.code, result.evaluations) == ("max_time", 5)
