"""Pausing, stopping, and the hot and warm restarts."""

from collections.abc import Callable
from typing import Any

from madserve.errors import ConflictError
from madserve.service.access import Caller
from madserve.service.blackboxes import assignment
from madserve.service.context import Service
from madserve.service.idempotency import ONCE, Attempt
from madserve.service.schemas.refusals import callers_input
from madserve.service.schemas.requests import Changes
from madserve.service.stepping import lifecycle
from madserve.service.stepping.advance import step_now
from madserve.service.stepping.lifecycle import RunState
from madserve.service.stepping.step import Step
from madserve.store.events import Event
from madserve.store.runs import ENDED
from madsopt import Problem, StopCode
from madsopt.formats import Notice, effective_parameters, revise


def pause(
    service: Service,
    caller: Caller,
    run_id: str,
    attempt: Attempt = ONCE,
    cause: str | None = None,
) -> None:
    """Hand out no more points. Results are still taken, and MAX_TIME stands still."""

    def act(step: Step) -> None:
        _require_open(step, "be paused")
        if step.state.status == "running":
            step.state = RunState("paused", pause_reason=cause)

    act_once(service, caller, run_id, attempt, act)


def stop(service: Service, caller: Caller, run_id: str, attempt: Attempt = ONCE) -> None:
    def act(step: Step) -> None:
        if step.state.status not in ENDED:
            step.optimizer.stop()
            message = "The run was stopped by its user."
            step.state = RunState("stopped", {"code": StopCode.USER.value, "message": message})

    act_once(service, caller, run_id, attempt, act)


def change(
    service: Service, caller: Caller, run_id: str, changes: Changes, attempt: Attempt = ONCE
) -> None:
    """The hot restart."""

    def act(step: Step) -> None:
        _require_open(step, "be changed; resume it with the new parameters")
        _apply(step, changes)

    act_once(service, caller, run_id, attempt, act)


def resume(
    service: Service, caller: Caller, run_id: str, changes: Changes | None, attempt: Attempt = ONCE
) -> None:
    """The warm restart."""

    def act(step: Step) -> None:
        if warnings := assignment.renew(step.tx, step.run):
            step.revise(warnings)
        step.optimizer.allow_control()
        if changes:
            _apply(step, changes)
        elif step.state.status in ENDED:
            step.optimizer.update({})
        step.state = lifecycle.of_engine(step.optimizer)
        if (reason := step.state.stop_reason) is not None:
            step.notices.append(
                f"There is nothing left to spend, so the run was not resumed: {reason['message']}"
            )

    act_once(service, caller, run_id, attempt, act)


def act_once(
    service: Service, caller: Caller, run_id: str, attempt: Attempt, act: Callable[[Step], None]
) -> None:
    def once(step: Step) -> bool:
        if attempt.earlier(step.tx) is None:
            act(step)
            attempt.record(step.tx, run_id)
        return step.state.status == "running" and step.run.evaluator["type"] == "container"

    if step_now(service, caller, run_id, once):
        service.dispatcher.call_evaluator(run_id)


def _require_open(step: Step, wish: str) -> None:
    if (status := step.state.status) in ENDED:
        raise ConflictError(f"A {status} run cannot {wish}.")


def _apply(step: Step, changes: Changes) -> None:
    before = step.definition.parameters
    with callers_input():
        revised = _changed_problem(step.optimizer.problem, before, changes)
        step.optimizer.update(revised)
    step.notices += [each for each in revised.warnings if isinstance(each, Notice)]
    lasting = [each for each in revised.warnings if not isinstance(each, Notice)]
    step.revise([*lasting, *assignment.check_parameters(revised, step.run.evaluator)])
    differences = {
        name: {"from": before.get(name), "to": value}
        for name, value in step.definition.parameters.items()
        if value != before.get(name)
    }
    if differences:
        step.events.append(Event("parameters", {"changes": differences}))


def _changed_problem(problem: Problem, before: dict[str, Any], changes: Changes) -> Problem:
    """A caller who sends a run's parameters back has not chosen those that stay as they are."""
    revised = revise(problem, changes)
    if not isinstance(changes, dict):
        return revised
    news = {name: v for name, v in changes.items() if name not in before or v != before[name]}
    leaner = revise(problem, news)
    return leaner if effective_parameters(leaner) == effective_parameters(revised) else revised
