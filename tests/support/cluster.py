"""PostgreSQL, Redis and a cluster of servers and workers, on free loopback ports."""

import os
import secrets
import shutil
import signal
import subprocess
import tempfile
from contextlib import ExitStack
from pathlib import Path

import psycopg
import redis

from tests.support.processes import Process, free_port, require
from tests.support.servers import Server, Worker


class Postgres(Process):
    """Commits are durable, as they are by default."""

    def __init__(self, standby_of=None):
        installed = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
        initdb, postgres = require("initdb", *installed), require("postgres", *installed)
        # PostgreSQL refuses to run as root, and another user cannot enter pytest's folders.
        self.folder = Path(tempfile.mkdtemp(prefix="madserve-postgres-"))
        options = {"cwd": self.folder}
        if os.name == "posix" and os.geteuid() == 0:
            shutil.chown(self.folder, "nobody")
            options["user"] = "nobody"
        data = self.folder / "data"
        setup = [initdb, "-D", data, "-U", "madserve", "-A", "trust", "-E", "UTF8", "--no-sync"]
        setup.append("--locale=C")
        if standby_of:
            setup = [require("pg_basebackup", *installed), "-D", data, "-d", standby_of.url()]
            setup += ["--write-recovery-conf", "--checkpoint=fast", "--no-sync"]
        subprocess.run(setup, check=True, capture_output=True, **options)
        self.port = free_port()
        command = [postgres, "-D", data, "-h", "127.0.0.1", "-p", self.port, "-k", ""]
        super().__init__(command, self.folder / "postgres.log", **options)

    def __exit__(self, *_):
        # An immediate shutdown writes nothing, and unlike a kill it frees the shared memory.
        self.process.send_signal(signal.SIGQUIT)
        self.process.wait(timeout=60)
        shutil.rmtree(self.folder)

    def url(self, database="postgres"):
        return f"postgresql://madserve@127.0.0.1:{self.port}/{database}"

    def is_ready(self):
        try:
            psycopg.connect(self.url()).close()
        except psycopg.OperationalError:
            return False
        return True

    def stop(self):
        """A fast shutdown, which does not wait for clients to leave."""
        self.process.send_signal(signal.SIGINT)
        return self.process.wait(timeout=60)

    def execute(self, *statements, url=None):
        with psycopg.connect(url or self.url(), autocommit=True) as connection:
            for statement in statements:
                connection.execute(statement)

    def create_database(self, options=""):
        """The URL of a new, empty database."""
        name = f"test_{secrets.token_hex(4)}"
        self.execute(f"CREATE DATABASE {name} {options}")
        return self.url(name)


class Redis(Process):
    """It saves nothing, so a restart loses every message."""

    def __init__(self, folder, *options):
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        command = [require("redis-server"), "--bind", "127.0.0.1", "--port", self.port]
        super().__init__([*command, "--save", "", *options], Path(folder) / "redis.log", cwd=folder)

    def is_ready(self):
        return "Ready to accept connections" in self.log()

    def flush(self):
        with redis.Redis.from_url(self.url) as client:
            client.flushall()


class Cluster:
    """A new database in `postgres`, with its own Redis, servers and workers."""

    def __init__(self, folder, postgres, servers=1, workers=1, **settings):
        self.postgres = postgres
        self.redis = Redis(folder)
        self.settings = {
            "database_url": postgres.create_database(),
            "broker_url": self.redis.url,
            **settings,
        }
        self.servers = [Server(folder, **self.settings) for _ in range(servers)]
        self.workers = [
            Worker(Path(folder) / f"worker-{n}.log", **self.settings) for n in range(workers)
        ]

    def __enter__(self):
        with ExitStack() as stack:
            stack.enter_context(self.redis)
            for process in (*self.servers, *self.workers):
                stack.callback(process.launch().kill)
            for process in (*self.servers, *self.workers):
                process.wait_until_ready()
            self._running = stack.pop_all()
        return self

    def __exit__(self, *_):
        self._running.close()
