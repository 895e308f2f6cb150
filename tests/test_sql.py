"""Runs each script of pg_test/ in a new database."""

import pytest

from tests.support.cluster import ROOT

FOLDER = ROOT / "pg_test"
ASSERTIONS = (FOLDER / "support/assertions.sql").read_text()


@pytest.mark.parametrize("script", sorted(path.stem for path in FOLDER.glob("*.sql")))
def test_script(db, script):
    db(ASSERTIONS)
    db.run("psql", "-X", "-q", "-v", "ON_ERROR_STOP=1", "-o", "/dev/null", "-f", FOLDER / f"{script}.sql")


@pytest.mark.parametrize(
    "call",
    [
        "test.is(1, 2)",
        "test.ok(NULL)",
        "test.rows('VALUES (1), (2)', '(1)')",
        "test.fails('SELECT 1', '22012')",
        "test.fails('SELECT 1 / 0', '23505')",
        "test.fails('SELECT 1 / 0', '22012', 'other words')",
    ],
)
def test_assertions_can_fail(db, call):
    db(ASSERTIONS)
    db.fails("P0004", f"SELECT {call}")
