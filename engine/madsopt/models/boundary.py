"""Where constraints lie that only say pass or fail, or that make the blackbox fail.

Each boundary is the quadratic that separates good points from bad ones by the widest margin
(Cortes and Vapnik 1995). Steps up to it bisect the margin, whichever side they land on.
"""

import numpy as np
from scipy.optimize import nnls

from madsopt.arrays import Flags, Floats
from madsopt.history.cache import TOLD, Cache, Status
from madsopt.models.quadratic import Quadratics
from madsopt.models.training import Region, TrainingSet

BEND = 0.015  # the prior variance of second-order terms beside first-order ones
SLACK = 1e-7  # lets a stray failure among good points be on the wrong side
FAR_SLACK = 1e-4  # and far points, where a quadratic no longer holds
REACH = 30.0  # in radii
POINTS_PER_VARIABLE = 25
MOST_POINTS = 200
MOST_BOUNDARIES = 10
CAUTION = 0.5  # 0 aims at the middle of the margin, 1 at its good side


def pass_fail(cache: Cache, center: int) -> Flags:
    """The constraints that hold at `center`, show the same value wherever they hold, and have
    repeated that value or their worst."""
    here = cache.values[center, cache.objectives :]
    if not len(here):
        return np.zeros(0, dtype=bool)
    values = cache.values[cache.working_rows(Status.COMPLETE), cache.objectives :]
    is_same, is_broken = values == here, values > 0
    worst = values.max(axis=0, initial=0.0)
    has_twins = (is_same.sum(axis=0) > 1) | ((is_broken & (values == worst)).sum(axis=0) > 1)
    flags: Flags = (here <= 0) & (is_same | is_broken).all(axis=0) & has_twins
    return flags


def is_off_limits(cache: Cache, row: int, center: int) -> bool:
    """Whether a result shows no way back: it is incomplete, or fails where `center` passes."""
    if not cache.is_complete(row):
        return True
    is_broken = cache.values[row, cache.objectives :] > 0
    return bool(is_broken.any() and (is_broken & pass_fail(cache, center)).any())


def boundaries(
    region: Region, flags: Flags, with_failures: bool, least_distance: float = 0.0
) -> list[Quadratics]:
    """A constraint model for each flag that fails nearby, and one for the failed evaluations.

    Points weigh on a boundary as if they were `least_distance` from the center or more.
    """
    if not with_failures and not flags.any():
        return []
    cache, seen = region.cache, region.training_set(*TOLD)
    seen = seen.where(seen.distances < REACH)
    seen = seen.nearest(min(POINTS_PER_VARIABLE * (region.n + 1), MOST_POINTS))
    seen = TrainingSet(seen.rows, seen.offsets, np.maximum(seen.distances, least_distance))
    failed = cache.status[seen.rows] != Status.COMPLETE
    found = [_separate(seen, failed)] if with_failures and failed.any() else []
    complete = seen.where(~failed)
    violations = (cache.values[complete.rows, cache.objectives :][:, flags] > 0).T
    violated = sorted((bad for bad in violations if bad.any()), key=lambda bad: int(bad.argmax()))
    return found + [_separate(complete, bad) for bad in violated[:MOST_BOUNDARIES]]


def _separate(seen: TrainingSet, is_bad: Flags) -> Quadratics:
    points = seen.offsets
    products = points @ points.T
    kernel = 1 + products + BEND * products**2
    kernel[np.diag_indices_from(kernel)] += SLACK + FAR_SLACK * seen.distances**6
    weights = _widest_margin(kernel, np.where(is_bad, 1.0, -1.0))
    hessian = 2 * BEND * (points.T * weights) @ points
    constant = min(weights.sum() + CAUTION, 0.0)
    return Quadratics(np.array([constant]), (weights @ points)[None], hessian[None])


def _widest_margin(kernel: Floats, signs: Floats) -> Floats:
    """A least-distance problem, as non-negative least squares (Lawson and Hanson 1974, ch. 23)."""
    sizes = np.sqrt(kernel.diagonal())
    scaled = signs / sizes
    factor = np.linalg.cholesky(kernel * np.outer(scaled, scaled)).T
    target = np.append(np.zeros(len(signs)), 1.0)
    try:
        solution, residual = nnls(np.vstack([factor, 1 / sizes]), target, maxiter=20 * len(signs))
    except RuntimeError as error:
        raise np.linalg.LinAlgError("no boundary was found") from error
    weights: Floats = solution * scaled / residual**2
    return weights
