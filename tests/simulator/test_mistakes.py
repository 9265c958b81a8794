"""What is wrong with a simulator file is named, with its line, before anything runs."""

import pytest

from tests.support.simulators import VARIABLES

GOOD = """\
command = ["touch", "{ran}"]
templates = [
  "deck.in",
]

[outputs]
cost = {{ pattern = 'cost = (\\S+)' }}
"""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("templates", "template", "line 2: template: unknown key; did you mean 'templates'"),
        ("deck.in", "dek.in", "line 3: templates[0]: there is no file"),
        ("cost = {", "cots = {", "line 6: outputs: the output 'cost' has no rule"),
        ("pattern", "patern", "line 7: outputs.cost.patern: unknown key"),
        ("(\\S+)", "(\\S+", "line 7: outputs.cost.pattern: not a regular expression"),
        ("cost = (", "(a|b) = (", "line 7: outputs.cost.pattern: has several groups"),
        ("'cost = (\\S+)'", '"cost = (\\S+)"', "in 'single quotes'"),
        (
            "{ pattern",
            "{ file = '../x', pattern",
            "line 7: outputs.cost.file: '../x' is not within",
        ),
        ("{ pattern", "{ file = '*.log', pattern", "takes no placeholder or *"),
        ("{ pattern", "{ key = 'a', pattern", "give one of"),
        ("{ pattern", "{ at = [1], pattern", "go together"),
        ('"touch"', '"no-such-solver"', "line 1: command[0]: there is no program"),
        ('"touch"', '"touch", ">"', "line 1: command[1]: > needs a shell"),
        (
            '"touch"',
            '"touch", "{{ rib }}"',
            "line 1: command[1]: the problem has no variable 'rib'",
        ),
        ("\n\n", "\nkeep = 'some'\n", "line 5: keep: expected"),
        ("\n\n", "\ntimeout = '1h'\n", "line 5: timeout: expected a number"),
        ("\n\n", "\nfolder = 'nowhere'\n", "line 5: folder: there is no folder"),
        ("\n\n", "\nlinks = ['deck.in']\n", "line 5: links[0]: deck.in is written in each"),
        (
            "[outputs]\n",
            "[outputs]\nkeep = 'all'\n",
            "line 7: outputs.keep: this line belongs above",
        ),
    ],
)
def test_a_mistake_in_the_file(case, old, new, message):
    case.write("sim.toml", GOOD.format(ran=case / "ran").replace(old, new))
    done = case.run("solve")
    assert done.exit_code == 2 and message in done.stderr and "sim.toml, line" in done.stderr
    assert not (case / "ran").exists()


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("{{ spam }}", "no variable 'spam'; did you mean 'span'"),
        ("{% if span > 4 %}{{ width }}{% endif %}", "no variable 'width'"),
        ("{{ variables['spam'] }}", "no variable 'spam'"),
        ("{{ span | rund }}", "No filter named 'rund'"),
        ("{{ span }", "unexpected '}'"),
        ("{{ span.__class__ }}", "unsafe"),
        ("{{ '%y' | format(span) }}", "unsupported format character"),
    ],
)
def test_a_mistake_in_a_deck(case, line, message):
    case.write("sim.toml", GOOD.format(ran=case / "ran"))
    case.write("deck.in", f"title\r\n{{{{ ribs }}}}\r\n{line}\r\n")
    done = case.run("solve")
    assert done.exit_code == 2 and "deck.in, line 3: " in done.stderr and message in done.stderr
    assert not (case / "ran").exists()


def test_an_unused_variable_or_rule_gets_a_warning(case):
    case.describe(outputs={"cost": {"pattern": r"= (\S+)"}, "mass": {"key": "mass"}})
    done = case.run("solve", variables=[*VARIABLES, {"name": "skin", "start": 1}])
    assert done.exit_code == 0
    assert "uses skin" in done.stderr and "outputs.mass: the problem has no such" in done.stderr
