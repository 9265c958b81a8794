"""Dataclasses and arrays to and from strict JSON, bit for bit."""

import base64
import dataclasses
import math
import types
import typing
from enum import Enum
from functools import cache
from typing import Any, TypeVar

import numpy as np

from madsopt.arrays import Flags, Floats, Indices

T = TypeVar("T")
Json = dict[str, Any]

_ARRAY_TYPES = {"f": "<f8", "i": "<i8", "b": "|b1"}
# Most of a state is of these types, which are passed over without a call.
_PLAIN = frozenset({bool, int, str, types.NoneType})


class Encoded(dict[str, Any]):
    """JSON kept inside a state, which need not be walked again."""


def encode(value: Any) -> Any:
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else str(value)
    if isinstance(value, Encoded):
        return dict(value)
    if isinstance(value, dict):
        return {key: item if type(item) in _PLAIN else encode(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [item if type(item) in _PLAIN else encode(item) for item in value]
    if isinstance(value, np.ndarray):
        return _encode_array(value)
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, np.generic):
        return encode(value.item())
    if value is None or isinstance(value, (int, str)):
        return value
    return {
        name: item if type(item := getattr(value, name)) in _PLAIN else encode(item)
        for name in value.__dataclass_fields__
    }


def decode(kind: type[T], data: Any) -> T:
    """The inverse of `encode`. A field that the data lacks takes its default."""
    return typing.cast(T, _decode(kind, data))


def _decode(kind: Any, data: Any) -> Any:
    # By name, since what NDArray expands to differs between releases of NumPy.
    if kind in (Floats, Indices, Flags):
        return _decode_array(data)
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    if origin in (types.UnionType, typing.Union):
        return None if data is None else _decode(arguments[0], data)
    if origin in (list, tuple):
        return origin(_decode(arguments[0], item) for item in data)
    if origin is dict:
        return {key: _decode(arguments[1], item) for key, item in data.items()}
    if isinstance(kind, type) and dataclasses.is_dataclass(kind):
        fields = _field_types(kind)
        return kind(**{name: _decode(fields[name], item) for name, item in data.items()})
    return data if kind is Any else kind(data)


@cache
def _field_types(kind: type) -> dict[str, Any]:
    hints = typing.get_type_hints(kind)
    return {field.name: hints[field.name] for field in dataclasses.fields(kind)}


def _encode_array(array: np.ndarray[Any, Any]) -> Json:
    # BLAS rounds differently for the two memory layouts, so the layout is part of the state.
    order: typing.Literal["C", "F"] = "F" if np.isfortran(array) else "C"
    stored = _ARRAY_TYPES[array.dtype.kind]
    data = base64.b64encode(array.astype(stored, copy=False).tobytes(order)).decode()
    return {"type": stored, "shape": list(array.shape), "order": order, "data": data}


def _decode_array(data: Json) -> np.ndarray[Any, Any]:
    if data["type"] not in _ARRAY_TYPES.values():
        raise ValueError(f"unknown array type {data['type']!r}")
    flat = np.frombuffer(base64.b64decode(data["data"], validate=True), dtype=data["type"])
    return flat.reshape(data["shape"], order=data["order"]).copy(order="K")
