"""Models of a calibration's residuals, and of the sum of their squares."""

import numpy as np

from madsopt.arrays import Floats, lengths
from madsopt.models.quadratic import Quadratics, fit


def fit_residuals(points: Floats, residuals: Floats) -> Quadratics:
    """Exact at the first point. Many residuals are turned into the few directions that their rows
    span, which leaves every sum of squares as it is."""
    if residuals.shape[1] > len(residuals):
        residuals = np.array(np.linalg.qr(residuals.T, mode="r"), dtype=float).T
    sizes = lengths(residuals - residuals[0])[:, None]
    return fit(points, residuals, sizes=sizes).through(residuals[0])


def sum_of_squares(residuals: Quadratics, point: Floats) -> Quadratics:
    """Of the residuals' tangents at this point."""
    values, jacobian = residuals.at(point), residuals.jacobian_at(point)
    terms = values @ values, 2 * values @ jacobian, 2 * jacobian.T @ jacobian
    return Quadratics(*(np.array([term]) for term in terms)).around(-point)
