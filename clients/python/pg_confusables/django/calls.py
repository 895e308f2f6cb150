"""What an application calls."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db import IntegrityError, connections, transaction
from django.db.models import Model

from pg_confusables.django.constraints import all_constraints, database_of, field_of
from pg_confusables.django.database import as_text, as_tuple, diagnostics, escaped, quoted, rows
from pg_confusables.django.refusals import Problem, ask, error_for, problem

RULES = "policy", "reserved", "guarded", "held", "taken"


def problems(namespace: str, name: str, scope: Sequence[object] = (), using: str | None = None) -> list[Problem]:
    """Why a new row could not have this name. The list is empty if it is free."""
    values = [each.pk if isinstance(each, Model) else each for each in as_tuple(scope, "scope")]
    query = f"SELECT code, message FROM {escaped(quoted(namespace))}.problems(%s, %s)"
    return ask(using or database_of(namespace), name, query, name, as_text(values))


def as_validation_error(error: BaseException) -> ValidationError | None:
    """What `full_clean` would have raised for a write that a namespace has refused. None for any other error."""
    fields = diagnostics(error) if isinstance(error, IntegrityError) else None
    if not fields or fields.constraint_name not in [f"{fields.schema_name}_{rule}" for rule in RULES]:
        return None
    if not (code := re.fullmatch(r"The rule is (\w+)\.", fields.message_detail or "")):
        return None
    names = [
        constraint.field
        for model, constraint in all_constraints()
        if constraint.namespace == fields.schema_name
        # A table may be written as "schema"."table".
        and model._meta.db_table.split('"."')[-1].strip('"') == fields.table_name
        and field_of(model, constraint.field).column == fields.column_name
    ]
    return ValidationError(
        {names[0] if names else NON_FIELD_ERRORS: error_for(problem(code[1], fields.message_primary))}
    )


@contextmanager
def waive(namespace: str, using: str | None = None) -> Iterator[None]:
    """An atomic block whose names are not judged. They are taken all the same."""
    connection = connections[using or database_of(namespace)]
    waived: set[str] = vars(connection).setdefault("confusables_waived", set())
    with transaction.atomic(connection.alias):
        if namespace in waived or connection.vendor != "postgresql":
            yield
            return
        rows(connection, f"SELECT {quoted(namespace)}.waive()")
        waived.add(namespace)
        try:
            yield
        finally:
            waived.remove(namespace)
        # A rollback ends the waiver too.
        if not connection.needs_rollback:
            rows(connection, f"SELECT {quoted(namespace)}.end_waiver()")
