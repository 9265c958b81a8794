"""The searches. Each is a module behind `protocol.Search`, and is listed here."""

from madsopt.searches.averaging import AveragingSearch
from madsopt.searches.coordinate import CoordinateSearch
from madsopt.searches.cutting_planes import CuttingPlaneSearch
from madsopt.searches.front_model import FrontModelSearch
from madsopt.searches.front_repeats import FrontRepeats
from madsopt.searches.gauss_newton import GaussNewtonSearch
from madsopt.searches.kriging import KrigingSearch
from madsopt.searches.latin_hypercube import LatinHypercubeSearch
from madsopt.searches.lattice import LatticeSearch
from madsopt.searches.nelder_mead import NelderMeadSearch
from madsopt.searches.protocol import SearchType
from madsopt.searches.quadratic import QuadraticSearch
from madsopt.searches.quasi_newton import QuasiNewtonSearch
from madsopt.searches.restoration import RestorationSearch
from madsopt.searches.scout import ScoutSearch
from madsopt.searches.separable import SeparableSearch
from madsopt.searches.sgtelib import SgtelibSearch
from madsopt.searches.speculative import SpeculativeSearch

# Those that go first do so in this order.
SEARCHES: tuple[SearchType, ...] = (
    AveragingSearch,
    FrontRepeats,
    RestorationSearch,
    ScoutSearch,
    QuasiNewtonSearch,
    SpeculativeSearch,
    GaussNewtonSearch,
    QuadraticSearch,
    FrontModelSearch,
    KrigingSearch,
    SgtelibSearch,
    LatinHypercubeSearch,
    NelderMeadSearch,
    LatticeSearch,
    CuttingPlaneSearch,
    CoordinateSearch,
    SeparableSearch,
)
