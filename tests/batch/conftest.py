import pytest

from tests.support.folders import Folder


@pytest.fixture
def folder(tmp_path):
    with Folder(tmp_path / "my problem") as folder:
        yield folder
