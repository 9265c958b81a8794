"""The parts of the OpenAPI document that do not follow from the routes' signatures."""

from typing import Any

from fastapi import FastAPI
from pydantic import TypeAdapter

from madserve.api import problems
from madserve.service.schemas import requests
from madsopt.formats.reading.schema import document_schema

_SCHEMAS = "#/components/schemas/"
_PUBLIC_PATHS = ("/healthz", "/readyz")
_PROBLEMS = {
    "400": "The request cannot be parsed",
    "401": "The key is missing, unknown or revoked",
    "403": "The key's role, or the Host or Origin, is not allowed",
    "404": "There is no such thing, or it is another user's",
    "409": "It conflicts with the run's status or with an earlier result",
    "413": "The body is too large",
    "422": "The input is invalid, and nothing was changed",
    "503": "The database or another part is unavailable; repeat the request after Retry-After",
}
_NOMAD_FILE = """\
DIMENSION 2
BB_OUTPUT_TYPE OBJ PB
X0 ( 1 1 )
LOWER_BOUND * -5
UPPER_BOUND * 5
MAX_BB_EVAL 100
"""
_DOCUMENT = {
    "name": "wing",
    "variables": [
        {"name": "span", "lower": 30, "upper": 45, "start": 37.5},
        {"name": "ribs", "type": "integer", "lower": 4, "upper": 20, "start": 8},
    ],
    "outputs": [{"name": "mass", "type": "OBJ"}, {"name": "stress", "type": "PB"}],
    "parameters": {"max_bb_eval": 300, "seed": 1},
}
_FILE = {"type": "string", "format": "binary"}


def _body(content: dict[str, Any]) -> dict[str, Any]:
    return {"requestBody": {"required": True, "content": content}}


NEW_RUN_BODY = _body(
    {
        "application/json": {"schema": {"$ref": f"{_SCHEMAS}RunDocument"}, "example": _DOCUMENT},
        "text/plain": {"schema": {"type": "string"}, "example": _NOMAD_FILE},
        "multipart/form-data": {
            "schema": {
                "title": "RunForm",
                "type": "object",
                "required": ["parameters"],
                "properties": {"parameters": _FILE, "files": {"type": "array", "items": _FILE}},
            }
        },
    }
)
IMPORT_BODY = _body(
    {
        "application/json": {"schema": {"$ref": f"{_SCHEMAS}Import"}},
        "text/csv": {"schema": {"type": "string"}, "example": "span,ribs,mass,stress\n40,8,9,-1\n"},
    }
)


def complete(app: FastAPI) -> None:
    """Have `app` serve the completed document."""
    generate = app.openapi

    def completed() -> dict[str, Any]:
        if app.openapi_schema is None:
            document = generate()
            _add_components(document["components"])
            for path, operations in document["paths"].items():
                for operation in operations.values():
                    _add_problems(path, operation)
        return generate()

    app.openapi = completed  # type: ignore[method-assign]


def _add_components(components: dict[str, Any]) -> None:
    schemas = components["schemas"]
    del schemas["HTTPValidationError"], schemas["ValidationError"]
    for model in (problems.Problem, requests.Import, requests.Evaluator):
        schema = TypeAdapter(model).json_schema(ref_template=_SCHEMAS + "{model}")
        schemas |= schema.pop("$defs", {}) | {model.__name__: schema}
    schemas["RunDocument"] = document_schema()
    schemas["RunDocument"]["properties"]["evaluator"] = {"$ref": f"{_SCHEMAS}Evaluator"}
    components["securitySchemes"] = {
        "key": {"type": "http", "scheme": "bearer", "description": "Needed once any key is made."}
    }


def _add_problems(path: str, operation: dict[str, Any]) -> None:
    content = {problems.MEDIA_TYPE: {"schema": {"$ref": f"{_SCHEMAS}Problem"}}}
    is_public = path in _PUBLIC_PATHS
    if not is_public:
        operation["security"] = [{"key": []}]
    for status in ("403", "503") if is_public else _PROBLEMS:
        operation["responses"][status] = {"description": _PROBLEMS[status], "content": content}
