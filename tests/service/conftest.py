import pytest

from madserve.store.database import Database
from madserve.store.schema import migrate
from tests.support.steps import new_process


@pytest.fixture
def database(database_url):
    database = Database(database_url, connections=4)
    migrate(database)
    yield database
    database.close()


@pytest.fixture
def service(database):
    return new_process(database)
