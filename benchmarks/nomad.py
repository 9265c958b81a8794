"""NOMAD as a peer. It keeps state, and can hang or crash, so each run has a process of its own."""

import contextlib
import importlib
import multiprocessing
import resource
import signal
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from multiprocessing.connection import Connection
from types import ModuleType
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from madsopt.arrays import Floats

Blackbox = Callable[[Floats], ArrayLike]


@dataclass
class Run:
    """The evaluations in order, and the point that NOMAD returned, if it ended with one."""

    points: list[Floats] = field(default_factory=list)
    outputs: list[list[float]] = field(default_factory=list)
    answer: Floats | None = None


def solve(
    blackbox: Blackbox, lines: Sequence[str], patience: int = 120, cpu_seconds: int | None = None
) -> Run:
    """Runs NOMAD on a parameter file's lines. Give no SEED: the 4.6 wheel can hang with one.

    `blackbox` is called in a forked child, and a NaN is a failed evaluation. The child is ended
    after `patience` seconds without a point, or `cpu_seconds` in all. Then, as after a crash, its
    evaluations so far count.
    """
    peer = importlib.import_module("PyNomad")
    receiver, sender = multiprocessing.Pipe(duplex=False)
    child = multiprocessing.get_context("fork").Process(
        target=_run, args=(peer, blackbox, lines, patience, cpu_seconds, sender)
    )
    child.start()
    sender.close()
    run = Run()
    with receiver, contextlib.suppress(EOFError):
        while True:
            x, outputs = receiver.recv()
            if outputs is None:
                run.answer = x
            else:
                run.points.append(x)
                run.outputs.append(outputs)
    child.join()
    if child.exitcode:
        print(f"NOMAD ended early ({child.exitcode}); its points so far count", file=sys.stderr)
    return run


def _run(
    peer: ModuleType,
    blackbox: Blackbox,
    lines: Sequence[str],
    patience: int,
    cpu_seconds: int | None,
    sender: Connection,
) -> None:
    def evaluate(point: Any) -> bool:
        signal.alarm(patience)
        x = np.array([point.get_coord(i) for i in range(point.size())])
        outputs = np.asarray(blackbox(x), dtype=float).tolist()
        sender.send((x, outputs))
        point.setBBO(" ".join(map(repr, outputs)).encode())
        return not np.isnan(outputs).any()

    # The kernel keeps both limits, so they hold inside NOMAD's C++ and if the parent is killed.
    signal.alarm(patience)
    if cpu_seconds is not None:
        resource.setrlimit(resource.RLIMIT_CPU, (cpu_seconds, cpu_seconds))
    result = peer.optimize(evaluate, [], [], [], [*lines, "DISPLAY_DEGREE 0"])
    if best := result.get("x_single_best"):
        sender.send((np.array(best), None))
