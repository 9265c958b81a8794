"""Whose turn it is to propose a point.

Classic MADS tries each search, then polls. The adaptive strategy shares the evaluations among the
steps by their recent gain for each evaluation, with a floor for each.
"""

from dataclasses import dataclass, field

from madsopt.context import Context
from madsopt.parameters import Strategy

# A step's weight when it gains nothing. A step that is not listed goes first in every iteration.
FLOORS = {
    "quadratic_model": 0.3,
    "nelder_mead": 0.1,
    "poll": 0.1,
    "speculative": 0.02,
    "lattice": 0.4,
    "evolution": 0.1,
    "cutting_planes": 0.1,
    "coordinate": 0.1,
    "separable": 1.0,
}
# How many points a model may propose in one classic iteration before the poll has its turn.
CLASSIC_QUOTAS = {"quadratic_model": 2}
FIRST_RATES = {"quadratic_model": 0.3, "lattice": 0.6}
GAIN_WEIGHT = 10.0
HORIZON = 4
FADE = 0
PRIOR = 3
YIELD_WEIGHT = 3
MEMORY = 2.0
SCALE_MEMORY = 2.0


@dataclass
class Account:
    rate: float = 0.0
    credit: float = 0.0
    gain: float = 0.0
    cost: float = 0.0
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
        accounts = self.state.accounts
        first = [s for s in self._first if accounts[s].turns < CLASSIC_QUOTAS.get(s, 10**9)]
        shares = self._shares()
        return first + sorted(shares, key=lambda step: -accounts[step].credit - shares[step])

    def charge(self, step: str, passed: list[str]) -> None:
        """`step` has had a turn, after those in `passed` had nothing to propose."""
        accounts = self.state.accounts
        accounts[step].turns += 1
        if step not in self._shared:
            return
        for name, share in self._shares(passed).items():
            accounts[name].credit += share
        accounts[step].credit -= 1

    def reward(self, step: str, gain: float) -> None:
        """Gains fall by orders of magnitude, so each is measured against the recent ones."""
        state = self.state
        state.recent_gain += gain - state.recent_gain / (SCALE_MEMORY * (self._n + 2))
        keep = 1 - 1 / (HORIZON * (self._n + 2))
        for name, account in state.accounts.items():
            account.gain = keep * keep**FADE * account.gain + gain * (name == step)
            account.cost = keep * account.cost + (name == step)
        if step in state.accounts:
            reward = gain / state.recent_gain if gain > 0 else 0.0
            account = state.accounts[step]
            account.rate += (reward - account.rate) / (MEMORY * (self._n + 2))

    def forget_gains(self) -> None:
        """What counts as a gain has changed, from less violation to a lower objective."""
        self.state.recent_gain = 0.0
        for account in self.state.accounts.values():
            account.gain = 0.0

    def end_iteration(self) -> None:
        for account in self.state.accounts.values():
            account.turns = 0

    def _shares(self, passed: list[str] | None = None) -> dict[str, float]:
        yields = {s: a.gain / (a.cost + PRIOR) for s, a in self.state.accounts.items()}
        top = max(yields.values()) or 1.0
        weights = {
            step: FLOORS[step]
            + GAIN_WEIGHT * self.state.accounts[step].rate
            + YIELD_WEIGHT * yields[step] / top
            for step in self._shared
            if not passed or step not in passed
        }
        total = sum(weights.values())
        return {step: weight / total for step, weight in weights.items()}
