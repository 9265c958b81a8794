"""No local step leads to a distant piece of a front, so scouts go where kriging models of the whole
run leave most hope. The first ones only keep far from all that is known."""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats
from madsopt.history.cache import TOLD, Status
from madsopt.mads.context import Context, Proposal
from madsopt.models.gaussian_process import GaussianProcess
from madsopt.models.sampling import HOPELESS, Subproblem, explore
from madsopt.models.training import clearances, most_remote
from madsopt.problem.design import REACH_IN_FRAMES, first_design_size
from madsopt.searches.protocol import Claim, Search

FAR_SAMPLES = 4
MOST_POINTS, MOST_OUTPUTS, MOST_VARIABLES = 100, 12, 30  # for the models
FINEST_CELL = 0.01  # of the whole space: closer points are one to the models
LIKELIHOODS = 6  # evaluated in each turn, for each output's hyperparameters
HOPE = 2.0  # standard deviations
CLEARANCE = 0.2  # in first frames: nearer to known points, the local steps do better
NEAR_MISS = 0.05  # of an equality's spread: from there a correction leads onto it
SAMPLES, ROUNDS, MEMBERS = 240, 3, 8


@dataclass
class ScoutState:
    sent: int = 0
    logs: list[Floats] = field(default_factory=list)  # the hyperparameters of each output


class ScoutSearch(Search[ScoutState, None]):
    name = "scout"
    claim = Claim(weight=0.5, promise=1.0, quota=1)
    belongs_to_run = True

    @staticmethod
    def applies(context: Context) -> bool:
        return context.parameters.restarts and context.seeks_front

    def propose(self) -> Proposal[None] | None:
        context, cache, n = self.context, self.cache, self.space.n
        center, frame = context.any_incumbent(), context.mesh.first_frame
        can_fit = (
            n <= MOST_VARIABLES
            and cache.assessor.width <= MOST_OUTPUTS
            and cache.is_complete(center)
        )
        self.state.sent += 1
        if can_fit and self.state.sent > first_design_size(n) and len(cache.front.geometry.rows):
            point = self._most_hopeful(center)
        else:
            unit_points = context.rng.random((FAR_SAMPLES, n))
            points = self.space.spread(unit_points, cache.points[center], REACH_IN_FRAMES * frame)
            point = most_remote(cache, points, frame)
        proposal = Proposal(point, None, center, may_switch=True)
        return proposal if cache.find(context.on_mesh(proposal)) is None else None

    def _most_hopeful(self, center: int) -> Floats:
        context, cache, frame = self.context, self.cache, self.context.mesh.first_frame
        region = context.region(center, REACH_IN_FRAMES * frame, context.free)
        known, cell = region.training_set(Status.COMPLETE), FINEST_CELL
        while len(thinned := known.thinned(cell)) > MOST_POINTS:
            cell *= 1.5
        values = np.clip(cache.values[thinned.rows], -HOPELESS, HOPELESS)
        starts: list[Floats | None] = [*self.state.logs] or [None] * values.shape[1]
        models = [
            GaussianProcess.fit(thinned.offsets, each, LIKELIHOODS, start)
            for each, start in zip(values.T, starts, strict=True)
        ]
        self.state.logs = [model.logs for model in models]
        front = cache.front.geometry.around(cache.values[center, : cache.objectives])

        def acquisition(points: Floats) -> Floats:
            means, deviations = np.transpose(
                [m.predict(region.coordinates(points)) for m in models], (1, 2, 0)
            )
            objectives, constraints = np.hsplit(means - HOPE * deviations, [cache.objectives])
            constraints -= (
                NEAR_MISS * values[:, cache.objectives :].std(axis=0) * cache.assessor.is_equality
            )
            crowding = CLEARANCE - clearances(cache, points, frame, *TOLD, Status.PENDING)
            return np.column_stack([-front.gains(objectives), constraints, crowding])

        seeds = cache.points[[context.any_incumbent() for _ in range(MEMBERS)]]
        problem = Subproblem(acquisition, self.space.snap, *region.box(), self.space.step)
        best: Floats = explore(problem, seeds, SAMPLES, ROUNDS, context.rng)[0][0]
        return best
