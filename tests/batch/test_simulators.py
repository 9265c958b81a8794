import json
import shutil
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from madserve.batch.folder import ProblemFolder
from madserve.batch.simulators import Choices, Simulators
from madsopt.records import Kind, Trial
from tests.support.folders import OUTPUTS, madserve
from tests.support.waiting import wait_for

FIRST_EXAMPLE = Path(__file__).parents[2] / "examples" / "first"


def test_solves_the_first_example_from_another_folder(monkeypatch, tmp_path):
    example = shutil.copytree(FIRST_EXAMPLE, tmp_path / "first")
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=":")
    result = json.loads(madserve("solve", example / "param.txt", "--json").stdout)
    assert result["counts"]["evaluations"] == 100
    assert result["stop_reason"]["code"] == "max_bb_eval"
    assert result["best_feasible"]["f"] < -2.49


def test_the_blackbox_runs_in_the_problem_folder_with_its_arguments_and_fixed_variables(folder):
    (folder / "ref.txt").write_text("7")
    folder.blackbox('echo "$(cat ref.txt) $(cat "$1")"; echo "$2 $3" > arguments')
    result = folder.solve(
        'BB_EXE "bb.exe ref.txt $ref.txt -v"', "FIXED_VARIABLE 1", "HISTORY_FILE h", budget=4
    )
    assert result.exit_code == 0
    assert folder.lines("arguments") == ["ref.txt -v"]
    assert [row[1:] for row in folder.rows("h")] == [(3, 7, 7)] * 4
    assert {row[1] for row in folder.rows()} == {3}


@pytest.mark.parametrize(
    "command", ['"$nice bb.exe"', "'$sh bb.exe '", '"sh bb.exe"', "./bb.exe", '"a b/bb.exe"']
)
def test_a_command_is_found_in_the_problem_folder_or_on_the_path(folder, command):
    (folder / "a b").symlink_to(folder.path)
    assert folder.solve(f"BB_EXE {command}", budget=1).exit_code == 0
    assert folder.rows() == [(3, 3)]


def test_shell_syntax_is_refused_by_name(folder):
    result = folder.solve('BB_EXE "bb.exe $| $tail"')
    assert result.exit_code == 2 and "needs a shell" in result.stderr


def test_later_programs_are_skipped_when_an_extreme_barrier_is_broken(folder):
    folder.blackbox("""awk '{print $1 - 2}' "$input\"""", "gate.exe", log="gate")
    folder.solve(
        "BB_EXE gate.exe bb.exe bb.exe", "BB_OUTPUT_TYPE EB OBJ PB", "HISTORY_FILE h", budget=25
    )
    passed = [x for x in folder.rows("gate") if x[0] <= 2]
    assert 0 < len(passed) < len(folder.rows("gate")) == 25
    assert folder.rows() == passed
    for x0, x1, *outputs in (row for row in folder.rows("h") if row[0] <= 2):
        assert outputs == pytest.approx([x0 - 2, (x0 - 1) ** 2 + (x1 + 1) ** 2, -x1], abs=1e-5)


def test_a_surrogate_trial_goes_to_the_surrogate_program(folder):
    folder.blackbox("echo 8 9", "cheap.exe", log="cheap")
    files = ProblemFolder(folder.write())
    problem = files.read_problem()
    parameters = replace(problem.parameters, surrogate_exe=("cheap.exe",))
    simulators = Simulators(replace(problem, parameters=parameters), files, Choices())
    for kind, outputs in [(Kind.SURROGATE, [8, 9]), (Kind.BLACKBOX, [20, -3])]:
        trial = Trial(1, np.array([3.0, 3.0]), "poll", kind, 0, 1)
        assert simulators.evaluate([trial])[0].outputs == outputs


def test_blocks_go_to_one_execution(folder):
    folder.blackbox(f'wc -l < "$input" >> sizes; {OUTPUTS}')
    folder.solve("BB_MAX_BLOCK_SIZE 4", "MAX_BLOCK_EVAL 5", "HISTORY_FILE h", budget=100)
    sizes = [size for (size,) in folder.rows("sizes")]
    assert len(sizes) == 5 and max(sizes) == 4
    assert all(c == -x1 for _, x1, _, c in folder.rows("h"))


@pytest.mark.parametrize(
    ("lines", "options"), [(["NB_THREADS_OPENMP 3"], []), (["NB_THREADS_OPENMP 1"], ["--jobs", 3])]
)
def test_evaluations_run_in_parallel(folder, lines, options):
    folder.hold_from_call(1)
    process = folder.start("solve", folder.write(*lines), *options)
    wait_for(lambda: len(folder.held()) == 3)
    folder.let_go()
    assert process.wait() == 0
    assert len(set(folder.rows())) == len(folder.rows()) == 12


def test_evaluations_run_one_at_a_time_by_default(folder):
    folder.blackbox(f"mkdir lock || touch clash; sleep 0.02; rmdir lock; {OUTPUTS}")
    folder.solve(budget=6)
    assert not (folder / "clash").exists()


def test_without_redirection_outputs_come_from_a_file_and_stdout_may_be_logged(folder):
    folder.blackbox('echo 1 1; echo 5 -1 > "$input.output"')
    folder.solve('BB_EXE "bb.exe $>> $log.txt"', "BB_REDIRECTION no", "HISTORY_FILE h", budget=2)
    assert [row[2:] for row in folder.rows("h")] == [(5, -1)] * 2
    assert folder.lines("log.txt") == ["1 1"] * 2


def test_input_files_go_to_tmp_dir_and_are_removed(folder):
    assert "TMP_DIR" in folder.solve("TMP_DIR scratch").stderr
    (folder / "scratch").mkdir()
    folder.blackbox(f'echo "$input" > where; {OUTPUTS}')
    folder.solve(budget=1)
    assert Path(folder.lines("where")[0]).parents[1] == folder.path
    folder.solve("TMP_DIR scratch", budget=1)
    assert Path(folder.lines("where")[0]).is_relative_to(folder / "scratch")
    assert list((folder / "scratch").iterdir()) == []


@pytest.mark.parametrize(
    ("mishap", "message"),
    [
        ("kill -SEGV $$", "SIGSEGV"),
        ("echo 1; exit", "expected 2 outputs, got 1"),
        ("sleep 600", "timed out after 2 s"),
    ],
)
def test_one_bad_call_costs_one_evaluation(folder, mishap, message):
    folder.blackbox(f'if [ "$(wc -l < calls)" -eq 3 ]; then {mishap}; fi; {OUTPUTS}')
    result = folder.solve(options=["--json", "--timeout", 2 if "sleep" in mishap else 200])
    counts = json.loads(result.stdout)["counts"]
    assert (result.exit_code, counts["evaluations"], counts["failed"]) == (0, 12, 1)
    assert message in result.stderr


def test_ignored_log_lines_are_mentioned_once(folder):
    folder.blackbox(f"echo Solver 12 ready; {OUTPUTS}")
    assert folder.solve().stderr.count("Solver 12 ready") == 1


@pytest.mark.parametrize(
    ("body", "message"),
    [("no-such-solver", "no-such-solver"), (f"{sys.executable} -S absent.py", "absent.py")],
)
def test_a_blackbox_that_cannot_start_shows_its_stderr_and_spoils_no_file(folder, body, message):
    lines = ["CACHE_FILE cache.txt", "HOT_RESTART_READ_FILES yes", "HOT_RESTART_WRITE_FILES yes"]
    folder.blackbox(body)
    result = folder.solve(*lines)
    assert result.exit_code == 1 and message in result.stderr
    folder.blackbox(log="mended")
    assert folder.solve(*lines).exit_code == 0
    assert len(folder.rows("mended")) == 12 and folder.rows("mended")[0] == (3, 3)


def test_a_missing_program_is_named(folder):
    result = folder.solve("BB_EXE other.exe")
    assert result.exit_code == 1 and "other.exe" in result.stderr


def test_a_constraint_that_never_holds_ends_with_the_least_infeasible_point(folder):
    folder.blackbox("""awk '{printf "%g %.17g", $1, 1 + $2^2}' "$input\"""")
    result = json.loads(folder.solve(options=["--json"]).stdout)
    assert result["best_feasible"] is None
    assert result["best_infeasible"]["outputs"][1] == min(1 + x[1] ** 2 for x in folder.rows())


def test_max_time_ends_the_run(folder):
    result = json.loads(folder.solve("MAX_TIME 1", budget=10**6, options=["--json"]).stdout)
    assert result["stop_reason"]["code"] == "max_time"
