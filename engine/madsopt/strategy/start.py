"""The first points of a run: the user's starts, a design, and what to try until one works."""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats
from madsopt.mads.context import Context, Setting
from madsopt.mads.mesh import first_frame_size
from madsopt.problem import Point
from madsopt.problem.design import draw_seed, first_design_size, latin_hypercube

FAILURES, FAILURES_FOR_EACH, MOST_FAILURES = 20, 5, 200
FAR_EVERY = 3  # probes
PROBE_DECADES = (-1.0, 0.5)  # the lengths of the others, in powers of ten of the frame
DOUBLINGS, LAST_TRIES = 60, 20  # in the search for a point that is not known


def most_failures(n: int) -> int:
    """How many points may fail before a blackbox that has never worked is given up."""
    return min(FAILURES + FAILURES_FOR_EACH * n, MOST_FAILURES)


@dataclass
class StartState:
    starts_tried: int = 0
    design_seed: int | None = None
    design_size: int = 0
    design_tried: int = 0
    probes: int = 0
    failures: int = 0
    suggested: list[Point] = field(default_factory=list)

    def enlarge_design(self, added: int) -> None:
        """Follows the design with another, or makes up for what it has not yet handed out."""
        if self.design_seed is not None:
            self.design_size += added - self.design_tried
            self.design_seed, self.design_tried = self.design_seed + 1, 0


class Start:
    def __init__(self, setting: Setting, starts: tuple[Point, ...], state: StartState) -> None:
        self.setting, self.state = setting, state
        self.starts = () if setting.parameters.lh_eval else starts
        self.space = space = setting.history.space
        self.center = space.to_engine(starts[0]) if starts else space.middle()
        self.frame = first_frame_size(space, self.center, setting.parameters)
        self._design: Floats | None = None

    @property
    def planned(self) -> int:
        return len(self.starts) + self.state.design_size

    @property
    def has_points(self) -> bool:
        state = self.state
        return bool(state.suggested) or state.starts_tried + state.design_tried < self.planned

    def propose(self) -> tuple[Floats, str] | None:
        """The next point that the user asked for, with the name of its step."""
        state, space = self.state, self.space
        if state.design_seed is None:
            state.design_seed = draw_seed(self.setting.rng)
            has_result = self.setting.history.cache.best is not None
            state.design_size = self._design_size(has_result or bool(state.suggested))
        if state.suggested:
            return space.to_engine(state.suggested.pop(0)), "suggested"
        if state.starts_tried < len(self.starts):
            state.starts_tried += 1
            return space.to_engine(self.starts[state.starts_tried - 1]), "start"
        if state.design_tried < state.design_size:
            if self._design is None:
                size, seed = state.design_size, state.design_seed
                self._design = latin_hypercube(space, size, self.center, self.frame, seed)
            state.design_tried += 1
            return self._design[state.design_tried - 1], "initial_design"
        return None

    def probe(self) -> Floats:
        """A point around the start, for as long as no result has come that a descent can use.

        First the start's neighbours, which any model needs; after failures, near and far by turns.
        """
        state, space, rng = self.state, self.space, self.setting.rng
        index, state.probes = state.probes, state.probes + 1
        if index == 0 and not self.starts:
            return self.center
        if not state.failures and index < 2 * space.n:
            step = np.zeros(space.n)
            step[index % space.n] = 1.0 if index < space.n else -1.0
            return space.snap(self.center + step * self.frame)
        if (index + 1) % FAR_EVERY == 0:
            return space.spread(rng.random(space.n), self.center, self.frame * (2 + index))
        reach = np.maximum(self.frame * 10 ** rng.uniform(*PROBE_DECADES), space.step)
        return space.reflect(self.center + reach * rng.standard_normal(space.n))

    def _design_size(self, has_point: bool) -> int:
        space, parameters = self.space, self.setting.parameters
        if not space.n:
            return 0
        if asked := parameters.lh_eval or parameters.lh_search[0]:
            return asked
        needs_design = not self.starts and not has_point and space.bounded.all()
        return first_design_size(space.n) if needs_design else 0


def unvisited_point(start: Start, context: Context | None) -> Floats | None:
    """A random point as near the best one as there is room, on the mesh if there is one."""
    space, rng, cache = start.space, start.setting.rng, start.setting.history.cache
    center, frame = start.center, start.frame
    if context:
        cache.center_chart(context.best)
        center, frame = cache.points[context.best], context.mesh.frame
    for doubling in range(DOUBLINGS):
        reach = np.minimum(frame * 2.0**doubling, 2 * space.half_width)
        point = space.reflect(center + reach * rng.standard_normal(space.n))
        point = context.mesh.project(point, center) if context else point
        if cache.find(point) is None:
            return point
    points = (
        space.spread(rng.random(space.n), center, abs(center) + frame)
        if space.size == np.inf
        else space.nth_point(index)
        for index in range(cache.rows + LAST_TRIES)
    )
    return next((point for point in points if cache.find(point) is None), None)
