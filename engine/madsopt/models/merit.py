"""An exact penalty function, which lets a trust region cross the boundary of the feasible set."""

import numpy as np

from madsopt.arrays import Floats, lengths
from madsopt.models.quadratic import Quadratics


def merit(values: Floats, penalties: Floats) -> float:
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
    lacking = max(2 * rise, 0.1 * slopes[0] * distance) - penalties @ eased
    raised: Floats = penalties + weights * lacking / distance
    return raised
