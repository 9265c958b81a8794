"""Local polynomial regression, with the bandwidth that the results make most likely.

Around the origin a function is a quadratic, plus cubic terms that reach the size of the noise at a
distance called the bandwidth, plus a remainder that counts as more noise the farther a point is.
The bandwidth is chosen by restricted maximum likelihood (Patterson and Thompson 1971).
"""

import itertools
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.linalg import cho_solve, solve_triangular

from madsopt.arrays import Floats, Indices, lengths
from madsopt.models.quadratic import Quadratics

BANDWIDTHS = np.array([0.12, 0.25, 0.4, 0.6, 0.9, 1.4, 3.0])
REMAINDER_DISTANCE = 1.4  # in bandwidths: where quartic terms reach the size of the noise
MOST_NOISE = 1.3
# With more variables than these, there are too many such terms to determine.
MOST_FOR_CUBICS = 8
MOST_FOR_PRODUCTS = 16
_JITTER = 1e-7


class Basis:
    """Monomials, each the product of three entries of (u, 1)."""

    def __init__(self, n: int) -> None:
        self.n, self.has_cubics = n, n <= MOST_FOR_CUBICS
        tuples = itertools.combinations_with_replacement
        pairs = tuples(range(n), 2) if n <= MOST_FOR_PRODUCTS else ((i, i) for i in range(n))
        terms = [(n, n, n), *((i, n, n) for i in range(n)), *((i, j, n) for i, j in pairs)]
        self.quadratic_size = len(terms)
        cubics = list(tuples(range(n), 3)) if self.has_cubics else []
        self.factors: Indices = np.array([*terms, *cubics]).T
        # With these, the prior on the cubic terms is the same in every direction.
        self.orderings = np.array([len(set(itertools.permutations(term))) for term in cubics])

    def at(self, points: Floats) -> Floats:
        padded = np.column_stack([points, np.ones(len(points))])
        first, second, third = self.factors
        terms: Floats = padded[:, first] * padded[:, second] * padded[:, third]
        return terms


basis_of = cache(Basis)


@dataclass(frozen=True)
class Fit:
    """The model of one value."""

    basis: Basis
    coefficients: Floats
    factor: Floats  # Cholesky's, of the normal equations
    deviation: float  # of the noise at the origin
    bandwidth: float

    def at(self, point: Floats) -> float:
        return float(self.basis.at(point[None])[0] @ self.coefficients)

    def error_at(self, point: Floats) -> float:
        return self._error(self.basis.at(point[None])[0])

    def error_of_rise(self, point: Floats) -> float:
        """The standard error of the difference between this point and the origin."""
        terms = self.basis.at(point[None])[0]
        terms[0] = 0.0
        return self._error(terms)

    @property
    def curvature_error(self) -> float:
        """The standard error of the Hessian's mean eigenvalue, scaled to that of one."""
        first, second, third = self.basis.factors
        is_square = (first == second) & (first < self.basis.n) & (third == self.basis.n)
        errors = solve_triangular(self.factor, np.eye(len(first))[:, is_square], lower=True)
        return 2 * self.deviation * float(np.median(lengths(errors.T)))

    def quadratic(self) -> Quadratics:
        """The Taylor polynomial at the origin."""
        n, size = self.basis.n, self.basis.quadratic_size
        half = np.zeros((n + 1, n + 1))
        half[self.basis.factors[0, :size], self.basis.factors[1, :size]] = self.coefficients[:size]
        hessian = half[:n, :n] + half[:n, :n].T
        return Quadratics(half[n, n:], half[None, :n, n], hessian[None])

    def _error(self, terms: Floats) -> float:
        spread = solve_triangular(self.factor, terms, lower=True)
        return self.deviation * float(np.sqrt(spread @ spread))


class Regression:
    """The normal equations of a set of points, factored once for all the values to fit."""

    def __init__(self, points: Floats) -> None:
        self.basis = basis = basis_of(points.shape[1])
        self._terms = basis.at(points)
        ratios = lengths(points) / BANDWIDTHS[:, None]
        remainders = (ratios / REMAINDER_DISTANCE) ** 8 if basis.has_cubics else ratios**6
        self._weights = 1 / (1 + remainders)
        self._ridges = np.full((len(BANDWIDTHS), self._terms.shape[1]), _JITTER)
        self._ridges[:, basis.quadratic_size :] = BANDWIDTHS[:, None] ** 6 / basis.orderings
        self._factors = [
            np.linalg.cholesky((self._terms.T * weights) @ self._terms + np.diag(ridge))
            for weights, ridge in zip(self._weights, self._ridges, strict=True)
        ]
        self._log_volumes = (
            np.array([2 * np.log(factor.diagonal()).sum() for factor in self._factors])
            - np.log(self._ridges).sum(axis=1)
            - np.log(self._weights).sum(axis=1)
        )

    def fit(self, values: Floats, noise: float) -> Fit:
        """`noise` is the deviation seen in repeats: much more than that is misfit, not noise."""
        middle = np.median(values)
        scale = float(abs(values - middle).max()) or 1.0
        targets = (values - middle) / scale
        sides = (self._weights * targets) @ self._terms
        solutions = np.array(
            [cho_solve((f, True), side) for f, side in zip(self._factors, sides, strict=True)]
        )
        squares = (self._weights * (solutions @ self._terms.T - targets) ** 2).sum(axis=1)
        squares += (self._ridges * solutions**2).sum(axis=1) + 1e-30
        freedom = len(values) - self.basis.quadratic_size
        variances = np.minimum(squares / freedom, (MOST_NOISE * noise / scale) ** 2 or np.inf)
        deviances = freedom * np.log(variances) + squares / variances + self._log_volumes
        best = int(deviances.argmin())
        likelihoods = np.exp((deviances[best] - deviances) / 2)
        bandwidth = np.exp(likelihoods @ np.log(BANDWIDTHS) / likelihoods.sum())
        coefficients = scale * solutions[best]
        coefficients[0] += middle
        deviation = scale * float(np.sqrt(squares[best] / freedom))
        return Fit(self.basis, coefficients, self._factors[best], deviation, float(bandwidth))
