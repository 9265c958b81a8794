"""A static surrogate: a cheap stand-in for the blackbox, given by the user."""

from dataclasses import dataclass

from madsopt.problem.parameters.entry import Scope, entry
from madsopt.problem.parameters.lists import Commands
from madsopt.problem.parameters.syntax import FLAG, LIMIT, POSITIVE_LIMIT


@dataclass(frozen=True, kw_only=True)
class SurrogateParameters:
    """Static surrogate"""

    surrogate_exe: tuple[str, ...] = entry(
        (),
        Commands("command"),
        "The surrogate's command, written as BB_EXE is.",
        scope=Scope.SOLVE,
        aliases=("sgte_exe",),
    )
    eval_surrogate_cost: int | None = entry(
        None,
        POSITIVE_LIMIT,
        "How many surrogate evaluations count as one blackbox evaluation.",
        aliases=("sgte_cost",),
    )
    eval_surrogate_optimization: bool = entry(
        False,
        FLAG,
        "Optimize the surrogate alone, and never call the blackbox.",
        changeable=False,
        aliases=("opt_only_sgte",),
    )
    max_surrogate_eval_optimization: int | None = entry(
        None,
        LIMIT,
        "Stop a run on the surrogate alone after this many evaluations.",
        aliases=("max_sgte_eval",),
    )
