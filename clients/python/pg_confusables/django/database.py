"""Writes SQL, and reads what a database has of pg_confusables."""

import json
from collections.abc import Sequence
from datetime import timedelta
from typing import Any, NamedTuple

from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

DEFAULT_HOME = "confusables"


def rows(connection: BaseDatabaseWrapper, query: str, *params: Any) -> list[tuple[Any, ...]]:
    with connection.cursor() as cursor:
        cursor.execute(query, params or None)
        return list(cursor.fetchall())


def quoted(name: str) -> str:
    """Django's `quote_name` does not escape quotes."""
    return '"' + name.replace('"', '""') + '"'


def escaped(sql: str) -> str:
    """For a query that has parameters."""
    return sql.replace("%", "%%")


def as_text(value: object) -> str | None:
    """A value as PostgreSQL prints and reads it."""
    if value is None:
        return None
    if isinstance(value, bool):
        return "t" if value else "f"
    if isinstance(value, timedelta):
        return f"{value.days} days {value.seconds}.{value.microseconds:06} seconds"
    if isinstance(value, dict):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, list | tuple):
        texts = [as_text(each) for each in value]
        elements = [each and each.replace("\\", "\\\\").replace('"', '\\"') for each in texts]
        return "{" + ",".join("NULL" if each is None else f'"{each}"' for each in elements) + "}"
    return str(value)


def as_tuple(values: Sequence[Any], argument: str) -> tuple[Any, ...]:
    if isinstance(values, str):
        raise TypeError(f"{argument} takes a list, not a string.")
    return tuple(values)


def call(editor: BaseDatabaseSchemaEditor, function: str, *args: object, **named: object) -> str:
    """The arguments are untyped literals, so both drivers and both editions read them alike."""

    def literal(value: object) -> str:
        return editor.quote_value(value if isinstance(value, bool) else as_text(value)).strip()

    arguments = [*map(literal, args), *(f"{name} => {literal(value)}" for name, value in named.items())]
    return f"{function}({', '.join(arguments)})"


def select(editor: BaseDatabaseSchemaEditor, function: str, *args: object, **named: object) -> str:
    """The statement that calls one of the functions whose names start with `confusables_`."""
    schema = quoted(home(editor.connection) or DEFAULT_HOME)
    return "SELECT " + call(editor, f"{schema}.confusables_{function}", *args, **named)


def home(connection: BaseDatabaseWrapper) -> str | None:
    """The schema of pg_confusables, if the database has either edition."""
    if connection.vendor != "postgresql":
        return None
    if rows(connection, "SELECT to_regprocedure('confusables_internal.home()') IS NULL")[0][0]:
        return None
    return str(rows(connection, "SELECT (parse_ident(confusables_internal.home()))[1]")[0][0])


def has_schema(connection: BaseDatabaseWrapper, name: str) -> bool:
    return bool(rows(connection, "SELECT 1 FROM pg_namespace WHERE nspname = %s", name))


class Status(NamedTuple):
    """A row of confusables_status. `column` is None for the namespace itself, and `table` for one that was dropped."""

    namespace: str
    table: str | None
    column: str | None
    action: str
    is_own: bool


def status(connection: BaseDatabaseWrapper) -> list[Status]:
    if not (schema := home(connection)):
        return []
    query = f"""
        SELECT nspname, CASE kind WHEN 'attachment' THEN table_name::text END,
          CASE kind WHEN 'attachment' THEN coalesce(object_name, '') END, action, pg_has_role(nspowner, 'USAGE')
        FROM {quoted(schema)}.confusables_status JOIN pg_namespace ON CASE kind
          WHEN 'namespace' THEN nspname::text = object_name COLLATE "C"
          WHEN 'attachment' THEN starts_with(definition COLLATE "C", format('namespace => %L,', nspname)) END
        ORDER BY 1, 2 NULLS FIRST, 3"""
    return [Status(*row) for row in rows(connection, query)]


def table_name(connection: BaseDatabaseWrapper, db_table: str) -> str | None:
    """A model's table as PostgreSQL prints it, if it exists."""
    name: str | None = rows(connection, "SELECT to_regclass(%s)::text", connection.ops.quote_name(db_table))[0][0]
    return name


def diagnostics(error: BaseException) -> Any:
    """The fields of the server's error, which both drivers name alike, or None."""
    return getattr(error.__cause__, "diag", None)
