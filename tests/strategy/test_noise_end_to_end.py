"""A noisy run through the service, its client, and `madserve solve`."""

import json

import numpy as np
import pytest

from madserve import Client
from madserve.batch.restart_file import RestartFile
from madserve.cli.run_views import _estimate as shown
from tests.support.api import Api, checked, document, simulate
from tests.support.api import Run as ApiRun
from tests.support.folders import Folder

# The noise follows from the number of the call.
BLACKBOX = """awk -v n="$(wc -l < "$here/calls")" '{
  printf "%.17g -1\\n", ($1-1)^2 + ($2+1)^2 + int(3 * sin(n * n))
}' "$input\""""
WARM = ["NOISY yes", "HOT_RESTART_READ_FILES yes", "HOT_RESTART_WRITE_FILES yes"]


@pytest.fixture
def folder(tmp_path):
    with Folder(tmp_path) as folder:
        folder.blackbox(BLACKBOX)
        yield folder


def solved(folder, *lines, budget):
    return json.loads(folder.solve(*lines, budget=budget, options=["--json"]).stdout)


def cached(folder):
    return [line for line in folder.lines("cache.txt") if line.startswith("(")]


def test_the_service_reports_the_estimate_and_a_fork_keeps_every_result(embedded):
    rng = np.random.default_rng(0)
    with Client(embedded.url) as client, Api(embedded.url) as api:
        run = client.create(document(noisy=True, max_bb_eval=24))
        best = run.optimize(lambda x: simulate(x) + rng.normal(size=2) * [1, 0]).best_feasible
        raw = ApiRun(api, run.id)
        told = [item["outputs"][0] for item in raw.history() if tuple(item["x"]) == best.x]
        assert best.f in told and best.estimate.samples > 1
        assert best.estimate.f == pytest.approx(np.mean(told[-best.estimate.samples :]))
        assert raw.read()["best_feasible"]["estimate"] == vars(best.estimate)
        assert f"+/- {best.estimate.standard_error:.2g}" in shown(best)
        fork = ApiRun(api, checked(raw.post("fork", {}), 201)["id"])
        assert len(fork.history()) == 24


def test_solve_reports_the_estimated_best(folder):
    summary = folder.solve(*WARM, "SOLUTION_FILE best", budget=30).stdout
    best = solved(folder, *WARM, budget=30)["best_feasible"]
    assert f"standard error {best['estimate']['standard_error']:.2g}, mean of" in summary
    assert folder.rows("best") == [(*best["x"], *best["outputs"])]


def test_the_cache_file_keeps_every_result_through_restarts(folder):
    solved(folder, *WARM, budget=16)
    assert solved(folder, *WARM, budget=24)["counts"]["evaluations"] == 24
    assert len(set(folder.rows())) < len(folder.rows()) == len(cached(folder)) == 24

    folder.solve("NOISY yes", "CACHE_FILE cache.txt", "EVAL_STATS_FILE stats", budget=4)
    assert len(cached(folder)) == 28
    assert ["Cache", "size:", "28"] in [line.split() for line in folder.lines("stats")]


def test_a_repeat_that_was_out_is_not_answered_by_an_earlier_result(folder):
    solved(folder, *WARM, budget=16)
    path = folder / "hotrestart.txt"
    restart = RestartFile(path)
    optimizer = restart.load()
    optimizer.update({"max_bb_eval": 17})
    (trial,) = optimizer.ask()
    assert tuple(trial.x) in folder.rows()
    restart.save(optimizer)
    solved(folder, *WARM, budget=17)
    assert len(folder.rows()) == len(cached(folder)) == 17
