"""Bringing a database to this release's schema."""

from contextlib import nullcontext
from pathlib import Path

import structlog
from alembic import command
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from filelock import FileLock
from sqlalchemy import Connection, exc, func, select

from madserve.errors import SetupError, UnavailableError
from madserve.store import faults
from madserve.store.database import Database

# PostgreSQL keeps two-number advisory locks apart from the one-number locks that runs use.
_MIGRATION_LOCK = select(func.pg_advisory_xact_lock(0x4D414453, 0))
# PostgreSQL's class of errors for missing privileges and clashing tables, which no wait mends.
_ACCESS_RULES = "42"

log = structlog.get_logger(__name__)


def migrate(database: Database) -> tuple[str | None, str | None]:
    """Upgrade in one transaction, one process at a time. Returns the old and new revisions."""
    try:
        if database.file:
            database.file.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        with FileLock(f"{database.file}.lock") if database.file else nullcontext():
            return _upgrade(database)
    except (OSError, exc.DatabaseError) as error:
        cause = getattr(error, "orig", error)
        raise SetupError(f"Cannot use the database {database}: {cause}") from error
    except UnavailableError as error:
        if not faults.code_of(error.__cause__).startswith(_ACCESS_RULES):
            raise
        raise SetupError(f"Cannot use the database {database}: {error.__cause__}") from error


def _upgrade(database: Database) -> tuple[str | None, str | None]:
    config = Config()
    config.set_main_option("script_location", str(_scripts()).replace("%", "%%"))
    scripts = ScriptDirectory.from_config(config)
    head = scripts.get_current_head()
    with database.transaction() as transaction:
        connection = transaction.connection
        if transaction.on_postgresql:
            transaction.write(_MIGRATION_LOCK)
        found = MigrationContext.configure(connection).get_current_revision()
        if found is not None and found not in {s.revision for s in scripts.walk_revisions()}:
            raise SetupError(
                f"The database has schema {found}, which is newer than this release's {head}. "
                "It was left untouched: upgrade Madserve."
            )
        if transaction.on_postgresql:
            _check_encoding(database, connection, is_new=found is None)
        else:
            connection.exec_driver_sql("PRAGMA journal_mode = WAL").close()
        if found != head:
            transaction.begin()
            config.attributes["connection"] = connection
            command.upgrade(config, "head")
    return found, head


def _check_encoding(database: Database, connection: Connection, *, is_new: bool) -> None:
    """One that is in use already is let be, since it works until it meets a foreign letter."""
    encoding = connection.exec_driver_sql("SHOW server_encoding").scalar_one()
    if encoding == "UTF8":
        return
    fault = f"The database {database} has the encoding {encoding}, and needs UTF8."
    remedy = "CREATE DATABASE name ENCODING 'UTF8' LOCALE 'C' TEMPLATE template0"
    if is_new:
        raise SetupError(f"{fault} Make another with: {remedy}")
    log.warning(f"{fault} Restore a backup of it into one made with: {remedy}")


def _scripts() -> Path:
    package = Path(__file__).parents[1]
    in_wheel = package / "migrations"
    return in_wheel if in_wheel.is_dir() else package.parents[1] / "migrations"
