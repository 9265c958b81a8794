"""PgBouncer and nginx, as an operator would put them around the service."""

import os
import shutil
import socket
import tempfile
from pathlib import Path

from tests.support.processes import Process, free_port, require

_PGBOUNCER = """\
[databases]
* = host=127.0.0.1 port={upstream} user=madserve
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = {port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 3
server_round_robin = 1
"""
_NGINX = """\
daemon off;
master_process off;
pid nginx.pid;
events {{}}
http {{
    access_log off;
    client_body_temp_path body;
    proxy_temp_path proxy;
    fastcgi_temp_path fastcgi;
    uwsgi_temp_path uwsgi;
    scgi_temp_path scgi;
    server {{
        listen 127.0.0.1:{port};
        location / {{ return 404; }}
        location {prefix}/ {{
            proxy_pass {upstream};
            proxy_set_header Host $http_host;
        }}
    }}
}}
"""


class _Proxy(Process):
    def is_ready(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0


class PgBouncer(_Proxy):
    """In transaction mode, and each transaction gets another session than the last."""

    def __init__(self, postgres):
        program = require("pgbouncer", "/usr/sbin")
        self.port, self._upstream = free_port(), postgres.port
        # It refuses to run as root, and another user cannot enter pytest's folders.
        self.folder = Path(tempfile.mkdtemp(prefix="madserve-pgbouncer-"))
        self.folder.chmod(0o755)
        file = self.folder / "pgbouncer.ini"
        file.write_text(_PGBOUNCER.format(port=self.port, upstream=postgres.port))
        user = {"user": "nobody"} if os.geteuid() == 0 else {}
        super().__init__([program, file], self.folder / "log", **user)

    def __exit__(self, *_):
        self.kill()
        shutil.rmtree(self.folder)

    def url_for(self, database_url):
        return database_url.replace(f":{self._upstream}/", f":{self.port}/")


class Nginx(_Proxy):
    """Serves `upstream` under `prefix`, which it takes off if `upstream` ends in a slash."""

    def __init__(self, folder, prefix, upstream):
        self.port = free_port()
        self.origin = f"http://127.0.0.1:{self.port}"
        self.url = self.origin + prefix
        file = folder / "nginx.conf"
        file.write_text(_NGINX.format(port=self.port, prefix=prefix, upstream=upstream))
        command = [require("nginx", "/usr/sbin"), "-p", folder, "-c", file, "-e", "stderr"]
        super().__init__(command, folder / "nginx.log")
