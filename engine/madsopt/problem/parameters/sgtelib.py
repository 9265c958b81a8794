"""The search with dynamic surrogates (Audet, Kokkolaras, Le Digabel and Talgorn 2018)."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from madsopt.problem.parameters.entry import entry
from madsopt.problem.parameters.lists import Phrase
from madsopt.problem.parameters.statement import Statement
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

MOST_CANDIDATES = 1000
MOST_FITTED = 500


class Formulation(StrEnum):
    FS = "FS"
    FSP = "FSP"
    EIS = "EIS"
    EFI = "EFI"
    EFIS = "EFIS"
    EFIM = "EFIM"
    EFIC = "EFIC"
    PFI = "PFI"
    D = "D"


class Feasibility(StrEnum):
    C = "C"
    H = "H"
    B = "B"
    M = "M"


class FilterMethods(Text):
    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> str:
        return "".join(statements[-1].bare_items())


@dataclass(frozen=True, kw_only=True)
class SgtelibParameters:
    """Dynamic surrogates"""

    sgtelib_model_search: bool = entry(False, FLAG, "Search with surrogates fitted to the cache.")
    sgtelib_model_eval: bool = entry(
        False, FLAG, "Run the surrogates with no other search.", changeable=False
    )
    sgtelib_model_definition: tuple[str, ...] = entry(
        (),
        Phrase("fields and values"),
        "Which surrogate NOMAD fits, such as TYPE PRS DEGREE 2.",
        no_effect="the surrogate is always kriging with a quadratic trend",
    )
    sgtelib_model_formulation: Formulation = entry(
        Formulation.FS, Choice(Formulation), "The problem that is solved on the surrogates."
    )
    sgtelib_model_feasibility: Feasibility = entry(
        Feasibility.C,
        Choice(Feasibility),
        "What is modelled: each constraint (C), the violation (H), whether a point is feasible "
        "(B), or the largest constraint (M).",
    )
    sgtelib_model_diversification: float = entry(
        0.01, Real(minimum=0), "The weight of exploration in the surrogate problem."
    )
    sgtelib_model_radius_factor: float = entry(
        2.0,
        POSITIVE,
        "How far from the best point a surrogate takes its data and is searched, in frame sizes.",
    )
    sgtelib_min_points_for_model: int = entry(
        1, POSITIVE_COUNT, "No surrogate is built until this many points have results."
    )
    sgtelib_max_points_for_model: int | None = entry(
        100, POSITIVE_LIMIT, "The most points that a surrogate is fitted to.", most=MOST_FITTED
    )
    sgtelib_model_max_eval: int = entry(
        1000,
        POSITIVE_COUNT,
        "The most surrogate evaluations spent on one surrogate problem; times the number of "
        "variables, they are at most 2000000.",
        aliases=("sgtelib_model_eval_nb",),
        most=20_000,
    )
    sgtelib_model_search_candidates_nb: int = entry(
        -1,
        Count(minimum=-1),
        "How many points one search proposes. With -1 or 0, a block of up to 1000; or, while its "
        "points are out, up to twice the number of variables.",
        aliases=("sgtelib_model_candidates_nb",),
        most=MOST_CANDIDATES,
    )
    sgtelib_model_search_exclusion_area: float = entry(
        0.0,
        Real(minimum=0, maximum=0.5),
        "How far from cached points the candidates must lie, in frame sizes.",
        aliases=("sgtelib_model_exclusion_area",),
    )
    sgtelib_model_search_filter: str = entry(
        "2345",
        FilterMethods("digits from 0 to 5"),
        "The methods by which NOMAD chooses candidates.",
        no_effect="the best candidates that keep a distance are always taken",
        aliases=("sgtelib_model_filter",),
    )
    sgtelib_model_search_trials: int = entry(
        1,
        POSITIVE_COUNT,
        "How many searches may fail before the poll.",
        aliases=("sgtelib_model_trials",),
        most=20,
    )
    sgtelib_model_max_block_size: int | None = entry(
        None,
        POSITIVE_LIMIT,
        "How many points NOMAD's surrogates evaluate at once.",
        no_effect="models are not evaluated through the queue here",
    )
    sgtelib_model_display: str | None = entry(
        None,
        Text("letters"),
        "Which traces NOMAD's surrogates print.",
        no_effect="it selects debugging traces of NOMAD's own code",
    )
