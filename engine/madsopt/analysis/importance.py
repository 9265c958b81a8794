"""Sobol's total effects, by the estimator of Jansen (1999) on the model of the objective."""

import numpy as np

from madsopt.analysis.landscape import Landscape, scattered

PREDICTIONS = 50_000  # in all, which bounds the time
MOST_SAMPLES = 4096


def importance(landscape: Landscape) -> dict[str, float] | None:
    """The largest first. A variable that an equality gives has no share: the others carry it."""
    evidence, rng = landscape.evidence, np.random.default_rng(0)
    varying = np.flatnonzero(evidence.box.varies)
    count = min(MOST_SAMPLES, PREDICTIONS // (len(varying) + 1))
    # Two Latin hypercubes. SciPy's Sobol points would take longer to load than all of this takes.
    strata = np.tile((np.arange(count)[:, None] + 0.5) / count, evidence.space.n)
    points, others = (scattered(evidence, rng.permuted(strata, axis=0)) for _ in range(2))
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
