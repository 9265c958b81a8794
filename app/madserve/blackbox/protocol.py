"""The input file, and the verdict on a finished execution, wherever it ran."""

import signal
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from madserve.blackbox.named import Layout, read_objects
from madserve.blackbox.outputs import Outcome, decode, read_block

OUTPUT_SUFFIX = ".output"  # with BB_REDIRECTION no, outputs are in the input's name plus this
MAX_OUTPUT_BYTES = 16 * 2**20
TAIL_BYTES = 4096

# What shells and loaders answer when a command cannot be run or found; the last two on Windows.
CANNOT_START = frozenset({126, 127, 9009, 0xC0000135})


class SetupError(Exception):
    """The blackbox could not run at all. This says nothing about the point: do not record it."""


@dataclass(frozen=True)
class Execution:
    """One finished execution of a blackbox.

    `output` is where the result should be: stdout, or the output file (None if it is missing).
    `killed` says why the program was ended from outside, as in "timed out after 60 s".
    A negative `exit_code` is a signal's number.
    """

    exit_code: int
    output: bytes | None
    stderr: bytes = b""
    killed: str | None = None


def input_text(points: Iterable[Iterable[float]]) -> str:
    """A line for each point, at full precision. Whole numbers suit programs that read integers."""
    return "".join(" ".join(_number(float(value)) for value in x) + "\n" for x in points)


def id_variable(ids: Iterable[int]) -> dict[str, str]:
    """What the environment of every simulator holds. A block has an id for each of its points."""
    return {"MADSERVE_EVALUATION_ID": " ".join(map(str, ids))}


def tail(data: bytes) -> str:
    """The end of a stream, as text."""
    text = decode(data[-TAIL_BYTES:]).strip()
    return f"... {text}" if len(data) > TAIL_BYTES else text


def judge(
    execution: Execution,
    count: int,
    points: int = 1,
    *,
    extras: Collection[int] = (),
    names: Sequence[str] = (),
) -> Sequence[Outcome]:
    """An outcome for each point, with stderr in every error. Raises SetupError.

    With the outputs' `names`, JSON is read where the lines of numbers give no result.
    """
    stderr = tail(execution.stderr)
    evidence = f"\nstderr: {stderr}" if stderr else ""
    if execution.killed is None and execution.exit_code in CANNOT_START:
        raise SetupError(f"the blackbox could not start ({ending(execution.exit_code)}){evidence}")
    if execution.killed is not None or execution.exit_code != 0:
        if not stderr and (printed := tail(execution.output or b"")):
            evidence = f"\noutput: {printed}"
        cause = execution.killed or ending(execution.exit_code)
    elif execution.output is None:
        cause = f"the blackbox wrote no {OUTPUT_SUFFIX} file"
    elif len(execution.output) > MAX_OUTPUT_BYTES:
        cause = f"the output is larger than {MAX_OUTPUT_BYTES // 2**20} MiB"
    else:
        text = decode(execution.output)
        outcomes = read_block(text, count, points, extras=extras)
        if names and all(outcome.outputs is None for outcome in outcomes):
            outcomes = read_objects(text, Layout(names, extras), points) or outcomes
        return [
            outcome if outcome.error is None else Outcome(None, outcome.error + evidence)
            for outcome in outcomes
        ]
    return [Outcome(None, cause + evidence)] * points


def _number(value: float) -> str:
    return str(int(value)) if value.is_integer() and abs(value) < 1e16 else repr(value)


def ending(exit_code: int) -> str:
    if exit_code >= 0:
        return f"exit code {exit_code}"
    try:
        return f"killed by {signal.Signals(-exit_code).name}"
    except ValueError:
        return f"killed by signal {-exit_code}"
