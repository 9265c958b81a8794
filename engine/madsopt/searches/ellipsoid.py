"""The region that averaging samples: wide enough to see past the noise, narrow enough to model."""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Flags, Floats, empty, lengths
from madsopt.history.cache import Status
from madsopt.mads.context import Context
from madsopt.models.regression import Fit
from madsopt.models.training import Region, stretched

RADIUS = 1.15  # in bandwidths
LEAST_SIGNAL = 3.0  # the objective's rise across the region, in standard deviations of the noise
FIRST_SIGNAL, FIRST_POINTS, FIRST_RADIUS = 10.0, 3, 2.0  # see `begin`; the last in first frames
RADIUS_RATE, SHAPE_RATE = 0.5, 0.2
LEAST_GROWTH, MOST_GROWTH = 0.6, 1.5
SET_BACK, FOR_SIGNAL = 0.85, 1.15  # the most growth after a lost step, and the least while flat
MOST_STRETCH = 0.4  # its logarithm
WIDEST, FLATTEST = 30.0, 1e-5  # in first frames, where no bound says otherwise; a ratio of axes
LEAST_STEPS = 1.3  # a granular variable's neighbours stay in the region
COARSE_STEP = 0.02  # of the region's width
POLL_LENGTHS = (0.7, 1.1)  # in radii; with one length only, cubic terms would pass for slopes
WARY_STEPS = 12
MOST_CAUTION, RELIEF = 8.0, 0.8
LEAST_REACH = 0.05


@dataclass
class Ellipsoid:
    """center + axes @ u with |u| <= 1, in the ordered variables."""

    axes: Floats = field(default_factory=empty)
    reach: float = 1.0  # of a step, in radii
    caution: float = 1.0  # multiplies the margin that a step keeps from the constraints
    wary: int = 0  # for this many more steps, failures are taken for a region to stay out of
    is_safe: bool = True  # the models put the center well inside the noisy constraints
    # The poll: the normal of a Householder reflection, a length, and the points handed out.
    normal: Floats = field(default_factory=empty)
    length: float = 1.0
    polled: int = 0

    def begin(self, context: Context, center: int) -> None:
        """Out to the nearest points whose results differ from the center's by more than noise."""
        cache, mesh, deviations = context.cache, context.mesh, context.cache.estimates.deviations
        near = context.region(center, mesh.first_frame, context.ordered).training_set(
            Status.COMPLETE
        )
        rises = abs(cache.values[near.rows] - cache.values[center])
        differs = ((rises > FIRST_SIGNAL * deviations) & (deviations > 0)).any(axis=1)
        radius = np.append(near.distances[differs][FIRST_POINTS - 1 :], FIRST_RADIUS).min()
        widths = np.maximum(radius * mesh.first_frame, mesh.frame)[context.ordered]
        self._set(context, center, np.diag(widths))

    def poll_point(self, context: Context, center: int) -> Floats:
        """Opposite pairs of orthogonal directions, as in OrthoMADS."""
        index, is_opposite = divmod(self.polled % (2 * len(self.axes)), 2)
        if not is_opposite:
            self.length = context.rng.uniform(*POLL_LENGTHS)
            if index == 0:
                self.normal = context.rng.standard_normal(len(self.axes))
                self.normal /= lengths(self.normal)
        self.polled += 1
        direction = -2 * self.normal[index] * self.normal
        direction[index] += 1
        point: Floats = context.cache.points[center].copy()
        point[context.ordered] += self.axes @ direction * self.length * (-1) ** is_opposite
        return point

    def learn(self, has_worked: bool, is_refused: bool, wins: bool) -> None:
        """From a step's results: whether they came, broke a constraint, and moved the center."""
        self.wary = max(self.wary - 1, 0) if has_worked else WARY_STEPS
        if has_worked:
            self.caution = min(max(self.caution * (2 if is_refused else RELIEF), 1), MOST_CAUTION)
        self.reach = min(1.0, 2 * self.reach) if wins else max(self.reach / 2, LEAST_REACH)

    def adapt(self, context: Context, region: Region, fit: Fit, is_safe: bool) -> None:
        """Axes along which the model curves more alike, and a radius nearer to the bandwidth's."""
        model, self.is_safe = fit.quadratic(), is_safe
        curvatures, directions = np.linalg.eigh(model.hessians[0])
        sizes = np.log(abs(curvatures) + 2 * fit.curvature_error + 1e-300)
        stretch = np.clip(SHAPE_RATE * (sizes.mean() - sizes), -MOST_STRETCH, MOST_STRETCH)
        most = MOST_GROWTH if self.reach == 1 else SET_BACK
        growth = np.clip((fit.bandwidth * RADIUS) ** RADIUS_RATE, LEAST_GROWTH, most)
        if (smooth := smooth_directions(region)).size:
            bend = np.median(abs(np.linalg.eigvalsh(smooth.T @ model.hessians[0] @ smooth))) / 2
            if bend + lengths(model.gradients[0] @ smooth) < LEAST_SIGNAL * fit.deviation:
                growth = max(growth, FOR_SIGNAL)
        self._set(context, region.center, growth * stretched(region.axes, directions, stretch))

    def _set(self, context: Context, center: int, axes: Floats) -> None:
        """No wider than the bounds, and no narrower than a step or than rounding allows."""
        space, ordered = context.space, context.ordered
        scale = np.maximum(context.mesh.first_frame, abs(context.cache.points[center]) / 10)
        widest = np.minimum(WIDEST * scale, space.half_width)[ordered, None]
        directions, widths, turn = np.linalg.svd(axes / widest)
        widths = np.clip(widths, max(1e-12, FLATTEST * min(widths[0], 1.0)), 1.0)
        axes = widest * (directions * widths) @ turn
        steps = LEAST_STEPS * space.step[ordered] * lengths(np.linalg.inv(axes).T.astype(float))
        self.axes = np.maximum(steps, 1.0)[:, None] * axes


def coarse_variables(region: Region) -> Flags:
    """Among the ordered ones."""
    return region.space.step[region.ordered] > COARSE_STEP * lengths(region.axes)


def smooth_directions(region: Region) -> Floats:
    """Orthonormal columns, in the region's coordinates, along which no coarse variable moves."""
    directions: Floats = np.linalg.qr(region.inverse[:, ~coarse_variables(region)])[0]
    return directions
