"""Whatever the database says to a step, the run is not blamed, and goes on once that is mended."""

import pytest
from sqlalchemy import text, update

from madserve.errors import UnavailableError
from madserve.service.access import LOCAL_ADMIN
from madserve.service.runs import control
from madserve.service.stepping.advance import MAX_ATTEMPTS, advance
from madserve.store import tables
from madserve.store.database import StatementError
from tests.support.steps import answer, ask, create, read

REFUSE = """
    CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION USING ERRCODE = '{}'; END $$;
    CREATE TRIGGER refuse BEFORE UPDATE ON states EXECUTE FUNCTION refuse()
"""


@pytest.mark.parametrize("database_url", ["postgresql"], indirect=True)
@pytest.mark.parametrize(
    ("condition", "error", "said"),
    [
        ("disk_full", UnavailableError, "disk is full"),
        ("insufficient_privilege", UnavailableError, "privilege"),
        ("duplicate_prepared_statement", UnavailableError, "42P05"),
        ("unique_violation", StatementError, "unique_violation"),
    ],
)
def test_a_refused_step_is_put_off_however_often(database, service, condition, error, said):
    run_id = create(service)
    ticket = ask(service, run_id, wait=300)
    with database.transaction() as tx:
        tx.write(text(REFUSE.format(condition)))
        tx.write(update(tables.runs).values(nudged_at=1))
    for _ in range(MAX_ATTEMPTS + 1):
        advance(service, run_id)
    with pytest.raises(error, match=said):
        control.pause(service, LOCAL_ADMIN, run_id)
    assert read(service, run_id)["status"] == "running"

    with database.transaction() as tx:
        tx.write(text("DROP TRIGGER refuse ON states"))
    assert answer(service, run_id, ticket)["status"] == "ready"
