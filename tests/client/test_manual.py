import re
from pathlib import Path

PAGE = Path(__file__).parents[2] / "docs" / "reference" / "python-client.md"


def test_the_manuals_examples_run(embedded, monkeypatch, capsys):
    monkeypatch.setenv("MADSERVE_URL", embedded.url)
    exec("\n".join(re.findall(r"```python\n(.*?)```", PAGE.read_text(), re.DOTALL)), {})
    best, evaluations = capsys.readouterr().out.splitlines()
    assert "'ribs'" in best and evaluations == "40"
