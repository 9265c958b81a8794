"""Telling what is wrong with a database from the error that it gives."""

from sqlalchemy import exc

from madserve.errors import UnavailableError

NO_ROOM = "The database's disk is full."

# By the start of SQLite's result code or of PostgreSQL's SQLSTATE.
_CAUSES: dict[str, tuple[str, ...]] = {
    "The database is damaged; restore a backup.": (
        "SQLITE_CORRUPT",
        "SQLITE_NOTADB",
        "XX001",
        "XX002",
    ),
    NO_ROOM: ("SQLITE_FULL", "53100"),
    # A quota looks to SQLite like any other fault of the disk.
    "The database cannot be written: its disk is full, over its quota, or failing.": (
        "SQLITE_IOERR_WRITE",
        "SQLITE_IOERR_FSYNC",
        "SQLITE_IOERR_SHMSIZE",
        "58030",
    ),
    "The database is read-only.": ("SQLITE_READONLY", "25006"),
    "The database cannot store this text, since its encoding is not UTF8.": ("22P05",),
    "The database's user lacks a privilege on Madserve's tables.": ("42501",),
}
_REFUSED_WRITES = ("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_READONLY", "53100", "58030")


def code_of(cause: BaseException | None) -> str:
    return getattr(cause, "sqlite_errorname", None) or getattr(cause, "sqlstate", None) or ""


def refuses_writes(error: exc.DBAPIError) -> bool:
    """Whether the error may last while reads, and even small writes, still work."""
    return code_of(error.orig).startswith(_REFUSED_WRITES)


def refusal(error: exc.DBAPIError) -> UnavailableError | None:
    """None if the values written are at fault, so that a repeat would fail again."""
    code = code_of(error.orig)
    for message, codes in _CAUSES.items():
        if code.startswith(codes):
            return UnavailableError(message)
    if error.connection_invalidated or isinstance(error, exc.OperationalError):
        return UnavailableError("The database is unavailable.")
    if code and not isinstance(error, exc.IntegrityError | exc.DataError):
        return UnavailableError(f"The database refused a statement, with the code {code}.")
    return None
