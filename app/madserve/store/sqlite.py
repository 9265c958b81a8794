"""Connecting to a SQLite file, and finding the one of a data folder."""

import sqlite3
from contextlib import closing
from pathlib import Path
from urllib.parse import unquote

import structlog
from sqlalchemy import Engine, event

from madserve.errors import SetupError

# The first with RETURNING.
_OLDEST = (3, 35)
_SETUP = ("PRAGMA busy_timeout = 60000", "PRAGMA foreign_keys = ON", "PRAGMA synchronous = FULL")
_OUR_TABLES = "SELECT count(*) FROM sqlite_master WHERE name IN ('runs', 'asks', 'receipts')"

log = structlog.get_logger(__name__)


def configure(engine: Engine) -> None:
    if sqlite3.sqlite_version_info < _OLDEST:
        raise SetupError(
            f"This Python has SQLite {sqlite3.sqlite_version}, and the embedded database needs "
            "3.35 or later. Use a Python that brings its own, as those of conda and uv do, or set "
            "MADSERVE_DATABASE_URL to a PostgreSQL database. `madserve solve` needs neither."
        )
    event.listen(engine, "connect", _set_up)


def _set_up(connection: sqlite3.Connection, _: object) -> None:
    for statement in _SETUP:
        connection.execute(statement)


def locate(file: Path) -> Path:
    """`file`, unless it is missing and release 0.1.0, which read its path as a URL, made it
    elsewhere: cut at a `?` and, with some versions of SQLAlchemy, with `%41` read as `A`."""
    cut = str(file).partition("?")[0]
    for stray in map(Path, (unquote(cut), cut)):
        if stray != file and _is_ours(stray) and not file.exists():
            log.warning(
                "using the database that an earlier release put outside the data folder; "
                "to mend that, stop the server and move it, with its -wal file if it has one",
                found=str(stray),
                belongs=str(file),
            )
            return stray
    return file


def _is_ours(file: Path) -> bool:
    try:
        with closing(sqlite3.connect(f"{file.as_uri()}?mode=rw", uri=True)) as connection:
            return bool(connection.execute(_OUR_TABLES).fetchone() == (3,))
    except sqlite3.Error:
        return False
