"""Polynomials, radial basis functions and kriging: three kernels for one linear system.

In this dual form a fit's cost depends on the number of points and not of terms, and one inverse
gives every leave-one-out error (Rippa 1999).
"""

from abc import abstractmethod
from functools import cached_property

import numpy as np

from madsopt.arrays import Floats, Indices
from madsopt.problem.parameters.model_definition import Definition
from madsopt.surrogates.kernels import kernel
from madsopt.surrogates.model import Model
from madsopt.surrogates.sample import Query, Sample

# Against the size of the kernel; with less, rounding swamps a fit that has more points than terms.
_LEAST_RIDGE = 1e-10
# Where the points cannot settle every term of a polynomial, the linear ones explain the data first.
_LINEAR_PREFERENCE = 30.0


class Regression(Model):
    """y(x) = similarity(x) @ a + trend(x) @ b, where the ridge penalizes a alone."""

    def __init__(self, sample: Sample, definition: Definition) -> None:
        super().__init__(sample, definition)
        size = sample.size
        gram, trend = self._similarity(sample.itself), self._trend(sample.itself)
        scale = float(abs(gram).mean()) or 1.0
        ridge = max(definition.ridge, _LEAST_RIDGE * scale)
        system = np.zeros((size + trend.shape[1],) * 2)
        system[:size, :size], system[:size, size:], system[size:, :size] = gram, trend, trend.T
        # The small negative corner keeps the system regular when the points do not span the space.
        corner = np.full(trend.shape[1], -1e-9 / max(scale, 1.0))
        system[np.diag_indices_from(system)] += np.append(np.full(size, ridge), corner)
        identity = np.eye(len(system))
        solved = np.linalg.solve(system, np.hstack([identity, identity[:, :size] @ sample.values]))
        self._inverse, self._coefficients = solved[:, : len(system)], solved[:, len(system) :]
        self._pivots = self._inverse.diagonal()[:size, None]
        self.left_out = sample.values - self._coefficients[:size] / self._pivots

    def predict(self, query: Query) -> Floats:
        return self._basis(query) @ self._coefficients

    def _basis(self, query: Query) -> Floats:
        return np.hstack([self._similarity(query), self._trend(query)])

    @abstractmethod
    def _similarity(self, query: Query) -> Floats: ...

    def _trend(self, query: Query) -> Floats:
        return np.ones((len(query.points), 1))

    def _radial(self, query: Query) -> Floats:
        return kernel(self.definition, query.distances(self.definition.distance_type) / self._reach)

    @cached_property
    def _reach(self) -> float:
        return self.sample.mean_distance(self.definition.distance_type)


class Polynomial(Regression):
    """PRS: the powers of x . y up to the degree span every monomial up to that degree."""

    def _similarity(self, query: Query) -> Floats:
        products: Floats = query.points @ self.sample.points.T / self.sample.n
        total, power = _LINEAR_PREFERENCE * products, products
        for degree in range(2, self.definition.degree + 1):
            power = power * products / (degree - 1) ** 2
            total += power
        return total


class EdgePolynomial(Polynomial):
    """PRS_EDGE: one more term for each variable, a jump where it is exactly 0."""

    def _similarity(self, query: Query) -> Floats:
        ours, theirs = (1.0 * (x == self.sample.zero) for x in (query.points, self.sample.points))
        jumps: Floats = ours @ theirs.T
        return super()._similarity(query) + _LINEAR_PREFERENCE * jumps


class CategoryPolynomial(Polynomial):
    """PRS_CAT: a polynomial for each value of the first variable; the mean for an unseen value."""

    def _similarity(self, query: Query) -> Floats:
        is_same = query.points[:, :1] == self.sample.points[:, 0]
        return np.where(is_same, super()._similarity(query) + _LINEAR_PREFERENCE, 0.0)


class RadialBasis(Regression):
    """RBF with linear terms. Preset O interpolates under orthogonality conditions; R is a ridge
    regression on a function at each point; I on functions at some (Audet et al. 2018)."""

    def _similarity(self, query: Query) -> Floats:
        if self.definition.preset == "O":
            return self._radial(query)
        return self._radial(query)[:, self._centers] @ self._design.T

    def _trend(self, query: Query) -> Floats:
        if self.sample.size <= self.sample.n + 1:
            return super()._trend(query)
        return np.hstack([super()._trend(query), query.points])

    @cached_property
    def _design(self) -> Floats:
        return self._radial(self.sample.itself)[:, self._centers]

    @cached_property
    def _centers(self) -> Indices:
        sample = self.sample
        if self.definition.preset == "R":
            return np.arange(sample.size)
        return sample.spread_out(self.definition.distance_type)


class Kriging(Regression):
    """Ordinary kriging with a Gaussian correlation; the ridge is its nugget."""

    def deviation(self, query: Query) -> Floats:
        basis = self._basis(query)
        unexplained = 1 - ((basis @ self._inverse) * basis).sum(axis=1)
        variances: Floats = np.outer(np.maximum(unexplained, 0), self._variances)
        return np.sqrt(variances)

    def left_out_deviation(self) -> Floats:
        deviations: Floats = np.sqrt(self._variances / abs(self._pivots))
        return deviations

    def _similarity(self, query: Query) -> Floats:
        return self._radial(query)

    @cached_property
    def _variances(self) -> Floats:
        """The process variance of greatest likelihood, for each output."""
        values = self.sample.values
        variances = abs((values * self._coefficients[: len(values)]).mean(axis=0))
        return np.where(np.ptp(values, axis=0) > 0, variances, 1.0)
