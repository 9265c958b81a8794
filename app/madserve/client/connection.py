"""The entry point of the Python client."""

import json
import os
import weakref
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path, PureWindowsPath
from typing import Any, Self

from madserve.client.errors import ClientError
from madserve.client.evaluator import Evaluator
from madserve.client.finding import find_id
from madserve.client.records import RunState, plain, read_state
from madserve.client.run import Run, path_segment, run_path
from madserve.client.transport import Transport

DEFAULT_URL = "http://127.0.0.1:8000"
DEFAULT_LEASE = 60.0
DEFAULT_RETRY_FOR = 3600.0
_FIRST_CONTACT_SECONDS = 10.0


class Client:
    """A connection to a Madserve service, by default the one in MADSERVE_URL and MADSERVE_KEY.

    Requests are retried for `retry_for` seconds. Points are leased for `lease` seconds at a time
    and renewed in the background, under the name `worker`.
    """

    def __init__(
        self,
        url: str | None = None,
        key: str | None = None,
        *,
        retry_for: float = DEFAULT_RETRY_FOR,
        lease: float = DEFAULT_LEASE,
        worker: str | None = None,
    ) -> None:
        self._transport = Transport(
            url or os.environ.get("MADSERVE_URL") or DEFAULT_URL,
            key or os.environ.get("MADSERVE_KEY"),
            retry_for,
            _FIRST_CONTACT_SECONDS,
        )
        self._lease = lease
        self._worker = worker
        self._runs: weakref.WeakSet[Run] = weakref.WeakSet()

    def create(
        self,
        problem: Mapping[str, Any] | str | Sequence[str] | os.PathLike[str],
        *,
        name: str | None = None,
        blackbox: str | None = None,
        surrogate: str | None = None,
        concurrency: int | None = None,
        files: Mapping[str, bytes] | None = None,
    ) -> Run:
        """Start a run from a run document, NOMAD text or lines, or the path of a problem file.

        `files` holds the X0, cache and other files that the problem names. With `blackbox`, the
        container registered under that name evaluates the points, `concurrency` at a time;
        `surrogate` names that of the static surrogate.
        """
        query = {
            "name": name,
            "blackbox": blackbox,
            "surrogate": surrogate,
            "concurrency": concurrency,
        }
        reply = self._transport.request(
            "POST",
            "/runs",
            params={key: value for key, value in query.items() if value is not None},
            **_body(problem, files or {}),
        )
        return self.run(reply["id"])

    def run(self, id: str) -> Run:
        """A handle on an existing run. No request is made yet."""
        evaluator = Evaluator(self._transport, run_path(id), self._lease, self._worker)
        run = Run(id, self._transport, evaluator, self.run)
        self._runs.add(run)
        return run

    def find(self, name_or_id: str) -> Run:
        """The one run that has this name, or whose id begins so."""
        return self.run(find_id(self._transport, name_or_id))

    def runs(self, status: str | None = None) -> Iterator[RunState]:
        """The runs that this key may see, newest first."""
        return map(
            read_state, self._transport.pages("/runs", {"status": status} if status else None)
        )

    def blackboxes(self) -> Iterator[dict[str, Any]]:
        """The registered containers, as the HTTP API gives them."""
        return self._transport.pages("/blackboxes")

    def add_blackbox(self, registration: Mapping[str, Any]) -> dict[str, Any]:
        """Register a container, with at least its `name` and `image`. For admins."""
        return dict(self._transport.request("POST", "/blackboxes", json=plain(registration)))

    def delete_blackbox(self, name: str) -> None:
        self._transport.request("DELETE", f"/blackboxes/{path_segment(name)}")

    def close(self) -> None:
        """Give back the points still held, and close the connections."""
        for run in list(self._runs):
            run.release()
        self._transport.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def _body(
    problem: Mapping[str, Any] | str | Sequence[str] | os.PathLike[str], files: Mapping[str, bytes]
) -> dict[str, Any]:
    if isinstance(problem, Mapping) and not files:
        return {"json": plain(problem)}
    file_name = "param.txt"
    if isinstance(problem, Mapping):
        text = json.dumps(plain(problem)).encode()
    elif isinstance(problem, os.PathLike):
        text, file_name = Path(problem).read_bytes(), f"problem{Path(problem).suffix}"
    else:
        text = (problem if isinstance(problem, str) else "\n".join(problem)).encode()
    if len({PureWindowsPath(name).name for name in files}) < len(files):
        raise ClientError(f"the service tells files apart by their base names: {', '.join(files)}")
    side_files = [("files", (name, content)) for name, content in files.items()]
    return {"files": [("parameters", (file_name, text)), *side_files]}
