import pytest

from madserve.blackbox.command import split_command
from madserve.blackbox.protocol import Execution, judge

NAMES = ["f", "q[0]", "q[1]"]


def outcomes(text, points=1):
    return judge(Execution(0, text.encode()), len(NAMES), points, names=NAMES)


@pytest.mark.parametrize(
    "text",
    [
        '{"q": [2, 3], "f": 1}',
        '{"q[1]": 3, "q[0]": 2, "f": "1.0D0", "more": "x"}',
        'start\r\n{"level": "info"}\r\n{\r\n "f": 1,\r\n "q": [\r\n  2,\r\n  3\r\n ]\r\n}\r\nend',
        '{"f": 9, "q": [9, 9]}\n1 2 3',
    ],
)
def test_json_is_read_where_no_line_of_numbers_is_the_result(text):
    assert outcomes(text)[0].outputs == (1, 2, 3)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"F": 1, "q": [2, 3]}', "has no 'f'"),
        ('{"f": 1, "q": [2]}', "expected a list of 2 numbers, got a list of 1"),
        ('{"f": true, "q": [2, 3]}', "expected a number"),
        ('{"f": 1, "q": [2, 3]}\n{"f": 2, "q": [2, 3]}', "expected one JSON object"),
    ],
)
def test_json_that_leaves_a_doubt_fails_the_point(text, cause):
    assert cause in outcomes(text)[0].error


def test_a_block_has_an_object_for_each_point():
    first, second = outcomes('{"error": "diverged"}\n{"f": 1, "q": [2, 3]}', points=2)
    assert "diverged" in first.error and second.outputs == (1, 2, 3)


def test_a_command_is_split_by_the_rules_of_windows_there():
    text = r""""C:\Program Files\bb.exe" C:\it's\a.txt --name="a b" "" \"x "dir\\" """
    words = [r"C:\Program Files\bb.exe", r"C:\it's\a.txt", "--name=a b", "", '"x', "dir\\"]
    assert split_command(text, windows=True) == words
    with pytest.raises(ValueError, match="closing"):
        split_command('"bb.exe', windows=True)
