"""Running a blackbox on this machine, with its points in an input file."""

import contextlib
import subprocess
import tempfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from madserve.blackbox.process import Aborted, Launcher
from madserve.blackbox.protocol import (
    MAX_OUTPUT_BYTES,
    OUTPUT_SUFFIX,
    Execution,
    SetupError,
    id_variable,
    input_text,
)


@dataclass(eq=False)
class Program:
    """A blackbox command. Several threads may run it at once.

    Each execution gets a fresh folder under `tmp_dir` for its input file, and works there unless
    `cwd` is given. With `output_file` the result is read from a file, and stdout may go to `log`.
    """

    command: Sequence[str]
    cwd: Path | None = None
    tmp_dir: Path | None = None
    timeout: float | None = None
    output_file: bool = False
    log: Path | None = None
    _launcher: Launcher = field(default_factory=Launcher, init=False)

    def run(
        self, points: Iterable[Iterable[float]], output_file: bool = False, ids: Iterable[int] = ()
    ) -> Execution:
        """Evaluate a block of points. Raises SetupError or Aborted."""
        output_file = output_file or self.output_file
        with contextlib.ExitStack() as stack:
            try:
                folder = stack.enter_context(
                    tempfile.TemporaryDirectory(
                        prefix="madserve-", dir=self.tmp_dir, ignore_cleanup_errors=True
                    )
                )
                # Some blackboxes derive the names of their own files from this one's.
                input_file = Path(folder).absolute() / f"{Path(folder).name}.txt"
                input_file.write_text(input_text(points), encoding="ascii")
                log = stack.enter_context(self.log.open("ab")) if self.log else None
            except OSError as error:
                raise SetupError(f"cannot write the blackbox's files: {error}") from error
            stdout = (log or subprocess.DEVNULL) if output_file else subprocess.PIPE
            process = self._launcher.run(
                [*self.command, str(input_file)],
                self.cwd or input_file.parent,
                id_variable(ids),
                (subprocess.DEVNULL, stdout, subprocess.PIPE),
                self.timeout,
            )
            if process.exit_code != 0 and self._launcher.is_aborted:
                raise Aborted
            output = _read_output_file(input_file) if output_file else bytes(process.stdout)
            return Execution(process.exit_code, output, bytes(process.stderr), process.killed)

    def abort(self) -> None:
        """Kill the executions under way, and refuse new ones."""
        self._launcher.abort()


def _read_output_file(input_file: Path) -> bytes | None:
    try:
        with input_file.with_name(input_file.name + OUTPUT_SUFFIX).open("rb") as file:
            return file.read(MAX_OUTPUT_BYTES + 1)
    except OSError:
        return None
