"""What a server and a worker both do first."""

import gc

import structlog
import tenacity
from threadpoolctl import threadpool_limits

from madserve.errors import UnavailableError
from madserve.settings import Settings
from madserve.store.database import Database
from madserve.store.schema import migrate

_DATABASE_PATIENCE_SECONDS = 60

log = structlog.get_logger(__name__)


def prepare(settings: Settings) -> Database:
    """Returns the database, migrated. Call it once the engine is imported."""
    # The engine's matrices are small, and sums split over threads round differently.
    threadpool_limits(1)
    database = Database(settings.database, settings.database_connections)
    patiently = tenacity.Retrying(
        retry=tenacity.retry_if_exception_type(UnavailableError),
        stop=tenacity.stop_after_delay(0 if database.file else _DATABASE_PATIENCE_SECONDS),
        wait=tenacity.wait_exponential(multiplier=0.25, max=2),
        before_sleep=_log_wait,
        reraise=True,
    )
    before, after = patiently(migrate, database)
    if before != after:
        log.info("database migrated", schema=after)
    # Full collections would otherwise walk every imported module, and stall requests to do it.
    gc.freeze()
    return database


def _log_wait(state: tenacity.RetryCallState) -> None:
    error = state.outcome.exception() if state.outcome else None
    log.warning("waiting for the database", cause=str(error and error.__cause__))
