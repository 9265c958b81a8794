"""API keys and worker tokens. Only their digests are stored."""

from typing import Literal, NamedTuple

from sqlalchemy import bindparam, delete, insert, select, update

from madserve.store.columns import Now
from madserve.store.database import Transaction
from madserve.store.tables import keys

Role = Literal["admin", "user", "worker"]


class Key(NamedTuple):
    id: str
    role: Role
    name: str
    run_id: str | None = None
    issuer: str | None = None
    created_at: float = 0.0
    revoked_at: float | None = None


_ALL = select(*(keys.c[name] for name in Key._fields))
_BY_DIGEST = _ALL.where(keys.c.digest == bindparam("digest"), keys.c.revoked_at.is_(None))
_ANY = select(keys.c.id).where((keys.c.role == "admin") | (keys.c.role == "user")).limit(1)


def put(tx: Transaction, key: Key, digest: str) -> None:
    tx.write(delete(keys).where(keys.c.id == key.id))
    tx.write(insert(keys).values({**key._asdict(), "digest": digest, "created_at": Now()}))


def find(tx: Transaction, digest: str) -> Key | None:
    row = tx.read(_BY_DIGEST, {"digest": digest}).first()
    return None if row is None else Key(*row)


def any_made(tx: Transaction) -> bool:
    """Revoked keys count, so that revoking the last one does not open the server."""
    return tx.read(_ANY).first() is not None


def listed(tx: Transaction) -> list[Key]:
    return [Key(*row) for row in tx.read(_ALL.order_by(keys.c.created_at))]


def revoke(tx: Transaction, key_id: str) -> None:
    """Revoke a key and the worker tokens that it issued."""
    chosen = (keys.c.id == key_id) | (keys.c.issuer == key_id)
    tx.write(update(keys).where(chosen, keys.c.revoked_at.is_(None)).values(revoked_at=Now()))
