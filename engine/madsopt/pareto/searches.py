"""The searches of a run with several objectives."""

from typing import Any

from madsopt.pareto.borrowed import FrontCoordinateSearch, FrontSimplexSearch
from madsopt.pareto.model_search import FrontModelSearch
from madsopt.pareto.spreading import IntegerLineSearch, MiddlePointSearch, ScoutSearch
from madsopt.searches.latin_hypercube import LatinHypercubeSearch
from madsopt.searches.protocol import Search
from madsopt.searches.speculative import SpeculativeSearch

# In the order in which an iteration tries them.
FRONT_SEARCHES: tuple[type[Search[Any]], ...] = (
    ScoutSearch,
    SpeculativeSearch,
    IntegerLineSearch,
    FrontModelSearch,
    MiddlePointSearch,
    LatinHypercubeSearch,
    FrontSimplexSearch,
    FrontCoordinateSearch,
)
