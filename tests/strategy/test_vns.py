import numpy as np
import pytest

import madsopt
from tests.support.engine import bowl, box, points, run, through_json


def two_wells(x):
    """The start lies at the bottom of the shallower one."""
    return float(min(np.sum((x - 3) ** 2), np.sum((x + 1.3) ** 2) / 4 - 0.1))


def wells(**parameters):
    return box(2, **{"strategy": "classic", "max_bb_eval": 250, **parameters})


def with_surrogate(document, after_tell=lambda optimizer: optimizer):
    optimizer = madsopt.Optimizer(document)
    while not optimizer.done:
        for trial in optimizer.ask(2):
            optimizer.tell(trial.id, two_wells(trial.x) + 7 * (trial.kind == "surrogate"))
            optimizer = after_tell(optimizer)
    return optimizer


@pytest.mark.parametrize("switch", ["vns_mads_search", "vns_mads_optimization"])
def test_it_leaves_a_local_minimum_that_holds_mads(switch):
    assert run(two_wells, wells(max_bb_eval=100)).best_feasible.f == 0
    assert run(two_wells, wells(**{switch: True})).best_feasible.f < -0.09


@pytest.mark.parametrize("trigger", [0, 0.2, 0.6])
def test_the_trigger_is_its_largest_share_of_the_evaluations(trigger):
    document = wells(vns_mads_search=True, vns_mads_search_trigger=trigger, max_bb_eval=120)
    optimizer = run(bowl, document)
    used = np.cumsum([evaluation.step == "vns" for evaluation in optimizer.history])
    assert (used <= trigger * np.arange(1, len(used) + 1)).all()
    assert used[-1] >= trigger * len(used) / 2


def test_a_descent_ends_after_its_points_for_each_variable():
    def longest_descent(factor):
        document = wells(vns_mads_search=True, vns_mads_search_trigger=1, max_bb_eval=100)
        document["parameters"]["vns_mads_search_max_trial_pts_nfactor"] = factor
        steps = "".join("v" if e.step == "vns" else " " for e in run(bowl, document).history)
        return len(steps.split()[0])

    assert longest_descent(2) <= 1 + 2 * 2 < longest_descent(100)


def test_each_failure_widens_the_shake():
    document = box(2, variable={"start": 0}, vns_mads_optimization=True, max_bb_eval=60)
    document["parameters"] |= {"vns_mads_search_max_trial_pts_nfactor": 1, "restarts": False}
    reaches = abs(points(run(lambda x: float(x.any()), document))).max(axis=1)
    assert {1, 2, 3, 4, 5, 6} <= set(reaches)


@pytest.mark.parametrize("alone", [False, True])
def test_on_the_surrogate_only_the_end_of_a_descent_is_evaluated(alone):
    document = wells(vns_mads_search_with_surrogate=True, vns_mads_optimization=alone)
    document["parameters"]["max_bb_eval"] = 70
    optimizer = with_surrogate(document)
    kinds = [evaluation.kind for evaluation in optimizer.history if evaluation.step == "vns"]
    assert kinds.count("surrogate") > (0 if alone else 3 * kinds.count("blackbox"))
    assert -0.1 <= optimizer.best_feasible.f < -0.05
    assert optimizer.progress.search_errors == 0


def test_a_descent_on_the_surrogate_is_restored_exactly_and_paid_for():
    document = wells(vns_mads_search_with_surrogate=True, eval_surrogate_cost=3, max_bb_eval=35)
    optimizer = with_surrogate(document)
    assert with_surrogate(document, through_json).history == optimizer.history
    counts = optimizer.counts
    assert counts.surrogate_evaluations > 0
    assert counts.evaluations + counts.surrogate_evaluations / 3 <= 35
