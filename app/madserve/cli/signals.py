"""Catching the signals that ask a program to end."""

import contextlib
import signal
from collections.abc import Callable, Iterator


@contextlib.contextmanager
def on_termination(handle: Callable[[int], None]) -> Iterator[None]:
    """Call `handle` with the signal's number on Ctrl-C, SIGTERM and the loss of the terminal."""
    numbers = [signal.SIGINT, signal.SIGTERM]
    hang_up = getattr(signal, "SIGHUP", None)
    if hang_up and signal.getsignal(hang_up) != signal.SIG_IGN:  # nohup ignores it on purpose
        numbers.append(hang_up)
    before = {number: signal.signal(number, lambda caught, _: handle(caught)) for number in numbers}
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
