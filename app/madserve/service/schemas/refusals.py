"""Telling the engine's refusals of a caller's input from the engine's own faults."""

from collections.abc import Iterator
from contextlib import contextmanager

from madserve.errors import InvalidError
from madsopt import ParameterError, ResultError


@contextmanager
def callers_input(field: str | None = None) -> Iterator[None]:
    """`field` is where the input lies in the request, if the engine cannot know."""
    try:
        yield
    except ParameterError as error:
        raise InvalidError(error.reason, field=field or error.field, line=error.line) from error
    except ResultError as error:
        raise InvalidError(str(error), field=field) from error
