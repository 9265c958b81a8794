"""What the steps of one descent see, and what they answer."""

from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from madsopt.arrays import Flags, Floats
from madsopt.history.budget import Budget
from madsopt.history.criterion import Criterion
from madsopt.history.estimates import Pick
from madsopt.history.history import History
from madsopt.mads.barrier import Barrier
from madsopt.mads.iteration import Iteration
from madsopt.mads.mesh import Mesh
from madsopt.models.kriging import MOST_COORDINATES, WIDE_CELL, Hyperparameters, Kriging
from madsopt.models.training import Region
from madsopt.problem.design import REACH_IN_FRAMES
from madsopt.problem.parameters import Parameters
from madsopt.problem.projection import pulled_in
from madsopt.records import Kind

WIDEST = 30  # in first frames: bounds that are further apart say little of a variable's scale

TagT_co = TypeVar("TagT_co", covariant=True)


@dataclass(frozen=True)
class Setting:
    """What all the descents of a run share."""

    history: History
    parameters: Parameters
    budget: Budget
    rng: np.random.Generator
    hyperparameters: Hyperparameters


@dataclass(frozen=True, eq=False)
class Proposal(Generic[TagT_co]):
    """A point that a step wants evaluated. `tag` comes back to the step with the result."""

    point: Floats
    tag: TagT_co = None  # type: ignore[assignment]
    # The mesh passes through this row's point; through the best one if none is given.
    origin: int | None = None
    # Only a step that knows categories to have no order may change one; others keep the origin's.
    may_switch: bool = False
    # To be evaluated even if the point is known or out already.
    may_repeat: bool = False
    # For the static surrogate, to put points in order. No result comes back to the step.
    is_screening: bool = False
    # The name that the history shows, where it is not the step's own.
    step: str | None = None


class Context:
    """A step's view of its descent."""

    def __init__(self, setting: Setting, iteration: Iteration) -> None:
        self.setting, self.iteration, self.scope = setting, iteration, iteration.scope
        self.parameters, self.budget, self.rng = setting.parameters, setting.budget, setting.rng
        self.space = setting.history.space
        self.kind = Kind.SURROGATE if self.scope.on_surrogate else setting.history.kind
        self.cache = setting.history.tallies[self.kind].cache
        self.criterion = Criterion(self.cache, self.scope.aim)
        self.barrier = Barrier(self.criterion, iteration.barrier)
        self.mesh = Mesh(self.space, self.parameters, iteration.mesh)
        # The variables that may move: all of them, those with an order, and those that a model
        # may take for real.
        self.free = np.zeros(self.space.n, dtype=bool)
        self.free[slice(None) if self.scope.variables is None else self.scope.variables] = True
        self.ordered: Flags = self.free & ~self.space.categorical
        self.smooth: Flags = self.free & self.mesh.is_smooth
        self.n = int(self.free.sum())
        # A side descent keeps to its aim. The main one serves the whole front, once there is one.
        self.seeks_front = self.scope.aim is not None and not self.scope.is_side

    @property
    def best(self) -> int:
        """The row of the incumbent."""
        best = self.barrier.best
        return self.iteration.start if best is None else best

    @property
    def centers(self) -> list[int]:
        return self.barrier.centers(self.parameters.rho) or [self.iteration.start]

    @property
    def picks(self) -> list[Pick]:
        """The candidates for the answer of a noisy descent with one objective, the latest last."""
        if not self.cache.is_noisy or self.cache.has_front:
            return []
        incumbent = [] if self.iteration.is_averaging else [Pick(self.best, is_lucky=True)]
        return self.iteration.picks + incumbent

    @property
    def has_converged(self) -> bool:
        """Under noise there is always more to learn."""
        return self.is_spent and (not self.cache.is_noisy or self.cache.estimates.is_quiet)

    @property
    def is_spent(self) -> bool:
        """Whether no poll is left that is worth its points."""
        center = self.cache.points[self.best]
        return self.iteration.polled_finest and self.mesh.has_converged(center)

    @property
    def is_below_minimum(self) -> bool:
        mesh, polled_finest = self.mesh, self.iteration.polled_finest
        pairs = ((mesh.poll_size, mesh.min_mesh_size), (mesh.frame, mesh.min_frame_size))
        return any(mesh.is_below(sizes, minimum, polled_finest) for sizes, minimum in pairs)

    @property
    def h_max(self) -> float:
        """The largest violation that is worth a whole evaluation. Regression needs them all."""
        return self.parameters.h_max_0 if self.iteration.is_averaging else self.barrier.state.h_max

    @property
    def widths(self) -> Floats:
        """How far the space that is worth modelling extends in each variable."""
        frame, space = self.mesh.first_frame, self.space
        stated = np.minimum(2 * space.half_width, WIDEST * frame)
        return np.where(space.bounded, stated, REACH_IN_FRAMES * frame)

    def kriging(self, sight: float = np.inf, cell: float = WIDE_CELL) -> Kriging | None:
        """The run's models around the incumbent, if they are wanted and there is data for them."""
        if not self.parameters.kriging_search or self.n > MOST_COORDINATES:
            return None
        whole = self.region(self.best, self.widths, self.free)
        is_known = Kriging.can_model(whole)
        return Kriging(whole, self.setting.hyperparameters, sight, cell) if is_known else None

    def any_incumbent(self) -> int:
        """The best row; of a front, a random one where it has room to grow."""
        member = self.cache.front.random_member(self.rng) if self.seeks_front else None
        return self.best if member is None else member

    def region(self, center: int, axes: Floats, moving: Flags) -> Region:
        return Region(
            self.cache, center, axes, moving, (self.iteration.start, self.scope.first_row)
        )

    def on_mesh(self, proposal: Proposal[object]) -> Floats:
        center = self.cache.points[self.best if proposal.origin is None else proposal.origin]
        moves = self.free if proposal.may_switch else self.ordered
        return self.mesh.project(np.where(moves, proposal.point, center), center, moves)

    def place(self, points: Floats) -> Floats:
        """Each row of a sample around the incumbent, made legal."""
        return pulled_in(self.space, points, self.cache.points[self.best])

    def is_new(self, points: Floats) -> Flags:
        return np.array([self.cache.find(point) is None for point in points], dtype=bool)
