"""Many clients at once on SQLite, which has a single writer."""

from concurrent.futures import ThreadPoolExecutor

from tests.support.api import Api, checked


def evaluate(run):
    """Writes of every kind, with reads between them. Any status but 200 fails."""
    told = []
    while (reply := run.ask())["status"] != "finished":
        ids = [point["id"] for point in reply["evaluations"]]
        if ids:
            checked(run.post("heartbeat", {"ids": ids}))
            run.read()
            told += run.tell(reply["evaluations"])["results"]
    return told


def test_32_clients_on_sqlite_see_no_lock_error(embedded):
    with Api(embedded.url) as api, ThreadPoolExecutor(32) as pool:
        runs = list(pool.map(lambda seed: api.create(max_bb_eval=64, seed=seed), range(4)))
        told = [result for results in pool.map(evaluate, runs * 8) for result in results]
        assert [result["status"] for result in told] == ["accepted"] * 4 * 64
        assert [run.read()["counts"]["evaluations"] for run in runs] == [64] * 4
    assert "database is locked" not in embedded.log()
