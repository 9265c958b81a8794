"""The trust-region search of a calibration, with a model of each residual.

After n + 1 points the models are linear, and a step is that of Gauss and Newton (Cartis and Roberts
2019). Further points give them curvature (Zhang, Conn and Scheinberg 2010; Wild 2017), so that a
step can follow a bent valley.
"""

import numpy as np

from madsopt.arrays import Floats
from madsopt.mads.context import Context
from madsopt.models.quadratic import Quadratics, stacked
from madsopt.models.residuals import fit_residuals, sum_of_squares
from madsopt.models.training import Region, TrainingSet
from madsopt.problem.parameters.searches import MOST_HESSIAN_ENTRIES
from madsopt.searches.protocol import Claim
from madsopt.searches.quadratic import QuadraticSearch, Tuning

MOST_VARIABLES = 100
LINEARIZATIONS, HALVINGS = 6, 4  # on the models, in one step
SETTLED = 0.01  # of the gain so far: less of it is not worth another linearization


class GaussNewtonSearch(QuadraticSearch):
    name = "gauss_newton"
    claim = Claim(weight=100.0, promise=1.0, quota=2)
    # Short differences give a true Jacobian, and a step may trust that far beyond them.
    tuning = Tuning(first_radius=6.0, grow=2.5, look=0.03, shape_rate=0.7, may_warp=False)

    @staticmethod
    def applies(context: Context) -> bool:
        n, assessor = int(context.smooth.sum()), context.cache.assessor
        fits = 0 < n <= MOST_VARIABLES and assessor.width * n * n <= MOST_HESSIAN_ENTRIES
        return context.parameters.gauss_newton_search and assessor.is_calibration and fits

    def _fit(self, region: Region, known: TrainingSet) -> Quadratics:
        """The objective is the sum of squares as it looks from where the models have it least."""
        constraints = super()._fit(region, known).chosen(slice(1, None))
        residuals = fit_residuals(known.offsets, self.context.setting.history.residuals(known.rows))

        def merit(u: Floats) -> float:
            return self._merit(np.append(np.square(residuals.at(u)).sum(), constraints.at(u)))

        u = np.zeros(region.n)
        first = least = merit(u)
        models = stacked([sum_of_squares(residuals, u), constraints])
        for _ in range(LINEARIZATIONS):
            step = self._minimize(region, models)[0] - u
            tries = [u + step / 2**halving for halving in range(HALVINGS)]
            merits = [merit(each) for each in tries]
            if not least - min(merits) > SETTLED * min(first - least, abs(least)):
                break
            u, least = tries[int(np.argmin(merits))], min(merits)
            models = stacked([sum_of_squares(residuals, u), constraints])
        return models
