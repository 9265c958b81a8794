"""The granular, anisotropic mesh of Audet, Le Digabel and Tribes (2019).

A variable's frame size is 1, 2 or 5 times a power of ten (times its step, if it has one). `level`
counts along that ladder, three rungs to a decade.
"""

from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Flags, Floats, Indices
from madsopt.problem.parameters import Parameters
from madsopt.problem.projection import nearest_allowed, pulled_in
from madsopt.problem.space import Space

CONVERGED_SHARE = 1e-9  # of the first frame size
SMOOTH_STEP = 0.02  # of the first frame size
LAG = 10  # see `enlarge`
NOISY_REFINEMENT = 5  # a coarser mesh would spoil the steps of a narrow ellipsoid
SIGNIFICANT_DIGITS = 15  # every decimal this short has a float of its own
_MANTISSAS = np.array([1.0, 2.0, 5.0])
_LOWEST_LEVEL, _HIGHEST_LEVEL = -3 * 140, 3 * 140


def stated_sizes(sizes: tuple[float | None, ...] | None, space: Space) -> Floats:
    """A parameter with a size for each variable, over the free ones; NaN where none is given."""
    if sizes is None:
        return np.full(space.n, np.nan)
    stated: Floats = np.array(sizes, dtype=float)[space.is_free]
    return stated


def first_frame_size(space: Space, start: Floats, parameters: Parameters) -> Floats:
    """The user's size, or else the usual one."""
    size = space.usual_steps(start)
    for stated in (parameters.initial_mesh_size, parameters.initial_frame_size):
        given = stated_sizes(stated, space)
        size = np.where(np.isnan(given), size, given)
    frame: Floats = np.where(space.categorical, 1.0, np.maximum(size, space.step))
    return frame


@dataclass
class MeshState:
    first_level: Indices
    level: Indices


def nearest_level(space: Space, size: Floats) -> Indices:
    level = np.rint(3 * np.log10(size / np.where(space.granular, space.step, 1.0)))
    lowest = np.where(space.granular, 0, _LOWEST_LEVEL)
    levels: Indices = np.clip(level, lowest, _HIGHEST_LEVEL).astype(np.intp)
    return levels


class Mesh:
    """Frame and mesh sizes, and projection on the mesh.

    The poll uses `poll_size`, the paper's mesh. Searches use `size`, which divides it by a fixed
    power of ten, so that projection does not spoil a model's step.
    """

    def __init__(self, space: Space, parameters: Parameters, state: MeshState) -> None:
        self.space, self.parameters, self.state = space, parameters, state
        self._unit = np.where(space.granular, space.step, 1.0)
        self._lowest = np.where(space.granular, 0, _LOWEST_LEVEL)
        widest = nearest_level(space, np.minimum(space.half_width, 1e140) * 2)
        self._highest = np.maximum(widest, state.first_level) * ~space.categorical
        self.min_mesh_size = stated_sizes(parameters.min_mesh_size, space)
        self.min_frame_size = stated_sizes(parameters.min_frame_size, space)
        self.first_frame = self.frame_at(state.first_level)
        # Real variables, and those whose step is so fine that a model may treat them as real.
        self.is_smooth: Flags = space.steps_at(space.lower) < SMOOTH_STEP * self.first_frame
        self._refinement = max(parameters.mesh_refinement, NOISY_REFINEMENT * parameters.noisy)
        self.move_to(state.level)

    def frame_at(self, level: Indices) -> Floats:
        frame: Floats = self._unit * _MANTISSAS[level % 3] * 10.0 ** (level // 3)
        return frame

    def poll_size_at(self, level: Indices) -> Floats:
        return self._size_of(self._exponent_at(level))

    def project(self, points: Floats, center: Floats, moving: Flags | None = None) -> Floats:
        """The nearest point of the mesh through `center`, moved onto any bound or known constraint
        that it passes. Only the `moving` variables make way for a constraint."""
        steps = np.rint((points - center) / self.size) * self.size
        moved = center + steps
        # Without this, 0.1 + 0.2 - 0.2 would be a new point beside 0.1.
        magnitude = np.maximum(abs(center), abs(steps)) + 1e-200
        scale = 10.0 ** (SIGNIFICANT_DIGITS - 1 - np.floor(np.log10(magnitude)))
        moved = np.where(steps == 0, center, np.rint(moved * scale) / scale)
        on_bound = (points <= self.space.lower) | (points >= self.space.upper)
        points = self.space.snap(np.where(on_bound, points, moved))
        if not self.space.rules:
            return points
        if points.ndim > 1:
            return pulled_in(self.space, points, center)
        return nearest_allowed(
            self.space, points, self.first_frame * (moving is None or moving), center
        )

    def enlarge(self, step: Floats) -> None:
        """After a success, grows the frame along the variables that moved (section 3.3)."""
        level, first = self.state.level, self.state.first_level
        grows = abs(step) / self.frame > self.parameters.anisotropy_factor
        if not self.parameters.anisotropic_mesh:
            grows[:] = grows.any()
        elif grows.any() and not self.space.granular.all():
            # A real variable left far behind the others grows too, or it would never move again.
            ratios = self.frame / self.poll_size
            lagging = ratios > LAG * ratios[~self.space.granular].min() ** 2
            grows |= lagging & (level < first) & ~self.space.granular
        self.move_to(level + grows)

    def refine(self, polled_level: Indices, rungs: int = 1) -> None:
        """After a complete failed poll at `polled_level`."""
        self.move_to(np.minimum(self.state.level, polled_level - rungs))

    def is_finest(self, level: Indices) -> Flags:
        """Which variables have no smaller frame."""
        return level <= self._lowest

    def has_converged(self, center: Floats) -> bool:
        """Whether no frame is left that is worth a poll, or that the user asked for."""
        floor = CONVERGED_SHARE * self.first_frame
        floor = np.fmin(floor, self.min_frame_size / 3)
        floor = np.fmin(floor, np.sqrt(self.min_mesh_size * self.first_frame) / 10)
        floor = np.maximum(floor, abs(center) * 10.0 ** (1 - SIGNIFICANT_DIGITS))
        return bool(((self.frame <= floor) | self.is_finest(self.state.level)).all())

    def is_below(self, sizes: Floats, minimum: Floats, polled_finest: bool) -> bool:
        """Whether every variable that has a minimum is under it, or was polled at its step."""
        stated = ~np.isnan(minimum)
        if not stated.any():
            return False
        reached = (sizes < minimum * (1 - 1e-12)) | (self.space.granular & polled_finest)
        return bool(reached[stated].all())

    def _exponent_at(self, level: Indices) -> Indices:
        decade = level // 3
        exponent: Indices = decade - abs(decade - self.state.first_level // 3)
        return exponent

    def _size_of(self, exponent: Indices) -> Floats:
        size: Floats = np.maximum(self._unit * 10.0**exponent, self.space.step)
        return size

    def move_to(self, level: Indices) -> None:
        self.state.level = level = np.clip(level, self._lowest, self._highest)
        exponent = self._exponent_at(level)
        self.frame = self.frame_at(level)
        self.poll_size = self._size_of(exponent)
        # Searches are no finer than the user's minimum, unless the poll itself is.
        finest = np.ceil(np.log10(self.min_mesh_size / self._unit) - 1e-9)
        refined = np.fmax(exponent - self._refinement, finest)
        refined = np.clip(refined, -200, np.maximum(exponent, -200))
        self.size = self._size_of(refined.astype(np.intp))
