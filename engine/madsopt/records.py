"""What an optimizer hands out and reports."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

import numpy as np
from numpy.typing import NDArray

Point = tuple[float, ...]

CONTROL = "control"  # the step of a point that has worked, and is sent again to test the simulator
RUN, WORKER, HOST = "run", "worker:", "host:"  # who may be to blame for failures
FIRST_PAUSE, LONGEST_PAUSE = 1.0, 600.0  # seconds between the controls of an outage


class Kind(StrEnum):
    """Which function evaluates a point."""

    BLACKBOX = "blackbox"
    SURROGATE = "surrogate"


@dataclass(frozen=True, eq=False)
class Trial:
    """A point to evaluate, fixed variables included. `step` names what proposed it."""

    id: int
    x: NDArray[np.float64]
    step: str
    kind: Kind
    h_max: float
    block: int


@dataclass(frozen=True)
class Evaluation:
    """One row of the history, with outputs as they were told. NaN stands for "not computed".

    A row with a `reason` takes the place of the earlier one with its id. A `void` result is
    refunded and unlearned. The point of an `excluded` one is not offered again.
    """

    id: int
    x: Point
    outputs: tuple[float, ...] | None
    step: str
    kind: Kind = Kind.BLACKBOX
    failed: bool = False
    counted: bool = True
    partial: bool = False
    error: str | None = None
    void: bool = False
    excluded: bool = False
    reason: str | None = None

    def improves(self, leaders: Iterable["Solution | None"], before: "Solution | None") -> bool:
        """Whether this result put its point among the leaders. `before` was the best without it."""
        for best in filter(None, leaders):
            if best.estimate is not None and best.x == self.x:
                return before is None or before.x != best.x
            if best.id == self.id:
                return True
        return False


@dataclass(frozen=True)
class Estimate:
    """The mean `f` of several results at one point. Its error is None until it can be known."""

    f: float
    standard_error: float | None
    samples: int


@dataclass(frozen=True)
class Solution:
    """An evaluated point with its first objective `f`, as told, and its violation `h`.

    Under NOISY these are of one typical result at the point, and `estimate` sums them all up.
    """

    id: int
    x: Point
    outputs: tuple[float, ...]
    f: float
    h: float
    estimate: Estimate | None = None


@dataclass(frozen=True)
class Counts:
    """`evaluations` are the finished ones that count against the budget, failures included."""

    evaluations: int
    failed: int
    pending: int
    cache_hits: int
    iterations: int
    blocks: int
    surrogate_evaluations: int


@dataclass(frozen=True)
class Progress:
    """Where the algorithm stands. Sizes have an entry for each variable, 0 for a fixed one."""

    phase: str
    restarts: int
    note: str | None
    frame_size: Point
    mesh_size: Point
    h_max: float
    search_errors: int
    # How many times each frame size has grown (positive) or shrunk since the start, on balance.
    mesh_index: tuple[int, ...]


@dataclass(frozen=True)
class Outage:
    """A `source` that gets only controls: "run", "host:NAME" or "worker:NAME"."""

    source: str
    workers: tuple[str, ...]
    error: str | None
    failed_controls: int

    @staticmethod
    def sources(worker: str | None, host: str | None) -> list[str]:
        """Those that an asker belongs to, the narrowest first."""
        named = ((WORKER, worker), (HOST, host))
        return [*(prefix + name for prefix, name in named if name is not None), RUN]

    @property
    def pause(self) -> float:
        """The seconds that a caller with a clock leaves between the last control and the next."""
        doublings = min(self.failed_controls, math.log2(LONGEST_PAUSE / FIRST_PAUSE) + 1)
        return min(FIRST_PAUSE * math.pow(2, doublings), LONGEST_PAUSE)


class StopCode(StrEnum):
    MAX_BB_EVAL = "max_bb_eval"
    MAX_EVAL = "max_eval"
    MAX_BLOCK_EVAL = "max_block_eval"
    MAX_SURROGATE_EVAL = "max_surrogate_eval_optimization"
    MAX_ITERATIONS = "max_iterations"
    MAX_TIME = "max_time"
    F_TARGET = "f_target"
    FEASIBLE = "stop_if_feasible"
    PHASE_ONE_SOLUTION = "stop_if_phase_one_solution"
    MIN_MESH_SIZE = "min_mesh_size"
    MIN_FRAME_SIZE = "min_frame_size"
    STALLED = "stalled"
    CONVERGED = "converged"
    EXHAUSTED = "exhausted"
    SAMPLED = "sampled"
    UNBOUNDED = "unbounded"
    START_FAILED = "start_failed"
    OUTAGE = "outage"
    USER = "user"


@dataclass(frozen=True)
class StopReason:
    """Why a run ended: a code for programs and a sentence for people."""

    code: StopCode
    message: str
    # Nearly all of the last evaluations failed, so the code alone would flatter the run.
    after_failures: bool = False

    def __str__(self) -> str:
        return self.message
