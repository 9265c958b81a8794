"""What a container is created with. Only the registration has a say in it, never the run."""

import re
from collections.abc import Mapping
from typing import Any

from madserve.service.blackboxes.commands import FOLDER, command_line
from madserve.service.schemas.registration import Image, Registration

_NOBODY = "65534:65534"
_ROOT = re.compile(r"(root|0*)(:.*)?")
_CPU_PERIOD_MICROSECONDS = 100_000


def container_options(
    registration: Registration,
    image: Image,
    env: Mapping[str, str] | None = None,
    command: list[str] | None = None,
) -> dict[str, Any]:
    """A described simulator's `command` is run as it stands, in the folder of its decks."""
    has_own_folder = image.working_directory not in ("", "/") and not command
    entrypoint, words = (command, []) if command else command_line(registration, image)
    return {
        "image": image.id,
        "entrypoint": entrypoint,
        "command": words,
        "environment": {**registration.env, **(env or {})},
        "user": _NOBODY if _ROOT.fullmatch(image.user) else image.user,
        "working_dir": image.working_directory if has_own_folder else FOLDER,
        "healthcheck": {"test": ["NONE"]},
        # The proxies in the operator's own Docker configuration may hold passwords.
        "use_config_proxy": False,
    }


def host_options(registration: Registration) -> dict[str, Any]:
    network = registration.network
    return {
        "network_mode": network if isinstance(network, str) else "bridge" if network else "none",
        "cap_drop": ["ALL"],
        "security_opt": ["no-new-privileges"],
        "mem_limit": registration.memory,
        "memswap_limit": registration.memory,
        "cpu_period": _CPU_PERIOD_MICROSECONDS,
        "cpu_quota": round(registration.cpus * _CPU_PERIOD_MICROSECONDS),
        "pids_limit": registration.processes,
        # Output is read as it comes, so a program that prints for ever fills no disk.
        "log_config": {"type": "none"},
    }
