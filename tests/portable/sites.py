"""A database that uses every kind of thing which both editions have."""

import json

TAILORING = json.dumps({"distinct": ["m"], "same": [["-", "_"]]})


def create(db, version):
    db(f"""
        SET search_path = public, confusables;
        CREATE TABLE users (
          id integer PRIMARY KEY,
          name text CHECK (assert_identifier(name, '{version}')),
          name_key skeleton GENERATED ALWAYS AS (to_skeleton(name, '{version}', 'caseless')) STORED UNIQUE,
          CONSTRAINT within_ten CHECK (is_valid_identifier(name, '{version}', '{{"max_length": 10}}')));
        CREATE UNIQUE INDEX shapes ON users (to_skeleton(name, '{version}', 'visual', '{TAILORING}'));
        CREATE TABLE seen (key skeleton PRIMARY KEY);
        CREATE TABLE teams (id integer PRIMARY KEY, name text);
        INSERT INTO users (id, name) VALUES (1, 'lemon'), (2, 'שלום'), (3, 'a-b'), (4, 'Müller');
        INSERT INTO seen SELECT name_key FROM users;
        INSERT INTO teams VALUES (1, 'scope'), (2, 'ѕсоре');
        SELECT confusables_create_namespace('handles', '{version}', tailoring => '{TAILORING}', hold => '1 day');
        INSERT INTO handles.reserved VALUES ('admin');
        SELECT confusables_attach('handles', 'teams', 'name', grandfather => true)""")


def contents(db):
    tables = "users", "seen", "teams", "handles.keys", "handles.reserved"
    return {table: sorted(db.column(f"SELECT t::text FROM {table} t")) for table in tables}


def assert_guarded(db):
    db("SET search_path = public, confusables")
    for state, constraint, table, name in [
        ("23505", "users_name_key_key", "users", "LEMON"),
        ("23505", "shapes", "users", "a_b"),
        ("23514", None, "users", "pаypal"),
        ("23514", "within_ten", "users", "much_too_long"),
        ("23505", "handles_taken", "teams", "SC0PE"),
        ("23514", "handles_reserved", "teams", "4dm1n"),
    ]:
        error = db.fails(state, f"INSERT INTO {table} (id, name) VALUES (9, %s)", name)
        assert error.constraint_name == constraint, error.message_primary
    db("BEGIN; INSERT INTO users VALUES (9, 'other'); INSERT INTO teams VALUES (9, 'other'); ROLLBACK")
    assert db("SELECT * FROM confusables_verify('handles')") == []
    assert db.one("SELECT count(*) FROM seen JOIN users ON key = name_key") == 4
    with db.another() as admin:
        assert admin.check_indexes() > 5
