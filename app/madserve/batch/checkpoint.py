"""Keeping results in the cache and restart files, and beginning from those files."""

import dataclasses
import logging
from pathlib import Path

from madserve.batch.cache_file import CacheFile, cache_name, is_partial
from madserve.batch.folder import ProblemFolder
from madserve.batch.restart_file import RestartFile
from madserve.durable import check_writable
from madsopt import Evaluation, Kind, KnownPoint, Optimizer, ParameterError, Problem, SnapshotError
from madsopt.formats import Point, budget_warnings

logger = logging.getLogger(__name__)


class Checkpoint:
    """The cache is written first, so it holds what the restart file holds, but for failures
    that an outage may yet void."""

    def __init__(self, problem: Problem, folder: ProblemFolder) -> None:
        parameters = problem.parameters
        self._folder = folder
        name = cache_name(parameters)
        self._cache = CacheFile(folder / name, problem) if name else None
        self._restart = RestartFile(folder / (parameters.hot_restart_file or "hotrestart.txt"))
        self._writes_restart = parameters.hot_restart_write_files
        self._cached_rows = 0
        self._held_back: dict[int, Evaluation] = {}
        self.resumed = False
        # Under USE_CACHE_FILE_FOR_RERUN, the results that stand in for the blackbox.
        self.replay: dict[Point, KnownPoint] = {}
        if self._cache:
            check_writable(self._cache.path)
        if self._writes_restart:
            check_writable(self._restart.path)

    def is_warm_restart(self, problem: Problem) -> bool:
        return problem.parameters.hot_restart_read_files and self._restart.path.exists()

    def begin(self, problem: Problem, journal: Path | None) -> Optimizer:
        """The optimizer of the run in the journal, of that in the restart file, or of a new one."""
        cached = {point.x: point for point in self._cache.known} if self._cache else {}
        if journal:
            remedy = "Leave out --resume to start a new run."
            optimizer = _load(journal, remedy)
            _retry_last_failures(optimizer)
            return self._resume(problem, optimizer, journal.name, remedy)
        if self.is_warm_restart(problem):
            name = self._restart.path.name
            remedy = f"Remove {name} to start a new run from the points in the cache file."
            optimizer = _load(self._restart.path, remedy)
            self._check_cache(optimizer, cached)
            return self._resume(problem, optimizer, name, remedy)
        known = [point for point in problem.known if point.x not in cached]
        if problem.parameters.use_cache_file_for_rerun:
            self.replay = cached
        elif self._cache and problem.parameters.noisy:
            known += self._cache.known
        else:
            known += cached.values()
        return Optimizer(dataclasses.replace(problem, known=tuple(known)))

    def import_cache(self, optimizer: Optimizer) -> None:
        for point in self._cache.known if self._cache else ():
            optimizer.add(point.x, point.outputs)

    def save(self, optimizer: Optimizer) -> None:
        if self._cache:
            # The file only grows, so a failure waits until the simulator is known to work.
            reason = optimizer.stop_reason
            is_sound = optimizer.done and reason and not reason.after_failures
            doubted = set() if is_sound else optimizer.unconfirmed
            latest = self._held_back | {e.id: e for e in optimizer.history[self._cached_rows :]}
            self._cache.add(each for each in latest.values() if each.id not in doubted)
            self._held_back = {id: each for id, each in latest.items() if id in doubted}
            self._cached_rows = len(optimizer.history)
        if self._writes_restart:
            self._restart.save(optimizer)

    def _resume(self, problem: Problem, optimizer: Optimizer, name: str, remedy: str) -> Optimizer:
        seed = optimizer.problem.parameters.seed
        if seed != problem.parameters.seed and self._folder.draws_seed(problem.parameters.seed):
            parameters = dataclasses.replace(problem.parameters, seed=seed)
            problem = dataclasses.replace(problem, parameters=parameters)
        unheard = self._cache.beyond(optimizer.results) if self._cache else {}
        for trial in optimizer.pending:
            x = tuple(trial.x.tolist())
            if trial.kind is Kind.BLACKBOX and (point := unheard.pop(x, None)):
                optimizer.tell(trial.id, point.outputs, partial=is_partial(point))
        optimizer.set_elapsed(0)  # MAX_TIME limits each call, like a cluster job's own limit
        try:
            optimizer.update(problem)
        except ParameterError as error:
            changed = error.field or "the problem"
            reason = f"{changed} differs from the run in {name}, and cannot change in a run"
            raise ParameterError(f"{reason}. {remedy}") from error
        self.import_cache(optimizer)
        self.resumed = True
        warn_of_budget(optimizer)
        if optimizer.done:
            logger.warning("the run in %s has nothing left to spend", name)
        return optimizer

    def _check_cache(self, optimizer: Optimizer, cached: dict[Point, KnownPoint]) -> None:
        assert self._cache is not None
        points = {each.x for each in optimizer.results if each.kind is Kind.BLACKBOX}
        points -= {each.x for each in optimizer.results if each.id in optimizer.unconfirmed}
        if len(cached) < len(points):
            path, restart = self._cache.path, self._restart.path.name
            fault = f"lacks {len(points - cached.keys())} points" if path.exists() else "is missing"
            raise ParameterError(
                f"the cache file {path.name}, which goes with {restart}, {fault}. "
                f"Put it back, or remove {restart} to start a new run."
            )


def warn_of_budget(optimizer: Optimizer) -> None:
    budget = optimizer.problem.parameters.max_bb_eval
    for warning in budget_warnings(budget, optimizer.counts.evaluations):
        logger.warning("%s", warning)


def _retry_last_failures(optimizer: Optimizer) -> None:
    """Those of a run that ended before a control could tell whether its simulator had broken."""
    reason, ids = optimizer.stop_reason, sorted(optimizer.unconfirmed)
    if ids and reason and reason.after_failures:
        logger.info("The last %d evaluations failed: they are refunded and tried again.", len(ids))
        with optimizer.mending():
            for id in ids:
                optimizer.retry(id, reason="solve --resume")


def _load(path: Path, remedy: str) -> Optimizer:
    try:
        return RestartFile(path).load()
    except SnapshotError as error:
        raise ParameterError(f"cannot go on from {path.name}: {error}. {remedy}") from error
