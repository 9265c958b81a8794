"""Space decomposition for many variables (Audet, Dennis and Le Digabel 2008)."""

from dataclasses import dataclass

from madsopt.problem.parameters.entry import entry
from madsopt.problem.parameters.syntax import FLAG, POSITIVE_COUNT, POSITIVE_LIMIT, Real


@dataclass(frozen=True, kw_only=True)
class DecompositionParameters:
    """Space decomposition"""

    psd_mads_optimization: bool = entry(
        False,
        FLAG,
        "Run PSD-MADS: small subproblems in parallel, beside a poll of all variables.",
        changeable=False,
    )
    psd_mads_nb_var_in_subproblem: int = entry(
        2, POSITIVE_COUNT, "The number of variables in a PSD-MADS subproblem."
    )
    psd_mads_nb_subproblem: int | None = entry(
        None,
        POSITIVE_LIMIT,
        "The number of PSD-MADS subproblems. By default, enough to cover the variables.",
    )
    psd_mads_subproblem_max_bb_eval: int | None = entry(
        None, POSITIVE_LIMIT, "The most evaluations for one PSD-MADS subproblem."
    )
    psd_mads_subproblem_percent_coverage: float = entry(
        70.0,
        Real(minimum=0, maximum=100),
        "The percentage of the variables that subproblems cover before the mesh is updated.",
        aliases=("psd_mads_subproblem_pct_coverage",),
    )
    psd_mads_iter_opportunistic: bool = entry(
        True, FLAG, "Update the mesh as soon as a PSD-MADS subproblem succeeds."
    )
    psd_mads_original: bool = entry(
        False, FLAG, "Update the mesh at every iteration, as NOMAD 3 does."
    )
    ssd_mads_optimization: bool = entry(
        False,
        FLAG,
        "Run SSD-MADS: small subproblems, one after the other.",
        changeable=False,
    )
    ssd_mads_nb_var_in_subproblem: int = entry(
        2, POSITIVE_COUNT, "The number of variables in an SSD-MADS subproblem."
    )
    ssd_mads_nb_subproblem: int | None = entry(
        None,
        POSITIVE_LIMIT,
        "The number of subproblems in an SSD-MADS iteration. By default, enough to cover the "
        "variables.",
    )
    ssd_mads_subproblem_max_bb_eval: int | None = entry(
        None, POSITIVE_LIMIT, "The most evaluations for one SSD-MADS subproblem."
    )
    ssd_mads_iter_opportunistic: bool = entry(
        True, FLAG, "End an SSD-MADS iteration at its first successful subproblem."
    )
    ssd_mads_reset_var_pickup_subproblem: bool = entry(
        False,
        FLAG,
        "Draw each subproblem's variables from all of them, not from those still unused.",
    )
