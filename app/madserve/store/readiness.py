"""Whether the database would take a result now."""

import secrets
import shutil

from sqlalchemy import delete, false, select

from madserve.errors import UnavailableError
from madserve.store import faults, receipts, tables
from madserve.store.database import Database

# More than a tell and its step write, as a small write may still fit in a page that exists.
_ROOM_BYTES = 2**18


def check(database: Database) -> None:
    """Raises UnavailableError with the cause. It writes only if a write has been refused."""
    with database.transaction() as tx:
        run_id = tx.read(select(tables.runs.c.id).limit(1)).scalar()
        if tx.on_postgresql:
            # A standby refuses even this.
            tx.write(delete(tables.receipts).where(false()))
    if database.file and shutil.disk_usage(database.file.parent).free < _ROOM_BYTES:
        raise UnavailableError(faults.NO_ROOM)
    if database.has_refused_a_write and run_id is not None:
        _try_writing(database, run_id)
        database.has_refused_a_write = False


def _try_writing(database: Database, run_id: str) -> None:
    """A receipt for no request, which the sweeper removes if this process does not."""
    key, filling = secrets.token_hex(16), secrets.token_hex(_ROOM_BYTES // 2)
    with database.transaction() as tx:
        receipts.add(tx, key, receipts.Receipt(run_id, filling, None))
    with database.transaction() as tx:
        tx.write(delete(tables.receipts).where(tables.receipts.c.key == key))
