"""Algorithms that run beside MADS or in its place. To the driver each is one more search."""

from typing import Any

from madsopt.algorithms.decomposition import PsdMads, SsdMads
from madsopt.algorithms.nelder_mead import NelderMeadAlone
from madsopt.algorithms.quadratic import QuadraticAlone
from madsopt.algorithms.vns import VnsSearch
from madsopt.searches.protocol import Search

ALGORITHMS: tuple[type[Search[Any]], ...] = (
    VnsSearch,
    PsdMads,
    SsdMads,
    NelderMeadAlone,
    QuadraticAlone,
)
