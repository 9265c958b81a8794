"""A model of the objective over the box of all the evaluated points, and how far to trust it."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from madsopt.analysis.evidence import Evidence, farthest_first
from madsopt.arrays import Floats, Indices
from madsopt.models.gaussian_process import GaussianProcess
from madsopt.models.warping import SHIFTS, Warp

# These bound the time of a fit.
MOST_POINTS, MOST_COORDINATES, LIKELIHOODS = 400, 350, 25
BATCH = 32  # predictions at a time, whose arrays then stay in the processor's cache
FEWEST_SITES = 10  # points, each well away from the others, on which a model can be tested
# A test point loses its neighbours within this share of the usual way from a place in the box to
# the nearest point. Where too few points lie so far apart, the second share will do.
BUFFER, LEAST_BUFFER, PROBES = 0.5, 0.15, 256
GOOD = 0.6  # the least R² of a model that is shown
EXTREMES = 3  # test points, without which a model must be as good
EXCELLENT = 0.999  # no warp is tried on a model with this R²
OVERSHOOT = 1.5  # times the highest warped value: a prediction above it is not taken at its word


@dataclass(frozen=True)
class Landscape:
    """In terms of the objective to minimize, whatever warp the process has learnt it under."""

    evidence: Evidence
    process: GaussianProcess
    warp: Warp | None
    unit: float
    quality: float = 0.0

    @classmethod
    def of(cls, evidence: Evidence) -> "Landscape | None":
        """None if the history is too small, or too clustered, to test a model on."""
        if not (evidence.has_one_objective and len(evidence.points) >= FEWEST_SITES):
            return None
        coordinates = evidence.box.coordinates(evidence.points)
        if not 0 < coordinates.shape[1] <= min(MOST_COORDINATES, len(coordinates) - 3):
            return None
        rows, separations = farthest_first(coordinates, MOST_POINTS)
        points, values = coordinates[rows], evidence.values[rows, 0]
        groups = _test_groups(evidence, points, separations)
        if not groups or not np.ptp(values[: len(groups)]):
            return None
        plain = cls._tested(evidence, points, values, None, groups)
        if plain.quality >= EXCELLENT:
            return plain
        least, typical = float(values.min()), Warp.of(values[: len(groups)], 1.0).depth
        depths = [shift * typical for shift in SHIFTS[1:]] + [least] * (least > 0)
        warps = [Warp(least, depth) for depth in depths]  # the last is the plain logarithm
        warp = min(
            warps, key=lambda w: plain.process.misfit(w.forward(values)) + w.log_stretch(values)
        )
        warped = cls._tested(evidence, points, values, warp, groups)
        return warped if warped.quality > plain.quality else plain

    @classmethod
    def _tested(
        cls,
        evidence: Evidence,
        points: Floats,
        values: Floats,
        warp: Warp | None,
        groups: list[Indices],
    ) -> "Landscape":
        unit = float(np.ptp(values))
        targets = warp.forward(values) if warp else values / unit
        process = GaussianProcess.fit(points, targets, LIKELIHOODS)
        predicted = cls(evidence, process, warp, unit)._unwarped(process.held_out(groups))
        quality = _quality(values[: len(groups)] / unit, predicted / unit)
        return cls(evidence, process, warp, unit, quality)

    @property
    def is_good(self) -> bool:
        return self.quality >= GOOD

    def mean(self, points: Floats) -> Floats:
        batches = np.array_split(self.evidence.box.coordinates(points), 1 + len(points) // BATCH)
        return self._unwarped(np.concatenate([self.process.mean(each) for each in batches]))

    def predict(self, points: Floats) -> tuple[Floats, Floats]:
        """The mean and the standard deviation at each row."""
        mean, deviation = self.process.predict(self.evidence.box.coordinates(points))
        low, middle, high = (self._unwarped(mean + k * deviation) for k in (-1, 0, 1))
        return middle, np.maximum(high - middle, middle - low)

    def _unwarped(self, targets: Floats) -> Floats:
        if self.warp is None:
            return targets * self.unit
        capped = np.minimum(targets, OVERSHOOT * self.process.values.max())
        values: Floats = self.warp.least + self.warp.depth * np.expm1(capped)
        return values


def explained(values: Floats, predicted: Floats) -> float:
    """R²: the share of the values' variance that the predictions account for."""
    share = 1 - np.mean((values - predicted) ** 2) / values.var()
    return float(share) if np.isfinite(share) else 0.0


def _quality(values: Floats, predicted: Floats) -> float:
    """R², with or without the most extreme values, whichever is lower. Where a few make up nearly
    all of the variance, a lucky hit on those would pass for a good model."""
    usual = np.argsort(abs(values - np.median(values)), kind="stable")[:-EXTREMES]
    return min(explained(values, predicted), max(explained(values[usual], predicted[usual]), 0.0))


def scattered(evidence: Evidence, unit_points: Floats) -> Floats:
    """Maps the unit cube onto the box, with every step and every tried choice equally likely."""
    box, space = evidence.box, evidence.space
    points = box.lower - space.step / 2 + unit_points * (box.widths + space.step)
    points = np.clip(space.snap(points) if space.granular.any() else points, box.lower, box.upper)
    for i, tried in box.choices.items():
        points[:, i] = tried[(unit_points[:, i] * len(tried)).astype(np.intp)]
    return points


def _test_groups(evidence: Evidence, points: Floats, separations: Floats) -> list[Indices]:
    """For each test point, itself and the neighbours that are left out with it.

    Leaving out one point at a time would flatter the model, since most points have a near twin.
    So a cluster is tested once, and from about as far away as the model is when it is used: the
    buffered leave-one-out of Le Rest et al. (2014).
    """
    probes = scattered(evidence, np.random.default_rng(0).random((PROBES, evidence.space.n)))
    gap = float(np.median(cdist(evidence.box.coordinates(probes), points).min(axis=1)))
    if len(points) < FEWEST_SITES or separations[FEWEST_SITES - 1] < LEAST_BUFFER * gap:
        return []
    buffer = min(BUFFER * gap, separations[FEWEST_SITES - 1])
    distances = cdist(points[separations >= buffer], points)
    return [np.argsort(row)[: max(1, (row < buffer).sum())] for row in distances]
