"""How far each variable may move alone, before the objective loses too much or a limit is met."""

import numpy as np
from scipy.spatial.distance import cdist

from madsopt.analysis.evidence import farthest_first
from madsopt.analysis.vicinity import Vicinity
from madsopt.arrays import Flags, Floats

# Moves grow by equal factors from this share of the finest shell. The last interval is then cut
# into equal parts, twice.
FIRST_MOVE, MOVES, PARTS, ROUNDS = 1e-3, 32, 12, 2
SURE = 2.0  # standard deviations
SUPPORTED = 0.6  # of a tolerance must hold even if the models err by that much
# Beside a constraint's steepest slope: a smaller rise is none, and a smaller deviation no doubt.
FAINT, BLUR = 1e-3, 0.1
GOOD_WAY, FLAT = 0.02, 0.1  # in ranges; and in losses
BEYOND = 0.25  # in ranges: a bound this far outside of the evaluated points is still reached
MOST_VARIABLES, MOST_WITNESSES = 100, 600  # these bound the time


def tolerances(vicinity: Vicinity, loss: float) -> dict[str, tuple[float, float]] | None:
    """A variable is left out if the history cannot tell, and so is a category."""
    evidence = vicinity.evidence
    space, found = evidence.space, {}
    asked = np.flatnonzero(evidence.box.varies & ~space.categorical)
    if not loss or len(asked) > MOST_VARIABLES:
        return None
    judge, variables, rules = _Judge(vicinity, loss), evidence.problem.variables, space.rules
    # A variable that has a part in a known equality cannot move alone.
    for i in np.array(rules.named, dtype=np.intp)[rules.equalities[:, :-1].any(axis=0)]:
        assert evidence.best is not None
        found[variables[i].name] = evidence.best.x[i], evidence.best.x[i]
    for i in asked.tolist():
        if (name := evidence.variables[i].name) not in found:
            low, high = (_farthest(judge, i, side) for side in (-1.0, 1.0))
            if low is not None and high is not None:
                found[name] = low, high
    return {v.name: found[v.name] for v in variables if v.name in found} or None


class _Judge:
    def __init__(self, vicinity: Vicinity, loss: float) -> None:
        self.vicinity, self.evidence, self.loss = vicinity, vicinity.evidence, loss
        evidence, self._steepest = self.evidence, {}
        for column in vicinity.constraints:
            slopes, deviations, _ = vicinity.slopes(column)
            if np.isfinite(deviations).any():
                self._steepest[column] = float(np.linalg.norm(slopes))
        # Failures and constraints with no model are judged by the nearest evaluated point.
        unmodelled = np.delete(evidence.values, [0, *self._steepest], axis=1)
        is_bad = np.append((unmodelled > 0).any(axis=1), np.ones(len(evidence.broken), dtype=bool))
        witnesses = evidence.box.coordinates(np.vstack([evidence.points, evidence.broken]))
        rows = farthest_first(witnesses, MOST_WITNESSES if is_bad.any() else 1)[0]
        rows = np.union1d(rows, np.flatnonzero(is_bad)[:MOST_WITNESSES])
        self._witnesses, self._is_bad = witnesses[rows], is_bad[rows]

    def verdicts(self, points: Floats) -> tuple[Flags, Flags]:
        """Which rows are expected to be out of tolerance, and which may be."""
        evidence, space = self.evidence, self.evidence.space
        rises, deviations = self.vicinity.rises(0, points)
        is_out, may_be = rises > self.loss, rises + SURE * deviations > self.loss
        moves = evidence.distances_of(points)
        for column, steepest in self._steepest.items():
            rises, deviations = self.vicinity.rises(column, points)
            room = max(-evidence.values[0, column], 0.0)
            # On an active constraint, the least error would stop a variable that has no part in it.
            is_out |= (rises > room) & (rises > SURE * deviations + FAINT * steepest * moves)
            may_be |= (rises + SURE * deviations > room) & (deviations > BLUR * steepest * moves)
        if space.rules:
            is_out |= ~space.rules.hold(space.to_user(points))
        nearest = cdist(evidence.box.coordinates(points), self._witnesses).argmin(axis=1)
        return is_out | self._is_bad[nearest], may_be


def _farthest(judge: _Judge, variable: int, side: float) -> float | None:
    """The last value within tolerance on one side, in the user's terms."""
    evidence = judge.evidence
    space, box, here = evidence.space, evidence.box, evidence.center[variable]
    bound, tried = (
        ends[side > 0][variable] for ends in ((space.lower, space.upper), (box.lower, box.upper))
    )
    end = bound if abs(bound - tried) <= BEYOND * box.widths[variable] else tried
    widths = [shell.box.widths[variable] for shell in judge.vicinity.shells]
    reach, finest = abs(end - here), FIRST_MOVE * min(filter(None, widths))
    moves = np.geomspace(min(finest, reach), reach, MOVES) if reach else np.zeros(0)
    last, first_doubt, sure = here, np.inf, np.array([here])
    values = np.append(here + side * moves[:-1], end)
    for _ in range(1 + ROUNDS):
        values = space.snap(evidence.moved(variable, values))[:, variable]
        is_out, may_be = judge.verdicts(evidence.moved(variable, values))
        is_out, may_be = is_out & (values != here), may_be & (values != here)
        inside = int(is_out.argmax()) if is_out.any() else len(values)
        first_doubt = abs(values - here)[may_be & ~is_out].min(initial=first_doubt)
        last, sure = values[inside - 1] if inside else last, np.append(sure, values[:inside])
        if not is_out.any():
            break
        values = np.linspace(last, values[inside], PARTS + 1)[1:]
    if _is_below_resolution(judge, variable, finest):
        return None
    if first_doubt < SUPPORTED * abs(last - here):
        # A variable that shows no effect for a good way may move at least as far as is known.
        last = sure[np.argmax(abs(sure - here) * (abs(sure - here) < first_doubt))]
        rise = judge.vicinity.rises(0, evidence.moved(variable, np.array([last])))[0][0]
        if abs(last - here) < GOOD_WAY * box.widths[variable] or abs(rise) > FLAT * judge.loss:
            return None
    return _stated(judge, variable, last)


def _is_below_resolution(judge: _Judge, variable: int, finest: float) -> bool:
    """Whether the loss is less than the models can tell apart, as 1% of a minimum of 0 is."""
    evidence = judge.evidence
    if evidence.steps[variable]:
        return False
    point = evidence.moved(variable, evidence.center[[variable]] + finest)
    return bool(judge.vicinity.rises(0, point)[1][0] > judge.loss)


def _stated(judge: _Judge, variable: int, value: float) -> float:
    """A periodic variable's interval goes on past its bounds, so that low <= high."""
    evidence = judge.evidence
    space = evidence.space
    if evidence.variables[variable].periodic:
        return float(value)
    x = space.to_user(evidence.moved(variable, np.array([value])))
    return float(x[0, space.is_free][variable])
