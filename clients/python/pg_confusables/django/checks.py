"""The system check. It only warns, so that `migrate` can always run."""

import sys
from collections.abc import Iterator, Sequence
from typing import Any

from django.apps import apps
from django.core import checks
from django.core.exceptions import FieldDoesNotExist
from django.db import DatabaseError, connections, router
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations.loader import MigrationLoader

from pg_confusables import __version__
from pg_confusables.django import attachments
from pg_confusables.django.constraints import all_constraints, field_of
from pg_confusables.django.database import home, status, table_name
from pg_confusables.django.editions import installed_release, numbers

NUMBERS = {"broken": 1, "outdated": 2, "watching": 3, "warning": 4, "unattached": 5, "older": 6, "misdeclared": 7}


def warning(kind: str, message: str, hint: str | None = None, obj: object = None) -> checks.Warning:
    return checks.Warning(message, hint=hint, obj=obj, id=f"pg_confusables.W{NUMBERS[kind]:03}")


def check_models(**kwargs: Any) -> list[checks.Warning]:
    found, seen = [], set()
    for model, constraint in all_constraints():
        try:
            place = constraint.namespace, field_of(model, constraint.field), model
            constraint._other_fields(model)
        except FieldDoesNotExist as error:
            found.append(warning("misdeclared", f"Constraint {constraint.name!r} is unusable: {error}.", obj=model))
            continue
        if place in seen:
            message = f"Constraint {constraint.name!r} replaces another on the same field and namespace."
            found.append(warning("misdeclared", message, "Join their conditions in one constraint.", model))
        seen.add(place)
    return found


def check_databases(databases: Sequence[str] | None = None, **kwargs: Any) -> list[checks.Warning]:
    found = list(unheeded_attachments()) if databases else []
    for alias in databases or ():
        try:
            found += status_warnings(connections[alias])
            # `migrate` runs the checks before the migration that will attach a column, so it asks this at its end.
            if not is_migrating():
                found += unattached_fields(connections[alias])
        except DatabaseError as error:
            found.append(warning("broken", f"The status of pg_confusables in database {alias!r} is unknown: {error}"))
    return found


def is_migrating() -> bool:
    return sys.argv[1:2] == ["migrate"]


def unheeded_attachments() -> Iterator[checks.Warning]:
    state = MigrationLoader(None, ignore_no_migrations=True).project_state()
    heeded = [(model, each.field, each.namespace, each.condition, each.scope) for model, each in all_constraints()]
    for model in apps.get_models():
        for (field, namespace), arguments in attachments.of(state, model._meta.label).items():
            if (model._meta.concrete_model, field, namespace, *arguments) not in heeded:
                message = f"Forms do not ask what namespace {namespace!r} will say about field {field!r}."
                hint = "Give CONFUSABLES_ATTACHED an entry with the same arguments as the migration's Attach."
                yield warning("misdeclared", message, hint, model)


def status_warnings(connection: BaseDatabaseWrapper) -> Iterator[checks.Warning]:
    database, rows = f"database {connection.alias!r}", status(connection)
    if home(connection) and numbers(release := installed_release(connection)) < numbers(__version__):
        message = f"The package is pg-confusables {__version__}, and {database} has only {release}."
        yield warning("older", message, "Apply a migration with the operation Update().")

    # A column repeats the action of its namespace.
    shared = {(row.namespace, row.action) for row in rows if row.column is None}
    for row in rows:
        kind = row.action.partition(":")[0].replace("a plan was interrupted", "outdated")
        if kind in NUMBERS and (row.column is None or (row.namespace, row.action) not in shared):
            place = f" of {'.'.join(filter(None, (row.table, row.column)))}" if row.table else ""
            yield warning(kind, f"Namespace {row.namespace!r} in {database} says{place}: {row.action}.")


def unattached_fields(connection: BaseDatabaseWrapper) -> Iterator[checks.Warning]:
    database, rows = f"database {connection.alias!r}", status(connection)
    attached = {row[:3] for row in rows}
    for model, constraint in all_constraints():
        columns = {field.name: field.column for field in model._meta.local_fields}
        table = table_name(connection, model._meta.db_table) if rows else None
        is_attached = (constraint.namespace, table, columns.get(constraint.field)) in attached and table
        if not is_attached and router.allow_migrate_model(connection.alias, model):
            message = f"Field {constraint.field!r} is not attached to namespace {constraint.namespace!r} in {database}."
            hint = "Apply a migration that adds the constraint, or has Attach. It takes PostgreSQL."
            yield warning("unattached", message, hint, model)
