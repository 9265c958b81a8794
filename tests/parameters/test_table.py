import json
from dataclasses import asdict, replace
from pathlib import Path

import pytest

from madsopt.formats import (
    effective_parameters,
    read_problem,
    revise,
    scope_warnings,
    write_document,
)
from madsopt.formats.reference import parameter_rows, reference_page
from madsopt.problem.parameters import DirectionType, Norm, Parameters, QueueOrder, Scope, Strategy
from madsopt.problem.parameters.entry import Status
from madsopt.problem.parameters.table import FIELDS, SPELLINGS, TABLE
from tests.support.problems_as_text import nomad, refusal

PAGE = Path(__file__).parents[2] / "docs" / "reference" / "parameters.md"
NO_EFFECT = [name for name, entry in FIELDS.items() if entry.status is Status.NO_EFFECT]


def document(**parameters):
    return {"variables": [{"start": 0}] * 3, "parameters": parameters}


def test_the_reference_page_is_current():
    how = "python -m madsopt.formats.reference > docs/reference/parameters.md"
    assert PAGE.read_text(encoding="utf-8") == reference_page(), how


def test_the_page_does_not_confine_to_solve_what_agents_follow_too():
    (row,) = [line for line in reference_page().splitlines() if "`BB_REDIRECTION`" in line]
    assert "agents and containers" in row and "Only for" not in row


def test_no_spelling_belongs_to_two_parameters():
    assert len(SPELLINGS) == sum(1 + len(entry.aliases) for entry in TABLE.values())


def test_rows_are_json_and_can_be_searched():
    assert len(json.loads(json.dumps([asdict(row) for row in parameter_rows()]))) == len(TABLE)
    assert [row.name for row in parameter_rows("min_poll")] == ["MIN_FRAME_SIZE"]


def test_the_effective_parameters_are_a_document_for_the_same_run():
    problem = nomad("X0 * 0", "STRATEGY classic", "MAX_BB_EVAL 9", "MIN_MESH_SIZE 1 0.5")
    effective = json.loads(json.dumps(effective_parameters(problem), allow_nan=False))
    assert (effective["max_bb_eval"], effective["max_eval"]) == (9, None)
    assert read_problem(document(**effective)).parameters == problem.parameters


@pytest.mark.parametrize(
    "kind",
    [
        {"outputs": [{"type": "OBJ"}, {"type": "OBJ"}]},
        {"outputs": [{"type": "OBJ"}, {"type": "PB", "lower": 1, "upper": 1}]},
        {"variables": [{"start": 0}, {"type": "categorical", "choices": ["a", "b"], "start": "a"}]},
        {"parameters": {"noisy": True, "max_bb_eval": 9}},
        {"parameters": {"psd_mads_optimization": True}},
    ],
    ids=["objectives", "equality", "category", "noise", "psd"],
)
def test_the_effective_parameters_of_any_kind_of_problem_can_be_sent_back(kind):
    problem = read_problem(document() | kind)
    effective = effective_parameters(problem)
    again = read_problem(document() | kind | {"parameters": effective})
    assert effective_parameters(again) == effective_parameters(revise(problem, effective))
    assert effective_parameters(again) == effective


@pytest.mark.parametrize(
    ("lines", "name", "value"),
    [
        ("MAX_BB_EVAL 1e3", "max_bb_eval", 1000),
        ("MAX_BB_EVAL INF", "max_bb_eval", None),
        ("MAX_BB_EVAL -1", "max_bb_eval", None),
        ("MAX_BB_EVAL 18446744073709551615", "max_bb_eval", None),
        ("MAX_TIME 1,5", "max_time", 1.5),
        ("F_TARGET -1", "f_target", -1),
        ("H_NORM linf", "h_norm", Norm.LINF),
        ("NM_SEARCH n", "nm_search", False),
        ("STOP_IF_FEASIBLE True", "stop_if_feasible", True),
        ("SEED 4294967295", "seed", 2**32 - 1),
        ("LH_SEARCH 100 10", "lh_search", (100, 10)),
        ("VARIABLE_GROUP 2\nVARIABLE_GROUP 0-1", "variable_group", ((2,), (0, 1))),
        ("MIN_MESH_SIZE 1.0", "min_mesh_size", (1, 1, 1)),
        ("MIN_FRAME_SIZE * 1\nMIN_FRAME_SIZE 1-2 2", "min_frame_size", (1, 2, 2)),
        ("INITIAL_MESH_SIZE ( 1 - 3 )", "initial_mesh_size", (1, None, 3)),
        (
            "LOWER_BOUND * 0\nUPPER_BOUND * 20\nINITIAL_FRAME_SIZE r0.1",
            "initial_frame_size",
            (2,) * 3,
        ),
        (
            "DIRECTION_TYPE ortho  n+1 neg\nDIRECTION_TYPE N+1 UNI",
            "direction_type",
            (DirectionType.ORTHO_NP1_NEG, DirectionType.NP1_UNI),
        ),
        ("DISPLAY_DEGREE 0010", "display_degree", 0),
        ("DISPLAY_DEGREE FULL_DISPLAY", "display_degree", 3),
        ("STATS_FILE 'My Stats.txt' BBE (SOL)", "stats_file", ("My Stats.txt", "BBE", "(SOL)")),
        (
            'HISTORY_FILE "C:\\runs\\#1 (new).txt" # it\'s here',
            "history_file",
            "C:\\runs\\#1 (new).txt",
        ),
        ('BB_EXE "bb.exe ref.txt"', "bb_exe", ("bb.exe ref.txt",)),
        ("BB_EXE '$mpirun $-np $4 bb.exe '", "bb_exe", ("$mpirun $-np $4 bb.exe",)),
        ("BB_EXE $python bb.py", "bb_exe", ("$python bb.py",)),
        ("BB_OUTPUT_TYPE EB OBJ PB\nBB_EXE a b b", "bb_exe", ("a", "b", "b")),
        # Other versions' spellings.
        ("NB_THREADS_PARALLEL_EVAL 4", "nb_threads_openmp", 4),
        ("DIRECTION_TYPE ORTHO N+1 QUAD", "direction_type", (DirectionType.ORTHO_NP1_QUAD,)),
        ("SEC_POLL_DIR_TYPE ORTHO 1", "direction_type_secondary_poll", (DirectionType.SINGLE,)),
        ("INITIAL_POLL_SIZE * 2", "initial_frame_size", (2, 2, 2)),
        ("OPPORTUNISTIC_EVAL no", "eval_opportunistic", False),
        ("MODEL_SEARCH false", "quad_model_search", False),
        ("DISABLE MODELS", "quad_model_search", False),
        ("MODEL_EVAL_SORT no", "eval_queue_sort", QueueOrder.DIR_LAST_SUCCESS),
        ("VNS_SEARCH 0", "vns_mads_search", False),
    ],
)
def test_values_are_read_and_survive_the_document(lines, name, value):
    problem = nomad("X0 * 0", lines)
    assert getattr(problem.parameters, name) == value
    assert name in problem.parameters.given
    assert problem.warnings == ()
    assert read_problem(write_document(problem)) == problem


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("MAX_BB_EVAL 10.5", "must be an integer"),
        ("MAX_BB_EVAL -5", "must be an integer from 0"),
        ("MAX_BB_EVAL 1.000", "thousands separator"),
        ("MAX_BB_EVAL 1,000", "thousands separator"),
        ("MAX_BB_EVAL 10 20", "takes one value"),
        ("MAX_BB_EVAL", "needs a value"),
        ("NM_SEARCH maybe", "must be yes or no"),
        ("NM_GAMMA 2", "must be a number > 0 and <= 1"),
        ("RHO nan", "NaN"),
        ("SEED -2", "must be an integer"),
        ("LH_SEARCH 5", "takes two counts"),
        ("LH_EVAL 10", "needs both bounds of x0"),
        ("DIRECTION_TYPE ORTHO 3N", "did you mean ORTHO 2N?"),
        ("VARIABLE_GROUP 0-1 1", "variable 1 is in a group already"),
        ("MIN_MESH_SIZE * -1", "must be above 0"),
        ("INITIAL_FRAME_SIZE r0.1", "needs both bounds"),
        ("HISTORY_FILE my history.txt", "put quotes"),
        ('BB_EXE "bb.exe', "never closed"),
        ("BB_EXE bb.exe ref.txt", "put quotes around a command"),
        ("TMP_DIR a\0b", "control character"),
        ("DISCO_MADS_OPTIMIZATION true", "DiscoMADS"),
        ("BB_OUTPUT_TYPE OBJ-R", "DiscoMADS"),
    ],
)
def test_a_bad_value_is_refused_at_its_line(line, reason):
    error = refusal(nomad, "X0 * 0", line)
    assert (error.line, error.field) == (3, line.split()[0])
    assert reason in error.reason


@pytest.mark.parametrize("value", [-1, True, 1.5, "many", [1], {"n": 1}, 10**400])
def test_a_bad_json_value_is_refused_at_its_field(value):
    assert refusal(read_problem, document(MAX_bb_eval=value)).field == "parameters.MAX_bb_eval"


@pytest.mark.parametrize("word", ["-1", "DIFF"])
def test_a_fresh_seed_is_drawn_once_and_kept_in_the_document(word):
    problems = [nomad("X0 * 0", f"SEED {word}") for _ in range(3)]
    assert len({problem.parameters.seed for problem in problems}) > 1
    assert write_document(problems[0])["parameters"]["seed"] == problems[0].parameters.seed >= 0


def test_classic_defaults_yield_to_the_user(monkeypatch):
    monkeypatch.setitem(FIELDS, "rho", replace(FIELDS["rho"], classic=7.0))
    assert nomad().parameters.rho == 0.1
    assert nomad("STRATEGY classic").parameters.rho == 7
    chosen = nomad("RHO 0.1", "STRATEGY classic")
    assert read_problem(write_document(chosen)).parameters.rho == 0.1
    typed = replace(nomad(), parameters=Parameters(strategy=Strategy.CLASSIC))
    assert read_problem(typed).parameters.rho == 7


@pytest.mark.parametrize("name", NO_EFFECT)
def test_a_parameter_without_effect_says_why(name):
    (warning,) = nomad("X0 * 0", f"{name} 1").warnings
    assert warning == f"line 3: {name.upper()}: has no effect: {FIELDS[name].no_effect}"


def test_few_parameters_are_without_effect():
    assert len(NO_EFFECT) < 15


def test_parameters_of_another_mode_are_reported():
    problem = nomad("BB_EXE bb", "DISPLAY_DEGREE 0", "LEASE 60")
    assert scope_warnings(problem, Scope.SERVICE) == [
        "BB_EXE is unused here: only `madserve solve` uses it"
    ]
    assert scope_warnings(problem, Scope.SOLVE) == [
        "LEASE is unused here: only the service uses it"
    ]
    assert len(scope_warnings(problem, Scope.EVERYWHERE)) == 2


def test_sizes_that_cannot_work_are_warned_about():
    assert "below machine precision" in nomad("X0 * 0", "MIN_MESH_SIZE 1e-20").warnings[0]
    assert "below machine precision" in nomad("X0 * 1e9", "MIN_FRAME_SIZE 1e-9").warnings[0]
    assert not nomad(
        "X0 * 0", "LOWER_BOUND * 0", "UPPER_BOUND * 1e-9", "MIN_MESH_SIZE 1e-20"
    ).warnings
    both = nomad("X0 * 0", "INITIAL_MESH_SIZE 1", "INITIAL_FRAME_SIZE 2")
    assert "is not used" in both.warnings[0]
