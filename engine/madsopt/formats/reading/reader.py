"""From any form of a problem to a checked `Problem`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from madsopt.errors import ParameterError
from madsopt.formats.reading.constraints import allowed_starts, checked_constraints
from madsopt.formats.reading.document import document_draft
from madsopt.formats.reading.draft import Draft, ReadFile
from madsopt.formats.reading.idle import idle_warnings
from madsopt.formats.reading.keywords import nomad_text, text_keywords
from madsopt.formats.reading.languages import name_warnings, read_document
from madsopt.formats.reading.noise import check_noise, noise_warnings
from madsopt.formats.reading.objectives import check_objectives, objective_warnings
from madsopt.formats.reading.outputs import checked_outputs
from madsopt.formats.reading.shape import apply_shape
from madsopt.formats.reading.start_keywords import apply_starts
from madsopt.formats.reading.starts import checked_starts
from madsopt.formats.reading.values import (
    check_parameters,
    first_unbounded,
    read_parameters,
    size_warnings,
)
from madsopt.formats.reading.variables import checked_variables
from madsopt.formats.reading.writing import write_document
from madsopt.formats.text import decode_text
from madsopt.problem import Problem
from madsopt.problem.parameters import Scope
from madsopt.problem.parameters.entry import Status
from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.table import FIELDS, given_values

Source = str | bytes | Sequence[str] | Mapping[str, Any] | Problem

_USERS = {Scope.SOLVE: "`madserve solve`", Scope.SERVICE: "the service"}


def read_problem(source: Source, *, read_file: ReadFile | None = None) -> Problem:
    """Read and check NOMAD text, a list of NOMAD lines, a run document or a `Problem`.

    `read_file` gives the bytes of a file that X0 or CACHE_FILE names, or None if there is none.
    Whatever cannot be used is a ParameterError that names its field or line.
    """
    if isinstance(source, Problem):
        # Its files have been read, and its warnings given with their lines, when it was made.
        problem = finish(source_draft(source), None)
        return replace(problem, warnings=source.warnings or problem.warnings)
    if isinstance(source, str | bytes) and not source.strip():
        raise ParameterError("the problem is empty: it needs its variables, or NOMAD's DIMENSION")
    problem = finish(source_draft(source), read_file)
    if problem.starts or problem.known or not (variable := first_unbounded(problem)):
        return problem
    warning = (
        f"there is no start (X0) and {variable.name} lacks a bound: unless evaluations are "
        "imported first, the run starts near its bound or near zero"
    )
    return replace(problem, warnings=(*problem.warnings, warning))


def source_draft(source: Source) -> Draft:
    parsed = parse(source)
    if isinstance(parsed, Problem):
        draft = document_draft(write_document(parsed))
        draft.known = list(parsed.known)
        return draft
    if isinstance(parsed, str):
        keywords, unknown = text_keywords(parsed)
        return Draft(keywords=keywords, warnings=[str(error) for error in unknown])
    return document_draft(parsed)


def parse(source: Source) -> str | Mapping[str, Any] | Problem:
    """Reduce the forms of a source to NOMAD text, an object or a Problem."""
    if isinstance(source, Mapping | Problem):
        return source
    text = decode_text(source) if isinstance(source, bytes) else nomad_text(source)
    if text is None:
        raise ParameterError(
            f"expected NOMAD text, a list of NOMAD lines or a run document, not {excerpt(source)}"
        )
    return text if (document := read_document(text)) is None else document


def finish(draft: Draft, read_file: ReadFile | None) -> Problem:
    """Apply a draft's keywords and check the whole."""
    apply_shape(draft, read_file)
    variables, outputs = checked_variables(draft), checked_outputs(draft)
    apply_starts(draft, Problem(tuple(variables), outputs), read_file)
    _check_known(draft)
    settled, starts = checked_starts(draft, variables, outputs)
    constraints = checked_constraints(draft, settled)
    starts = allowed_starts(draft, settled, starts)
    parameters = read_parameters(draft, settled)
    known = tuple(draft.known)
    problem = Problem(settled, outputs, starts, parameters, draft.name, known, (), constraints)
    check_parameters(draft, problem)
    check_objectives(draft, problem)
    check_noise(draft, problem)
    warnings = [
        *draft.warnings,
        *name_warnings(problem),
        *size_warnings(draft, problem),
        *objective_warnings(draft, problem),
        *noise_warnings(draft, problem),
        *idle_warnings(draft, parameters),
    ]
    return replace(problem, warnings=tuple(dict.fromkeys(warnings)))


def _check_known(draft: Draft) -> None:
    dimension, width = len(draft.variables), len(draft.outputs)
    for index, point in enumerate(draft.known):
        if len(point.x) != dimension or (point.outputs is not None and len(point.outputs) != width):
            reason = f"needs {dimension} coordinates and {width} outputs"
            raise ParameterError(reason, field=f"known[{index}]")


def scope_warnings(problem: Problem, here: Scope) -> list[str]:
    """Warnings for the parameters that mean nothing `here`. The library is Scope.EVERYWHERE."""
    unused: dict[Scope, list[str]] = {}
    for name, value in given_values(problem.parameters).items():
        entry = FIELDS[name]
        honoured = (name, value) == ("display_degree", 0) or (
            name == "cache_file" and problem.known
        )
        elsewhere = entry.scope not in (Scope.EVERYWHERE, here)
        if elsewhere and not honoured and entry.status is not Status.NO_EFFECT:
            unused.setdefault(entry.scope, []).append(name.upper())
    return [
        f"{', '.join(names)} {'is' if len(names) == 1 else 'are'} unused here: "
        f"only {_USERS[scope]} uses {'it' if len(names) == 1 else 'them'}"
        for scope, names in unused.items()
    ]
