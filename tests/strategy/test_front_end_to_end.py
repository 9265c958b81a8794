"""The front through the service, the client and `madserve solve`."""

import json
import re

import madsopt
from madserve import Client
from tests.support.api import Api, checked
from tests.support.folders import Folder
from tests.support.fronts import pair, two_bowls, undominated

TWO_BOWLS = """awk '{printf "%.17g %.17g\\n", $1^2 + $2^2, ($1-1)^2 + ($2-1)^2}' "$input\""""


def front_of(run):
    return checked(run.api.get(f"{run.path}/pareto"))["items"]


def lines_of(run, name):
    return run.api.get(f"{run.path}/files/{name}").text.splitlines()


def test_the_service_shows_the_front_of_what_it_was_told(embedded):
    document = pair(constraints=["PB"], max_bb_eval=20)
    document["outputs"][1]["maximize"] = True
    with Api(embedded.url) as api:
        run = api.create(document)
        assert front_of(run) == []
        told = [[3, 3, 0], [1, 1, 0], [2, 0, 0], [0, 9, 1], [0, None, 0], [1, 1, 0], [9, "inf", 0]]
        for outputs in told:
            run.tell(run.take(), lambda _, outputs=outputs: outputs)
        outside = {"x": [99, 0], "outputs": [-9, 99, 0]}
        inside = {"x": [0.125, 4.5], "outputs": [1, 2, 0]}
        checked(run.post("evaluations", {"evaluations": [outside, inside]}))
        items = front_of(run)
        assert [item["outputs"] for item in items] == [[1, 2, 0], [3, 3, 0], [9, "inf", 0]]
        assert items[0]["variables"] == {"x0": 0.125, "x1": 4.5}
        assert items[0] == run.read()["best_feasible"]
        solution = [list(map(float, line.split())) for line in lines_of(run, "solution.txt")]
        assert solution == [[*item["x"], *map(float, item["outputs"])] for item in items]
        improved = [event["improved"] for event in run.events("evaluation")]
        assert improved == [True, True, False, False, False, False, True]
        assert len(lines_of(run, "stats.txt")) == 3
        assert api.get("/v1/runs/none/pareto").status_code == 404


def test_a_nomad_file_is_changed_and_resumed_on_the_service(embedded):
    text = "DIMENSION 2\nBB_OUTPUT_TYPE OBJ OBJ\nX0 ( 2 2 )\nDMULTIMADS_OPTIMIZATION yes\n"
    with Api(embedded.url) as api:
        run = api.create(text + "MAX_BB_EVAL 8")
        run.tell(run.take(4), two_bowls)
        checked(run.patch({"dmultimads_middlepoint_search": True}))
        assert "f_target" in checked(run.patch({"f_target": 0}), 422)["detail"].lower()
        run.finish(two_bowls, count=4)
        checked(run.post("resume", {"parameters": {"max_bb_eval": 24}}))
        run.finish(two_bowls, count=4)
        told = [item["outputs"] for item in run.history()]
        assert len(told) == 24
        assert [tuple(item["outputs"]) for item in front_of(run)] == undominated(told)
        assert len(madsopt.read_problem(lines_of(run, "param.txt")).outputs) == 2


def test_with_one_objective_the_service_shows_the_best_point(embedded):
    with Api(embedded.url) as api, Client(embedded.url) as client:
        run = api.create(max_bb_eval=3)
        run.finish()
        handle = client.run(run.id)
        assert handle.pareto() == [handle.state().best_feasible]


def test_solve_writes_and_summarizes_the_front(tmp_path):
    with Folder(tmp_path) as folder:
        folder.blackbox(TWO_BOWLS)
        lines = ("BB_OUTPUT_TYPE OBJ OBJ", "SOLUTION_FILE sol.txt", "HISTORY_FILE history.txt")
        shown = folder.solve(*lines, "STATS_FILE stats.txt BBO", budget=25).stdout
        front = undominated(row[2:] for row in folder.rows("history.txt"))
        assert [row[2:] for row in folder.rows("sol.txt")] == front
        assert set(front) <= set(folder.rows("stats.txt"))
        assert re.search(
            rf"Pareto front: +{len(front)} points\nBest in f1: .*\nBest in f2: ", shown
        )
        result = json.loads(folder.solve(*lines, budget=25, options=["--json"]).stdout)
        assert [tuple(point["outputs"]) for point in result["front"]] == front
