"""A quick model around one point, to choose among candidates."""

import numpy as np

from madsopt.arrays import Floats, Indices, lengths
from madsopt.cache import Cache, Status
from madsopt.models.quadratic import fit, points_wanted

MOST_VARIABLES = 60  # beyond this a dense Hessian costs more time than it saves evaluations
MOST_HESSIAN_ENTRIES = 200_000  # over all outputs; it bounds the time of a fit and the snapshot


def can_model(cache: Cache) -> bool:
    n, outputs = cache.points.shape[1], cache.values.shape[1]
    return n <= MOST_VARIABLES and outputs * n * n <= MOST_HESSIAN_ENTRIES


def predict_near(cache: Cache, center: int, scale: Floats, candidates: Floats) -> Floats | None:
    """The predicted values of each candidate, or None if there is too little to go on."""
    rows, n = cache.working_rows(Status.COMPLETE), len(scale)
    if len(rows) <= n or not can_model(cache):
        return None
    origin = cache.points[center]
    offsets = (cache.points[rows] - origin) / scale
    distances = lengths(offsets)
    # Points huddled around the center say little about the edge of the frame.
    remoteness = np.where(distances == 0, 0, abs(np.log(distances + 1e-300)))
    nearest = np.argsort(remoteness, kind="stable")[: points_wanted(n)]
    try:
        models = fit(offsets[nearest], cache.values[rows[nearest]], noise=1e-6)
    except np.linalg.LinAlgError:
        return None
    return models.at_each((candidates - origin) / scale)


def rank_predictions(predictions: Floats) -> Indices:
    """Feasible predictions first, by objective; then the others, by violation."""
    violations = lengths(np.maximum(predictions[:, 1:], 0))
    return np.lexsort((predictions[:, 0], violations))
