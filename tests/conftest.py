"""Servers that last the whole session. Tests share them, so each test makes its own runs."""

import os

import pytest

from tests.support.api import Api
from tests.support.cluster import Cluster, Postgres
from tests.support.servers import Server

# These take longest. Begun last, one of them would keep the other processes waiting at the end.
_FIRST = (
    "tests/operations/test_image.py",
    "tests/test_packaging.py",
    "tests/engine/test_invariants.py",
    "tests/operations/",
    "tests/strategy/",
    "tests/containers/",
    "tests/dashboard/",
    "tests/api/",
)


@pytest.fixture(scope="session")
def embedded(tmp_path_factory):
    """An embedded server with no keys."""
    with Server(tmp_path_factory.mktemp("embedded")) as server:
        yield server


@pytest.fixture(scope="session")
def postgres():
    with Postgres() as postgres:
        yield postgres


@pytest.fixture(scope="session")
def cluster(tmp_path_factory, postgres):
    """A cluster with no keys. It has two workers, which start together."""
    with Cluster(tmp_path_factory.mktemp("cluster"), postgres, workers=2) as cluster:
        yield cluster


@pytest.fixture(params=["embedded", "cluster"])
def server(request):
    """The API process of each deployment in turn."""
    deployment = request.getfixturevalue(request.param)
    return deployment.servers[0] if request.param == "cluster" else deployment


@pytest.fixture
def api(server):
    with Api(server.url) as api:
        yield api


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request, tmp_path):
    """An empty database of each kind in turn."""
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path / 'madserve.db'}"
    return request.getfixturevalue("postgres").create_database()


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: [not item.nodeid.startswith(path) for path in _FIRST])


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _without_skipping((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _without_skipping((yield))


def _without_skipping(report):
    if report.skipped and os.environ.get("MADSERVE_REQUIRE_ALL") == "1":
        reason = report.longrepr[-1] if isinstance(report.longrepr, tuple) else report.longrepr
        report.outcome = "failed"
        report.longrepr = f"MADSERVE_REQUIRE_ALL=1 allows no skip. {reason}"
    return report
