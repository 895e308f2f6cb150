"""The statements that attach and detach a column.

Django writes any change of a constraint, even the renaming of its field, as a removal and an addition. Detaching would
forget the column's holds. So it waits for the end of the migration, and attaching the column again calls it off.
"""

from typing import Any

from django.db import ProgrammingError
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.backends.ddl_references import Columns, Statement
from django.db.models import Model

from pg_confusables.django.database import has_schema, select


class ColumnCall(Statement):
    """Django keeps the table and columns of a deferred statement up to date, and discards it with its table."""

    def __init__(
        self, editor: BaseDatabaseSchemaEditor, function: str, namespace: str, columns: Columns, **named: Any
    ) -> None:
        """The first of the columns has the name, and the others are its scope."""
        super().__init__("", columns=columns)
        self.editor, self.function, self.namespace, self.named = editor, function, namespace, named
        self.columns = columns

    def references_column(self, table: str, column: str) -> bool:
        # A column that is dropped must still be detached.
        return False

    def __str__(self) -> str:
        column, *scope = self.columns.columns
        table = self.editor.quote_name(self.columns.table)
        named = self.named | ({"scope": scope} if scope else {})
        return select(self.editor, self.function, self.namespace, table, column, **named)


def call_off(editor: BaseDatabaseSchemaEditor, namespace: str, table: str, columns: set[str]) -> bool:
    """Discards one deferred call about any of these columns, and says whether there was one."""
    for pending in deferred_calls(editor, namespace, table):
        if pending.columns.columns[0] in columns:
            editor.deferred_sql.remove(pending)
            return True
    return False


def deferred_calls(editor: BaseDatabaseSchemaEditor, namespace: str, table: str) -> list[ColumnCall]:
    calls = [each for each in editor.deferred_sql if isinstance(each, ColumnCall)]
    return [each for each in calls if each.namespace == namespace and each.references_table(table)]


def attaching(
    editor: BaseDatabaseSchemaEditor,
    function: str,
    namespace: str,
    model: type[Model],
    columns: list[str],
    condition: str | None,
) -> ColumnCall:
    table = model._meta.db_table
    if not editor.collect_sql and not has_schema(editor.connection, namespace):
        raise ProgrammingError(
            f"{model._meta.label} needs the namespace {namespace!r}, which database {editor.connection.alias!r} lacks. "
            "Make this migration depend on the one that has CreateNamespace, and do not turn migrations off in tests."
        )
    # A column inherits the attachment of one that is gone.
    gone = {each.columns.columns[0] for each in deferred_calls(editor, namespace, table)}
    gone -= {field.column for field in model._meta.local_fields}
    if not call_off(editor, namespace, table, {columns[0]}):
        call_off(editor, namespace, table, gone)
    named = {"condition": condition} if condition else {}
    return ColumnCall(editor, function, namespace, Columns(table, columns, str), grandfather=True, **named)


def defer_detaching(editor: BaseDatabaseSchemaEditor, namespace: str, table: str, column: str) -> None:
    call_off(editor, namespace, table, {column})
    editor.deferred_sql.append(ColumnCall(editor, "detach", namespace, Columns(table, [column], str)))
