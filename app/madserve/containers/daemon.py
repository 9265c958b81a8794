"""The connection to Docker or Podman. Whatever goes wrong with it is a broken set-up."""

import os
import socket
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property

import docker
from docker.errors import APIError, DockerException, NotFound
from docker.utils import kwargs_from_env
from urllib3.exceptions import HTTPError

from madserve.blackbox.protocol import SetupError

_TIMEOUT_SECONDS = 120


class Daemon:
    """With no `address` there is none: whoever reaches a daemon is root there, so no default
    socket is looked for."""

    def __init__(self, address: str | None) -> None:
        self.address = address

    @cached_property
    def _client(self) -> docker.APIClient:
        if self.address is None:
            raise SetupError(
                "containers are switched off: set DOCKER_HOST to the socket of Docker or Podman"
            )
        options = kwargs_from_env({**os.environ, "DOCKER_HOST": self.address})
        return docker.APIClient(**options, version="auto", timeout=_TIMEOUT_SECONDS)

    @contextmanager
    def calling(self) -> Iterator[docker.APIClient]:
        try:
            yield self._client
        except APIError as error:
            raise SetupError(f"{self} answered: {error.explanation or error}") from error
        except (DockerException, HTTPError, OSError) as error:
            raise SetupError(f"{self} cannot be reached: {_first_cause(error)}") from error

    def labelled(self, label: str, value: str) -> dict[str, dict[str, str]]:
        """The containers with this label, running or not: all their labels, by id."""
        with self.calling() as api:
            found = api.containers(all=True, filters={"label": f"{label}={value}"})
        return {container["Id"]: container["Labels"] for container in found}

    def remove(self, container: str, *, running: bool = True) -> None:
        with self.calling() as api, suppress(NotFound):
            if running:
                # Podman's forced removal would first wait ten seconds for a SIGTERM to work.
                with suppress(APIError):
                    api.kill(container)
            api.remove_container(container, force=True, v=True)

    def __str__(self) -> str:
        return f"the container daemon of {socket.gethostname()}"


def _first_cause(error: BaseException) -> str:
    while (cause := error.__cause__ or error.__context__) is not None:
        error = cause
    return getattr(error, "strerror", None) or str(error)
