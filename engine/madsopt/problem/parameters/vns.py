"""Variable neighbourhood search (Audet, Béchard and Le Digabel 2008)."""

from dataclasses import dataclass

from madsopt.problem.parameters.entry import entry
from madsopt.problem.parameters.syntax import FLAG, POSITIVE_COUNT, Real


@dataclass(frozen=True, kw_only=True)
class VnsParameters:
    """Variable neighbourhood search"""

    vns_mads_search: bool = entry(
        False,
        FLAG,
        "Search by shaking the incumbent and descending from there, to leave a local minimum.",
    )
    vns_mads_optimization: bool = entry(
        False, FLAG, "Run variable neighbourhood search alone.", changeable=False
    )
    vns_mads_search_trigger: float = entry(
        0.75,
        Real(minimum=0, maximum=1),
        "The largest share of all evaluations that this search may use.",
    )
    vns_mads_search_max_trial_pts_nfactor: int = entry(
        100,
        POSITIVE_COUNT,
        "One descent ends after this many points for each variable.",
    )
    vns_mads_search_with_surrogate: bool = entry(
        False,
        FLAG,
        "Descend on the static surrogate, and evaluate only the end point. It switches "
        "VNS_MADS_SEARCH on.",
    )
