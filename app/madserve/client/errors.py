"""What the client raises."""

from typing import Any


class ClientError(Exception):
    """The base of the client's errors."""


class UnreachableError(ClientError):
    """The service gave no usable answer, for as long as the client was told to retry."""


class OutageError(ClientError):
    """This worker's simulator stayed broken for as long as the client was told to retry."""


class ApiError(ClientError):
    """The service refused a request. `problem` is its RFC 9457 problem document."""

    def __init__(self, status: int, problem: dict[str, Any]) -> None:
        super().__init__(status, problem)
        self.status = status
        self.problem = problem

    def __str__(self) -> str:
        reason = self.problem.get("detail") or self.problem.get("title") or "request refused"
        return f"{reason} (HTTP {self.status})"
