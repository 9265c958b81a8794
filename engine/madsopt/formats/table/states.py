"""Columns that say what became of a row."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from enum import Enum, auto

from madsopt.formats.table.labels import TRUTH
from madsopt.formats.table.rows import Row, some_lines
from madsopt.formats.table.titles import folded
from madsopt.problem.parameters.numbers import excerpt

# Our own export puts this before a title that one of the run's names has taken.
OWN_PREFIX = "evaluation_"

_STATE = re.compile(r"(?:(?:trial|run|job|eval|sim|simulation|solver)[_.]?)?(?:state|status)")
_FINISHED = re.compile(
    r"|done|ok|complete|completed|finished|success|successful|succeeded|converged|terminated"
    r"|pass|passed|valid|feasible|infeasible|true|yes"
)
_WAITING = re.compile(r"pending|waiting|queued|planned|scheduled|new|to_?do|candidate|staged")
_UNFINISHED = re.compile(
    r"(?:prune|fail|error|crash|abort|abandon|cancel|kill|stopped|early_?stop|interrupt|diverg"
    r"|time_?out|timed_?out|running|paused|suspended|stale|invalid|incomplete|unfinished"
    r"|unconverged|rejected|skipped|void|excluded|in_progress|not?_|fehler|abgebrochen|échec).*"
    r"|false|no"
)
# Said only of a computation, whereas a design too may `pass` or `fail`.
_OF_A_COMPUTATION = re.compile(
    r"(?:prune|complete|finished|succe|converged|diverg|crash|abort|abandon|timed?_?out).*"
)
_TRUE_IF_FINISHED = ("success", "converged", "completed", "finished")
_TRUE_IF_VOID = ("void", "excluded", "pruned")
_FLAGS = TRUTH | {"1": True, "1.0": True, "0": False, "0.0": False}


class Fate(Enum):
    TAKEN = auto()
    FAILED = auto()
    SKIPPED = auto()


class States:
    """A row that another tool did not finish is skipped: that tool may have stopped it at will.
    Under `status` and `failed`, as Madserve writes them, a failure is kept as one."""

    def __init__(
        self, titles: Sequence[str], used: Collection[int], chosen: int | None, rows: Sequence[Row]
    ) -> None:
        self._titles = titles
        roles = {
            column: re.sub(f"^(?:{OWN_PREFIX})+", "", folded(title))
            for column, title in enumerate(titles)
            if column not in used
        }
        flags = ("kind", "failed", *_TRUE_IF_FINISHED, *_TRUE_IF_VOID)
        self.roles = {at: r for at, r in roles.items() if r in flags or _STATE.fullmatch(r)}
        self.roles |= {} if chosen is None else {chosen: "state"}
        self._doubted: list[int] = []
        if not any(map(_STATE.fullmatch, self.roles.values())):
            self._find_by_cells([at for at in roles if at not in self.roles], rows)
        self._skipped: defaultdict[tuple[int, str], list[int]] = defaultdict(list)
        self._unknown: defaultdict[int, dict[str, None]] = defaultdict(dict)
        self._fates: dict[tuple[int, str, bool], Fate] = {}

    def fate(self, row: Row, has_outputs: bool) -> Fate:
        fate = Fate.TAKEN
        for column in self.roles:
            key = (column, row.cell(column).strip(), has_outputs)
            if key not in self._fates:
                self._fates[key] = self._judge(*key)
            if self._fates[key] is Fate.SKIPPED:
                self._skipped[key[:2]].append(row.line)
                return Fate.SKIPPED
            fate = Fate.FAILED if self._fates[key] is Fate.FAILED else fate
        return fate

    def warnings(self) -> list[str]:
        skipped = [
            f"{some_lines(lines)}: skipped, as {excerpt(self._titles[at])} is {excerpt(cell)}"
            for (at, cell), lines in list(self._skipped.items())[:20]
            if self.roles[at] != "kind"
        ]
        unknown = [
            f"rows whose {excerpt(self._titles[at])} is {excerpt(', '.join(cells))} "
            "were taken as finished"
            for at, cells in self._unknown.items()
        ]
        doubted = [
            f"every row was taken as finished. If {excerpt(self._titles[at])} says which were not, "
            f"name that column by hand, as state={at + 1}"
            for at in self._doubted[:3]
        ]
        return skipped + unknown + doubted

    def _find_by_cells(self, columns: Sequence[int], rows: Sequence[Row]) -> None:
        """A column of nothing but states is one, whatever its title."""
        for column in columns:
            words = _state_words(row.cell(column) for row in rows)
            if not any(map(_UNFINISHED.fullmatch, words)):
                continue
            if any(map(_OF_A_COMPUTATION.fullmatch, words)):
                self.roles[column] = "state"
            else:
                self._doubted.append(column)

    def _judge(self, column: int, cell: str, has_outputs: bool) -> Fate:
        role, word = self.roles[column], _word(cell)
        if role == "kind":
            return Fate.SKIPPED if word == "surrogate" else Fate.TAKEN
        if role == "failed":
            return Fate.FAILED if _FLAGS.get(word) else Fate.TAKEN
        if role in _TRUE_IF_FINISHED or role in _TRUE_IF_VOID:
            return Fate.SKIPPED if _FLAGS.get(word) is (role in _TRUE_IF_VOID) else Fate.TAKEN
        if (role, word) == ("status", "failed"):
            return Fate.FAILED
        if _WAITING.fullmatch(word):
            return Fate.TAKEN if role == "status" and not has_outputs else Fate.SKIPPED
        if _UNFINISHED.fullmatch(word) and not word.startswith("no_error"):
            return Fate.SKIPPED
        if has_outputs and not _FINISHED.fullmatch(word):
            self._unknown[column][cell] = None
        return Fate.TAKEN


def _word(cell: str) -> str:
    return folded(cell).removeprefix("trialstate.")


def _state_words(cells: Iterable[str]) -> set[str]:
    """Empty unless each cell is a state. Sentences are remarks, and truths may say anything."""
    words: dict[str, str] = {}
    for cell in cells:
        if cell not in words:
            word = words[cell] = _word(cell)
            is_state = any(each.fullmatch(word) for each in (_FINISHED, _WAITING, _UNFINISHED))
            if not is_state or word in _FLAGS or word.count("_") > 1:
                return set()
    return set(words.values())
