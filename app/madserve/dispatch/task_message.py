"""A Celery task as it lies in a Redis queue, by version 2 of Celery's message protocol.

`send_task` writes the same and many options besides, which made it the dearest part of a tell.
"""

import base64
import json
import secrets
from collections.abc import Sequence


def task_message(queue: str, task: str, arguments: Sequence[str]) -> str:
    task_id = secrets.token_hex(16)
    body = json.dumps([arguments, {}, {}])
    message = {
        "body": base64.b64encode(body.encode()).decode(),
        "content-type": "application/json",
        "content-encoding": "utf-8",
        "headers": {"lang": "py", "task": task, "id": task_id},
        "properties": {
            "body_encoding": "base64",
            "correlation_id": task_id,
            "delivery_info": {"exchange": "", "routing_key": queue},
            "delivery_tag": task_id,
        },
    }
    return json.dumps(message)
