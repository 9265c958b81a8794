import json
import signal
import subprocess

import pytest

from tests.support.folders import Folder
from tests.support.waiting import has_ended, wait_for

WARM = ["HOT_RESTART_READ_FILES yes", "HOT_RESTART_WRITE_FILES yes"]


def start_and_hold(folder, *lines, **options):
    """A run with five results, whose sixth evaluation is under way."""
    folder.hold_from_call(6)
    process = folder.start("solve", folder.write(*lines), **options)
    wait_for(folder.held)
    return process


def test_a_warm_restart_spends_exactly_the_added_budget(folder):
    folder.solve(*WARM, "HISTORY_FILE h", budget=20)
    result = folder.solve(*WARM, "HISTORY_FILE h", budget=30, options=["--json"])
    assert json.loads(result.stdout)["counts"]["evaluations"] == 30
    assert len(folder.rows()) == len(set(folder.rows())) == 30
    assert [row[:2] for row in folder.rows("h")] == folder.rows()
    assert (folder / "hotrestart.txt").exists() and len(folder.lines("cache.txt")) == 2 + 30


def test_a_restart_with_nothing_left_to_spend_says_so(folder):
    folder.solve(*WARM)
    result = folder.solve(*WARM)
    assert result.exit_code == 0 and "nothing left" in result.stderr
    assert len(folder.rows()) == 12


def test_a_restart_with_a_broken_blackbox_spends_nothing(folder):
    folder.solve(*WARM, budget=5)
    folder.blackbox("exit 1", log="broken")
    assert folder.solve(*WARM).exit_code == 1
    folder.blackbox()
    folder.solve(*WARM)
    assert len(folder.rows()) == 12


def test_restart_files_are_written_and_read_only_on_request(folder):
    name = "HOT_RESTART_FILE state.txt"
    folder.solve(name, WARM[0], budget=2)
    assert not (folder / "state.txt").exists()
    folder.solve(name, WARM[1], budget=3)
    assert (folder / "state.txt").exists()
    folder.solve(name, WARM[1], budget=3)
    assert len(folder.rows()) == 2 + 3 + 3


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("cache.txt", None, "cache.txt"),
        ("cache.txt", "CACHE_HITS 0\nBB_OUTPUT_TYPE OBJ PB\n", "lacks"),
        ("hotrestart.txt", "MEGA_ITERATION\n", "not written by Madserve"),
        ("hotrestart.txt", '{"madserve_restart": 1}\n{}\n', "damaged"),
        ("hotrestart.txt", '{"madserve_restart": 2}\n', "newer release"),
    ],
)
def test_unusable_restart_files_are_refused_and_left_alone(folder, name, content, message):
    folder.solve(*WARM, budget=3)
    (folder / name).unlink()
    if content:
        (folder / name).write_text(content)
    before = folder.lines("hotrestart.txt")
    result = folder.solve(*WARM)
    assert result.exit_code == 2 and message in result.stderr
    assert folder.lines("hotrestart.txt") == before and len(folder.rows()) == 3


def test_a_restart_of_another_problem_is_refused(folder):
    folder.solve(*WARM, budget=3)
    result = folder.solve(*WARM, "UPPER_BOUND * 4")
    assert result.exit_code == 2 and "hotrestart.txt" in result.stderr


def test_a_result_that_reached_only_the_cache_is_not_evaluated_again(folder):
    folder.solve(*WARM, budget=5)
    *kept, torn = folder.lines("hotrestart.txt")[:4]
    (folder / "hotrestart.txt").write_text("\n".join([*kept, torn[:50]]))
    assert folder.solve(*WARM).exit_code == 0
    assert len(folder.rows()) == len(set(folder.rows())) >= 12


def test_after_kill_9_the_run_goes_on_as_if_unbroken(folder, tmp_path):
    process = start_and_hold(folder, *WARM)
    process.kill()
    process.wait()
    folder.let_go()
    folder.solve(*WARM)
    unbroken = Folder(tmp_path / "unbroken")
    unbroken.solve()
    assert folder.rows() == unbroken.rows()[:6] + unbroken.rows()[5:]


def test_ctrl_c_waits_for_the_running_evaluation_and_keeps_it(folder):
    process = start_and_hold(folder, "CACHE_FILE cache.txt")
    assert len(folder.lines("cache.txt")) == 2 + 5
    process.send_signal(signal.SIGINT)
    wait_for(lambda: "Ctrl-C again" in folder.log())
    folder.let_go()
    assert process.wait() == 130
    assert len(folder.lines("cache.txt")) == 2 + 6 and "Best feasible" in folder.log()


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_sigterm_or_a_second_ctrl_c_kills_the_simulation_and_its_point_is_redone(folder, number):
    process = start_and_hold(folder, *WARM)
    if number == signal.SIGINT:
        process.send_signal(number)
        wait_for(lambda: "Ctrl-C again" in folder.log())
    process.send_signal(number)
    assert process.wait() == 128 + number
    assert has_ended(folder.held()[0])
    folder.let_go()
    folder.solve(*WARM)
    assert len(folder.rows()) == 13 and folder.rows()[5] == folder.rows()[6]


@pytest.mark.parametrize(
    ("typed", "evaluations"), [("MAX_BB_EVAL 9\nHISTORY_FILE h\n", 9), ("MAX_BB_EVAL soon\n", 12)]
)
def test_a_hot_restart_takes_new_parameters(folder, typed, evaluations):
    lines = ["HOT_RESTART_ON_USER_INTERRUPT yes", "CACHE_FILE cache.txt"]
    process = start_and_hold(folder, *lines, stdin=subprocess.PIPE, text=True)
    process.send_signal(signal.SIGINT)
    wait_for(lambda: "Ctrl-D" in folder.log())
    folder.let_go()
    wait_for(lambda: len(folder.lines("cache.txt")) == 2 + 6)  # saved while the user types
    process.communicate(typed)
    assert process.returncode == 0 and len(folder.rows()) == evaluations
    assert len(folder.rows("h")) == 9 or "soon" in folder.log()


def test_a_cache_file_spares_its_points_and_does_not_count_them(folder):
    folder.solve("CACHE_FILE cache.txt")
    folder.solve("CACHE_FILE cache.txt")
    assert len(folder.rows()) == len(set(folder.rows())) == 24
    assert len(folder.lines("cache.txt")) == 2 + 24


def test_a_rerun_replays_the_cache_and_counts_it(folder):
    folder.solve("CACHE_FILE cache.txt", budget=20)
    folder.solve(
        "CACHE_FILE cache.txt", "USE_CACHE_FILE_FOR_RERUN yes", "HISTORY_FILE h", budget=30
    )
    assert len(folder.rows()) == 30
    assert [row[:2] for row in folder.rows("h")] == folder.rows()
    assert len(folder.lines("cache.txt")) == 2 + 30


def test_a_rerun_replays_evaluations_that_were_cut_short(folder):
    folder.blackbox("awk '{print $1 - 2}' \"$input\"", "gate.exe", log="gate")
    lines = ["BB_EXE gate.exe bb.exe bb.exe", "BB_OUTPUT_TYPE EB OBJ PB", "CACHE_FILE cache.txt"]
    first = folder.solve(*lines)
    assert folder.solve(*lines, "USE_CACHE_FILE_FOR_RERUN yes").stdout == first.stdout
    assert len(folder.rows("gate")) == 12


def test_x0_from_a_cache_file_leaves_that_file_alone(folder):
    folder.solve("CACHE_FILE old.txt")
    old = folder.lines("old.txt")
    folder.solve("X0 old.txt", "CACHE_FILE new.txt", budget=3)
    assert folder.lines("old.txt") == old
    assert len(set(folder.rows())) == 15 == len(folder.lines("new.txt")) - 2


def test_a_cache_saved_by_windows_can_be_extended(folder):
    folder.solve("CACHE_FILE cache.txt", budget=3)
    (folder / "cache.txt").write_bytes("\r\n".join(folder.lines("cache.txt")).encode("utf-16"))
    folder.solve("CACHE_FILE cache.txt", budget=3)
    assert folder.solve("CACHE_FILE cache.txt", budget=3).exit_code == 0
    assert len(set(folder.rows())) == 9 == len(folder.lines("cache.txt")) - 2
