"""The schema, as the code sees it. Only migrations create it. Times are seconds since 1970."""

from typing import Any

from sqlalchemy import (
    BigInteger,
    Boolean,
    CheckConstraint,
    Column,
    Double,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
    false,
    text,
)

from madserve.store.columns import Json, UserText

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_name)s",
        "ck": "ck_%(table_name)s_%(constraint_name)s",
        "ix": "ix_%(table_name)s_%(column_0_name)s",
    }
)


def _run_id(**options: Any) -> Column[str]:
    return Column("run_id", UserText, ForeignKey("runs.id", ondelete="CASCADE"), **options)


def _partial_index(name: str, *columns: str, where: str, unique: bool = False) -> Index:
    return Index(
        name, *columns, unique=unique, sqlite_where=text(where), postgresql_where=text(where)
    )


# Written at every ask and tell, so whatever is large lives in other tables.
runs = Table(
    "runs",
    metadata,
    Column("number", BigInteger().with_variant(Integer, "sqlite"), primary_key=True),
    Column("id", UserText, nullable=False, unique=True),
    Column("name", UserText, nullable=False),
    Column("owner", UserText),
    Column("forked_from", Text),
    Column("evaluator", Json, nullable=False),
    Column("status", Text, nullable=False),
    Column("stop_reason", Json),
    Column("pause_reason", UserText),
    # Every engine step raises `version`; a change of parameters raises `revision` too.
    Column("version", BigInteger, nullable=False),
    Column("revision", Integer, nullable=False),
    # Results and asks are numbered as they are received. The engine has had those up to `applied`.
    Column("received", BigInteger, nullable=False),
    Column("applied", BigInteger, nullable=False),
    Column("last_event", BigInteger, nullable=False),
    # Since when the run needs a step, when the sweeper last asked for it, and how often it has
    # been begun since the sweeper first did.
    Column("due_at", Double),
    Column("nudged_at", Double),
    Column("attempts", Integer, nullable=False),
    # Seconds spent running, as of `updated_at`.
    Column("elapsed", Double, nullable=False),
    Column("created_at", Double, nullable=False),
    Column("updated_at", Double, nullable=False),
    Column("last_asked_at", Double),
    # By source. Empty, and not null, while an ask is held back for its own failures.
    Column("outages", Json),
    CheckConstraint("status IN ('running', 'paused', 'finished', 'stopped', 'failed')", "status"),
    CheckConstraint("applied <= received", "applied"),
    Index("ix_runs_owner", "owner", "number"),
    _partial_index("ix_runs_due", "due_at", where="due_at IS NOT NULL"),
    _partial_index("ix_runs_running", "number", where="status = 'running'"),
)

documents = Table(
    "documents",
    metadata,
    _run_id(primary_key=True),
    Column("document", Json, nullable=False),
)

states = Table(
    "states",
    metadata,
    _run_id(primary_key=True),
    Column("warnings", Json, nullable=False),
    Column("summary", Json, nullable=False),
    Column("snapshot", Json, nullable=False),
)

evaluations = Table(
    "evaluations",
    metadata,
    _run_id(primary_key=True),
    Column("id", BigInteger, primary_key=True, autoincrement=False),
    Column("status", Text, nullable=False),
    Column("sequence", BigInteger),
    Column("x", Json, nullable=False),
    Column("step", Text, nullable=False),
    Column("kind", Text, nullable=False),
    Column("block", BigInteger),
    Column("h_max", Double),
    # A pending point with no `lease_expires_at` is queued for the next ask.
    Column("ask_sequence", BigInteger),
    Column("worker", UserText),
    Column("lease", Double),
    Column("lease_expires_at", Double),
    Column("lost_leases", Integer, nullable=False),
    Column("outputs", Json),
    Column("f", Double),
    Column("h", Double),
    Column("feasible", Boolean),
    Column("counted", Boolean, nullable=False),
    Column("partial", Boolean, nullable=False),
    Column("error", UserText),
    Column("exit_code", BigInteger),
    Column("duration", Double),
    Column("stdout", UserText),
    Column("stderr", UserText),
    Column("created_at", Double, nullable=False),
    Column("finished_at", Double),
    Column("host", UserText),
    # A row shows its result as it now stands. `amendment` says why, and what was first told.
    Column("amendment", Json),
    Column("void", Boolean, nullable=False, server_default=false()),
    CheckConstraint("status IN ('pending', 'done', 'failed', 'abandoned')", "status"),
    CheckConstraint("(status = 'pending') = (sequence IS NULL)", "sequence"),
    CheckConstraint("status = 'pending' OR lease_expires_at IS NULL", "lease"),
    # Partial, so that no planner can take one of them for a look-up by id and walk the history.
    _partial_index(
        "ix_evaluations_sequence", "run_id", "sequence", where="sequence IS NOT NULL", unique=True
    ),
    _partial_index("ix_evaluations_pending", "run_id", where="sequence IS NULL"),
    _partial_index(
        "ix_evaluations_lease", "lease_expires_at", where="lease_expires_at IS NOT NULL"
    ),
)

# In the order of the steps that made them: `version` is the run's after that step.
amendments = Table(
    "amendments",
    metadata,
    _run_id(primary_key=True),
    Column("version", BigInteger, primary_key=True, autoincrement=False),
    Column("place", Integer, primary_key=True, autoincrement=False),
    Column("record", Json, nullable=False),
    Column("at", Double, nullable=False),
)

asks = Table(
    "asks",
    metadata,
    _run_id(primary_key=True),
    Column("key", Text, primary_key=True),
    Column("sequence", BigInteger, nullable=False),
    Column("state", Text, nullable=False),
    Column("wanted", Integer, nullable=False),
    Column("points", Json, nullable=False),
    Column("worker", UserText),
    Column("lease", Double, nullable=False),
    Column("created_at", Double, nullable=False),
    Column("expires_at", Double, nullable=False, index=True),
    Column("host", UserText),
    CheckConstraint("state IN ('open', 'offered', 'answered')", "state"),
    _partial_index("ix_asks_open", "run_id", "sequence", where="state = 'open'"),
)

events = Table(
    "events",
    metadata,
    _run_id(primary_key=True),
    Column("id", BigInteger, primary_key=True, autoincrement=False),
    Column("type", Text, nullable=False),
    Column("data", Json, nullable=False),
    Column("at", Double, nullable=False),
)

# What a request with an Idempotency-Key did, so that its repeat does nothing.
receipts = Table(
    "receipts",
    metadata,
    Column("key", Text, primary_key=True),
    _run_id(nullable=False, index=True),
    Column("fingerprint", Text, nullable=False),
    Column("outcome", Json),
    Column("expires_at", Double, nullable=False, index=True),
)

keys = Table(
    "keys",
    metadata,
    Column("id", UserText, primary_key=True),
    Column("digest", Text, nullable=False, unique=True),
    Column("role", Text, nullable=False, index=True),
    Column("name", UserText, nullable=False),
    _run_id(index=True),
    Column("issuer", Text),
    Column("created_at", Double, nullable=False),
    Column("revoked_at", Double),
    CheckConstraint("role IN ('admin', 'user', 'worker')", "role"),
    CheckConstraint("(role = 'worker') = (run_id IS NOT NULL)", "run"),
)

blackboxes = Table(
    "blackboxes",
    metadata,
    Column("name", UserText, primary_key=True),
    Column("id", Text, nullable=False, unique=True),
    Column("registration", Json, nullable=False),
    Column("image", Json, nullable=False),
    Column("request_key", Text),
    Column("created_at", Double, nullable=False),
)

# Which registration evaluates each kind of a run's points. It may have been deleted since.
assignments = Table(
    "assignments",
    metadata,
    _run_id(primary_key=True),
    Column("kind", Text, primary_key=True),
    Column("blackbox_id", Text, nullable=False),
)

# One random id, which marks this database's containers on a daemon that others may share.
installation = Table("installation", metadata, Column("id", Text, primary_key=True))
