"""A run's status, and how the engine's stop reasons bear on it."""

from typing import NamedTuple

from madserve.service.schemas.replies import StopReason
from madserve.store.events import Event
from madserve.store.runs import RunStatus
from madsopt import Optimizer, StopCode

# With these the run has its answer or is out of time, so it does not wait for points still out.
_END_AT_ONCE = {
    StopCode.F_TARGET,
    StopCode.FEASIBLE,
    StopCode.PHASE_ONE_SOLUTION,
    StopCode.MAX_TIME,
    StopCode.UNBOUNDED,
}


class RunState(NamedTuple):
    """A status and its reason. The fields are columns of the run and those of its event."""

    status: RunStatus
    stop_reason: StopReason | None = None
    pause_reason: str | None = None

    def event(self) -> Event:
        return Event("status", self._asdict())


def of_engine(optimizer: Optimizer) -> RunState:
    """The state of a run that nobody has paused or stopped."""
    reason = optimizer.stop_reason
    # The service waits an outage out, until OUTAGE_LIMIT.
    if reason is None or reason.code is StopCode.OUTAGE:
        return RunState("running")
    if not (optimizer.done or reason.code in _END_AT_ONCE):
        return RunState("running")
    status: RunStatus = "failed" if reason.code is StopCode.START_FAILED else "finished"
    stored: StopReason = {"code": reason.code.value, "message": reason.message}
    if reason.after_failures:
        stored["after_failures"] = True
    return RunState(status, stored)


def follows_results(state: RunState) -> bool:
    """Whether the run was ended by what its results said, which an amendment may change."""
    is_unstarted = state.stop_reason and state.stop_reason["code"] == StopCode.START_FAILED
    return state.status == "finished" or bool(is_unstarted)


def seconds_left(optimizer: Optimizer, state: RunState, elapsed: float) -> float | None:
    """How long until MAX_TIME ends a running run, even if nobody calls."""
    max_time = optimizer.problem.parameters.max_time
    if state.status != "running" or max_time is None or elapsed > max_time:
        return None
    return max_time - elapsed
