"""The search with dynamic surrogates (Audet, Kokkolaras, Le Digabel and Talgorn 2018)."""

from dataclasses import dataclass
from enum import StrEnum

from madsopt.parameters.entry import entry
from madsopt.parameters.lists import (
    Phrase,
)
from madsopt.parameters.syntax import (
    FLAG,
    POSITIVE,
    POSITIVE_COUNT,
    POSITIVE_LIMIT,
    Choice,
    Count,
    Real,
    Text,
)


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


@dataclass(frozen=True, kw_only=True)
class SgtelibParameters:
    """Dynamic surrogates"""

    sgtelib_model_search: bool = entry(
        False, FLAG, "Search with surrogates fitted to the cache.", built=False
    )
    sgtelib_model_eval: bool = entry(
        False,
        FLAG,
        "Sample with the surrogates alone, in place of MADS.",
        changeable=False,
        built=False,
    )
    sgtelib_model_definition: tuple[str, ...] = entry(
        (),
        Phrase("keywords and values"),
        "The surrogate, such as TYPE PRS DEGREE 2 or TYPE ENSEMBLE.",
        built=False,
    )
    sgtelib_model_formulation: Formulation = entry(
        Formulation.FS,
        Choice(Formulation),
        "The problem that is solved on the surrogates.",
        built=False,
    )
    sgtelib_model_feasibility: Feasibility = entry(
        Feasibility.C,
        Choice(Feasibility),
        "What is modelled: each constraint (C), the violation (H), whether a point is feasible "
        "(B), or the largest constraint (M).",
        built=False,
    )
    sgtelib_model_diversification: float = entry(
        0.01, Real(minimum=0), "The weight of exploration in the surrogate problem.", built=False
    )
    sgtelib_model_radius_factor: float = entry(
        2.0,
        POSITIVE,
        "The size of the region whose points a surrogate is fitted to, in frame sizes.",
        built=False,
    )
    sgtelib_min_points_for_model: int = entry(
        1, POSITIVE_COUNT, "The fewest points that a surrogate is fitted to.", built=False
    )
    sgtelib_max_points_for_model: int | None = entry(
        100, POSITIVE_LIMIT, "The most points that a surrogate is fitted to.", built=False
    )
    sgtelib_model_max_eval: int = entry(
        1000,
        POSITIVE_COUNT,
        "The most surrogate evaluations spent on one surrogate problem.",
        aliases=("sgtelib_model_eval_nb",),
        built=False,
    )
    sgtelib_model_search_candidates_nb: int = entry(
        -1,
        Count(minimum=-1),
        "How many points one search proposes. With -1 or 0, as many as fill a block.",
        aliases=("sgtelib_model_candidates_nb",),
        built=False,
    )
    sgtelib_model_search_exclusion_area: float = entry(
        0.0,
        Real(minimum=0),
        "How far from cached points the candidates must lie.",
        aliases=("sgtelib_model_exclusion_area",),
        built=False,
    )
    sgtelib_model_search_filter: str | None = entry(
        "2345",
        Text("digits"),
        "The methods that choose the candidates, a digit for each.",
        aliases=("sgtelib_model_filter",),
        built=False,
    )
    sgtelib_model_search_trials: int = entry(
        1,
        POSITIVE_COUNT,
        "How many searches may fail before the poll.",
        aliases=("sgtelib_model_trials",),
        built=False,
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
