"""Several objectives (DMulti-MADS: Bigeon, Le Digabel and Salomon 2021)."""

from dataclasses import dataclass
from enum import StrEnum

from madsopt.problem.parameters.entry import entry
from madsopt.problem.parameters.syntax import FLAG, Choice, Count


class SimplexStrategy(StrEnum):
    DOM = "DOM"
    MULTI = "MULTI"


class ModelStrategy(StrEnum):
    HYPERVOLUME = "HYPERVOLUME"
    DMS = "DMS"
    DOM = "DOM"
    MULTI = "MULTI"


@dataclass(frozen=True, kw_only=True)
class ObjectivesParameters:
    """Several objectives"""

    dmultimads_optimization: bool = entry(
        False,
        FLAG,
        "Look for the Pareto front. Several OBJ outputs imply it.",
        changeable=False,
    )
    dmultimads_nm_strategy: SimplexStrategy = entry(
        SimplexStrategy.DOM,
        Choice(SimplexStrategy),
        "How the Nelder-Mead search turns several objectives into one.",
    )
    dmultimads_quad_model_strategy: ModelStrategy = entry(
        ModelStrategy.HYPERVOLUME,
        Choice(ModelStrategy),
        "How the model search turns several objectives into one.",
        classic=ModelStrategy.MULTI,
    )
    dmultimads_expansionint_linesearch: bool = entry(
        False,
        FLAG,
        "After a success, NOMAD searches further along the integer variables.",
        no_effect="the speculative search does that for every variable",
    )
    dmultimads_middlepoint_search: bool = entry(
        False,
        FLAG,
        "NOMAD tries points halfway across the gaps of the front.",
        no_effect="the model search and the scouts fill the gaps",
    )
    dmultimads_select_incumbent_threshold: int = entry(
        1,
        Count(),
        "How many sizes below the largest frame of the front a poll center's frame may be.",
    )
