"""Gather the lines of each parameter, from NOMAD text or from a document's `parameters`."""

import re
from collections.abc import Iterator, Mapping

from madsopt.errors import ParameterError
from madsopt.formats.reading.dialects import TRANSLATIONS
from madsopt.formats.reading.draft import Keywords
from madsopt.formats.text import split_lines
from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.statement import Place, Statement, split_words, suggestion
from madsopt.problem.parameters.syntax import FLAG, Json, Words, json_words, plain
from madsopt.problem.parameters.table import SPELLINGS, TABLE

_LINE = re.compile(r"\s*((?:(?!\+=)[^\s#(=:*])*)\s*[=:]?(.*)", re.DOTALL)
_UNPRINTABLE = re.compile("[\x00-\x08\x0a-\x1f\ud800-\udfff]")
_MAX_UNKNOWN = 100


def nomad_text(source: Json) -> str | None:
    """The text of a string or of a list of lines. None for anything else."""
    source = plain(source)
    if isinstance(source, list) and all(isinstance(line, str) for line in source):
        return "\n".join(line.rstrip("\r\n") for line in source)
    return source if isinstance(source, str) else None


def text_keywords(text: str) -> tuple[Keywords, list[ParameterError]]:
    """The keywords of NOMAD text, and an error for each unknown one, for the caller to judge."""
    keywords: Keywords = {}
    unknown: list[ParameterError] = []
    for number, keyword, arguments in _lines(text):
        name = keyword.lower()
        if name in SPELLINGS or name in TRANSLATIONS:
            place = Place(keyword.upper(), number)
            _add(keywords, name, split_words(arguments, place), place)
            continue
        hint = suggestion(keyword, (name.upper() for name in TABLE))
        unknown.append(Place(printable(keyword), number).error(f"unknown keyword{hint}"))
        if len(unknown) > _MAX_UNKNOWN:
            raise Place(line=unknown[0].line).error(
                f"this is not a NOMAD parameter file: over {_MAX_UNKNOWN} lines have no keyword"
            )
    rejecting = keywords.get("reject_unknown_parameters")
    if unknown and rejecting and FLAG.read(rejecting, ()):
        raise unknown[0]
    return keywords, unknown


def document_keywords(parameters: Json) -> Keywords:
    """The keywords of an object, or of NOMAD text in its place. An unknown one is an error."""
    if (text := nomad_text(parameters)) is not None:
        keywords, unknown = text_keywords(text)
        if unknown:
            raise unknown[0]
        return keywords
    if not isinstance(parameters, Mapping):
        raise Place("parameters").error(
            f"must be an object or NOMAD lines, not {excerpt(parameters)}"
        )
    keywords = {}
    for key, value in parameters.items():
        name, place = str(key).strip().lower(), Place(f"parameters.{printable(key)}")
        if name in TRANSLATIONS:
            _add(keywords, name, json_words(value, place), place)
            continue
        if name not in SPELLINGS:
            raise place.error(f"unknown parameter{suggestion(name, TABLE)}")
        entry = SPELLINGS[name]
        if entry.name in keywords:
            raise place.error(f"{entry.name} is given twice")
        keywords[entry.name] = []
        for words in [] if value is None else entry.syntax.from_json(value, place):
            _add(keywords, name, words, place)
    return keywords


def printable(key: object) -> str:
    """A user's key as the name of a field in a message."""
    return key if isinstance(key, str) and key.isprintable() and len(key) <= 60 else excerpt(key)


def _lines(text: str) -> Iterator[tuple[int, str, str]]:
    for number, line in enumerate(split_lines(text), start=1):
        content = line.partition("#")[0].strip()
        if content and (match := _LINE.fullmatch(line)):
            yield number, match[1] or content, match[2]


def _add(keywords: Keywords, name: str, words: Words, place: Place) -> None:
    if not words:
        raise place.error("needs a value")
    if _UNPRINTABLE.search(" ".join(words)):
        raise place.error("holds a control character")
    statement = Statement(words, place)
    translate = TRANSLATIONS.get(name)
    for ours, said in translate(statement) if translate else [(SPELLINGS[name].name, statement)]:
        keywords.setdefault(ours, []).append(said)
