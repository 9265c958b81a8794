"""The progressive barrier (Audet and Dennis 2009) and the filter (Audet and Dennis 2004)."""

import math

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from madsopt import Assessor, read_problem
from madsopt.history.cache import Cache
from madsopt.history.criterion import Criterion
from madsopt.mads.barrier import Barrier, BarrierState, Success
from madsopt.problem.outputs import Assessment
from madsopt.problem.space import Space
from tests.support.engine import box


class Points:
    """A barrier that is fed (h, f) pairs, and names its points by them."""

    def __init__(self, *pairs, h_max=math.inf, uses_filter=False):
        problem = read_problem(box(1, ("OBJ", "F" if uses_filter else "PB")))
        self.cache = Cache(Space(problem.variables), Assessor(problem))
        self.barrier = Barrier(Criterion(self.cache), BarrierState(h_max))
        for pair in pairs:
            self.insert(*pair)

    def insert(self, h, f, unrelaxable=0.0, failed=False):
        row, total = self.cache.rows, h + unrelaxable
        self.cache.reserve(row, np.array([float(row)]))
        self.cache.store(row, Assessment(failed, True, f, (f, h), unrelaxable, h, total, not total))
        return self.barrier.insert(row)

    def pairs(self, rows):
        return [self.cache.rank(row)[1:] for row in rows]

    def centers(self, rho=0.1):
        return self.pairs(self.barrier.centers(rho))


def test_only_a_lower_objective_replaces_the_feasible_incumbent():
    points = Points((0, 5))
    assert [points.insert(0, f) for f in (6, 5, 4)] == [0, 0, Success.DOMINATING]
    assert points.insert(0, -9, failed=True) is Success.NONE
    assert points.centers() == [(0, 4)]


def test_infeasible_points_dominate_improve_or_fail():
    points = Points((4, 5))
    assert points.insert(4, 5) is points.insert(5, 6) is Success.NONE
    assert points.insert(4, 4) is points.insert(3, 4) is Success.DOMINATING
    assert points.insert(2, 9) is Success.IMPROVING
    assert (points.centers(), points.barrier.state.h_max) == ([(2, 9)], 2)


def test_the_infeasible_incumbent_has_the_least_objective_under_the_threshold():
    points = Points((1, 9), (3, 5), (8, 1), h_max=5)
    assert points.centers() == [(3, 5)]
    points.barrier.end_iteration()
    assert points.barrier.state.h_max == 3
    assert points.insert(3.5, -100) is Success.NONE
    assert points.centers() == [(3, 5)]


def test_an_improving_point_lowers_the_threshold_to_the_next_violation_below_the_incumbent():
    points = Points((1, 9), (2, 7), (3, 5))
    assert points.insert(0.5, 20) is Success.IMPROVING
    assert (points.barrier.state.h_max, points.centers()) == (2, [(2, 7)])


def test_the_infeasible_incumbent_is_primary_when_it_is_better_by_more_than_rho():
    points = Points((0, 5), (1, 4))
    assert points.centers(rho=0.5) == [(1, 4), (0, 5)]
    assert points.centers(rho=1) == [(0, 5), (1, 4)]


def test_the_filter_polls_around_the_least_violation_and_keeps_its_threshold():
    points = Points((0, 50), (3, 5), (1, 9), (8, 1), uses_filter=True)
    points.barrier.end_iteration()
    assert (points.centers(), points.barrier.state.h_max) == ([(0, 50), (1, 9)], math.inf)
    assert points.pairs(points.barrier.state.undominated) == [(1, 9), (3, 5), (8, 1)]


def test_phase_one_lowers_the_extreme_barriers_violation_and_ends_for_good():
    points = Points()
    assert [bool(points.insert(0, 0, unrelaxable=u)) for u in (5, 6, 2)] == [True, False, True]
    assert points.barrier.in_phase_one and points.barrier.best == 2
    assert points.insert(7, 100) is Success.DOMINATING
    assert points.insert(0, -100, unrelaxable=1e-9) is Success.NONE
    assert not points.barrier.in_phase_one and points.centers() == [(7, 100)]


@settings(derandomize=True, deadline=None, database=None, max_examples=60)
@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9), st.booleans()), max_size=25))
def test_the_threshold_never_rises_and_the_front_is_what_it_leaves_undominated(results):
    points, seen = Points(), set()
    for h, f, ends_iteration in results:
        before = points.barrier.state.h_max
        points.insert(h, f)
        seen.add((h, f))
        if ends_iteration:
            points.barrier.end_iteration()
        assert points.barrier.state.h_max <= before
        admitted = {pair for pair in seen if 0 < pair[0] <= points.barrier.state.h_max}
        front = [
            a for a in admitted if not any(b[0] <= a[0] and b[1] <= a[1] for b in admitted - {a})
        ]
        assert points.pairs(points.barrier.state.undominated) == sorted(front)
