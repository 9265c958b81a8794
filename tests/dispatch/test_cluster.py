"""Sending tasks to a real Redis: one that is well, gone, frozen or not to be trusted."""

import signal
import subprocess
import time
from contextlib import closing

import pytest
import redis
from prometheus_client import REGISTRY

from madserve.dispatch.broker import ENGINE_QUEUE, TIMEOUT_SECONDS
from madserve.dispatch.cluster import Cluster
from madserve.errors import UnavailableError
from madserve.service.engines import Engines
from tests.support.api import Api
from tests.support.cluster import Redis
from tests.support.processes import free_port, require
from tests.support.servers import Server, Worker
from tests.support.waiting import wait_for


def sender(url):
    return closing(Cluster(url, database=None, engines=Engines(0)))


def failures():
    return REGISTRY.get_sample_value("madserve_failed_dispatches_total")


def is_sent(cluster, broker):
    before = failures()
    with redis.Redis.from_url(broker.url) as client:
        client.flushall()
        cluster.dispatch("run")
        wait_for(lambda: client.llen(ENGINE_QUEUE) or failures() > before)
        return client.keys() == [ENGINE_QUEUE.encode()]


@pytest.mark.parametrize("was_connected", [False, True])
@pytest.mark.parametrize("fault", [signal.SIGKILL, signal.SIGSTOP], ids=["gone", "frozen"])
def test_sending_gives_up_in_time_and_works_again_later(tmp_path, fault, was_connected):
    with Redis(tmp_path) as broker, sender(broker.url) as cluster:
        if was_connected:
            assert is_sent(cluster, broker)
        broker.process.send_signal(fault)
        before, start = failures(), time.monotonic()
        with pytest.raises(UnavailableError, match="broker is down"):
            cluster.inspect_image("wing")
        assert time.monotonic() - start < 2.5 * TIMEOUT_SECONDS
        assert failures() == before + 1
        broker.kill()
        broker.start()
        assert is_sent(cluster, broker)


@pytest.fixture
def tls(tmp_path):
    """A Redis with a self-signed certificate, its TLS URL, and the certificate."""
    key, certificate, port = tmp_path / "key.pem", tmp_path / "certificate.pem", free_port()
    make = [require("openssl"), "req", "-x509", "-newkey", "rsa:2048", "-nodes"]
    names = ["-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1"]
    files = ["-keyout", key, "-out", certificate]
    subprocess.run([*make, *names, *files], check=True, capture_output=True)
    options = ["--tls-port", port, "--tls-cert-file", certificate, "--tls-key-file", key]
    with Redis(tmp_path, *options, "--tls-auth-clients", "no") as broker:
        yield broker, f"rediss://127.0.0.1:{port}/0", certificate


@pytest.mark.parametrize(
    ("options", "is_trusted"),
    [("", False), ("?ssl_ca_certs={}", True), ("?ssl_cert_reqs=none", True)],
)
def test_tasks_go_only_to_a_server_whose_certificate_is_trusted(tls, options, is_trusted):
    broker, url, certificate = tls
    with sender(url + options.format(certificate)) as cluster:
        assert is_sent(cluster, broker) == is_trusted


def test_a_worker_takes_tasks_over_tls(tls, postgres, tmp_path):
    _, url, certificate = tls
    settings = {
        "database_url": postgres.create_database(),
        "broker_url": f"{url}?ssl_ca_certs={certificate}",
    }
    with (
        Server(tmp_path, **settings) as server,
        Worker(tmp_path / "worker.log", **settings),
        Api(server.url) as api,
    ):
        assert api.create().take()
