"""The database's work for one evaluation does not grow with the history."""

import pytest
from sqlalchemy import text

from tests.support.steps import create, read, take, tell
from tests.support.waiting import wait_for

ROWS_READ = """
    SELECT sum(seq_tup_read + coalesce(idx_tup_fetch, 0)) FROM pg_stat_user_tables
"""
OTHER_SESSIONS = """
    SELECT count(*) FROM pg_stat_activity
    WHERE datname = current_database() AND pid <> pg_backend_pid()
"""


def evaluate(service, run_id, points):
    """With one point always out, so that queued points are looked for too."""
    take(service, run_id)
    for _ in range(points):
        tell(service, run_id, take(service, run_id))
        read(service, run_id)


@pytest.mark.parametrize("database_url", ["sqlite"], indirect=True)
def test_sqlite_does_the_same_work_late_as_early(database, service):
    run_id, ticks = create(service, max_bb_eval=1000), []
    with database.transaction() as tx:
        connection = tx.connection.connection.driver_connection
        connection.set_progress_handler(lambda: ticks.append(1), 10)

    def work():
        ticks.clear()
        evaluate(service, run_id, 10)
        return len(ticks)

    early = work()
    tell(service, run_id, take(service, run_id, count=300))
    evaluate(service, run_id, 1)
    assert 0 < work() < 1.5 * early


@pytest.mark.parametrize("database_url", ["postgresql"], indirect=True)
@pytest.mark.parametrize("analyzed_while_small", [False, True])
def test_postgresql_keeps_no_plan_that_walks_the_history(database, service, analyzed_while_small):
    run_id = create(service, max_bb_eval=1000)
    evaluate(service, run_id, 1)
    if analyzed_while_small:
        with database.transaction() as tx:
            tx.read(text("VACUUM ANALYZE"))
    evaluate(service, run_id, 150)

    # A session reports its counts as it ends.
    database.close()
    with database.transaction() as tx:
        wait_for(lambda: tx.read(text(OTHER_SESSIONS)).scalar() == 0)
        assert 150 < tx.read(text(ROWS_READ)).scalar() < 150 * 40
