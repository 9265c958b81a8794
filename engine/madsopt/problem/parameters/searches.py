"""The strategy, and the switches and tuning of its searches."""

import math
from dataclasses import dataclass
from enum import StrEnum

from madsopt.problem.parameters.entry import entry
from madsopt.problem.parameters.lists import CountPair
from madsopt.problem.parameters.syntax import (
    FLAG,
    POSITIVE,
    POSITIVE_COUNT,
    POSITIVE_LIMIT,
    Choice,
    Count,
    Real,
    Text,
)

MOST_MODELLED = 60  # variables; beyond, a dense Hessian costs more time than it saves evaluations
MOST_HESSIAN_ENTRIES = 200_000  # over all outputs; it bounds the time of a fit and the snapshot


def can_model(n: int, outputs: int) -> bool:
    return n <= MOST_MODELLED and outputs * n * n <= MOST_HESSIAN_ENTRIES


class Strategy(StrEnum):
    ADAPTIVE = "adaptive"
    CLASSIC = "classic"


@dataclass(frozen=True, kw_only=True)
class SearchParameters:
    """Searches"""

    strategy: Strategy = entry(
        Strategy.ADAPTIVE,
        Choice(Strategy),
        "adaptive shares the budget among all searches by their recent gains. classic has only "
        "the searches and the defaults of the NOMAD 4 user guide.",
    )
    restarts: bool = entry(
        True,
        FLAG,
        "When progress slows and the budget has room, also try other starts.",
        classic=False,
    )
    mesh_refinement: int = entry(
        8,
        Count(maximum=15),
        "Searches use a mesh that is finer than the poll's by this many decimal digits.",
        classic=0,
    )
    lh_search: tuple[int, int] = entry(
        (0, 0),
        CountPair("two counts: at the start, and at each iteration"),
        "How many Latin hypercube points to try at the start, and at each iteration. The first "
        "count is at most 1000000, and the second has a lower limit.",
        most=1000,
    )
    lh_eval: int = entry(
        0,
        Count(maximum=1_000_000),
        "Evaluate a Latin hypercube of this many points, and do not optimize.",
    )
    speculative_search: bool = entry(
        True, FLAG, "After a success, try further along the same direction."
    )
    speculative_search_base_factor: float = entry(
        4.0, POSITIVE, "How far the speculative search goes, in lengths of the successful step."
    )
    speculative_search_max: int = entry(
        1, Count(maximum=1000), "How many points a speculative search tries."
    )
    kriging_search: bool = entry(
        True, FLAG, "Search with kriging models of the whole run.", classic=False
    )
    gauss_newton_search: bool = entry(
        True, FLAG, "With RESIDUAL outputs, search with a model of each one."
    )
    lattice_search: bool = entry(
        True, FLAG, "Search the neighbours in the discrete variables, by a model.", classic=False
    )
    cutting_plane_search: bool = entry(
        True, FLAG, "Search with planes fitted by small differences, for kinks.", classic=False
    )
    coordinate_search: bool = entry(
        True, FLAG, "Search by moving one variable at a time, near and far.", classic=False
    )
    separable_search: bool = entry(
        True,
        FLAG,
        "With more than 20 variables, search along each in turn with parabolas.",
        classic=False,
    )
    quasi_newton_search: bool = entry(
        True,
        FLAG,
        "With more than 20 real variables, search with gradients from differences.",
        classic=False,
    )
    nm_search: bool = entry(True, FLAG, "Search with the Nelder-Mead simplex method.")
    nm_optimization: bool = entry(
        False, FLAG, "Run Nelder-Mead with no other search.", changeable=False
    )
    nm_delta_e: float = entry(2.0, Real(above=1), "Nelder-Mead's expansion factor.")
    nm_delta_ic: float = entry(
        -0.5, Real(above=-1, below=0), "Nelder-Mead's inside contraction factor."
    )
    nm_delta_oc: float = entry(
        0.5, Real(above=0, maximum=1), "Nelder-Mead's outside contraction factor."
    )
    nm_gamma: float = entry(0.5, Real(above=0, maximum=1), "Nelder-Mead's shrink factor.")
    nm_search_max_trial_pts_nfactor: int = entry(
        80, POSITIVE_COUNT, "A Nelder-Mead search ends after this many points for each variable."
    )
    nm_search_rank_eps: float = entry(
        0.01, POSITIVE, "The tolerance below which a simplex counts as flat."
    )
    nm_search_stop_on_success: bool = entry(
        False, FLAG, "End a Nelder-Mead search at its first success."
    )
    nm_simplex_include_factor: int = entry(
        8,
        POSITIVE_COUNT,
        "The first simplex is made of cached points within this many frame sizes.",
    )
    nm_simplex_include_length: float = entry(
        math.inf,
        Real(above=0, infinite=True),
        "The first simplex is made of cached points within this distance.",
    )
    quad_model_search: bool = entry(True, FLAG, "Search with quadratic models of the outputs.")
    quad_model_optimization: bool = entry(
        False,
        FLAG,
        "Run the quadratic models with no other search.",
        changeable=False,
    )
    quad_model_radius_factor: float = entry(
        2.0,
        POSITIVE,
        "A model is trusted when the points within about this many trust-region radii surround "
        "its centre; if not, points are spent on improving it.",
        aliases=("model_quad_radius_factor",),
    )
    quad_model_search_bound_reduction_factor: float = entry(
        1.0, POSITIVE, "The box in which a model is minimized is divided by this."
    )
    quad_model_max_eval: int | None = entry(
        1000, POSITIVE_LIMIT, "The most model evaluations spent on minimizing one quadratic model."
    )
    quad_model_max_block_size: int | None = entry(
        None,
        POSITIVE_LIMIT,
        "How many points NOMAD's quadratic model evaluates at once.",
        no_effect="models are not evaluated through the queue here",
    )
    quad_model_display: str | None = entry(
        None,
        Text("letters"),
        "Which traces NOMAD's quadratic model prints.",
        no_effect="it selects debugging traces of NOMAD's own code",
    )
