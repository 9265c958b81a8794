"""A handle on one run of the service."""

import logging
import math
import os
import urllib.parse
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import httpx

from madserve.client.errors import ClientError
from madserve.client.evaluator import Evaluator
from madserve.client.optimize import Function, FunctionWorkers
from madserve.client.records import (
    ENDED,
    Analysis,
    Outputs,
    RunState,
    Solution,
    Trial,
    address,
    plain,
    plain_outputs,
    read_analysis,
    read_solution,
    read_state,
)
from madserve.client.transport import Transport

logger = logging.getLogger(__name__)

Changes = Mapping[str, Any] | str | list[str]


def run_path(run_id: str) -> str:
    return f"/runs/{path_segment(run_id)}"


class Run:
    """Made by `Client.create` and `Client.run`. Several threads may share one."""

    def __init__(
        self, id: str, transport: Transport, evaluator: Evaluator, open_run: Callable[[str], "Run"]
    ) -> None:
        self.id = id
        self._open_run = open_run
        self._transport = transport
        self._path = run_path(id)
        self._evaluator = evaluator

    def __repr__(self) -> str:
        return f"<Run {self.id} at {self._transport.url}>"

    def optimize(
        self,
        fun: Function,
        *,
        workers: int = 1,
        surrogate: Function | None = None,
        by_name: bool = False,
    ) -> RunState:
        """Evaluate points with `fun`, in `workers` threads, until the run ends.

        `fun` is given the list `x`, or with `by_name` a dict of the variables. An exception, None
        or NaN is a failed evaluation.
        """
        if workers < 1:
            raise ValueError("workers must be at least 1")
        self.state()  # a worker token cannot read the run: say so before hours of work
        FunctionWorkers(
            self._evaluator,
            {"blackbox": fun, "surrogate": surrogate},
            lambda trial: dict(trial.variables) if by_name else list(trial.x),
        ).run(workers)
        return self.state()

    def ask(self, count: int = 1, *, wait: float = math.inf) -> list[Trial]:
        """Up to `count` points, held until they are told or released.

        The list is empty once the run has ended, or after `wait` seconds.
        """
        if count < 1:
            raise ValueError("count must be at least 1")
        return self._evaluator.ask(count, wait)

    @property
    def done(self) -> bool:
        """Whether the last `ask` found that the run had ended."""
        return self._evaluator.run_status in ENDED

    def tell(
        self,
        trial: Trial | int,
        outputs: Outputs | None,
        *,
        error: str | None = None,
        partial: bool = False,
        counted: bool = True,
    ) -> None:
        """Store a result. With no outputs the evaluation failed, and `error` may say why."""
        result: dict[str, Any] = address(trial) if isinstance(trial, Trial) else {"id": trial}
        result["counted"] = counted
        if outputs is None:
            result |= {"failed": True, "error": error}
        else:
            result |= {"outputs": plain_outputs(outputs), "partial": partial}
        self._evaluator.tell([result])

    def release(self, trials: Iterable[Trial | int] | None = None) -> None:
        """Give points back unevaluated: by default, all that this handle holds."""
        self._evaluator.release(None if trials is None else map(_id, trials))

    def state(self) -> RunState:
        return read_state(self._transport.request("GET", self._path))

    def update(self, parameters: Changes) -> RunState:
        """Change parameters of a running or paused run."""
        body = {"parameters": plain(parameters)}
        return read_state(self._transport.request("PATCH", self._path, json=body))

    def pause(self) -> RunState:
        return read_state(self._post("pause", {}))

    def stop(self) -> RunState:
        return read_state(self._post("stop", {}))

    def resume(self, parameters: Changes | None = None) -> RunState:
        """Go on with a paused or ended run, for example with `{"max_bb_eval": "+=50"}`."""
        state = read_state(self._post("resume", {"parameters": parameters} if parameters else {}))
        self._evaluator.run_status = state.status
        return state

    def fork(self, changes: Mapping[str, Any] | None = None) -> "Run":
        """A new run from this one's results, with another `name`, `variables` or `parameters`."""
        return self._open_run(self._post("fork", changes or {})["id"])

    def delete(self) -> None:
        self._transport.request("DELETE", self._path)

    def add(
        self, evaluations: Iterable[Mapping[str, Any]], *, dry_run: bool = False
    ) -> dict[str, Any]:
        """Import `{"x": ..., "outputs": ...}` known from before; without outputs, x is tried."""
        return self._import({"dry_run": dry_run}, json=plain({"evaluations": evaluations}))

    def add_table(
        self,
        table: os.PathLike[str] | bytes | str,
        *,
        columns: Mapping[str, str | int] | None = None,
        decimal: str | None = None,
        dry_run: bool = False,
    ) -> dict[str, Any]:
        """Import a table of past results: a `Path`, or a file's content.

        `columns` gives names their columns, by title or by position from 1. `decimal` is `point`
        or `comma`. A `dry_run` stores nothing, and its reply shows what would be read.
        """
        pairs = [f"{name}={column}" for name, column in (columns or {}).items()]
        content = Path(table).read_bytes() if isinstance(table, os.PathLike) else table
        query = {"column": pairs, "decimal": decimal, "dry_run": dry_run}
        reply = self._import(query, content=content)
        for warning in () if dry_run else reply.get("warnings", ()):
            logger.warning("%s", warning)
        return reply

    def retry(self, *ids: int, failed: bool = False, reason: str | None = None) -> RunState:
        """Refund these results, or every failure, and offer their points again."""
        return self._mend("retry", {"ids": ids, "failed": failed}, reason)

    def amend(self, id: int, outputs: Outputs, *, reason: str | None = None) -> RunState:
        """Put the true outputs in the place of a result's."""
        return self._mend(
            "amend", {"results": [{"id": id, "outputs": plain_outputs(outputs)}]}, reason
        )

    def exclude(self, id: int, *, reason: str | None = None) -> RunState:
        """Set a result aside. It counts as a failure, and its point is not tried again."""
        return self._mend("amend", {"results": [{"id": id, "excluded": True}]}, reason)

    def evaluation(self, id: int) -> dict[str, Any]:
        """One evaluation, as the HTTP API gives it."""
        return dict(self._transport.request("GET", f"{self._path}/evaluations/{id}"))

    def evaluations(self, *, void: bool = False) -> Iterator[dict[str, Any]]:
        """The history, in the order told, as the HTTP API gives it; with `void`, all of it."""
        return self._transport.pages(
            f"{self._path}/evaluations", {"void": "true"} if void else None
        )

    def pareto(self) -> list[Solution]:
        """The feasible points that no other dominates, the best in the first objective first."""
        reply = self._transport.request("GET", f"{self._path}/pareto")
        return [read_solution(item) for item in reply["items"]]

    def analysis(self, loss: float | None = None) -> Analysis:
        """Which variables matter, what holds the best point back, and whether to go on.

        `loss` is how much of the objective a tolerance may cost: by default 1% of the best value.
        """
        query = None if loss is None else {"loss": loss}
        return read_analysis(self._transport.request("GET", f"{self._path}/analysis", params=query))

    def create_token(self) -> str:
        """A key that can evaluate this run's points, and do nothing else."""
        return str(self._post("tokens", {})["token"])

    def download(self, name: str, target: str | os.PathLike[str]) -> None:
        """Save one of the run's files, such as `history.csv`. It appears whole or not at all."""
        partial = Path(target).with_name(f".{uuid.uuid4().hex}.part")

        def save(response: httpx.Response) -> None:
            with partial.open("wb") as file:
                file.writelines(response.iter_bytes())

        try:
            self._transport.stream(f"{self._path}/files/{path_segment(name)}", save)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)

    def _mend(self, action: str, body: Mapping[str, Any], reason: str | None) -> RunState:
        state = read_state(self._post(action, {**body, "reason": reason} if reason else body))
        self._evaluator.run_status = state.status
        return state

    def _import(self, query: Mapping[str, Any], **body: Any) -> dict[str, Any]:
        given = {name: value for name, value in query.items() if value}
        return dict(
            self._transport.request("POST", f"{self._path}/evaluations", params=given, **body)
        )

    def _post(self, action: str, body: Mapping[str, Any]) -> Any:
        return self._transport.request("POST", f"{self._path}/{action}", json=plain(body))


def _id(trial: Trial | int) -> int:
    return trial.id if isinstance(trial, Trial) else trial


def path_segment(text: str) -> str:
    if not text.strip("."):
        raise ClientError(f"{text!r} is not the name of a run, a file or a blackbox")
    return urllib.parse.quote(text, safe="")
