"""The conditions under which the engine computes."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

import numpy as np
from threadpoolctl import ThreadpoolController


@cache
def _blas_libraries() -> ThreadpoolController:
    """Finding them takes milliseconds, so it is done once."""
    return ThreadpoolController().select(user_api="blas")


@contextmanager
def quiet_and_serial() -> Iterator[None]:
    """No warnings from overflow, whose results are checked; and one BLAS thread, which is faster
    on small matrices and rounds the same way on any number of cores."""
    with np.errstate(all="ignore"), _blas_libraries().limit(limits=1):
        yield
