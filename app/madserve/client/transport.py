"""Requests that outlast a restart of the service."""

import logging
import threading
import uuid
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

import httpx
import tenacity

from madserve.client.errors import ApiError, ClientError, UnreachableError
from madserve.client.route import is_address, route_to

logger = logging.getLogger(__name__)

T = TypeVar("T")

_TRY_LATER = frozenset({429, 502, 503, 504})
# A 500 may be passing trouble, but is more often a fault that waiting will not mend.
_ATTEMPTS_ON_500 = 4
_TIMEOUT = httpx.Timeout(120, connect=10)
_BACK_OFF = tenacity.wait_random_exponential(multiplier=0.1, min=0.05, max=10)


class Transport:
    """Retries for `retry_for` seconds, or for `first_contact` until the service has answered once,
    since silence from the start more likely means a wrong address."""

    def __init__(self, url: str, key: str | None, retry_for: float, first_contact: float) -> None:
        self.url = _checked(url)
        key = (key or "").strip()
        if not (key.isascii() and key.isprintable()):
            raise ClientError("the key holds characters that no key has")
        self._http = httpx.Client(
            base_url=f"{self.url}/v1",
            headers={"Authorization": f"Bearer {key}"} if key else {},
            timeout=_TIMEOUT,
            transport=route_to(httpx.URL(self.url)),
        )
        self.retry_for = retry_for
        self._patience = min(retry_for, first_contact)
        self._impatient = threading.Event()

    def request(
        self, method: str, path: str, *, retry: bool = True, keyed: bool = True, **options: Any
    ) -> Any:
        """The reply's JSON. Every attempt at a `keyed` change has the same idempotency key."""
        if self._http.is_closed:
            raise ClientError("the client is closed")
        keyed = keyed and method in {"POST", "PATCH"}
        headers = {"Idempotency-Key": uuid.uuid4().hex} if keyed else {}
        request = self._http.build_request(method, path, headers=headers, **options)
        response = self._attempt(lambda: self._send(request), retry)
        try:
            return response.json() if response.content else None
        except ValueError:
            raise ClientError(f"{self.url} does not answer like a Madserve service") from None

    def pages(self, path: str, query: dict[str, str] | None = None) -> Iterator[dict[str, Any]]:
        """The items of a paged list."""
        while True:
            page = self.request("GET", path, params=query)
            yield from page["items"]
            if not page["next"]:
                return
            # The link's path may or may not have the prefix that a proxy adds.
            path, query = f"{path.partition('?')[0]}?{page['next'].partition('?')[2]}", None

    def stream(self, path: str, consume: Callable[[httpx.Response], T]) -> T:
        """GET a long reply. After a broken connection `consume` is called anew."""

        def download() -> T:
            response = self._send(self._http.build_request("GET", path), stream=True)
            try:
                return consume(response)
            finally:
                response.close()

        return self._attempt(download, retry=True)

    def stop_retrying(self) -> None:
        self._impatient.set()

    def close(self) -> None:
        self.stop_retrying()
        self._http.close()

    def _send(self, request: httpx.Request, *, stream: bool = False) -> httpx.Response:
        response = self._http.send(request, stream=stream)
        self._patience = self.retry_for
        if not response.is_success:
            response.read()
            raise ApiError(response.status_code, _problem(response))
        return response

    def _attempt(self, action: Callable[[], T], retry: bool) -> T:
        retrying = tenacity.Retrying(
            retry=tenacity.retry_if_exception(_is_passing),
            stop=self._has_waited_enough if retry else tenacity.stop_after_attempt(1),
            wait=_BACK_OFF,
            sleep=self._sleep,
            before_sleep=self._report,
            reraise=True,
        )
        try:
            return retrying(action)
        except (httpx.TransportError, ApiError) as error:
            if isinstance(error, ApiError) and error.status not in _TRY_LATER:
                raise
            raise UnreachableError(self._describe(error)) from error

    def _has_waited_enough(self, state: tenacity.RetryCallState) -> bool:
        error = state.outcome and state.outcome.exception()
        if isinstance(error, ApiError) and error.status == 500:
            return state.attempt_number >= _ATTEMPTS_ON_500
        return self._impatient.is_set() or (state.seconds_since_start or 0) >= self._patience

    def _sleep(self, seconds: float) -> None:
        self._impatient.wait(min(seconds, self._patience))

    def _report(self, state: tenacity.RetryCallState) -> None:
        # One lost request is routine; an outage is reported once.
        if state.attempt_number == 2 and state.outcome:
            logger.warning("%s; retrying", self._describe(state.outcome.exception()))

    def _describe(self, error: BaseException | None) -> str:
        return f"no answer from the service at {self.url}: {str(error) or type(error).__name__}"


def _checked(url: str) -> str:
    try:
        parsed = httpx.URL(url)
    except httpx.InvalidURL:
        parsed = None
    if parsed is None or parsed.scheme not in {"http", "https"} or not is_address(parsed):
        raise ClientError(f"{url!r} is not a URL like http://127.0.0.1:8000")
    return url.rstrip("/").removesuffix("/v1")


def _is_passing(error: BaseException) -> bool:
    if isinstance(error, ApiError):
        return error.status in _TRY_LATER or error.status == 500
    return isinstance(error, httpx.TransportError)


def _problem(response: httpx.Response) -> dict[str, Any]:
    try:
        problem = response.json()
    except ValueError:
        problem = None
    return problem if isinstance(problem, dict) else {"title": response.reason_phrase}
