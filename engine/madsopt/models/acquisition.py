"""What predicted values are worth: the objective first, then the constraints as c <= 0."""

import numpy as np

from madsopt.arrays import Floats, Indices, lengths
from madsopt.models.quadratic import Quadratics

LEAST_PRICE = 0.1  # of coming nearer to feasibility, beside the objective's slope


def best_first(predictions: Floats) -> Indices:
    """The feasible ones by objective; then the others, by violation."""
    return np.lexsort((predictions[:, 0], lengths(np.maximum(predictions[:, 1:], 0))))


def merit(values: Floats, penalties: Floats) -> float:
    """An exact penalty function, which lets a trust region leave the feasible set and return."""
    return float(values[0] + penalties @ np.maximum(values[1:], 0))


def raised_penalties(
    penalties: Floats, multipliers: Floats, models: Quadratics, predicted: Floats
) -> Floats:
    """Penalties under which the step to `predicted` is a gain.

    They follow the multipliers as in Powell (1978), and rise further when the step gives up
    objective to come nearer to feasibility.
    """
    penalties = np.maximum(2 * multipliers, penalties / 2 + multipliers)
    here = models.constants
    eased = np.maximum(here[1:], 0) - np.maximum(predicted[1:], 0)
    rise = predicted[0] - here[0]
    if not (eased > 0).any() or penalties @ eased > 2 * rise:
        return penalties
    slopes = lengths(models.gradients) + 1e-100
    weights = (eased > 0) / slopes[1:]
    distance = weights @ eased
    lacking = max(2 * rise, LEAST_PRICE * slopes[0] * distance) - penalties @ eased
    raised: Floats = penalties + weights * lacking / distance
    return raised
