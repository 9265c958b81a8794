"""DMulti-MADS: a descent whose center moves along the front, where each point has its own frame."""

import numpy as np

from madsopt.cache import Rank
from madsopt.context import Setting, Wait
from madsopt.mads import Candidate, Descent, DescentState
from madsopt.mesh import nearest_level
from madsopt.pareto.barrier import FrontBarrier
from madsopt.pareto.outline import spacing
from madsopt.pareto.state import Frame, FrontState
from madsopt.poll import Round

# A front can be filled in for ever. It has settled when this many times n + 1 evaluations add less
# than this much hypervolume, with the front scaled to the unit cube.
SETTLING_TIME = 100
SETTLED_GAIN = 1e-3


class FrontDescent(Descent):
    """The mesh always holds the frame of the member whose turn it is.

    Unlike in the paper, infeasible centers have no frames of their own: they borrow that one.
    """

    barrier: FrontBarrier
    _heir: Frame  # during an update, the frame that its point gets if it is a success

    def __init__(self, setting: Setting, state: DescentState) -> None:
        self.state = state.front or FrontState()
        self.cache = setting.cache
        state.standing.barrier = FrontBarrier(state.standing.barrier, self.state, self.cache)
        super().__init__(setting, state)

    def save(self) -> DescentState:
        saved = super().save()
        saved.front = self.state
        return saved

    @property
    def has_settled(self) -> bool:
        idle = self.standing.evaluations - self.state.gained_at
        return bool(self.state.members) and idle >= SETTLING_TIME * (self.context.space.n + 1)

    def propose(self) -> Candidate | None:
        drawn = self.poll.state.drawn
        candidate = super().propose()
        if self.poll.state.drawn > drawn and self.barrier.feasible is not None:
            self.state.polled[str(self.poll.state.drawn)] = self.barrier.feasible
        return candidate

    def wait_for(self, candidate: Candidate, row: int) -> None:
        """Once a whole poll is out, idle simulators are better spent around another member."""
        super().wait_for(candidate, row)
        if candidate.step == self.poll.name and not self.poll.is_under_way:
            self._choose_center()

    def update(self, row: int) -> None:
        state, center = self.state, self.barrier.feasible
        self._keep_frame()
        self._heir, filler = self._inherited_frames(row)
        failed_polls = self.standing.failed_polls
        super().update(row)
        members = set(map(str, state.members))
        if str(row) in members:
            state.frames.setdefault(str(row), filler)
        state.frames = {key: frame for key, frame in state.frames.items() if key in members}
        open_polls = {str(poll.number) for poll in self.poll.state.rounds}
        state.polled = {key: row for key, row in state.polled.items() if key in open_polls}
        if self.barrier.feasible is None:
            return
        self._take_frame(self._frame_of(self.barrier.feasible))
        has_moved = self.barrier.feasible != center or self.standing.failed_polls > failed_polls
        if not self.poll.is_under_way and (has_moved or self.standing.last_winner == row):
            self._choose_center()

    def _end_poll(self, poll: Round) -> None:
        """A failed poll refines the frame of the member that it was drawn for."""
        if self.barrier.feasible is None:
            super()._end_poll(poll)
            return
        owner = self.state.polled.get(str(poll.number), -1)
        self._take_frame(self._frame_of(owner))
        super()._end_poll(poll)
        self.state.frames[str(owner)] = self._present_frame()

    def _enlarge(self, row: int, centers: list[int]) -> None:
        """A success enlarges the frame that the new point inherits."""
        if self.barrier.feasible is None:
            super()._enlarge(row, centers)
        elif row in self.state.members:
            self._take_frame(self._heir)
            others = [int(key) for key in self.state.frames if int(key) != row]
            super()._enlarge(row, others or centers)
            self.state.frames[str(row)] = self._present_frame()

    def _rungs_to_refine(self) -> int:
        """The last success may have been anywhere on the front, and says nothing of this frame."""
        return super()._rungs_to_refine() if self.barrier.feasible is None else 1

    def _reward(self, waits: list[Wait], before: Rank, after: Rank) -> None:
        state, front = self.state, self.cache.front
        is_new = front.newcomer is not None and front.newcomer != state.rewarded
        gain = front.gain() if is_new else 0.0
        state.rewarded = front.newcomer
        state.gained += gain
        if state.gained > SETTLED_GAIN or before[:2] != (0, 0):
            state.gained, state.gained_at = 0.0, self.standing.evaluations
        if before[:2] == (0, 0):
            self.schedule.reward(waits[0].step if waits else "", gain)
        else:
            super()._reward(waits, before, after)

    def _choose_center(self) -> None:
        """Among the members with about the largest frame, the one in the widest gap.

        Members that are finished come last, so a finished center means a finished front.
        """
        rows = self.state.members
        if self.barrier.feasible is None:
            return
        self._keep_frame()
        frames = [self._frame_of(row) for row in rows]
        levels = np.array([frame.level for frame in frames]) - self.mesh.state.first_level
        sizes = np.where(self.mesh.is_finest(levels + self.mesh.state.first_level), -np.inf, levels)
        sizes = sizes.max(axis=1)
        threshold = self.context.parameters.dmultimads_select_incumbent_threshold
        is_small = sizes < sizes.max() - threshold
        is_busy = np.isin(rows, list(self.state.polled.values()))
        gaps = spacing(self.cache.front.outline.scaled(self.cache.objectives[rows]))
        order = np.lexsort((-gaps, is_small, is_busy))
        for place in (*order, order[0]):
            self.barrier.feasible = rows[place]
            self._take_frame(frames[place])
            if not self._is_finished():
                return

    def _is_finished(self) -> bool:
        mesh, finest = self.mesh, self.standing.polled_finest
        return (
            self.has_converged
            or mesh.is_below(mesh.frame, mesh.min_frame_size, finest)
            or mesh.is_below(mesh.poll_size, mesh.min_mesh_size, finest)
        )

    def _inherited_frames(self, row: int) -> tuple[Frame, Frame]:
        """For a success, the frame of the nearest member. For a point that only fills a gap, no
        more of it than spans the way there, or a search could add large frames without end."""
        rows = self.state.members
        if not rows:
            return Frame(self._present_frame().level), Frame(self._present_frame().level)
        offsets = (self.cache.points[rows] - self.cache.points[row]) / self.mesh.first_frame
        distances = abs(offsets).max(axis=1)
        level = self._frame_of(rows[int(distances.argmin())]).level
        spanning = nearest_level(
            self.context.space, (distances.min() + 1e-300) * self.mesh.first_frame
        )
        return Frame(level), Frame(np.minimum(level, spanning).tolist())

    def _frame_of(self, row: int) -> Frame:
        return self.state.frames.get(str(row)) or Frame(self.mesh.state.first_level.tolist())

    def _present_frame(self) -> Frame:
        return Frame(self.mesh.state.level.tolist(), self.standing.polled_finest)

    def _keep_frame(self) -> None:
        if self.barrier.feasible is not None:
            self.state.frames[str(self.barrier.feasible)] = self._present_frame()

    def _take_frame(self, frame: Frame) -> None:
        self.standing.polled_finest = frame.polled_finest
        if frame.level != self.mesh.state.level.tolist():
            self.mesh.resume(np.array(frame.level, dtype=np.intp))
