"""No parameter is silently ignored, and none that works goes untested."""

import re
from pathlib import Path

import pytest

import madsopt
from madsopt.problem.parameters.entry import Status
from madsopt.problem.parameters.table import TABLE
from tests.support.folders import PROBLEM


@pytest.mark.parametrize(
    ("line", "idle", "busy"),
    [
        ("NM_DELTA_E 3", "NM_SEARCH no", ""),
        ("NM_GAMMA 0.3", "STRATEGY classic", ""),
        ("QUAD_MODEL_MAX_EVAL 5", "QUAD_MODEL_SEARCH no", ""),
        ("SPECULATIVE_SEARCH_MAX 3", "SPECULATIVE_SEARCH no", ""),
        ("SGTELIB_MAX_POINTS_FOR_MODEL 50", "", "SGTELIB_MODEL_SEARCH yes"),
        ("VNS_MADS_SEARCH_TRIGGER 0.5", "", "VNS_MADS_SEARCH yes"),
        ("VNS_MADS_SEARCH_WITH_SURROGATE yes", "VNS_MADS_SEARCH no", ""),
        ("PSD_MADS_NB_SUBPROBLEM 2", "", "PSD_MADS_OPTIMIZATION yes"),
        ("STALL_TOLERANCE 0.1", "", "STALL_EVALUATIONS 9"),
        ("EVAL_QUEUE_SORT SURROGATE", "EVAL_OPPORTUNISTIC no", ""),
        ("EVAL_QUEUE_SORT SURROGATE", "EVAL_SURROGATE_OPTIMIZATION yes", ""),
        ("MEGA_SEARCH_POLL yes", "SGTELIB_MODEL_EVAL yes", ""),
        ("SURROGATE_EXE coarse.exe", "", "EVAL_QUEUE_SORT SURROGATE"),
        ("EVAL_SURROGATE_COST 3", "MAX_BB_EVAL 9", "MAX_BB_EVAL 9\nEVAL_QUEUE_SORT SURROGATE"),
        ("MAX_SURROGATE_EVAL_OPTIMIZATION 9", "", "EVAL_SURROGATE_OPTIMIZATION yes"),
    ],
)
def test_a_parameter_with_nothing_to_act_on_is_warned_about_at_its_line(line, idle, busy):
    (warning,) = madsopt.read_problem(f"{line}\n{PROBLEM}{idle}").warnings
    assert re.match(f"line 1: {line.split()[0]}.* has no effect", warning)
    assert madsopt.read_problem(f"{line}\n{PROBLEM}{busy}").warnings == ()


def test_a_stats_keyword_with_no_value_is_named():
    (warning,) = madsopt.read_problem(f"{PROBLEM}STATS_FILE LAP BBE %3dMODEL_EVAL").warnings
    assert "MODEL_EVAL shows as -" in warning and "LAP" not in warning


def test_every_working_parameter_is_set_by_a_test_of_behaviour():
    """Tests of reading, and of the warnings above, do not show that a parameter does anything."""
    tests = Path(__file__).parents[1]
    text = "\n".join(
        path.read_text()
        for path in tests.rglob("*.py")
        if path.parent.name not in ("parameters", "reading", "formats")
        and path.name not in (Path(__file__).name, "problems_as_text.py")
    )
    found = re.findall(r'\b(\w+)=|"(\w+)"|\b([A-Z_0-9]+) \S', text)
    names = {"".join(groups).lower() for groups in found}
    untested = [
        name
        for name, entry in TABLE.items()
        if entry.status is Status.WORKING and name not in names
    ]
    assert not untested, " ".join(untested)
