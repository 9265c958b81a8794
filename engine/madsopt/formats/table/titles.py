"""Which column's title stands for which of a problem's names."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from madsopt.formats.table.numbers import is_number
from madsopt.formats.table.writing import written
from madsopt.problem import OutputType, Problem

# By hand: a name of the problem, and its column's title or its position from 1.
Columns = Mapping[str, str | int]

_UNIT = re.compile(
    r"(?<=\S)(?:\s*\((?!\d+\))[^()]*\)|\s*\[(?!\d+\])[^\[\]]*\]|\s*\{[^{}]*\}"
    r"|(?:\s*[/,]|\s+in\s)\s*\S+"
    r"|\.\.[\w.]+\.|_[^\W_]+_)$"  # what R and MATLAB make of brackets
)
# With no brackets to mark it, only a well-known unit is one: `cost_std` is another quantity.
_BARE_UNIT = re.compile(
    r"(?<=\S)[_ ](?:[GMkcmuµμn]?(?:m[23²³]?|g|s|Nm?|Pa|Wh?|J|V|A|Hz|K)"
    r"|deg|°?C|rad|rpm|bar|psi|dB|ft|lbs?|EUR|USD|GBP|CHF|[€$£%])$"
)
_ITEM = re.compile(r"(.+)\[([0-9]{1,9})\]")
_PUNCTUATION = re.compile(r"(?<=.)[-._\s\[\]()]+")
# Optuna and its dashboard, scikit-learn, Ray Tune and MLflow.
_VARIABLE_PREFIX = re.compile(r"(?:params?|parameters?|config)[_./: ]", re.IGNORECASE)
_OUTPUT_PREFIX = re.compile(r"(?:values?|user_attrs|userattribute|metrics?)[_./: ]", re.IGNORECASE)
_OPTUNAS_OWN = ("number", "duration", "state")
_LONGEST_TITLE = 1500


def folded(text: str) -> str:
    """Text without what is lost or gained in retyping it: case, spacing and the form of letters."""
    # A leading apostrophe keeps a spreadsheet from taking the text for a formula.
    return "_".join(unicodedata.normalize("NFKC", text).lstrip("#%' ").casefold().split())


def _plain(text: str) -> str:
    return _PUNCTUATION.sub("_", folded(text)).rstrip("_")


def _without_unit(title: str) -> str:
    return _plain(_UNIT.sub("", title.strip()))


def _after(prefix: re.Pattern[str]) -> Callable[[str], str]:
    return lambda title: title[found.end() :] if (found := prefix.match(title)) else ""


@dataclass
class Match:
    """The column of each name, variables first. `rivals` are columns that fit a name as well as
    its own, and `guessed` the names that were found by their role alone."""

    titles: Sequence[str]
    columns: list[int | None]
    rivals: dict[int, int] = field(default_factory=dict)
    guessed: list[int] = field(default_factory=list)
    reserved: set[int] = field(default_factory=set)

    @property
    def found(self) -> int:
        return len(self.columns) - self.columns.count(None)

    def assign(self, keys: Mapping[int, str], key_of: Callable[[str], str]) -> list[int]:
        """Give each name that has no column yet the first free one whose title has its key."""
        wanted = [name for name in keys if self.columns[name] is None]
        if not wanted:
            return []
        taken = self.reserved.union(self.columns)
        free: dict[str, list[int]] = {}
        for column, title in enumerate(self.titles):
            if column not in taken and len(title) < _LONGEST_TITLE and (key := key_of(title)):
                free.setdefault(key, []).append(column)
        for name in wanted:
            if fitting := free.get(keys[name]):
                self.columns[name] = fitting.pop(0)
                self.rivals |= dict.fromkeys(fitting, name)
        return [name for name in wanted if self.columns[name] is not None]


class Titles:
    """Matches a row to the problem's names: by the closest spellings first."""

    def __init__(self, problem: Problem, by_hand: Columns) -> None:
        self._problem = problem
        self.names = [each.name for each in problem.variables] + [o.name for o in problem.outputs]
        chosen = {i: by_hand[name] for i, name in enumerate(self.names) if name in by_hand}
        self.positions = {i: at - 1 for i, at in chosen.items() if isinstance(at, int)}
        self._chosen = {i: title for i, title in chosen.items() if isinstance(title, str)}
        self._own = {i: name for i, name in enumerate(self.names) if i not in chosen}
        self._written = {i: written(name) for i, name in self._own.items()}
        self._folded = {i: folded(name) for i, name in self._own.items()}
        self._plain = {i: _plain(name) for i, name in self._own.items()}
        lists: dict[str, dict[int, str]] = {}
        for i, name in self._own.items():
            if item := _ITEM.fullmatch(name):
                lists.setdefault(item[1], {})[i] = _plain(f"{item[1]}_{int(item[2]) + 1}")
        self._lists = list(lists.values())

    def match(self, titles: Sequence[str]) -> Match:
        """Columns that were given by position are kept free, and are not in the match."""
        match = Match(titles, [None] * len(self.names), reserved=set(self.positions.values()))
        match.assign(self._chosen, str.strip)
        # Rows of data are many, and not worth the search for other spellings.
        if all(map(is_number, titles[-20:])):
            match.assign(self._written, str)
            match.assign(self._own, str.strip)
            return match
        match.assign({i: folded(title) for i, title in self._chosen.items()}, folded)
        match.assign({i: _plain(title) for i, title in self._chosen.items()}, _without_unit)
        is_tools = self._match_prefixed_variables(match)
        match.assign(self._written, str)
        match.assign(self._own, str.strip)
        match.assign(self._folded, folded)
        self._match_lists_from_one(match)
        match.assign(self._plain, _plain)
        match.assign(self._plain, _without_unit)
        n = len(self._problem.variables)
        outputs = {i: key for i, key in self._plain.items() if i >= n}
        match.assign(outputs, lambda title: _plain(_after(_OUTPUT_PREFIX)(title)))
        match.guessed += match.assign(self._plain, lambda t: _plain(_BARE_UNIT.sub("", t.strip())))
        if match.found or self.positions:
            self._match_roles(match, is_sure=is_tools)
        return match

    def _match_lists_from_one(self, match: Match) -> None:
        """MATLAB and R title `flow[0]` to `flow[2]` as `flow_1` to `flow_3`."""
        wanted = [items for items in self._lists if match.columns[next(iter(items))] is None]
        present = set(map(_plain, match.titles)) if wanted else set()
        for items in wanted:
            if self._plain[next(iter(items))] not in present and present >= set(items.values()):
                match.guessed += match.assign(items, _plain)[:1]

    def _match_prefixed_variables(self, match: Match) -> bool:
        """In a table with `params_number`, the column `number` is the tool's own."""
        variables = self._problem.variables
        own = {i: name for i, name in self._own.items() if i < len(variables)}
        if not any(map(_VARIABLE_PREFIX.match, match.titles)):
            return False
        names, bare = set(self._folded.values()), _after(_VARIABLE_PREFIX)
        trial = Match(match.titles, list(match.columns), reserved=match.reserved)
        trial.assign(own, lambda title: "" if folded(title) in names else bare(title))
        keys = {i: self._plain[i] for i in own}
        trial.assign(keys, lambda title: "" if folded(title) in names else _plain(bare(title)))
        if any(trial.columns[i] is None and variables[i].fixed is None for i in own):
            return False
        match.columns, match.rivals = trial.columns, match.rivals | trial.rivals
        match.reserved |= {at for at, title in enumerate(match.titles) if title in _OPTUNAS_OWN}
        return True

    def _match_roles(self, match: Match, is_sure: bool) -> None:
        """Optuna, Dakota and MATLAB title an output that has no name by its role."""
        n, outputs = len(self._problem.variables), self._problem.outputs
        objectives, residuals, equalities, inequalities = (
            [n + i for i, output in enumerate(outputs) if output.type in types]
            for types in (
                [OutputType.OBJ],
                [OutputType.RESIDUAL],
                [OutputType.EQPB],
                [OutputType.PB, OutputType.EB, OutputType.F],
            )
        )
        roles = [(objectives, f"{stem}_", 0) for stem in ("values", "objective")]
        roles += [(objectives, "obj_fn_", 1), (list(range(n, len(self.names))), "response_fn_", 1)]
        roles += [(inequalities, "nln_ineq_con_", 1), (equalities, "nln_eq_con_", 1)]
        roles += [(residuals, "least_sq_term_", 1)]
        present = set(map(folded, match.titles))
        options = [
            {name: f"{stem}{number}" for number, name in enumerate(names, first)}
            for names, stem, first in roles
            if f"{stem}{first}" in present and f"{stem}{first + len(names)}" not in present
        ]
        if len(objectives) == 1:
            options += [{objectives[0]: title} for title in ("value", "objective", "obj_fn")]
        for keys in options:
            found = match.assign({i: key for i, key in keys.items() if i in self._own}, folded)
            match.guessed += [] if is_sure and len(objectives) == 1 else found
