"""No local step leads to another basin, or to a distant piece of a front. Scouts go where the run's
kriging models leave most hope, away from all that is known."""

from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Floats
from madsopt.history.cache import TOLD, Cache, Status
from madsopt.mads.context import Context, Proposal
from madsopt.models.sampling import Subproblem, explore
from madsopt.models.training import clearances
from madsopt.problem.design import REACH_IN_FRAMES, first_design_size
from madsopt.problem.projection import scattered
from madsopt.searches.protocol import Claim, Search

FAR_SAMPLES = 4
HOPE = 2.0  # standard deviations
CLEARANCE = 0.2  # in first frames: nearer to known points, the local steps do better
NEAR_MISS = 0.03  # of an equality's usual size: from there a correction leads onto it
SAMPLES, ROUNDS, SEEDS = 240, 3, 8


@dataclass
class ScoutState:
    sent: int = 0


class ScoutSearch(Search[ScoutState, None]):
    """For a front. The first scouts are a design, unless imported results are one."""

    name = "scout"
    claim = Claim(weight=0.5, promise=1.0, quota=1)
    belongs_to_run = True

    @staticmethod
    def applies(context: Context) -> bool:
        return context.parameters.restarts and context.seeks_front

    def propose(self) -> Proposal[None] | None:
        context, self.state.sent = self.context, self.state.sent + 1
        imported = context.setting.history.main.imported
        is_modelled = self.state.sent + imported > first_design_size(self.space.n)
        point = most_hopeful(context, HOPE, CLEARANCE) if is_modelled else None
        if point is None:
            point = far_point(context, self.cache.points[context.best], REACH_IN_FRAMES)
        proposal: Proposal[None] = Proposal(point, may_switch=True)
        return proposal if self.cache.find(context.on_mesh(proposal)) is None else None


def far_point(context: Context, center: Floats, frames: float) -> Floats:
    """Of a few random points, the most remote. `frames` stands in for a missing bound."""
    space, frame, rng = context.space, context.mesh.first_frame, context.rng
    points = space.spread(rng.random((FAR_SAMPLES, space.n)), center, frames * frame)
    return farthest_allowed(context.cache, points, frame, context.cache.points[context.best], rng)


def farthest_allowed(
    cache: Cache, points: Floats, frame: Floats, allowed: Floats, rng: np.random.Generator
) -> Floats:
    """The most remote of these points, once they keep the known constraints as `allowed` does."""
    points = scattered(cache.space, points, frame, allowed, rng)
    point: Floats = points[clearances(cache, points, frame, *TOLD, Status.PENDING).argmax()]
    return point


def most_hopeful(context: Context, hope: float, clearance: float) -> Floats | None:
    """The best point if every model is this many deviations off in its favour, among those this
    many first frames from any known one. None if there are no models."""
    cache, space, front = context.cache, context.space, context.cache.front.geometry
    if (models := context.kriging()) is None or (cache.has_front and not len(front.rows)):
        return None
    front = front.around(front.points[0]) if cache.has_front else front
    slack = np.zeros(len(models.constraints))
    slack[: len(models.columns)] = NEAR_MISS * cache.assessor.is_equality[models.columns]

    def acquisition(points: Floats) -> Floats:
        u = models.coordinates(points)
        predictions = [model.predict(u) for model in (*models.objectives, *models.constraints)]
        hopes = np.column_stack([mean - hope * deviation for mean, deviation in predictions])
        objectives, constraints = np.hsplit(hopes, [cache.objectives])
        cost = -front.gains(objectives) if cache.has_front else objectives[:, 0]
        room = clearances(cache, points, context.mesh.first_frame, *TOLD, Status.PENDING)
        return np.column_stack([cost, constraints - slack, clearance - room])

    box = context.region(context.best, context.widths, context.free).box()
    seeds = cache.points[[context.any_incumbent() for _ in range(SEEDS)]]
    problem = Subproblem(acquisition, context.place, *box, space.step)
    best: Floats = explore(problem, seeds, SAMPLES, ROUNDS, context.rng)[0][0]
    return best
