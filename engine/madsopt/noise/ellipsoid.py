"""The region that is sampled: wide enough to see past the noise, narrow enough to be modelled."""

import numpy as np

from madsopt.arrays import Flags, Floats, lengths
from madsopt.cache import Status
from madsopt.context import Context
from madsopt.models.region import Region, stretched
from madsopt.noise.regression import Fit

RADIUS = 1.15  # in bandwidths
LEAST_SIGNAL = 3.0  # the objective's rise across the region, in standard deviations of the noise
FIRST_SIGNAL = 10.0
RADIUS_RATE, SHAPE_RATE = 0.5, 0.2
LEAST_GROWTH, MOST_GROWTH = 0.6, 1.5
MOST_STRETCH = 0.4  # its logarithm
WIDEST = 30.0  # in first frames, where no bound says otherwise
LEAST_STEPS = 1.3  # a granular variable's neighbours stay in the region
COARSE_STEP = 0.02  # of the region's width


def first_axes(context: Context, deviations: Floats) -> Floats:
    """As far as the nearest points whose results differ from the center's by more than noise."""
    cache, mesh, center = context.cache, context.mesh, context.best
    rows = cache.working_rows(Status.COMPLETE)
    rises = abs(cache.values[rows] - cache.values[center])
    rows = rows[((rises > FIRST_SIGNAL * deviations) & (deviations > 0)).any(axis=1)]
    distances = np.sort(lengths((cache.points[rows] - cache.points[center]) / mesh.first_frame))
    radius = min(distances[2], 2.0) if len(distances) > 2 else 2.0
    return within_limits(context, np.diag(np.maximum(radius * mesh.first_frame, mesh.frame)))


def coarse_variables(region: Region) -> Flags:
    return region.space.step > COARSE_STEP * lengths(region.axes)


def smooth_directions(region: Region) -> Floats:
    """Orthonormal columns, in the region's coordinates, along which no coarse variable moves."""
    directions: Floats = np.linalg.qr(region.inverse[:, ~coarse_variables(region)])[0]
    return directions


def adapted(region: Region, fit: Fit, may_grow: bool) -> Floats:
    """Axes along which the model curves more alike, and a radius nearer to the bandwidth's."""
    model = fit.quadratic()
    curvatures, directions = np.linalg.eigh(model.hessians[0])
    sizes = np.log(abs(curvatures) + 2 * fit.curvature_error + 1e-300)
    stretch = np.clip(SHAPE_RATE * (sizes.mean() - sizes), -MOST_STRETCH, MOST_STRETCH)
    growth = np.clip((fit.bandwidth * RADIUS) ** RADIUS_RATE, LEAST_GROWTH, MOST_GROWTH)
    if not may_grow:
        growth = min(growth, 0.85)
    smooth = smooth_directions(region)
    if smooth.size:
        bend = np.median(abs(np.linalg.eigvalsh(smooth.T @ model.hessians[0] @ smooth))) / 2
        if bend + lengths(model.gradients @ smooth)[0] < LEAST_SIGNAL * fit.deviation:
            growth = max(growth, 1.15)
    axes: Floats = growth * stretched(region.axes, directions, stretch)
    return axes


def within_limits(context: Context, axes: Floats) -> Floats:
    """No wider than the bounds, and no narrower than a step or than rounding allows."""
    space, center = context.space, context.cache.points[context.best]
    scale = np.maximum(context.mesh.first_frame, abs(center) / 10)
    widest = np.minimum(WIDEST * scale, space.half_width)[:, None]
    directions, widths, turn = np.linalg.svd(axes / widest)
    widths = np.clip(widths, max(1e-12, 1e-5 * min(widths[0], 1.0)), 1.0)
    axes = widest * (directions * widths) @ turn
    steps = LEAST_STEPS * space.step * lengths(np.linalg.inv(axes).T.astype(float))
    widened: Floats = np.maximum(steps, 1.0)[:, None] * axes
    return widened
