"""Deployments that reach the tests' own Podman, in place of those that reach no daemon."""

import pytest

from tests.support.api import Api
from tests.support.blackboxes import IMAGE
from tests.support.cluster import Cluster, Postgres
from tests.support.podman import Podman
from tests.support.servers import Server, Worker


@pytest.fixture(scope="session")
def podman():
    with Podman() as podman:
        files = {"/crlf.sh": "#!/bin/sh\r\necho 1 2\r\n", "/no-first-line.sh": "echo 1 2\n"}
        podman.import_busybox(IMAGE, files)
        yield podman


@pytest.fixture(scope="session")
def embedded(tmp_path_factory, podman):
    with Server(tmp_path_factory.mktemp("embedded"), docker_host=podman.url) as server:
        yield server


@pytest.fixture(scope="session")
def own_postgres():
    """A test stops it, which would break the connections of other suites' servers."""
    with Postgres() as postgres:
        yield postgres


@pytest.fixture(scope="session")
def cluster(tmp_path_factory, own_postgres, podman):
    """Only `cluster.evaluator` is told where the daemon is."""
    folder = tmp_path_factory.mktemp("cluster")
    cluster = Cluster(folder, own_postgres)
    settings = {**cluster.settings, "docker_host": podman.url}
    cluster.evaluator = Worker(folder / "evaluator.log", "--queue", "evaluations", **settings)
    cluster.workers.append(cluster.evaluator)
    with cluster:
        yield cluster


@pytest.fixture
def embedded_api(embedded):
    """For what the deployments do with the same code."""
    with Api(embedded.url) as api:
        yield api


@pytest.fixture
def cluster_api(cluster):
    with Api(cluster.servers[0].url) as api:
        yield api
