"""How constraints are weighed."""

import math
from dataclasses import dataclass
from enum import StrEnum

from madsopt.problem.parameters.entry import entry
from madsopt.problem.parameters.syntax import Choice, Real


class Norm(StrEnum):
    L1 = "L1"
    L2 = "L2"
    LINF = "LINF"


@dataclass(frozen=True, kw_only=True)
class BarrierParameters:
    """Constraints"""

    h_max_0: float = entry(
        math.inf,
        Real(above=0, infinite=True),
        "Points whose constraint violation is larger than this never guide the search.",
        changeable=False,
    )
    h_min: float = entry(
        0.0,
        Real(minimum=0),
        "A point whose violation is no larger than this is feasible.",
        changeable=False,
    )
    equality_tolerance: float = entry(
        1e-6,
        Real(minimum=0),
        "An equality holds when its output is within this distance of its value.",
        changeable=False,
    )
    h_norm: Norm = entry(
        Norm.L2,
        Choice(Norm),
        "How the excesses of several constraints make one violation: their sum (L1), the sum of "
        "their squares (L2), or the largest (LINF).",
        changeable=False,
    )
    rho: float = entry(
        0.1,
        Real(minimum=0),
        "The main poll goes around the best infeasible point if its objective beats the best "
        "feasible point's by more than this.",
    )
