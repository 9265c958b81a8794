"""Void and amended results, hosts and outages."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("runs", sa.Column("outages", sa.Text()))
    op.add_column("asks", sa.Column("host", sa.Text()))
    op.add_column("evaluations", sa.Column("host", sa.Text()))
    op.add_column("evaluations", sa.Column("amendment", sa.Text()))
    op.add_column(
        "evaluations", sa.Column("void", sa.Boolean(), nullable=False, server_default=sa.false())
    )
    op.create_table(
        "amendments",
        sa.Column("run_id", sa.Text(), nullable=False),
        sa.Column("version", sa.BigInteger(), autoincrement=False, nullable=False),
        sa.Column("place", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("record", sa.Text(), nullable=False),
        sa.Column("at", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["run_id"], ["runs.id"], name=op.f("fk_amendments_run_id"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("run_id", "version", "place", name=op.f("pk_amendments")),
    )
