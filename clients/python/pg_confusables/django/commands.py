"""Teaches Django's own commands about namespaces.

They are wrapped where they are. A command of the same name would count only if this app came first in INSTALLED_APPS.
"""

import functools
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from typing import Any

from django.apps import apps
from django.core.management import BaseCommand, CommandError
from django.core.management.commands import flush, loaddata, migrate
from django.db import DatabaseError, IntegrityError, connections
from django.db.backends.base.base import BaseDatabaseWrapper

from pg_confusables.django.calls import as_validation_error
from pg_confusables.django.checks import is_migrating, unattached_fields
from pg_confusables.django.constraints import all_namespaces
from pg_confusables.django.database import diagnostics, has_schema, home, rows, select, status


@contextmanager
def explaining_refusals(connection: BaseDatabaseWrapper, command: BaseCommand) -> Iterator[None]:
    try:
        yield
    except IntegrityError as error:
        if not as_validation_error(error):
            raise
        way_through = f"manage.py waive {diagnostics(error).schema_name} {command.__module__.rpartition('.')[2]} ..."
        raise CommandError(f"{str(error).splitlines()[0]}.\nTo let it in all the same, run: {way_through}") from error


@contextmanager
def resetting_namespaces(connection: BaseDatabaseWrapper, command: BaseCommand) -> Iterator[None]:
    """TRUNCATE frees the names of a table, but leaves holds and permits. Tests can turn the signal of `flush` off."""

    def after_truncate(execute: Callable[..., Any], sql: str, *arguments: Any) -> Any:
        result = execute(sql, *arguments)
        if str(sql).startswith("TRUNCATE") and home(connection):
            for namespace in all_namespaces():
                if has_schema(connection, namespace):
                    rows(connection, select(connection.schema_editor(), "reset_namespace", namespace))
        return result

    with connection.execute_wrapper(after_truncate):
        yield


def due_repairs(connection: BaseDatabaseWrapper) -> set[tuple[str, str]]:
    causes = "outdated:", "broken: an attached table has been dropped"
    try:
        attachments = [row for row in status(connection) if row.is_own and row.column is not None]
    except DatabaseError:
        # The system check reports this, and a migration may be about to mend it.
        return set()
    return {(row.namespace, row.action) for row in attachments if row.action.startswith(causes)}


@contextmanager
def repairing_namespaces(connection: BaseDatabaseWrapper, command: BaseCommand) -> Iterator[None]:
    """Django tells no constraint that its table was renamed or dropped."""
    before = due_repairs(connection)
    yield
    for namespace in sorted({namespace for namespace, _ in due_repairs(connection) - before}):
        rows(connection, select(connection.schema_editor(), "verify", namespace, repair=True))


@contextmanager
def warning_of_unattached_fields(connection: BaseDatabaseWrapper, command: BaseCommand) -> Iterator[None]:
    yield
    # The check at the start has reported a status that cannot be read.
    with suppress(DatabaseError):
        for warning in unattached_fields(connection) if is_migrating() else ():
            if not warning.is_silenced():
                command.stderr.write(str(warning), command.style.WARNING)


def wrap(
    command: type[BaseCommand], around: Callable[[BaseDatabaseWrapper, BaseCommand], AbstractContextManager[None]]
) -> None:
    handle = command.handle

    @functools.wraps(handle)
    def wrapped(self: BaseCommand, *args: Any, **options: Any) -> Any:
        with around(connections[options["database"]], self):
            return handle(self, *args, **options)

    command.handle = wrapped  # type: ignore[method-assign]


@functools.cache
def wrap_commands() -> None:
    wrap(migrate.Command, repairing_namespaces)
    wrap(migrate.Command, warning_of_unattached_fields)
    wrap(flush.Command, resetting_namespaces)
    wrap(loaddata.Command, explaining_refusals)
    if apps.is_installed("django.contrib.auth"):
        from django.contrib.auth.management.commands import createsuperuser

        wrap(createsuperuser.Command, explaining_refusals)
