"""What every application of docs/schema-tools.md must answer.

Each has a table `users` with a check of its own that refuses the name `mine`, and a command that registers the names in
the variable NAMES. For each it prints `saved`, our message, or `raised` if the recipe passed an error on.
"""

from collections.abc import Callable

from tests.support.database import Database

OWN_CHECK = "name <> 'mine'"
ANSWERS = {
    "paypal": '"paypal" is too much like a name that is taken',
    "PayPa1": '"PayPa1" is too much like a name that is taken',
    "pаy": '"pаy" mixes scripts: U+0430 CYRILLIC SMALL LETTER A at position 2 is Cyrillic, the rest is Latin',
    "4dm1n": '"4dm1n" is too much like a guarded name',
    "mine": "raised",
    "scope": "saved",
    "ѕсоре": '"ѕсоре" is too much like a name that is taken',
}


def assert_protected(db: Database, register: Callable[[], str]) -> None:
    """The table must hold `paypal` alone, as it will afterwards."""
    db.environment["NAMES"] = " ".join(ANSWERS)
    # This index refuses an exact copy before we see it.
    db("CREATE UNIQUE INDEX exact ON users (name)")
    assert register().splitlines() == list(ANSWERS.values())
    db("DROP INDEX exact")
    assert db.column("SELECT name FROM users ORDER BY name") == ["paypal", "scope"]
    assert db("SELECT * FROM confusables.confusables_verify('handles')") == []
    db("DELETE FROM users WHERE name = 'scope'")


def assert_unprotected(db: Database) -> None:
    assert db("INSERT INTO users (name) VALUES ('PayPa1') RETURNING name")
    db("DELETE FROM users WHERE name = 'PayPa1'")


def assert_next_migration_ran(db: Database) -> None:
    """It adds a column, and gives the protected one another type."""
    columns = db("""SELECT attname::text, format_type(atttypid, atttypmod) FROM pg_attribute
        WHERE attrelid = 'users'::regclass AND attname IN ('name', 'bio') ORDER BY 1""")
    assert columns == [("bio", "text"), ("name", "character varying(80)")]
