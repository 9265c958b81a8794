"""Celery on Redis: the names and settings that senders and workers share."""

from urllib.parse import parse_qsl, urlencode, urlsplit

import redis
from celery import Celery

ADVANCE_TASK = "madserve.advance"
ENGINE_QUEUE = "madserve.engine"
EVALUATE_TASK = "madserve.evaluate"
INSPECT_IMAGE_TASK = "madserve.inspect_image"
EVALUATION_QUEUE = "madserve.evaluations"
TIMEOUT_SECONDS = 2


def celery_app(broker_url: str, socket_timeout: float = 5 * TIMEOUT_SECONDS) -> Celery:
    """The default time-out is a worker's, which must outlast its blocking reads."""
    address, tls = _split_tls(broker_url)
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


def _split_tls(broker_url: str) -> tuple[str, dict[str, object] | None]:
    """The URL without its TLS options, and those options as redis-py reads them.

    Left to read the URL itself, Celery would not check the server's certificate.
    """
    url = urlsplit(broker_url)
    if url.scheme != "rediss":
        return broker_url, None
    options = redis.ConnectionPool.from_url(broker_url).connection_kwargs
    tls = {name: value for name, value in options.items() if name.startswith("ssl_")}
    others = [(name, value) for name, value in parse_qsl(url.query) if name not in tls]
    return url._replace(query=urlencode(others)).geturl(), {"ssl_cert_reqs": "required", **tls}
