"""The order in which a step's points are evaluated (EVAL_QUEUE_SORT)."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from madsopt.arrays import Floats, Indices, lengths
from madsopt.context import Context, Proposal
from madsopt.models.local import predict_near, rank_predictions
from madsopt.pareto.models import most_promising_for_front
from madsopt.problem.parameters import QueueOrder
from madsopt.static_surrogate import Screening


def order_points(context: Context, points: Floats, centers: Indices) -> Indices:
    """Indices of `points`, the first to evaluate first. `centers` has each one's frame center."""
    order = context.parameters.eval_queue_sort
    if order is QueueOrder.RANDOM:
        return context.rng.permutation(len(points))
    if order is QueueOrder.LEXICOGRAPHICAL:
        return np.lexsort(points.T[::-1])
    if order is QueueOrder.QUADRATIC_MODEL:
        by_model = most_promising(context, points, int(centers[0]))
        if by_model is not None:
            return by_model
    steps = (points - context.cache.points[centers]) / context.mesh.frame
    alignment = steps @ (context.standing.last_success / context.mesh.frame)
    return np.argsort(-alignment / np.maximum(lengths(steps), 1e-300), kind="stable")


def screen(
    context: Context, screening: Screening, proposal_at: Callable[[int], Proposal]
) -> Proposal | None:
    """The next of a step's points that the static surrogate must evaluate to put them in order."""
    surrogate, cache = context.setting.surrogate, context.cache
    while (place := len(screening.rows)) < screening.size:
        proposal = proposal_at(place)
        point = context.on_mesh(proposal)
        row = surrogate.cache.find(point)
        is_new = row is None and cache.find(point) is None
        if is_new and context.parameters.orders_by_surrogate and surrogate.has_room():
            screening.rows.append(surrogate.next_row)
            return replace(proposal, on_surrogate=True)
        screening.rows.append(-1 if row is None else row)
    return None


def most_promising(context: Context, points: Floats, center: int) -> Indices | None:
    """Indices of `points` by the models' prediction, or None if no model can be built."""
    if context.cache.has_front:
        return most_promising_for_front(context, points, center)
    predictions = predict_near(context.cache, center, context.mesh.frame, points)
    return None if predictions is None else rank_predictions(predictions)
