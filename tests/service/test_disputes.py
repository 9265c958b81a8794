"""Results that are turned down cannot fill a run's log."""

from madserve import limits
from madserve.service.access import LOCAL_ADMIN
from madserve.service.delivery import telling
from madserve.service.schemas import requests
from madserve.store import events
from tests.support.steps import create


def test_strays_under_ever_new_ids_are_logged_up_to_the_runs_limit(service, monkeypatch):
    monkeypatch.setattr(limits, "DISPUTES_EACH_RUN", 3)
    run_id = create(service)
    for ids in (10, 11), (12, 13), (14, 15):
        strays = [{"id": id, "x": [0, 0, 1], "outputs": [None, 1], "partial": True} for id in ids]
        told = telling.tell(service, LOCAL_ADMIN, run_id, requests.Tell(results=strays))
        assert told.conflicts == list(ids)
    with service.database.transaction() as tx:
        assert [data["id"] for data in events.of_type(tx, run_id, "stray")] == [10, 11, 12]
