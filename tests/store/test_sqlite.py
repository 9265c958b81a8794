"""Where the embedded database is, and the SQLite that it needs."""

import sqlite3
from contextlib import closing

import pytest

from madserve.errors import SetupError
from madserve.service import access
from madserve.settings import Settings
from madserve.store.database import Database
from madserve.store.schema import migrate
from tests.support.servers import madserve


def key_names(address, add=None):
    with closing(Database(address)) as database:
        migrate(database)
        if add:
            access.create_key(database, "user", add)
        return [key.name for key in access.list_keys(database)]


@pytest.mark.parametrize("name", ["why?", "a?mode=ro", "run#2", "%41", "100%", "é @:x"])
def test_the_database_is_in_its_folder_whatever_that_is_called(tmp_path, name):
    key_names(Settings(data_dir=tmp_path / name).database)
    assert [path.name for path in tmp_path.iterdir()] == [name]
    assert (tmp_path / name / "madserve.db").stat().st_size


@pytest.mark.parametrize(("name", "stray"), [("why?not", "why"), ("%41", "A/madserve.db")])
def test_one_that_the_first_release_put_elsewhere_is_used_until_it_is_moved(tmp_path, name, stray):
    stray, proper = tmp_path / stray, tmp_path / name / "madserve.db"
    key_names(stray, add="early")
    listed = madserve("keys", "list", "--data-dir", proper.parent)
    assert "early" in listed.stdout
    assert str(stray) in listed.stderr and str(proper) in listed.stderr

    proper.parent.mkdir()
    stray.rename(proper)
    key_names(stray, add="neighbour")
    assert key_names(proper) == ["early"]


def test_another_file_in_that_place_is_left_alone(tmp_path):
    (tmp_path / "why").write_text("notes")
    assert key_names(tmp_path / "why?" / "madserve.db") == []
    assert (tmp_path / "why").read_text() == "notes"


def test_an_old_sqlite_is_refused_with_the_remedy(tmp_path, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 34, 1))
    monkeypatch.setattr(sqlite3, "sqlite_version", "3.34.1")
    with pytest.raises(SetupError, match=r"has SQLite 3\.34\.1.*needs 3\.35.*PostgreSQL"):
        Database(tmp_path / "madserve.db")
    assert not list(tmp_path.iterdir())
