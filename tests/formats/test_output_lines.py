import math

import numpy as np
import pytest

from madsopt.formats.history import history_line, seeded_name
from madsopt.formats.stats import Stats, StatsFormat

STATS = Stats(
    bbe=12,
    eval=15,
    obj=-1234.5678,
    sol=np.array([0.3, 2.0]),
    bbo=(1.5, math.inf),
    h_max=math.inf,
    frame_size=(1.0, 0.5),
    gen_step="poll",
    surrogate_eval=7,
)


def test_a_history_line_is_the_point_and_its_outputs():
    assert history_line([0.1, 2.0], [1 / 3, math.inf], 2) == "0.1 2 0.3333333333333333 inf\n"


def test_a_failure_keeps_the_history_a_table():
    assert history_line([1.0], None, 2) == "1 nan nan\n"


@pytest.mark.parametrize(
    ("name", "seeded"),
    [
        ("stats.txt", "stats.7.txt"),
        ("a.b.txt", "a.b.7.txt"),
        ("sol", "sol.7"),
        ("../out.d/sol", "../out.d/sol.7"),
        ("out.d\\.sol", "out.d\\.sol.7"),
    ],
)
def test_the_seed_goes_before_the_extension(name, seeded):
    assert seeded_name(name, 7) == seeded


@pytest.mark.parametrize(
    ("words", "line"),
    [
        ("", "12 -1234.5678"),
        ("BBE ( SOL ) OBJ", "12 ( 0.3 2 ) -1234.5678"),
        ("bbe (SOL) bbo", "12 (0.3 2) 1.5 inf"),
        ("EVAL SURROGATE_EVAL POLL_SIZE GEN_STEP", "15 7 1 0.5 poll"),
        ("%.2fOBJ %.2eOBJ %.3GOBJ %dOBJ", "-1234.57 -1.23e+03 -1.23E+03 -1235"),
        ("%2.2SOL %5.1obj", "0.30 2.00 -1234.6"),
        ("%04dBBE %-4iBBE| %4EVAL", "0012 12  |   15"),
        ("%5dH_MAX %.1fBBO", "  inf 1.5 inf"),
        ("$BBE$ & obj=OBJ 100% SOLUTION", "$12$ & obj=-1234.5678 100% SOLUTION"),
        ("TIME CONS_H", "- -"),
    ],
)
def test_stats_lines(words, line):
    assert StatsFormat(words.split()).line(STATS) == line


def test_the_header_has_the_keywords_without_their_formats():
    assert StatsFormat(["bbe", "(", "%2.2SOL", ")", "%.3eOBJ"]).header() == "BBE ( SOL ) OBJ"
