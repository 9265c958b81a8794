"""The searches. Each is a module behind `protocol.Search`; list a new one here."""

from typing import Any

from madsopt.searches.coordinate import CoordinateSearch
from madsopt.searches.cutting_planes import CuttingPlaneSearch
from madsopt.searches.latin_hypercube import LatinHypercubeSearch
from madsopt.searches.lattice import LatticeSearch
from madsopt.searches.nelder_mead import NelderMeadSearch
from madsopt.searches.protocol import Search
from madsopt.searches.quadratic import QuadraticSearch
from madsopt.searches.quasi_newton import QuasiNewtonSearch
from madsopt.searches.separable import SeparableSearch
from madsopt.searches.sgtelib import SgtelibSearch
from madsopt.searches.speculative import SpeculativeSearch

# In the order in which an iteration tries them.
SEARCHES: tuple[type[Search[Any]], ...] = (
    QuasiNewtonSearch,
    SpeculativeSearch,
    QuadraticSearch,
    SgtelibSearch,
    LatinHypercubeSearch,
    NelderMeadSearch,
    LatticeSearch,
    CuttingPlaneSearch,
    CoordinateSearch,
    SeparableSearch,
)
