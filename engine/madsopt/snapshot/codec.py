"""Dataclasses and arrays to and from strict JSON, bit for bit."""

import base64
import dataclasses
import math
import types
import typing
import zlib
from enum import Enum
from functools import cache
from typing import Any, TypeVar

import numpy as np

from madsopt.arrays import Flags, Floats, Indices
from madsopt.searches.protocol import Awaited, Memory
from madsopt.snapshot.schema import KEYS
from madsopt.strategy.repertoire import BY_NAME

T = TypeVar("T")
Json = dict[str, Any]

_ARRAY_TYPES = {"f": "<f8", "i": "<i8", "b": "|b1"}
# Most of a state is of these types, which are passed over without a call.
_PLAIN = frozenset({bool, int, str, types.NoneType})


def encode(value: Any) -> Any:
    if type(value) in _PLAIN:
        return value
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else str(value)
    if isinstance(value, dict):
        # As pairs, since some databases reorder the keys of an object.
        return [[key, _encode_item(key, item)] for key, item in value.items()]
    if isinstance(value, list | tuple):
        return [encode(item) for item in value]
    if isinstance(value, np.ndarray):
        return _encode_array(value)
    if isinstance(value, Enum | np.generic):
        return encode(value.value if isinstance(value, Enum) else value.item())
    return {
        key: encode(getattr(value, name)) for key, (name, _) in _fields(value.__class__).items()
    }


def decode(kind: type[T], data: Any) -> T:
    """The inverse of `encode`. A field that the data lacks takes its default."""
    return typing.cast(T, _decode(kind, data))


def _encode_item(key: Any, item: Any) -> Any:
    return encode(item) | {"signature": _signature(key)} if type(item) is Memory else encode(item)


def _decode(kind: Any, data: Any) -> Any:
    # By name, since what NDArray expands to differs between releases of NumPy.
    if kind in (Floats, Indices, Flags):
        return _decode_array(data)
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    if origin in (types.UnionType, typing.Union) or kind is types.NoneType:
        return None if data is None else _decode(arguments[0], data)
    if origin in (list, tuple):
        return origin(_decode(arguments[0], item) for item in data)
    if origin is dict and typing.get_origin(arguments[1]) is Memory:
        known = [(name, item) for name, item in data if item["signature"] == _signature(name)]
        return {name: _decode_memory(name, item) for name, item in known}
    if origin is dict:
        return {arguments[0](key): _decode(arguments[1], item) for key, item in data}
    if dataclasses.is_dataclass(kind) and isinstance(kind, type):
        fields = _fields(kind)
        return kind(**{fields[key][0]: _decode(fields[key][1], item) for key, item in data.items()})
    return kind(data)


def _decode_memory(name: str, data: Json) -> Memory[Any, Any]:
    state, tag = BY_NAME[name].memory_types
    awaited = [Awaited(int(each["row"]), _decode(tag, each["tag"])) for each in data["awaited"]]
    return Memory(_decode(state, data["state"]), awaited)


@cache
def _fields(kind: type) -> dict[str, tuple[str, Any]]:
    """By key, the name and the type of each field. A search's own records are keyed by name."""
    hints, names = typing.get_type_hints(kind), [field.name for field in dataclasses.fields(kind)]
    keys = KEYS[kind].split() if kind in KEYS else names
    return {key: (name, hints[name]) for key, name in zip(keys, names, strict=True)}


@cache
def _signature(name: str) -> int:
    """Changes with a search's version, and with the fields of what it remembers."""

    def shape(kind: Any) -> list[Any]:
        if kind in KEYS or kind in (Floats, Indices, Flags):
            return []
        if dataclasses.is_dataclass(kind) and isinstance(kind, type):
            return [(key, shape(inner)) for key, (_, inner) in _fields(kind).items()]
        return [shape(inner) for inner in typing.get_args(kind)]

    search = BY_NAME.get(name)
    text = repr(search and [search.version, *map(shape, search.memory_types)])
    return zlib.crc32(text.encode())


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
