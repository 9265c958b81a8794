import json

import pytest

import madsopt
from tests.support.api import Api, checked
from tests.support.engine import box
from tests.support.manual import (
    copy_example,
    examples,
    printed_value,
    run_commands,
    run_python,
    run_shell,
)
from tests.support.processes import require


def solved(topic):
    """The result of a page's Python example, and the problem that its NOMAD text states."""
    page = f"docs/how-to/{topic}.md"
    (text,) = examples(page, "text")
    return run_python(page)["result"], madsopt.read_problem(text)


def test_categories():
    result, problem = solved("categories")
    assert result.x == pytest.approx([3, 64.5], rel=0.02)
    assert len(problem.variables[0].choices) == 4


def test_periodic_variables():
    result, problem = solved("periodic-variables")
    assert result.x == pytest.approx([350, 23], abs=0.5)
    assert all(heading < 360 and hour < 24 for heading, hour in (e.x for e in result.history))
    assert [variable.periodic for variable in problem.variables] == [True, True]


def test_equalities():
    result, problem = solved("equalities")
    assert result.feasible and result.x == pytest.approx([0.542, 1.084], abs=0.02)
    assert result.outputs[1] == pytest.approx(1, abs=1.001e-4)
    assert problem.outputs[1].lower == problem.outputs[1].upper == 0


def test_scales():
    result, problem = solved("scales")
    assert result.variables == {"rate": pytest.approx(1e-6, rel=0.1), "bore": 125}
    assert problem.variables[0].scale == "log" and len(problem.variables[1].values) == 4


def test_known_constraints():
    result, problem = solved("known-constraints")
    assert result.x == pytest.approx([0.7, 0.214, 0.086], abs=0.01)
    assert len(problem.constraints) == 2


def test_calibration():
    result, problem = solved("calibrate")
    assert result.x == pytest.approx([50, 0.25], rel=0.01) and len(problem.outputs) == 3


def test_the_diode_is_calibrated(tmp_path, monkeypatch):
    require("ngspice")
    copy_example("diode", tmp_path)
    monkeypatch.chdir(tmp_path)
    summary = run_commands(*examples("docs/how-to/calibrate.md", "sh"))
    fitted = [printed_value(name, summary) for name in ("ideality", "resistance")]
    assert fitted == pytest.approx([1.76, 0.59], rel=0.03)
    assert "Standard error" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_curl_loop_solves_its_problem(embedded, tmp_path):
    require("curl")
    require("jq")
    loop, _generate = examples("docs/how-to/any-language.md", "sh")
    best = json.loads(run_shell([loop], embedded, tmp_path))
    assert 0.499 < best["f"] < 0.7 and best["outputs"][1] <= 2


def test_failures():
    assert run_python("docs/how-to/failures.md")["result"].x == pytest.approx([1], abs=0.01)


def test_noise():
    assert run_python("docs/how-to/noise.md")["result"].x == pytest.approx([1.5, 0.5], abs=0.2)


def test_several_objectives(embedded, monkeypatch):
    monkeypatch.setenv("MADSERVE_URL", embedded.url)
    names = run_python("docs/how-to/several-objectives.md")
    for front in (names["result"].front, names["front"]):
        masses, stiffnesses, slenderness = zip(*(point.outputs for point in front), strict=True)
        assert len(front) >= 10 and max(slenderness) <= 4
        assert list(masses) == sorted(masses) and list(stiffnesses) == sorted(stiffnesses)
    assert set(names["front"][0].variables) == {"width", "height"}


def test_restarts(embedded, tmp_path):
    require("curl")
    pause, hot, warm, fork = examples("docs/how-to/restarts.md", "sh")
    strict = 'curl() { command curl --fail-with-body "$@"; }'
    with Api(embedded.url) as api:
        run = api.create(box(max_bb_eval=100))
        url = f"{embedded.url}/v1/runs/{run.id}"
        printed = run_shell([strict, hot, pause, warm, fork], embedded, tmp_path, RUN_URL=url)
        state = checked(api.get(run.path))
    assert state["status"] == "running" and '"wider"' in printed
    assert (state["parameters"]["max_bb_eval"], state["parameters"]["nm_search"]) == (150, False)
