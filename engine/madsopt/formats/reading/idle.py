"""Warnings for parameters that other parameters leave with nothing to do."""

from collections.abc import Iterator

from madsopt.formats.reading.draft import Draft
from madsopt.formats.reading.values import chosen_algorithms
from madsopt.formats.stats import UNAVAILABLE, StatsFormat
from madsopt.problem.parameters import Parameters, QueueOrder, Strategy
from madsopt.problem.parameters.entry import Status
from madsopt.problem.parameters.table import FIELDS

_VNS = ("vns_mads_search", "vns_mads_optimization", "vns_mads_search_with_surrogate")
# The parameters whose names begin so need one of these switches. The first match holds.
_SWITCHES = {
    "speculative_search_": ("speculative_search",),
    "nm_": ("nm_search", "nm_optimization"),
    "quad_model_": ("quad_model_search", "quad_model_optimization"),
    "dmultimads_nm_": ("nm_search",),
    "dmultimads_quad_": ("quad_model_search",),
    "sgtelib_": ("sgtelib_model_search", "sgtelib_model_eval"),
    "vns_mads_": _VNS,
    "psd_mads_": ("psd_mads_optimization",),
    "ssd_mads_": ("ssd_mads_optimization",),
    "stall_": ("stall_evaluations",),
    "eval_queue_": ("eval_opportunistic",),
    "max_surrogate_": ("eval_surrogate_optimization",),
}


def idle_warnings(draft: Draft, parameters: Parameters) -> Iterator[str]:
    """Only for what this draft sets, and sets to something other than the default."""
    is_classic = parameters.strategy is Strategy.CLASSIC
    for name, statements in draft.keywords.items():
        entry = FIELDS.get(name)
        if entry is None or not statements or entry.status is not Status.WORKING:
            continue
        is_default = getattr(parameters, name) == (entry.classic if is_classic else entry.default)
        if not is_default and (remark := _remark(name, parameters)):
            yield draft.where(name).warning(remark)
    if parameters.lh_eval and draft.starts:
        yield draft.where("lh_eval").warning("leaves the start (X0) unevaluated")


def _remark(name: str, p: Parameters) -> str | None:
    switches = next((found for start, found in _SWITCHES.items() if name.startswith(start)), ())
    if switches and name not in switches and not any(getattr(p, switch) for switch in switches):
        return f"has no effect without {switches[0].upper()}"
    if name == "nm_gamma" and p.strategy is Strategy.CLASSIC and not p.nm_optimization:
        return "has no effect: under STRATEGY classic the poll shrinks in the simplex's place"
    if name == "vns_mads_search_with_surrogate" and not p.descends_on_surrogate:
        return "has no effect with VNS_MADS_SEARCH no"
    if name == "mega_search_poll" and (alone := chosen_algorithms(p)):
        return f"has no effect with {alone[0].upper()}"
    if name in ("display_stats", "stats_file"):
        words = p.display_stats if name == "display_stats" else p.stats_file[1:]
        missing = [word for word in StatsFormat(words).keywords() if word in UNAVAILABLE]
        return "; ".join(f"{word} shows as -: {UNAVAILABLE[word]}" for word in missing)
    return _surrogate_remark(name, p)


def _surrogate_remark(name: str, p: Parameters) -> str | None:
    is_order = p.eval_queue_sort is QueueOrder.SURROGATE
    if name in ("surrogate_exe", "eval_surrogate_cost") and not (
        is_order or p.eval_surrogate_optimization or p.vns_mads_search_with_surrogate
    ):
        return "has no effect: nothing uses the surrogate (set EVAL_QUEUE_SORT SURROGATE)"
    if name == "eval_surrogate_cost" and p.max_bb_eval is None:
        return "has no effect without MAX_BB_EVAL"
    alone = ["eval_surrogate_optimization"] * p.eval_surrogate_optimization + chosen_algorithms(p)
    if name == "eval_queue_sort" and is_order and alone:
        return f"has no effect with {alone[0].upper()}"
    if name == "max_bb_eval" and p.eval_surrogate_optimization and not p.eval_surrogate_cost:
        if p.max_surrogate_eval_optimization is None:
            return "limits the surrogate's evaluations, as the blackbox is never called"
        return "has no effect: the blackbox is never called"
    return None
