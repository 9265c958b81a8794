"""Having an evaluation worker check an image, so that an API process needs no daemon.

The question is a task, and the answer a short-lived Redis list. Neither changes anything, so
losing one costs only the request.
"""

import json
import secrets
import time
from collections.abc import Callable

import redis

from madserve.errors import InvalidError, UnavailableError
from madserve.service.schemas.registration import Image

_PATIENCE_SECONDS = 20


def ask(broker: redis.Redis, send: Callable[[str], bool]) -> Image:
    """`send` posts the task with the key to answer under, and says whether it went."""
    key = f"madserve.image.{secrets.token_hex(8)}"
    deadline = time.monotonic() + _PATIENCE_SECONDS
    try:
        if not send(key):
            raise redis.ConnectionError
        while (popped := broker.blpop([key], timeout=1)) is None:
            if time.monotonic() > deadline:
                raise UnavailableError(
                    "The image cannot be checked: no evaluation worker answered. Start "
                    "`madserve worker --queue evaluations` with DOCKER_HOST set."
                )
    except redis.RedisError as error:
        raise UnavailableError("The image cannot be checked: the broker is down.") from error
    assert isinstance(popped, tuple | list)
    reply = json.loads(popped[1])
    if "invalid" in reply:
        raise InvalidError(reply["invalid"], field="image")
    if "unavailable" in reply:
        raise UnavailableError(reply["unavailable"])
    return Image(**reply["image"])


def answer(broker: redis.Redis, key: str, inspect: Callable[[], Image]) -> None:
    reply: dict[str, object]
    try:
        reply = {"image": inspect()._asdict()}
    except InvalidError as error:
        reply = {"invalid": str(error).removeprefix("image: ")}
    except UnavailableError as error:
        reply = {"unavailable": str(error)}
    broker.rpush(key, json.dumps(reply))
    broker.expire(key, _PATIENCE_SECONDS)
