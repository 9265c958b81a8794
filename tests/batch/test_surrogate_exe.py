"""`madserve solve` with SURROGATE_EXE."""

import pytest

from tests.support.folders import OUTPUTS, madserve

GUIDED = ("SURROGATE_EXE coarse.exe", "EVAL_QUEUE_SORT SURROGATE")
RESTARTS = ("HOT_RESTART_READ_FILES yes", "HOT_RESTART_WRITE_FILES yes")


@pytest.fixture
def folder(folder):
    folder.blackbox(OUTPUTS.replace(", -$2", " - 100, -$2"), "coarse.exe", "coarse_calls")
    return folder


def test_the_surrogate_is_charged_and_kept_out_of_the_blackboxs_files(folder):
    files = ("HISTORY_FILE history.txt", "STATS_FILE stats.txt BBE SURROGATE_EVAL OBJ")
    lines = (
        *GUIDED,
        *files,
        "EVAL_SURROGATE_COST 2",
        "DISPLAY_ALL_EVAL yes",
        "CACHE_FILE cache.txt",
    )
    result = folder.solve(*lines, budget=20)
    calls, cheap, stats = folder.rows(), folder.rows("coarse_calls"), folder.rows("stats.txt")
    assert result.exit_code == 0 and f"Surrogate evaluations:    {len(cheap)}" in result.stdout
    assert set(calls) & set(cheap) and 19 < len(calls) + len(cheap) / 2 <= 20
    assert [row[:2] for row in folder.rows("history.txt")] == calls
    assert [row[0] for row in stats] == list(range(1, len(calls) + 1))
    assert stats[-1][1] == len(cheap) and min(row[2] for row in stats) >= 0
    assert "-9" not in "".join(line.partition("OK")[2] for line in folder.lines("cache.txt"))


def test_a_warm_restart_repeats_no_evaluation_of_either_kind(folder):
    counts = []
    for budget in (8, 50):
        assert folder.solve(*GUIDED, *RESTARTS, "BB_MAX_BLOCK_SIZE 3", budget=budget).exit_code == 0
        counts.append(len(folder.rows("coarse_calls")))
    assert len(set(folder.rows())) == len(folder.rows()) == 50
    assert 0 < counts[0] < counts[1] == len(set(folder.rows("coarse_calls")))


def test_the_surrogate_alone_needs_no_blackbox(folder):
    (folder / "bb.exe").unlink()
    file = folder.write(
        "SURROGATE_EXE coarse.exe",
        "EVAL_SURROGATE_OPTIMIZATION yes",
        "MAX_SURROGATE_EVAL_OPTIMIZATION 9",
        "STATS_FILE stats.txt SURROGATE_EVAL BBE",
        "DISPLAY_ALL_EVAL yes",
    )
    file.write_text(file.read_text().replace("BB_EXE bb.exe\nMAX_BB_EVAL 12\n", ""))
    assert madserve("solve", file).exit_code == 0
    assert folder.rows("stats.txt") == [(count, 0) for count in range(1, 10)]


def test_a_missing_surrogate_is_named_and_a_failing_one_does_not_end_the_run(folder):
    result = folder.solve("EVAL_QUEUE_SORT SURROGATE")
    assert result.exit_code != 0 and "SURROGATE_EXE" in result.stderr and not folder.rows()
    folder.blackbox("exit 3", "coarse.exe", "coarse_calls")
    result = folder.solve(*GUIDED)
    assert (result.exit_code, len(folder.rows())) == (0, 12) and "the surrogate at" in result.stderr


def test_the_mesh_index_counts_rungs_from_the_first_frame(folder):
    folder.blackbox("echo 1 0")
    folder.solve(
        "STRATEGY classic", "STATS_FILE s MESH_INDEX FRAME_SIZE", "DISPLAY_ALL_EVAL yes", budget=25
    )
    assert {(0, 0, 1, 1), (-1, -1, 0.5, 0.5), (-2, -2, 0.2, 0.2)} <= set(folder.rows("s"))
