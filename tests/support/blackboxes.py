"""Shell scripts as registered blackboxes, and runs on them."""

import secrets

from tests.support.api import checked, document
from tests.support.waiting import wait_for

IMAGE = "localhost/shell:1"
# Prints what `tests.support.api.simulate` returns, for each line of the input file.
BOWL = """awk '{ b = $2 + 0.7; printf "%.17g %.17g\\n",
    ($1 - 1.3) * ($1 - 1.3) + (b < 0 ? -b : b) + ($3 - 2) * ($3 - 2), -$1 - $2 }' "$1" """
# Waits until `let_go` is called.
HELD = f"until [ -e /tmp/go ]; do sleep 0.1; done; {BOWL}"


def registration(script=BOWL, **fields):
    """The script gets the input file's path as $1."""
    name = f"box-{secrets.token_hex(4)}"
    return {"name": name, "image": IMAGE, "command": ["sh", "-c", script, "sh"], **fields}


def register(api, script=BOWL, **fields):
    return checked(api.post("/v1/blackboxes", json=registration(script, **fields)), 201)["name"]


def start(api, blackbox, concurrency=1, surrogate=None, **parameters):
    """A run of one evaluation, unless `parameters` say otherwise."""
    evaluator = {"type": "container", "blackbox": blackbox, "concurrency": concurrency}
    evaluator |= {"surrogate": surrogate} if surrogate else {}
    return api.create({**document(**{"max_bb_eval": 1, **parameters}), "evaluator": evaluator})


def settled(run):
    """The run, once it has ended or paused."""
    return wait_for(lambda: (state := run.read())["status"] != "running" and state, timeout=120)


def only_evaluation(run):
    assert settled(run)["status"] != "paused", run.read()["pause_reason"]
    (evaluation,) = run.history()
    return evaluation


def containers_of(podman, run, running=False):
    return [found["Id"] for found in podman.containers(f"madserve.run={run.id}", running)]


def running(podman, run, count=1):
    """The ids of the run's containers, once so many are running."""
    return wait_for(lambda: len(ids := containers_of(podman, run, running=True)) >= count and ids)


def let_go(podman, container):
    podman.api.exec_start(podman.api.exec_create(container, ["touch", "/tmp/go"]), detach=True)
