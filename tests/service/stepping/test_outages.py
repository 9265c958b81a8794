"""How long a worker's outage is shown while others work."""

import pytest
from sqlalchemy import select, update

from madserve.service.access import LOCAL_ADMIN
from madserve.service.delivery import telling
from madserve.service.runs import control
from madserve.service.schemas import requests
from madserve.service.stepping.advance import advance
from madserve.store import tables
from tests.support.steps import answer, ask, create, read, take, tell

pytestmark = pytest.mark.parametrize("database_url", ["sqlite"], indirect=True)


@pytest.fixture
def run_id(service):
    run_id = create(service, control_after=2)
    tell(service, run_id, take(service, run_id, count=3, worker="good"))
    while not read(service, run_id)["outage"]:
        results = [{"id": p["id"], "failed": True} for p in take(service, run_id, worker="bad")]
        telling.tell(service, LOCAL_ADMIN, run_id, requests.Tell(results=results))
        advance(service, run_id)
    tell(service, run_id, take(service, run_id, worker="good"))
    advance(service, run_id)
    return run_id


def let_a_minute_pass(service, run_id):
    """With the next control still far off, as after many have failed."""
    runs = tables.runs
    with service.database.transaction() as tx:
        outages = tx.read(select(runs.c.outages)).scalar_one()
        for outage in outages.values():
            outage.update(heard_at=outage["heard_at"] - 60, due_at=outage["due_at"] + 600)
        tx.write(update(runs).values(outages=outages))
    control.resume(service, LOCAL_ADMIN, run_id, None)


def test_it_is_dropped_soon_after_its_worker_has_left_and_is_back_with_it(service, run_id):
    assert read(service, run_id)["outage"]["workers"] == ["bad"]
    let_a_minute_pass(service, run_id)
    assert read(service, run_id)["outage"] is None
    assert answer(service, run_id, ask(service, run_id, worker="bad"))["outage"]
    assert read(service, run_id)["outage"]["workers"] == ["bad"]


def test_it_stays_while_its_worker_waits(service, run_id):
    ask(service, run_id, worker="bad", wait=300)
    let_a_minute_pass(service, run_id)
    assert read(service, run_id)["outage"]["workers"] == ["bad"]
