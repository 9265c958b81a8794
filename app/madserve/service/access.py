"""Who is calling, and which runs they may see."""

import hashlib
import secrets
from dataclasses import dataclass

from madserve.errors import NotFoundError, UnauthenticatedError
from madserve.store import keys, runs
from madserve.store.database import Database
from madserve.store.keys import Key, Role
from madserve.store.runs import Run


@dataclass(frozen=True)
class Caller:
    """Keys with one `name` share their runs. A worker token is good for `run_id` alone."""

    role: Role
    name: str | None = None
    key_id: str | None = None
    run_id: str | None = None

    def admit(self, run: Run | None) -> Run:
        """The run, unless it is missing or another's, which the caller cannot tell apart."""
        if run is not None and (
            self.role == "admin"
            or (self.role == "user" and run.owner == self.name)
            or (self.role == "worker" and run.id == self.run_id)
        ):
            return run
        raise NotFoundError("There is no run with this id.")


# The caller of a server that has no keys, and the service itself.
LOCAL_ADMIN = Caller("admin")


def digest(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()


def _secret_digest(secret: str) -> str:
    # A secret has 256 random bits, so a slow hash would add nothing.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def identify(database: Database, secret: str | None) -> Caller:
    with database.transaction() as tx:
        if secret is None:
            if keys.any_made(tx):
                raise UnauthenticatedError("Send a key, as 'Authorization: Bearer KEY'.")
            return LOCAL_ADMIN
        key = keys.find(tx, _secret_digest(secret))
    if key is None:
        raise UnauthenticatedError("The key is unknown or revoked.")
    return Caller(key.role, key.name, key.id, key.run_id)


def has_keys(database: Database) -> bool:
    with database.transaction() as tx:
        return keys.any_made(tx)


def create_key(database: Database, role: Role, name: str | None) -> tuple[Key, str]:
    """A new key and its secret, which is not stored."""
    key_id, secret = secrets.token_hex(6), _new_secret()
    key = Key(key_id, role, name or key_id)
    with database.transaction() as tx:
        keys.put(tx, key, _secret_digest(secret))
    return key, secret


def create_token(
    database: Database, caller: Caller, run_id: str, idempotency_key: str | None
) -> tuple[Key, str]:
    """A worker token. Secrets are not stored, so a repeated request replaces the first one's."""
    seed = idempotency_key or secrets.token_hex()
    token_id, secret = digest(run_id, caller.key_id, seed)[:16], _new_secret()
    token = Key(token_id, "worker", caller.name or "local", run_id, issuer=caller.key_id)
    with database.transaction() as tx:
        caller.admit(runs.lock(tx, run_id))
        keys.put(tx, token, _secret_digest(secret))
    return token, secret


def list_keys(database: Database) -> list[Key]:
    with database.transaction() as tx:
        return keys.listed(tx)


def revoke(database: Database, id_or_name: str) -> list[Key]:
    """Revoke a key or token by its id, or every key of a name."""
    with database.transaction() as tx:
        known = keys.listed(tx)
        chosen = [key for key in known if key.id == id_or_name]
        chosen = chosen or [key for key in known if key.name == id_or_name]
        if not chosen:
            raise NotFoundError(f"No key has the id or name {id_or_name!r}.")
        for key in chosen:
            keys.revoke(tx, key.id)
    return chosen


def _new_secret() -> str:
    return f"mads_{secrets.token_urlsafe(32)}"
