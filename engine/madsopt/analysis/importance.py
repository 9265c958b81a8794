"""Sobol's total effects, by the estimator of Jansen (1999) on the model of the objective."""

import math

import numpy as np

from madsopt.analysis.landscape import Landscape, scattered

PREDICTIONS = 50_000  # in all, which bounds the time
MOST_SAMPLES = 4096


def importance(landscape: Landscape) -> dict[str, float] | None:
    """The largest first. A variable that an equality gives has no share: the others carry it."""
    # It takes longer to load than the whole engine, and nothing else needs it.
    from scipy.stats import qmc

    evidence = landscape.evidence
    varying = np.flatnonzero(evidence.box.varies)
    power = int(math.log2(min(MOST_SAMPLES, PREDICTIONS / (len(varying) + 1))))
    sample = qmc.Sobol(2 * len(varying), rng=0).random_base2(power)
    cubes = np.zeros((2, len(sample), evidence.space.n))
    cubes[:, :, varying] = np.hsplit(sample, 2)
    points, others = (scattered(evidence, cube) for cube in cubes)
    heights, effects = landscape.mean(points), np.zeros(evidence.space.n)
    for i in varying:
        changed = points.copy()
        changed[:, i] = others[:, i]
        effects[i] = np.mean(((landscape.mean(changed) - heights) / landscape.unit) ** 2)
    if not 0 < effects.sum() < np.inf:
        return None
    names = [variable.name for variable in evidence.variables]
    shares = dict(zip(names, (effects / effects.sum()).tolist(), strict=True))
    shares |= {v.name: 0.0 for v in evidence.problem.variables if v.fixed is not None}
    return dict(sorted(shares.items(), key=lambda pair: -pair[1]))
