import pytest

from tests.support.simulators import Case


@pytest.fixture
def case(tmp_path):
    return Case(tmp_path / "my case")
