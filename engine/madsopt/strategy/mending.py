"""Going on after results were voided or amended: the descent begins anew from those that stand."""

from dataclasses import replace

import numpy as np

from madsopt.history.cache import Status
from madsopt.mads.mesh import nearest_level
from madsopt.problem import Problem
from madsopt.records import CONTROL, Evaluation, StopCode
from madsopt.strategy.descents import Descents, DescentsState
from madsopt.strategy.run import Run
from madsopt.strategy.stopping import Clock


def mended(run: Run, problem: Problem, records: list[Evaluation]) -> Run:
    """The run that follows from these new records of its history."""
    history, state, before = run.history, run.state, _leaders(run)
    run.controls.forget({record.id for record in records})
    moved = [record for record in records if record.step != CONTROL]
    old, reason = run.descents, state.stop_reason
    if moved:
        history.rebuild()
        state.descents = None
        if history.cache.best is None:  # no point is left that could end an outage
            state.controls.streaks.clear()
        run = Run(problem, history, run.setting.rng, state)
        has_new_leaders = _leaders(run) != before
        state.start.fruitless = min(state.start.fruitless, history.main.failed)
        state.clock = Clock(
            state.clock.elapsed, history.main.counted, grown_at=run.stopping.attempts
        )
        if old and history.cache.best is not None:
            state.descents = _reopened(run, old, moved, has_new_leaders)
            run = Run(problem, history, run.setting.rng, state)
            state.clock.proven_gains = state.descents.main.iteration.proven_gains
        else:
            run.begin_descent_if_ready()
    is_outdated = any(record.void for record in records) or _leaders(run) != before
    if is_outdated and reason and reason.code is not StopCode.USER:
        state.stop_reason = None
    run.check_stop()
    return run


def _leaders(run: Run) -> list[object]:
    cache = run.cache
    return [cache.best, cache.best is None or cache.rank(cache.best), cache.front.points.tolist()]


def _reopened(run: Run, old: Descents, moved: list[Evaluation], is_new: bool) -> DescentsState:
    """False results can have shrunk the frame only from their own distance. A false leader may
    have drawn it anywhere."""
    cache, space, was = run.cache, run.space, old.main.context
    assert cache.best is not None
    cache.center_chart(cache.best)
    first, reach = was.mesh.first_frame, 1.0
    if not is_new:
        points = np.array([space.to_engine(record.x) for record in moved])
        reach = min(reach, float((abs(points - cache.points[cache.best]) / first).max()))
    rows = np.flatnonzero(cache.status >= Status.PARTIAL).tolist()
    state = Descents.begin(run.setting, rows, first).state
    iteration = state.main.iteration
    if not cache.has_front:
        iteration.mesh.level = nearest_level(space, np.maximum(was.mesh.frame, reach * first))
    # Under noise the answer is the point that was repeated, and not the luckiest.
    iteration.picks = [pick for pick in was.iteration.picks if cache.has_outputs(pick.row)]
    iteration.is_averaging = was.iteration.is_averaging and bool(iteration.picks)
    return replace(
        state,
        restarts=replace(old.state.restarts, descent=None),
        past_iterations=old.iterations,
        past_search_errors=old.search_errors,
    )
