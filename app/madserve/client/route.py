"""The way to the service: the proxy and the certificates that the environment names."""

import ipaddress
import os
import urllib.request
from contextlib import suppress

import httpx
import socksio

from madserve.client.errors import ClientError

_LOOPBACK = frozenset({"127.0.0.1", "localhost", "::1"})


class _Route(httpx.HTTPTransport):
    def handle_request(self, request: httpx.Request) -> httpx.Response:
        try:
            return super().handle_request(request)
        except socksio.SOCKSError as error:
            raise httpx.ProxyError(f"the proxy does not speak SOCKS 5: {error}") from error


def route_to(url: httpx.URL) -> httpx.HTTPTransport:
    """Left to itself, httpx fails on any variable that it cannot use, even one for other hosts."""
    proxy = _proxy_for(url)
    try:
        # Loading the authorities takes longer than a request.
        verify = url.scheme == "https"
        return _Route(verify=verify, proxy=proxy, limits=httpx.Limits(max_connections=None))
    except OSError as error:
        names = [name for name in ("SSL_CERT_FILE", "SSL_CERT_DIR") if os.environ.get(name)]
        source = names[0] if names else "certifi"
        raise ClientError(f"cannot read the certificates of {source}: {error}") from None


def is_address(url: httpx.URL) -> bool:
    """Whether a socket would take its host and its port."""
    try:
        return bool(url.raw_host.decode().encode("idna")) and 0 <= (url.port or 0) < 2**16
    except UnicodeError:
        return False


def _proxy_for(url: httpx.URL) -> httpx.Proxy | None:
    proxies = urllib.request.getproxies()
    scheme = url.scheme if proxies.get(url.scheme) else "all"
    if not (address := proxies.get(scheme, "").strip()) or _is_direct(url, proxies.get("no", "")):
        return None
    try:
        proxy = httpx.Proxy(address if "://" in address else f"http://{address}")
        if is_address(proxy.url):
            return proxy
    except (httpx.InvalidURL, ValueError):
        pass
    # The value may hold a password.
    raise ClientError(
        f"{scheme.upper()}_PROXY (or {scheme}_proxy) is not a proxy's URL, such as "
        f"http://HOST:PORT or socks5://HOST:PORT. Mend it, or add {url.host} to NO_PROXY"
    )


def _is_direct(url: httpx.URL, no_proxy: str) -> bool:
    """An entry of NO_PROXY is `*`, a network, or a domain with or without a scheme and a port."""
    if url.host in _LOOPBACK:  # no proxy can reach ours
        return True
    names = (url.host, url.netloc.decode())
    for entry in no_proxy.lower().replace(",", " ").split():
        with suppress(ValueError):
            if ipaddress.ip_address(url.host) in ipaddress.ip_network(entry, strict=False):
                return True
        domain = entry.removeprefix(f"{url.scheme}://").removeprefix("all://").partition("/")[0]
        domain = domain.lstrip("*.")
        if entry == "*" or any(f".{name}".endswith(f".{domain}") for name in names):
            return True
    return False
