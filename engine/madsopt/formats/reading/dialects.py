"""Keywords of other versions of NOMAD that are more than another name for one of ours."""

from collections.abc import Callable
from dataclasses import replace

from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.statement import Statement
from madsopt.problem.parameters.syntax import FLAG, Real

Translation = list[tuple[str, Statement]]

_MISSING_METHODS = {
    "disco_mads_optimization": "DiscoMADS",
    "coop_mads_optimization": "COOP-MADS",
    "cs_optimization": "Coordinate search",
    "qp_optimization": "NOMAD's QP solver",
    "random_algo_optimization": "NOMAD's random algorithm",
    "ads_optimization": "Adaptive direct search (ADS)",
}


def _saying(statement: Statement, word: str) -> Statement:
    return replace(statement, words=(word,))


def _missing_method(method: str) -> Callable[[Statement], Translation]:
    def refuse(statement: Statement) -> Translation:
        if FLAG.read([statement], ()):
            raise statement.place.error(f"{method} is a method that Madserve does not have")
        return []

    return refuse


def _model_search(statement: Statement) -> Translation:
    word = statement.word().upper()
    if word == "SGTELIB":
        return [("sgtelib_model_search", _saying(statement, "yes"))]
    return [("quad_model_search", _saying(statement, "yes") if word == "QUADRATIC" else statement)]


def _model_eval_sort(statement: Statement) -> Translation:
    by_model = statement.word().upper() == "QUADRATIC" or FLAG.read([statement], ())
    order = "QUADRATIC_MODEL" if by_model else "DIR_LAST_SUCCESS"
    return [("eval_queue_sort", _saying(statement, order))]


def _vns_search(statement: Statement) -> Translation:
    """NOMAD 3 takes yes, no or the trigger."""
    word = statement.word()
    if word.isalpha() or Real(minimum=0, maximum=1).read([statement], ()) in (0, 1):
        return [("vns_mads_search", statement)]
    return [("vns_mads_search", _saying(statement, "yes")), ("vns_mads_search_trigger", statement)]


def _disable(statement: Statement) -> Translation:
    switches = {
        "MODELS": [("quad_model_search", "no"), ("eval_queue_sort", "DIR_LAST_SUCCESS")],
        "EVAL_SORT": [("eval_queue_sort", "LEXICOGRAPHICAL")],
    }.get(statement.word().upper())
    if switches is None:
        raise statement.place.error(f"{excerpt(statement.word())} is not MODELS or EVAL_SORT")
    return [(name, _saying(statement, word)) for name, word in switches]


TRANSLATIONS: dict[str, Callable[[Statement], Translation]] = {
    "model_search": _model_search,
    "model_eval_sort": _model_eval_sort,
    "vns_search": _vns_search,
    "disable": _disable,
} | {keyword: _missing_method(method) for keyword, method in _MISSING_METHODS.items()}
