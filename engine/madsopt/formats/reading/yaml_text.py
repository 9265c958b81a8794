"""YAML 1.2, in which names and labels stay as they were typed."""

import re
import warnings

from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from madsopt.errors import ParameterError
from madsopt.formats.reading.draft import MAX_VALUES
from madsopt.formats.reading.keywords import printable
from madsopt.formats.reading.slips import likely_cause, syntax_error
from madsopt.problem.parameters.syntax import Json

_MOST_CHARACTERS = 2**20  # the parser takes seconds for so many
_STANDARD = "tag:yaml.org,2002:"
_TYPED = ("null", "bool", "int", "float")
_TEXT = ("str", "timestamp", "value", "merge", "map", "seq")
_IN_CURLY_QUOTES = re.compile("[\u201c\u201e\u2018].*[\u201d\u201c\u2019]")
_KEY_WITH_VALUE = re.compile(".*:[\xa0\u202f].*|[\xa0\u202f].*")


def read_yaml(text: str) -> Json:
    if len(text) > _MOST_CHARACTERS:
        raise ParameterError("the YAML is over 1 MB: write so large a problem as JSON")
    yaml = YAML(typ="safe", pure=True)
    try:
        with warnings.catch_warnings(action="ignore"):  # of anchors that are used anew
            root = yaml.compose(text)
            return None if root is None else _Values(yaml).of(root)
    except MarkedYAMLError as error:
        line = (error.problem_mark or error.context_mark).line + 1
        said = ", ".join(filter(None, [error.context, error.problem]))
        raise syntax_error("YAML", text, line, said) from None
    except (YAMLError, AssertionError) as error:  # the second is for an unknown %YAML version
        raise ParameterError(f"not valid YAML: {str(error).splitlines()[0]}") from None
    except RecursionError:
        raise ParameterError("the YAML is nested too deeply, or holds itself") from None


class _Values:
    def __init__(self, yaml: YAML) -> None:
        self._constructor = yaml.constructor
        self._count = 0

    def of(self, node: Node, as_typed: bool = False) -> Json:
        self._count += 1
        if self._count > MAX_VALUES // 4:
            raise _error(node, "its aliases make too many values")
        kind = str(node.tag).removeprefix(_STANDARD)
        if kind not in (*_TYPED, *_TEXT):
            raise _error(node, f"the tag {printable(kind)} has no meaning here")
        if isinstance(node, MappingNode):
            return self._mapping(node)
        if isinstance(node, SequenceNode):
            return [self.of(item, as_typed) for item in node.value]
        assert isinstance(node, ScalarNode)
        if not node.style and _IN_CURLY_QUOTES.fullmatch(node.value):
            raise _error(node, likely_cause(node.value))
        if kind in _TEXT or (as_typed and node.value):
            return node.value
        try:
            return self._constructor.construct_object(node)
        except (ValueError, KeyError, IndexError):
            raise _error(node, f"{printable(node.value)} is not of the type {kind}") from None

    def _mapping(self, node: MappingNode) -> dict[str, Json]:
        nodes = self._entries(node)
        fields = {
            key: self.of(value, _is_text(key, value) and not _is_null(value))
            for key, value in nodes.items()
        }
        # `start: 1.10` names the label 1.10, and `start: 2` the label 2.0.
        choices = nodes.get("choices")
        for key in ("start", "fixed") if isinstance(choices, SequenceNode) else ():
            if isinstance(nodes.get(key), ScalarNode) and fields[key] is not None:
                fields[key] = self._label(nodes[key], fields["choices"], nodes["choices"], key)
        return fields

    def _label(self, node: Node, labels: list[Json], choices: Node, key: str) -> Json:
        value = self.of(node)
        if key == "fixed" and isinstance(value, bool):  # it says whether, and not where
            return value
        if node.value in labels:
            return node.value
        typed = zip(labels, self.of(choices), strict=True)
        return next((label for label, choice in typed if choice == value), value)

    def _entries(self, node: MappingNode) -> dict[str, Node]:
        own: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        for key, value in node.value:
            self._count += 1
            if key.tag == f"{_STANDARD}merge":
                for source in value.value if isinstance(value, SequenceNode) else [value]:
                    if not isinstance(source, MappingNode) or self._count > MAX_VALUES // 4:
                        raise _error(key, "<< must name mappings, and not too many")
                    merged = self._entries(source) | merged
            elif _checked_key(key, value) in own:
                raise _error(key, f"{printable(key.value)} is given twice")
            else:
                own[key.value] = value
        return merged | own


def _checked_key(key: Node, value: Node) -> str:
    if not isinstance(key, ScalarNode):
        raise _error(key, "a key must be a word")
    if key.value.isdecimal() and not value.value:
        raise _error(key, "a number has a decimal comma; write a point")
    if not key.style and _KEY_WITH_VALUE.fullmatch(key.value):
        raise _error(key, likely_cause(key.value))
    return str(key.value)


def _is_text(key: str, value: Node) -> bool:
    return key.lower() in ("name", "choices") and not isinstance(value, MappingNode)


def _is_null(node: Node) -> bool:
    return bool(node.tag == f"{_STANDARD}null")


def _error(node: Node, reason: str | None) -> ParameterError:
    return ParameterError(f"not valid YAML: {reason}", line=node.start_mark.line + 1)
