"""The schema of tests/every_use.sql, and what must hold in it at any version."""

from tests.support.cluster import ROOT
from tests.support.database import Database


def create(db: Database, version: str) -> Database:
    db.psql(f"\\set v {version}\n" + (ROOT / "tests/every_use.sql").read_text())
    return db


def contents(db: Database) -> list[list[str]]:
    tables = "protected", '"Own Rules"', "stored", "parted"
    return [db.column(f"SELECT to_jsonb(t)::text FROM {table} t ORDER BY 1") for table in tables]


def assert_protected(db: Database) -> None:
    for sqlstate, row in [
        ("23505", "protected VALUES (9, 'Iemon')"),
        ("23505", "protected VALUES (9, 'Ő')"),
        ("23514", "protected VALUES (9, 'R00T')"),
        ("23514", "protected VALUES (9, 'x', 'pаy')"),
        ("23505", "\"Own Rules\" VALUES (NULL, 'Iemon')"),
        ("23514", "\"Own Rules\" VALUES (1, 'a b')"),
        ("23505", "stored VALUES (9, 'Iemon')"),
        ("23505", "parted VALUES (2, 'X', 'z')"),
        ("23505", "parted VALUES (2, 'z', 'b')"),
    ]:
        db.fails(sqlstate, f"INSERT INTO {row}")
    assert db.column("SELECT name FROM confusables_exempt_names('protected', 'name')") == ["LEMON", "a b", "lemon"]
    db("UPDATE protected SET id = id")
