"""An evaluation's fresh folder on this machine."""

import contextlib
import os
import shutil
import stat
import subprocess
import tempfile
from pathlib import Path

from madserve.blackbox.process import Launcher
from madserve.blackbox.protocol import SetupError
from madserve.simulator.evaluation import MAX_FILE_BYTES, TOO_MUCH_PRINTED, Ending, Inputs
from madserve.simulator.file import SimulatorFile
from madserve.simulator.rules import STDERR, STDOUT

KEPT = "kept"
_PREFIX = "madserve-"
_STREAM_FILES = {STDOUT: "madserve-stdout.txt", STDERR: "madserve-stderr.txt"}
_STRAGGLERS = (
    "The command ended while processes that it had started were running, and they were killed. "
    "If they do the work, make the command wait for them."
)


class KeptFolder:
    """A folder that can be read again after its evaluation."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def fetch(self, name: str) -> Path | None:
        path = self.path / _STREAM_FILES.get(name, name)
        return path if path.is_file() else None


class FreshFolder:
    """The streams lie beside `path` until `gather`, out of reach of a script that tidies up."""

    def __init__(
        self, file: SimulatorFile, launcher: Launcher, under: Path | None, timeout: float | None
    ) -> None:
        self._file = file
        self._launcher = launcher
        self._timeout = timeout
        self._env: dict[str, str] = {}
        try:
            self._root = tempfile.TemporaryDirectory("", _PREFIX, under, ignore_cleanup_errors=True)
        except OSError as error:
            raise SetupError(f"cannot make the simulator's folder: {error}") from error
        root = Path(self._root.name).absolute()
        # Some solvers name their jobs and locks after the folder, so no two have one name.
        self.path = root / root.name
        self._streams = {name: root / file for name, file in _STREAM_FILES.items()}

    def prepare(self, inputs: Inputs) -> None:
        self._env = inputs.env
        try:
            self._copy()
            for name in self._file.description.output_files:
                (self.path / name).unlink(missing_ok=True)
            for name, target in self._file.links.items():
                self._vacate(name).symlink_to(target, target.is_dir())
            for name, content in inputs.decks.items():
                self._vacate(name).write_bytes(content)
                if self._file.description.decks[name].is_executable:
                    (self.path / name).chmod(0o755)
        except OSError as error:
            raise SetupError(f"cannot write the simulator's files: {error}") from error

    def run(self, command: list[str], spent: float) -> Ending:
        stdin = self._file.description.stdin
        with contextlib.ExitStack() as stack:
            try:
                stdout, stderr = (stack.enter_context(p.open("ab")) for p in self._streams.values())
                typed = stack.enter_context((self.path / stdin).open("rb")) if stdin else None
            except OSError as error:
                raise SetupError(f"cannot open the simulator's streams: {error}") from error

            def objection() -> str | None:
                size = max(os.fstat(stream.fileno()).st_size for stream in (stdout, stderr))
                return TOO_MUCH_PRINTED if size > MAX_FILE_BYTES else None

            process = self._launcher.run(
                self._anchored(command),
                self.path,
                self._env,
                (typed or subprocess.DEVNULL, stdout, stderr),
                self._timeout,
                spent=spent,
                objection=objection,
            )
        remark = _STRAGGLERS if process.kill_stragglers() else None
        return Ending(process.exit_code, process.killed, remark)

    def fetch(self, name: str) -> Path | None:
        path = self._streams.get(name) or self.path / name
        return path if path.is_file() else None

    def gather(self) -> Path:
        """The folder with the streams in it, for keeping."""
        self.path.mkdir(exist_ok=True)
        for stream in filter(Path.exists, self._streams.values()):
            stream.replace(self.path / stream.name)
        return self.path

    def remove(self) -> None:
        self._root.cleanup()

    def _anchored(self, command: list[str]) -> list[str]:
        """A file in this folder comes before one beside the simulator file."""
        anchors = self._file.anchors
        program, *words = (
            anchors[word] if word in anchors and not self._holds(word) else word for word in command
        )
        is_own = self._holds(program) and os.access(self.path / program, os.X_OK)
        return [str(self.path / program) if is_own else program, *words]

    def _holds(self, word: str) -> bool:
        return os.path.isfile(self.path / word)  # noqa: PTH113 - a word may be too long for a name

    def _copy(self) -> None:
        if self._file.folder:
            shutil.copytree(
                self._file.folder, self.path, ignore=self._left_out, ignore_dangling_symlinks=True
            )
        self.path.mkdir(exist_ok=True)
        for path in (self.path, *self.path.rglob("*")):
            _make_writable(path)
        for name, source in self._file.copies.items():
            _make_writable(Path(shutil.copy2(source, self._vacate(name))))

    def _left_out(self, parent: str, names: list[str]) -> list[str]:
        """What is linked or removed anyway, and Madserve's own folders if they lie within."""
        assert self._file.folder is not None
        own = (*self._file.links, *self._file.description.output_files)
        skipped = {self._file.home / KEPT, *(self._file.folder / name for name in own)}
        return [
            name
            for name in names
            if Path(parent, name) in skipped
            or (name.lstrip(".").startswith(_PREFIX) and Path(parent, name).is_dir())
        ]

    def _vacate(self, name: str) -> Path:
        path = self.path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.unlink(missing_ok=True)
        return path


def _make_writable(path: Path) -> None:
    """An original may be read-only, as in an installed tutorial."""
    path.chmod(path.stat().st_mode | stat.S_IWUSR)
