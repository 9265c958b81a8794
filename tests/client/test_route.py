"""Proxies and certificates from the environment."""

import os
import select
import socket
import socketserver
import threading

import pytest

from madserve import Client, ClientError, UnreachableError

# Only the proxies here, which send everything to the test's server, are given this name.
REMOTE = "http://madserve.invalid"


@pytest.fixture(autouse=True)
def no_proxies(monkeypatch):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)


@pytest.fixture
def socks(embedded):
    class Relay(socketserver.BaseRequestHandler):
        def handle(self):
            client = self.request
            for reply in (b"\5\0", b"\5\0\0\1" + bytes(6)):
                client.recv(1024)
                client.sendall(reply)
            with socket.create_connection(("127.0.0.1", embedded.port)) as server:
                other = {client: server, server: client}
                while data := (ready := select.select(other, [], [])[0][0]).recv(65536):
                    other[ready].sendall(data.replace(b"madserve.invalid", b"localhost"))

    with socketserver.TCPServer(("127.0.0.1", 0), Relay) as relay:
        threading.Thread(target=relay.handle_request, daemon=True).start()
        yield f"socks5h://127.0.0.1:{relay.server_address[1]}"


def test_the_service_is_reached_through_a_socks_proxy(socks, monkeypatch):
    monkeypatch.setenv("ALL_PROXY", socks)
    with Client(REMOTE, retry_for=0) as client:
        run = client.create("DIMENSION 1\nBB_OUTPUT_TYPE OBJ\nX0 * 0")
        assert run.state().status == "running"


def test_a_socks_proxy_that_is_none_is_named(embedded, monkeypatch):
    monkeypatch.setenv("ALL_PROXY", embedded.url.replace("http", "socks5"))
    with Client(REMOTE, retry_for=0) as client, pytest.raises(UnreachableError, match="SOCKS"):
        list(client.runs())


@pytest.mark.parametrize(
    "value", ["socks4://a:secret@b", "http://a:secret@b:port", "://", "[::", "a..b:1"]
)
def test_a_malformed_proxy_is_named_only_if_it_would_be_used(value, monkeypatch):
    monkeypatch.setenv("http_proxy", value)
    with pytest.raises(ClientError, match="HTTP_PROXY") as refusal:
        Client(REMOTE)
    assert "secret" not in str(refusal.value)
    for url in ("https://madserve.invalid", "http://localhost"):
        Client(url).close()
    for no_proxy in ("*", "[::1],10.0.0.0/8, .invalid", "http://madserve.invalid"):
        monkeypatch.setenv("no_proxy", no_proxy)
        Client(REMOTE).close()
    monkeypatch.setenv("no_proxy", "serve.invalid")
    with pytest.raises(ClientError):
        Client(REMOTE)


def test_no_proxy_may_name_a_network(monkeypatch):
    monkeypatch.setenv("http_proxy", "://")
    monkeypatch.setenv("no_proxy", "example.invalid,192.0.2.0/25")
    Client("http://192.0.2.7:8000").close()
    with pytest.raises(ClientError, match="HTTP_PROXY"):
        Client("http://192.0.2.200:8000")


def test_an_address_that_no_socket_takes_is_refused():
    with pytest.raises(ClientError, match="is not a URL"):
        Client("http://madserve..invalid")


def test_missing_certificates_are_named(monkeypatch, tmp_path):
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "missing.pem"))
    with pytest.raises(ClientError, match="SSL_CERT_FILE"):
        Client("https://madserve.invalid")
