"""A simulator file, as it is sent to be registered."""

import pytest

from madserve.simulator.evaluation import fill_in
from madserve.simulator.registered import read_registered
from madserve.simulator.sending import as_registered
from tests.support.folders import madserve


def test_the_files_beside_it_reach_the_container_as_they_are(case):
    script, keys = "echo ${#1} {{{ a }} {% raw %}\n", "load {#1\r\n"
    case.write("my tools/post.sh", script)
    case.write("keys", keys)
    case.write("solver", b"\x7fELF\0")
    case.write("old.txt", "cost = 1")
    case.describe(
        command=[["solver", "deck.in", "old.txt"], ["sh", "my tools/post.sh"]],
        stdin="keys",
        folder="/opt/case",
        outputs={"cost": {"file": "old.txt"}},
    )
    registered = read_registered(as_registered(case / "sim.toml"))
    inputs = fill_in(registered.description, {"span": 1.5, "ribs": 2}, 1)
    assert {name: content.decode() for name, content in inputs.decks.items()} == {
        "deck.in": "span 1.5\nribs 2\n",
        "keys": keys,
        "my tools/post.sh": script,
    }
    assert inputs.commands[0][0] == "solver" and registered.folder == "/opt/case"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"folder": "case"}, "line 4: folder: put case in the image"),
        ({"links": ["mesh"]}, "line 4: links[0]: put mesh in the image"),
        ({"templates": ["deck.inn"]}, "line 2: templates[0]: there is no file"),
        ({"templates": ["old.in"]}, "old.in, line 2: only UTF-8 text"),
        ({"templates": ["open.in"]}, "open.in, line 1: unexpected end"),
        ({"comand": []}, "line 4: comand: unknown key"),
    ],
)
def test_what_cannot_be_sent_is_named_before_the_service_is_asked(case, keys, cause):
    case.write("old.in", b"title\n5 \xb5m\n")
    case.write("open.in", "{{ span")
    case.describe(**keys)
    refused = madserve("blackboxes", "add", "a", "a:1", "--simulator", case / "sim.toml")
    assert refused.exit_code == 2 and cause in refused.stderr
