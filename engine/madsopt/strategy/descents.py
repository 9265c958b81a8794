"""The descents of a run: the main one, which holds the best point, and those beside it."""

from dataclasses import dataclass, field, replace
from typing import Any

from madsopt.arrays import Floats
from madsopt.mads.context import Setting
from madsopt.mads.iteration import Scope
from madsopt.searches.protocol import Claim
from madsopt.strategy.allocator import Allocator, AllocatorState
from madsopt.strategy.descent import Candidate, Descent, DescentState
from madsopt.strategy.front_centers import FrontCenters
from madsopt.strategy.repertoire import BY_NAME, algorithm, repertoire
from madsopt.strategy.restarts import Restarts
from madsopt.strategy.side_descent import START, SideDescents, SideState
from madsopt.strategy.vns import Vns, VnsState

MAIN = "main"


@dataclass
class DescentsState:
    main: DescentState
    restarts: SideState = field(default_factory=SideState)
    vns: VnsState = field(default_factory=VnsState)
    centers: FrontCenters = field(default_factory=FrontCenters)
    allocator: AllocatorState = field(default_factory=AllocatorState)
    past_iterations: int = 0
    past_search_errors: int = 0


class Descents:
    def __init__(self, setting: Setting, state: DescentsState) -> None:
        self.setting, self.state = setting, state
        state.main.iteration.scope.step = algorithm(setting.parameters)[0]
        self.main = Descent(setting, state.main, repertoire)
        self.restarts, self.vns = Restarts(setting, state.restarts), Vns(setting, state.vns)
        self._sides: dict[str, SideDescents[Any]] = {"vns": self.vns, "restarts": self.restarts}

    @classmethod
    def begin(cls, setting: Setting, rows: list[int], frame: Floats) -> "Descents":
        """From the best of these rows."""
        start = min(rows, key=setting.history.cache.rank)
        descents = cls(setting, DescentsState(DescentState.at(setting, start, frame, Scope())))
        descents.main.context.barrier.rebuild(rows, setting.parameters.h_max_0)
        descents._move_along_front()
        return descents

    @property
    def all(self) -> list[Descent]:
        return [self.main, *(side.descent for side in self._sides.values() if side.descent)]

    @property
    def iterations(self) -> int:
        return self.state.past_iterations + sum(each.iteration.number for each in self.all)

    @property
    def search_errors(self) -> int:
        return self.state.past_search_errors + sum(
            each.iteration.search_errors for each in self.all
        )

    def propose(self) -> Candidate:
        """A point of the descent whose turn it is."""
        self.main.context.cache.center_chart(self.main.context.best)
        claims = {name: Claim(side.weight(self.main)) for name, side in self._sides.items()}
        allocator = Allocator(
            self.state.allocator, {MAIN: Claim(1.0)} | claims, self.main.context.n
        )
        name = allocator.order()[0]
        allocator.charge(name, [])
        if name == MAIN:
            return self.main.propose()
        side = self._sides[name]
        if side.descent and side.is_over(side.descent, self.main):
            self._retire(side.descent)
            if last := side.end(self.main):
                return last
        if side.descent:
            return side.descent.propose()
        return side.begin(self.main) if side.weight(self.main) else self.main.propose()

    def expect(self, candidate: Candidate, row: int) -> None:
        candidate.descent.expect(candidate, row)
        if candidate.proposer == START:
            candidate.descent.iteration.start = row

    def update(self, row: int, is_fresh: bool = True) -> None:
        """Gives a result to the descents that wait for it, or else to the main one."""
        waiting = [each for each in self.all if row in each.state.proposers]
        is_ours = self.setting.history.cache.status[row : row + 1].any()
        for descent in waiting or [self.main] * bool(is_ours):
            descent.update(row, is_fresh)
        self.main.context.cache.center_chart(self.main.context.best)
        for side in self._sides.values():
            if side.descent in waiting and side.has_won(side.descent, self.main):
                state, iteration = side.descent.state, side.descent.iteration
                iteration.scope = Scope(step=self.main.context.scope.step)
                if (
                    side.descent.context.scope.variables is not None
                    or self.main.context.seeks_front
                ):
                    state = DescentState(iteration, proposers=state.proposers)
                side.end(self.main)
                self._replace_main(state)
        self._move_along_front()

    def _move_along_front(self) -> None:
        if self.main.context.cache.has_front and (
            state := self.state.centers.next_descent(self.main)
        ):
            self._replace_main(state)
            self.main.context.barrier.insert(state.iteration.start)

    def _replace_main(self, state: DescentState) -> None:
        old = self.main.state
        self._retire(self.main)
        state.memories |= {n: each for n, each in old.memories.items() if BY_NAME[n].belongs_to_run}
        if self.main.context.seeks_front:
            state = replace(
                state, allocator=old.allocator, proposers=old.proposers | state.proposers
            )
        self.state.main, self.main = state, Descent(self.setting, state, repertoire)
        self.main.turns.allocator.end_iteration()

    def _retire(self, descent: Descent) -> None:
        self.state.past_iterations += descent.iteration.number
        self.state.past_search_errors += descent.iteration.search_errors
