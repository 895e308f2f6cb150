import textwrap

import pytest

from tests.support.sign_ups import ANSWERS

pytestmark = [pytest.mark.both_editions, pytest.mark.one_server]


def test_the_migration_mends_a_table_or_column_that_was_made_anew(project):
    db, script = project.db, project.listing("the migration")
    for change in (
        "CREATE TABLE users (name text)",
        "DROP TABLE users; CREATE TABLE users (name text)",
        "ALTER TABLE users DROP name, ADD name text",
        "DELETE FROM users",
    ):
        db(f"{change}; {script}")
        db("INSERT INTO users VALUES ('paypal')")
        assert db.fails("23505", "INSERT INTO users VALUES ('PayPa1')").message_primary == ANSWERS["PayPa1"]
        assert db("SELECT * FROM confusables.confusables_verify('handles')") == []


def test_the_recipes_hold_that_same_sql(project):
    for title, indent in ("alembic revision", 8), ("db/migrate/2_protect_names.rb", 6):
        assert textwrap.indent(project.listing("the migration"), " " * indent).strip() in project.listing(title)


def test_the_check_and_the_grant(project):
    db = project.db
    db("CREATE TABLE users (name text);" + project.listing("the migration"))
    db(project.listing("granting").replace("app", "bob"))
    with db.another("bob") as bob:
        assert bob.column(project.listing("checking")) == ["guarded"]
