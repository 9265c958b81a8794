"""When a run ends, and why."""

import itertools
import math
from dataclasses import dataclass

import numpy as np

from madsopt.history import solutions
from madsopt.history.estimates import Pick, Rank
from madsopt.mads.context import Setting
from madsopt.problem.space import FARTHEST
from madsopt.records import StopCode, StopReason
from madsopt.strategy.controls import Controls
from madsopt.strategy.descents import Descents
from madsopt.strategy.start import Start

# A blackbox that says "not counted" this often in a row would never use up MAX_BB_EVAL.
MOST_UNCOUNTED = 10_000
# A front can be filled in for ever. It has settled when this many times n + 1 evaluations add less
# than this much hypervolume, with the front scaled to the unit cube.
SETTLING_TIME, SETTLED_GAIN = 100, 1e-3
# A run ends in failures if its last few all failed, or nearly all of its last many.
LAST_FEW, LAST_MANY, NEARLY_ALL = 8, 20, 18
# These say that the run has what it was asked for, or was not left to find it.
_UNSPOILT = (StopCode.F_TARGET, StopCode.FEASIBLE, StopCode.PHASE_ONE_SOLUTION, StopCode.USER)

Found = tuple[StopCode, str] | None


@dataclass
class Clock:
    """Elapsed seconds, and the evaluations at the last gain."""

    elapsed: float = 0.0
    gained_at: int = 0
    gained_rank: tuple[float, ...] = (math.inf, math.inf, math.inf)
    uncounted_in_a_row: int = 0
    proven_gains: int = 0  # under NOISY
    # Of a front: the hypervolume added since it last grew, and the attempts by then.
    volume: float = 0.0
    grown_at: int = 0


class Stopping:
    def __init__(self, setting: Setting, start: Start, clock: Clock, controls: Controls) -> None:
        self.history, self.cache = setting.history, setting.history.cache
        self.parameters, self.budget = setting.parameters, setting.budget
        self.start, self.clock, self.controls = start, clock, controls

    def note_result(self, row: int, counted: bool, descents: Descents | None) -> None:
        cache, clock, now = self.cache, self.clock, self.history.main.counted
        clock.uncounted_in_a_row = 0 if counted else clock.uncounted_in_a_row + 1
        if cache.best is None:
            return
        if descents and descents.main.iteration.proven_gains != clock.proven_gains:
            clock.gained_at, clock.proven_gains = now, descents.main.iteration.proven_gains
        rank = cache.rank(cache.best)
        has_become_feasible = rank[:2] == (0, 0) != clock.gained_rank[:2]
        pairs = zip(clock.gained_rank, rank, strict=True)
        gain = next((before - after for before, after in pairs if before != after), 0.0)
        if has_become_feasible or max(gain, cache.front.lead) > self.parameters.stall_tolerance:
            clock.gained_at, clock.gained_rank = now, rank
        if cache.has_front and not self.budget.is_limited:
            clock.volume += cache.front.gain(row)
            if clock.volume > SETTLED_GAIN or has_become_feasible:
                clock.volume, clock.grown_at = 0.0, self.attempts

    def has_room(self) -> bool:
        """Whether one more point may go out, if all that are out come back and count."""
        return self.budget.left > 0 and not self._is_exhausted

    def has_room_for_block(self) -> bool:
        return _is_under(self.history.blocks, self.parameters.max_block_eval)

    def reason(self, descents: Descents | None) -> StopReason | None:
        found = self._goal(descents) or self._budget(descents)
        if not found and not self.controls.awaits_verdict:
            found = self._stall() or self._dead_end()
            found = found or (self._convergence(descents) if descents else None)
        return found and StopReason(*found)

    def explain(self, reason: StopReason, picks: list[Pick]) -> StopReason:
        """Adds what the run has to show for itself, which a late result may still change."""
        main, message = self.history.main, reason.message
        if self.cache.best is not None and not solutions.best_feasible(self.history, picks):
            message += " No feasible point was found."
        if doubt := solutions.doubt(self.history):
            message += f" {doubt}"
        if self.cache.best is None and main.failed:
            message += " Every evaluation failed"
            message += f"; the last said: {main.last_error}" if main.last_error else "."
            return StopReason(reason.code, message, after_failures=True)
        if reason.code is StopCode.MAX_TIME and self._ends_in_outage:
            message += " It ran out during an outage of the simulator."
            return StopReason(reason.code, message, after_failures=True)
        if reason.code in _UNSPOILT or not (failures := self._last_failures()):
            return StopReason(reason.code, message)
        message += f" {failures}: if the simulator was at fault, `retry` refunds them."
        message += f" The last said: {main.last_error}" if main.last_error else ""
        return StopReason(reason.code, message, after_failures=True)

    @property
    def _ends_in_outage(self) -> bool:
        """Of all the workers, as far as the last results show."""
        last = itertools.islice(reversed(self.history.by_row.values()), LAST_FEW)
        return bool(self.controls.outages) and all(result.void for result in last)

    def _last_failures(self) -> str | None:
        history = self.history
        own = (e for e in reversed(history.evaluations) if e.kind is history.kind)
        told = (e.failed for e in own if e.step != "import" and not e.excluded)
        last = list(itertools.islice(told, LAST_MANY))
        streak = sum(itertools.takewhile(bool, itertools.chain(last, told)))
        if streak >= min(LAST_FEW, self.parameters.control_after or LAST_FEW):
            return f"The last {streak} evaluations failed"
        if sum(last) >= NEARLY_ALL:
            return f"Of the last {len(last)} evaluations, {sum(last)} failed"
        return None

    @property
    def _is_exhausted(self) -> bool:
        may_repeat = self.cache.is_noisy and self.cache.best is not None and self.cache.space.n
        return self.cache.distinct >= self.cache.space.size and not may_repeat

    @property
    def attempts(self) -> int:
        return self.history.main.spent + self.history.main.uncounted + self.history.cache_hits

    def _goal(self, descents: Descents | None) -> Found:
        cache, p = self.cache, self.parameters
        rank = self._proven_rank(descents) if p.has_goal else None
        code = rank and p.goal_met(cache.assessor.sign, rank)
        if code is StopCode.F_TARGET:
            return code, f"The objective reached F_TARGET ({p.f_target:g})."
        if code is StopCode.FEASIBLE:
            return code, "A feasible point was found (STOP_IF_FEASIBLE)."
        if code is StopCode.PHASE_ONE_SOLUTION:
            return code, "A point meets every EB constraint (STOP_IF_PHASE_ONE_SOLUTION)."
        least = math.inf if cache.feasible is None else cache.rank(cache.feasible)[2]
        if cache.front.points.min(initial=least) == -math.inf:
            return StopCode.UNBOUNDED, "The objective is infinitely good at a feasible point."
        return None

    def _proven_rank(self, descents: Descents | None) -> Rank | None:
        """Under noise a goal is not met by luck."""
        cache, estimates = self.cache, self.cache.estimates
        if cache.best is None or not cache.is_noisy:
            return None if cache.best is None else cache.rank(cache.best)
        picks = descents.main.context.picks if descents else []
        return estimates.proven_rank(estimates.answer(picks or [Pick(cache.best, is_lucky=True)]))

    def _budget(self, descents: Descents | None) -> Found:
        history, p, clock, budget = self.history, self.parameters, self.clock, self.budget
        unit = "surrogate evaluations" if p.eval_surrogate_optimization else "evaluations"
        unit += ", counting the surrogate's cost" if budget.surrogate_share else ""
        budgets = (
            (budget.code, history.main.spent + budget.surrogate_share, budget.limit, unit),
            (StopCode.MAX_EVAL, self.attempts, p.max_eval, "evaluations and cache hits"),
            (
                StopCode.MAX_BLOCK_EVAL,
                history.blocks * (not history.is_waiting),
                p.max_block_eval,
                "blocks",
            ),
            # MAX_ITERATIONS 0 still evaluates the start.
            (
                StopCode.MAX_ITERATIONS,
                descents.iterations if descents else -1,
                p.max_iterations,
                "iterations",
            ),
            (StopCode.MAX_TIME, clock.elapsed, p.max_time, "seconds"),
        )
        for code, used, limit, unit in budgets:
            if not _is_under(used, limit):
                return code, f"The budget of {limit:.15g} {unit} ({code.upper()}) is spent."
        return None

    def _stall(self) -> Found:
        history, p, clock = self.history, self.parameters, self.clock
        if not _is_under(history.main.counted - clock.gained_at, p.stall_evaluations):
            return StopCode.STALLED, (
                f"{p.stall_evaluations} evaluations in a row gained no more than "
                f"{p.stall_tolerance:g} (STALL_EVALUATIONS)."
            )
        if clock.uncounted_in_a_row >= MOST_UNCOUNTED:
            return StopCode.STALLED, f"{MOST_UNCOUNTED} evaluations in a row were not counted."
        return None

    def _dead_end(self) -> Found:
        cache, state, is_waiting = self.cache, self.start.state, self.history.is_waiting
        if not is_waiting and self._is_exhausted:
            return StopCode.EXHAUSTED, "Every point of the space has been evaluated."
        if self.parameters.lh_eval:
            if state.design_seed is not None and not is_waiting and not self.start.has_points:
                return StopCode.SAMPLED, "The Latin hypercube (LH_EVAL) has been evaluated."
        elif cache.best is None:
            if state.fruitless >= self.start.planned + self.start.patience:
                message = f"No working point was found in {state.fruitless} tries around the start."
                return StopCode.START_FAILED, message
        elif abs(cache.points[np.append(cache.front.ends, cache.best)]).max(initial=0) >= FARTHEST:
            return StopCode.UNBOUNDED, "The best point keeps moving away: add bounds."
        return None

    def _convergence(self, descents: Descents) -> Found:
        context, cache = descents.main.context, self.cache
        if self.start.has_points:
            return None
        if not (self.budget.is_limited or self.parameters.has_minimum_size):
            idle = self.attempts - self.clock.grown_at
            if len(cache.front.rows) and idle >= SETTLING_TIME * (context.n + 1):
                return StopCode.CONVERGED, "The front has settled: new points add next to nothing."
        # Before averaging, a frame may shrink only because one lucky result cannot be beaten.
        is_sound = not context.picks or context.iteration.is_averaging or cache.estimates.is_quiet
        if not context.iteration.failed_polls or not is_sound:
            return None
        mesh, polled_finest = context.mesh, context.iteration.polled_finest
        if mesh.is_below(mesh.poll_size, mesh.min_mesh_size, polled_finest):
            return StopCode.MIN_MESH_SIZE, "The mesh is finer than MIN_MESH_SIZE."
        if mesh.is_below(mesh.frame, mesh.min_frame_size, polled_finest):
            return StopCode.MIN_FRAME_SIZE, "The frame is smaller than MIN_FRAME_SIZE."
        if not descents.restarts.are_allowed and context.has_converged:
            return StopCode.CONVERGED, "The mesh has converged: no nearby point is better."
        return None


def _is_under(used: float, limit: float | None) -> bool:
    return limit is None or used < limit
