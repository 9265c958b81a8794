"""The order in which a step's points are evaluated (EVAL_QUEUE_SORT)."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from madsopt.arrays import Floats, Indices, lengths
from madsopt.history.cache import Cache, Status
from madsopt.history.criterion import Criterion
from madsopt.mads.context import Context, Proposal
from madsopt.models.acquisition import best_first
from madsopt.models.kriging import MANY_POINTS
from madsopt.models.local import local_models
from madsopt.problem.parameters import QueueOrder
from madsopt.problem.parameters.searches import MOST_MODELLED
from madsopt.records import Kind

HUDDLE = 0.1  # in frames: points this close to each other say little about the frame's edge
NOISE = 1e-6
WIDE_FRAME = 0.02  # of the space: on a smaller frame, quadratic models see more than kriging does


def order_points(context: Context, points: Floats, centers: Indices) -> Indices:
    """Indices of `points`, the first to evaluate first. `centers` has each one's frame center."""
    order = context.parameters.eval_queue_sort
    if order is QueueOrder.RANDOM:
        return context.rng.permutation(len(points))
    if order is QueueOrder.LEXICOGRAPHICAL:
        return np.lexsort(points.T[::-1])
    if order is QueueOrder.QUADRATIC_MODEL:
        by_model = _by_improvement(context, points)
        by_model = (
            most_promising(context, points, int(centers[0])) if by_model is None else by_model
        )
        if by_model is not None:
            return by_model
    steps = (points - context.cache.points[centers]) / context.mesh.frame
    alignment = steps @ (context.iteration.last_success / context.mesh.frame)
    return np.argsort(-alignment / np.maximum(lengths(steps), 1e-300), kind="stable")


def _by_improvement(context: Context, points: Floats) -> Indices | None:
    """By the run's kriging models, unless the user named the order."""
    cache, is_named = context.cache, "eval_queue_sort" in context.parameters.given
    is_wide = (context.mesh.frame >= WIDE_FRAME * context.widths).any()
    is_main = not (context.scope.is_side or context.scope.step or cache.has_front)
    if is_named or not (is_wide and is_main) or cache.distinct > MANY_POINTS:
        return None
    try:
        models = context.kriging(cell=WIDE_FRAME / 10)
    except np.linalg.LinAlgError:
        return None
    if models is None:
        return None
    return np.argsort(models.improvement().cost(models.coordinates(points))[0], kind="stable")


def most_promising(context: Context, points: Floats, center: int) -> Indices | None:
    """Indices of `points` by the models' prediction, or None if no model can be built."""
    if context.n > MOST_MODELLED:
        return None
    region = context.region(center, context.mesh.frame, context.free)
    if (models := local_models(region, HUDDLE, NOISE)) is None:
        return None
    return best_first(context.criterion.scalarized(models.at_each(region.coordinates(points))))


@dataclass
class Screening:
    """A step's points on their way through the static surrogate (Booker et al. 1999)."""

    size: int
    rows: list[int] = field(default_factory=list)  # -1 for a point that is left out

    @classmethod
    def if_wanted(cls, context: Context, size: int) -> "Screening | None":
        return cls(size) if screens(context) else None

    def propose(
        self, context: Context, proposal_at: Callable[[int], Proposal[None]]
    ) -> Proposal[None] | None:
        """The next point that the surrogate must evaluate."""
        while (place := len(self.rows)) < self.size:
            proposal = proposal_at(place)
            point = context.on_mesh(proposal)
            row = _surrogate(context).find(point)
            is_new = row is None and context.cache.find(point) is None
            if is_new and screens(context) and context.budget.has_room_for_surrogate:
                self.rows.append(context.setting.history.last_id)
                return replace(proposal, is_screening=True)
            self.rows.append(-1 if row is None else row)
        return None

    def must_wait(self, context: Context) -> bool:
        """Whether every point has been sent, and some are still out."""
        status = _surrogate(context).status
        is_out = any(row >= 0 and status[row] == Status.PENDING for row in self.rows)
        return len(self.rows) == self.size and is_out

    def order(self, context: Context) -> list[int]:
        """The places, the best first. Those with no result keep their order, at the end."""
        criterion = Criterion(_surrogate(context), context.scope.aim)
        ranks = [(np.inf,) * 3 if row < 0 else criterion.rank(row) for row in self.rows]
        return sorted(range(len(ranks)), key=ranks.__getitem__)


def screens(context: Context) -> bool:
    """An algorithm under a name of its own, such as VNS, does without the surrogate's order."""
    return context.parameters.orders_by_surrogate and context.scope.step is None


def _surrogate(context: Context) -> Cache:
    return context.setting.history.tallies[Kind.SURROGATE].cache
