"""Problems, parameters and results as text: NOMAD's files, JSON and CSV.

The service and the commands share these with the library. They are no public interface.
"""

from madsopt.formats.reading.increments import Notice, budget_warnings
from madsopt.formats.reading.json_text import read_json
from madsopt.formats.reading.languages import read_document
from madsopt.formats.reading.measurements import with_measurements
from madsopt.formats.reading.reader import Source, read_problem, scope_warnings
from madsopt.formats.reading.revision import fork, revise
from madsopt.formats.reading.writing import effective_parameters, write_document, write_nomad_text
from madsopt.problem.parameters import Scope
from madsopt.problem.parameters.numbers import read_number, write_number
from madsopt.problem.parameters.statement import Place, split_words, suggestion
from madsopt.problem.space import Space
from madsopt.records import CONTROL, Point

__all__ = [
    "CONTROL",
    "Notice",
    "Place",
    "Point",
    "Scope",
    "Source",
    "Space",
    "budget_warnings",
    "effective_parameters",
    "fork",
    "read_document",
    "read_json",
    "read_number",
    "read_problem",
    "revise",
    "scope_warnings",
    "split_words",
    "suggestion",
    "with_measurements",
    "write_document",
    "write_nomad_text",
    "write_number",
]
