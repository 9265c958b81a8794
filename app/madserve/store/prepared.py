"""Statements that every evaluation pays for, compiled once and run on the driver's own cursor.

SQLAlchemy still writes their SQL and converts their values. Its execution layer is left out,
because it costs more than the database does.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, Dialect, Insert, Select, Update
from sqlalchemy.sql.compiler import SQLCompiler

Row = Sequence[Any]
Statement = Select[*tuple[Any, ...]] | Insert | Update
_Converters = list[tuple[int, Callable[[Any], Any]]]

# A cursor holds on to its last result, so one that read more than this is not kept.
_MOST_ROWS_KEPT = 100


class Prepared:
    """The statement's SQL must not depend on its values, as that of `IN` a list does."""

    def __init__(self, statement: Statement) -> None:
        self._statement = statement
        self._forms: dict[tuple[str, ...], _Form] = {}

    def fetch(self, connection: Connection, values: Mapping[str, Any]) -> list[Row]:
        form = self._form(connection.dialect, values)
        cursor = _cursor(connection, form.sql)
        rows = cursor.execute(form.sql, form.arguments(values)).fetchall()
        if len(rows) > _MOST_ROWS_KEPT:
            del connection.info[form.sql]
        return form.converted(rows, cursor)

    def apply(self, connection: Connection, each: Sequence[Mapping[str, Any]]) -> int:
        """Run once for each set of values. Returns the number of rows changed."""
        form = self._form(connection.dialect, each[0])
        cursor = _cursor(connection, form.sql)
        if len(each) == 1:
            cursor.execute(form.sql, form.arguments(each[0]))
        else:
            cursor.executemany(form.sql, map(form.arguments, each))
        return int(cursor.rowcount)

    def _form(self, dialect: Dialect, values: Mapping[str, Any]) -> "_Form":
        key = (dialect.name, *values)
        if (form := self._forms.get(key)) is None:
            form = self._forms[key] = _Form(self._statement, dialect, list(values))
        return form


class _Form:
    """A statement for one kind of database and one set of names."""

    def __init__(self, statement: Statement, dialect: Dialect, names: list[str]) -> None:
        style = "numeric_dollar" if dialect.name == "postgresql" else "qmark"
        positional: Callable[..., Dialect] = type(dialect)
        compiled = statement.compile(dialect=positional(paramstyle=style), column_keys=names)
        assert isinstance(compiled, SQLCompiler) and compiled.positiontup is not None
        self.sql = compiled.string
        self._dialect = dialect
        self._names = compiled.positiontup
        binds = [compiled.binds[name] for name in self._names]
        self._constants = {
            name: bind.value
            for name, bind in zip(self._names, binds, strict=True)
            if not bind.required
        }
        self._to_database: _Converters = [
            (position, convert)
            for position, bind in enumerate(binds)
            if (convert := bind.type.dialect_impl(dialect).bind_processor(dialect))
        ]
        self._types = [column.type for column in statement.exported_columns]
        self._from_database: _Converters | None = None

    def arguments(self, values: Mapping[str, Any]) -> Row:
        given = {**self._constants, **values}
        return _converted([given[name] for name in self._names], self._to_database)

    def converted(self, rows: list[Row], cursor: Any) -> list[Row]:
        if self._from_database is None:
            dialect, columns = self._dialect, zip(self._types, cursor.description, strict=True)
            self._from_database = [
                (position, convert)
                for position, (kind, described) in enumerate(columns)
                if (convert := kind.dialect_impl(dialect).result_processor(dialect, described[1]))
            ]
        return [_converted(list(row), self._from_database) for row in rows]


def _converted(values: list[Any], converters: _Converters) -> Row:
    for position, convert in converters:
        values[position] = convert(values[position])
    return values


def execute(connection: Connection, sql: str) -> None:
    _cursor(connection, sql).execute(sql)


def _cursor(connection: Connection, sql: str) -> Any:
    """One for each statement, as psycopg sets a cursor up anew whenever its statement changes."""
    if (cursor := connection.info.get(sql)) is None:
        driver: Any = connection.connection.driver_connection
        if connection.dialect.name == "postgresql":
            cursor = connection.dialect.loaded_dbapi.RawCursor(driver)
        else:
            cursor = driver.cursor()
        connection.info[sql] = cursor
    return cursor
