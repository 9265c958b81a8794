"""CACHE_FILE: it only grows, a line for each result, so a crash cannot damage what it holds."""

import math
from collections.abc import Iterable
from pathlib import Path

from madserve.batch.durable import append_to_file, replace_file
from madsopt.errors import ParameterError
from madsopt.formats.cache import cache_header, cache_line, read_cache
from madsopt.formats.text import decode_text
from madsopt.parameters import Parameters
from madsopt.problem import KnownPoint, Problem
from madsopt.records import Evaluation, Kind


def cache_name(parameters: Parameters) -> str | None:
    restarts = parameters.hot_restart_read_files or parameters.hot_restart_write_files
    return parameters.cache_file or ("cache.txt" if restarts else None)


def is_partial(point: KnownPoint) -> bool:
    """The file has no mark for an evaluation cut short, only NaN for what was not computed."""
    return any(map(math.isnan, point.outputs or ()))


class CacheFile:
    def __init__(self, path: Path, problem: Problem) -> None:
        self.path = path
        types = [output.type for output in problem.outputs]
        stored = path.read_bytes() if path.exists() else b""
        text = decode_text(stored)
        try:
            contents = read_cache(text, len(problem.variables), types)
        except ParameterError as error:
            raise ParameterError(f"{path.name}, {error}", field="CACHE_FILE") from None
        self.known: list[KnownPoint] = contents.known
        self._points = {point.x for point in self.known}
        if contents.warnings:  # its last line was cut short
            text = text.rpartition("\n")[0]
        text = text.rstrip("\n") + "\n" if text.strip() else cache_header(types)
        # Lines can be appended only to whole lines in the same encoding.
        self._rewrite = None if text.encode() == stored else text

    def add(self, evaluations: Iterable[Evaluation]) -> None:
        new = {
            each.x: cache_line(each.x, None if each.failed else each.outputs)
            for each in evaluations
            if each.kind is Kind.BLACKBOX and each.x not in self._points
        }
        if not new:
            return
        if self._rewrite is not None:
            replace_file(self.path, self._rewrite)
            self._rewrite = None
        append_to_file(self.path, "".join(new.values()))
        self._points.update(new)
