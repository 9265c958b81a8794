"""Telling a bad region from a broken simulator, by sending out a point that has worked."""

import itertools
from dataclasses import dataclass, field

from madsopt.mads.context import Setting
from madsopt.records import CONTROL, RUN, WORKER, Evaluation, Outage, Point, Trial
from madsopt.strategy.streaks import MOST_PATIENCE, Streak, controls_needed

MOST_STREAKS = 200  # one-shot workers bring ever new names, and a snapshot must stay small
CONTROL_POINTS = 4  # taken in turn, so that one fickle point is not taken for an outage
# A wider source is down too if a narrower one leaves this many of its failures unexplained.
UNEXPLAINED = 2


@dataclass
class ControlsState:
    streaks: dict[str, Streak] = field(default_factory=dict)  # by source, the latest to fail last
    holders: dict[int, str] = field(default_factory=dict)  # of trials, until one has worked


class Controls:
    def __init__(self, setting: Setting, state: ControlsState) -> None:
        self.state, self._streaks = state, state.streaks
        self._history, self._budget = setting.history, setting.budget
        self._after = setting.parameters.control_after or 0
        if not self._after:
            self._streaks.clear()

    @property
    def outages(self) -> list[Outage]:
        return [
            Outage(source, tuple(streak.workers), streak.error, streak.failed_controls)
            for source, streak in self._streaks.items()
            if streak.is_down
        ]

    @property
    def is_halted(self) -> bool:
        """Whether the whole run is down, and waits for leave to try a control."""
        streak = self._streaks.get(RUN)
        return bool(streak and streak.is_down and not streak.may_try and streak.control is None)

    @property
    def awaits_verdict(self) -> bool:
        """A worker that has gone away with a streak to its name is not waited for."""
        return any(
            streak.is_suspect(self._after) and (source == RUN or streak.control is not None)
            for source, streak in self._streaks.items()
        ) and bool(self._working_points(1))

    @property
    def unconfirmed(self) -> set[int]:
        return {id for streak in self._streaks.values() for id in streak.ids}

    def allow(self, source: str | None = None) -> None:
        for name, streak in self._streaks.items():
            streak.may_try |= streak.is_down and streak.control is None and source in (None, name)

    def due(self, worker: str | None, host: str | None) -> Point | None:
        """The control that this asker is to get, if any."""
        tested = [each for each in self._tested(worker, host) if each.control is None]
        if not tested or (tested[0].is_down and not tested[0].may_try) or self._budget.left <= 0:
            return None
        points = self._working_points(CONTROL_POINTS)
        return points[tested[0].failed_controls % len(points)] if points else None

    def distrusts(self, worker: str | None, host: str | None) -> bool:
        """Whether this asker is to get no points but controls."""
        return any(
            each.is_down or (each.control is not None and each.blocks_since >= self._after)
            for each in self._tested(worker, host)
        )

    def waits_for_others(self, worker: str | None) -> bool:
        """With no control to be had, whoever has failed leaves the start to those who have not."""
        if self._history.cache.best is not None or WORKER + str(worker) not in self._streaks:
            return False
        return any(self.state.holders.get(id) != worker for id in self._history.main.pending)

    def note_trial(self, trial: Trial, worker: str | None, host: str | None, opens: bool) -> None:
        if worker is not None and self._history.cache.best is None:
            self.state.holders[trial.id] = worker
        for streak in self._tested(worker, host):
            if trial.step != CONTROL:
                streak.blocks_since += opens
            elif streak.control is None:
                streak.control, streak.may_try = trial.id, False

    def release(self, id: int) -> list[str]:
        """Stops waiting for a trial. Returns the sources whose control it was."""
        self.state.holders.pop(id, None)
        tested = [source for source, streak in self._streaks.items() if streak.control == id]
        for source in tested:
            self._streaks[source].control = None
        return tested

    def take(self, told: Evaluation, block: int, worker: str | None, host: str | None) -> list[int]:
        """Takes a result in, and returns the ids of those that it shows to be void."""
        tested, names = self.release(told.id), Outage.sources(worker, host)
        if not self._after:
            return []
        if not told.failed:
            self._take_success(told, names, tested)
            return []
        if down := [name for name in names if self._is_down(name)]:
            return [*self._take_in_outage(told, names[0], down, worker), told.id]
        for name in names:
            streak = self._touch(name)
            streak.ids.append(told.id)
            streak.note(worker, told.error)
            if told.step == CONTROL and (name == names[0] or streak.is_suspect(self._after)):
                streak.failed_control, streak.failed_controls = told.id, streak.failed_controls + 1
            elif block not in streak.blocks and not streak.is_suspect(self._after):
                streak.blocks.append(block)
        return self._verdict(names) if told.step == CONTROL else []

    def forget(self, ids: set[int]) -> None:
        """These results have been mended, and are no longer evidence."""
        for source, streak in list(self._streaks.items()):
            if not ids.isdisjoint(streak.ids):
                streak.ids = [id for id in streak.ids if id not in ids]
                streak.blocks = streak.blocks[: len(streak.ids)]
                if not (streak.ids or streak.is_down):
                    self._put(source, Streak(patience=streak.patience, control=streak.control))

    def _take_success(self, told: Evaluation, names: list[str], tested: list[str]) -> None:
        for name in (name for name in names if name in self._streaks):
            before = self._streaks[name]
            if name in tested and not before.is_down:
                before.patience = min(2 * before.patience, MOST_PATIENCE)
            self._put(name, after := before.after_success(told.id))
            if before.is_down and not after.is_down:
                self._end_outage(name)

    def _end_outage(self, source: str) -> None:
        """Whoever was part of it owes one control. Other outages may well be over too."""
        for streak in self._streaks.values():
            if streak.part_of == source:
                streak.is_down, streak.may_try, streak.part_of = False, False, None
                streak.failed_controls = 1
        self.allow()

    def _take_in_outage(
        self, told: Evaluation, narrowest: str, down: list[str], worker: str | None
    ) -> list[int]:
        """Returns the earlier failures of a source that only now joins the outage."""
        for name in down:
            self._streaks[name].note(worker, told.error)
        if told.step != CONTROL:
            return []
        streak = self._touch(down[0])
        streak.failed_control, streak.failed_controls = told.id, streak.failed_controls + 1
        if narrowest != down[0]:
            # From now on it has its own turns, so that the wider source's go to the untried.
            own = self._touch(narrowest)
            own.is_down, own.part_of, own.failed_control = True, down[0], told.id
            own.failed_controls = streak.failed_controls
            own.note(worker, told.error)
            return list(own.ids)
        return []

    def _verdict(self, names: list[str]) -> list[int]:
        """Blames the narrowest source that explains the failures, so that the others go on."""
        needed, void = controls_needed(self._failure_rate()), set[int]()
        blamed: list[Streak] = []
        for name in names:
            streak = self._streaks[name]
            if streak.failed_controls < needed:
                continue
            if blamed and len(set(streak.ids) - void) < UNEXPLAINED:
                continue
            for narrower in blamed:
                narrower.part_of = name
            void.update(streak.ids)
            blamed.append(streak)
            streak.is_down, streak.failed_controls = True, 0
        if blamed:
            for name in names:
                self._streaks[name].failed_controls = 0
        return sorted(void)

    def _failure_rate(self) -> float:
        """Apart from the streaks that are in question."""
        suspects = (each for each in self._streaks.values() if each.is_suspect(self._after))
        doubted, main = len({id for each in suspects for id in each.ids}), self._history.main
        return (main.failed - doubted) / max(main.counted + main.uncounted - doubted, 1)

    def _tested(self, worker: str | None, host: str | None) -> list[Streak]:
        """The asker's narrowest outage, or else its streaks that call for a control."""
        streaks = [
            self._streaks[name] for name in Outage.sources(worker, host) if name in self._streaks
        ]
        down = [streak for streak in streaks if streak.is_down]
        return down[:1] or [streak for streak in streaks if streak.is_suspect(self._after)]

    def _working_points(self, count: int) -> list[Point]:
        """The latest. An imported result serves only if no evaluation of this run does."""
        history = self._history
        if history.cache.best is None:
            return []
        for is_own in (True, False):
            working = (
                each.x
                for each in reversed(history.evaluations)
                if each.id <= history.cache.rows and history.cache.has_outputs(each.id - 1)
                if not is_own or (each.step != "import" and each.reason is None)
            )
            if points := list(itertools.islice(working, count)):
                return points
        return []

    def _is_down(self, source: str) -> bool:
        return source in self._streaks and self._streaks[source].is_down

    def _touch(self, source: str) -> Streak:
        self._streaks[source] = streak = self._streaks.pop(source, None) or Streak()
        if len(self._streaks) > MOST_STREAKS:
            del self._streaks[next(name for name in self._streaks if name != RUN)]
        return streak

    def _put(self, source: str, streak: Streak) -> None:
        self._streaks[source] = streak
        if streak.is_blank:
            del self._streaks[source]
