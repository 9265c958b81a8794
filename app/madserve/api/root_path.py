"""Serving under a reverse proxy's path prefix, whether or not the proxy takes it off."""

from starlette.types import ASGIApp, Receive, Scope, Send


class RootPath:
    """Gives every request the prefix once, as ASGI has it, so links are made with it."""

    def __init__(self, app: ASGIApp, prefix: str) -> None:
        self._app = app
        self._prefix = prefix

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if self._prefix and scope["type"] == "http":
            scope.update(root_path=self._prefix, path=self._prefix + self._own(scope["path"]))
        await self._app(scope, receive, send)

    def _own(self, path: str) -> str:
        if f"{path}/".startswith(f"{self._prefix}/"):
            path = path.removeprefix(self._prefix)
        # The client of release 0.1.0 adds a `next` link to its own address, which ends in /v1.
        if path.startswith(f"/v1{self._prefix}/v1/"):
            path = path.removeprefix(f"/v1{self._prefix}")
        return path


def own_path(scope: Scope) -> str:
    """The request's path without the prefix."""
    path: str = scope["path"]
    return path.removeprefix(scope.get("root_path", ""))
