"""The order in which poll points are evaluated (EVAL_QUEUE_SORT)."""

import numpy as np

from madsopt.arrays import Floats, Indices, lengths
from madsopt.context import Context
from madsopt.models.local import predict_near, rank_predictions
from madsopt.parameters import QueueOrder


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


def most_promising(context: Context, points: Floats, center: int) -> Indices | None:
    """Indices of `points` by the models' prediction, or None if no model can be built."""
    predictions = predict_near(context.cache, center, context.mesh.frame, points)
    return None if predictions is None else rank_predictions(predictions)
