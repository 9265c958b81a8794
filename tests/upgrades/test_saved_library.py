"""Every release's snapshots, restart files and pickles open, say what they said, and go on."""

import functools
import json
import pickle
import shutil

import numpy as np
import pytest

import madsopt
from madserve import __version__
from tests.support.folders import Folder
from tests.upgrades import library
from tests.upgrades.cases import CASES, NOISE, SUGGESTED
from tests.upgrades.save import SAVED, save

RELEASES = sorted(path.parent.name for path in SAVED.glob("*/snapshots.json"))


@functools.cache
def text(release, name):
    return (SAVED / release / name).read_text()


def entries(release):
    return json.loads(text(release, "snapshots.json"))


RUNS = [(release, name) for release in RELEASES for name in entries(release)]
each_release = pytest.mark.parametrize("release", RELEASES)
each_run = pytest.mark.parametrize(("release", "name"), RUNS)


def restore(release, name):
    entry = entries(release)[name]
    return madsopt.Optimizer.restore(entry["snapshot"], library.evaluations(entry["history"]))


def check_same(now, then, where=""):
    """Records may gain fields, and what is computed may round in another way."""
    if isinstance(then, dict):
        assert isinstance(now, dict), where
        for name in then:
            check_same(now[name], then[name], f"{where}.{name}")
    elif isinstance(then, list):
        assert len(now) == len(then), where
        for index, pair in enumerate(zip(now, then, strict=True)):
            check_same(*pair, f"{where}[{index}]")
    elif isinstance(then, float):
        assert now == pytest.approx(then, rel=1e-12, abs=0), where
    else:
        assert now == then, where


def finish(run, case):
    while not run.done:
        run.ask(library.WORKERS - len(run.pending))
        run.tell(run.pending[0].id, case.evaluate(run.pending[0]))


def check_no_worse(run, case, front):
    objectives = case.outputs.count("OBJ")
    found = np.array([best.outputs[:objectives] for best in run.front])
    assert len(found), "no feasible point"
    for best in front:
        assert (found <= best["outputs"][:objectives]).all(axis=1).any()


def check_sound(run, case):
    """The least value is 0."""
    best = run.best_feasible
    (truth,) = case.blackbox(best.x)
    assert truth < 3 * NOISE
    assert best.estimate.samples > 1 and abs(best.estimate.f - truth) < 3 * NOISE


def test_this_release_has_saved_its_library_data():
    missing = [name for name in library.FILES if not (SAVED / __version__ / name).exists()]
    assert not missing, "run python -m tests.upgrades.save"


def test_saving_never_writes_over_a_release(tmp_path):
    for name in ("sqlite.db", "snapshots.json"):
        (tmp_path / name).write_text("released")
    with pytest.raises(SystemExit, match="saved already"):
        save(tmp_path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["released"] * 2


@each_run
def test_a_snapshot_says_what_it_said_also_when_it_is_saved_again(release, name):
    entry, run = entries(release)[name], restore(release, name)
    again = madsopt.Optimizer.restore(json.loads(json.dumps(run.snapshot())), run.history)
    for each in (run, again):
        check_same(library.report(each), entry["said"])
        assert library.rows(each.history) == entry["history"]


@each_run
def test_a_snapshot_takes_its_late_results_and_spends_its_budget(release, name):
    case, entry, run = CASES[name], entries(release)[name], restore(release, name)
    for trial in reversed(run.pending):
        told = run.tell(trial.id, case.evaluate(trial))
        assert (told.x, told.step, told.kind) == (tuple(trial.x), trial.step, trial.kind)
    assert not run.pending
    if name == "finished":
        assert run.ask() == []
        run.update({"max_bb_eval": 2 * case.budget})
    if name == "mishaps":
        (abandoned,) = set(range(1, len(run.history) + 2)) - {row.id for row in run.history}
        assert run.tell(abandoned, None).failed
    finish(run, case)

    assert run.stop_reason.code == "max_bb_eval"
    assert run.counts.evaluations == run.problem.parameters.max_bb_eval
    assert not run.progress.search_errors
    assert library.rows(run.history[: len(entry["history"])]) == entry["history"]
    if case.is_noisy:
        check_sound(run, case)
    else:
        assert len({(row.x, row.kind) for row in run.history}) == len(run.history)
        check_no_worse(run, case, entry["said"]["front"])


@each_release
def test_suggested_points_and_those_of_a_users_search_are_still_tried_first(release):
    *suggested, searched = restore(release, "queued points").ask(len(SUGGESTED) + 1)
    assert [trial.x.tolist() for trial in suggested] == SUGGESTED
    assert searched.step == "user_search"


@each_release
def test_a_pickled_history_restores_its_snapshot(release):
    entry = entries(release)["mishaps"]
    history = pickle.loads((SAVED / release / "history.pickle").read_bytes())
    assert all(isinstance(row, madsopt.Evaluation) for row in history)
    assert library.rows(history) == entry["history"]
    run = madsopt.Optimizer.restore(entry["snapshot"], history)
    check_same(library.report(run), entry["said"])


@each_release
def test_pickled_results_say_what_they_said(release):
    results = pickle.loads((SAVED / release / "results.pickle").read_bytes())
    said = json.loads(text(release, "pickles.json"))
    assert list(results) == list(said)
    for name, result in results.items():
        assert isinstance(result, madsopt.Result) and "evaluations=25" in repr(result)
        check_same(library.report_result(result), said[name], name)


@each_release
def test_solve_goes_on_from_a_restart_file(release, tmp_path):
    with Folder(tmp_path) as folder:
        for name in library.RESTART_FILES:
            shutil.copy(SAVED / release / name, tmp_path)
        cached = folder.lines("cache.txt")
        solved = folder.solve(*library.WARM, "HISTORY_FILE h", budget=40, options=["--json"])
        assert solved.exit_code == 0, solved.stderr
        summary, history = json.loads(solved.stdout), folder.rows("h")
        assert folder.lines("cache.txt")[2 : len(cached)] == cached[2:]
        assert [row[:2] for row in history[library.SOLVED :]] == folder.rows()
    journal = [json.loads(line) for line in text(release, "hotrestart.txt").splitlines()[1:]]
    before = [(*row["x"], *row["outputs"]) for line in journal for row in line["evaluations"]]
    assert history[: library.SOLVED] == before
    assert summary["counts"]["evaluations"] == len({row[:2] for row in history}) == 40
    assert summary["best_feasible"]["f"] <= min(f for _, _, f, c in before if c <= 0)
