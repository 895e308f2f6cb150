import pytest

from tests.support.sign_ups import ANSWERS

pytestmark = [pytest.mark.both_editions, pytest.mark.one_server]


def test_the_file_mends_a_table_or_column_that_was_made_anew(project):
    db, script = project.db, (project.folder / "protect_names.sql").read_text()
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
