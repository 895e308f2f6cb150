"""The constraint, and where a project has it."""

from collections.abc import Collection, Sequence
from typing import Any

from django.apps import apps
from django.conf import settings
from django.core.exceptions import (
    NON_FIELD_ERRORS,
    FieldDoesNotExist,
    FieldError,
    ImproperlyConfigured,
    ValidationError,
)
from django.db import DEFAULT_DB_ALIAS, connections, router
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.models import BaseConstraint, Field, Model, Q, TextField, Value
from django.db.models.functions import Cast, JSONObject
from django.db.models.sql import Query

from pg_confusables.django import statements
from pg_confusables.django.database import as_tuple, escaped, quoted
from pg_confusables.django.refusals import Problem, ask, error_for


def field_of(model: type[Model], name: str) -> "Field[Any, Any]":
    field = model._meta.pk if name == "pk" else model._meta.get_field(name)
    if not isinstance(field, Field) or field not in model._meta.local_fields or not field.concrete:
        raise FieldDoesNotExist(f"{name!r} is not a column in the table of {model._meta.label}")
    return field


class NamespaceConstraint(BaseConstraint):
    """Attaches a field to a namespace. The rows that are there already stay, whatever rules they break."""

    def __init__(
        self, *, field: str, namespace: str, name: str, condition: Q | None = None, scope: Sequence[str] = ()
    ) -> None:
        if not isinstance(condition, Q | None):
            raise TypeError("condition takes a Q object.")
        super().__init__(name=name)
        self.field, self.namespace, self.condition = field, namespace, condition or None
        self.scope: tuple[str, ...] = as_tuple(scope, "scope")

    def deconstruct(self) -> tuple[str, Sequence[Any], dict[str, Any]]:
        optional = {"condition": self.condition, "scope": self.scope}
        arguments = {"field": self.field, "namespace": self.namespace, "name": self.name}
        return "pg_confusables.django.NamespaceConstraint", (), arguments | {k: v for k, v in optional.items() if v}

    def __eq__(self, other: object) -> bool:
        return self.deconstruct() == other.deconstruct() if isinstance(other, NamespaceConstraint) else NotImplemented

    def __repr__(self) -> str:
        return f"<NamespaceConstraint: {' '.join(f'{k}={v!r}' for k, v in self.deconstruct()[2].items())}>"

    def _attaching(self, model: type[Model], editor: BaseDatabaseSchemaEditor, function: str) -> statements.ColumnCall:
        condition = None
        if self.condition:
            query = Query(model, alias_cols=False)
            where = query.build_where(self.condition)
            sql, params = where.as_sql(query.get_compiler(connection=editor.connection), editor.connection)
            condition = sql % tuple(map(editor.quote_value, params))
        columns = [field_of(model, name).column for name in (self.field, *self.scope)]
        return statements.attaching(editor, function, self.namespace, model, columns, condition)

    def create_sql(self, model: Any, schema_editor: Any) -> Any:
        if schema_editor.connection.vendor != "postgresql":
            return None
        return self._attaching(model, schema_editor, "attach")

    def constraint_sql(self, model: Any, schema_editor: Any) -> Any:
        if statement := self.create_sql(model, schema_editor):
            schema_editor.deferred_sql.append(statement)

    def remove_sql(self, model: Any, schema_editor: Any) -> Any:
        # The model is as the operation leaves it. A column has one attachment, which stays for any other constraint.
        for other in reversed(model._meta.constraints):
            is_sibling = isinstance(other, NamespaceConstraint) and other.name != self.name
            if is_sibling and (other.field, other.namespace) == (self.field, self.namespace):
                return schema_editor.add_constraint(model, other)
        if schema_editor.connection.vendor == "postgresql":
            # A migration that was written by hand may have renamed or removed the field first.
            column = {field.name: field.column for field in model._meta.local_fields}.get(self.field, self.field)
            statements.defer_detaching(schema_editor, self.namespace, model._meta.db_table, column)

    def _other_fields(self, model: type[Model]) -> list["Field[Any, Any]"]:
        """Those of the scope and the condition."""
        names = [*self.scope, *sorted(self.condition.referenced_base_fields if self.condition else ())]
        return [field_of(model, name) for name in names]

    def validate(
        self, model: Any, instance: Any, exclude: Collection[str] | None = None, using: str = DEFAULT_DB_ALIAS
    ) -> None:
        """Unlike Django's constraints, it also judges a form that lacks a field of the scope or the condition."""
        field = field_of(model, self.field)
        used = {field, *self._other_fields(model)}
        excluded = {each for each in used if each.name in (exclude or ())}
        if connections[using].vendor != "postgresql" or field.generated or excluded == used:
            return
        if not all(each.generated or is_storable(each, instance) for each in excluded):
            return
        name = getattr(instance, field.attname)
        if name is None or hasattr(name, "resolve_expression"):
            return
        name = str(field.get_prep_value(name))
        key = {each.attname: getattr(instance, each.attname) for each in model._meta.pk_fields}
        stored = model._base_manager.using(using)
        stored = stored.none() if instance._state.adding else stored.filter(**key)
        # Without the name, a form can still move its row into a scope or the condition.
        if field in excluded and not stored.filter(**{field.attname: name}).exists():
            return
        if found := self._problems(model, instance, name, stored, using):
            raise ValidationError({NON_FIELD_ERRORS if field in excluded else field.name: [*map(error_for, found)]})

    def _problems(self, model: type[Model], instance: Any, name: str, stored: Any, using: str) -> list[Problem]:
        """Asks about renaming a row with the instance's values, and with the name that it has in that scope, if any."""
        field, values = field_of(model, self.field), instance._get_field_expression_map(model._meta)
        row = {
            each.column: Cast(values[each.name], getattr(each, "output_field", each))
            for each in (*model._meta.pk_fields, *self._other_fields(model))
        }
        scope = [field_of(model, each) for each in self.scope]
        # A generated field is stale until the row is saved.
        same_scope = {f.attname: values[f.name] if f.generated else getattr(instance, f.attname) for f in scope}
        old_name = stored.filter(self.condition or Q(), **same_scope).values_list(field.attname, flat=True).first()
        row[field.column] = Cast(Value(old_name, field), TextField())
        query = Query(None)
        try:
            row_sql, params = query.get_compiler(using).compile(JSONObject(**row).resolve_expression(query))
        except FieldError:
            # A value such as F("visits") + 1 is known only when the row is written.
            return []
        table = connections[using].ops.quote_name(model._meta.db_table)
        asking = (
            f"SELECT code, message FROM {escaped(quoted(self.namespace))}.problems_for("
            f"jsonb_populate_record(NULL::{escaped(table)}, {row_sql}), %s, %s)"
        )
        return ask(using, name, asking, *params, name, field.column)


def is_storable(field: "Field[Any, Any]", instance: Model) -> bool:
    """A field is excluded from validation either because a form lacks it, or because its value is unfit."""
    value = getattr(instance, field.attname)
    try:
        if not hasattr(value, "resolve_expression"):
            field.run_validators(field.to_python(value))
    except ValidationError:
        return False
    return True


def constraint_for(
    model: type[Model], field: str, namespace: str, condition: Q | None = None, scope: Sequence[str] = ()
) -> NamespaceConstraint:
    """Stands for the constraint that another app's model cannot be given."""
    name = f"{model._meta.label}.{field}"
    return NamespaceConstraint(field=field, namespace=namespace, name=name, condition=condition, scope=scope)


def constraints_in_settings() -> list[tuple[type[Model], NamespaceConstraint]]:
    found = []
    for entry in getattr(settings, "CONFUSABLES_ATTACHED", ()):
        try:
            arguments = dict(entry)
            model = apps.get_model(arguments.pop("model"))._meta.concrete_model
            assert model
            found.append((model, constraint_for(model, **arguments)))
        except (LookupError, TypeError, ValueError) as error:
            raise ImproperlyConfigured(
                f"CONFUSABLES_ATTACHED is a list of dicts with a model, a field and a namespace. {entry!r}: {error!r}"
            ) from error
    return found


def all_constraints() -> list[tuple[type[Model], NamespaceConstraint]]:
    declared = [(model, each) for model in apps.get_models() for each in model._meta.constraints]
    return [(m, each) for m, each in declared if isinstance(each, NamespaceConstraint)] + constraints_in_settings()


def all_namespaces() -> list[str]:
    return sorted({constraint.namespace for _, constraint in all_constraints()})


def database_of(namespace: str) -> str:
    """Where the routers write the first model of a namespace."""
    models = [model for model, constraint in all_constraints() if constraint.namespace == namespace]
    return router.db_for_write(models[0]) if models else DEFAULT_DB_ALIAS
