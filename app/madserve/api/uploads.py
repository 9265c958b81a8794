"""The forms in which a problem is posted."""

from dataclasses import dataclass, field, replace
from pathlib import PureWindowsPath
from typing import Any

from fastapi import Request
from pydantic import ValidationError
from starlette.datastructures import UploadFile

from madserve.api import problems
from madserve.api.routing import parse_json
from madserve.errors import InvalidError
from madserve.service.schemas.refusals import callers_input
from madserve.service.schemas.requests import Evaluator
from madsopt import Problem
from madsopt.formats import read_document, read_problem, with_measurements
from madsopt.formats.text import decode_text

_MOST_PARTS = 100
_BLANKS_AND_BYTE_ORDER_MARKS = b" \t\r\n\0\xef\xbb\xbf\xfe\xff"


@dataclass(frozen=True)
class Upload:
    """A run document or NOMAD file, with the files that it may name."""

    main: bytes
    is_json: bool
    beside: dict[str, bytes] = field(default_factory=dict)
    # Not in the fingerprint of a request, which must stay as earlier releases stored it.
    file_name: str = field(default="", repr=False)

    def read(self, name: str | None, overrides: dict[str, Any]) -> tuple[Problem, Evaluator]:
        """`overrides` are fields of the evaluator, which a NOMAD file has no place for."""
        with callers_input():
            source = self._source()
            evaluator = _pop_evaluator(source, overrides)
            problem = read_problem(source, read_file=self._read_file)
        return (problem if name is None else replace(problem, name=name)), evaluator

    def _source(self) -> Any:
        if self.is_json and not self.file_name.lower().endswith((".yaml", ".yml")):
            document = parse_json(self.main)
        elif (document := read_document(decode_text(self.main), self.file_name)) is None:
            return self.main
        is_document = isinstance(document, dict)
        return with_measurements(document, self._read_file) if is_document else document

    def _read_file(self, path: str) -> bytes | None:
        return self.beside.get(_base_name(path))


def is_json(content: bytes, request: Request) -> bool:
    """By its Content-Type or, as that is often wrong, by its first character."""
    first = content[:256].translate(None, _BLANKS_AND_BYTE_ORDER_MARKS)[:1]
    return _media_type(request).endswith("json") or first == b"{"


def _media_type(request: Request) -> str:
    return request.headers.get("content-type", "").partition(";")[0].strip().lower()


async def receive_upload(request: Request, max_bytes: int) -> Upload:
    if _media_type(request) != "multipart/form-data":
        body = await request.body()
        # As an extension, the end of application/yaml or of text/x-toml says the language.
        ending = _media_type(request)[-4:]
        return Upload(body, is_json(body, request), {}, f".{ending}" * (ending != "json"))
    main, file_name = None, ""
    beside: dict[str, bytes] = {}
    limits = {"max_files": _MOST_PARTS, "max_fields": _MOST_PARTS, "max_part_size": max_bytes}
    async with request.form(**limits) as form:
        for name, part in form.multi_items():
            content = await part.read() if isinstance(part, UploadFile) else part.encode()
            if name == "parameters" and main is None:
                main, file_name = content, getattr(part, "filename", None) or ""
                continue
            beside.setdefault(_base_name(name), content)
            if isinstance(part, UploadFile) and part.filename:
                beside[_base_name(part.filename)] = content
    if main is None:
        raise InvalidError("the form needs the NOMAD file under this name", field="parameters")
    return Upload(main, is_json(main, request), beside, file_name)


def _pop_evaluator(document: Any, overrides: dict[str, Any]) -> Evaluator:
    given = document.pop("evaluator", None) if isinstance(document, dict) else None
    if overrides and isinstance(given, dict | None):
        given = {**(given or {}), **overrides, "type": "container"}
    try:
        return Evaluator() if given is None else Evaluator.model_validate(given)
    except ValidationError as error:
        raise problems.invalid(error, "evaluator") from None


def _base_name(path: str) -> str:
    """Names only ever select an uploaded part. A Windows path understands both separators."""
    return PureWindowsPath(path).name
