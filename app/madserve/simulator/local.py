"""A simulator file's evaluations on this machine, for `solve`, `agent` and `try`."""

import contextlib
import logging
import math
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from madserve.blackbox.named import Layout
from madserve.blackbox.process import Launcher
from madserve.simulator.description import Labels
from madserve.simulator.evaluation import Report, evaluate, fill_in
from madserve.simulator.file import SimulatorFile
from madserve.simulator.folder import KEPT, FreshFolder
from madserve.simulator.kept import Keeper, Ranking
from madserve.simulator.templates import UndefinedAtPoint, Variables

logger = logging.getLogger(__name__)

Outputs = Sequence[Mapping[str, Any]]  # as in a run document


class LocalSimulator:
    """Several threads may evaluate at once. `timeout` takes the place of the file's."""

    def __init__(
        self,
        file: SimulatorFile,
        outputs: Outputs,
        ranking_of: Callable[[Outputs], Ranking],
        *,
        tmp_dir: Path | None = None,
        timeout: float | None = None,
        keep: str | None = None,
    ) -> None:
        self._file = file
        self._description = description = file.description
        self.layout = Layout.of(outputs)
        self._tmp_dir = tmp_dir
        self._timeout = timeout or description.timeout
        self._launcher = Launcher()
        keep = keep or description.keep
        self._keeper = Keeper(
            file.home / KEPT, keep, ranking_of(outputs) if keep == "best" else None
        )
        self._warned: set[str] = set()
        self._warn(description.check_outputs(self.layout))

    def check(self, labels: Labels, example: Variables | None = None) -> None:
        """Raises DescriptionError for what would go wrong with these variables."""
        self._warn(self._description.check_variables(labels))
        if example is not None:
            with contextlib.suppress(UndefinedAtPoint):
                fill_in(self._description, example, 0)

    def evaluate(
        self, id: int, variables: Variables, kept_as: str | None = None
    ) -> tuple[Report, Path | None]:
        """The report, and where the folder is kept. Raises SetupError and Aborted."""
        folder = FreshFolder(self._file, self._launcher, self._tmp_dir, self._timeout)
        try:
            report = evaluate(self._description, self.layout, variables, id, folder)
            shown = [v if math.isfinite(v) else str(v) for v in report.outputs or ()]
            summary = {
                "id": id,
                "variables": variables,
                "commands": report.inputs and report.inputs.commands,
                "outputs": dict(zip(self.layout.names, shown, strict=True)) if shown else None,
                "error": report.error,
            }
            kept = self._keeper.offer(folder, kept_as or str(id), report.outputs, summary)
        finally:
            folder.remove()
        if kept and report.error:
            report.error += f"\nIts folder is kept as {kept}"
        return report, kept

    def abort(self) -> None:
        self._launcher.abort()

    def _warn(self, warnings: list[str]) -> None:
        for warning in warnings:
            if warning not in self._warned:
                self._warned.add(warning)
                logger.warning("%s", warning)
