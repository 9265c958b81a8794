"""When a history is read for its analysis, and when an earlier answer stands."""

import time

from madserve.service.access import LOCAL_ADMIN
from madserve.service.queries import analysis
from madserve.service.stepping.advance import advance
from tests.support.steps import create, take, tell

QUESTION = analysis.Findings(loss=None)


def test_an_answer_outlasts_an_ask_but_not_a_result_and_needs_no_engine(service):
    run_id = create(service)
    asking = (service, LOCAL_ADMIN, run_id, QUESTION)
    points = take(service, run_id)
    with service.engines.run_lock(run_id):
        first = analysis.work_out(*asking, time.monotonic())
    more, asked_early = take(service, run_id), time.monotonic()
    assert analysis.known(*asking) is first

    tell(service, run_id, points)
    advance(service, run_id)
    assert analysis.known(*asking) is None
    second = analysis.work_out(*asking, time.monotonic())
    assert second["loss"] > 0 and service.engines.drop(run_id) is not None

    # Whoever asked before that answer was begun is given it, though the run has moved again.
    tell(service, run_id, more)
    assert analysis.work_out(*asking, asked_early) is second
    assert analysis.work_out(*asking, time.monotonic()) is not second
