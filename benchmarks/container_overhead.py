"""The cost of an evaluation in a registered container, beside a bare `podman run`.

    python -m benchmarks.container_overhead [--rounds 8] [--evaluations 6]

Both run the same trivial blackbox from the same image. They take turns, so that a change in the
machine's load falls on both. Madserve's time is that from one stored result to the next, with one
container at a time: it holds the engine's step, the lease, the container and the commit.
"""

import argparse
import itertools
import statistics
import tempfile
import time
from contextlib import ExitStack
from datetime import datetime
from pathlib import Path

from tests.support.api import Api
from tests.support.blackboxes import IMAGE, register, start
from tests.support.cluster import Cluster, Postgres
from tests.support.podman import Podman
from tests.support.servers import Server, Worker

SCRIPT = "echo 1 0"


def bare(podman: Podman, evaluations: int) -> list[float]:
    seconds = []
    for _ in range(evaluations):
        started = time.perf_counter()
        podman.cli("run", "--rm", "--network", "none", IMAGE, "sh", "-c", SCRIPT)
        seconds.append(time.perf_counter() - started)
    return seconds


def served(api: Api, blackbox: str, evaluations: int) -> list[float]:
    run = start(api, blackbox, max_bb_eval=evaluations + 1)
    # The stream ends with the run, and unlike polling it costs the server next to nothing.
    api.get(f"{run.path}/events")
    history = run.history(status="done")
    assert len(history) == evaluations + 1, run.read()
    times = [datetime.fromisoformat(row["finished_at"]).timestamp() for row in history]
    return [later - earlier for earlier, later in itertools.pairwise(times)]


def deploy(stack: ExitStack, podman: Podman) -> dict[str, Api]:
    folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
    embedded = stack.enter_context(Server(folder / "embedded", docker_host=podman.url))
    cluster = Cluster(folder, stack.enter_context(Postgres()))
    settings = {**cluster.settings, "docker_host": podman.url}
    cluster.workers.append(Worker(folder / "evaluator.log", "--queue", "evaluations", **settings))
    stack.enter_context(cluster)
    return {"embedded": Api(embedded.url), "cluster": Api(cluster.servers[0].url)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=8)
    parser.add_argument("--evaluations", type=int, default=6, help="in each turn")
    options = parser.parse_args()
    with ExitStack() as stack:
        podman = stack.enter_context(Podman())
        podman.import_busybox(IMAGE)
        apis = deploy(stack, podman)
        blackboxes = {name: register(api, SCRIPT) for name, api in apis.items()}
        seconds: dict[str, list[float]] = {name: [] for name in ("podman run", *apis)}
        for _ in range(options.rounds):
            seconds["podman run"] += bare(podman, options.evaluations)
            for name, api in apis.items():
                seconds[name] += served(api, blackboxes[name], options.evaluations)
    print("| | Median | Quartiles | Ratio of medians |\n|---|---|---|---|")
    for name, samples in seconds.items():
        low, median, high = (1000 * value for value in statistics.quantiles(samples))
        ratio = statistics.median(samples) / statistics.median(seconds["podman run"])
        print(f"| {name} | {median:.0f} ms | {low:.0f} to {high:.0f} ms | {ratio:.2f} |")


if __name__ == "__main__":
    main()
