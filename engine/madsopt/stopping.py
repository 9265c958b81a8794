"""When a run ends, and why."""

import math
from dataclasses import dataclass

from madsopt.campaign import Campaign
from madsopt.goals import goal_met
from madsopt.ledger import Ledger
from madsopt.problem.space import FARTHEST
from madsopt.records import StopCode, StopReason
from madsopt.start import Start, most_failures

# A blackbox that says "not counted" this often in a row would never use up MAX_BB_EVAL.
_MOST_UNCOUNTED = 10_000


@dataclass
class Clock:
    """Elapsed seconds, and evaluations since the last gain."""

    elapsed: float = 0.0
    gained_at: int = 0
    gained_rank: tuple[float, ...] = (math.inf, math.inf, math.inf)
    uncounted_in_a_row: int = 0
    proven_gains: int = 0  # under NOISY


class Stopping:
    def __init__(self, ledger: Ledger, start: Start, campaign: Campaign, clock: Clock) -> None:
        self.ledger, self.start, self.campaign, self.clock = ledger, start, campaign, clock
        self.parameters, self.surrogate = campaign.setting.parameters, campaign.setting.surrogate

    def note_result(self, counted: bool) -> None:
        ledger, clock = self.ledger, self.clock
        clock.uncounted_in_a_row = 0 if counted else clock.uncounted_in_a_row + 1
        if ledger.best_row is None:
            return
        if (noisy := self.campaign.noisy) and noisy.state.gains > clock.proven_gains:
            clock.gained_at, clock.proven_gains = ledger.counted, noisy.state.gains
        rank = ledger.cache.rank(ledger.best_row)
        has_become_feasible = rank[:2] == (0, 0) != clock.gained_rank[:2]
        pairs = zip(clock.gained_rank, rank, strict=True)
        gain = next((before - now for before, now in pairs if before != now), 0.0)
        gain = max(gain, ledger.cache.front.lead)
        if has_become_feasible or gain > self.parameters.stall_tolerance:
            clock.gained_at, clock.gained_rank = ledger.counted, rank

    def has_room(self) -> bool:
        """Whether one more point may go out, if all that are out come back and count."""
        return self.evaluations_left() > 0 and not self._is_exhausted

    def evaluations_left(self) -> float:
        ledger, p = self.ledger, self.parameters
        attempts = ledger.committed + ledger.uncounted + ledger.cache_hits
        _, surrogate_share, limit, _ = self.surrogate.budget(with_pending=True)
        return min(_left(ledger.committed + surrogate_share, limit), _left(attempts, p.max_eval))

    @property
    def _is_exhausted(self) -> bool:
        return self.ledger.cache.distinct >= self.ledger.space.size and not self.campaign.noisy

    def has_room_for_block(self) -> bool:
        return _is_under(self.ledger.blocks, self.parameters.max_block_eval)

    def reason(self) -> StopReason | None:
        found = self._goal() or self._budget() or self._dead_end() or self._convergence()
        return found and StopReason(*found)

    def explain(self, reason: StopReason) -> StopReason:
        """Adds what the run has to show for itself, which a late result may still change."""
        ledger, message = self.ledger, reason.message
        if ledger.best_feasible is None and ledger.best_infeasible is not None:
            message += " No feasible point was found."
        elif ledger.best_feasible is None and ledger.failed:
            message += " Every evaluation failed"
            message += f"; the last said: {ledger.last_error}" if ledger.last_error else "."
        return StopReason(reason.code, message)

    def _goal(self) -> tuple[StopCode, str] | None:
        ledger, p, sign = self.ledger, self.parameters, self.ledger.assessor.sign
        best, row = ledger.best_feasible, ledger.best_row
        rank = None if row is None else ledger.cache.rank(row)
        if p.noisy:
            rank = self.campaign.noisy.proven_rank() if self.campaign.noisy else None
        code = goal_met(p, sign, rank)
        if code is StopCode.F_TARGET:
            return code, f"The objective reached F_TARGET ({p.f_target:g})."
        if code is StopCode.FEASIBLE:
            return code, "A feasible point was found (STOP_IF_FEASIBLE)."
        if code is StopCode.PHASE_ONE_SOLUTION:
            return code, "A point meets every EB constraint (STOP_IF_PHASE_ONE_SOLUTION)."
        if (best is not None and sign * best.f == -math.inf) or ledger.cache.front.is_bottomless:
            return StopCode.UNBOUNDED, "The objective is infinitely good at a feasible point."
        return None

    def _budget(self) -> tuple[StopCode, str] | None:
        ledger, p, clock = self.ledger, self.parameters, self.clock
        name, surrogate_share, most, what = self.surrogate.budget(with_pending=False)
        attempts = ledger.spent + ledger.uncounted + ledger.cache_hits
        blocks = 0 if ledger.pending else ledger.blocks
        budgets = (
            (name, ledger.spent + surrogate_share, most, what),
            (StopCode.MAX_EVAL, attempts, p.max_eval, "evaluations and cache hits"),
            (StopCode.MAX_BLOCK_EVAL, blocks, p.max_block_eval, "blocks"),
            (StopCode.MAX_ITERATIONS, self.campaign.iterations, p.max_iterations, "iterations"),
            (StopCode.MAX_TIME, clock.elapsed, p.max_time, "seconds"),
        )
        for code, used, limit, unit in budgets:
            # MAX_ITERATIONS 0 still evaluates the start.
            is_early = code is StopCode.MAX_ITERATIONS and self.campaign.home is None
            if not _is_under(used, limit) and not is_early:
                return code, f"The budget of {limit:.15g} {unit} ({code.upper()}) is spent."
        if not _is_under(ledger.counted - clock.gained_at, p.stall_evaluations):
            return StopCode.STALLED, (
                f"{p.stall_evaluations} evaluations in a row gained no more than "
                f"{p.stall_tolerance:g} (STALL_EVALUATIONS)."
            )
        if clock.uncounted_in_a_row >= _MOST_UNCOUNTED:
            return StopCode.STALLED, f"{_MOST_UNCOUNTED} evaluations in a row were not counted."
        return None

    def _dead_end(self) -> tuple[StopCode, str] | None:
        ledger, start, state = self.ledger, self.start, self.start.state
        if not ledger.pending and self._is_exhausted:
            return StopCode.EXHAUSTED, "Every point of the space has been evaluated."
        if self.parameters.lh_eval:
            is_drawn = state.design_seed is not None and state.design_tried >= state.design_size
            if is_drawn and not ledger.pending and not state.suggested:
                return StopCode.SAMPLED, "The Latin hypercube (LH_EVAL) has been evaluated."
        elif ledger.best_row is None:
            if state.failures >= start.planned + most_failures(ledger.space.n):
                message = f"No working point was found in {state.failures} tries around the start."
                return StopCode.START_FAILED, message
        elif (
            abs(ledger.cache.points[[ledger.best_row, *ledger.cache.front.ends]]).max(initial=0)
            >= FARTHEST
        ):
            return StopCode.UNBOUNDED, "The best point keeps moving away: add bounds."
        return None

    def _convergence(self) -> tuple[StopCode, str] | None:
        home = self.campaign.home
        if home is None or not home.standing.failed_polls or self.start.has_points:
            return None
        if self.campaign.noisy and not self.campaign.noisy.is_frame_sound:
            return None
        mesh = home.mesh
        if mesh.is_below(mesh.poll_size, mesh.min_mesh_size, home.standing.polled_finest):
            return StopCode.MIN_MESH_SIZE, "The mesh is finer than MIN_MESH_SIZE."
        if mesh.is_below(mesh.frame, mesh.min_frame_size, home.standing.polled_finest):
            return StopCode.MIN_FRAME_SIZE, "The frame is smaller than MIN_FRAME_SIZE."
        if not self.campaign.may_restart and home.has_converged:
            return StopCode.CONVERGED, "The mesh has converged: no nearby point is better."
        if self.campaign.has_settled:
            return StopCode.CONVERGED, "The front has settled: new points add next to nothing."
        return None


def _left(used: float, limit: float | None) -> float:
    return math.inf if limit is None else limit - used


def _is_under(used: float, limit: float | None) -> bool:
    return limit is None or used < limit
