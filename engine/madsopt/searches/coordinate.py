"""Moves of one variable at a time, near and far: they find the better valley of a variable that
acts on its own, whatever the frame has shrunk to."""

from dataclasses import dataclass

import numpy as np

from madsopt.mads.context import Context, Proposal
from madsopt.searches.protocol import Claim, Search

DECADES = (-1.0, 0.8)  # the lengths of the moves, in powers of ten of the first frame


@dataclass
class CoordinateState:
    turn: int = 0


class CoordinateSearch(Search[CoordinateState, None]):
    name = "coordinate"
    claim = Claim(weight=0.15, quota=2)
    belongs_to_run = True

    @staticmethod
    def applies(context: Context) -> bool:
        return context.parameters.coordinate_search

    def propose(self) -> Proposal[None]:
        context, space, rng = self.context, self.space, self.context.rng
        variable = np.flatnonzero(context.free)[self.state.turn % context.n]
        self.state.turn += 1
        length = context.mesh.first_frame[variable] * 10 ** rng.uniform(*DECADES)
        center = context.any_incumbent()
        point = self.cache.points[center].copy()
        point[variable] += rng.choice([-1, 1]) * max(length, space.step[variable])
        if space.categorical[variable]:
            point[variable] = rng.integers(space.choices(variable))
        return Proposal(space.reflect(point), origin=center, may_switch=True)
