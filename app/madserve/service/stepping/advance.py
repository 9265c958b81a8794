"""The two ways to make a step: `advance` when a run is due, and `step_now` when a user asks."""

from collections.abc import Callable
from contextlib import suppress
from typing import NoReturn, TypeVar

import structlog

from madserve import metrics
from madserve.errors import ConflictError, ServiceError, UnavailableError
from madserve.service.access import Caller
from madserve.service.context import Service, Signal
from madserve.service.engines import StaleVersionError
from madserve.service.stepping.lifecycle import RunState
from madserve.service.stepping.step import Step
from madserve.store import events, runs
from madserve.store.database import StatementError
from madserve.store.runs import Run
from madsopt import SnapshotError

T = TypeVar("T")
MAX_ATTEMPTS = 5

log = structlog.get_logger(__name__)


def advance(service: Service, run_id: str) -> None:
    """Make the run's next step, if one is due. Safe to call at any time, and twice at once."""
    try:
        with service.engines.run_lock(run_id):
            _advance(service, run_id)
    except StaleVersionError:
        service.dispatcher.dispatch(run_id)
    except (UnavailableError, StatementError) as error:
        log.warning("step put off", run=run_id, cause=str(error.__cause__))
    except ServiceError:
        # The run was deleted, or its failure is recorded.
        pass


def _advance(service: Service, run_id: str) -> None:
    run = None
    try:
        with service.database.transaction() as tx:
            run = runs.claim_if_due(tx, run_id)
            if run is None:
                return
            if run.nudged_at is not None:
                _count_attempt(service, run)
            with metrics.STEPS.time():
                outcome = Step(service, tx, run, service.engines.take(tx, run)).commit()
    except (UnavailableError, StatementError):
        if run is not None and run.nudged_at is not None:
            # The process is alive. A full disk may take the count, and refuse the step.
            with suppress(UnavailableError), service.database.transaction() as tx:
                runs.clear_attempts(tx, run.id)
        raise
    except Exception as error:
        _fail_run(service, run, error)
    outcome.publish()


def _count_attempt(service: Service, run: Run) -> None:
    """A step that kills its process raises nothing, and would kill one worker after another."""
    if run.attempts >= MAX_ATTEMPTS:
        raise RuntimeError(
            f"its process died in {run.attempts} attempts at one step; out of memory?"
        )
    with service.database.transaction() as tx:
        runs.count_attempt(tx, run.id)


def step_now(service: Service, caller: Caller, run_id: str, action: Callable[[Step], T]) -> T:
    """Make a step now, in this process, with `action` in the middle of it and the run locked."""
    with service.engines.run_lock(run_id):
        while True:
            try:
                return _step_now(service, caller, run_id, action)
            except StaleVersionError:
                continue


def _step_now(service: Service, caller: Caller, run_id: str, action: Callable[[Step], T]) -> T:
    run = None
    try:
        with service.database.transaction() as tx:
            run = caller.admit(runs.claim(tx, run_id))
            # Loading may be slow, so it comes before the lock that tells wait for.
            optimizer = service.engines.take(tx, run)
            locked = caller.admit(runs.lock(tx, run_id))
            if locked.version != run.version:
                raise StaleVersionError
            step = Step(service, tx, locked, optimizer)
            result = action(step)
            outcome = step.commit()
    except Exception as error:
        if run is not None:
            service.dispatcher.dispatch(run_id)
        _fail_run(service, run, error)
    outcome.publish()
    return result


def _fail_run(service: Service, run: Run | None, error: Exception) -> NoReturn:
    """Fail this run alone for an unforeseen error. Its snapshot and results stay as they were."""
    if run is None or isinstance(error, ServiceError | StaleVersionError | StatementError):
        raise error
    if isinstance(error, SnapshotError):
        code, message = "unreadable_snapshot", f"The run's saved state cannot be read: {error}"
    else:
        code, message = "engine_error", f"The engine failed: {type(error).__name__}: {error}"
    log.error("run failed", run=run.id, exc_info=error)
    state = RunState("failed", {"code": code, "message": message[:2000]})
    news = [] if run.stop_reason == state.stop_reason else [state.event()]
    changes = {**state._asdict(), "elapsed": run.elapsed_now}
    with service.database.transaction() as tx:
        failed = runs.commit_step(tx, run, changes, imports=0, new_events=len(news), deadline=None)
        if failed is None:
            raise StaleVersionError
        events.fill(tx, failed, news)
    service.dispatcher.announce(Signal.of(failed))
    raise ConflictError(message) from error
