"""Whether more evaluations are likely to pay."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from madsopt.analysis.edge import Edge
from madsopt.analysis.evidence import Evidence
from madsopt.arrays import Floats
from madsopt.records import StopCode

# The recent evaluations: this share of them, and at least this many times n + 1.
RECENT_SHARE, RECENT = 0.25, 5
# A gain is negligible below the first share of the objective's size, or the second of its spread.
NEGLIGIBLE, VANISHING = 1e-4, 1e-10
# A descent has converged when this many times n + 1 points, all this near to its end (in ranges),
# have gained next to nothing.
TRIES, NEAR = 2, 1e-2
ROUGH = 0.1  # of the spread: if the nearest points differ by more, the values are noise
SURE = 3.0  # standard errors
# Of a front, in its ranges: the mean advance at which it is moving, and at which it has settled.
ADVANCING, SETTLED, DIRECTIONS = 2e-3, 5e-4, 200
AT_EDGE = (
    "Many points to one side of the best one failed, which may be what holds it back. If they pass "
    "some limit, have the simulator report that quantity, and make it a constraint."
)


@dataclass(frozen=True)
class Outlook:
    verdict: Literal["improving", "converged", "unknown"]
    message: str

    def __getitem__(self, key: str) -> str:
        """So that code written for the service's reply reads this too."""
        return {"verdict": self.verdict, "message": self.message}[key]


def outlook(evidence: Evidence, stop: StopCode | None) -> Outlook:
    trace, n = evidence.trace, evidence.space.n
    own = np.flatnonzero(~trace.is_import)
    if evidence.best is None:
        return Outlook("unknown", "No evaluation has given a result yet.")
    if stop is StopCode.EXHAUSTED and evidence.is_feasible:
        return Outlook("converged", "Every possible point has been evaluated.")
    if stop is StopCode.UNBOUNDED:
        return Outlook("unknown", "The objective seems to have no limit. Check the bounds.")
    recent = min(max(int(RECENT_SHARE * len(own)), RECENT * (n + 1)), len(own) // 2)
    if not evidence.has_best:
        return Outlook("unknown", "The best result so far is a penalty, or is incomplete.")
    if recent < n + 2:
        return Outlook("unknown", "The run has too few results of its own to tell.")
    since = int(own[-recent])
    if not evidence.is_feasible:
        return _without_feasible_point(trace.violations, since, recent)
    objectives = np.where(trace.violations[:, None] == 0, trace.objectives, np.inf)
    if not evidence.has_one_objective:
        return _of_front(objectives, since, recent)
    if evidence.problem.parameters.noisy and stop is not StopCode.CONVERGED:
        return _under_noise(objectives[own, 0], recent)
    found = _of_descent(evidence, np.minimum.accumulate(objectives[:, 0]), since, recent, stop)
    return Outlook(found.verdict, f"{found.message} {AT_EDGE}") if Edge.of(evidence) else found


def _of_descent(
    evidence: Evidence, record: Floats, since: int, recent: int, stop: StopCode | None
) -> Outlook:
    """`record` has the best objective after each result."""
    spread = evidence.spread
    if not spread:
        return Outlook("unknown", "Every point gave the same objective. Check the simulator.")
    if _is_rough(evidence):
        return Outlook(
            "unknown",
            "Points right beside the best one give very different values, so it may owe its lead "
            "to luck. If the simulator is noisy, set NOISY.",
        )
    negligible = max(NEGLIGIBLE * min(abs(record[-1]), spread), VANISHING * spread)
    settled = int(np.argmax(record <= record[-1] + negligible))
    if stop is StopCode.CONVERGED or _is_surrounded(evidence, settled, since, negligible):
        return Outlook(
            "converged",
            "The search has closed in on the best point, and nothing near it is better. More "
            "evaluations can help only by finding a better region elsewhere.",
        )
    if settled >= since:
        gain = record[since - 1] - record[-1]
        what = f"improved the objective by {gain:.3g}"
        what = what if np.isfinite(gain) else "found the first feasible point"
        return Outlook("improving", f"The last {recent} evaluations {what}. More may well pay.")
    return Outlook(
        "unknown",
        f"The last {recent} evaluations gained next to nothing, but the search has not closed in "
        "on the best point. More of them may still find a way on.",
    )


def _is_rough(evidence: Evidence) -> bool:
    nearest = np.flatnonzero(evidence.distances < NEAR)[1 : 2 * (evidence.space.n + 2)]
    rises = abs(evidence.values[nearest, 0] - evidence.values[0, 0])
    return len(nearest) > 2 and bool(np.quantile(rises, 0.25) > ROUGH * evidence.spread)


def _is_surrounded(evidence: Evidence, settled: int, since: int, negligible: float) -> bool:
    """Whether enough points near the best were tried in vain, since the last gain that counted."""
    is_smooth, offsets = evidence.is_smooth, abs(evidence.points - evidence.center)
    if not is_smooth.all():
        # No step of a discrete variable is small, so its neighbours must have had their turn.
        is_beside = (offsets <= 1.5 * evidence.steps) | evidence.space.categorical | is_smooth
        was_moved = np.count_nonzero(offsets[is_beside.all(axis=1)], axis=0)
        if settled >= since or not was_moved[~is_smooth].all():
            return False
    # A point that is as good is as near, however far a variable with no effect has wandered.
    is_level = abs(evidence.values[:, 0] - evidence.values[0, 0]) <= negligible
    tries = np.count_nonzero(((evidence.distances < NEAR) | is_level) & (evidence.places > settled))
    return not is_smooth.any() or tries >= TRIES * (is_smooth.sum() + 1)


def _without_feasible_point(violations: Floats, since: int, recent: int) -> Outlook:
    if violations.min() < (1 - NEGLIGIBLE) * violations[:since].min():
        message = f"No point is feasible yet, but the last {recent} evaluations came closer."
        return Outlook("improving", message)
    return Outlook(
        "unknown",
        f"No point is feasible, and the last {recent} evaluations came no closer. The constraints "
        "may contradict each other.",
    )


def _under_noise(results: Floats, recent: int) -> Outlook:
    """The best result is mostly luck, so two periods are compared by Mann and Whitney's test."""
    periods = results[-2 * recent : -recent], results[-recent:]
    before, after = (np.sort(period[np.isfinite(period)]) for period in periods)
    pairs = len(before) * len(after)
    wins = pairs - np.searchsorted(before, after, side="right").sum()
    if wins - pairs / 2 > SURE * np.sqrt(pairs * (len(before) + len(after) + 1) / 12):
        message = f"The last {recent} results are better than those before, beyond the noise."
        return Outlook("improving", message)
    return Outlook(
        "unknown",
        f"Any gain in the last {recent} evaluations is hidden by the noise. More of them would "
        "make the estimate more precise.",
    )


def _of_front(objectives: Floats, since: int, recent: int) -> Outlook:
    """By how far the front has advanced along rays from its ideal point (Hansen and Jaszkiewicz
    1998). A gap that is filled counts too."""
    is_finite = np.asarray(np.isfinite(objectives).all(axis=1))
    points, earlier = objectives[is_finite], int(is_finite[:since].sum())
    advance = np.inf
    if earlier:
        ideal, ranges = points.min(axis=0), np.ptp(points[points.argmin(axis=0)], axis=0)
        units = ((points - ideal) / np.where(ranges > 0, ranges, 1.0)).T.copy()
        rays = np.random.default_rng(0).dirichlet(np.ones(len(ideal)), DIRECTIONS)
        reaches = ((units * ray[:, None]).max(axis=0) / ray.max() for ray in rays)
        advance = np.mean([reach[:earlier].min() - reach.min() for reach in reaches])
    if advance > ADVANCING:
        return Outlook("improving", f"The last {recent} evaluations still advanced the front.")
    if advance < SETTLED and len(points) - earlier >= recent / 4:
        message = f"The front has settled: the last {recent} evaluations hardly moved it."
        return Outlook("converged", message)
    return Outlook("unknown", f"The last {recent} evaluations moved the front only a little.")
