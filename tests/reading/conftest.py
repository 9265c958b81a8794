import pytest


@pytest.fixture(scope="module")
def every_kind():
    """Read also the kinds of problem that the optimizer would refuse."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("madsopt.reading.reader.refuse_unbuilt", lambda *_: None, raising=False)
        yield
