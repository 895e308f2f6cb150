"""Installs and updates the extension or the portable edition."""

import warnings

from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

from pg_confusables import __version__, script
from pg_confusables.django.database import DEFAULT_HOME, has_schema, home, rows


def numbers(release: str) -> tuple[int, ...]:
    return tuple(map(int, release.split(".")))


def extension_release(connection: BaseDatabaseWrapper) -> str | None:
    found = rows(connection, "SELECT extversion FROM pg_extension WHERE extname = 'pg_confusables'")
    return found[0][0] if found else None


def installed_release(connection: BaseDatabaseWrapper) -> str:
    return extension_release(connection) or rows(connection, "SELECT confusables_internal.release()")[0][0]


def offered_releases(connection: BaseDatabaseWrapper) -> list[str]:
    query = "SELECT version FROM pg_available_extension_versions WHERE name = 'pg_confusables'"
    return [release for (release,) in rows(connection, query)]


def install(editor: BaseDatabaseSchemaEditor) -> None:
    """An older extension would lack what the package calls, so the portable edition goes before that."""
    if __version__ not in offered_releases(editor.connection):
        editor.execute(script(), None)
        return
    if not has_schema(editor.connection, DEFAULT_HOME):
        editor.execute(f"CREATE SCHEMA {DEFAULT_HOME}")
        editor.execute(f"GRANT USAGE ON SCHEMA {DEFAULT_HOME} TO PUBLIC")
    editor.execute(f"CREATE EXTENSION pg_confusables SCHEMA {DEFAULT_HOME}")


def update(editor: BaseDatabaseSchemaEditor) -> None:
    connection = editor.connection
    if not (schema := home(connection)):
        return
    installed = installed_release(connection)
    is_extension = extension_release(connection) is not None
    offered = offered_releases(connection) if is_extension else [__version__]
    target = max([installed, *(each for each in offered if numbers(each) <= numbers(__version__))], key=numbers)
    if target != installed:
        editor.execute(f"ALTER EXTENSION pg_confusables UPDATE TO '{target}'" if is_extension else script(schema), None)
    if target != __version__:
        why = "which is newer" if numbers(target) > numbers(__version__) else "the newest that its server offers"
        message = f"The package is pg-confusables {__version__}. Database {connection.alias!r} has {target}, {why}."
        warnings.warn(message, RuntimeWarning, stacklevel=1)
