"""Whether the points around a center can determine a model, and where they are lacking."""

import numpy as np

from madsopt.arrays import Floats
from madsopt.models.training import TrainingSet, stretched

SHAPE_RANGE = 100.0  # the ratio of curvatures beyond which one step believes no more
SLOPE_WEIGHT = 0.1


def blind_direction(seen: TrainingSet, within: float) -> tuple[Floats, float]:
    """The direction that the points `within` this distance cover least, and their spread in it."""
    n = seen.offsets.shape[1]
    if len(seen) <= n:
        # The first steps go along the variables, which shows at once those that do not matter.
        return np.eye(n)[abs(seen.offsets).sum(axis=0).argmin()], 0.0
    near = seen.offsets[seen.distances < within]
    squares, directions = np.linalg.eigh(near.T @ near)
    return directions[:, 0], float(np.sqrt(max(squares[0], 0)))


def rounder(shape: Floats, hessian: Floats, gradient: Floats, share: float) -> Floats:
    """A region's axes, this share of the way to those in which the model would look round."""
    curvatures, directions = np.linalg.eigh(hessian)
    sizes = abs(curvatures)
    # Curvature that is slight beside the slope has no say, so a linear model changes nothing.
    sizes += sizes.max() / SHAPE_RANGE + SLOPE_WEIGHT * np.sqrt(gradient @ gradient) + 1e-300
    return stretched(shape, directions, -0.5 * share * np.log(sizes))
