"""Read, check, change and write problems."""

from madsopt.reading.json_text import read_json
from madsopt.reading.reader import Source, read_problem, scope_warnings
from madsopt.reading.revision import fork, revise
from madsopt.reading.writing import effective_parameters, write_document, write_nomad_text

__all__ = [
    "Source",
    "effective_parameters",
    "fork",
    "read_json",
    "read_problem",
    "revise",
    "scope_warnings",
    "write_document",
    "write_nomad_text",
]
