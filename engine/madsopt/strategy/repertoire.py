"""Which searches a descent has: all that apply, or those of an algorithm that runs by itself."""

from madsopt.mads.context import Context
from madsopt.problem.parameters import Parameters
from madsopt.searches import SEARCHES
from madsopt.searches.front_model import FrontModelSearch
from madsopt.searches.lattice import LatticeSearch
from madsopt.searches.nelder_mead import NelderMeadSearch
from madsopt.searches.protocol import SearchType
from madsopt.searches.quadratic import QuadraticSearch
from madsopt.searches.sgtelib import SgtelibSearch
from madsopt.strategy.decomposition import Decomposition

# By parameter: the step that names all the points of such an algorithm, and its searches. The
# frame still gives it points to begin from, serves idle workers, and ends the run.
ALGORITHMS: dict[str, tuple[str, tuple[SearchType, ...]]] = {
    "nm_optimization": ("nelder_mead", (NelderMeadSearch,)),
    "quad_model_optimization": (
        "quadratic_model",
        (QuadraticSearch, FrontModelSearch, LatticeSearch),
    ),
    "sgtelib_model_eval": ("sgtelib_model", (SgtelibSearch,)),
    "psd_mads_optimization": ("psd_mads", (Decomposition,)),
    "ssd_mads_optimization": ("ssd_mads", (Decomposition,)),
    "vns_mads_optimization": ("vns", SEARCHES),
}
BY_NAME = {kind.name: kind for kind in SEARCHES} | {Decomposition.name: Decomposition}


def algorithm(parameters: Parameters) -> tuple[str | None, tuple[SearchType, ...]]:
    chosen = (found for name, found in ALGORITHMS.items() if getattr(parameters, name))
    return next(chosen, (None, SEARCHES))


def repertoire(context: Context) -> list[SearchType]:
    kinds = algorithm(context.parameters)[1]
    return [kind for kind in kinds if len(kinds) == 1 or kind.applies(context)]
