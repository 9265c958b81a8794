import pytest

from madserve import Client


@pytest.fixture
def client(embedded, monkeypatch):
    """A client of the service that the commands then talk to."""
    monkeypatch.setenv("MADSERVE_URL", embedded.url)
    with Client() as client:
        yield client
