"""The table for people: as rows, and as the manual's page.

`python -m madsopt.formats.reference > docs/reference/parameters.md` writes the page.
"""

from dataclasses import dataclass
from itertools import groupby

from madsopt.problem.parameters.entry import Entry, Scope, Status
from madsopt.problem.parameters.table import FIELDS, TABLE

_INTRODUCTION = """\
# Parameters

<!-- Written by: python -m madsopt.formats.reference > docs/reference/parameters.md -->

Parameters are the optimizer's settings. Most problems need only `MAX_BB_EVAL`, the budget of
simulations. They go under `parameters` in a [run document](run-document.md), as in
`max_bb_eval: 100`, or on a line of a [NOMAD file](nomad-files.md). Their names are those of the
optimizer NOMAD, in any case. The [glossary](glossary.md) explains the terms.

A parameter works, and may change in the middle of a run, unless its notes say otherwise. `INF`
means no limit. `madserve params WORD` and `GET /v1/parameters` give the same table.
"""
_GUIDES = {
    "Problem": "A run document states these in its `variables`, `outputs` and `constraints`.",
    "Mesh": "The frame is the length of the steps, and the mesh is the grid on which points lie.",
    "Poll and queue": "The [poll](../explanation/algorithm.md) tries points around the best one.",
    "Constraints": "See [how constraints are handled](../explanation/algorithm.md#constraints).",
    "Searches": "A [search](../explanation/algorithm.md#searches) guesses at better points.",
    "Variable neighbourhood search": "See [Other algorithms](../how-to/other-algorithms.md).",
    "Dynamic surrogates": "See [Surrogate models](../how-to/surrogate-models.md).",
    "Static surrogate": "See [Static surrogates](../how-to/static-surrogates.md).",
    "Space decomposition": "See [Many variables](../how-to/many-variables.md).",
    "Several objectives": "See [Several objectives](../how-to/several-objectives.md).",
}
_SCOPE_NOTES = {
    Scope.SOLVE: "Only for `madserve solve`.",
    Scope.SERVICE: "Only for the service.",
}
# Parameters of `solve` that the service heeds too.
_WIDER_SCOPES = {
    "BB_REDIRECTION": "For `madserve solve`, agents and containers.",
    "NB_THREADS_OPENMP": "For `madserve solve`, and a new container run's concurrency.",
    "CACHE_FILE": "Only `madserve solve` writes it.",
}


@dataclass(frozen=True)
class ParameterRow:
    """A parameter's description. Defaults are written as in a NOMAD file."""

    name: str
    group: str
    type: str
    default: str
    classic_default: str | None
    help: str
    changeable: bool
    scope: Scope
    status: Status
    no_effect: str | None
    aliases: tuple[str, ...]


def parameter_rows(word: str = "") -> list[ParameterRow]:
    """The parameters, group by group. With a `word`, those whose names or help hold it."""
    rows = [_row(entry) for entry in TABLE.values()]
    return [
        row
        for row in rows
        if word.casefold() in " ".join((row.name, *row.aliases, row.group, row.help)).casefold()
    ]


def reference_page() -> str:
    parts = [_INTRODUCTION]
    for group, rows in groupby(parameter_rows(), key=lambda row: row.group):
        lines = [f"## {group}", "", *([_GUIDES[group], ""] if group in _GUIDES else [])]
        lines += ["| Name | Type | Default | Meaning | Notes |", "|---" * 5 + "|"]
        lines += [
            f"| `{row.name}` | {row.type} | `{row.default}` | {row.help} | {row_notes(row)} |"
            for row in rows
        ]
        parts.append("\n".join(lines) + "\n")
    return "\n".join(parts)


def _row(entry: Entry) -> ParameterRow:
    return ParameterRow(
        name=entry.name.upper(),
        group=entry.group,
        type=entry.syntax.label,
        default=_written(entry, entry.default),
        classic_default=None if entry.classic == entry.default else _written(entry, entry.classic),
        help=entry.help,
        changeable=entry.changeable,
        scope=entry.scope,
        status=entry.status,
        no_effect=entry.no_effect or None,
        aliases=tuple(alias.upper() for alias in entry.aliases),
    )


def _written(entry: Entry, value: object) -> str:
    if entry.name not in FIELDS:
        return str(value or "none")
    text = ", ".join(" ".join(words) for words in entry.syntax.to_lines(value))
    return {"": "none", "-": "none", "inf": "INF"}.get(text, text)


def row_notes(row: ParameterRow) -> str:
    notes = (
        row.no_effect and f"**No effect:** {row.no_effect}.",
        not row.changeable and "Fixed for the run.",
        _WIDER_SCOPES.get(row.name) or _SCOPE_NOTES.get(row.scope),
        row.classic_default and f"`{row.classic_default}` under `STRATEGY classic`.",
        row.aliases and "Also " + ", ".join(f"`{alias}`" for alias in row.aliases) + ".",
    )
    return " ".join(note for note in notes if note)


if __name__ == "__main__":
    print(reference_page(), end="")
