"""The conditions under which the engine computes."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import numpy as np
from threadpoolctl import ThreadpoolController


@cache
def _blas_libraries() -> list[Any]:
    """Finding them takes milliseconds, so it is done once."""
    return list(ThreadpoolController().select(user_api="blas").lib_controllers)


@contextmanager
def quiet_and_serial() -> Iterator[None]:
    """No warnings from overflow, whose results are checked; and one BLAS thread, which is faster
    on small matrices and rounds the same way on any number of cores."""
    found = [(library, library.get_num_threads()) for library in _blas_libraries()]
    threaded = [(library, threads) for library, threads in found if (threads or 1) > 1]
    for library, _ in threaded:
        library.set_num_threads(1)
    try:
        with np.errstate(all="ignore"):
            yield
    finally:
        for library, threads in threaded:
            library.set_num_threads(threads)
