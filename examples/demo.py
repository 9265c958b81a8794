"""The main job from end to end: start a service, solve a problem over HTTP, then extend the run."""

import contextlib
import os
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from madserve import Client, Run

PROBLEM = Path(__file__).resolve().parent / "first"
MADSERVE = [sys.executable, "-m", "madserve"]


@contextlib.contextmanager
def service(folder: Path) -> Iterator[str]:
    """An embedded server on a free port, with its database in `folder`."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = [*MADSERVE, "serve", "--port", str(port), "--data-dir", str(folder)]
    log = folder / "server.log"
    with log.open("w") as file, subprocess.Popen(command, stdout=file, stderr=file) as server:
        try:
            while not is_listening(port):
                if server.poll() is not None:
                    sys.exit(f"The service did not start:\n{log.read_text()}")
                time.sleep(0.1)
            yield f"http://127.0.0.1:{port}"
        finally:
            server.terminate()


def is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def evaluate(url: str, run: Run, folder: str) -> None:
    """An agent runs the blackbox program on each point, as it would on any other machine."""
    agent = [*MADSERVE, "agent", "--url", url, "--run", run.id, "--spool", folder, "--quiet"]
    blackbox = [sys.executable, "-S", str(PROBLEM / "blackbox.py")]  # -S: a quicker start
    subprocess.run([*agent, "--", *blackbox], check=True)
    state = run.state()
    best = state.best_feasible
    found = f"f = {best.f} at x = {best.x}" if best else "no feasible point"
    print(f"After {state.counts.evaluations} evaluations: {found}\n  {state.stop_reason}")


def main() -> None:
    # Settings meant for a real deployment must not lead the demo to its database.
    for name in [name for name in os.environ if name.startswith("MADSERVE_")]:
        del os.environ[name]
    with (
        tempfile.TemporaryDirectory() as folder,
        service(Path(folder)) as url,
        Client(url) as client,
    ):
        run = client.create(PROBLEM / "param.txt", name="first example")
        print(f"Solving {PROBLEM / 'param.txt'} as run {run.id} at {url}", flush=True)
        evaluate(url, run, folder)
        print("Warm restart with MAX_BB_EVAL 150", flush=True)
        run.resume({"max_bb_eval": 150})
        evaluate(url, run, folder)
    print("The true minimum is -4, at (1, 1, 1, 1, -4).")


if __name__ == "__main__":
    main()
