"""Surrogates that weigh the sample anew at each point. Leaving a point out is a weight of zero."""

from abc import abstractmethod
from functools import cached_property

import numpy as np
from scipy.special import gammainc, gammaincinv

from madsopt.arrays import Floats
from madsopt.problem.parameters.model_definition import Definition
from madsopt.surrogates.kernels import kernel
from madsopt.surrogates.model import Model
from madsopt.surrogates.sample import Query, Sample

# LOWESS solves a system of this many terms, at most, for every prediction.
MOST_TERMS = 66


class Smoother(Model):
    def __init__(self, sample: Sample, definition: Definition) -> None:
        super().__init__(sample, definition)
        self.left_out = sample.values
        if sample.size > 1:
            others = ~np.eye(sample.size, dtype=bool)
            distances = sample.itself.distances(definition.distance_type)[others]
            weights = np.zeros(others.shape)
            weights[others] = self._shares(distances.reshape(sample.size, -1)).ravel()
            self.left_out = self._combine(sample.points, weights)

    def predict(self, query: Query) -> Floats:
        distances = query.distances(self.definition.distance_type)
        return self._combine(query.points, self._shares(distances))

    def _shares(self, distances: Floats) -> Floats:
        """Weights that add up to 1. Beyond the reach of a kernel, the nearest point has it all."""
        weights = self._weights(distances)
        lost = np.flatnonzero(weights.max(axis=1) < 1e-200)
        weights[lost, distances[lost].argmin(axis=1)] = 1.0
        shares: Floats = weights / weights.sum(axis=1, keepdims=True)
        return shares

    @abstractmethod
    def _weights(self, distances: Floats) -> Floats: ...

    def _combine(self, points: Floats, weights: Floats) -> Floats:
        return weights @ self.sample.values

    @cached_property
    def _reach(self) -> float:
        return self.sample.mean_distance(self.definition.distance_type)


class ClosestNeighbour(Smoother):
    def _weights(self, distances: Floats) -> Floats:
        return np.where(distances == distances.min(axis=1, keepdims=True), 1.0, 0.0)


class KernelSmoothing(Smoother):
    def _weights(self, distances: Floats) -> Floats:
        return kernel(self.definition, distances / self._reach)


class Lowess(Smoother):
    """Locally weighted regression (Talgorn, Audet, Kokkolaras and Le Digabel 2018)."""

    def _weights(self, distances: Floats) -> Floats:
        return kernel(self.definition, self._remoteness(distances))

    def _remoteness(self, distances: Floats) -> Floats:
        """Distances or ranks, as the preset has them. The paper's Gamma law, fitted to the squared
        distances, makes both vary smoothly with the point."""
        preset, count = self.definition.preset, distances.shape[1]
        needed = min(self._design.shape[1], count)
        if preset == "D":
            return distances / self._reach
        if preset == "DEN":
            farthest: Floats = np.sort(distances)[:, needed - 1 : needed] + 1e-100
            return distances / farthest
        if preset in ("RE", "REN"):
            ranks: Floats = distances.argsort(kind="stable").argsort().astype(float)
            return ranks / (count if preset == "REN" else 1.0)
        squares = distances**2
        mean = squares.mean(axis=1, keepdims=True) + 1e-100
        scale = np.maximum(squares.var(axis=1, keepdims=True) / mean, 1e-6 * mean)
        if preset == "DGN":
            radius: Floats = np.sqrt(scale * gammaincinv(mean / scale, needed / (count + 1)))
            return distances / (radius + 1e-100)
        shares: Floats = gammainc(mean / scale, squares / scale)
        return shares * (count if preset == "RG" else 1.0)

    def _combine(self, points: Floats, weights: Floats) -> Floats:
        design, terms = self._design, self._design.shape[1]
        normal = (weights @ self._products).reshape(-1, terms, terms)
        # Weights add up to 1, so the ridge is shared out likewise. The constant term is free.
        ridge = max(self.definition.ridge / self.sample.size, 1e-10)
        normal[:, range(1, terms), range(1, terms)] += ridge
        influence = np.linalg.solve(normal, self._terms(points)[:, :, None])[:, :, 0]
        predictions: Floats = (weights * (influence @ design.T)) @ self.sample.values
        return predictions

    def _terms(self, points: Floats) -> Floats:
        """Cross products, then squares, are dropped if there are too many for the cap or data."""
        x = points @ self._axes
        n, room = x.shape[1], min(MOST_TERMS, self.sample.size - 1)
        columns = [np.ones((len(x), 1)), x]
        if self.definition.degree == 2 and (n + 1) * (n + 2) // 2 <= room:
            first, second = np.triu_indices(n)
            columns.append(x[:, first] * x[:, second])
        elif self.definition.degree == 2 and 2 * n + 1 <= room:
            columns.append(x * x)
        return np.hstack(columns)

    @cached_property
    def _axes(self) -> Floats:
        """The variables; or, if they are too many, the directions in which the sample spreads."""
        if self.sample.n < MOST_TERMS:
            return np.eye(self.sample.n)
        return np.linalg.svd(self.sample.points, full_matrices=False)[2][: MOST_TERMS - 1].T

    @cached_property
    def _design(self) -> Floats:
        return self._terms(self.sample.points)

    @cached_property
    def _products(self) -> Floats:
        return (self._design[:, :, None] * self._design[:, None]).reshape(self.sample.size, -1)
