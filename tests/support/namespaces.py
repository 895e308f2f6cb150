"""What the tests and the benchmark of namespaces share."""

import os

import psycopg

from tests.support.database import Database

# CONFUSABLES_ROWS=1000000 runs the tests under traffic at full size.
ROWS = int(os.environ.get("CONFUSABLES_ROWS", 6000))


def outcome(db: Database, statement: str, *values: object) -> str:
    """The last word of the name of the constraint that refuses a statement, or else "ok"."""
    try:
        db(statement, *values)
    except (psycopg.errors.UniqueViolation, psycopg.errors.CheckViolation) as error:
        rule = (error.diag.constraint_name or "").rpartition("_")[2]
        assert error.sqlstate == ("23505" if rule in ("taken", "held") else "23514"), error
        return rule
    return "ok"


def sign_up(db: Database, number: int, name: str | None, table: str = "users") -> str:
    return outcome(db, f"INSERT INTO {table} (id, name) VALUES (%s, %s)", number, name)


def rename(db: Database, number: int, name: str | None, table: str = "users") -> str:
    return outcome(db, f"UPDATE {table} SET name = %s WHERE id = %s", name, number)


def problems(db: Database, name: str, *scope: str) -> list[str]:
    return db.column("SELECT code FROM handles.problems(%s, %s)", name, list(scope))


def faults(db: Database, repair: bool = False) -> list[tuple[str, str | None]]:
    return db("SELECT problem, name FROM confusables_verify('handles', %s) ORDER BY 1, name COLLATE \"C\"", repair)


def actions(db: Database) -> dict[str, str]:
    return dict(db("SELECT object_name, action FROM confusables_status"))


def crowd(db: Database, rows: int) -> None:
    """Fills `users` with names of which one in twenty clashes."""
    db(f"""
        INSERT INTO users (id, name)
        SELECT n, CASE WHEN n % 40 = 1 THEN 'NAME_' || n + 1 ELSE 'name_' || n END FROM generate_series(1, {rows}) n""")


def is_broken(db: Database) -> bool:
    return any(action.startswith("broken: ") for action in db.column("SELECT action FROM confusables_status"))
