"""NOMAD's history and solution files, and the names of its output files."""

import math
from collections.abc import Iterable

from madsopt.problem.parameters.numbers import write_number


def history_line(x: Iterable[float], outputs: Iterable[float] | None, width: int) -> str:
    """A point and its outputs, as in the history and the solution file.

    A failure has no outputs. It gets `width` times nan, so that the file stays a table.
    """
    values = [*x, *([math.nan] * width if outputs is None else outputs)]
    return " ".join(map(write_number, values)) + "\n"


def seeded_name(name: str, seed: int) -> str:
    """A file name under ADD_SEED_TO_FILE_NAMES: `stats.txt` becomes `stats.7.txt`."""
    base = max(name.rfind("/"), name.rfind("\\")) + 1
    dot = name.rfind(".", base + 1)
    return f"{name}.{seed}" if dot < 0 else f"{name[:dot]}.{seed}{name[dot:]}"
