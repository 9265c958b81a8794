"""Runs migrations on the connection, and in the transaction, that `madserve migrate` holds."""

from alembic import context

from madserve.store.tables import metadata

context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=metadata,
    render_as_batch=True,
)
context.run_migrations()
