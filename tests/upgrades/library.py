"""Saves what the library and `madserve solve` leave with a user, and what they said of it."""

import json
import pickle
import shutil
import tempfile
import warnings
from dataclasses import asdict
from pathlib import Path

import madsopt
from tests.support.folders import Folder
from tests.support.waiting import wait_for
from tests.upgrades.cases import CASES, SUGGESTED

RESTART_FILES = ("hotrestart.txt", "cache.txt")
FILES = ("snapshots.json", "history.pickle", "results.pickle", "pickles.json", *RESTART_FILES)
WORKERS = 3
WARM = ("HOT_RESTART_READ_FILES yes", "HOT_RESTART_WRITE_FILES yes")
SOLVED = 10  # results in the restart file, which has one more point out
COLUMNS = ("id", "x", "outputs", "step", "kind", "failed", "counted", "partial", "error")


def plain(value):
    """Records, arrays and enumerations as JSON data."""

    def convert(each):
        return each.tolist() if hasattr(each, "tolist") else asdict(each)

    return json.loads(json.dumps(value, default=convert))


def rows(history):
    """Outputs are text, since JSON has no infinity, and NaN would not equal itself."""
    table = [{name: getattr(row, name) for name in COLUMNS} for row in history]
    for row in table:
        row["outputs"] = row["outputs"] and [repr(value) for value in row["outputs"]]
    return plain([list(row.values()) for row in table])


def evaluations(table):
    for id, x, outputs, step, kind, *rest in table:
        values = outputs and tuple(map(float, outputs))
        yield madsopt.Evaluation(id, tuple(x), values, step, madsopt.Kind(kind), *rest)


def report(run):
    names = ("best_feasible", "best_infeasible", "front", "counts", "done")
    return plain(
        {
            **{name: getattr(run, name) for name in names},
            "pending": [[trial.id, trial.x, trial.step, trial.kind] for trial in run.pending],
            "stop_reason": run.stop_reason and run.stop_reason.code,
            "frame_size": run.progress.frame_size,
        }
    )


def report_result(result):
    names = ("x", "f", "outputs", "feasible", "evaluations", "stop_reason", "front", "estimate")
    said = {name: getattr(result, name) for name in names}
    return plain({**said, "first_error": repr(result.first_error), "history": rows(result.history)})


def reach_moment(name, case):
    def search(now):
        return [[now.x[0] + shift, now.x[1] - shift, now.x[2]] for shift in (0.9, 1.7, -2.6, -3.4)]

    run = madsopt.Optimizer(case.document(), search=search if name == "queued points" else None)
    while True:
        run.ask(WORKERS - len(run.pending))
        if len(run.history) >= case.after and case.moment(run):
            break
        assert run.pending, f"{name} ended before its moment"
        run.tell(run.pending[0].id, case.evaluate(run.pending[0]))
    if name == "mishaps":
        add_mishaps(run)
    if name == "queued points":
        queue_points(run, case)
    return run


def add_mishaps(run):
    failed, infinite, partial, abandoned = run.ask(4)
    run.tell(failed.id, None, error="maillage dégénéré")
    run.tell(infinite.id, [float("inf"), 1e20])
    run.tell(partial.id, [None, 50.0], partial=True, counted=False)
    run.abandon(abandoned.id)
    run.add([4.5, 4.25, 9], CASES["mishaps"].blackbox([4.5, 4.25, 9]))
    run.update({"max_bb_eval": 65})


def queue_points(run, case):
    """Stops at the first point of a user's search, so that its others are still to try."""
    while True:
        previous = run.pending[-1]
        run.tell(run.pending[0].id, case.evaluate(run.pending[0]))
        if run.ask()[0].step == "user_search" != previous.step:
            break
    for x in SUGGESTED:
        run.suggest(x)


def minimized(case):
    """The blackbox raises once, for `first_error`."""
    calls = []

    def blackbox(x):
        calls.append(x)
        if len(calls) == 4:
            raise ValueError("no mesh")
        f, *others = case.blackbox(x.tolist())
        return [f + case.is_noisy * 0.01 * (len(calls) % 5), *others]

    document = case.document()
    document["parameters"]["max_bb_eval"] = 25
    with warnings.catch_warnings(action="ignore"):
        return madsopt.minimize(blackbox, document)


def save_restart_files(target):
    """Of a `madserve solve` that is killed during an evaluation."""
    with tempfile.TemporaryDirectory() as path, Folder(Path(path)) as folder:
        folder.hold_from_call(SOLVED + 1)
        process = folder.start("solve", folder.write(*WARM, budget=30))
        wait_for(folder.held)
        process.kill()
        process.wait()
        for name in RESTART_FILES:
            shutil.copy(folder / name, target)


def write_json(path, entries):
    """An entry on each line."""
    lines = (
        f"{json.dumps(name)}:{json.dumps(entry, separators=(',', ':'), allow_nan=False)}"
        for name, entry in entries.items()
    )
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n")


def save(target):
    runs = {name: reach_moment(name, case) for name, case in CASES.items()}
    entries = {
        name: {"snapshot": run.snapshot(), "history": rows(run.history), "said": report(run)}
        for name, run in runs.items()
    }
    write_json(target / "snapshots.json", entries)
    (target / "history.pickle").write_bytes(pickle.dumps(runs["mishaps"].history))
    names = ("constrained", "noisy opening", "two objectives")
    results = {name: minimized(CASES[name]) for name in names}
    (target / "results.pickle").write_bytes(pickle.dumps(results))
    write_json(target / "pickles.json", {name: report_result(r) for name, r in results.items()})
    save_restart_files(target)
