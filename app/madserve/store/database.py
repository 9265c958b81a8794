"""Connections and transactions."""

import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, CursorResult, Executable, create_engine, event, exc
from sqlalchemy.engine import make_url

from madserve.errors import SetupError, UnavailableError

Rows = CursorResult[*tuple[Any, ...]]
Values = Mapping[str, Any]

_SQLITE_SETUP = (
    "PRAGMA busy_timeout = 60000",
    "PRAGMA foreign_keys = ON",
    "PRAGMA synchronous = FULL",
)
# A plan made while a table was small is kept as it grows, so none may scan when it can look up.
# The scans that remain then seem costly enough to compile, which they are not.
_POSTGRESQL_SETUP = ("SET enable_seqscan = off", "SET jit = off")
# Every step rewrites a snapshot, which the default method is slow to compress.
_FASTER_COMPRESSION = """
    SELECT set_config(name, 'lz4', false) FROM pg_settings
    WHERE name = 'default_toast_compression' AND 'lz4' = ANY (enumvals)
"""
# Without these a server that vanishes, rather than refuses, would hang its callers.
_POSTGRESQL_TIMEOUTS = {
    "connect_timeout": "3",
    "keepalives_idle": "10",
    "keepalives_interval": "5",
    "tcp_user_timeout": "20000",
}
# SQLite's result codes, and PostgreSQL's data_corrupted and index_corrupted.
_DAMAGE = ("SQLITE_CORRUPT", "SQLITE_NOTADB", "XX001", "XX002")


class Transaction:
    """Begins at its first write. Reads before that take no lock and see the latest commit."""

    def __init__(
        self, connection: Connection, write_lock: AbstractContextManager[Any], stack: ExitStack
    ):
        self.connection = connection
        self.on_postgresql = connection.dialect.name == "postgresql"
        self._write_lock = write_lock
        self._stack = stack
        self._begun = False

    def read(self, statement: Executable, values: Values | None = None) -> Rows:
        return self.connection.execute(statement, values)

    def write(self, statement: Executable, values: Values | None = None) -> Rows:
        self.begin()
        return self.connection.execute(statement, values)

    def write_each(self, statement: Executable, each: Sequence[Values]) -> None:
        """Write once for each set of values. Given none, SQLAlchemy would still write once."""
        if each:
            self.begin()
            self.connection.execute(statement, each)

    def begin(self) -> None:
        if not self._begun:
            self._begun = True
            self._stack.enter_context(self._write_lock)
            self._stack.callback(self.connection.rollback)
            self.connection.exec_driver_sql("BEGIN" if self.on_postgresql else "BEGIN IMMEDIATE")

    def discard(self) -> None:
        """Undo the writes so far. Nothing may be written afterwards."""
        self.connection.rollback()


class Database:
    def __init__(self, address: str, connections: int = 2) -> None:
        self.url = _parse(address)
        self.file = Path(self.url.database or "") if self.url.drivername == "sqlite" else None
        # SQLite has one writer. Threads queue here, since its own busy handler sleeps and polls.
        self._write_lock = threading.Lock() if self.file else nullcontext()
        self._engine = create_engine(
            self.url,
            isolation_level="AUTOCOMMIT",
            pool_size=connections,
            max_overflow=connections,
            pool_use_lifo=True,
            hide_parameters=True,
        )
        event.listen(self._engine, "connect", self._configure)

    def __str__(self) -> str:
        return self.url.set(query={}).render_as_string(hide_password=True)

    @contextmanager
    def transaction(self) -> Iterator[Transaction]:
        """Commits durably on leaving, or rolls back on an exception."""
        try:
            with self._engine.connect() as connection, ExitStack() as stack:
                yield Transaction(connection, self._write_lock, stack)
                connection.commit()
        except exc.TimeoutError as error:
            raise UnavailableError("The database is too busy.") from error
        except exc.DBAPIError as error:
            _refuse(error)
            raise

    def close(self) -> None:
        self._engine.dispose()

    def _configure(self, connection: Any, _: Any) -> None:
        for statement in _SQLITE_SETUP if self.file else (*_POSTGRESQL_SETUP, _FASTER_COMPRESSION):
            connection.execute(statement)


def _refuse(error: exc.DBAPIError) -> None:
    """Raise if the error is the database's fault, and not the statement's."""
    cause = error.orig
    code = getattr(cause, "sqlite_errorname", None) or getattr(cause, "sqlstate", None) or ""
    if code.startswith(_DAMAGE):
        raise UnavailableError("The database is damaged; restore a backup.") from cause
    if error.connection_invalidated or isinstance(error, exc.OperationalError):
        raise UnavailableError("The database is unavailable.") from cause


def _parse(address: str) -> URL:
    try:
        url = make_url(address)
    except (exc.ArgumentError, ValueError):
        raise SetupError("MADSERVE_DATABASE_URL is not a database URL.") from None
    backend = url.get_backend_name()
    if backend in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg", query={**_POSTGRESQL_TIMEOUTS, **url.query})
    if backend == "sqlite" and url.database not in (None, "", ":memory:"):
        return url.set(drivername="sqlite")
    raise SetupError("MADSERVE_DATABASE_URL must name PostgreSQL or a SQLite file.")
