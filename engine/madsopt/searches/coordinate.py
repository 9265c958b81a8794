"""Moves of one variable at a time, near and far: they find the better valley of a variable that
acts on its own, whatever the frame has shrunk to."""

from dataclasses import dataclass

from madsopt.context import Proposal
from madsopt.problem.parameters import Parameters
from madsopt.searches.protocol import Search

DECADES = (-1.0, 0.8)  # the lengths of the moves, in powers of ten of the first frame


@dataclass
class CoordinateState:
    turn: int = 0


class CoordinateSearch(Search[CoordinateState]):
    name = "coordinate"
    state_type = CoordinateState

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.coordinate_search

    def propose(self) -> Proposal | None:
        context, space, rng = self.context, self.context.space, self.context.rng
        variable = self.state.turn % space.n
        self.state.turn += 1
        length = context.mesh.first_frame[variable] * 10 ** rng.uniform(*DECADES)
        point = context.cache.points[context.best].copy()
        point[variable] += rng.choice([-1, 1]) * max(length, space.step[variable])
        if space.categorical[variable]:
            point[variable] = rng.integers(int(space.upper[variable]) + 1)
        return Proposal(space.reflect(point), may_switch=True)
