"""Migration operations.

No argument is keyword-only, since Django would leave it out of a squashed migration.
"""

import json
from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from django.db import NotSupportedError, ProgrammingError, router
from django.db.backends.base.schema import BaseDatabaseSchemaEditor as Editor
from django.db.migrations import AddConstraint
from django.db.migrations.operations.base import Operation
from django.db.migrations.state import ProjectState
from django.db.models import Model, Q

from pg_confusables.django import attachments, editions
from pg_confusables.django.calls import RULES
from pg_confusables.django.constraints import NamespaceConstraint, constraint_for
from pg_confusables.django.database import as_tuple, call, home, quoted, rows, select, status

__all__ = [
    "AddConstraintConcurrently",
    "AlterNamespace",
    "Attach",
    "CreateNamespace",
    "Detach",
    "Enforce",
    "Guard",
    "Update",
    "Watch",
]

_Hints = dict[str, Any] | None
_Json = str | dict[str, Any]


def _run_plan(editor: Editor, query: str) -> None:
    if editor.atomic_migration or editor.connection.in_atomic_block:
        raise NotSupportedError(
            "A concurrent operation cannot run in a transaction. Set atomic = False on its migration."
        )
    if editor.collect_sql:
        editor.collected_sql.append(f"{query} \\gexec")
        return
    for (step,) in rows(editor.connection, query):
        editor.execute(step, None)


def _attach_concurrently(editor: Editor, model: type[Model], constraint: NamespaceConstraint) -> None:
    if editor.connection.vendor == "postgresql":
        _run_plan(editor, str(constraint._attaching(model, editor, "attach_plan")))


def _given(**arguments: object) -> dict[str, object]:
    return {name: value for name, value in arguments.items() if value is not None}


class _DatabaseOperation(Operation):
    """Changes no model. Routers are asked as for RunSQL, and other databases than PostgreSQL are skipped."""

    hints: _Hints = None

    def forwards(self, editor: Editor) -> None:
        raise NotImplementedError

    def backwards(self, editor: Editor) -> None:
        """Leaves everything as it is."""

    def applies(self, app_label: str, editor: Editor) -> bool:
        connection = editor.connection
        return connection.vendor == "postgresql" and router.allow_migrate(
            connection.alias, app_label, **self.hints or {}
        )

    def state_forwards(self, app_label: str, state: ProjectState) -> None:
        pass

    def database_forwards(self, app_label: str, schema_editor: Editor, from_state: Any, to_state: Any) -> None:
        if self.applies(app_label, schema_editor):
            self.forwards(schema_editor)

    def database_backwards(self, app_label: str, schema_editor: Editor, from_state: Any, to_state: Any) -> None:
        if self.applies(app_label, schema_editor):
            self.backwards(schema_editor)


class CreateNamespace(_DatabaseOperation):
    """Installs pg_confusables too, if the database lacks it. Going backwards drops the namespace alone."""

    atomic = True

    def __init__(
        self,
        namespace: str,
        version: str,
        forms: Sequence[str] | None = None,
        policy: _Json | None = "username",
        tailoring: _Json | None = None,
        hold: timedelta | str | None = None,
        hints: _Hints = None,
    ) -> None:
        self.namespace, self.hints = namespace, hints
        self.rules = {"version": version, "policy": policy} | _given(forms=forms, tailoring=tailoring, hold=hold)

    def describe(self) -> str:
        return f"Create namespace {self.namespace}"

    def forwards(self, editor: Editor) -> None:
        if not home(editor.connection):
            editions.install(editor)
        editor.execute(select(editor, "create_namespace", self.namespace, **self.rules), None)

    def backwards(self, editor: Editor) -> None:
        # This migration's own columns are detached by its deferred statements.
        while editor.deferred_sql:
            editor.execute(editor.deferred_sql.pop(0), None)
        for row in [] if editor.collect_sql else status(editor.connection):
            if row.namespace == self.namespace and row.table:
                raise ProgrammingError(
                    f"Namespace {self.namespace!r} still guards {row.table}.{row.column}. "
                    "Make the migration that attaches that column depend on this one, or detach it."
                )
        editor.execute(select(editor, "drop_namespace", self.namespace), None)


class AlterNamespace(_DatabaseOperation):
    """An argument that is None keeps its value. It is irreversible without `reverse`, the arguments to go back to."""

    def __init__(
        self,
        namespace: str,
        version: str | None = None,
        forms: Sequence[str] | None = None,
        policy: _Json | None = None,
        tailoring: _Json | None = None,
        hold: timedelta | str | None = None,
        grandfather: bool = False,
        without_policy: bool = False,
        concurrently: bool = False,
        reverse: dict[str, Any] | None = None,
        hints: _Hints = None,
    ) -> None:
        self.namespace, self.concurrently, self.hints = namespace, concurrently, hints
        self.changes = _given(version=version, forms=forms, policy=policy, tailoring=tailoring, hold=hold)
        self.changes |= {"grandfather": grandfather, "without_policy": without_policy}
        self.reversible = reverse is not None  # type: ignore[misc]
        going_back: dict[str, Any] = {"concurrently": concurrently, **(reverse or {})}
        self.reverse = AlterNamespace(namespace, **going_back) if reverse else None

    def describe(self) -> str:
        return f"Alter namespace {self.namespace}"

    def forwards(self, editor: Editor) -> None:
        if self.concurrently:
            _run_plan(editor, select(editor, "alter_namespace_plan", self.namespace, **self.changes))
        else:
            editor.execute(select(editor, "alter_namespace", self.namespace, **self.changes), None)

    def backwards(self, editor: Editor) -> None:
        if self.reverse:
            self.reverse.forwards(editor)


class Guard(_DatabaseOperation):
    """`names` is a list, or the text of a file. Going backwards leaves them, as some may have been guarded before."""

    atomic = True

    def __init__(
        self,
        namespace: str,
        names: Sequence[str] | str,
        reach: str = "padded",
        review: str | None = None,
        as_word: bool = False,
        scope: Sequence[object] | None = None,
        note: str | None = None,
        hints: _Hints = None,
    ) -> None:
        self.namespace, self.hints = namespace, hints
        self.text = names if isinstance(names, str) else json.dumps(list(names), ensure_ascii=False)
        scope = None if scope is None else as_tuple(scope, "scope")
        self.settings = _given(reach=reach, review=review, as_word=as_word, scope=scope, note=note)

    def describe(self) -> str:
        return f"Guard names in namespace {self.namespace}"

    def forwards(self, editor: Editor) -> None:
        guarding = call(editor, f"{quoted(self.namespace)}.guard", self.text, **self.settings)
        query = f"SELECT entry, problem FROM {guarding}"
        if editor.collect_sql:
            editor.execute(query, None)
        elif left := rows(editor.connection, query):
            lines = "".join(f"\n  {entry!r}: {problem}" for entry, problem in left)
            raise ValueError(f"Namespace {self.namespace!r} cannot guard these names:{lines}")


class Watch(_DatabaseOperation):
    """These rules flag a name instead of refusing it. Going backwards enforces them."""

    def __init__(self, namespace: str, rules: Sequence[str] = RULES, hints: _Hints = None) -> None:
        self.namespace, self.rules, self.hints = namespace, as_tuple(rules, "rules"), hints

    def describe(self) -> str:
        return f"Watch {', '.join(self.rules)} in namespace {self.namespace}"

    def forwards(self, editor: Editor) -> None:
        editor.execute(select(editor, "watch", self.namespace, self.rules), None)

    def backwards(self, editor: Editor) -> None:
        editor.execute(select(editor, "enforce", self.namespace, self.rules), None)


class Enforce(_DatabaseOperation):
    """These rules refuse again. Going backwards watches only the rules that `reverse` lists."""

    def __init__(
        self, namespace: str, rules: Sequence[str] = RULES, reverse: Sequence[str] = (), hints: _Hints = None
    ) -> None:
        self.namespace, self.rules, self.hints = namespace, as_tuple(rules, "rules"), hints
        self.reverse = as_tuple(reverse, "reverse")

    def describe(self) -> str:
        return f"Enforce {', '.join(self.rules)} in namespace {self.namespace}"

    def forwards(self, editor: Editor) -> None:
        editor.execute(select(editor, "enforce", self.namespace, self.rules), None)

    def backwards(self, editor: Editor) -> None:
        if self.reverse:
            editor.execute(select(editor, "watch", self.namespace, self.reverse), None)


class Update(_DatabaseOperation):
    """Brings either edition up to the package's version, and repairs the namespaces. Going backwards does nothing."""

    def __init__(self, hints: _Hints = None) -> None:
        self.hints = hints

    def describe(self) -> str:
        return "Update pg_confusables"

    def forwards(self, editor: Editor) -> None:
        editions.update(editor)
        for namespace in sorted({row.namespace for row in status(editor.connection) if row.is_own}):
            editor.execute(select(editor, "verify", namespace, repair=True), None)


class _FieldOperation(Operation):
    def __init__(
        self,
        model: str,
        field: str,
        namespace: str,
        condition: Q | None = None,
        scope: Sequence[str] = (),
        concurrently: bool = False,
    ) -> None:
        self.model, self.field, self.namespace = model, field, namespace
        self.condition, self.scope, self.concurrently = condition, as_tuple(scope, "scope"), concurrently

    def apply(self, editor: Editor, state: ProjectState, attaches: bool) -> None:
        try:
            model = state.apps.get_model(self.model)._meta.concrete_model
        except (LookupError, ValueError) as error:
            raise LookupError(
                f"{self.model!r} is not known here. Write it as app_label.ModelName, "
                "and make this migration depend on the last one of that app."
            ) from error
        assert model
        # Unlike Django's operations, this one is meant for unmanaged models too.
        if editor.connection.vendor != "postgresql" or not router.allow_migrate_model(editor.connection.alias, model):
            return
        if model._meta.swapped:
            raise LookupError(f"{self.model} has been swapped for {model._meta.swapped}. Name that model.")
        constraint = constraint_for(model, self.field, self.namespace, self.condition, self.scope)
        if not attaches:
            editor.remove_constraint(model, constraint)
        elif self.concurrently:
            _attach_concurrently(editor, model, constraint)
        else:
            editor.add_constraint(model, constraint)


class Attach(_FieldOperation):
    """What adding a NamespaceConstraint does, for the model of another app, such as "auth.User"."""

    def describe(self) -> str:
        return f"Attach {self.model}.{self.field} to namespace {self.namespace}"

    def state_forwards(self, app_label: str, state: ProjectState) -> None:
        attached = attachments.of(state, self.model)
        # Otherwise a later Detach of the earlier one, or going backwards, would leave the column unguarded.
        if (self.field, self.namespace) in attached:
            raise ValueError(
                f"{self.model}.{self.field} has an earlier Attach to namespace {self.namespace!r}. "
                "To change it, put its Detach before this Attach, in the same migration."
            )
        attached[self.field, self.namespace] = self.condition or None, self.scope
        attachments.record(state, self.model, attached)

    def database_forwards(self, app_label: str, schema_editor: Editor, from_state: Any, to_state: Any) -> None:
        self.apply(schema_editor, to_state, attaches=True)

    def database_backwards(self, app_label: str, schema_editor: Editor, from_state: Any, to_state: Any) -> None:
        self.apply(schema_editor, to_state, attaches=False)


class Detach(_FieldOperation):
    """Undoes an Attach. It takes the same arguments, for going backwards."""

    def describe(self) -> str:
        return f"Detach {self.model}.{self.field} from namespace {self.namespace}"

    def state_forwards(self, app_label: str, state: ProjectState) -> None:
        attached = attachments.of(state, self.model)
        attached.pop((self.field, self.namespace), None)
        attachments.record(state, self.model, attached)

    def database_forwards(self, app_label: str, schema_editor: Editor, from_state: Any, to_state: Any) -> None:
        self.apply(schema_editor, to_state, attaches=False)

    def database_backwards(self, app_label: str, schema_editor: Editor, from_state: Any, to_state: Any) -> None:
        self.apply(schema_editor, to_state, attaches=True)


class AddConstraintConcurrently(AddConstraint):
    """Adds a NamespaceConstraint in short transactions, without blocking writers. After an error, migrate again."""

    atomic = False
    model_name: str
    constraint: NamespaceConstraint

    def __init__(self, model_name: str, constraint: NamespaceConstraint) -> None:
        if not isinstance(constraint, NamespaceConstraint):
            raise TypeError("AddConstraintConcurrently takes a NamespaceConstraint.")
        super().__init__(model_name, constraint)

    def describe(self) -> str:
        return f"Concurrently create constraint {self.constraint.name} on model {self.model_name}"

    def database_forwards(self, app_label: str, schema_editor: Editor, from_state: Any, to_state: Any) -> None:
        model = to_state.apps.get_model(app_label, self.model_name)
        if self.allow_migrate_model(schema_editor.connection.alias, model):
            _attach_concurrently(schema_editor, model, self.constraint)
