"""A descent in a few variables, with the others held at the values of one point."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from madsopt.algorithms.inner import inner_setting
from madsopt.arrays import Floats, Indices
from madsopt.cache import Cache, Status
from madsopt.context import Context, Setting
from madsopt.mads import Descent, DescentState
from madsopt.models.line import heights
from madsopt.problem.space import Space
from madsopt.searches.lattice import LatticeSearch
from madsopt.searches.nelder_mead import NelderMeadSearch
from madsopt.searches.quadratic import QuadraticSearch

# A subproblem has stalled when its last k + 1 results brought less than this share of its gain.
STALL = 0.3
PATIENCE = 2  # times k + 1 results, before it is judged


@dataclass
class Copy:
    """A point of a subproblem. Its outcome is kept as it came: the run's may change later."""

    point: tuple[float, ...]
    row: int = -1
    status: Status = Status.PENDING


@dataclass
class SubproblemState:
    number: int
    variables: Indices
    first_frame: Floats
    copies: list[Copy]  # the start first
    sent: int = 0
    trail: list[int] = field(default_factory=list)  # the best row after each result
    descent: DescentState | None = None


class Subproblem:
    """The descent has a small cache of its own, which mirrors rows of the run's."""

    def __init__(self, context: Context, state: SubproblemState) -> None:
        self.context, self.state = context, state
        self.start = state.copies[0].row

    @classmethod
    def begin(
        cls, context: Context, number: int, variables: Indices, frame: Floats
    ) -> "Subproblem":
        cache, row = context.cache, context.best
        start = Copy(tuple(cache.points[row, variables].tolist()), row, Status(cache.status[row]))
        return cls(context, SubproblemState(number, variables, frame, [start], trail=[row]))

    @property
    def best(self) -> int:
        return self.state.trail[-1]

    @property
    def out(self) -> int:
        return self.state.sent + 1 - len(self.state.trail)

    @property
    def has_stalled(self) -> bool:
        trail, window = self.state.trail, len(self.state.variables) + 1
        if len(trail) <= PATIENCE * window:
            return False
        rows = [self.start, trail[-1 - window], self.best]
        first, before, now = heights(self.context.cache, self.start, rows)
        return not before - now > STALL * (first - now)

    def propose(self) -> tuple[Floats, int]:
        """A point of the whole space, and its place in this subproblem."""
        state, descent = self.state, self._descent
        cache, candidate = descent.context.cache, descent.propose()
        assert candidate is not None  # no search runs alone here
        origin = self.context.cache.points[self.start]
        point = origin.copy()
        point[state.variables] = candidate.point
        point = self.context.mesh.project(point, origin)
        place = cache.find(point[state.variables])
        if place is None:
            place = len(state.copies)
            state.copies.append(Copy(tuple(point[state.variables].tolist())))
            cache.reserve(place, point[state.variables])
        descent.wait_for(candidate, place)
        state.sent += 1
        state.descent = descent.save()
        return point, place

    def observe(self, place: int, row: int) -> None:
        state, descent, cache = self.state, self._descent, self.context.cache
        state.copies[place].row, state.copies[place].status = row, Status(cache.status[row])
        self._mirror(descent.context.cache, place)
        descent.update(place)
        state.trail.append(state.copies[descent.context.best].row)
        state.descent = descent.save()

    @cached_property
    def _descent(self) -> Descent:
        """Built when first needed: after a restore, most open subproblems are only waiting."""
        state, setting = self.state, self._setting()
        for place, copy in enumerate(state.copies):
            setting.cache.reserve(place, np.array(copy.point))
            self._mirror(setting.cache, place)
        if state.descent is not None:
            return Descent(setting, state.descent)
        descent = Descent.begin(setting, 0, state.first_frame)
        descent.barrier.h_max = self.context.barrier.h_max
        descent.barrier.insert(setting.cache, 0)
        return descent

    def _setting(self) -> Setting:
        context, variables = self.context, self.state.variables
        setting = inner_setting(context, (QuadraticSearch, NelderMeadSearch, LatticeSearch))
        return replace(
            setting,
            space=Space([context.space.variables[index] for index in variables]),
            cache=Cache(len(variables), context.cache.values.shape[1]),
            parameters=replace(
                setting.parameters, variable_group=(), min_mesh_size=None, min_frame_size=None
            ),
        )

    def _mirror(self, cache: Cache, place: int) -> None:
        copy, whole = self.state.copies[place], self.context.cache
        cache.status[place] = copy.status
        if copy.status >= Status.PARTIAL:
            cache.values[place], cache.ranks[place] = whole.values[copy.row], whole.ranks[copy.row]
