"""Downloads, and reading them back."""

import csv
import io

import pytest

from tests.support.api import Run, checked, document


def download(run, name):
    response = run.api.get(f"{run.path}/files/{name}")
    assert response.status_code == 200, response.text
    return response.text


def numbers(text):
    return [[float(word) for word in line.split()] for line in text.splitlines()]


def results(run):
    return [(row["status"], row["x"], row["outputs"]) for row in run.history()]


@pytest.fixture
def run(api):
    """A finished run, whose second point failed."""
    run = api.create()
    first, second = run.take(2)
    run.tell([first])
    run.post("tell", {"results": [{"id": second["id"], "failed": True, "error": "=cmd|' /c'!A1"}]})
    run.finish(count=6)
    return run


def test_the_history_and_the_solution_keep_full_precision(run):
    lines = numbers(download(run, "history.txt"))
    done = [row["x"] + row["outputs"] for row in run.history(status="done")]
    assert [lines[0], *lines[2:]] == done
    best = run.read()["best_feasible"]
    assert numbers(download(run, "solution.txt")) == [best["x"] + best["outputs"]]


def test_the_stats_show_each_feasible_gain(run):
    gains = []
    for count, row in enumerate(run.history(), 1):
        if row["feasible"] and (not gains or row["f"] < gains[-1][1]):
            gains.append([count, row["f"]])
    assert numbers(download(run, "stats.txt")) == gains


def test_the_parameter_and_cache_files_start_a_run_that_knows_it_all(api, run):
    files = {
        "parameters": ("param.txt", download(run, "param.txt") + "CACHE_FILE cache.txt\n"),
        "cache": ("cache.txt", download(run, "cache.txt")),
    }
    copy = Run(api, checked(api.post("/v1/runs", files=files), 201)["id"])
    assert results(copy) == results(run)
    assert copy.read()["parameters"]["max_bb_eval"] == 20


def test_the_csv_keeps_text_as_text_and_can_be_imported(api, run):
    table = download(run, "history.csv")
    assert list(csv.DictReader(io.StringIO(table)))[1]["error"] == "'=cmd|' /c'!A1"
    copy = api.create()
    response = api.post(f"{copy.path}/evaluations", content=table)
    assert checked(response)["imported"] == 20
    assert results(copy) == results(run)


def test_a_users_name_is_never_the_title_of_two_columns(api):
    problem = document(max_bb_eval=3)
    problem["variables"][0]["name"], problem["outputs"][1]["name"] = "h", "Status"
    run, copy = api.create(problem), api.create(problem)
    run.finish()
    checked(api.post(f"{copy.path}/evaluations", content=download(run, "history.csv")))
    assert results(copy) == results(run)


def test_a_spreadsheets_csv_is_read_by_column_name_or_refused_by_line(api):
    run = api.create()
    table = "Trials\r\nload;cost;n;b;a\r\n\r\n-1;2,5;3;0,5;1\r\n"
    path, headers = f"{run.path}/evaluations", {"Content-Type": "text/csv"}
    bad = api.post(path, content=f"{table}-1;2;3;wide;1\r\n", headers=headers)
    assert checked(bad, 422)["line"] == 5
    checked(api.post(path, content=table.encode("utf-16"), headers=headers))
    assert results(run) == [("done", [1, 0.5, 3], [2.5, -1])]


def test_an_unknown_file_gets_the_list_of_files(api):
    assert "history.csv" in checked(api.get(f"{api.create().path}/files/x.txt"), 404)["detail"]
