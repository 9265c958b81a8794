"""`solve` keeps every run, and `--resume` goes on with the last."""

import errno
import fcntl
import json
import shutil

import pytest

from madserve import Client
from tests.support.folders import OUTPUTS, Folder, madserve
from tests.support.waiting import wait_for

RESUME = ["--resume"]
REPORTS = ["HISTORY_FILE h", "STATS_FILE s BBE", "DISPLAY_ALL_EVAL yes", "SOLUTION_FILE best"]


@pytest.fixture(autouse=True)
def state_home(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    return tmp_path / "state"


def kept(folder):
    return sorted((folder / ".madserve-solve" / "param.txt").iterdir())


def under_way(folder, *lines):
    """A run with five results, whose sixth evaluation is held."""
    folder.hold_from_call(6)
    process = folder.start("solve", folder.write(*lines))
    wait_for(folder.held)
    return process


def kill(folder, process):
    process.kill()
    process.wait()
    folder.let_go()


def test_after_kill_9_resume_goes_on_as_if_unbroken_and_extends_the_reports(folder, tmp_path):
    kill(folder, under_way(folder, *REPORTS))
    assert "after 5 evaluations" in folder.solve(*REPORTS, options=RESUME).stderr
    unbroken = Folder(tmp_path / "unbroken")
    unbroken.solve(*REPORTS)
    assert folder.rows() == unbroken.rows()[:6] + unbroken.rows()[5:]
    assert all(folder.lines(name) == unbroken.lines(name) for name in ("h", "s", "best"))
    assert list(folder.path.glob("*~")) == []
    assert [path.name for path in kept(folder)] == ["seed0-run1.jsonl"]


def test_a_plain_solve_starts_afresh_and_tells_of_the_unfinished_run_that_it_keeps(folder):
    kill(folder, under_way(folder))
    notice = folder.solve().stderr
    assert "unfinished run of 5 evaluations" in notice and "--resume" in notice
    assert len(folder.rows()) == 6 + 12
    assert "nothing left" in folder.solve(options=RESUME).stderr
    assert str(kept(folder)[1]) in notice
    kept(folder)[1].unlink()
    folder.solve(options=RESUME)
    assert len(folder.rows()) == 6 + 12 + 7
    assert folder.solve(budget=1).stderr == ""


def test_a_new_run_moves_earlier_reports_aside_but_not_the_cache(folder):
    lines = [*REPORTS, "EVAL_STATS_FILE counts", "CACHE_FILE cache.txt"]
    folder.solve(*lines, budget=3)
    first = {name: folder.lines(name) for name in ("h", "s", "best", "counts")}
    assert "h is now h.~1~" in folder.solve(*lines, budget=2).stderr
    folder.solve(*lines, budget=1)
    assert {name: folder.lines(f"{name}.~1~") for name in first} == first
    assert [len(folder.lines(name)) for name in ("h.~2~", "h", "cache.txt")] == [2, 1, 2 + 6]


def test_a_warm_restart_moves_nothing_and_needs_no_journal(folder):
    lines = [*REPORTS, "HOT_RESTART_READ_FILES yes", "HOT_RESTART_WRITE_FILES yes"]
    folder.solve(*lines, budget=2)
    folder.solve(*lines, budget=3)
    shutil.rmtree(folder / ".madserve-solve")
    folder.solve(*lines, budget=4, options=RESUME)
    assert len(folder.lines("s")) == len(folder.rows()) == 4 and not list(folder.path.glob("*~"))


def test_each_seed_has_its_own_runs(folder):
    folder.solve("SEED 1", budget=2)
    folder.solve("SEED 2", budget=4)
    folder.solve("SEED 1", budget=5, options=RESUME)
    assert len(folder.rows()) == 2 + 4 + 3
    refused = folder.solve("SEED 3", options=RESUME)
    assert refused.exit_code == 2 and "no run of this file with SEED 3" in refused.stderr


def test_a_drawn_seed_is_resumed(folder):
    folder.solve("SEED DIFF", budget=2)
    assert folder.solve("SEED DIFF", budget=3, options=RESUME).exit_code == 0
    assert len(folder.rows()) == 3 and len(kept(folder)) == 1


def test_resume_takes_changed_parameters_but_not_another_problem(folder):
    folder.solve(budget=4)
    before = kept(folder)[0].read_bytes()
    refused = folder.solve("UPPER_BOUND * 4", options=RESUME)
    assert refused.exit_code == 2 and "Leave out --resume" in refused.stderr
    assert "below the 4 evaluations" in folder.solve(budget=2, options=RESUME).stderr
    assert kept(folder)[0].read_bytes() == before and len(folder.rows()) == 4


def test_a_damaged_journal_is_named_and_hinders_no_new_run(folder):
    folder.solve(budget=2)
    kept(folder)[0].write_text('{"madserve_restart": 1}\n[\n')
    refused = folder.solve(options=RESUME)
    assert refused.exit_code == 2 and "run1.jsonl: it is damaged" in refused.stderr
    assert folder.solve(budget=2).exit_code == 0


def test_a_run_under_way_is_neither_resumed_nor_robbed_of_its_reports(folder):
    process = under_way(folder, *REPORTS)
    for refused in (folder.solve(options=RESUME), folder.solve(*REPORTS)):
        assert refused.exit_code == 2 and "under way" in refused.stderr
    folder.blackbox(name="other.exe", log="other")
    assert folder.solve("BB_EXE other.exe", budget=2).exit_code == 0
    folder.let_go()
    assert process.wait() == 0 and len(folder.lines("h")) == 12 and len(kept(folder)) == 2


def test_a_folder_that_cannot_hold_the_journal_does_not_stop_the_run(folder, state_home):
    (folder / ".madserve-solve").touch()  # unlike a mode, this stops root too
    assert str(state_home) in folder.solve(budget=2).stderr
    folder.solve(budget=3, options=RESUME)
    assert len(folder.rows()) == 3
    shutil.rmtree(state_home)
    state_home.touch()
    unkept = folder.solve(budget=1)
    assert unkept.exit_code == 0 and "not kept" in unkept.stderr


@pytest.mark.parametrize("code", [errno.ENOLCK, errno.ENOSYS])
def test_a_file_system_without_locks_keeps_runs_too(folder, monkeypatch, code):
    def refuse(*_):
        raise OSError(code, "no locks here")

    monkeypatch.setattr(fcntl, "flock", refuse)
    folder.solve(budget=2)
    assert folder.solve(budget=3, options=RESUME).exit_code == 0 and len(folder.rows()) == 3


def test_a_journal_that_is_deleted_in_mid_run_is_written_again(folder):
    folder.blackbox(f"rm -rf .madserve-solve; {OUTPUTS}")
    folder.solve(budget=3)
    assert "after 3 evaluations" in folder.solve(budget=3, options=RESUME).stderr


def test_a_kept_run_is_copied_to_the_service_and_goes_on_there(folder, embedded):
    folder.hold_from_call(5)
    process = folder.start("solve", folder.write(), "--jobs", 2)
    wait_for(lambda: len(folder.held()) == 2)
    kill(folder, process)
    target = ["--data-dir", embedded.settings["data_dir"]]
    with Client(embedded.url) as client:
        run = client.run(madserve("import", folder / "param.txt", *target).stdout.strip())
        assert (run.state().status, run.state().name) == ("paused", "param.txt")
        run.resume()
        assert run.optimize(lambda x: [sum(x), -1]).counts.evaluations == 12

        solved = json.loads(folder.solve(options=[*RESUME, "--jobs", 2, "--json"]).stdout)
        run = client.run(madserve("import", kept(folder)[0], *target).stdout.strip())
        state = run.state()
        assert (state.status, state.document["counts"]) == ("finished", solved["counts"])
        assert state.best_feasible.f == solved["best_feasible"]["f"]
        assert {tuple(row["x"]) for row in run.evaluations()} == set(folder.rows())


def test_someone_at_a_terminal_is_asked_before_an_unfinished_run_is_left(folder, monkeypatch):
    monkeypatch.setattr("madserve.cli.batch._has_terminal", lambda: True)
    folder.blackbox(f'[ "$(wc -l < "$here/calls")" != 4 ] || exit 127; {OUTPUTS}')
    assert folder.solve().exit_code == 1
    asked = madserve("solve", folder / "param.txt", input="\n")
    assert "unfinished run of 3 evaluations is kept. Go on" in asked.stderr
    assert len(folder.rows()) == 1 + 12 and len(kept(folder)) == 1


def test_the_advice_after_failures_names_an_option_of_solve(folder):
    folder.blackbox(f'[ "$(wc -l < "$here/calls")" -le 4 ] && {OUTPUTS}')
    done = folder.solve()
    assert "`solve --resume` refunds them" in done.stdout and "`retry`" not in done.output
