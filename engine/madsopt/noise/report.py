"""The estimated best point, as the run reports it."""

import math

import numpy as np

from madsopt.ledger import Ledger
from madsopt.noise.descent import NoisyDescent
from madsopt.records import Estimate, Solution


def report_answer(descent: NoisyDescent, ledger: Ledger) -> None:
    """Puts the answer in the place of the luckiest result, with the most typical of its own."""
    draws, cache, assessor = descent.answer(), ledger.cache, ledger.assessor
    is_feasible = draws.is_feasible(assessor)
    with np.errstate(all="ignore"):
        disagrees = cache.ranks[draws.rows, :2].any(axis=1) == is_feasible
        gaps = abs(cache.values[draws.rows, 0] - draws.mean[0])
        error = float(draws.errors(descent.state.level)[0])
    row = int(draws.rows[np.lexsort((gaps, disagrees))[0]])
    evaluation = next(each for each in reversed(ledger.history) if each.id == row + 1)
    assert evaluation.outputs is not None
    told = assessor.assess(evaluation.outputs, evaluation.partial)
    estimate = Estimate(
        f=assessor.sign * float(draws.mean[0]),
        standard_error=error if draws.is_unbiased and math.isfinite(error) else None,
        samples=len(draws.rows),
    )
    best = Solution(evaluation.id, evaluation.x, evaluation.outputs, told.f, told.h, estimate)
    ledger.best_feasible, ledger.best_infeasible = (best, None) if is_feasible else (None, best)
