"""Columns of categories and of truth values."""

import contextlib
import functools
import math
from collections.abc import Callable, Hashable, Sequence
from unicodedata import normalize

from madsopt.formats.table.numbers import Column
from madsopt.formats.table.writing import written
from madsopt.problem.parameters.numbers import excerpt, read_number
from madsopt.problem.parameters.statement import suggestion

# As spreadsheets write them in their commonest languages.
_TRUE = "true yes wahr vrai verdadero verdadeiro vero waar prawda истина"
_FALSE = "false no falsch faux falso onwaar fałsz ложь"
TRUTH = dict.fromkeys(_TRUE.split(), True) | dict.fromkeys(_FALSE.split(), False)


def _loose(text: str) -> str:
    return " ".join(normalize("NFKC", text).casefold().rstrip("\0").split())


def _value(text: str) -> float | None:
    with contextlib.suppress(ValueError):
        return value if math.isfinite(value := read_number(text)) else None
    return None


# From the closest spelling to the farthest. macOS stores an accent as a character of its own.
_SPELLINGS: tuple[Callable[[str], Hashable], ...] = (
    str,
    str.strip,
    lambda text: normalize("NFC", text.strip()),
    _loose,
    _value,
    lambda text: TRUTH.get(_loose(text)),
)


class Labels:
    """Finds the choice that a cell names. A spelling that fits two choices finds neither."""

    def __init__(self, choices: Sequence[str]) -> None:
        self._choices = choices
        self._written = {written(choice): index for index, choice in enumerate(choices)}
        self._spelt: list[dict[Hashable, list[int]]] = [{} for _ in _SPELLINGS]
        for spelling, indices in zip(_SPELLINGS, self._spelt, strict=True):
            for index, choice in enumerate(choices):
                indices.setdefault(spelling(choice), []).append(index)
            indices.pop(None, None)

    @staticmethod
    @functools.lru_cache(maxsize=64)
    def of(choices: tuple[str, ...]) -> "Labels":
        return Labels(choices)

    def find(self, cell: str) -> int | None:
        if cell in self._written:
            return self._written[cell]
        for spelling, indices in zip(_SPELLINGS, self._spelt, strict=True):
            for text in (cell, cell.removeprefix("'")):
                if found := indices.get(spelling(text)):
                    return found[0] if len(found) == 1 else None
        return None

    def read(
        self, column: Column, has_header: bool, is_history: bool
    ) -> tuple[list[float], list[str]]:
        """The index of each cell's choice, and warnings. Cells are labels, or else indices.

        Where labels are numbers too, all the cells are read the same way. A history file of NOMAD
        has indices.
        """
        labels = {cell: self.find(cell) for cell in dict.fromkeys(column.cells)}
        indices = {cell: self._index(cell) for cell in labels}
        twofold = [c for c in labels if None not in (labels[c], indices[c])]
        twofold = [cell for cell in twofold if labels[cell] != indices[cell]]
        unlabelled = [cell for cell in labels if labels[cell] is None]
        may_be_indices = None not in indices.values()
        if may_be_indices and (is_history or any(indices[c] == 0 for c in unlabelled)):
            found = indices
        elif twofold:
            found = labels
        else:
            found = labels | {cell: indices[cell] for cell in unlabelled}
        for cell in (cell for cell, index in found.items() if index is None):
            hint = suggestion(cell, self._choices) or f": {excerpt(', '.join(self._choices))}"
            raise column.error(cell, f"{excerpt(cell.strip())} is not one of the choices{hint}")
        doubtful = (
            unlabelled if has_header else twofold if may_be_indices and not unlabelled else []
        )
        warnings = [self._doubt(column, cell, found[cell], labels[cell]) for cell in doubtful[:1]]
        return [float(found[cell] or 0) for cell in column.cells], warnings

    def _index(self, cell: str) -> int | None:
        value = _value(cell)
        is_index = value is not None and value.is_integer() and 0 <= value < len(self._choices)
        return int(value or 0) if is_index else None

    def _doubt(self, column: Column, cell: str, index: int | None, label: int | None) -> str:
        how = "a label" if index == label else "a position among the choices, from 0"
        choice = excerpt(self._choices[index or 0])
        reason = f"{cell.strip()} was read as {how}, and so as {choice}"
        return str(column.error(cell, f"{reason}. Labels under a header leave no doubt"))
