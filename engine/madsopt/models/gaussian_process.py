"""Kriging: a Gaussian process for one output (Rasmussen and Williams 2006, chapters 2 and 5).

Its kernel is Matérn's 5/2 with a length scale for each coordinate, plus a quadratic trend and a
nugget. The hyperparameters are the most probable ones under log-normal priors.
"""

from typing import Any

import numpy as np
from scipy.linalg import lapack
from scipy.optimize import minimize
from scipy.spatial.distance import cdist

from madsopt.arrays import Floats, Indices
from madsopt.models.input_warping import LogInputs

# Each prior's median and the deviation of its logarithm. Points are spread over about a unit cube.
# The median length grows with the root of the dimension (Hvarfner, Hellsten and Nardi 2024).
LENGTH, TREND, NUGGET = (1.0, 1.5), (1.0, 4.0), (1e-7, 4.0)
REACH = 4.0  # of a hyperparameter from its median, in those deviations
LEAST_NUGGET = 1e-12  # beside the kernel's size


class GaussianProcess:
    """`logs` has the logarithm of each length scale, then of the trend's and the nugget's variance.
    The signal's variance follows from the values. The kernel sees the points through `warp`."""

    def __init__(
        self, points: Floats, values: Floats, logs: Floats, warp: LogInputs | None = None
    ) -> None:
        self._given, self.warp = points, warp
        points = self._seen(points)
        self.points, self.values, self.logs = points, values, logs
        self._middle = float(values.mean())
        self._scaled, self._trend = points / np.exp(logs[:-2]), np.exp(logs[-2])
        self._matern, self._slope = _matern(cdist(self._scaled, self._scaled))
        self._products = _quadratic(points, points)
        kernel = self._matern + self._trend * self._products
        self._nugget = np.exp(logs[-1])
        kernel.flat[:: len(points) + 1] += self._nugget + LEAST_NUGGET * kernel.max()
        factor, failure = lapack.dpotrf(kernel, lower=True, clean=True)
        if failure:
            raise np.linalg.LinAlgError("the points do not determine a model")
        self._root: Floats = lapack.dtrtri(factor, lower=True)[0]  # of the kernel's inverse
        whitened = self._root @ (values - self._middle)
        self._weights = whitened @ self._root
        self.variance = max(float(whitened @ whitened) / len(values), 1e-100)

    @classmethod
    def fit(
        cls,
        points: Floats,
        values: Floats,
        evaluations: int,
        start: Floats | None = None,
        warp: LogInputs | None = None,
    ) -> "GaussianProcess":
        """With about this many evaluations of the likelihood, from earlier hyperparameters."""
        n, seen = points.shape[1], warp(points) if warp else points
        medians, widths = _priors(n)

        def cost(scores: Floats) -> tuple[float, Floats]:
            value, gradient = cls(seen, values, medians + widths * scores).surprise()
            return value + float(scores @ scores) / 2, widths * gradient + scores

        scores = np.zeros(n + 2) if start is None else (start - medians) / widths
        if evaluations:
            bounds = [(-REACH, REACH)] * (n + 2)
            limit: Any = {"maxfun": evaluations, "ftol": 1e-3}
            scores = minimize(
                cost, scores, jac=True, method="L-BFGS-B", bounds=bounds, options=limit
            ).x
        return cls(points, values, medians + widths * scores, warp)

    def predict(self, points: Floats) -> tuple[Floats, Floats]:
        """The mean and the standard deviation at each row."""
        return self._posterior(self._seen(points))[:2]

    def slopes(self, points: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """The same, and then the gradient of each at each row."""
        chain, points = self.warp.slopes(points) if self.warp else 1, self._seen(points)
        mean, deviation, whitened, decay = self._posterior(points)
        n, squares = points.shape[1], np.exp(2 * self.logs[:-2])
        bend = 2 * self._trend / n * (1 + points @ self.points.T / n)

        def gradient(weights: Floats) -> Floats:
            pulls = weights * decay
            toward = (pulls @ self.points - pulls.sum(axis=1)[:, None] * points) / squares
            found: Floats = toward + (weights * bend) @ self.points
            return found

        of_prior = 4 * self._trend / n * (1 + (points**2).mean(axis=1))[:, None] * points
        of_variance = self.variance * (of_prior - 2 * gradient(whitened @ self._root))
        of_deviation = of_variance / (2 * deviation[:, None])
        return mean, deviation, chain * gradient(self._weights), chain * of_deviation

    def mean(self, points: Floats) -> Floats:
        """As `predict` gives it, in a fraction of the time."""
        points = self._seen(points)
        cross = _matern(cdist(points / np.exp(self.logs[:-2]), self._scaled))[0]
        cross += self._trend * _quadratic(points, self.points)
        mean: Floats = self._middle + cross @ self._weights
        return mean

    def differences(self, these: Floats, those: Floats) -> tuple[Floats, Floats]:
        """The mean and the standard deviation of the rise from each of `those` to each of `these`.
        Errors that both ends share cancel. `those` may be a single row."""
        these, those = self._seen(these), self._seen(those)
        (high, _, ours, _), (low, _, theirs, _) = self._posterior(these), self._posterior(those)
        gaps = np.linalg.norm((these - those) / np.exp(self.logs[:-2]), axis=1)
        own, other, both = (
            self._trend * (1 + (a * b).mean(axis=1)) ** 2
            for a, b in ((these, these), (those, those), (these, those))
        )
        prior = 2 - 2 * _matern(gaps)[0] + own + other - 2 * both
        rounding = 8 * np.spacing(1 + own + other)
        left = np.maximum(prior - ((ours - theirs) ** 2).sum(axis=1), 0) + rounding
        return high - low, np.sqrt(self.variance * left)

    def held_out(self, groups: list[Indices]) -> Floats:
        """For the first point of each group, the mean of a model that lacks the whole group
        (equation 5.12, by blocks)."""
        inverse = self._root.T @ self._root
        misses = [np.linalg.solve(inverse[np.ix_(g, g)], self._weights[g])[0] for g in groups]
        predicted: Floats = self.values[[group[0] for group in groups]] - np.array(misses)
        return predicted

    def believing(self, points: Floats) -> "GaussianProcess":
        """The model as it would be if these points gave what it predicts."""
        values = np.append(self.values, self.predict(points)[0])
        model = GaussianProcess(np.vstack([self._given, points]), values, self.logs, self.warp)
        model.variance = self.variance
        return model

    def misfit(self, values: Floats) -> float:
        """The part of the negative log likelihood that other values at these points change."""
        whitened = self._root @ (values - values.mean())
        return float(len(values) * np.log(max(whitened @ whitened, 1e-100)) / 2)

    @property
    def improbability(self) -> float:
        """The negative log posterior, by which models of the same values compare."""
        medians, widths = _priors(self.points.shape[1])
        scores = (self.logs - medians) / widths
        return self.surprise()[0] + float(scores @ scores) / 2

    def _seen(self, points: Floats) -> Floats:
        return self.warp(points) if self.warp else points

    def _posterior(self, points: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        cross, decay = _matern(cdist(points / np.exp(self.logs[:-2]), self._scaled))
        cross += self._trend * _quadratic(points, self.points)
        prior, whitened = (
            1 + self._trend * (1 + (points**2).mean(axis=1)) ** 2,
            cross @ self._root.T,
        )
        left = np.maximum(prior - (whitened**2).sum(axis=1), LEAST_NUGGET * prior)
        return self._middle + cross @ self._weights, np.sqrt(self.variance * left), whitened, decay

    def surprise(self) -> tuple[float, Floats]:
        """The negative log likelihood, and its gradient in `logs` (equation 5.9)."""
        value = len(self.points) * np.log(self.variance) / 2 - np.log(self._root.diagonal()).sum()
        excess = self._root.T @ self._root - np.outer(self._weights, self._weights) / self.variance
        pulls, scaled = excess * self._slope, self._scaled
        by_length = pulls.sum(axis=1) @ scaled**2 - ((pulls @ scaled) * scaled).sum(axis=0)
        by_trend = self._trend * (excess * self._products).sum() / 2
        return float(value), np.append(by_length, [by_trend, self._nugget * excess.trace() / 2])


def _priors(n: int) -> tuple[Floats, Floats]:
    """The median and the deviation of each of `logs`."""
    medians, widths = np.array([LENGTH] * n + [TREND, NUGGET]).T
    return np.log(medians * np.append(np.full(n, np.sqrt(n)), [1, 1])), widths


def _matern(distances: Floats) -> tuple[Floats, Floats]:
    """The correlation, and its derivative in the logarithm of the length over distance squared."""
    reach = np.sqrt(5) * distances
    decay = np.exp(-reach)
    return (1 + reach + reach**2 / 3) * decay, 5 / 3 * (1 + reach) * decay


def _quadratic(these: Floats, those: Floats) -> Floats:
    products: Floats = (1 + these @ those.T / these.shape[1]) ** 2
    return products
