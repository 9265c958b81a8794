"""Connections and transactions."""

import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from pathlib import Path
from typing import Any

import structlog
from sqlalchemy import (
    URL,
    Connection,
    CursorResult,
    Dialect,
    Executable,
    Float,
    Table,
    create_engine,
    exc,
    select,
)
from sqlalchemy.engine import make_url
from sqlalchemy.types import TypeEngine

from madserve.errors import SetupError, UnavailableError
from madserve.store import faults, postgresql, sqlite
from madserve.store.columns import Now

Rows = CursorResult[*tuple[Any, ...]]
Values = Mapping[str, Any]
StatementError = exc.DBAPIError
_NOW = select(Now())

log = structlog.get_logger(__name__)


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

    def now(self) -> float:
        """By the database's clock."""
        return float(self.read(_NOW).scalar_one())

    def write(self, statement: Executable, values: Values | None = None) -> Rows:
        self.begin()
        return self.connection.execute(statement, values)

    def write_each(self, statement: Executable, each: Sequence[Values]) -> None:
        """Write once for each set of values. Given none, SQLAlchemy would still write once."""
        if each:
            self.begin()
            self.connection.execute(statement, each)

    def insert_columns(self, table: Table, columns: Mapping[str, Sequence[Any]]) -> None:
        """Insert many rows, without the work that SQLAlchemy would do for each."""
        dialect = self.connection.dialect
        types = [table.c[name].type for name in columns]
        stored = [_as_stored(v, t, dialect) for v, t in zip(columns.values(), types, strict=True)]
        names = ", ".join(map(dialect.identifier_preparer.quote, columns))
        head = f"INSERT INTO {table.name} ({names})"
        self.begin()
        if self.on_postgresql:
            arrays = ", ".join(f"%b::{each.compile(dialect)}[]" for each in types)
            self.connection.exec_driver_sql(f"{head} SELECT * FROM unnest({arrays})", (*stored,))
        else:
            marks, rows = ", ".join("?" * len(columns)), list(zip(*stored, strict=True))
            self.connection.exec_driver_sql(f"{head} VALUES ({marks})", rows)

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
    def __init__(self, address: str | Path, connections: int = 2) -> None:
        """`address` is a URL, or the path of a SQLite file."""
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
        (sqlite if self.file else postgresql).configure(self._engine)
        self.has_refused_a_write = False

    def __str__(self) -> str:
        if self.file:
            return f"sqlite:///{self.file}"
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
            if (refusal := faults.refusal(error)) is None:
                raise
            if faults.refuses_writes(error) and not self.has_refused_a_write:
                self.has_refused_a_write = True
                log.error("write refused", reason=str(refusal), cause=str(error.orig))
            raise refusal from error.orig

    def close(self) -> None:
        self._engine.dispose()


def _as_stored(values: Sequence[Any], type: TypeEngine[Any], dialect: Dialect) -> list[Any]:
    # An array cannot mix whole numbers with others.
    convert = float if isinstance(type, Float) else type.bind_processor(dialect)
    return [None if v is None else convert(v) for v in values] if convert else list(values)


def _parse(address: str | Path) -> URL:
    if isinstance(address, Path):
        return URL.create("sqlite", database=str(sqlite.locate(address)))
    try:
        url = make_url(address)
    except (exc.ArgumentError, ValueError):
        raise SetupError("MADSERVE_DATABASE_URL is not a database URL.") from None
    backend = url.get_backend_name()
    if backend in ("postgres", "postgresql"):
        return postgresql.with_defaults(url)
    if backend == "sqlite" and url.database not in (None, "", ":memory:"):
        return url.set(drivername="sqlite")
    raise SetupError("MADSERVE_DATABASE_URL must name PostgreSQL or a SQLite file.")
