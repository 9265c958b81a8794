"""Letting a reader see every result that was acknowledged before it came."""

from madserve.api.routing import CallContext
from madserve.service.context import DELETED
from madserve.service.queries import catalog
from madserve.service.schemas import replies
from madserve.store.runs import Run

# A run that has been due for longer has no worker, and is shown as it stands.
_PATIENCE_SECONDS = 5.0


async def read_settled(call: CallContext, run_id: str) -> tuple[Run, replies.Run]:
    """The run, once the step that is due on it, if any, has been made."""
    with call.runtime.watches.watch(run_id) as watch:
        run, reply = await call.runtime.quick(catalog.read, call.service, call.caller, run_id)
        if run.applied == run.received or run.due_at is None:
            return run, reply
        await watch.until(
            lambda: (
                watch.latest.applied >= run.received or watch.latest.status in ("failed", DELETED)
            ),
            run.due_at + _PATIENCE_SECONDS - run.now,
        )
    return await call.runtime.quick(catalog.read, call.service, call.caller, run_id)
