"""Apply X0 and CACHE_FILE, with the files that they name."""

import re
from collections.abc import Callable, Sequence

from madsopt.errors import ParameterError
from madsopt.formats.cache import PastPoints, is_cache, read_cache
from madsopt.formats.reading.draft import MAX_VALUES, Draft, ReadFile, StartDraft
from madsopt.formats.reading.vector_files import file_values
from madsopt.formats.spreadsheet import read_csv
from madsopt.formats.table.titles import folded
from madsopt.formats.text import decode_text, split_lines
from madsopt.problem import Problem
from madsopt.problem.parameters.lists import defined_number, vector
from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.statement import Place, Quoted, Statement
from madsopt.problem.parameters.syntax import FILE_NAME, Count

_NUMBER_CHARACTERS = frozenset("0123456789+-.,eEdD")
_WORDS = re.compile(r"[^\s,;|]+")
_LETTERS = re.compile(r"[^\W\d_]")
_NUMBER_WORDS = re.compile(r"(?<=[0-9.])[ed][+-]?[0-9]|\binf(?:inity)?\b|\bnan\b", re.I)


def apply_starts(draft: Draft, shape: Problem, read_file: ReadFile | None) -> None:
    """`shape` has the variables and outputs, by whose names a table is read."""
    dimension = len(draft.variables)
    listed: list[StartDraft] = []
    indexed: dict[int, StartDraft] = {}
    files: set[str] = set()
    for statement in draft.keywords.get("x0", []):
        items = statement.items()
        if _names_file(statement):
            if statement.word() not in files:
                listed += _file_starts(draft, shape, statement, read_file)
            files.add(statement.word())
        elif items and items[0] == "(":
            listed.append(_start(statement, vector(statement, items, dimension)))
        elif len(items) == 1 or (len(items) == dimension > 3 and "(" not in items):
            listed.append(_start(statement, items * (dimension // len(items))))
        else:
            _set_indexed(indexed, statement, items, dimension)
        if (len(listed) + len(indexed)) * dimension > MAX_VALUES:
            raise statement.place.error(f"the starts hold over {MAX_VALUES} values")
    draft.starts += _merged(listed, indexed)
    _apply_cache_file(draft, read_file)


def _names_file(statement: Statement) -> bool:
    word = statement.words[0]
    if len(statement.words) > 1 or word[:1] in ("(", "["):
        return False
    return isinstance(word, Quoted) or not _NUMBER_CHARACTERS.issuperset(word)


def _start(statement: Statement, words: Sequence[str]) -> StartDraft:
    values = [defined_number(statement, word) for word in words]
    return StartDraft(values, [statement.place] * len(values))


def _set_indexed(
    indexed: dict[int, StartDraft], statement: Statement, items: Sequence[str], dimension: int
) -> None:
    """`i-j v` for the first start; `k i-j v` or `k ( ... )` for start k."""
    if "(" in items:
        number, words = items[0], list(enumerate(vector(statement, items[1:], dimension)))
    elif len(items) in (2, 3):
        number = items[0] if len(items) == 3 else "0"
        words = [(index, items[-1]) for index in statement.indices(items[-2], dimension)]
    else:
        raise statement.place.error(
            f"expected ( {dimension} values ), a file name, or an index and then one value"
        )
    key = Count().whole(statement, number)
    if key not in indexed:
        indexed[key] = StartDraft([None] * dimension, [statement.place] * dimension)
    for index, word in words:
        indexed[key].values[index] = defined_number(statement, word)
        indexed[key].places[index] = statement.place


def _merged(listed: list[StartDraft], indexed: dict[int, StartDraft]) -> list[StartDraft]:
    """Indexed lines make a start of their own, or, if they leave gaps, amend a listed one."""
    whole = []
    for key, start in sorted(indexed.items()):
        if None not in start.values or key >= len(listed):
            whole.append(start)
            continue
        for index, value in enumerate(start.values):
            if value is not None:
                listed[key].values[index] = value
                listed[key].places[index] = start.places[index]
    return listed + whole


def _file_starts(
    draft: Draft, shape: Problem, statement: Statement, read_file: ReadFile | None
) -> list[StartDraft]:
    name, dimension = str(statement.word()), len(draft.variables)
    data = read_file(name) if read_file else None
    if data is None:
        raise statement.place.error(f"the file {excerpt(name)} was not found or not sent along")
    text, place = decode_text(data), statement.place
    if is_cache(text):
        past = _load_cache(draft, name, text, place)
    elif _is_table(text, shape):
        past = _load(draft, name, place, lambda: read_csv(data, shape))
    else:
        values, warnings = file_values(name, text, dimension, place)
        draft.warnings += warnings
        firsts = range(0, len(values), dimension)
        return [StartDraft(values[at : at + dimension], [place] * dimension) for at in firsts]
    if not past.known and not past.unevaluated:
        raise place.error(f"{name} holds 0 values, and each start needs {dimension}")
    return [StartDraft(list(x), [place] * dimension) for x in past.unevaluated]


def _is_table(text: str, shape: Problem) -> bool:
    """A header makes it one. In a comment, where NOMAD ignores it, it must name an output too."""
    for line in split_lines(text[:100_000]):
        content, _, comment = line.partition("#")
        words = set(map(folded, _WORDS.findall(comment)))
        if {folded(shape.outputs[0].name), folded(shape.variables[0].name)} <= words:
            return True
        if content.strip():
            words = set(_WORDS.findall(_NUMBER_WORDS.sub("", content)))
            return sum(bool(_LETTERS.search(word)) for word in words) * 2 > len(words)
    return False


def _apply_cache_file(draft: Draft, read_file: ReadFile | None) -> None:
    statements = draft.keywords.get("cache_file")
    name = FILE_NAME.read(statements, ()) if statements else None
    if not name or any(line.words == (name,) for line in draft.keywords.get("x0", [])):
        return
    data = read_file(name) if read_file else None
    if data is not None:
        _load_cache(draft, name, decode_text(data), draft.where("cache_file"))


def _load_cache(draft: Draft, name: str, text: str, place: Place) -> PastPoints:
    types = [output.type for output in draft.outputs]
    return _load(draft, name, place, lambda: read_cache(text, len(draft.variables), types))


def _load(draft: Draft, name: str, place: Place, read: Callable[[], PastPoints]) -> PastPoints:
    try:
        past = read()
    except ParameterError as error:
        raise place.error(f"{name}, {error}") from None
    draft.known += past.known
    draft.warnings += [place.warning(f"{name}, {warning}") for warning in past.warnings]
    return past
