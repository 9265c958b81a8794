"""Connecting to PostgreSQL: directly, through a pooler, or to the primary of several servers."""

from typing import TYPE_CHECKING, Any

from sqlalchemy import URL, Engine, event
from sqlalchemy.engine import ExceptionContext

from madserve.store import faults

if TYPE_CHECKING:
    import psycopg

_DEFAULTS = {
    "client_encoding": "utf8",
    # Without these a server that vanishes, rather than refuses, would hang its callers.
    "connect_timeout": "3",
    "keepalives_idle": "10",
    "keepalives_interval": "5",
    "tcp_user_timeout": "20000",
}
_SESSION_SETUP = (
    # A plan made while a table was small is kept as it grows, so none may scan when it can look up.
    "SET enable_seqscan = off",
    # The scans that remain then seem costly enough to compile, which they are not.
    "SET jit = off",
    # Every step rewrites a snapshot, which the default method is slow to compress.
    """SELECT set_config(name, 'lz4', false) FROM pg_settings
    WHERE name = 'default_toast_compression' AND 'lz4' = ANY (enumvals)""",
)
_READ_ONLY = "25006"


def with_defaults(url: URL) -> URL:
    hosts = ",".join(url.normalized_query.get("host", [url.host or ""]))
    primary = {"target_session_attrs": "read-write"} if "," in hosts else {}
    return url.set(drivername="postgresql+psycopg", query={**_DEFAULTS, **primary, **url.query})


def configure(engine: Engine) -> None:
    event.listen(engine, "connect", _set_up, insert=True)
    event.listen(engine, "handle_error", _leave_a_standby)


def _set_up(connection: "psycopg.Connection[Any]", _: object) -> None:
    connection.autocommit = True
    # A pooler greets its clients with a made-up process id. It may give each transaction another
    # session, shared with other clients, so nothing can be prepared or set there.
    if connection.execute("SELECT pg_backend_pid()").fetchone() != (connection.info.backend_pid,):
        connection.prepare_threshold = None
        return
    for statement in _SESSION_SETUP:
        connection.execute(statement)


def _leave_a_standby(context: ExceptionContext) -> None:
    """After a failover only new connections reach the new primary."""
    if faults.code_of(context.original_exception) == _READ_ONLY:
        context.is_disconnect = True
