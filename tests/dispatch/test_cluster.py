"""Sending tasks to a real Redis: one that is well, gone, frozen or not to be trusted."""

import asyncio
import signal
import subprocess
import time
from contextlib import closing

import pytest
import redis
from prometheus_client import REGISTRY

from madserve.dispatch.broker import ENGINE_QUEUE, TIMEOUT_SECONDS
from madserve.dispatch.cluster import Cluster
from madserve.errors import SetupError, UnavailableError
from madserve.service.context import Signal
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
    make = [require("openssl"), "req", "-x509", "-newkey", "ed25519", "-nodes"]
    names = ["-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1"]
    files = ["-keyout", key, "-out", certificate]
    subprocess.run([*make, *names, *files], check=True, capture_output=True)
    options = ["--tls-port", port, "--tls-cert-file", certificate, "--tls-key-file", key]
    with Redis(tmp_path, *options, "--tls-auth-clients", "no") as broker:
        yield broker, f"rediss://127.0.0.1:{port}/0", certificate


@pytest.mark.parametrize(
    ("host", "options", "is_trusted"),
    [
        ("127.0.0.1", "", False),
        ("127.0.0.1", "?ssl_ca_certs={}", True),
        ("127.0.0.1", "?ssl_ca_certs={}&ssl_cert_reqs=CERT_REQUIRED&socket_timeout=2", True),
        ("127.0.0.1", "?ssl_cert_reqs=none", True),
        ("localhost", "?ssl_ca_certs={}", False),
        ("localhost", "?ssl_ca_certs={}&ssl_check_hostname=false", True),
    ],
)
def test_every_connection_checks_the_certificate_alike(tls, host, options, is_trusted):
    broker, url, certificate = tls
    with sender(url.replace("127.0.0.1", host) + options.format(certificate)) as cluster:
        assert is_sent(cluster, broker) == cluster.is_ready() == is_trusted
        if is_trusted:
            asyncio.run(hear_itself(cluster))


async def hear_itself(cluster):
    heard = []
    listening = asyncio.create_task(cluster.listen(heard.append))
    while not heard:
        await asyncio.sleep(0.05)
        cluster.announce(Signal("run", "running"))
    listening.cancel()


@pytest.mark.parametrize(
    ("rest", "cause"),
    [
        ("1/0?ssl_ca_cert=ca.pem", "ssl_ca_cert"),
        ("1/0?ssl_ca_certs=/no/such.pem", "cannot read ssl_ca_certs"),
        ("1/0?ssl_cert_reqs=perhaps", "perhaps"),
        ("port/0", "port"),
    ],
)
def test_an_option_that_cannot_work_is_named(rest, cause):
    with pytest.raises(SetupError, match=cause) as refusal:
        sender(f"rediss://:secret@127.0.0.1:{rest}")
    assert "secret" not in str(refusal.value)


def test_a_worker_refuses_a_certificate_that_is_not_trusted(tls, postgres, tmp_path):
    settings = {"database_url": postgres.create_database(), "broker_url": tls[1]}
    worker = Worker(tmp_path / "worker.log", **settings).launch()
    try:
        wait_for(lambda: "certificate verify failed" in worker.log())
        assert not worker.is_ready()
    finally:
        worker.kill()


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
