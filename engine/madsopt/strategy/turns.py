"""Which searches of a descent are asked before its poll, and what each is credited with."""

import math
from dataclasses import replace

from madsopt.history.criterion import part_to_lower
from madsopt.history.estimates import Rank
from madsopt.mads.context import Context
from madsopt.mads.poll import POLL, Poll
from madsopt.problem.parameters import Strategy
from madsopt.searches.protocol import Claim
from madsopt.searches.search_step import SearchStep
from madsopt.strategy.allocator import Allocator, AllocatorState

POLL_CLAIM = Claim(weight=0.1)


class Turns:
    def __init__(
        self, context: Context, searches: SearchStep, poll: Poll, state: AllocatorState
    ) -> None:
        self._context, self._searches, self._poll = context, searches.by_name, poll
        claims = {name: self._claim(search.claim) for name, search in self._searches.items()}
        self.allocator = Allocator(state, claims | {POLL: POLL_CLAIM}, context.n)

    def searches_before_poll(self) -> list[str]:
        p, allocator, poll = self._context.parameters, self.allocator, self._poll
        if not any(search.replaces_poll for search in self._searches.values()):
            is_mega = p.mega_search_poll and self._context.scope.step is None
            goes_on = poll.is_under_way and (is_mega or not p.eval_opportunistic)
            is_owed = allocator.is_poll_due and p.strategy is Strategy.ADAPTIVE
            if goes_on or is_owed or poll.is_urgent:
                return []
            if is_mega:
                # Only the points that a search can make at once, with no result in between.
                sizes = {"speculative": p.speculative_search_max, "latin_hypercube": p.lh_search[1]}
                return [s for s in self._searches if allocator.accounts[s].turns < sizes.get(s, 1)]
        order = allocator.order()
        return order[: order.index(POLL)]

    def charge(self, name: str, passed: list[str], is_poll: bool) -> None:
        """`name` has proposed a point, after the searches in `passed` had none."""
        for other in passed:
            if not self._searches[other].memory.awaited:
                self.allocator.end_burst(other)
        self.allocator.charge(name, passed, is_poll)

    def reward(self, name: str, row: int, before: Rank, is_fresh: bool) -> None:
        """With the fall of the first measure that was not yet zero, or with a front's growth."""
        context, part = self._context, part_to_lower(before)
        after = context.criterion.rank(context.best)[part]
        gain = (
            context.cache.front.gain(row) * is_fresh
            if context.seeks_front
            else before[part] - after
        )
        self.allocator.reward(name, gain if 0 < gain < math.inf else 0.0)
        if part < 2 and after == 0:
            self.allocator.forget_gains()

    def _claim(self, claim: Claim) -> Claim:
        """In the textbook every search goes first, within its quota; so does one by itself."""
        parameters = self._context.parameters
        if parameters.search_alone:
            return Claim()
        return replace(claim, weight=math.inf) if parameters.strategy is Strategy.CLASSIC else claim
