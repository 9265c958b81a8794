"""How far each variable may move alone, before the objective loses too much or a limit is met."""

import numpy as np
from scipy.spatial.distance import cdist

from madsopt.analysis.edge import Edge
from madsopt.analysis.evidence import Evidence, farthest_first
from madsopt.analysis.vicinity import PRECISE, Vicinity
from madsopt.arrays import Flags, Floats, Indices

# Moves grow by equal factors from this share of the finest shell. The last interval is then cut
# into equal parts, twice.
FIRST_MOVE, MOVES, PARTS, ROUNDS = 1e-3, 24, 12, 2
SURE = 2.0  # standard deviations
SUPPORTED = 0.6  # of a tolerance must hold even if the models err by that much
# Beside a constraint's steepest slope: a smaller rise is none, and a smaller deviation no doubt.
FAINT, BLUR = 1e-3, 0.1
GOOD_WAY, FLAT = 0.01, 0.25  # in ranges; and in losses
# The best point is on the edge of what works if, of this many times n + 1 points around it, this
# share are bad and within this many ranges. Which way the edge runs is then unknown, so a move
# needs an evaluated point within this share of its length.
AROUND, EDGE_SHARE, EDGE, WITNESSED = 10, 0.2, 0.02, 0.2
BEYOND = 0.25  # in ranges: a bound this far outside of the evaluated points is still reached
MOST_VARIABLES, MOST_WITNESSES = 100, 600  # these bound the time


def tolerances(vicinity: Vicinity, loss: float) -> dict[str, tuple[float, float]] | None:
    """A variable is left out if the history cannot tell, and so is a category."""
    evidence = vicinity.evidence
    space, found = evidence.space, {}
    asked = np.flatnonzero(evidence.box.varies & ~space.categorical)
    if not loss or not 0 < len(asked) <= MOST_VARIABLES:
        return None
    judge, variables, rules = _Judge(vicinity, loss), evidence.problem.variables, space.rules
    # A variable that has a part in a known equality cannot move alone.
    for i in np.array(rules.named, dtype=np.intp)[rules.equalities[:, :-1].any(axis=0)]:
        assert evidence.best is not None
        found[variables[i].name] = evidence.best.x[i], evidence.best.x[i]
    ends = _farthest(judge, asked.repeat(2), np.tile([-1.0, 1.0], len(asked))).reshape(-1, 2)
    for i, pair in zip(asked.tolist(), ends, strict=True):
        if not np.isnan(pair).any():
            found.setdefault(evidence.variables[i].name, _stated(evidence, i, pair))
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
        self.edge = Edge.of(evidence, is_bad[: len(unmodelled)])
        witnesses = evidence.box.coordinates(np.vstack([evidence.points, evidence.broken]))
        rows = farthest_first(witnesses, MOST_WITNESSES if is_bad.any() else 1)[0]
        rows = np.union1d(rows, np.flatnonzero(is_bad)[:MOST_WITNESSES])
        self._witnesses, self._is_bad = witnesses[rows], is_bad[rows]
        distances = np.append(evidence.distances, evidence.distances_of(evidence.broken))
        around = np.argsort(distances, kind="stable")[: AROUND * (evidence.space.n + 1)]
        self._is_on_edge = is_bad[around[distances[around] < EDGE]].sum() > EDGE_SHARE * len(around)

    def verdicts(self, rays: Floats) -> tuple[Flags, Flags]:
        """For rows of ever longer moves: which seem out of tolerance, and which may be."""
        evidence, space, shape = self.evidence, self.evidence.space, rays.shape[:2]
        points = rays.reshape(-1, space.n)
        rises, deviations = self.vicinity.rises(0, points)
        is_out, may_be = rises > self.loss, rises + SURE * deviations > self.loss
        moves = evidence.distances_of(points)
        for column, steepest in self._steepest.items():
            room, is_past = (
                max(-evidence.values[0, column], 0.0),
                is_out.reshape(shape).cumsum(axis=1).ravel() > 0,
            )
            enough = np.where(is_past, np.inf, PRECISE * np.maximum(steepest * moves, room))
            rises, deviations = self.vicinity.rises(column, points, enough)
            # On an active constraint, the least error would stop a variable that has no part in it.
            is_out |= (rises > room) & (rises > SURE * deviations + FAINT * steepest * moves)
            may_be |= (rises + SURE * deviations > room) & (deviations > BLUR * steepest * moves)
        if space.rules:
            is_out |= ~space.rules.hold(space.to_user(points))
        gaps = cdist(evidence.box.coordinates(points), self._witnesses)
        is_bad, is_witnessed = (
            self._is_bad[gaps.argmin(axis=1)],
            gaps.min(axis=1) < WITNESSED * moves,
        )
        if self._is_on_edge:
            is_bad, may_be = is_bad & is_witnessed, may_be | ~is_witnessed
        return (is_out | is_bad).reshape(shape), may_be.reshape(shape)


def _farthest(judge: _Judge, variables: Indices, sides: Floats) -> Floats:
    """For each variable and side, the last value within tolerance; NaN if that is unknown."""
    evidence, vicinity = judge.evidence, judge.vicinity
    here, widths = evidence.center[variables], evidence.box.widths[variables]
    shell_widths = np.array([shell.box.widths[variables] for shell in vicinity.shells])
    finest = FIRST_MOVE * np.where(shell_widths > 0, shell_widths, np.inf).min(axis=0)
    ends = _ends(evidence, variables, sides)
    moves = np.geomspace(finest, np.maximum(abs(ends - here), finest), MOVES, axis=1)
    values = here[:, None] + sides[:, None] * np.minimum(moves, abs(ends - here)[:, None])
    values[:, -1] = ends
    rays, last, last_sure = np.arange(len(variables)), here, here
    for _ in range(1 + ROUNDS):
        points = evidence.space.snap(
            evidence.moved(variables.repeat(values.shape[1]), values.ravel())
        )
        points = points.reshape(*values.shape, -1)
        values = points[rays, :, variables]
        is_out, may_be = ((values != here[:, None]) & each for each in judge.verdicts(points))
        inside, sure = (
            (flags.cumsum(axis=1) == 0).sum(axis=1) for flags in (is_out, is_out | may_be)
        )
        known = np.column_stack([last, values, values[:, -1]])
        last_sure = np.where(last_sure == last, known[rays, sure], last_sure)
        last = known[rays, inside]
        values = np.linspace(last, known[rays, inside + 1], PARTS + 1, axis=1)[:, 1:]
    safe = _short_of_edge(judge, variables, last)
    last_sure = np.where(abs(safe - here) < abs(last_sure - here), safe, last_sure)
    # A variable that shows no effect for a good way may move at least as far as is known.
    rises = vicinity.rises(0, evidence.moved(variables, last_sure))[0]
    is_idle = (abs(last_sure - here) >= GOOD_WAY * widths) & (abs(rises) <= FLAT * judge.loss)
    is_supported = abs(last_sure - here) >= SUPPORTED * abs(last - here)
    # The loss may be less than the models can tell apart, as 1% of a minimum of 0 is.
    is_blurred = vicinity.rises(0, evidence.moved(variables, here + finest))[1] > judge.loss
    found = np.where(is_supported, safe, np.where(is_idle, last_sure, np.nan))
    return np.where(is_blurred & (evidence.steps[variables] == 0), np.nan, found)


def _short_of_edge(judge: _Judge, variables: Indices, ends: Floats) -> Floats:
    """The ends, drawn back by whole steps to where points are known to work."""
    if judge.edge is None:
        return ends
    here, safe = judge.evidence.center[variables], ends.copy()
    for ray in np.flatnonzero(ends != here):
        if (share := judge.edge.safe_share(variables[ray], ends[ray])) < 1:
            move, step = share * (ends[ray] - here[ray]), judge.evidence.space.step[variables[ray]]
            safe[ray] = here[ray] + (step * np.trunc(move / step) if step else move)
    return safe


def _ends(evidence: Evidence, variables: Indices, sides: Floats) -> Floats:
    """The bound on each side, or the last value tried if the bound is far beyond that."""
    space, box = evidence.space, evidence.box
    bounds = np.where(sides > 0, space.upper[variables], space.lower[variables])
    tried = np.where(sides > 0, box.upper[variables], box.lower[variables])
    return np.where(abs(bounds - tried) <= BEYOND * box.widths[variables], bounds, tried)


def _stated(evidence: Evidence, variable: int, ends: Floats) -> tuple[float, float]:
    """In the user's terms. A periodic variable's go on past its bounds, so that low <= high."""
    if not evidence.variables[variable].periodic:
        space = evidence.space
        ends = space.to_user(evidence.moved(variable, ends))[:, space.is_free][:, variable]
    return float(ends[0]), float(ends[1])
