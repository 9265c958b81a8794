"""Decks and command words with placeholders, filled in by Jinja2's sandbox."""

import math
import re
import traceback
from collections.abc import Collection, Mapping
from typing import Any

import jinja2
import jinja2.meta
from jinja2 import nodes
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from madserve.simulator.keys import DescriptionError, nearest

Variables = Mapping[str, float | str]

EVERY_VARIABLE = "variables"  # by name, for loops and for names that are no identifiers
_EVALUATION_ID = "evaluation_id"
_FUNCTIONS = ("sqrt", "exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "radians")
_GIVEN = {name: getattr(math, name) for name in (*_FUNCTIONS, "pi")}
_GIVEN |= {"abs": abs, "min": min, "max": max}
_LONGEST_REPETITION = 10**7
_PLAIN = re.compile(r"\w[\w.+-]*|[+-]?\.?[0-9][0-9.e+-]*", re.IGNORECASE)


class UndefinedAtPoint(Exception):
    """A template's arithmetic has no result at this point, as with a division by zero."""


def is_plain(label: str) -> bool:
    """Whether no shell or deck can take this for syntax, an option or a path."""
    return _PLAIN.fullmatch(label) is not None


class _Sandbox(ImmutableSandboxedEnvironment):
    """A run chooses the numbers, so they must not decide how much memory a template takes."""

    intercepted_binops = frozenset({"*", "**"})

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if operator == "**":
            power = math.pow(left, right)  # raises where ** would give a complex or a huge number
            return left**right if isinstance(left, int) else power
        for items, times in ((left, right), (right, left)):
            if isinstance(items, str | list | tuple) and len(items) * times > _LONGEST_REPETITION:
                raise OverflowError("the repetition is too long")
        return left * right


class Template:
    """`place` names it in errors. A deck has an `encoding`, and a word has none."""

    def __init__(
        self,
        source: str,
        place: object,
        *,
        encoding: str | None = None,
        is_executable: bool = False,
    ) -> None:
        self.is_executable = is_executable
        self.source = source
        self.place = place
        self.encoding = encoding
        is_crlf = 2 * source.count("\r\n") > source.count("\n")
        is_cr = "\r" in source and "\n" not in source
        sandbox = _Sandbox(
            undefined=jinja2.StrictUndefined,
            keep_trailing_newline=True,
            newline_sequence="\r\n" if is_crlf else "\r" if is_cr else "\n",
        )
        try:
            self._tree = sandbox.parse(source)
            self._free = jinja2.meta.find_undeclared_variables(self._tree)
            self._compiled = sandbox.from_string(source)
        except jinja2.TemplateSyntaxError as error:
            advice = "put text that only looks like a placeholder in {% raw %} ... {% endraw %}"
            raise self._error(error.lineno, f"{str(error.message).rstrip('.')}; {advice}") from None
        self._lines = {node.name: node.lineno for node in [*self._tree.find_all(nodes.Name)][::-1]}

    @property
    def is_literal(self) -> bool:
        return not any(mark in self.source for mark in ("{{", "{%", "{#"))

    @property
    def uses_all(self) -> bool:
        return EVERY_VARIABLE in self._free

    def uses(self, variable: str) -> bool:
        return variable in self._lines or self.uses_all

    def check(self, variables: Collection[str]) -> None:
        """Refuse unknown names, also in a branch that only a later point would take."""
        known = {*variables, *_GIVEN, EVERY_VARIABLE, _EVALUATION_ID}
        unknown = [(self._lines.get(name, 1), name) for name in self._free - known]
        for item in self._tree.find_all(nodes.Getitem):
            is_lookup = isinstance(item.node, nodes.Name) and item.node.name == EVERY_VARIABLE
            if is_lookup and isinstance(item.arg, nodes.Const) and item.arg.value not in variables:
                unknown.append((item.lineno, str(item.arg.value)))
        if unknown:
            line, name = min(unknown)
            odd = [each for each in variables if name in each and not each.isidentifier()]
            hint = f'; write {EVERY_VARIABLE}["{odd[0]}"]' if odd else nearest(name, variables)
            raise self._error(line, f"the problem has no variable {name!r}{hint}")

    def render(self, variables: Variables, evaluation_id: int) -> str:
        """Raises UndefinedAtPoint, or DescriptionError for what no point can mend."""
        given = {**_GIVEN, EVERY_VARIABLE: variables, _EVALUATION_ID: evaluation_id, **variables}
        try:
            return self._compiled.render(given)
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            lines = [frame.lineno for frame in frames if frame.filename == "<template>"]
            mistake = self._error(lines[-1] if lines else None, str(error))
            is_of_point = isinstance(error, ArithmeticError) or (
                isinstance(error, ValueError) and "format" not in str(error)
            )
            raise (UndefinedAtPoint(str(mistake)) if is_of_point else mistake) from None

    def _error(self, line: int | None, reason: str) -> DescriptionError:
        place = f"{self.place}, line {line}" if self.encoding and line else str(self.place)
        return DescriptionError(f"{place}: {reason}")
