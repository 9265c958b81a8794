"""Short ways to state problems to the readers."""

import pytest

from madsopt.errors import ParameterError
from madsopt.formats import read_problem


def nomad(*lines, n=3, files=None):
    """The problem of a NOMAD file whose first line is DIMENSION. `files` holds text or bytes."""
    stored = {
        name: data.encode() if isinstance(data, str) else data
        for name, data in (files or {}).items()
    }
    return read_problem([f"DIMENSION {n}", *lines], read_file=stored.get)


def column(problem, key):
    return [getattr(variable, key) for variable in problem.variables]


def refusal(function, *arguments, **options):
    """The ParameterError that a call raises."""
    with pytest.raises(ParameterError) as caught:
        function(*arguments, **options)
    return caught.value
