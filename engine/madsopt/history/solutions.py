"""What a run has to show: its best points and its front, as they were told."""

import numpy as np

from madsopt.history.cache import Status
from madsopt.history.estimates import Pick, Sample
from madsopt.history.front import Front
from madsopt.history.history import History
from madsopt.records import Estimate, Solution


def best_feasible(history: History, picks: list[Pick]) -> Solution | None:
    """Under noise it is one of the `picks`, since the best result is above all the luckiest."""
    cache = history.cache
    if cache.has_front:
        return next(iter(front(history, picks, most=1)), None)
    if picks:
        sample = cache.estimates.answer(picks)
        return _estimated(history, sample) if cache.estimates.is_feasible(sample) else None
    return None if cache.feasible is None else _solution(history, cache.feasible)


def best_infeasible(history: History, picks: list[Pick]) -> Solution | None:
    cache = history.cache
    if picks:
        sample = cache.estimates.answer(picks)
        return None if cache.estimates.is_feasible(sample) else _estimated(history, sample)
    return None if cache.infeasible is None else _solution(history, cache.infeasible)


def front(history: History, picks: list[Pick], most: int | None = None) -> list[Solution]:
    """Under noise only points that were repeated count, once some are."""
    if not history.cache.has_front:
        return [best] if (best := best_feasible(history, picks)) else []
    cache, confirmed = history.cache, Front(history.cache.objectives)
    repeated = np.array([sample.rows[0] for sample in cache.estimates.repeated.values()], np.intp)
    for row in np.sort(repeated[~cache.ranks[repeated, :2].any(axis=1)]).tolist():
        confirmed.offer(row, cache.values[row, : cache.objectives])
    return [
        _solution(history, row) for row in (confirmed.in_order() or cache.front.in_order())[:most]
    ]


def doubt(history: History) -> str | None:
    """Why the best value may be no result at all."""
    cache, best = history.cache, history.cache.best
    if best is None or not cache.space.n:
        return None
    value = f"{_as_told(history, best).f:g}"
    if cache.may_be_penalty(best) and not cache.is_penalty(best):
        return (
            f"The best objective, {value}, seems too good to be true. If it is a penalty, exclude "
            "those results, and have the blackbox return NaN there."
        )
    if cache.is_penalty(best) or (cache.rank(best)[2] == np.inf and best == cache.feasible):
        return f"The best point, whose objective is {value}, seems to have a penalty, not a result."
    if (
        cache.is_complete(best)
        and not cache.has_contrast
        and np.count_nonzero(cache.status == Status.COMPLETE) > 1
    ):
        return f"Every point that worked gave the same objective, {value}, which may be a penalty."
    return None


def _solution(history: History, row: int) -> Solution:
    cache = history.cache
    if cache.is_noisy:
        return _estimated(history, cache.estimates.sample(Pick(int(cache.first[row]))))
    return _as_told(history, row)


def _estimated(history: History, sample: Sample) -> Solution:
    """The most typical result stands for them all, if it agrees about feasibility."""
    estimates = history.cache.estimates
    is_feasible = estimates.is_feasible(sample)

    def oddness(told: Solution) -> tuple[bool, float]:
        gap = abs(history.assessor.sign * told.f - float(sample.mean[0]))
        return (told.h == 0) != is_feasible, gap

    is_known = sample.is_unbiased and bool(estimates.repeated)
    error = float(estimates.errors(sample)[0]) if is_known else None
    estimate = Estimate(history.assessor.sign * float(sample.mean[0]), error, len(sample.rows))
    return min((_as_told(history, row, estimate) for row in sample.rows), key=oddness)


def _as_told(history: History, row: int, estimate: Estimate | None = None) -> Solution:
    each = history.by_row[row]
    assert each.outputs is not None
    told = history.assessor.assess(each.outputs, each.partial)
    return Solution(each.id, each.x, each.outputs, told.f, told.h, estimate)
