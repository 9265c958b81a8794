"""Registrations that describe their simulator, and images whose command is in shell form."""

import json
import secrets

import pytest

from madserve.errors import InvalidError
from madserve.service.blackboxes import commands
from madserve.service.schemas.registration import Image, Registration
from tests.support.api import checked
from tests.support.blackboxes import only_evaluation, settled, start
from tests.support.folders import madserve
from tests.support.simulators import COST, DECK, SOLVER, VARIABLES, Case, cost, problem

IMAGE = "localhost/solver:1"
PLAIN = {"command": ["awk", SOLVER, "deck.in"], "templates": {"deck.in": DECK}}


@pytest.fixture(scope="module")
def register(podman):
    files = {
        "/opt/case/old.txt": "cost = -1\n",
        "/opt/case/mesh": "7\n",
        "/opt/case/sub/data": "8\n",
        "/opt/bb": '#!/bin/sh\necho "$(wc -w < "$1") -$MADSERVE_EVALUATION_ID"\n',
    }
    podman.import_busybox(
        IMAGE, files, ["ENTRYPOINT cd /opt && ./bb", "CMD unused", "WORKDIR /opt"]
    )

    def register(api, status=201, **keys):
        body = {"name": f"box-{secrets.token_hex(4)}", "image": IMAGE}
        body |= {"simulator": {**PLAIN, "outputs": {"cost": COST}, **keys}} if keys else {}
        return checked(api.post("/v1/blackboxes", json=body), status)

    return register


def document(blackbox, **stated):
    return {**problem(**stated), "evaluator": {"type": "container", "blackbox": blackbox["name"]}}


def test_each_point_of_a_block_gets_its_deck_and_a_container(embedded_api, register):
    blackbox = register(embedded_api, keep="failed")
    run = embedded_api.create(document(blackbox, budget=3, bb_max_block_size=2))
    assert settled(run)["status"] == "finished" and "keep has no effect" in blackbox["warnings"][0]
    history = run.history()
    assert [item["outputs"] for item in history] == [[cost(item["variables"])] for item in history]
    assert len(history) == 3


def test_files_from_the_image_stdin_and_several_commands(embedded_api, register):
    first = 'test -L mesh && ! test -e old.txt && cat mesh - >> sub/data; echo "e$N" >&2; exit 3'
    blackbox = register(
        embedded_api,
        command=[["sh", "-c", first], ["./post"]],
        templates={"post": "#!/bin/sh\necho n | cat - sub/data > old.txt", "in": "{{ span }}\r\n"},
        stdin="in",
        folder="/opt/case",
        links=["mesh"],
        env={"N": "{{ ribs }}"},
        ok_exit=[0, 3],
        outputs={
            "cost": {"file": "old.txt", "column": "n"},
            "e": {"file": "stderr", "pattern": r"\d"},
        },
    )
    outputs = [{"name": "cost"}, {"name": "e", "upper": 9}]
    evaluation = only_evaluation(embedded_api.create(document(blackbox, outputs=outputs)))
    assert evaluation["outputs"] == [3, 4], evaluation["error"]


def test_a_missing_file_fails_the_point_with_the_log(embedded_api, register):
    blackbox = register(embedded_api, outputs={"cost": {"file": "out.json", "key": "cost"}})
    error = only_evaluation(embedded_api.create(document(blackbox)))["error"]
    assert "wrote no file out.json" in error and "cost = 8" in error


def test_mistakes_and_labels_that_are_no_plain_words_are_refused(embedded_api, register):
    for keys, cause in [
        ({"templates": {"../x": ""}}, "not within"),
        ({"templates": ["deck.in"]}, "simulator.templates: expected a table"),
        ({"templates": {"x": "\n{{ a"}}, "simulator.templates.x, line 2"),
        ({"folder": "case"}, "the full path"),
        ({"comand": []}, "did you mean 'command'"),
    ]:
        assert cause in register(embedded_api, 422, **keys)["detail"]
    blackbox = register(embedded_api, timeout=60)
    for stated, cause in [
        ({"variables": VARIABLES[:1]}, "no variable 'ribs'"),
        ({"outputs": [{"name": "mass"}]}, "'mass' has no rule"),
        *(
            ({"variables": [VARIABLES[0], {"name": "ribs", "choices": ["a", label]}]}, "plain word")
            for label in ("a\nshell id", "$(id)", "--help", "../x", "a b")
        ),
    ]:
        refusal = embedded_api.post("/v1/runs", json=document(blackbox, **stated))
        assert cause in checked(refusal, 422)["detail"]


def test_an_entry_point_in_shell_form_gets_the_input_file(embedded_api, register):
    evaluation = only_evaluation(start(embedded_api, register(embedded_api)["name"]))
    assert evaluation["outputs"] == [3, -evaluation["id"]]


@pytest.mark.parametrize(
    ("script", "words"),
    [
        ("awk '{ print $1; }'", ["awk '{ print $1; }' \"$@\"", "/bin/sh"]),
        ('bb "$1" | tail -1', ['bb "$1" | tail -1', "/bin/sh"]),
        ('bb "$0"', ['bb "$0"']),
        ("bb < /madserve/input.txt", ["bb < /madserve/input.txt"]),
        ("cd /opt && . ./env && bb 2>&1", ['cd /opt && . ./env && bb 2>&1 "$@"', "/bin/sh"]),
        ("bb | tail -1", None),
        ("bb && cat result", None),
    ],
)
def test_a_command_in_shell_form_gets_the_input_file_or_is_refused(script, words):
    registration = Registration(name="bb", image="bb")
    image = Image("id", "", "", [], ["/bin/sh", "-c", script])
    if words is None:
        with pytest.raises(InvalidError, match="CMD is in shell form"):
            commands.check(registration, image)
    else:
        commands.check(registration, image)
        expected = ["/bin/sh", "-c", *words, commands.INPUT_FILE]
        assert commands.command_line(registration, image) == (None, expected)


@pytest.mark.parametrize(
    ("entrypoint", "shell"),
    [
        ([], ["bash", "-o", "pipefail", "-lc"]),
        ([], ["conda", "run", "/bin/bash", "-c"]),
        (["sh", "-c"], []),
    ],
)
def test_a_shell_is_known_with_options_behind_a_launcher_or_as_the_entry_point(entrypoint, shell):
    image = Image("id", "", "", entrypoint, [*shell, "bb"])
    own, words = commands.command_line(Registration(name="bb", image="bb"), image)
    assert own is None and words[:-2] == [*shell, 'bb "$@"'] and words[-1] == commands.INPUT_FILE


def test_an_option_of_a_script_is_not_taken_for_the_shells():
    image = Image("id", "", "", ["sh", "solve.sh"], ["-c", "settings"])
    _, words = commands.command_line(Registration(name="bb", image="bb"), image)
    assert words == ["-c", "settings", commands.INPUT_FILE]


def test_the_command_registers_a_simulator_file(embedded, embedded_api, register, tmp_path):
    case, name, url = Case(tmp_path), f"box-{secrets.token_hex(4)}", ["--url", embedded.url]
    case.write("solve", f"#!/bin/sh\ntest ${{#1}} = 7 && awk '{SOLVER}' \"$1\"\n")
    case.describe(command=["solve", "deck.in"])
    added = madserve("blackboxes", "add", name, IMAGE, "--simulator", case / "sim.toml", *url)
    assert added.exit_code == 0 and f"Registered {name}" in added.stdout, added.stderr
    evaluation = only_evaluation(embedded_api.create(document({"name": name})))
    assert evaluation["outputs"] == [8], evaluation["error"]
    assert "./solve deck.in" in madserve("blackboxes", *url).stdout


def test_the_command_registers_and_deletes_a_blackbox(embedded, register, tmp_path):
    name, url = f"box-{secrets.token_hex(4)}", ["--url", embedded.url]
    (tmp_path / "more.json").write_text('{"env": {"A": "1"}}')
    options = ["--memory", "64m", "--file", tmp_path / "more.json", "--json", *url]
    added = json.loads(madserve("blackboxes", "add", name, IMAGE, *options, "--", "/opt/bb").stdout)
    assert (added["command"], added["memory"], added["env"]) == (["/opt/bb"], 2**26, {"A": "1"})
    assert madserve("blackboxes", "delete", name, *url).exit_code == 0
    assert name not in madserve("blackboxes", *url).stdout
