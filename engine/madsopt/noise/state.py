"""What a snapshot keeps of a noisy descent. Its size does not grow with the history."""

from dataclasses import dataclass, field

from madsopt.arrays import Floats, empty


@dataclass(frozen=True)
class Pick:
    """The point of a row, to be judged by its results from that row on.

    A point that was picked for its result owes that result partly to luck, so it is left out.
    """

    row: int
    is_lucky: bool = False


@dataclass
class NoiseLevel:
    """The variance of each value, pooled over the points that were repeated last."""

    rows: list[int] = field(default_factory=list)
    variances: Floats = field(default_factory=empty)
    freedom: int = 0


@dataclass
class AveragingState:
    axes: Floats  # the ellipsoid is center + axes @ u, |u| <= 1
    anchor: Pick  # the center at the last proven gain
    reach: float = 1.0  # of a step, as a share of the ellipsoid
    caution: float = 1.0  # multiplies the margin that a step keeps from the constraints
    wary: int = 0  # for this many more steps, failures are taken for a region to stay out of
    fresh: int = 0  # results since the last step
    standout: int | None = None  # the best of those that is feasible beyond doubt
    is_safe: bool = True  # the models put the center well inside the noisy constraints
    is_closing: bool = False
    # The poll: the normal of a Householder reflection, a length, and the points handed out.
    normal: Floats = field(default_factory=empty)
    length: float = 1.0
    polled: int = 0


@dataclass
class NoiseState:
    picks: list[Pick] = field(default_factory=list)  # the latest centers, the present one last
    challenger: Pick | None = None  # is being repeated, to become the center
    level: NoiseLevel = field(default_factory=NoiseLevel)
    has_noise: bool = False
    gains: int = 0  # how often the run has shown that it has not stalled
    # In the opening: proposals since the last check, the checks, and the weak ones in a row.
    unchecked: int = 0
    checks: int = 0
    weak_checks: int = 0
    averaging: AveragingState | None = None
