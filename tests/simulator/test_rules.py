"""Outputs are found in files as solvers really write them, or the cause is named."""

import math
import re
import tracemalloc

import pytest

from madserve.blackbox.outputs import OutputError
from madserve.simulator import text
from madserve.simulator.keys import DescriptionError, Entry
from madserve.simulator.rules import read_rule

F = {"pattern": r"f\s*=\s*(\S+)$"}
Q = {"column": "q"}
XFOIL = " Polar for q\n Re = 0.3 e 6\n  alpha  q  CD\n ------ --- ---\n 1.0 2.0 0.1\n 2.0 7.5 0.2\n"
SPICE = "Index\ttime\tq\n-----\n0\t0.0\t1.0\t\n\f\nIndex\ttime\tq\n-----\n1\t1.0\t7.5\t\n"


@pytest.fixture
def read(tmp_path):
    def read(rule, content, length=None):
        path = tmp_path / "out"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_rule(Entry(rule)).read(path, length).value

    return read


@pytest.mark.parametrize(
    ("rule", "content"),
    [
        (F, "f = 1\nf = 7.5\nend\n"),
        (F, "f = 0.75D+01\r\n"),
        (F, "f = 7.5,\r"),
        (F, "f = \x1b[1m7.5\x1b[0m\n"),
        (F, b"\xff\x00junk\xfe and more of it\nf = 7.5\n"),
        (F, "f = 7.5\r\n".encode("utf-16")),
        (F, "f = 7.5\r\n".encode("utf-16-be")),
        ({"pattern": r"(\S+) °C"}, "7.5 °C".encode("cp1252")),
        ({"pattern": r"(\S+) °C"}, "\ufeff7.5 °C"),
        ({"pattern": r"TOTAL\n-+\n *(\d+(\.\d+)?)"}, "TOTAL\r\n---\r\n 7.5\r\n"),
        ({"file": "out"}, " 7.5\n"),
        ({"key": "a.b[1].c"}, '{"a": {"b": [0, {"c": 7.5}]}}'),
        ({"key": "a.b.-1"}, '\ufeff{"a.b": [1, "7.5"]}'),
        ({"key": "c"}, 'begin\n{"c": 1}\n{\n "c": 7.5\n}\n{"log": "done"}\n'),
        (Q, "t,q\n0,1\n1,7.5\n\n"),
        (Q, '"t","q [m3/s]",note\r\ns,m3/s,\r\n0,1,a\r\n1,7.5,"b, c"\r\n'),
        (Q, "t;Q;\n0;1;\n1;7.5;\n"),
        (Q, "name,q\nfirst,1\nlast,7.5\n"),
        (Q, "# made by q\n# t  q  r\n0 1 2\n# restart\n1 7.5 2\n# end\n"),
        (Q, "#t\tq\n0 1\n1 7.5\n"),
        (Q, "t (s)  q (kg/s)\n0 1\n1 0.75D1\nTotal 8.5\n"),
        (Q, 'VARIABLES = "t", "q"\nZONE I=2\n0 1\n1 7.5\n'),
        (Q, "| t | q |\n|---|---|\n| 1 | 7.5 |\n"),
        (Q, "t q r\n0 1 2\nWarning: q clipped\n1 7.5 2\nLoop time of 3 s\n*** END ***\n"),
        ({"column": 2}, "2 3\nrows follow below\n0 1 2\n1 7.5 2\n"),
        (Q, "t q\n1 7.5\n\nt r\n2 9\n"),
        (Q, "t q\n1 2\n\nt r q\n2 9 7.5\n"),
        (Q, "t q r\n 1.0 7.5E+00-2.0E+00\n"),
        (Q, XFOIL),
        (Q, SPICE),
        ({"column": "flow rate"}, "end time   flow rate\n1  7.5\n"),
        ({"column": 2}, "title\n# c\n0 1\n1 7.5\n"),
        ({"column": 3}, "# Time forces\n1 ((0 7.5 0) (1 1 1))\n"),
        ({**Q, "along": "t", "at": 1.5}, "t q\n0 ****\n1 7\n2 8\n"),
    ],
)
def test_the_value_is_found(read, rule, content):
    assert read(rule, content) == 7.5


@pytest.mark.parametrize(
    ("rule", "content", "cause"),
    [
        (F, "g = 1\n", "nothing matches"),
        (F, "f = 1\nf = ******\n", "too wide for its format"),
        (F, "f = 1,5\n", "decimal point"),
        (F, "f = 1.5k\n", "'1.5k' is not a number"),
        ({"key": "a.mas"}, '{"a": {"mass": 1}}', "did you mean 'mass'"),
        ({"key": "a"}, '{"a": [1, 2]}', "expected a number"),
        ({"key": "a"}, '{"a": true}', "expected a number"),
        ({"key": "a"}, '{"a": 1, "b": [\n {"a": 2},\n', "not JSON"),
        (Q, "t,qq\n0,1\n", "did you mean 'qq'"),
        (Q, "t,q\n", "has no row"),
        (Q, "t q\n0 1\n1 *****\n", "too wide"),
        (Q, "t q\n0 1\n***** *****\n", "too wide"),
        (Q, "t,q\n0,#DIV/0!\n", "'#DIV/0!' is not a number"),
        (Q, "t,q\n0,1,250.5\n", "has not 2 cells"),
        (Q, "t,q\n0,1\n1,\n", "'' is not a number"),
        (Q, "t,q\n0,1\n1,N/A\n", "'N/A' is not a number"),
        (Q, "t q r\n0 1 2\n1 2", "cut short"),
        (Q, "t q r\n0 1 2\n1 2*******\n", "cut short"),
        (Q, "t,q,r\n0,1,2\n1,2.5e", "cut short"),
        (Q, "t q r\n0 1 2\nq is clipped\n1 2 3\n", "a message or another table's header"),
        (Q, "t;q\n0;1,5\n", "decimal point"),
        ({**Q, "along": "t", "at": 3}, "t q\n0 1\n2 2\n", "goes from 0 to 2, so not to 3"),
        ({**Q, "along": "t", "at": 1}, "t q\n0 1\n2 2\n0 1\n", "only rise or only fall"),
    ],
)
def test_an_earlier_or_a_nearby_number_is_never_taken_instead(read, rule, content, cause):
    with pytest.raises(OutputError, match=re.escape(cause)):
        read(rule, content)


@pytest.mark.parametrize(
    ("rule", "content"),
    [
        (F, "f = 1\nf = 2\nf = 4\n"),
        ({"pattern": "f = (.*)"}, "f = 0 0 0\nf = 1, 2, 4\n"),
        ({"key": "f"}, '{"f": [1, 2, 4]}'),
        ({"file": "out"}, "1\n2\n4\n"),
        (Q, "q\n1\n2\n4\n"),
        ({**Q, "along": "t", "at": [0, 1, 3]}, "t q\n0 1\n2 3\n2.9999999 4\n"),
        ({**Q, "along": "t", "at": [0, 1, 3]}, "t q\n4 5\n0 1\n"),
        ({**Q, "along": "t", "at": [3, 2, 0]}, "t q\n0 4\n4 0\n"),
    ],
)
def test_a_list_is_found_and_its_length_is_checked(read, rule, content):
    assert read(rule, content, 3) == pytest.approx([1, 2, 4])
    with pytest.raises((OutputError, DescriptionError), match="4"):
        read_rule(Entry(rule)).check(4)
        read(rule, content, 4)


def test_infinity_and_nan_are_read_as_such(read):
    assert read(F, "f = -Infinity") == -math.inf and math.isnan(read(Q, "t q\n0 1\n1 NaN\n"))


@pytest.mark.parametrize("shift", range(12))
def test_matches_across_blocks_are_each_found_once(tmp_path, monkeypatch, shift):
    monkeypatch.setattr(text, "BLOCK", 50)
    monkeypatch.setattr(text, "LONGEST_MATCH", 20)
    content = "." * shift + "".join(f"\nf\n{n}\nxf\n0{' ' * (n % 7)}" for n in range(200))
    (tmp_path / "out").write_text(content)
    found = text.matches(re.compile(r"^f\n(\d+)", re.MULTILINE), tmp_path / "out")
    assert [int(match[1]) for match in found] == list(range(200))


def test_a_large_file_is_not_held_in_memory(tmp_path):
    with (tmp_path / "out").open("wb") as file:
        file.write(b"f = 7.5\n")
        file.writelines([(b"." * 999 + b"\n") * 1000] * 100)
    tracemalloc.start()
    try:
        assert read_rule(Entry(F)).read(tmp_path / "out", None).value == 7.5
        assert tracemalloc.get_traced_memory()[1] < 40e6
    finally:
        tracemalloc.stop()
