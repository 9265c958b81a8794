"""Simulator files under `solve`, `try` and `agent`."""

import json
import secrets

import pytest

from madserve import Client
from tests.support.folders import madserve
from tests.support.simulators import COST, SOLVER, VARIABLES, cost, problem
from tests.support.waiting import has_ended, wait_for

LABEL = "a b; touch $HOME/x `id` '{{ 1 }}"
METAL = {"name": "metal", "choices": [LABEL, "steel"], "start": LABEL}


def failure(case, **stated):
    done = case.run("try", **stated)
    assert done.exit_code == 1, done.output
    return done.stderr


def test_solve_gives_each_point_its_own_deck_and_leaves_nothing_behind(case):
    case.describe(keep="all")
    result = case.solve("--jobs", 4, budget=12, bb_max_block_size=3)
    assert result["best_feasible"]["f"] == cost(result["best_feasible"]["variables"]) < 8
    assert len(case.kept()) == 12 and not list(case.path.glob("madserve-*"))
    for name in case.kept():
        summary = json.loads((case / f"kept/{name}/madserve-evaluation.json").read_text())
        assert (str(summary["id"]), summary["outputs"]["cost"]) == (
            name,
            cost(summary["variables"]),
        )


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig", "utf-16"])
def test_a_deck_keeps_its_bytes_and_line_ends(case, encoding):
    deck = "20 °C\f\r\n{} \r\n{}\r\n\r\n"
    source = deck.format('{{ "%10.3e" | format(sqrt(span**2)) }}', "{{ ribs }}")
    case.write("deck.in", source.encode(encoding))
    case.describe("echo cost = 1")
    assert case.run("try").exit_code == 0
    assert (case / "kept/try/deck.in").read_bytes() == deck.format(" 3.000e+00", 4).encode(encoding)


def test_a_folder_with_links_stdin_env_and_several_commands(case):
    case.write("base/system/control", "{{ span }}\n")
    case.write("base/mesh/points", "mesh\n")
    case.write("base/run", "#!/bin/sh\ncat system/control mesh/points - > a; exit 3\n").chmod(0o555)
    case.write("answers", "{{ ribs }}\n")
    case.write("post.sh", 'echo "$MADSERVE_EVALUATION_ID $RIBS" >> a; cat "$1" >> a; echo 5 >"$1"')
    case.write("shared.dat", "shared\n")
    case.describe(
        command=[["./run"], ["sh", "post.sh", "shared.dat"], ["cp", "shared.dat", "out"]],
        folder="base",
        links=["base/mesh"],
        templates=["base/system/control"],
        stdin="answers",
        env={"RIBS": "r{{ ribs }}"},
        ok_exit=[0, 3],
        keep="all",
        outputs={"cost": {"file": "out"}},
    )
    assert case.solve()["best_feasible"]["f"] == 5
    (id,) = case.kept()
    assert (case / f"kept/{id}/a").read_text() == f"3.0\nmesh\n4\n{id} r4\nshared\n"
    assert (case / f"kept/{id}/mesh").is_symlink()
    assert (case / "shared.dat").read_text() == "shared\n"


def test_an_old_output_file_is_never_read(case):
    case.write("out.txt", "cost = 1\n")
    case.describe("echo no licence", folder=".", outputs={"cost": {"file": "out.txt", **COST}})
    for _ in range(2):
        error = failure(case)
    assert "wrote no file out.txt" in error and "no licence" in error
    assert case.kept() == ["try", "try.~1~"] and not (case / "kept/try/kept").exists()
    assert (case / "out.txt").exists()


@pytest.mark.parametrize(
    ("script", "keys", "message"),
    [
        ("seq 1000; echo diverged", {}, "  1000\n  diverged"),
        ("echo cost = 1; echo oops >&2; exit 3", {}, "exit code 3"),
        ("echo cost = NaN", {}, "it is NaN"),
        ("echo cost = 1 >&2", {}, 'file = "stderr"'),
        ("echo cost = 1; echo not converged >&2", {"fail_if": [{"pattern": "not c"}]}, "not conv"),
        ("echo cost = 1; echo E1 > log", {"fail_if": {"pattern": "^E", "file": "log"}}, "log: E1"),
        ("echo cost = 1; sleep 600", {"timeout": 0.2}, "timed out after 0.2 s"),
        ("echo cost = {{ 1 / (ribs - 4) }}", {}, "no value at this point"),
        ("echo cost = {{ 10 ** (ribs * 10**9) }}", {}, "no value at this point"),
        ("no-such-solver", {}, "could not start"),
    ],
)
def test_a_failure_names_its_cause(case, script, keys, message):
    case.describe(script, **keys)
    assert message in failure(case)


def test_what_a_command_leaves_in_the_background_is_killed_and_named(case, monkeypatch):
    monkeypatch.setattr("madserve.blackbox.process._BACKGROUND_GRACE_SECONDS", 0.1)
    case.describe("sleep 600 & echo $! > pid")
    assert "make the command wait" in failure(case)
    wait_for(lambda: has_ended(int((case / "kept/try/pid").read_text())))


def test_a_label_stays_text_in_a_command_and_never_reaches_a_shell(case):
    variables = [*VARIABLES, METAL]
    case.describe(command=["sh", "-c", 'printf %s "$1" > got; echo cost = 1', "sh", "{{ metal }}"])
    assert case.run("try", variables=variables).exit_code == 0
    assert (case / "kept/try/got").read_text() == LABEL
    case.describe("echo {{ metal }}")
    done = case.run("try", variables=variables)
    assert done.exit_code == 2 and "is not a plain word" in done.stderr


def test_only_the_folders_of_failures_are_kept_by_default(case):
    case.describe(f"[ $MADSERVE_EVALUATION_ID != 3 ] && awk '{SOLVER}' deck.in")
    done = case.run("solve", budget=6)
    assert case.kept() == ["3"] and str(case / "kept/3") in done.stderr
    assert "span = " in done.stdout and "cost = " in done.stdout


def test_only_the_best_folder_is_kept_on_request(case):
    case.describe(keep="best")
    best = case.solve(budget=10, outputs=[{"name": "cost", "maximize": True}])["best_feasible"]
    (id,) = case.kept()
    assert f"cost = {best['f']:.17g}" in (case / f"kept/{id}/madserve-stdout.txt").read_text()


def test_try_shows_what_was_written_and_read_and_can_read_it_again(case):
    case.describe(outputs={"cost": {"pattern": r"price = (\S+)"}})
    first = case.run("try")
    assert first.exit_code == 1 and "2  ribs 4" in first.stdout
    case.describe("exit 9")
    second = case.run("try", "--reread", case / "kept/try")
    assert second.exit_code == 0 and "from stdout: cost = 8" in second.stdout


def test_what_init_writes_runs_as_it_is_and_is_not_overwritten(tmp_path):
    folder = tmp_path / "new beam"
    assert madserve("init", folder).exit_code == 0
    tried = madserve("try", folder / "run.yaml", "--simulator", folder / "sim.toml")
    assert (tried.exit_code, tried.stderr) == (0, "") and "mass = 141." in tried.stdout
    (folder / "sim.toml").write_text("mine")
    assert madserve("init", folder).exit_code == 2 and (folder / "sim.toml").read_text() == "mine"


def test_solve_runs_a_command_that_prints_json_by_name(case, monkeypatch):
    monkeypatch.chdir(case.path)
    case.write("bb.sh", 'echo hello; echo "{\\"id\\": $MADSERVE_EVALUATION_ID, \\"cost\\": 2}"')
    outputs = [{"name": "cost"}, {"name": "id", "type": "EXTRA_O"}]
    file = case.write("sub/run.json", json.dumps(problem(outputs=outputs)))
    done = madserve("solve", file, "--json", "--", "sh", "bb.sh")
    assert json.loads(done.stdout)["best_feasible"]["outputs"] == [2, 1]


def test_an_agent_takes_the_same_file_and_gives_its_point_back_after_a_mistake(case, embedded):
    with Client(embedded.url) as client:
        run = client.create(problem(budget=6, bb_max_block_size=2))
        options = ["--url", embedded.url, "--run", run.id, "--spool", case / "spool", "--jobs", 2]
        options += ["--simulator", case / "sim.toml"]
        case.describe("echo {{ spam }}")
        refused = madserve("agent", *options)
        assert refused.exit_code == 2 and "no variable 'spam'" in refused.stderr
        case.describe(keep="best")
        assert madserve("agent", *options).exit_code == 0
        history = list(run.evaluations())
    assert [item["outputs"] for item in history] == [[cost(item["variables"])] for item in history]
    assert len(history) == 6 and history[0]["stdout"].startswith("cost = ")
    assert case.kept() == [str(min(history, key=lambda item: item["f"])["id"])]


def test_an_agent_finds_its_run_by_name(case, embedded):
    with Client(embedded.url) as client:
        run = client.create(problem(budget=2), name=f"wing {secrets.token_hex(4)}")
        name = run.state().name
        options = ["--url", embedded.url, "--spool", case / "spool"]
        options += ["--simulator", case / "sim.toml"]
        misspelt = madserve("agent", "--run", name[:-1], *options)
        assert misspelt.exit_code == 4 and f"Did you mean {name!r}" in misspelt.stderr
        assert madserve("agent", "--run", name, *options).exit_code == 0
        assert run.state().counts.evaluations == 2


def test_a_column_is_fitted_to_a_list_of_targets(case):
    rows = 'for t in 0 2 4 6; do echo "$t,$((t * {{ ribs }}))"; done'
    rule = {"file": "out.csv", "column": "q", "along": "time", "at": [1, 2, 5]}
    case.describe(f"(echo time,q; {rows}) > out.csv", outputs={"flow": rule})
    outputs = [{"name": "flow", "type": "RESIDUAL", "target": [7, None, 35]}]
    variables = [{**VARIABLES[0], "fixed": True}, VARIABLES[1]]
    best = case.solve(budget=9, variables=variables, outputs=outputs)["best_feasible"]
    assert (best["variables"]["ribs"], best["outputs"], best["f"]) == (7, [7, 14, 35], 0)
    outputs[0]["target"] = [7, 35]
    assert "has 3 places, and the output has 2 targets" in case.run("solve", outputs=outputs).stderr


def test_solve_names_the_point_that_failed_and_the_ends_of_a_front(case):
    case.describe("exit 1")
    assert "at span = 3, ribs = 4 failed" in case.run("solve").stderr
    case.describe(outputs={"cost": COST, "mass": COST})
    outputs = [{"name": "cost", "type": "OBJ"}, {"name": "mass", "type": "OBJ"}]
    shown = " ".join(case.run("solve", outputs=outputs).stdout.split())
    assert "Best in mass, by name: span = 3, ribs = 4" in shown


def test_try_says_where_an_extra_output_was_no_number(case):
    case.describe("echo cost = 1 so far", outputs={"cost": COST, "note": {"pattern": "far"}})
    shown = case.run("try", outputs=[{"name": "cost"}, {"name": "note", "type": "EXTRA_O"}]).stdout
    assert "from stdout, where 'far' is not a number" in shown
