"""Sobol's total effects, by the estimator of Jansen (1999) on the model of the objective."""

import numpy as np

from madsopt.analysis.landscape import Landscape, scattered
from madsopt.arrays import Floats

PREDICTIONS = 50_000  # in all, which bounds the time
MOST_SAMPLES = 2048
STRIDES, WEIGHT = 32, 1.0  # tried for each component of the lattice; and of each in its error


def importance(landscape: Landscape) -> dict[str, float] | None:
    """The largest first. A variable that an equality gives has no share: the others carry it."""
    evidence = landscape.evidence
    varying = np.flatnonzero(evidence.box.varies)
    count = 2 ** int(np.log2(min(MOST_SAMPLES, PREDICTIONS / (len(varying) + 1))))
    cubes = np.zeros((2, count, evidence.space.n))
    cubes[:, :, varying] = np.hsplit(_lattice(count, 2 * len(varying)), 2)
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


def _lattice(count: int, dimension: int) -> Floats:
    """Even points in the unit cube: a shifted lattice, built a component at a time (Sloan and
    Reztsov 2002). SciPy's Sobol points would take longer to load than the rest takes to run."""
    rng, columns, products = np.random.default_rng(0), [], np.ones(count)
    for _ in range(dimension):
        strides = 2 * rng.integers(count // 2, size=(STRIDES, 1)) + 1
        options = strides * np.arange(count) % count / count
        errors = products * (1 + WEIGHT * (options**2 - options + 1 / 6))
        best = errors.sum(axis=1).argmin()
        columns.append((options[best] + rng.random()) % 1)
        products = errors[best]
    return np.column_stack(columns)
