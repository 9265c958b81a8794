"""Receipts of requests that carried an Idempotency-Key."""

from typing import Any, NamedTuple

from sqlalchemy import delete, func, insert, select

from madserve.store.columns import Now
from madserve.store.database import Transaction
from madserve.store.tables import receipts

KEPT_SECONDS = 86_400


class Receipt(NamedTuple):
    run_id: str
    fingerprint: str
    outcome: Any


def lock(tx: Transaction, key: str) -> None:
    """Make simultaneous requests with one key take turns."""
    tx.begin()
    if tx.on_postgresql:
        tx.write(select(func.pg_advisory_xact_lock(1, func.hashtext(key))))


def get(tx: Transaction, key: str) -> Receipt | None:
    columns = (receipts.c[name] for name in Receipt._fields)
    row = tx.read(select(*columns).where(receipts.c.key == key)).first()
    return None if row is None else Receipt(*row)


def add(tx: Transaction, key: str, receipt: Receipt) -> None:
    tx.write(insert(receipts).values(key=key, expires_at=Now() + KEPT_SECONDS, **receipt._asdict()))


def remove_expired(tx: Transaction) -> None:
    now = tx.now()
    tx.write(delete(receipts).where(receipts.c.expires_at < now))
