"""Histories with known answers. They are made up, so they cost no optimization and do not depend
on the points that the engine proposes."""

import numpy as np

import madsopt

SEEDS = range(3)


def document(n, lower=-5.0, upper=5.0, outputs=({"name": "f"},), **more):
    variables = [{"name": f"x{i}", "lower": lower, "upper": upper} for i in range(n)]
    return {"variables": variables, "outputs": list(outputs), **more}


def descent(end, seed, count=120, lower=-5.0, upper=5.0):
    """Points as a descent leaves them: a third anywhere, the others ever closer to its end."""
    rng, n, anywhere = np.random.default_rng(seed), len(end), count // 3
    radii = np.geomspace(0.1, 1e-7, count - anywhere)[:, None] * (np.array(upper) - lower)
    near = np.clip(end + radii * rng.normal(size=(len(radii), n)), lower, upper)
    return np.vstack([rng.uniform(lower, upper, (anywhere, n)), near, end])


def knowing(problem, function, points):
    """An optimizer that has imported these points."""
    optimizer = madsopt.Optimizer(problem)
    optimizer.add_all([madsopt.KnownPoint(tuple(x), function(x)) for x in np.asarray(points)])
    return optimizer


def analyzed(problem, function, points, **options):
    return madsopt.analyze(knowing(problem, function, points), **options)
