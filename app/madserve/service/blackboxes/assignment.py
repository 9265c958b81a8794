"""Tying a run to the registered blackboxes that its evaluator names."""

from dataclasses import replace
from typing import Any

from madserve import limits
from madserve.errors import ConflictError, InvalidError
from madserve.service.schemas.requests import Evaluator
from madserve.simulator.keys import DescriptionError
from madserve.simulator.registered import read_registered
from madserve.spelling import unknown_name
from madserve.store import blackboxes, runs
from madserve.store.blackboxes import Blackbox
from madserve.store.database import Transaction
from madserve.store.runs import Run
from madsopt import Kind, Parameters, Problem
from madsopt.formats import Scope, scope_warnings


def stored_form(evaluator: Evaluator, problem: Problem) -> dict[str, Any]:
    """The evaluator as a run stores it. A NOMAD file gives its concurrency as a thread count."""
    stored = evaluator.model_dump(exclude_none=True)
    if evaluator.type == "container":
        threads = problem.parameters.nb_threads_openmp
        stored.setdefault("concurrency", min(max(threads, 1), limits.CONCURRENCY))
    return stored


def check_parameters(problem: Problem, evaluator: dict[str, Any]) -> list[str]:
    """Refuse the parameters that this evaluator cannot serve, and warn of those left unused."""
    warnings = []
    honoured = ["bb_redirection"]
    if evaluator["type"] == "container":
        needed_by = problem.parameters.surrogate_needed_by
        if needed_by and "surrogate" not in evaluator:
            reason = f"{needed_by} needs a registered blackbox as the surrogate"
            raise InvalidError(reason, field="evaluator.surrogate")
        if not needed_by and "surrogate" in evaluator:
            warnings.append("The surrogate is unused until EVAL_QUEUE_SORT SURROGATE asks for it.")
        honoured.append("bb_exe")
        honoured += ["surrogate_exe"] * ("surrogate" in evaluator)
        if problem.parameters.nb_threads_openmp == evaluator["concurrency"]:
            honoured.append("nb_threads_openmp")
    defaults = {name: getattr(Parameters, name) for name in honoured}
    given = problem.parameters.given - set(honoured)
    parameters = replace(problem.parameters, given=given, **defaults)
    problem = replace(problem, parameters=parameters)
    return [*warnings, *scope_warnings(problem, Scope.SERVICE)]


def assign(tx: Transaction, run: Run) -> None:
    """For a new run."""
    for kind, name in _names(run):
        if (blackbox := blackboxes.get(tx, name)) is None:
            known = [other.name for other in blackboxes.page(tx)]
            raise InvalidError(unknown_name("blackbox", name, known), field=f"evaluator.{kind}")
        _check_fit(tx, run, kind, blackbox)
        blackboxes.assign(tx, run.id, kind, blackbox)


def renew(tx: Transaction, run: Run) -> list[str]:
    """For a run that resumes: follow a name that was registered anew. Returns warnings."""
    warnings = []
    for kind, name in _names(run):
        if blackboxes.assigned(tx, run.id, kind) is not None:
            continue
        if (blackbox := blackboxes.get(tx, name)) is None:
            raise ConflictError(
                f"The blackbox {name!r} has been deleted. "
                "Register it again, or fork the run with another evaluator."
            )
        _check_fit(tx, run, kind, blackbox)
        blackboxes.assign(tx, run.id, kind, blackbox)
        warnings.append(
            f"The blackbox {name!r} was registered anew, with image {blackbox.image['id'][:19]}. "
            "The results from before are kept."
        )
    return warnings


def _check_fit(tx: Transaction, run: Run, kind: str, blackbox: Blackbox) -> None:
    """A described simulator needs its variables, knows its outputs, and takes plain labels."""
    simulator = blackbox.registration.get("simulator")
    if simulator and (document := runs.document(tx, run.id)):
        try:
            read_registered(simulator).check(document)
        except DescriptionError as error:
            reason = f"{blackbox.name!r} cannot serve this run: {error}"
            raise InvalidError(reason, field=f"evaluator.{kind}") from error


def _names(run: Run) -> list[tuple[str, str]]:
    """An evaluator's fields are named for the kinds of points."""
    return [(kind.value, run.evaluator[kind.value]) for kind in Kind if kind.value in run.evaluator]
