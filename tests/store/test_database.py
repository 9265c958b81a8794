"""Transactions and column types behave alike on both databases."""

import json
from contextlib import ExitStack

import psycopg
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sqlalchemy import Boolean, Column, Double, Integer, MetaData, Table, bindparam, insert, select

from madserve.errors import UnavailableError
from madserve.store.columns import Json, UserText
from madserve.store.database import Database

table = Table(
    "things",
    MetaData(),
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("data", Json),
    Column("name", UserText),
    Column("flag", Boolean),
    Column("size", Double),
)
READ = select(*table.c[1:]).where(table.c.id == bindparam("id"))
INSERT = insert(table)

texts = st.text(st.characters() | st.sampled_from("\0\ud800%$'?"))
data = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | texts,
    lambda inner: st.lists(inner) | st.dictionaries(texts, inner),
    max_leaves=8,
)
rows = st.fixed_dictionaries(
    {
        "data": data,
        "name": st.none() | texts,
        "flag": st.none() | st.booleans(),
        "size": st.none() | st.floats(allow_nan=False),
    }
)


@pytest.fixture
def database(database_url):
    database = Database(database_url, connections=4)
    with database.transaction() as tx:
        table.create(tx.connection)
    yield database
    database.close()


def storable(text):
    return text and text.encode(errors="replace").decode().replace("\0", "\ufffd")


def test_values_come_back_as_written_singly_or_together(database):
    @settings(max_examples=100, derandomize=True, deadline=None, database=None)
    @given(rows)
    def check(row):
        with database.transaction() as tx:
            tx.write(INSERT, {"id": 1, **row})
            tx.write_each(INSERT, [{"id": 2, **row}, {"id": 3, **row}])
            others = {"data": [], "name": None, "flag": False, "size": 7}
            columns = {name: [value, others[name]] for name, value in row.items()}
            tx.insert_columns(table, {"id": [4, 5], **columns})
            found = [list(tx.read(READ, {"id": id}).one()) for id in (1, 2, 3, 4)]
            tx.discard()
        # As text, which tells 1 from 1.0 and True, and NaN from nothing else.
        assert json.dumps(found) == json.dumps([found[0]] * 4)
        assert json.dumps(found[0][0]) == json.dumps(row["data"])
        assert found[0][1:] == [storable(row["name"]), row["flag"], row["size"]]

    check()


def test_writing_each_of_no_rows_writes_nothing(database):
    with database.transaction() as tx:
        tx.write_each(INSERT, [])
        assert tx.read(select(table)).all() == []


def test_an_exception_undoes_the_writes(database):
    with pytest.raises(ZeroDivisionError), database.transaction() as tx:
        tx.write(INSERT, {"id": 1, "size": 1.0})
        raise ZeroDivisionError
    with database.transaction() as tx:
        tx.write(INSERT, {"id": 2, "size": 2.0})
    with database.transaction() as tx:
        assert tx.read(select(table.c.id)).scalars().all() == [2]


@pytest.mark.parametrize("database_url", ["postgresql"], indirect=True)
@pytest.mark.parametrize("call", [("read", READ), ("write", INSERT)], ids=["read", "write"])
def test_one_lost_connection_has_all_the_others_replaced(database, database_url, call):
    with ExitStack() as stack:
        for _ in range(4):
            stack.enter_context(database.transaction()).read(READ, {"id": 1})
    with psycopg.connect(database_url) as connection:
        connection.execute(
            "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity"
            " WHERE datname = current_database() AND pid <> pg_backend_pid()"
        )
    method, statement = call
    with pytest.raises(UnavailableError), database.transaction() as tx:
        getattr(tx, method)(statement, {"id": 1})
    with ExitStack() as stack:
        for _ in range(4):
            assert stack.enter_context(database.transaction()).read(READ, {"id": 1}).all() == []
