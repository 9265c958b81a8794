"""When a run ends."""

from dataclasses import dataclass

from madsopt.problem.parameters.entry import entry
from madsopt.problem.parameters.lists import SIZES, PerVariable
from madsopt.problem.parameters.syntax import FLAG, LIMIT, POSITIVE_LIMIT, Real


@dataclass(frozen=True, kw_only=True)
class StoppingParameters:
    """Stopping"""

    max_bb_eval: int | None = entry(
        None,
        LIMIT,
        "The budget: stop after this many blackbox evaluations, which are simulations.",
        aliases=("multi_overall_bb_eval",),
    )
    max_eval: int | None = entry(
        None, LIMIT, "Stop after this many points, counting those whose result was known already."
    )
    max_block_eval: int | None = entry(None, LIMIT, "Stop after this many blocks of evaluations.")
    max_iterations: int | None = entry(None, LIMIT, "Stop after this many iterations.")
    max_time: float | None = entry(
        None, Real(minimum=0, optional=True), "Stop after this many seconds of wall-clock time."
    )
    f_target: float | None = entry(
        None,
        Real(optional=True),
        "Stop at a feasible point whose objective is this good or better.",
    )
    min_mesh_size: PerVariable | None = entry(None, SIZES, "Stop when the mesh is finer than this.")
    min_frame_size: PerVariable | None = entry(
        None,
        SIZES,
        "Stop when the frame, the length of the steps, is smaller than this.",
        aliases=("min_poll_size",),
    )
    stop_if_feasible: bool = entry(
        False, FLAG, "Stop at the first point that meets all constraints."
    )
    stop_if_phase_one_solution: bool = entry(
        False, FLAG, "Stop at the first point that meets every EB constraint."
    )
    stall_evaluations: int | None = entry(
        None,
        POSITIVE_LIMIT,
        "Stop when this many evaluations in a row gain no more than STALL_TOLERANCE.",
    )
    stall_tolerance: float = entry(
        0.0, Real(minimum=0), "The largest gain that STALL_EVALUATIONS counts as none."
    )
