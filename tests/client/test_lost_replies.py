"""The service acts on every request, but the first reply to each never arrives."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from madserve import Client
from tests.support.api import Api, document, simulate


@pytest.fixture
def lossy_url(embedded):
    answered = set()

    class Relay(BaseHTTPRequestHandler):
        def do_POST(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            wanted = ("Content-Type", "Idempotency-Key")
            headers = {name: self.headers[name] for name in wanted if name in self.headers}
            reply = api.request(self.command, self.path, content=body, headers=headers)
            key = self.headers.get("Idempotency-Key", body)
            if key in answered:
                self.send_response(reply.status_code)
                self.end_headers()
                self.wfile.write(reply.content)
            elif len(answered) % 2:
                self.send_error(503)
            answered.add(key)

        do_GET = do_PATCH = do_POST

    with Api(embedded.url) as api, ThreadingHTTPServer(("127.0.0.1", 0), Relay) as relay:
        threading.Thread(target=relay.serve_forever, args=[0.01], daemon=True).start()
        yield f"http://127.0.0.1:{relay.server_port}"
        relay.shutdown()


def test_lost_replies_make_no_second_run_and_strand_no_point(lossy_url):
    seen = []
    with Client(lossy_url, lease=3600) as client:
        run = client.create(document(max_bb_eval=4) | {"name": "made once"})
        state = run.optimize(lambda x: seen.append(x) or simulate(x))
        assert [state.name for state in client.runs()].count("made once") == 1
    assert state.counts.evaluations == len(seen) == 4


def test_an_addition_to_a_limit_is_made_once(lossy_url):
    with Client(lossy_url) as client:
        run = client.create(document(max_bb_eval=4))
        assert run.update({"max_bb_eval": "+=10"}).document["max_bb_eval"] == 14
        assert run.resume("MAX_BB_EVAL += 10").document["max_bb_eval"] == 24
