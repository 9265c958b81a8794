import itertools

import pytest

from tests.support.folders import OUTPUTS, madserve
from tests.support.waiting import wait_for


def objective(x):
    return (x[0] - 1) ** 2 + (x[1] + 1) ** 2


def progress(result):
    """The numbers of the evaluations that got a line."""
    lines = result.stdout.partition("Stopped")[0].splitlines()
    return [int(line.split()[0]) for line in lines if line[:1].isdigit()]


def improvements(points):
    values = [objective(x) if x[1] >= 0 else float("inf") for x in points]
    before = [float("inf"), *itertools.accumulate(values, min)]
    return [number + 1 for number, value in enumerate(values) if value < before[number]]


def test_by_default_each_feasible_improvement_is_shown_and_then_a_summary(folder):
    result = folder.solve(budget=25)
    assert result.stdout.startswith("BBE OBJ\n1 20\n")
    assert progress(result) == improvements(folder.rows())
    assert "Blackbox evaluations:     25" in result.stdout


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([], [1, 4]),
        (["DISPLAY_INFEASIBLE yes"], [1, 2, 4]),
        (["DISPLAY_UNSUCCESSFUL yes"], [1, 3, 4]),
        (["DISPLAY_INFEASIBLE yes", "DISPLAY_UNSUCCESSFUL yes"], [1, 2, 3, 4, 5]),
        (["DISPLAY_ALL_EVAL yes"], [1, 2, 3, 4, 5, 6]),
    ],
)
def test_the_display_and_the_stats_file_show_the_points_asked_for(folder, lines, expected):
    (folder / "script").write_text("5 0\n1 1\n6 0\n4 0\n9 9\nbroken\n")
    folder.blackbox('sed -n "$(wc -l < calls)p" script')
    assert progress(folder.solve(*lines, "STATS_FILE s BBE", budget=6)) == expected
    assert folder.rows("s") == [(number,) for number in expected]


def test_phase_one_is_marked(folder):
    result = folder.solve("BB_OUTPUT_TYPE OBJ EB", "X0 ( 3 -3 )", budget=1)
    assert "1 8 (Phase One)" in result.stdout


def test_each_display_degree_shows_more(folder):
    silent, summary, normal, full = (folder.solve(f"DISPLAY_DEGREE {d}").stdout for d in range(4))
    assert silent == ""
    assert summary.startswith("Stopped") and summary in normal and "BBE OBJ" in normal
    assert "Iteration 0" in full and full.count(" -> ") == 12 and "Iteration" not in normal
    shallow = folder.solve("DISPLAY_DEGREE 3", "DISPLAY_MAX_STEP_LEVEL 1").stdout
    assert "Iteration 0" in shallow and " -> " not in shallow


def test_display_stats_takes_keywords_text_and_formats(folder):
    words = "BBE ( %.2fSOL ) obj= OBJ | BBO CONS_H BLK_EVA BLK_SIZE THREAD_NUM FEAS_BBE EVAL"
    line = folder.solve(f"DISPLAY_STATS {words}", budget=1).stdout.splitlines()[1]
    assert line == "1 ( 3.00 3.00 ) obj= 20 | 20 -3 0 1 1 0 1 1"


def test_the_header_is_repeated(folder):
    assert folder.solve("DISPLAY_ALL_EVAL yes").stdout.count("BBE OBJ") == 1
    assert folder.solve("DISPLAY_ALL_EVAL yes", "DISPLAY_HEADER 5").stdout.count("BBE OBJ") == 3


def test_files_hold_the_history_the_solution_and_the_counts(folder):
    folder.solve("HISTORY_FILE h", "SOLUTION_FILE best", "EVAL_STATS_FILE counts")
    history = folder.rows("h")
    assert [row[:2] for row in history] == folder.rows()
    feasible = [row for row in history if row[3] <= 0]
    assert folder.rows("best") == [min(feasible, key=lambda row: row[2])]
    counts = {k: v.strip() for k, v in (line.split(":") for line in folder.lines("counts"))}
    assert counts["Blackbox evaluations"] == "12"
    assert counts["Feasible evaluations"] == str(len(feasible))


def test_the_seed_goes_into_the_names_of_reports_but_not_of_the_cache(folder):
    files = ["HISTORY_FILE h.txt", "SOLUTION_FILE sol", "STATS_FILE s.txt", "CACHE_FILE c.txt"]
    folder.solve(*files, "SEED 7", "ADD_SEED_TO_FILE_NAMES yes", budget=1)
    assert all(folder.lines(name) for name in ["h.7.txt", "sol.7", "s.7.txt", "c.txt"])


@pytest.mark.parametrize(("final", "early"), [("no", True), ("yes", False)])
def test_the_solution_file_may_wait_for_the_end(folder, final, early):
    folder.blackbox(f"[ -e best ] && touch early; {OUTPUTS}")
    folder.solve("SOLUTION_FILE best", f"SOLUTION_FILE_FINAL {final}", budget=2)
    assert (folder / "early").exists() == early and folder.rows("best")


def test_a_warm_restart_extends_the_stats_file_and_a_new_run_replaces_it(folder):
    stats = ["STATS_FILE s BBE", "DISPLAY_ALL_EVAL yes"]
    warm = ["HOT_RESTART_READ_FILES yes", "HOT_RESTART_WRITE_FILES yes"]
    folder.solve(*stats, *warm, budget=2)
    folder.solve(*stats, *warm, budget=3)
    assert folder.lines("s") == ["1", "2", "3"]
    folder.solve(*stats, budget=1)
    assert folder.lines("s") == ["1"]


@pytest.mark.parametrize(
    "lines",
    [
        ["HISTORY_FILE absent/h"],
        ["SOLUTION_FILE absent/h"],
        ["CACHE_FILE absent/h"],
        ["HISTORY_FILE absent", "CACHE_FILE absent"],
    ],
)
def test_a_file_that_cannot_be_written_is_named_before_any_simulation(folder, lines):
    result = folder.solve(*lines)
    assert result.exit_code == 2 and "absent" in result.stderr
    assert folder.rows() == []


def test_a_report_that_fails_mid_run_ends_it_with_its_results_saved(folder):
    (folder / "out").mkdir()
    folder.blackbox(f'[ "$(wc -l < calls)" -eq 3 ] && rm -r out; {OUTPUTS}')
    result = folder.solve("HISTORY_FILE out/h", "CACHE_FILE c")
    assert result.exit_code == 1 and "out/h" in result.stderr
    assert len(folder.lines("c")) == 2 + 3 and "Best feasible" in result.stdout


def test_progress_appears_while_the_run_goes_on(folder):
    folder.hold_from_call(2)
    folder.start("solve", folder.write())
    wait_for(folder.held)
    assert folder.log() == "BBE OBJ\n1 20\n"


def test_a_mistake_is_reported_with_its_line(folder):
    for command in ("solve", "check"):
        result = madserve(command, folder.write("X0 ( 9 0 )"))
        assert result.exit_code == 2 and "param.txt: line 8" in result.stderr


def test_the_summary_of_a_calibration_has_its_best_point(folder):
    summary = folder.solve("BB_OUTPUT_TYPE RESIDUAL RESIDUAL", budget=3).stdout
    assert "Best feasible solution" in summary and "Pareto" not in summary
