"""The library's reference page."""

import re
from pathlib import Path

import madsopt

PAGE = (Path(__file__).parents[2] / "docs/reference/python-library.md").read_text()


def test_its_examples_run():
    examples = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)
    assert examples
    exec("\n".join(examples), {})


def test_it_names_the_whole_public_interface():
    members = [name for name in dir(madsopt.Optimizer) if not name.startswith("_")]
    names = [*madsopt.__all__, *members, *madsopt.Result.__dataclass_fields__]
    assert [name for name in names if not re.search(rf"[`.]{name}\b", PAGE)] == []
