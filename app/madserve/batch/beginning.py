"""Which run a call of `solve` works on: a new one, the last one kept, or a warm restart."""

import logging

from madserve.batch.checkpoint import Checkpoint
from madserve.batch.folder import ProblemFolder
from madserve.batch.journals import Journals
from madserve.batch.reports import report_paths
from madsopt import Optimizer, ParameterError, Problem

logger = logging.getLogger(__name__)


def begin(
    problem: Problem,
    folder: ProblemFolder,
    checkpoint: Checkpoint,
    journals: Journals,
    resume: bool,
) -> Optimizer:
    parameters = problem.parameters
    shares_files = any(report_paths(parameters, folder)) or parameters.hot_restart_write_files
    has_twin = journals.is_under_way()
    if has_twin and (resume or shares_files):
        raise ParameterError(
            f"another `solve` of this file with SEED {parameters.seed} is under way, and both "
            "would write the same files: wait for it, or use another seed"
        )
    is_warm = checkpoint.is_warm_restart(problem)
    last = journals.require_last() if resume and not is_warm else journals.last()
    journal = last if resume else None
    unfinished = None if resume else journals.unfinished()
    optimizer = checkpoint.begin(problem, journal)
    journals.begin(optimizer.problem.parameters.seed, journal)
    if journal and parameters.display_degree:
        logger.info(
            "Going on after %d evaluations, from %s.", optimizer.counts.evaluations, journal
        )
    if unfinished and not checkpoint.resumed:
        logger.warning(
            "an unfinished run of %d evaluations is kept in %s, and this one starts afresh. To go "
            "on with it instead, end this one, delete %s if it is there, and add --resume",
            unfinished[1],
            unfinished[0],
            journals.path or "its journal",
        )
    return optimizer
