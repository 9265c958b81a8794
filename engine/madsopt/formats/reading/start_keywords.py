"""Apply X0 and CACHE_FILE, with the files that they name."""

from collections.abc import Sequence

from madsopt.errors import ParameterError
from madsopt.formats.cache import PastPoints, is_cache, read_cache
from madsopt.formats.reading.draft import MAX_VALUES, Draft, ReadFile, StartDraft
from madsopt.formats.text import decode_text, split_lines
from madsopt.problem.parameters.lists import defined_number, vector
from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.statement import Place, Quoted, Statement
from madsopt.problem.parameters.syntax import FILE_NAME, Count

_NUMBER_CHARACTERS = frozenset("0123456789+-.,eEdD")


def apply_starts(draft: Draft, read_file: ReadFile | None) -> None:
    dimension = len(draft.variables)
    listed: list[StartDraft] = []
    indexed: dict[int, StartDraft] = {}
    files: set[str] = set()
    for statement in draft.keywords.get("x0", []):
        items = statement.items()
        if _names_file(statement):
            if statement.word() not in files:
                listed += _file_starts(draft, statement, read_file)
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
    draft: Draft, statement: Statement, read_file: ReadFile | None
) -> list[StartDraft]:
    name, dimension = str(statement.word()), len(draft.variables)
    data = read_file(name) if read_file else None
    if data is None:
        raise statement.place.error(f"the file {excerpt(name)} was not found or not sent along")
    text = decode_text(data)
    if is_cache(text):
        cache = _load_cache(draft, name, text, statement.place)
        values: list[float | None] = [value for x in cache.unevaluated for value in x]
        if cache.known and not values:
            return []
    else:
        values = _file_values(name, text, statement.place)
    if not values or len(values) % dimension:
        raise statement.place.error(
            f"{name} holds {len(values)} values, and each start needs {dimension}"
        )
    return [
        StartDraft(values[first : first + dimension], [statement.place] * dimension)
        for first in range(0, len(values), dimension)
    ]


def _file_values(name: str, text: str, place: Place) -> list[float | None]:
    values = []
    for number, line in enumerate(split_lines(text), start=1):
        statement = Statement(tuple(line.partition("#")[0].split()), Place(line=number))
        try:
            values += [defined_number(statement, word) for word in statement.bare_items()]
        except ParameterError as error:
            raise place.error(f"{name}, {error}") from None
    return values


def _apply_cache_file(draft: Draft, read_file: ReadFile | None) -> None:
    statements = draft.keywords.get("cache_file")
    name = FILE_NAME.read(statements, ()) if statements else None
    if not name or any(line.words == (name,) for line in draft.keywords.get("x0", [])):
        return
    data = read_file(name) if read_file else None
    if data is not None:
        _load_cache(draft, name, decode_text(data), draft.where("cache_file"))


def _load_cache(draft: Draft, name: str, text: str, place: Place) -> PastPoints:
    try:
        cache = read_cache(text, len(draft.variables), [output.type for output in draft.outputs])
    except ParameterError as error:
        raise place.error(f"{name}, {error}") from None
    draft.known += cache.known
    draft.warnings += [place.warning(f"{name}, {warning}") for warning in cache.warnings]
    return cache
