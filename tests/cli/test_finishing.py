"""The commands that fork, feed, read out and delete a run."""

import csv
import io
import json
import secrets

import pytest

from tests.support.api import document, simulate
from tests.support.commands import as_json
from tests.support.folders import madserve

TABLE = "A (m);b;Anzahl;cost;load\n1,5;2;3;7;-1\n0;1;2;;\n"


@pytest.fixture
def run(client):
    run = client.create(document(max_bb_eval=4), name=f"wing {secrets.token_hex(4)}")
    run.optimize(simulate)
    return run


def test_a_run_is_found_by_its_name_or_the_start_of_its_id(client, run):
    name = run.state().name
    assert as_json("show", name)["id"] == as_json("show", run.id[:8])["id"] == run.id
    assert f"Did you mean {name!r}" in madserve("show", name[:-1]).stderr
    assert madserve("delete", run.id[:3]).exit_code == 2
    twin = client.create(document(), name=name)
    refused = madserve("delete", name)
    assert refused.exit_code == 2 and run.id in refused.stderr and twin.id in refused.stderr
    assert twin.id in madserve("delete", twin.id[:8]).stdout
    assert madserve("show", twin.id).exit_code == 4 and client.find(name).id == run.id


def test_delete_does_not_call_a_fork_empty(run):
    assert "and any results that it imported" in madserve("delete", run.fork().id).stdout


def test_show_names_the_best_point_and_its_outputs(run):
    best, shown = run.state().best_feasible, madserve("show", run.id).stdout
    assert f"(id {best.id})" in shown and f"n={best.variables['n']}" in shown
    assert f"cost={best.f}".removesuffix(".0") in shown and "load=" in shown


def test_fork_changes_bounds_limits_and_parameters(run, tmp_path):
    changes = ["a.upper=9", "n.fixed=2", "load.upper=0.5", "max_bb_eval=7"]
    fork = as_json("fork", run.id, *changes, "--name", "wider")
    assert (fork["name"], fork["forked_from"], fork["max_bb_eval"]) == ("wider", run.id, 7)
    assert (fork["variables"][0]["upper"], fork["variables"][2]["fixed"]) == (9, 2)
    assert fork["outputs"][1]["upper"] == 0.5
    (tmp_path / "less.yaml").write_text("variables:\n  - {name: b, lower: 1e-3}  # positive\n")
    assert (
        as_json("fork", run.id, "--file", tmp_path / "less.yaml")["variables"][1]["lower"] == 1e-3
    )
    assert madserve("fork", run.id, "c.upper=1").exit_code == 2


def test_a_dry_run_shows_what_an_import_then_stores(client, tmp_path):
    run, file = client.create(document()), tmp_path / "old.csv"
    file.write_text(TABLE)
    assert "no column is named 'n'" in madserve("import", run.id, file).stderr
    command = ["import", run.id, file, "--column", "n=Anzahl"]
    shown = madserve(*command, "--dry-run").stdout
    assert "a=A (m)" in shown and "1 result 1.5 2 3 7 -1" in " ".join(shown.split())
    assert "would import 1 results, and 1 points to try" in shown
    assert list(run.evaluations()) == []
    assert as_json(*command)["imported"] == 1 and run.ask()[0].x == (0, 1, 2)
    assert as_json(*command, "--dry-run")["skipped"] == 1


def test_import_warns_on_standard_error_and_reads_standard_input(client):
    table = "a,b,n,cost,load,state\n1,1,1,1,-1,PRUNED\n"
    done = madserve("import", client.create(document()).id, "-", input=table)
    assert "Imported 0 results" in done.stdout and "line 2: skipped" in done.stderr


@pytest.mark.parametrize("form", ["history.csv", "history.txt", "cache.txt", "--json"])
def test_each_export_can_be_imported(client, run, form):
    copy = client.create(document())
    madserve("import", copy.id, "-", input=madserve("export", run.id, form).stdout)
    assert [(e["x"], e["outputs"]) for e in copy.evaluations()] == [
        (e["x"], e["outputs"]) for e in run.evaluations()
    ]


def test_the_front_is_listed_by_name_and_saved_as_csv(client, tmp_path):
    run = client.create(document() | {"outputs": [{"name": "mass"}, {"name": "sag"}]})
    run.add({"x": [a, 0, 1], "outputs": out} for a, out in enumerate([(1, 5), (3, 6), (2, 4.5)]))
    listed = [line.split() for line in madserve("front", run.id).stdout.splitlines()]
    assert listed[0] == ["ID", "a", "b", "n", "mass", "sag"] and listed[2][-2:] == ["2", "4.5"]
    assert [point["id"] for point in as_json("front", run.id)] == [1, 3]
    madserve("front", run.id, "-o", tmp_path)
    rows = list(csv.DictReader(io.StringIO((tmp_path / "front.csv").read_text())))
    assert [(row["a"], row["sag"]) for row in rows] == [("0", "5"), ("2", "4.5")]


def test_users_text_never_steers_the_terminal(client):
    text = "x\x1b]0;t\x07\x9b2J\r\u202e"
    variables = [{"name": text, "choices": [text, "b", "c"]}]
    run = client.create({"name": text, "variables": variables, "outputs": [{"name": f"f{text}"}]})
    first, second = run.ask(2)
    run.tell(first, None, error=text)
    run.tell(second, 1)
    files = ["history.csv", "front.csv", "param.txt", "--json"]
    for command in (["show"], ["front"], *(["export", name] for name in files)):
        printed = madserve(command[0], run.id, *command[1:]).stdout_bytes.decode()
        assert printed and not set(printed.replace("\r\n", "\n")) & set("\x1b\x07\x9b\r\u202e")


def test_amend_and_retry_say_what_changed(run):
    amended = madserve("amend", run.id, 1, "cost=-7").stdout
    assert "result 1 was cost=" in amended and "is now cost=-7 load=-5" in amended
    assert "is now -7 (id 1)" in amended
    assert "is now excluded" in madserve("amend", run.id, 1, "--exclude").stdout
    assert "2 results (2, 3) voided" in madserve("retry", run.id, 2, 3).stdout
    assert "max_bb_eval from 4 to 9" in madserve("set", run.id, "max_bb_eval+=5").stdout


def test_submit_reads_yaml_and_sends_the_table_that_it_names(client, tmp_path):
    (tmp_path / "old.csv").write_text("no,f\n0.25,3\n")
    (tmp_path / "run.yml").write_text(
        "variables: [{name: no, lower: 1e-3, upper: 1}]\nparameters: {x0: old.csv}"
    )
    run = as_json("submit", tmp_path / "run.yml")
    assert (
        run["best_feasible"]["variables"] == {"no": 0.25} and run["variables"][0]["lower"] == 1e-3
    )


def test_a_thousand_residuals_from_a_file_are_shown_in_a_line(client, tmp_path):
    (tmp_path / "data.csv").write_text("t,q\n" + "".join(f"{t},{t / 2}\n" for t in range(1000)))
    (tmp_path / "fit.yaml").write_text(
        "variables: [{name: k, start: 1}]\n"
        "outputs: [{name: flow, type: RESIDUAL, target: {file: data.csv, column: q}}]"
    )
    run = client.run(as_json("submit", tmp_path / "fit.yaml")["id"])
    run.tell(run.ask()[0], [t / 2 - 3 * (t == 17) for t in range(1000)])
    for command in ("show", "front"):
        shown = madserve(command, run.id).stdout
        assert "1000 values" in shown and "-3 at flow[17]" in shown and len(shown) < 600


def test_blackboxes_are_listed_and_a_refusal_is_named(embedded):
    assert madserve("blackboxes", "--url", embedded.url).stdout.split()[:2] == ["NAME", "IMAGE"]
    assert json.loads(madserve("blackboxes", "--url", embedded.url, "list", "--json").stdout) == []
    assert madserve("blackboxes", "delete", "absent", "--url", embedded.url).exit_code == 4
    refused = madserve("blackboxes", "add", "a", "a:1", "--memory", "1", "--url", embedded.url)
    assert refused.exit_code == 2 and "memory" in refused.stderr
