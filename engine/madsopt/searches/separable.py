"""A search for many variables: parabolas along one variable at a time.

Each variable keeps its own step and curvature, so a visit takes two or three points, and a
separable objective is solved in a few sweeps whatever its scaling. Parallel workers take different
variables.
"""

import math
from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, empty
from madsopt.mads.context import Context, Proposal
from madsopt.models.line import MOST_EXTEND, next_place
from madsopt.searches.merging import Merger, MergeState
from madsopt.searches.protocol import Claim, Memory, Search

# Up to the first count the dense models need fewer evaluations, and from the second they need more.
FEW_VARIABLES, MANY_VARIABLES = 20, 45
MOST_POINTS = 6  # in one visit
WORTH_A_POINT = 0.1  # the gain to be expected of one more point, beside that of the visit so far
SHRINK = 0.25
SMALLEST_STEP = 1e-11  # in first frames; a variable whose step falls below starts afresh
FRESH_STEP = (0.1, 3.0)  # in first frames
FURTHER = 3  # in steps, when a first one has gained
GOLDEN = (math.sqrt(5) - 1) / 2


def standing(context: Context) -> float:
    """From 0 to 1: how much say the searches for many variables have beside the dense models."""
    share = (context.n - FEW_VARIABLES) / (MANY_VARIABLES - FEW_VARIABLES)
    return min(share, 1.0) ** 2 if context.parameters.quad_model_search else 1.0


@dataclass
class Visit:
    variable: int
    rows: list[int]  # the origin first
    value: float | None  # the next to try; None while a point is out


@dataclass
class SeparableState:
    steps: Floats = field(default_factory=empty)
    curvatures: Floats = field(default_factory=empty)
    turn: int = 0
    visits: list[Visit] = field(default_factory=list)
    merge: MergeState = field(default_factory=MergeState)


class SeparableSearch(Search[SeparableState, int | None]):
    """A tag is the variable that is visited, or None for a merged point."""

    name = "separable"

    def __init__(self, context: Context, memory: Memory[SeparableState, int | None]) -> None:
        super().__init__(context, memory)
        self.claim = Claim(weight=max(standing(context), 0.05), quota=20)

    @staticmethod
    def applies(context: Context) -> bool:
        p = context.parameters
        suits = "separable_search" in p.given or not context.cache.has_front
        return p.separable_search and suits and context.n > FEW_VARIABLES

    @property
    def merger(self) -> Merger:
        return Merger(self.context, self.state.merge)

    def propose(self) -> Proposal[int | None] | None:
        if (merged := self.merger.propose()) is not None:
            return Proposal(merged, None)
        ready = (visit for visit in self.state.visits if visit.value is not None)
        visit = next(ready, None) or self._begin_visit()
        if visit is None:
            return None
        point = self.cache.points[visit.rows[0]].copy()
        point[visit.variable], visit.value = visit.value, None
        return Proposal(point, visit.variable, visit.rows[0])

    def observe(self, tag: int | None, row: int) -> None:
        if tag is None:
            self.merger.observe(row)
            return
        visit = next(visit for visit in self.state.visits if visit.variable == tag)
        self.merger.note(min(visit.rows, key=self.criterion.rank), row)
        if row not in visit.rows:
            visit.rows.append(row)
            visit.value = self._next_value(visit)
        if visit.value is None:
            self._end_visit(visit)

    def _begin_visit(self) -> Visit | None:
        context, state, n = self.context, self.state, self.space.n
        if not len(state.steps):
            state.steps, state.curvatures = context.mesh.first_frame.copy(), np.zeros(n)
        # With this stride any stretch of a sweep is a fair sample of the variables.
        stride = next(k for k in range(int(GOLDEN * n), n) if math.gcd(k, n) == 1)
        variable = state.turn * stride % n
        state.turn += 1
        if any(visit.variable == variable for visit in state.visits):
            return None
        here, step = self.cache.points[context.best, variable], state.steps[variable]
        step = math.copysign(max(abs(step), context.mesh.size[variable]), step)
        step = self.space.step_with_room(variable, here, step)
        state.visits.append(Visit(variable, [context.best], here + step))
        return state.visits[-1]

    def _next_value(self, visit: Visit) -> float | None:
        variable, curvatures = visit.variable, self.state.curvatures
        places = self.cache.points[visit.rows, variable]
        values = self.criterion.heights(visit.rows[0], visit.rows)
        if len(places) == 2:
            value = _second_place(places, values, curvatures[variable])
        else:
            value, expected, curvatures[variable] = next_place(places, values)
            gain = values[0] - values.min()
            has_missed = len(places) > 3 and not gain > 0
            is_flat = values.max() == values.min()
            if has_missed or is_flat or not expected > WORTH_A_POINT * gain:
                return None
        value = min(max(value, self.space.lower[variable]), self.space.upper[variable])
        is_new = abs(places - value).min() > self.context.mesh.size[variable] / 2
        return float(value) if is_new and len(places) <= MOST_POINTS else None

    def _end_visit(self, visit: Visit) -> None:
        state, variable = self.state, visit.variable
        state.visits.remove(visit)
        places = self.cache.points[
            [visit.rows[0], min(visit.rows, key=self.criterion.rank)], variable
        ]
        move, step = places[1] - places[0], state.steps[variable]
        size = max(abs(move) / 2, SHRINK * abs(step))
        if size < SMALLEST_STEP * self.context.mesh.first_frame[variable]:
            size = self.context.mesh.first_frame[variable] * self.context.rng.uniform(*FRESH_STEP)
        state.steps[variable] = math.copysign(size, move or -step)
        if not move:
            state.curvatures[variable] = 0.0


def _second_place(places: Floats, values: Floats, curvature: float) -> float:
    """The vertex for the last visit's curvature; with none, further on or the other way."""
    step, rise = places[1] - places[0], values[1] - values[0]
    if curvature > 0 and math.isfinite(rise):
        share = min(max(0.5 - rise / step / (curvature * step), -MOST_EXTEND), MOST_EXTEND)
        if min(abs(share), abs(share - 1)) > 1e-3:
            return float(places[0] + share * step)
    return float(places[0] + (FURTHER if rise < 0 else -1) * step)
