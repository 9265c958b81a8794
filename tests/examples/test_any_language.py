"""The examples, and a generated client, each against a live server that needs a key."""

import importlib
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.api import Api, Run, checked, document, simulate
from tests.support.processes import require
from tests.support.servers import Server, environment

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture(scope="module")
def access(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("examples")) as server:
        yield {"url": server.url, "key": server.create_key("user")}


@pytest.fixture
def api(access):
    with Api(**access) as api:
        yield api


def execute(command, access, folder, **variables):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    env = environment(access) | {"PATH": path, **variables}
    return subprocess.run(command, cwd=folder, env=env, capture_output=True, text=True, timeout=240)


def output_of(*arguments, **variables):
    done = execute(*arguments, **variables)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize(
    ("file", "programs"),
    [
        ("loop.sh", ["sh", "curl", "jq"]),
        ("loop.py", [sys.executable]),
        ("loop.mjs", ["node"]),
        ("Loop.java", ["java", "javac"]),
    ],
)
def test_a_loop_finishes_its_run_with_true_results(file, programs, access, api, tmp_path):
    interpreter, *_ = [require(program) for program in programs]
    printed = output_of([interpreter, EXAMPLES / "ask_tell" / file], access, tmp_path)
    latest = checked(api.get("/v1/runs"))["items"][0]
    assert (latest["status"], latest["counts"]["evaluations"]) == ("finished", 40)
    for row in Run(api, latest["id"]).history():
        a, b = row["x"]
        assert row["outputs"] == pytest.approx([(a - 1) ** 2 + (b - 2) ** 2, a + b - 2], rel=1e-14)
    at_start = 5
    assert float(printed.removeprefix("Best:")) == latest["best_feasible"]["f"] < at_start


def test_the_shell_loop_says_why_it_was_refused(access, tmp_path):
    require("curl")
    done = execute([EXAMPLES / "ask_tell" / "loop.sh"], {"url": access["url"]}, tmp_path)
    assert done.returncode == 1
    assert "Send a key" in done.stderr


def test_the_slurm_script_designs_the_heat_sink_with_a_worker_token(access, api, tmp_path):
    folder = EXAMPLES / "heat_sink"
    problem = json.loads((folder / "run.json").read_text())
    problem["parameters"]["max_bb_eval"] = 120
    run = api.create(problem)
    worker = {**access, "key": checked(run.post("tokens"), 201)["token"]}
    script = EXAMPLES / "slurm" / "agents.sbatch"
    command = [script, run.id, "python3", "-S", folder / "simulate.py"]
    output_of(command, worker, tmp_path, SLURM_JOB_ID="77", SLURM_CPUS_PER_TASK="1")

    state, history = run.read(), run.history()
    assert (state["status"], len(history)) == ("finished", 120)
    assert all(row["worker"].endswith("-77") for row in history)
    mass, celsius, noise, gap = state["best_feasible"]["outputs"]
    assert celsius <= 75 and noise <= 36 and gap >= 1.2
    # The start: an 80 x 110 x 9 mm base and 20 fins of 1.5 x 40 x 110 mm, at 2.7 g/cm3.
    assert history[0]["f"] == pytest.approx(570.24)
    assert mass < 570.24 / 2
    causes = [row["stderr"] for row in history if row["status"] == "failed"]
    assert causes
    assert all("do not fit" in cause or "fan stalls" in cause for cause in causes)


def test_a_client_generated_from_the_openapi_document_finishes_a_run(access, tmp_path, monkeypatch):
    (tmp_path / "config.yml").write_text("post_hooks: []")
    command = ["openapi-python-client", "generate", "--url", f"{access['url']}/openapi.json"]
    options = ["--meta", "none", "--output-path", "generated", "--config", "config.yml"]
    output_of([*command, *options], access, tmp_path)
    monkeypatch.syspath_prepend(tmp_path)

    def module(name):
        return importlib.import_module(f"generated.{name}")

    with Api(**access) as api:
        paths = checked(api.get("/openapi.json"))["paths"]
    operations = {
        operation["operationId"] for path in paths.values() for operation in path.values()
    }
    assert operations == {file.stem for file in tmp_path.glob("generated/api/*/[a-z]*.py")}

    models = module("models")
    with module("client").AuthenticatedClient(access["url"], access["key"]) as client:

        def call(operation, *path, **body):
            return module(f"api.{operation}").sync(*path, client=client, **body)

        run = call("runs.create_run", body=models.RunDocument.from_dict(document()))
        reply = call("evaluating.ask", run.id, body=models.Ask(count=2))
        while reply.status != "finished":
            results = [models.Result(id=p.id, outputs=simulate(p.x)) for p in reply.evaluations]
            reply = call("evaluating.tell", run.id, body=models.Tell(results, models.Ask(count=2)))
        run = call("runs.get_run", run.id)
    assert (run.status, run.counts.evaluations) == ("finished", 20)
    assert run.best_feasible.f == simulate(run.best_feasible.x)[0] < simulate([3, 2, 4])[0]
