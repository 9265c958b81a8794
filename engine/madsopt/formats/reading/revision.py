"""Change a problem: in the middle of its run, or for a new run that starts from its cache."""

import itertools
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from madsopt.errors import ParameterError
from madsopt.formats.reading.document import (
    DOCUMENT_KEYS,
    OUTPUT_KEYS,
    VARIABLE_KEYS,
    document_draft,
    known_fields,
)
from madsopt.formats.reading.draft import Draft, Keywords, ReadFile
from madsopt.formats.reading.increments import apply_increments
from madsopt.formats.reading.keywords import document_keywords, text_keywords
from madsopt.formats.reading.outputs import outputs_place
from madsopt.formats.reading.reader import Source, finish, parse, source_draft
from madsopt.formats.reading.writing import effective_parameters, numbered_rules, write_document
from madsopt.problem import Output, Problem
from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.statement import Place, suggestion
from madsopt.problem.parameters.syntax import plain
from madsopt.problem.parameters.table import FIELDS, given_values

_FORK = "cannot change in the middle of a run; fork the run to change it"
_VARIABLE_KEYWORDS = {
    "type": "bb_input_type",
    "lower": "lower_bound",
    "upper": "upper_bound",
    "step": "granularity",
    "fixed": "fixed_variable",
    "periodic": "periodic_variable",
    "choices": "bb_input_type",
    "scale": "log_variable",
    "values": "variable_values",
}


def revise(problem: Problem, changes: Source, *, read_file: ReadFile | None = None) -> Problem:
    """The problem with other parameters, for a hot or warm restart.

    `{name: value}` and NOMAD lines change what they name, and null gives back a default. A whole
    document or NOMAD file replaces all the parameters that may change. `+=` adds to a limit. The
    result's warnings are those of this change alone.
    """
    parsed = parse(changes)
    earlier = given_values(problem.parameters)
    if isinstance(parsed, Problem) or _is_whole(parsed):
        draft = source_draft(parsed)
        draft.earlier_values = {n: v for n, v in earlier.items() if not FIELDS[n].changeable}
    else:
        if isinstance(parsed, Mapping) and set(parsed) == {"parameters"}:
            parsed = parsed["parameters"]
        draft = _earlier_draft(problem, _shape_document(problem), document_keywords(parsed))
    draft.earlier_starts = problem.starts
    apply_increments(draft, problem.parameters)
    # The run has drawn its fresh seed already.
    seeds = draft.keywords.get("seed")
    if seeds and FIELDS["seed"].syntax.read(seeds, ()) == -1:
        del draft.keywords["seed"]
    revised = finish(draft, read_file)
    _refuse_another_problem(draft, problem, revised)
    before, after = effective_parameters(problem), effective_parameters(revised)
    for name in draft.keywords.keys() & FIELDS.keys():
        if not FIELDS[name].changeable and before[name] != after[name]:
            raise draft.where(name).error(_FORK)
    return replace(
        problem,
        name=revised.name or problem.name,
        parameters=revised.parameters,
        known=revised.known,
        warnings=revised.warnings,
    )


def fork(problem: Problem, changes: Source, *, read_file: ReadFile | None = None) -> Problem:
    """A problem with the same variables and outputs, of which anything else may differ.

    `changes` is NOMAD text, or part of a document whose variables and outputs give their name
    and the fields that change; its `constraints` replace the known ones. Starts that are outside
    the new bounds are dropped. A variable that is fixed at its start, when no start is given, takes
    its value from the best of `problem.known`.
    """
    parsed = parse(changes)
    if isinstance(parsed, Problem):
        parsed = write_document(parsed)
    fields = {"parameters": parsed} if isinstance(parsed, str) else parsed
    fields = known_fields(fields, DOCUMENT_KEYS, "")
    document = _shape_document(problem)
    document["name"] = fields.get("name", problem.name)
    _amend(document["variables"], fields.get("variables", []), VARIABLE_KEYS, "variables")
    outputs = _spread(fields.get("outputs", []), {each.name: each for each in problem.outputs})
    _amend(document["outputs"], outputs, OUTPUT_KEYS, "outputs")
    document["constraints"] = fields.get("constraints", list(problem.constraints))
    draft = _earlier_draft(problem, document, document_keywords(fields.get("parameters", {})))
    befores = _shape_document(problem)["variables"]
    for variable, before, after in zip(
        draft.variables, befores, document["variables"], strict=True
    ):
        variable.is_changed = before != after
    draft.earlier_starts, draft.known = problem.starts, list(problem.known)
    apply_increments(draft, problem.parameters)
    forked = finish(draft, read_file)
    for index, (old, new) in enumerate(zip(problem.variables, forked.variables, strict=True)):
        if old.choices != new.choices[: len(old.choices)]:
            raise ParameterError(
                "the known points refer to choices by position: only add new ones at the end",
                field=f"variables[{index}].choices",
            )
    return forked


def _is_whole(source: str | Mapping[str, Any]) -> bool:
    if isinstance(source, str):
        return {"dimension", "bb_output_type"} <= text_keywords(source)[0].keys()
    return any(str(key).lower() == "variables" for key in source)


def _shape_document(problem: Problem) -> dict[str, Any]:
    return write_document(replace(problem, starts=())) | {"parameters": {}}


def _earlier_draft(problem: Problem, document: dict[str, Any], keywords: Keywords) -> Draft:
    """The draft of a problem's variables and outputs, which `keywords` may overrule."""
    draft = document_draft(document)
    for variable in draft.variables:
        variable.stated, variable.is_changed = frozenset(), False
    for output in draft.outputs:
        output.type_stated = False
        if output.lower is None and output.upper == 0:
            output.upper = None
    draft.keywords, draft.earlier_values = keywords, given_values(problem.parameters)
    return draft


def _spread(changes: Any, outputs: dict[str, Output]) -> Any:
    """A change to `flow` is one to each of `flow[0]`, `flow[1]` and so on."""
    if not isinstance(changes, list):
        return changes
    spread = []
    for index, change in enumerate(changes):
        fields = known_fields(change, OUTPUT_KEYS, path := f"outputs[{index}]")
        if (name := str(fields.get("name"))) in outputs or f"{name}[0]" not in outputs:
            spread.append(change)
            continue
        size = next(i for i in itertools.count() if f"{name}[{i}]" not in outputs)
        lists = {k: v if isinstance(v, list) else [v] * size for k, v in fields.items()}
        if wrong := next((key for key, values in lists.items() if len(values) != size), None):
            raise Place(f"{path}.{wrong}").error(f"must have {size} entries, as in the run")
        for place in range(size):
            each = {key: values[place] for key, values in lists.items()}
            before = outputs[f"{name}[{place}]"]
            was_skipped = not (before.weight or before.target)
            if each.get("target", None if was_skipped else 0) is None:
                each["weight"] = 0
            elif was_skipped:
                each.setdefault("weight", 1)
            spread.append(each | {"name": f"{name}[{place}]"})
    return spread


def _amend(items: list[dict[str, Any]], changes: Any, keys: tuple[str, ...], path: str) -> None:
    """Lay changed fields over the items that they name. Null takes a field away."""
    if not isinstance(changes, list):
        raise Place(path).error(f"must be a list, not {excerpt(changes)}")
    by_name = {item["name"]: item for item in items}
    for index, change in enumerate(changes):
        name = known_fields(change, keys, f"{path}[{index}]").get("name")
        if name is None and len(changes) == len(items):
            name = items[index]["name"]
        if not isinstance(name, str) or name not in by_name:
            raise Place(f"{path}[{index}].name").error(
                f"must name one of the run's {path}{suggestion(str(name), by_name)}"
            )
        by_name[name] |= {key.strip().lower(): plain(value) for key, value in change.items()}
        by_name[name]["name"] = name


def _refuse_another_problem(draft: Draft, old: Problem, new: Problem) -> None:
    """Names aside, since NOMAD text has none, the problem must be the one that is running."""
    if len(new.variables) != len(old.variables):
        place = draft.where("dimension") if "dimension" in draft.keywords else Place("variables")
        raise place.error("the number of variables cannot change; start a new run")
    for written, before, after in zip(draft.variables, old.variables, new.variables, strict=True):
        for key, keyword in _VARIABLE_KEYWORDS.items():
            if getattr(before, key) != getattr(after, key):
                by_keyword = keyword in draft.keywords or written.place.line
                place = (
                    draft.where(keyword) if by_keyword else Place(f"{written.place.field}.{key}")
                )
                raise place.error(_FORK)
    if [replace(o, name="") for o in old.outputs] != [replace(o, name="") for o in new.outputs]:
        raise outputs_place(draft).error(_FORK)
    if set(numbered_rules(old)) != set(numbered_rules(new)):
        by_keyword = "constraint" in draft.keywords
        raise (draft.where("constraint") if by_keyword else Place("constraints")).error(_FORK)
    if not set(new.starts) <= set(old.starts):
        raise (draft.starts[0].places[0] if draft.starts else Place("x0")).error(
            f"the start {_FORK}"
        )
