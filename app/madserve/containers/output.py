"""Reading what a container prints, in bounded memory."""

import threading
from collections.abc import Iterable, Sequence
from typing import IO

from madserve.blackbox.protocol import MAX_OUTPUT_BYTES, TAIL_BYTES
from madserve.simulator.evaluation import MAX_FILE_BYTES, TOO_MUCH_PRINTED

Frames = Iterable[tuple[bytes | None, bytes | None]]


class Output:
    """Of a log, only the end is kept, unless `files` take the two streams whole.

    `ended` is also set once there is an `excess` or an `error`.
    """

    def __init__(self, *, stdout_is_result: bool, files: Sequence[IO[bytes]] = ()) -> None:
        self.stdout = bytearray()
        self.stderr = bytearray()
        self.excess: str | None = None
        self.error: Exception | None = None
        self.ended = threading.Event()
        self._logs = [self.stderr] if stdout_is_result else [self.stderr, self.stdout]
        self._files = files

    def follow(self, frames: Frames) -> None:
        threading.Thread(target=self._read, args=(frames,), daemon=True).start()

    def _read(self, frames: Frames) -> None:
        try:
            for frame in frames:
                # A writer that nobody reads would block, and Podman could then not remove it.
                if not self.ended.is_set():
                    self._take(frame[0] or b"", frame[1] or b"")
                    if self.excess or self.error:
                        self.ended.set()
        finally:
            self.ended.set()

    def _take(self, stdout: bytes, stderr: bytes) -> None:
        self.stdout += stdout
        self.stderr += stderr
        for log in self._logs:
            # One byte more than is shown, so that the cut can be told.
            del log[: -TAIL_BYTES - 1]
        if len(self.stdout) > MAX_OUTPUT_BYTES:
            self.excess = f"the output is larger than {MAX_OUTPUT_BYTES // 2**20} MiB"
        try:
            for file, data in zip(self._files, (stdout, stderr), strict=False):
                file.write(data)
                if file.tell() > MAX_FILE_BYTES:
                    self.excess = TOO_MUCH_PRINTED
        except (OSError, ValueError) as error:  # the disk is full, or the evaluation is over
            self.error = error
