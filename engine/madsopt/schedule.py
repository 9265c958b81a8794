"""Whose turn it is to propose a point.

Classic MADS tries each search, then polls. The adaptive strategy shares the evaluations among the
steps by their recent gain for each evaluation, with a floor for each.
"""

from dataclasses import dataclass, field

from madsopt.context import Context
from madsopt.problem.parameters import Strategy

# A step's weight when it gains nothing. A step that is not listed goes first in every iteration.
FLOORS = {
    "quadratic_model": 0.3,
    "lattice": 0.4,
    "cutting_planes": 0.5,
    "nelder_mead": 0.1,
    "coordinate": 0.1,
    "poll": 0.1,
    "speculative": 0.02,
    "separable": 1.0,
}
# The models go first, as if they had been gaining at this rate.
FIRST_RATES = {"quadratic_model": 0.3, "lattice": 0.6}
# Steps that need several rounds of n + 1 points, with no one moving the incumbent, to gain at all.
BURSTS = {"cutting_planes": 6}
# How many points a search with no end of its own may
# propose in one classic iteration before the poll has its turn.
CLASSIC_QUOTAS = {
    "quadratic_model": 2,
    "lattice": 2,
    "coordinate": 2,
    "cutting_planes": 20,
    "separable": 20,
}

RATE_WEIGHT = 10.0  # for how often a step gains
YIELD_WEIGHT = 3.0  # for how much, beside the step that gains the most
# Memories, in units of n + 2 evaluations.
RATE_MEMORY = 2.0
YIELD_MEMORY = 4.0
RENEW = 0.05  # a gain of this share of the recent ones starts a burst anew
PRIOR_COST = 3.0  # so that one lucky point does not make a yield


@dataclass
class Account:
    rate: float = 0.0
    gain: float = 0.0
    cost: float = 0.0
    credit: float = 0.0
    burst: int = 0
    turns: int = 0  # in this iteration


@dataclass
class ScheduleState:
    accounts: dict[str, Account] = field(default_factory=dict)
    recent_gain: float = 0.0


class Schedule:
    def __init__(self, context: Context, steps: list[str], state: ScheduleState) -> None:
        self.state = state
        self._n = context.space.n
        for step in steps:
            state.accounts.setdefault(step, Account(FIRST_RATES.get(step, 0.0)))
        is_classic = context.parameters.strategy is Strategy.CLASSIC
        self._shared = ["poll"] if is_classic else [step for step in steps if step in FLOORS]
        self._first = [step for step in steps if step not in self._shared]

    def order(self) -> list[str]:
        """The steps to ask, until one proposes a point."""
        accounts, shares = self.state.accounts, self._shares(self._shared)

        def urgency(step: str) -> tuple[bool, float]:
            return accounts[step].burst == 0, -accounts[step].credit - shares[step]

        first = [
            step
            for step in self._first
            if step not in CLASSIC_QUOTAS or accounts[step].turns < CLASSIC_QUOTAS[step]
        ]
        return first + sorted(shares, key=urgency)

    def charge(self, step: str, passed: list[str]) -> None:
        """`step` has had a turn, after those in `passed` had nothing to propose."""
        accounts, account = self.state.accounts, self.state.accounts[step]
        account.turns += 1
        if step not in self._shared:
            return
        for name, share in self._shares([s for s in self._shared if s not in passed]).items():
            accounts[name].credit += share
        account.credit -= 1
        if step in BURSTS:
            account.burst = (account.burst or BURSTS[step] * (self._n + 1)) - 1

    def reward(self, step: str, gain: float) -> None:
        """Gains fall by orders of magnitude, so each is measured against the recent ones."""
        state, unit = self.state, self._n + 2
        state.recent_gain += gain - state.recent_gain / (RATE_MEMORY * unit)
        kept = 1 - 1 / (YIELD_MEMORY * unit)
        for name, account in state.accounts.items():
            account.gain = kept * account.gain + gain * (name == step)
            account.cost = kept * account.cost + (name == step)
        if step in state.accounts:
            reward = gain / state.recent_gain if gain > 0 else 0.0
            account = state.accounts[step]
            if account.burst and reward > RENEW:
                account.credit += BURSTS[step] * (self._n + 1) - account.burst
                account.burst = BURSTS[step] * (self._n + 1)
            account.rate += (reward - account.rate) / (RATE_MEMORY * unit)

    def forget_gains(self) -> None:
        """What counts as a gain has changed, from less violation to a lower objective."""
        self.state.recent_gain = 0.0
        for account in self.state.accounts.values():
            account.gain = 0.0

    def end_iteration(self) -> None:
        for account in self.state.accounts.values():
            account.turns = 0

    def _yield(self, step: str) -> float:
        account = self.state.accounts[step]
        return account.gain / (account.cost + PRIOR_COST)

    def _shares(self, steps: list[str]) -> dict[str, float]:
        accounts = self.state.accounts
        yields = {step: self._yield(step) for step in steps}
        # A step that goes first takes no share, but its gains put the others' in proportion.
        most = max([*yields.values(), *map(self._yield, self._first)]) or 1.0
        weights = {
            step: FLOORS[step]
            + RATE_WEIGHT * accounts[step].rate
            + YIELD_WEIGHT * yields[step] / most
            for step in steps
        }
        total = sum(weights.values())
        return {step: weight / total for step, weight in weights.items()}
