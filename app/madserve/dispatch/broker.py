"""Celery on Redis: the names and settings that senders and workers share."""

import os
from urllib.parse import parse_qsl, quote, urlencode, urlsplit

import redis
from celery import Celery

from madserve.errors import SetupError

ADVANCE_TASK = "madserve.advance"
ENGINE_QUEUE = "madserve.engine"
EVALUATE_TASK = "madserve.evaluate"
INSPECT_IMAGE_TASK = "madserve.inspect_image"
EVALUATION_QUEUE = "madserve.evaluations"
TIMEOUT_SECONDS = 2
_FILE_OPTIONS = {"ssl_ca_certs", "ssl_ca_path", "ssl_certfile", "ssl_keyfile"}


def celery_app(broker_url: str, socket_timeout: float = 5 * TIMEOUT_SECONDS) -> Celery:
    """The default time-out is a worker's, which must outlast its blocking reads."""
    address, tls = _split_options(broker_url)
    app = Celery("madserve", broker=address, set_as_current=False)
    app.conf.update(
        broker_use_ssl=tls,
        task_default_queue=ENGINE_QUEUE,
        task_ignore_result=True,
        # A message is only a hint and the sweeper repeats it, so none is retried or kept safe.
        task_publish_retry=False,
        broker_transport_options={
            "ack_emulation": False,
            "max_retries": 0,
            "socket_connect_timeout": TIMEOUT_SECONDS,
            "socket_timeout": socket_timeout,
            "socket_keepalive": True,
        },
        broker_connection_max_retries=None,
        broker_connection_retry_on_startup=True,
        broker_channel_error_retry=True,
        worker_prefetch_multiplier=1,
        worker_enable_prefetch_count_reduction=False,
        worker_enable_remote_control=False,
        worker_hijack_root_logger=False,
        worker_redirect_stdouts=False,
        worker_cancel_long_running_tasks_on_connection_loss=False,
    )
    return app


def explicit_url(broker_url: str) -> str:
    """The URL with its checks of a certificate spelled out, as each library has other defaults.

    Raises SetupError for an option that cannot work, which would only fail at each connection.
    """
    url = urlsplit(broker_url)
    options = dict(parse_qsl(url.query))
    if url.scheme == "rediss":
        # Celery's manual spells it CERT_REQUIRED, and that of redis-py `required`.
        wanted = options.get("ssl_cert_reqs", "required").lower().removeprefix("cert_")
        options = {"ssl_check_hostname": "true", **options, "ssl_cert_reqs": wanted}
        if wanted == "none":
            options["ssl_check_hostname"] = "false"
    explicit = url._replace(query=urlencode(options)).geturl()
    try:
        redis.ConnectionPool.from_url(explicit).make_connection()
    except (TypeError, ValueError, redis.RedisError) as error:
        # A ValueError may quote a piece of the password.
        cause = "a port or an option is malformed" if isinstance(error, ValueError) else error
        raise SetupError(f"MADSERVE_BROKER_URL cannot be used: {cause}") from None
    for name in options.keys() & _FILE_OPTIONS:
        if not os.access(options[name], os.R_OK):
            raise SetupError(f"MADSERVE_BROKER_URL: cannot read {name}, {options[name]}")
    return explicit


def _split_options(broker_url: str) -> tuple[str, dict[str, object] | None]:
    """An address that Celery can read, and the TLS options, both as redis-py reads the URL."""
    explicit = explicit_url(broker_url)
    url, options = urlsplit(explicit), redis.ConnectionPool.from_url(explicit).connection_kwargs
    login = ":".join(quote(options.get(name, ""), safe="") for name in ("username", "password"))
    place = url.netloc.rpartition("@")[2]
    tls = {name: value for name, value in options.items() if name.startswith("ssl_")}
    return f"{url.scheme}://{login}@{place}/{options.get('db', 0)}", tls or None
