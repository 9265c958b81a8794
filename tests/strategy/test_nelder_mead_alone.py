import numpy as np

import madsopt
from tests.support.engine import bowl, box, points, run


def rosenbrock(x):
    return 100 * (x[1] - x[0] ** 2) ** 2 + (1 - x[0]) ** 2


def test_the_first_simplex_is_one_frame_along_each_variable_and_goes_out_at_once():
    optimizer = madsopt.Optimizer(box(70, nm_optimization=True))
    (start,) = optimizer.ask()
    optimizer.tell(start.id, bowl(start.x))
    edges = np.array([trial.x for trial in optimizer.ask(70)]) - start.x
    assert np.array_equal(abs(edges), np.eye(70))


def test_a_start_on_a_bound_gets_a_simplex_inside():
    document = box(2, variable={"lower": -5, "upper": 5, "start": 5}, nm_optimization=True)
    assert run(bowl, document).best_feasible.f < 1e-12


def test_it_follows_a_curved_valley():
    optimizer = run(rosenbrock, box(2, nm_optimization=True, max_bb_eval=300))
    assert optimizer.best_feasible.f < 1e-8


def test_a_failed_contraction_shrinks_the_simplex_by_gamma():
    document = box(2, nm_optimization=True, nm_gamma=0.3, max_bb_eval=7)
    tried = points(run(lambda x: float((x != 3).any()), document))
    assert sorted(tried[-2:].tolist()) == [[3, 3.3], [3.3, 3]]
