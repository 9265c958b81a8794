"""Classic runs with the searches off, whose results a test dictates one at a time."""

import numpy as np

import madsopt
from tests.support.engine import box

POLL_ONLY = {
    "strategy": "classic",
    "speculative_search": False,
    "nm_search": False,
    "quad_model_search": False,
}


def plain(n=2, outputs=("OBJ",), **parameters):
    """Unbounded variables from the origin, so that the first frame and mesh are 1."""
    return box(n, outputs, {"start": 0}, **(POLL_ONLY | parameters))


def answer(optimizer, outputs):
    """Gives the next trial these outputs, and returns it."""
    (trial,) = optimizer.ask()
    optimizer.tell(trial.id, outputs)
    return trial


def started(document, outputs=0.0):
    optimizer = madsopt.Optimizer(document)
    answer(optimizer, outputs)
    return optimizer


def failed_iteration(optimizer, outputs=1e9):
    """The trials that it takes to end the iteration when none is a success."""
    iteration, trials = optimizer.counts.iterations, []
    while optimizer.counts.iterations == iteration:
        trials.append(answer(optimizer, outputs))
    return trials


def refined(document, outputs=0.0, worse=1e9):
    """A run whose polls have failed until the frame is 0.001, on a mesh 1000 times finer."""
    optimizer = started(document, outputs)
    while max(optimizer.progress.frame_size) > 0.001:
        answer(optimizer, worse)
    return optimizer


def positions(trials):
    return np.array([trial.x for trial in trials])


def steps(trials):
    return [trial.step for trial in trials]
