"""CACHE_FILE: it only grows, a line for each result, so a crash cannot damage what it holds."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from madserve.durable import append_to_file, replace_file
from madsopt import Evaluation, Kind, KnownPoint, ParameterError, Parameters, Problem
from madsopt.formats import CONTROL, Point
from madsopt.formats.cache import cache_header, cache_line, read_cache
from madsopt.formats.text import decode_text

_Entry = tuple[Point, str]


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
        self._keeps_repeats = problem.parameters.noisy
        # How often the file holds each entry, and how often the run has offered it.
        self._held = Counter(self._entry(point.x, point.outputs) for point in self.known)
        self._offered: Counter[_Entry] = Counter()
        if contents.warnings:  # its last line was cut short
            text = text.rpartition("\n")[0]
        text = text.rstrip("\n") + "\n" if text.strip() else cache_header(types)
        # Lines can be appended only to whole lines in the same encoding.
        self._rewrite = None if text.encode() == stored else text

    def add(self, evaluations: Iterable[Evaluation]) -> None:
        """Takes each row of the history once. A point has one line; under NOISY, each result."""
        lines, offered = [], Counter[_Entry]()
        for x, outputs in _results(evaluations):
            entry = self._entry(x, outputs)
            offered[entry] += 1
            count = self._offered[entry] + offered[entry]
            if count > self._held[entry] and (count == 1 or self._keeps_repeats):
                lines.append(cache_line(x, outputs))
        if lines:
            if self._rewrite is not None:
                replace_file(self.path, self._rewrite)
                self._rewrite = None
            append_to_file(self.path, "".join(lines))
        self._offered.update(offered)

    def beyond(self, history: Iterable[Evaluation]) -> dict[Point, KnownPoint]:
        """The results that the file held when it was opened, and that this history lacks."""
        lacking = self._held - Counter(self._entry(*result) for result in _results(history))
        return {p.x: p for p in self.known if self._entry(p.x, p.outputs) in lacking}

    def _entry(self, x: Point, outputs: tuple[float, ...] | None) -> _Entry:
        return x, repr(outputs) if self._keeps_repeats else ""


def _results(history: Iterable[Evaluation]) -> Iterator[tuple[Point, tuple[float, ...] | None]]:
    for each in history:
        if each.kind is Kind.BLACKBOX and not each.void and each.step != CONTROL:
            yield each.x, None if each.failed else each.outputs
