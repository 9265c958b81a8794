"""The Dockerfile, built and run with Podman, and the compose file as compose reads it."""

import json
import os
import subprocess
from pathlib import Path

import pytest
import yaml

from tests.support.api import Api
from tests.support.base_image import debian_with_python, pip_as_on_this_machine
from tests.support.cluster import Cluster
from tests.support.podman import Podman
from tests.support.processes import require
from tests.support.servers import Server, Worker
from tests.support.waiting import wait_for

ROOT = Path(__file__).parents[2]
IMAGE = "localhost/madserve"
PASSWORDS = {"POSTGRES_PASSWORD": "p@ss/word", "REDIS_PASSWORD": "0123abcd"}


def compose_config(*arguments, **variables):
    command = [require("docker-compose"), *arguments, "config"]
    # Empty variables overrule a developer's own .env.
    unset = {"POSTGRES_PASSWORD": "", "REDIS_PASSWORD": "", "MADSERVE_PUBLISH": ""}
    environment = {"PATH": os.environ["PATH"], **unset, **variables}
    return subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)


@pytest.fixture(scope="module")
def services():
    read = compose_config("--profile", "containers", **PASSWORDS)
    assert read.returncode == 0, read.stderr
    return yaml.safe_load(read.stdout)["services"]


@pytest.mark.parametrize("missing", PASSWORDS)
def test_compose_has_no_default_password(missing):
    refused = compose_config(**PASSWORDS | {missing: ""})
    assert refused.returncode != 0
    assert "put a password of your own" in refused.stderr


def test_the_redis_of_compose_admits_the_cluster_and_its_probe_alone(services, postgres, tmp_path):
    cluster = Cluster(tmp_path, postgres, workers=0, servers=0)
    redis, composed = cluster.redis, services["redis"]
    redis.command += composed["command"][1:]
    url = services["api"]["environment"]["MADSERVE_BROKER_URL"]
    settings = cluster.settings | {
        "broker_url": url.replace("redis:6379", f"127.0.0.1:{redis.port}")
    }

    def probe(environment):
        program, *words = composed["healthcheck"]["test"][1:]
        command = [require(program), "-p", str(redis.port), *words]
        return subprocess.run(command, env=environment, capture_output=True, text=True).stdout

    with cluster, Server(tmp_path, **settings) as server, Worker(tmp_path / "log", **settings):
        assert "PONG" in probe(composed["environment"]) and "NOAUTH" in probe({})
        with Api(server.url) as api:
            assert len(api.create().finish()) == 20


def test_compose_builds_its_image_once_and_never_pulls_it(services):
    assert [name for name, service in services.items() if "build" in service] == ["api"]
    ours = [each for each in services.values() if each["image"] == services["api"]["image"]]
    assert [service["pull_policy"] for service in ours] == ["never"] * 3


def test_compose_opens_one_port_and_gives_the_daemon_to_one_opt_in_service(services):
    assert [name for name, service in services.items() if "ports" in service] == ["api"]
    assert "127.0.0.1" in str(services["api"]["ports"])
    assert [name for name in services if "docker.sock" in str(services[name])] == ["evaluator"]
    assert services["evaluator"]["profiles"] == ["containers"]
    assert all("healthcheck" in service for service in services.values())


@pytest.fixture(scope="module")
def podman(tmp_path_factory):
    """With the image built."""
    with Podman() as podman:
        podman.cli("import", debian_with_python(), "localhost/base")
        arguments = ["--layers=false", "--build-arg", "BASE_IMAGE=localhost/base"]
        podman.build(
            IMAGE, ROOT, *arguments, *pip_as_on_this_machine(tmp_path_factory.mktemp("pip"))
        )
        yield podman


@pytest.mark.timeout(900)
def test_the_image_runs_the_main_job_and_keeps_it_in_a_volume(services, podman):
    confined = ["--network=none", "--read-only", "--cap-drop=all", "--volume=data:/data"]
    refused = podman.cli("run", *confined, IMAGE, check=False)
    assert "keys create" in refused.stderr
    key = podman.cli("run", *confined, IMAGE, "keys", "create", "--role=admin").stdout.strip()

    def inside(*command, check=True):
        return podman.cli("exec", f"--env=MADSERVE_KEY={key}", "api", *command, check=check)

    def start():
        example = f"--volume={ROOT / 'examples' / 'first'}:/first:ro"
        podman.cli("run", "--detach", "--replace", "--name=api", *confined, example, IMAGE)
        probe = services["api"]["healthcheck"]["test"][1:]
        wait_for(lambda: '"serving"' in podman.cli("logs", "api").stderr, timeout=120)
        wait_for(lambda: inside(*probe, check=False).returncode == 0)

    start()
    assert inside("id", "-u").stdout.strip() == "10001"
    run = json.loads(inside("madserve", "submit", "/first/param.txt", "--json").stdout)["id"]
    inside("madserve", "agent", "--run", run, "--", "python", "-S", "/first/blackbox.py")
    podman.cli("stop", "--time=60", "api")
    assert podman.api.inspect_container("api")["State"]["ExitCode"] == 0

    start()
    state = json.loads(inside("madserve", "show", run, "--json").stdout)
    assert (state["status"], state["counts"]["evaluations"]) == ("finished", 100)
    assert state["best_feasible"]["f"] <= -3.9


@pytest.mark.timeout(900)
def test_the_image_is_a_clusters_worker_with_no_development_package(podman, postgres, tmp_path):
    with Cluster(tmp_path, postgres, workers=0) as cluster, Api(cluster.servers[0].url) as api:
        settings = [f"--env=MADSERVE_{name.upper()}={v}" for name, v in cluster.settings.items()]
        podman.cli("run", "--detach", "--name=worker", "--network=host", *settings, IMAGE, "worker")

        def is_ready():
            log = podman.cli("logs", "worker").stderr
            assert "Traceback" not in log, log
            return '"worker ready"' in log

        wait_for(is_ready, timeout=120)
        assert len(api.create().finish()) == 20
