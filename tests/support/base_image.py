"""A base for the Dockerfile, made of Debian's packages so that no image need be pulled."""

import ast
import hashlib
import os
import platform
import subprocess
import sys
import time
from pathlib import Path

from filelock import FileLock

from tests.support.processes import require

_RECIPE = ("--variant=essential", "--include=python3-venv,libstdc++6", "--format=tar")
_KEPT_SECONDS = 30 * 86_400
_NETWORK_SETTINGS = ("index-url", "proxy", "trusted-host", "timeout", "default-timeout")
_CERTIFICATES = "/etc/ssl/certs/ca-certificates.crt"


def debian_with_python():
    """A root folder as a tar file, from this machine's apt sources. It holds nothing of the
    project, so it is kept between runs."""
    suite = platform.freedesktop_os_release()["VERSION_CODENAME"]
    apt = Path("/etc/apt")
    patterns = ("sources.list", "sources.list.d/debian.sources")
    sources = [path for pattern in patterns for path in apt.glob(pattern)]
    inputs = (_RECIPE, suite, platform.machine(), [path.read_text() for path in sources])
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "madserve-tests"
    cache.mkdir(parents=True, exist_ok=True, mode=0o700)
    base = cache / f"base-{hashlib.sha256(repr(inputs).encode()).hexdigest()[:16]}.tar"
    with FileLock(cache / "lock"):
        if not base.exists() or time.time() - base.stat().st_mtime > _KEPT_SECONDS:
            unfinished = cache / "unfinished.tar"
            command = [require("mmdebstrap"), *_RECIPE, suite, unfinished, *sources]
            made = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True)
            assert made.returncode == 0, made.stderr
            unfinished.replace(base)
    return base


def pip_as_on_this_machine(folder):
    """Arguments that lend a build this machine's way to its package index. No layer keeps them."""
    listing = [sys.executable, "-m", "pip", "config", "list"]
    settings = {}
    for line in subprocess.check_output(listing, text=True).splitlines():
        name, _, value = line.partition("=")
        section, _, name = name.rpartition(".")
        if section == ":env:" or name not in settings:
            settings[name] = ast.literal_eval(value)
    lines = [f"{name} = {settings[name]}" for name in _NETWORK_SETTINGS if name in settings]
    configuration = folder / "pip.conf"
    configuration.write_text("\n".join(["[global]", "cert = /run/index.crt", *lines]))
    return [
        f"--volume={configuration}:/etc/pip.conf:ro",
        f"--volume={settings.get('cert', _CERTIFICATES)}:/run/index.crt:ro",
    ]
