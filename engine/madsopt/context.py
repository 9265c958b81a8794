"""What the steps of one MADS descent share."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from madsopt.arrays import Flags, Floats
from madsopt.barrier import Barrier
from madsopt.cache import Cache
from madsopt.mesh import Mesh, MeshState
from madsopt.problem.outputs import Assessor
from madsopt.problem.parameters import Parameters
from madsopt.problem.space import Space
from madsopt.static_surrogate import StaticSurrogate

if TYPE_CHECKING:
    from madsopt.searches.protocol import Search

Tag = tuple[float, ...]


@dataclass(frozen=True)
class Setting:
    """What all the descents of a run share."""

    space: Space
    cache: Cache
    assessor: Assessor
    parameters: Parameters
    rng: np.random.Generator
    # The searches that a descent may use, if the parameters enable them.
    searches: "tuple[type[Search[Any]], ...]"
    surrogate: StaticSurrogate
    evaluations_left: Callable[[], float]


@dataclass(frozen=True, eq=False)
class Proposal:
    """A point that a step wants evaluated. `tag` comes back to the step with the result."""

    point: Floats
    tag: Tag = ()
    # The mesh passes through this row's point; through the best one if none is given.
    origin: int | None = None
    # For the static surrogate. The row that comes back is then one of the surrogate's cache.
    on_surrogate: bool = False
    # To be evaluated even if the point is known or out already.
    may_repeat: bool = False
    # Only a step that knows categories to have no order may change one; others keep the origin's.
    may_switch: bool = False


@dataclass
class Wait:
    """A step that waits for the result of a row."""

    row: int
    step: str
    tag: Tag


@dataclass
class Standing:
    """The state that outlives every release: mesh, barrier and counters."""

    mesh: MeshState
    barrier: Barrier
    start: int
    last_success: Floats
    iteration: int = 0
    succeeded_at: int = -1
    last_winner: int | None = None
    evaluations: int = 0
    failed_polls: int = 0
    # Since the last success, a poll has failed with every granular variable down to its step.
    polled_finest: bool = False
    search_errors: int = 0
    # From 0 to 1: how far off the quadratic model has been lately. Its search reports it here.
    misfit: float = 0.0
    # An extended poll: the categories stay, until the other variables have been suited to them.
    holds_categories: bool = False
    # The best rank every n + 1 evaluations, lately; and the first feasible objective.
    trail: list[tuple[float, ...]] = field(default_factory=list)
    first_objective: float | None = None
    waits: list[Wait] = field(default_factory=list)


class Context:
    """A step's view of its descent. Steps read it; only the driver changes it."""

    def __init__(self, setting: Setting, standing: Standing) -> None:
        self.setting, self.standing = setting, standing
        self.space, self.cache, self.rng = setting.space, setting.cache, setting.rng
        self.parameters = setting.parameters
        self.barrier = standing.barrier
        self.mesh = Mesh(self.space, self.parameters, standing.mesh)

    @property
    def best(self) -> int:
        """The row of the best point so far."""
        best = self.barrier.best
        return self.standing.start if best is None else best

    @property
    def centers(self) -> list[int]:
        return self.barrier.centers(self.cache, self.parameters.rho) or [self.standing.start]

    @property
    def switchable(self) -> Flags:
        """The categorical variables that may change."""
        return self.space.categorical & np.bool_(not self.standing.holds_categories)

    def on_mesh(self, proposal: Proposal) -> Floats:
        center = self.cache.points[self.best if proposal.origin is None else proposal.origin]
        kept = self.space.categorical & ~(proposal.may_switch & self.switchable)
        return self.mesh.project(np.where(kept, center, proposal.point), center)

    def awaited(self, step: str) -> list[Wait]:
        return [wait for wait in self.standing.waits if wait.step == step]
