from django.db import connections

from pg_confusables.django import problems


def sql(statement, *params, using="default"):
    with connections[using].cursor() as cursor:
        cursor.execute(statement, params or None)
        return [row[0] for row in cursor.fetchall()] if cursor.description else None


def codes(name, namespace="handles", **options):
    return [problem.code for problem in problems(namespace, name, **options)]
