"""Migrations."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import CheckConstraint, inspect, text

from madserve.errors import SetupError
from madserve.store.database import Database
from madserve.store.schema import migrate
from madserve.store.tables import metadata
from tests.support.servers import madserve


def test_the_migrations_make_the_schema_of_the_models(database_url):
    database = Database(database_url)
    migrate(database)
    with database.transaction() as tx:
        context = MigrationContext.configure(tx.connection, opts={"compare_server_default": True})
        assert compare_metadata(context, metadata) == []
        for table in metadata.tables.values():
            checks = {c.name for c in table.constraints if isinstance(c, CheckConstraint)}
            found = inspect(tx.connection).get_check_constraints(table.name)
            assert {check["name"] for check in found} == checks


def test_simultaneous_starts_migrate_once(database_url):
    with ThreadPoolExecutor() as pool:
        runs = list(pool.map(lambda _: madserve("migrate", database_url=database_url), range(3)))
    assert [run.returncode for run in runs] == [0, 0, 0], [run.stderr for run in runs]
    assert sum("is now at" in run.stdout for run in runs) == 1


def test_a_newer_schema_is_refused_and_left_untouched(database_url):
    database = Database(database_url)
    migrate(database)
    with database.transaction() as tx:
        tx.write(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(SetupError, match="9999, which is newer"):
        migrate(database)
    with database.transaction() as tx:
        assert tx.read(text("SELECT version_num FROM alembic_version")).scalar() == "9999"


def test_a_file_that_is_no_database_is_refused_and_left_untouched(tmp_path):
    (tmp_path / "madserve.db").write_text("results of a month\n" * 100)
    refused = madserve("migrate", "--data-dir", tmp_path)
    assert (refused.returncode, "not a database" in refused.stderr) == (1, True)
    assert (tmp_path / "madserve.db").read_text() == "results of a month\n" * 100


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({"database_url": "mysql://ann:hunter2@127.0.0.1/x"}, "PostgreSQL or a SQLite file"),
        ({"broker_url": "redis://:hunter2@127.0.0.1/0"}, "needs a PostgreSQL"),
    ],
)
def test_a_wrong_setting_is_named_without_its_password(settings, said):
    refused = madserve("migrate", **settings)
    assert refused.stderr.startswith("error: ")
    assert said in refused.stderr
    assert "hunter2" not in refused.stderr
