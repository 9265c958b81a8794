"""Whose turn it is to propose a point: the one place where evaluations are shared out.

Claimants take turns in proportion to their weights, which grow with their recent gains. One that
gains only in bursts takes no share: it goes first for as long as it gains more for each evaluation
than the others did, and rests ever longer when it does not.
"""

import math
from dataclasses import dataclass, field

from madsopt.searches.protocol import Claim

POLL_PERIOD = 20  # whatever the searches gain, the poll has one of this many turns
RATE_WEIGHT = 10.0  # for how often a step gains
YIELD_WEIGHT = 3.0  # for how much, beside the step that gains the most
RATE_MEMORY, YIELD_MEMORY = 2.0, 4.0  # in units of n + 2 evaluations
FAR_SMALLER = 0.1  # of the recent gains
HASTE = 0.4  # the share of the old gains that is remembered after a far smaller one
PRIOR_COST = 3.0  # so that one lucky point does not make a yield
LOOK = 0.5  # the others are judged on this share of a burst's length
FIRST_REST = 4  # the longest rest, in looks; it doubles while bursts gain less than the others


@dataclass
class Bursts:
    """The present stretch, a burst or a look at the others, and the yields of the last ones."""

    is_on: bool = False
    gain: float = 0.0
    cost: int = 0
    own_yield: float = math.inf
    others_yield: float = math.inf
    looks: int = 0
    most_looks: int = FIRST_REST

    @property
    def is_due(self) -> bool:
        return self.is_on or self.own_yield > self.others_yield or self.looks >= self.most_looks

    def begin(self) -> None:
        self.is_on, self.gain, self.cost = True, 0.0, 0

    def end(self) -> None:
        """Of a burst, or of a look."""
        found = self.gain / max(self.cost, 1)
        if self.is_on:
            self.most_looks = FIRST_REST if found > self.others_yield else 2 * self.most_looks
            self.own_yield, self.looks = found, 0
        else:
            self.others_yield, self.looks = found, self.looks + 1
        self.is_on, self.gain, self.cost = False, 0.0, 0


@dataclass
class Account:
    rate: float = 0.0
    gain: float = 0.0
    cost: float = 0.0
    credit: float = 0.0
    turns: int = 0  # in this iteration
    bursts: Bursts | None = None


@dataclass
class AllocatorState:
    accounts: dict[str, Account] = field(default_factory=dict)
    recent_gain: float = 0.0
    since_poll: int = POLL_PERIOD // 2  # so that a short descent polls too


class Allocator:
    def __init__(self, state: AllocatorState, claims: dict[str, Claim], n: int) -> None:
        self.state, self.claims, self._n = state, claims, n
        for name, claim in claims.items():
            state.accounts.setdefault(name, Account(claim.promise))
        self.accounts = {name: state.accounts[name] for name in claims}
        for name, account in self.accounts.items():
            account.bursts = (account.bursts or Bursts()) if claims[name].burst else None

    @property
    def is_poll_due(self) -> bool:
        return self.state.since_poll >= POLL_PERIOD - 1

    def order(self) -> list[str]:
        """The claimants to ask, until one proposes a point."""
        shares = self._shares([])
        first = [
            name
            for name, account in self.accounts.items()
            if self.claims[name].weight == math.inf
            and account.turns < self.claims[name].quota
            and (account.bursts is None or account.bursts.is_due)
        ]
        return first + sorted(shares, key=lambda name: -self.accounts[name].credit - shares[name])

    def charge(self, name: str, passed: list[str], is_poll: bool = False) -> None:
        """`name` has had a turn, after those in `passed` had nothing to propose."""
        account, shares = self.accounts[name], self._shares(passed)
        self.state.since_poll = 0 if is_poll else self.state.since_poll + 1
        account.turns += 1
        if account.bursts and not account.bursts.is_on:
            account.bursts.begin()
        if name in shares:
            account.credit -= 1
            for other, share in shares.items():
                self.accounts[other].credit += share

    def end_burst(self, name: str) -> None:
        """`name` has nothing to propose, and waits for nothing."""
        if (bursts := self.accounts[name].bursts) and bursts.is_on:
            bursts.end()

    def reward(self, name: str, gain: float) -> None:
        """Gains fall by orders of magnitude, so each is measured against the recent ones."""
        state, unit = self.state, self._n + 2
        # Gains that are ever smaller are those of a converging descent: old ones soon mean little.
        haste = HASTE if 0 < gain < FAR_SMALLER * state.recent_gain else 1.0
        state.recent_gain = gain + haste * state.recent_gain * (1 - 1 / (RATE_MEMORY * unit))
        kept = 1 - 1 / (YIELD_MEMORY * unit)
        for other, account in self.accounts.items():
            account.gain = haste * kept * account.gain + gain * (other == name)
            account.cost = kept * account.cost + (other == name)
            if other == name:
                share = gain / state.recent_gain if gain > 0 else 0.0
                account.rate += (share - account.rate) / (RATE_MEMORY * unit)
            # What a poll gains in the middle of a burst is gain that the burst can no longer make.
            if (bursts := account.bursts) and (bursts.is_on or other != name):
                bursts.gain, bursts.cost = bursts.gain + gain, bursts.cost + 1
                if not bursts.is_on and bursts.cost >= LOOK * self.claims[other].burst * (unit - 1):
                    bursts.end()

    def forget_gains(self) -> None:
        """What counts as a gain has changed, from less violation to a lower objective."""
        self.state.recent_gain = 0.0
        for account in self.accounts.values():
            account.gain = 0.0
            if bursts := account.bursts:
                # A burst under way was aimed at the old measure, and is not held against its step.
                account.bursts = Bursts(
                    bursts.is_on, gain=math.inf if bursts.is_on else 0.0, others_yield=0.0
                )

    def end_iteration(self) -> None:
        for account in self.accounts.values():
            account.turns = 0

    def _shares(self, passed: list[str]) -> dict[str, float]:
        yields = {name: a.gain / (a.cost + PRIOR_COST) for name, a in self.accounts.items()}
        # One that goes first takes no share, but its gains put the others' in proportion.
        most = max(yields.values()) or 1.0
        weights = {
            name: claim.weight
            + RATE_WEIGHT * self.accounts[name].rate
            + YIELD_WEIGHT * yields[name] / most
            for name, claim in self.claims.items()
            if 0 < claim.weight < math.inf and name not in passed
        }
        total = sum(weights.values())
        return {name: weight / total for name, weight in weights.items()}
