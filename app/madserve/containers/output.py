"""Reading what a container prints, in bounded memory."""

import threading
from collections.abc import Iterable

from madserve.blackbox.protocol import MAX_OUTPUT_BYTES, TAIL_BYTES

Frames = Iterable[tuple[bytes | None, bytes | None]]


class Output:
    """Of a log, only the end is kept. `ended` is also set once a result has grown too large."""

    def __init__(self, frames: Frames, *, stdout_is_result: bool) -> None:
        self.stdout = bytearray()
        self.stderr = bytearray()
        self.too_large = False
        self.ended = threading.Event()
        self._logs = [self.stderr] if stdout_is_result else [self.stderr, self.stdout]
        threading.Thread(target=self._read, args=(frames,), daemon=True).start()

    def _read(self, frames: Frames) -> None:
        try:
            for stdout, stderr in frames:
                # A writer that nobody reads would block, and Podman could then not remove it.
                if self.too_large:
                    continue
                self.stdout += stdout or b""
                self.stderr += stderr or b""
                for log in self._logs:
                    # One byte more than is shown, so that the cut can be told.
                    del log[: -TAIL_BYTES - 1]
                if len(self.stdout) > MAX_OUTPUT_BYTES:
                    self.too_large = True
                    self.ended.set()
        finally:
            self.ended.set()
