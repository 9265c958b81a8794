"""The goals at which a user asks a run to stop."""

from madsopt.cache import Rank
from madsopt.problem.parameters import Parameters
from madsopt.records import StopCode


def has_goal(p: Parameters) -> bool:
    return p.f_target is not None or p.stop_if_feasible or p.stop_if_phase_one_solution


def goal_met(p: Parameters, sign: float, rank: Rank | None) -> StopCode | None:
    """The goal that a point of this rank meets. `sign` is -1 for an objective to maximize."""
    if rank is None:
        return None
    unrelaxable, relaxable, objective = rank
    is_feasible = unrelaxable == relaxable == 0
    if is_feasible and p.f_target is not None and objective <= sign * p.f_target:
        return StopCode.F_TARGET
    if is_feasible and p.stop_if_feasible:
        return StopCode.FEASIBLE
    if unrelaxable == 0 and p.stop_if_phase_one_solution:
        return StopCode.PHASE_ONE_SOLUTION
    return None
