"""Quadratic models of every output around one point, for whoever needs them but once."""

import numpy as np

from madsopt.history.cache import Status
from madsopt.models.quadratic import Quadratics, fit, points_wanted
from madsopt.models.training import Region
from madsopt.problem.parameters.searches import can_model

TWIN = 1e-3  # in radii: points this close tell a model nothing that one of them does not


def local_models(
    region: Region, cell: float = TWIN, noise: float = 0.0, fewest: int | None = None
) -> Quadratics | None:
    """Of the values as the cache has them; None if there is too little to go on."""
    cache = region.cache
    if not region.n or not can_model(region.n, cache.assessor.width):
        return None
    known = region.training_set(Status.COMPLETE)
    known = known.where(cache.status[known.rows] == Status.COMPLETE).thinned(cell)
    known = known.nearest(points_wanted(region.n))
    if len(known) <= (len(region.axes) if fewest is None else fewest):
        return None
    try:
        return fit(known.offsets, cache.values[known.rows], noise=noise)
    except np.linalg.LinAlgError:
        return None


def spacing_around(region: Region) -> float:
    """In radii, how far the nearest results reach that could determine a slope."""
    known = region.training_set(Status.COMPLETE).nearest(region.n + 2)
    return float(known.distances[-1])
