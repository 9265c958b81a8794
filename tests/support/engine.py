"""Problems for the engine's tests, and ways to drive it."""

import json
import zlib

import numpy as np
from hypothesis import strategies as st

import madsopt

FIRST_EXAMPLE = """
DIMENSION 5
BB_OUTPUT_TYPE OBJ PB EB
X0 ( 0 0 0 0 0 )
LOWER_BOUND * -6
UPPER_BOUND ( 5 6 7 - - )
"""


def first_example(x):
    return [x[4], np.sum((x - 1) ** 2) - 25, 25 - np.sum((x + 1) ** 2)]


def bowl(x):
    return float(np.sum((x - 0.7 - 0.11 * np.arange(len(x))) ** 2))


def box(n=2, outputs=("OBJ",), variable=None, **parameters):
    """A run document of n like variables, by default real in [-5, 5] and starting from 3."""
    variable = {"lower": -5, "upper": 5, "start": 3} if variable is None else variable
    return {
        "variables": [{"name": f"x{i}", **variable} for i in range(n)],
        "outputs": [{"name": f"y{i}", "type": kind} for i, kind in enumerate(outputs)],
        "parameters": parameters,
    }


def run(fun, parameters, workers=1):
    """Drives an optimizer to its end. With several workers, the oldest point is told first."""
    optimizer = parameters
    if not isinstance(optimizer, madsopt.Optimizer):
        optimizer = madsopt.Optimizer(parameters)
    out = []
    while not optimizer.done:
        out += optimizer.ask(workers - len(out))
        assert out or optimizer.done, "not done, with nothing out and nothing to ask for"
        if out:
            trial = out.pop(0)
            optimizer.tell(trial.id, fun(trial.x))
    return optimizer


def points(optimizer, step=None):
    return np.array([e.x for e in optimizer.history if step in (None, e.step)])


def through_json(optimizer):
    snapshot = json.loads(json.dumps(optimizer.snapshot(), allow_nan=False))
    return madsopt.Optimizer.restore(snapshot, list(optimizer.history))


_VARIABLES = [
    {"lower": -3, "upper": 4, "start": 1 / 3},
    {"start": 2.5},
    {"lower": 0, "start": 0},
    {"lower": 1e-7, "upper": 3e-7, "start": 2e-7},
    {"type": "integer", "lower": -4, "upper": 9, "start": 5},
    {"type": "integer", "start": 700},
    {"type": "binary", "start": 1},
    {"lower": 0.1, "upper": 2, "step": 0.1, "start": 1.7},
    {"lower": -20, "upper": 20, "step": 0.005, "start": 0.015},
    {"lower": 1.25, "upper": 1.25},
    {"type": "categorical", "choices": ["a", "b", "c", "d"], "start": "c"},
    {"lower": -1, "upper": 2.3, "periodic": True, "start": 2.2},
    {"lower": 0, "upper": 3, "step": 0.1, "periodic": True, "start": 2.9},
]


@st.composite
def mixed_problems(draw, budget=70):
    """Documents with every kind of variable and constraint, for `rugged`."""
    variables = [_VARIABLES[0], *draw(st.lists(st.sampled_from(_VARIABLES), max_size=4))]
    variables = variables[draw(st.integers(0, len(variables) > 1)) :]
    kinds = draw(
        st.sampled_from([(), ("PB",), ("EB",), ("PB", "EB"), ("F", "EB"), ("PB", "PB"), ("EQPB",)])
    )
    document = box(
        0,
        ("OBJ", *kinds),
        max_bb_eval=budget,
        equality_tolerance=1e-6,
        seed=draw(st.integers(0, 2**32 - 1)),
        strategy=draw(st.sampled_from(["adaptive", "adaptive", "adaptive", "classic"])),
        direction_type=draw(
            st.sampled_from(["ORTHO 2N", "ORTHO N+1 NEG", "ORTHO N+1 QUAD", "N+1 UNI"])
        ),
        kriging_search=draw(st.sampled_from([False, False, True])),  # it takes most of the time
        eval_opportunistic=draw(st.sampled_from([True, True, False])),
    )
    document["variables"] = [{"name": f"x{i}", **v} for i, v in enumerate(variables)]
    return document


def rugged(document):
    """A kinked objective, a smooth and a pass/fail constraint; one point in eight fails."""
    count = len(document["outputs"])

    def fun(x):
        luck = zlib.crc32(np.asarray(x, dtype=float).tobytes()) % 32
        if luck < 4:
            return None
        objective = np.inf if luck == 4 else np.abs(x - 0.6).sum() + np.sin(3 * x[0])
        return [objective, 1 - np.sum(np.tanh(x) ** 2), float(x[-1] < 0.45)][:count]

    return fun


def tell_one_at_random(optimizer, rng, out, late, tell):
    """Now and then the point is abandoned instead, and one abandoned earlier is told late."""
    trial = out.pop(rng.integers(len(out)))
    if rng.random() < 0.05:
        optimizer.abandon(trial.id)
        late.append(trial)
    else:
        tell(trial)
    if late and rng.random() < 0.2:
        tell(late.pop())
