"""What the service benchmarks share: the two deployments, a problem and a light HTTP client.

Run them from the repository's root, as `python -m benchmarks.service_cycle`. They start their
servers as the tests do, so they need the `dev` extra, PostgreSQL and Redis.
"""

import http.client
import itertools
import json
import resource
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from statistics import median, quantiles
from typing import Any

import psutil

from tests.support.cluster import Cluster, Postgres
from tests.support.processes import Process
from tests.support.servers import Server

VARIABLES = 10
BOUND = 5.0
START = 2.0
# The server closes a connection that has been idle for a little longer.
IDLE_SECONDS = 60


def rosenbrock(x: Sequence[float]) -> float:
    return sum(100 * (b - a * a) ** 2 + (1 - a) ** 2 for a, b in itertools.pairwise(x))


@dataclass
class Deployment:
    name: str
    server: Server
    parts: dict[str, Process]
    key: str

    def memory_mb(self, part: str = "API") -> float:
        return psutil.Process(self.parts[part].process.pid).memory_info().rss / 1e6

    def describe_memory(self) -> str:
        """Of each part with its children. A page that several share is counted once."""
        sizes = dict.fromkeys(self.parts, 0.0)
        for name, part in self.parts.items():
            parent = psutil.Process(part.process.pid)
            for process in (parent, *parent.children()):
                with suppress(psutil.NoSuchProcess):
                    sizes[name] += process.memory_full_info().pss / 1e6
        return ", ".join(f"{name} {size:.0f} MB" for name, size in sizes.items())


@contextmanager
def embedded() -> Iterator[Deployment]:
    with tempfile.TemporaryDirectory() as folder, Server(folder) as server:
        yield Deployment("Embedded", server, {"API": server}, server.create_key())


@contextmanager
def clustered() -> Iterator[Deployment]:
    with (
        tempfile.TemporaryDirectory() as folder,
        Postgres() as postgres,
        Cluster(folder, postgres) as cluster,
    ):
        (server,), (worker,) = cluster.servers, cluster.workers
        parts = {"API": server, "worker": worker, "PostgreSQL": postgres, "Redis": cluster.redis}
        yield Deployment("Cluster", server, parts, server.create_key())


def deployments() -> Iterator[Deployment]:
    """Each in turn, with default settings and keys on."""
    most_files = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most_files, 65_536), most_files))
    for start in (embedded, clustered):
        with start() as deployment, noting_load(deployment.name):
            yield deployment


@contextmanager
def noting_load(name: str) -> Iterator[None]:
    print(name, flush=True)
    yield
    print(f"  load average {psutil.getloadavg()[0]:.1f} on {psutil.cpu_count()} cores", flush=True)


class Caller:
    """One kept-alive connection. Any reply but a success is an exception."""

    def __init__(self, deployment: Deployment) -> None:
        self._connection = http.client.HTTPConnection("127.0.0.1", deployment.server.port)
        self._used_at = time.monotonic()
        self._headers = {
            "Authorization": f"Bearer {deployment.key}",
            "Content-Type": "application/json",
        }

    def open(self, path: str, body: Any = None) -> http.client.HTTPResponse:
        method, data = ("GET", None) if body is None else ("POST", json.dumps(body).encode())
        if time.monotonic() - self._used_at > IDLE_SECONDS:
            self._connection.close()
        self._used_at = time.monotonic()
        self._connection.request(method, path, data, self._headers)
        response = self._connection.getresponse()
        if response.status >= 300:
            raise RuntimeError(f"{method} {path}: {response.status} {response.read()!r}")
        return response

    def call(self, path: str, body: Any = None) -> Any:
        return json.load(self.open(path, body))

    def create(self, budget: int = 1_000_000, seed: int = 0) -> str:
        """The path of a new run."""
        variable = {"lower": -BOUND, "upper": BOUND, "start": START}
        document = {
            "variables": [{"name": f"x{i}", **variable} for i in range(VARIABLES)],
            "outputs": [{"name": "f", "type": "OBJ"}],
            "parameters": {"max_bb_eval": budget, "seed": seed},
        }
        return f"/v1/runs/{self.call('/v1/runs', document)['id']}"


class Evaluator:
    """A client of one run, which always holds a point."""

    def __init__(self, deployment: Deployment, run: str) -> None:
        self._caller, self._run = Caller(deployment), run
        (self.point,) = self._caller.call(f"{run}/ask", {})["evaluations"]

    def cycle(self) -> None:
        result = {"id": self.point["id"], "outputs": [rosenbrock(self.point["x"])]}
        reply = self._caller.call(f"{self._run}/tell", {"results": [result], "ask": {}})
        (self.point,) = reply["evaluations"]


def milliseconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return (time.perf_counter() - start) * 1000


def describe_times(times: Sequence[float]) -> str:
    p99 = quantiles(times, n=100, method="inclusive")[-1]
    return f"median {median(times):.1f} ms, p99 {p99:.1f} ms, of {len(times)}"


def in_turns(actions: Sequence[Callable[[], object]], times: int) -> list[list[float]]:
    """The times of each action. They take turns of ten, so that other load falls on all alike."""
    samples: list[list[float]] = [[] for _ in actions]
    for _ in range(times // 10):
        for action, sample in zip(actions, samples, strict=True):
            sample += [milliseconds(action) for _ in range(10)]
    return samples
