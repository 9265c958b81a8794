"""Doing a request once, however often it is sent."""

from dataclasses import dataclass
from typing import Any, Self

from madserve.errors import InvalidError
from madserve.service.access import Caller, digest
from madserve.store import receipts
from madserve.store.database import Transaction
from madserve.store.receipts import Receipt


def reused_key() -> InvalidError:
    return InvalidError("this key was used for a different request", field="Idempotency-Key")


@dataclass(frozen=True)
class Attempt:
    """One sending of a request. With no key, each sending is a new request."""

    key: str | None = None
    fingerprint: str = ""

    @classmethod
    def of(cls, caller: Caller, key: str | None, operation: str, *content: object) -> Self:
        return cls(digest(caller.name, operation, key), digest(*content)) if key else cls()

    def earlier(self, tx: Transaction) -> Receipt | None:
        """The receipt of an earlier sending. Other sendings wait until `tx` ends."""
        if self.key is None:
            return None
        receipts.lock(tx, self.key)
        receipt = receipts.get(tx, self.key)
        if receipt is not None and receipt.fingerprint != self.fingerprint:
            raise reused_key()
        return receipt

    def record(self, tx: Transaction, run_id: str, outcome: Any = None) -> None:
        if self.key is not None:
            receipts.add(tx, self.key, Receipt(run_id, self.fingerprint, outcome))


ONCE = Attempt()
