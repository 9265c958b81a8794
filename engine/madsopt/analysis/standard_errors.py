"""The standard errors of a calibration: the diagonal of s² (J'J)⁻¹, as in `curve_fit`.

The Jacobian J comes from quadratic models of the residuals. At each scale two models learn from
different points, and the scale at which they agree best is believed.
"""

import contextlib

import numpy as np

from madsopt.analysis.evidence import Evidence
from madsopt.analysis.vicinity import shells
from madsopt.arrays import Flags, Floats, Indices, lengths
from madsopt.models.quadratic import points_wanted
from madsopt.models.residuals import fit_residuals

SHRINK = 3.0  # from one scale to the next
AGREEMENT = 0.15  # the largest logarithm of the ratio of two estimates that agree
MOST_VARIABLES = 100
RIDGE = 1e-12  # of the largest singular value, so that an idle variable spoils only its own error
STEP = 1e-6  # in ranges, for the slopes of the user's variables


def standard_errors(evidence: Evidence) -> dict[str, float] | None:
    """A discrete variable is held at its value. One that the data do not determine is left out."""
    fitted = evidence.is_smooth & evidence.box.varies
    count, freedom = int(fitted.sum()), evidence.residuals.shape[1] - int(fitted.sum())
    if not evidence.assessor.is_calibration or freedom <= 0 or not 0 < count <= MOST_VARIABLES:
        return None
    to_user, found = _user_slopes(evidence, fitted), []
    for rows in shells(evidence, evidence.distances, SHRINK, 2 * points_wanted(count) + 1):
        rows = rows[(evidence.points[rows] == evidence.center)[:, ~fitted].all(axis=1)]
        if len(rows) < 2 * count + 3:
            continue
        with contextlib.suppress(np.linalg.LinAlgError):
            whole, one, other = (
                _unit_errors(evidence, fitted, np.append(0, others), to_user)
                for others in (rows[1:], rows[1::2], rows[2::2])
            )
            gaps = np.ptp(np.log([whole, one, other]), axis=0)
            agrees = gaps <= AGREEMENT
            found.append((-agrees.sum(), gaps[agrees].sum(), np.where(agrees, whole, np.nan)))
    if not found:
        return None
    deviation = lengths(evidence.residuals[0]) / np.sqrt(freedom)
    errors = deviation * min(found, key=lambda each: each[:2])[2]
    pairs = zip(evidence.problem.variables, errors.tolist(), strict=True)
    return {variable.name: error for variable, error in pairs if np.isfinite(error)} or None


def _unit_errors(evidence: Evidence, fitted: Flags, rows: Indices, to_user: Floats) -> Floats:
    """Of each of the user's variables, if the residuals had a variance of 1."""
    offsets = (evidence.points[rows] - evidence.center)[:, fitted]
    units = abs(offsets).max(axis=0) * np.sqrt(fitted.sum())
    if not units.all():
        raise np.linalg.LinAlgError("a variable does not vary at this scale")
    jacobian = fit_residuals(offsets / units, evidence.residuals[rows]).gradients
    _, singular, directions = np.linalg.svd(jacobian, full_matrices=False)
    return lengths((to_user * units) @ directions.T / (singular + RIDGE * singular[0]))


def _user_slopes(evidence: Evidence, fitted: Flags) -> Floats:
    """Of the user's variables by the fitted ones: through logarithms, and through equalities."""
    sizes = STEP * evidence.box.widths
    steps, space = np.diag(sizes)[fitted], evidence.space
    ahead, behind = (space.to_user(evidence.center + s, is_rounded=False) for s in (steps, -steps))
    slopes: Floats = (ahead - behind).T / (2 * sizes[fitted])
    for place, column in enumerate(np.flatnonzero(space.is_free)[fitted]):
        if evidence.problem.variables[column].periodic:  # a step may cross its seam
            slopes[column, place] = 1.0
    return slopes
