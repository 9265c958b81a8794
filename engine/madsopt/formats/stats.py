"""The lines of DISPLAY_STATS and STATS_FILE: keywords, C formats and plain text."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, fields

from madsopt.problem.parameters.numbers import write_number


@dataclass(frozen=True, kw_only=True)
class Stats:
    """What a line can show about one evaluation: a field for each keyword. None shows as `-`."""

    bbe: int | None = None
    bbo: Sequence[float] | None = None
    blk_eva: int | None = None
    blk_size: int | None = None
    cache_hits: int | None = None
    cache_size: int | None = None
    cons_h: float | None = None
    direction: Sequence[float] | None = None
    eval: int | None = None
    feas_bbe: int | None = None
    frame_center: Sequence[float] | None = None
    frame_size: Sequence[float] | None = None
    gen_step: str | None = None
    h_max: float | None = None
    inf_bbe: int | None = None
    iter_num: int | None = None
    lap: int | None = None
    mesh_index: Sequence[float] | None = None
    mesh_size: Sequence[float] | None = None
    model_eval: int | None = None
    obj: float | Sequence[float] | None = None
    phase_one_succ: int | None = None
    rel_succ: int | None = None
    sol: Sequence[float] | None = None
    success_type: str | None = None
    surrogate_eval: int | None = None
    thread_algo: int | None = None
    thread_num: int | None = None
    time: float | None = None
    total_model_eval: int | None = None


KEYWORDS = {field.name.upper(): field.name for field in fields(Stats)} | {
    "DELTA_F": "frame_size",
    "POLL_SIZE": "frame_size",
    "DELTA_M": "mesh_size",
    "SGTE": "surrogate_eval",
}
_NO_MODEL_COUNT = "models are minimized by their derivatives, and their evaluations not counted"
_NO_CENTER = "searches work around centres of their own, which are not recorded"
UNAVAILABLE = {
    "DIRECTION": _NO_CENTER,
    "FRAME_CENTER": _NO_CENTER,
    "LAP": "searches share one count of evaluations, BBE",
    "MODEL_EVAL": _NO_MODEL_COUNT,
    "TOTAL_MODEL_EVAL": _NO_MODEL_COUNT,
}
_NAMES = "|".join(sorted(KEYWORDS, key=len, reverse=True))
# Inside other text, as in `$OBJ$` or `obj=OBJ`, only capitals or a format make a keyword.
_KEYWORD = re.compile(
    rf"(?P<format>%[-+#0]{{0,3}}[0-9]{{0,2}}(?:\.[0-9]{{0,2}})?)(?P<conversion>[difeEgG]?)"
    rf"(?P<formatted>(?i:{_NAMES}))(?!\w)|(?<!\w)(?P<bare>{_NAMES}|^(?i:{_NAMES})$)(?!\w)"
)


class StatsFormat:
    """The words of DISPLAY_STATS, or of STATS_FILE after the file's name."""

    def __init__(self, words: Sequence[str]) -> None:
        self._words = tuple(words) or ("BBE", "OBJ")

    def keywords(self) -> list[str]:
        return [_keyword(match) for word in self._words for match in _KEYWORD.finditer(word)]

    def header(self) -> str:
        return " ".join(_KEYWORD.sub(_keyword, word) for word in self._words)

    def line(self, stats: Stats) -> str:
        """The line, without its end."""

        def show(match: re.Match[str]) -> str:
            value = getattr(stats, KEYWORDS[_keyword(match)])
            if value is None or isinstance(value, str):
                return value or "-"
            numbers = value if hasattr(value, "__len__") else [value]
            return " ".join(_number(n, match["format"], match["conversion"]) for n in numbers)

        return " ".join(_KEYWORD.sub(show, word) for word in self._words)


def _keyword(match: re.Match[str]) -> str:
    return (match["formatted"] or match["bare"]).upper()


def _number(value: float, layout: str | None, conversion: str | None) -> str:
    if layout is None:
        return write_number(value)
    if not math.isfinite(value) or not (conversion or "." in layout):
        return f"{layout.partition('.')[0]}s" % write_number(value)
    if conversion in ("d", "i"):
        return f"{layout}d" % round(value)
    return f"{layout}{conversion or 'f'}" % value
