"""A second-order correction (Fletcher 1982): from a point that just misses its constraints, the
shortest way onto them. No model is exact enough to hit a tight equality at the first try."""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats
from madsopt.mads.context import Context, Proposal
from madsopt.models.local import local_models, spacing_around
from madsopt.models.quadratic import Quadratics, stacked
from madsopt.models.trust_region import solve
from madsopt.searches.protocol import Search

MOST_CORRECTIONS = 3  # of one point
OVERSHOOT = 0.05  # of its violation: how far inside an inequality the correction aims
LONGEST = 0.5  # in distances to the points that the models rest on
RECENT = 16  # results among which a front's near misses are looked for


@dataclass
class RestorationState:
    # By row: how many corrections led to it, or the most once it has had its own.
    corrections: dict[int, int] = field(default_factory=dict)


class RestorationSearch(Search[RestorationState, int]):
    """For points that would join the front but for an equality. A tag counts the corrections."""

    name = "restoration"
    belongs_to_run = True

    @staticmethod
    def applies(context: Context) -> bool:
        return context.seeks_front and bool(context.cache.assessor.equalities)

    def propose(self) -> Proposal[int] | None:
        cache, front = self.cache, self.cache.front.geometry
        recent = [each.id - 1 for each in self.context.setting.history.evaluations[-RECENT:]]
        self.state.corrections = counts = {
            row: self.state.corrections.get(row, 0) for row in recent
        }
        for row, count in counts.items():
            counts[row] = MOST_CORRECTIONS
            is_miss = row < cache.rows and cache.is_complete(row) and any(cache.rank(row)[:2])
            if count < MOST_CORRECTIONS and is_miss and len(front.rows):
                here = cache.values[row, : cache.objectives]
                would_join = front.around(here).gains(here[None])[0] > 0
                if would_join and (point := restored(self.context, row)) is not None:
                    return Proposal(point, count + 1, row)
        return None

    def observe(self, tag: int, row: int) -> None:
        self.state.corrections.setdefault(row, tag)


def restored(context: Context, row: int) -> Floats | None:
    """None if the models know of no such way."""
    cache, frame, assessor = context.cache, context.mesh.first_frame, context.cache.assessor
    if not cache.is_complete(row) or not context.smooth.any():
        return None
    radius = spacing_around(context.region(row, frame, context.smooth)) or 1.0
    region = context.region(row, radius * frame, context.smooth)
    if (models := local_models(region)) is None:
        return None
    here = cache.values[row, cache.objectives :]
    margins = np.where(assessor.is_equality, assessor.slack, OVERSHOOT * np.maximum(here, 0))
    constraints = models.chosen(slice(cache.objectives, None)).through(here)
    distance = Quadratics(np.zeros(1), np.zeros((1, region.n)), np.eye(region.n)[None])
    problem = stacked([distance, constraints.raised(margins)])
    step = solve(problem, region.limits(), LONGEST, None, assessor.equalities).point
    point = context.mesh.project(region.point_at(step), region.origin)
    is_enough = constraints.at(step).max() <= OVERSHOOT * here.max()
    return point if is_enough and cache.find(point) is None else None
