import json
import shlex

from madsopt import read_problem
from tests.support.folders import PROBLEM, Folder, madserve


def test_check_prints_the_run_document_and_warns_of_misspellings(tmp_path):
    (tmp_path / "param.txt").write_bytes((PROBLEM + "MAX_BB_EVALL 5").encode("utf-16"))
    result = madserve("check", tmp_path / "param.txt")
    assert read_problem(json.loads(result.stdout)) == read_problem(PROBLEM)
    assert "did you mean MAX_BB_EVAL" in result.stderr


def test_a_missing_file_or_program_is_bad_input(tmp_path):
    assert madserve("check", tmp_path / "param.txt").exit_code == 2
    (tmp_path / "param.txt").write_text(PROBLEM)
    result = madserve("solve", tmp_path / "param.txt")
    assert result.exit_code == 2 and "BB_EXE" in result.stderr


def test_params_finds_parameters_by_a_word():
    shown = madserve("params", "restart").stdout
    assert "HOT_RESTART_FILE  file name; default hotrestart.txt; working" in shown
    assert "TMP_DIR" not in shown and "TMP_DIR" in madserve("params").stdout
    assert json.loads(madserve("params", "tmp_dir", "--json").stdout)[0]["status"] == "working"
    assert "did you mean TMP_DIR" in madserve("params", "tmpdir").stderr


def test_only_someone_at_a_terminal_is_told_how_to_get_a_report(tmp_path, monkeypatch):
    folder, hint = Folder(tmp_path / "my wing"), "To see what the run found: madserve "
    assert hint not in folder.solve(budget=1).output
    monkeypatch.setattr("madserve.cli.batch._has_terminal", lambda: True)
    assert hint not in folder.solve(budget=1, options=["--json"]).output
    assert hint not in folder.solve("DISPLAY_DEGREE 0", budget=1).output
    command = shlex.split(folder.solve(budget=1).stderr.partition(hint)[2])
    assert "<h2>The best point</h2>" in madserve(*command, "-o", "-").stdout
