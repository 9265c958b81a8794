"""A guard on the evaluations needed, for each kind of problem that a search exists for.

Each limit is about twice the median over these seeds, so only a real loss trips it.
"""

import zlib

import numpy as np
import pytest

from tests.support.engine import box, run

TWIST = np.linalg.qr(np.random.default_rng(0).normal(size=(5, 5)))[0]
WHOLE = {"type": "integer", "lower": -20, "upper": 20, "start": 15}


def rosenbrock(x):
    return np.sum(100 * (x[1:] - x[:-1] ** 2) ** 2 + (1 - x[:-1]) ** 2)


def narrow_valley(x):
    return np.sum(10.0 ** np.arange(5) * (TWIST @ (x - 0.37)) ** 2)


def kinks(x):
    return abs(TWIST @ (x - 0.37) + 0.1 * (x - 0.37) ** 2).sum()


def on_a_sphere(x):
    return [x.sum() + 8, x @ x - 16, 1 - x @ x]


def pass_or_fail(x):
    return None if x[0] + x[1] < 1 else [np.sum(x**2) - 0.75, float(x[2] < 0.5)]


def flaky(x):
    luck = zlib.crc32(x.tobytes()) / 2**32
    return None if luck < 0.1 else narrow_valley(x) * (1 + 1e-3 * luck)


def coupled_integers(x):
    return np.sum(np.arange(1, 6) * (TWIST @ (x - [3, -7, 0, 11, 4])) ** 2)


CASES = {
    "smooth": (rosenbrock, box(4, f_target=1e-6), 1, 450),
    "badly scaled": (narrow_valley, box(5, f_target=1e-6), 1, 260),
    "eight simulators": (narrow_valley, box(5, f_target=1e-6), 8, 160),
    "kinks": (kinks, box(5, f_target=1e-5), 1, 440),
    "constraints": (on_a_sphere, box(4, ("OBJ", "PB", "EB"), f_target=1e-5), 1, 62),
    "pass or fail": (pass_or_fail, box(3, ("OBJ", "EB"), f_target=1e-2), 1, 125),
    "failures and noise": (flaky, box(5, f_target=1e-4), 1, 200),
    "integers": (coupled_integers, box(5, variable=WHOLE, f_target=0), 1, 80),
}


@pytest.mark.parametrize("case", CASES)
def test_the_target_is_reached_in_few_evaluations(case):
    fun, document, workers, limit = CASES[case]
    needed = []
    for seed in range(3):
        parameters = document["parameters"] | {"seed": seed, "max_bb_eval": limit + 1}
        needed.append(len(run(fun, document | {"parameters": parameters}, workers).history))
    assert np.median(needed) <= limit
