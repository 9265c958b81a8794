"""How points are handed out and remembered."""

from dataclasses import dataclass

from madsopt.problem.parameters.entry import Scope, entry
from madsopt.problem.parameters.syntax import FLAG, LIMIT, POSITIVE_LIMIT, Count, Real, Seed


@dataclass(frozen=True, kw_only=True)
class EvaluationParameters:
    """Evaluations"""

    seed: int = entry(
        0,
        Seed(),
        "The seed of all random choices. -1 or DIFF draws a fresh one, which the run then shows.",
        changeable=False,
    )
    bb_max_block_size: int = entry(
        1,
        Count(minimum=1, maximum=1_000_000),
        "The most points that one call of the blackbox receives. An agent takes 1,000 at most.",
    )
    eval_use_cache: bool = entry(True, FLAG, "Never evaluate a point twice.", changeable=False)
    noisy: bool = entry(
        False,
        FLAG,
        "The blackbox's results are random: repeat points, and report an estimated best one.",
        changeable=False,
        aliases=("robust_mads",),
    )
    cache_size_max: int | None = entry(
        None,
        LIMIT,
        "The most points that NOMAD keeps in its cache.",
        no_effect="no evaluation is ever thrown away",
    )
    user_calls_enabled: bool = entry(
        True, FLAG, "Call the callbacks and searches that a program gave the library."
    )
    lease: float = entry(
        86400.0,
        Real(minimum=1, maximum=366 * 86400),
        "Seconds until a point that was not told is offered again, unless the ask says otherwise.",
        scope=Scope.SERVICE,
    )
    control_after: int | None = entry(
        8,
        POSITIVE_LIMIT,
        "After this many failures in a row, test the simulator on a point that has worked.",
    )
    outage_limit: float | None = entry(
        86400.0,
        Real(minimum=0, optional=True),
        "Seconds of an outage with no success, after which the run fails. It can be resumed.",
        scope=Scope.SERVICE,
    )
    reject_unknown_parameters: bool = entry(
        False, FLAG, "An unknown keyword in a NOMAD file is an error, not a warning."
    )
