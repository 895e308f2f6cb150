"""What the install and update scripts of both editions do beside defining things."""

import pytest

from portable import script
from scripts import sql_source, write_sql

pytestmark = pytest.mark.both_editions

HARDENING = """
    ALTER DEFAULT PRIVILEGES REVOKE EXECUTE ON FUNCTIONS FROM PUBLIC;
    ALTER DEFAULT PRIVILEGES REVOKE USAGE ON TYPES FROM PUBLIC"""
CLOSED = """
    SELECT oid::regproc::text FROM pg_proc WHERE oid >= 16384 AND NOT has_function_privilege('alice', oid, 'EXECUTE')
    UNION ALL
    SELECT oid::regtype::text FROM pg_type
    WHERE oid >= 16384 AND typelem = 0 AND NOT has_type_privilege('alice', oid, 'USAGE')"""


def assert_anyone_can_write(db):
    db("CREATE TABLE users (id integer PRIMARY KEY, name text); GRANT INSERT ON users TO alice")
    db("SELECT confusables_create_namespace('handles'), confusables_attach('handles', 'users', 'name')")
    with db.another("alice") as alice:
        alice("INSERT INTO users VALUES (1, 'lemon')")
        alice.fails("23505", "INSERT INTO users VALUES (2, 'Iemon')")


def test_installing_where_new_objects_are_closed_to_the_public(new_database):
    db = new_database(extension=False)
    db(f"{HARDENING}; CREATE FUNCTION mine() RETURNS integer RETURN 1")
    db.install()
    assert db.column(CLOSED) == ["mine"]
    assert_anyone_can_write(db)


def test_an_update_opens_what_is_new_or_internal_and_keeps_what_was_revoked(new_database):
    db = new_database(extension=False)
    db.install_release("0.2.0")
    db(f"""{HARDENING};
        REVOKE EXECUTE ON ALL ROUTINES IN SCHEMA confusables_internal FROM PUBLIC;
        REVOKE EXECUTE ON FUNCTION restriction_level_of FROM PUBLIC;
        REVOKE USAGE ON TYPE restriction_level FROM PUBLIC""")
    db.update()
    assert db.column(CLOSED) == ["restriction_level_of", "restriction_level"]
    assert_anyone_can_write(db)


def test_the_steps_for_namespaces_run_last_and_only_in_an_update(new_database, edition, monkeypatch):
    step = "CREATE TABLE public.ran AS SELECT count(*) FROM pg_proc WHERE proname ~ '^retired_';"
    part = sql_source.part
    if edition == "native":
        monkeypatch.setattr(write_sql, "part", lambda name: step if name.endswith("namespaces.sql") else part(name))
        fresh, updating = write_sql.scripts().values()
        assert step not in fresh and updating.endswith(step)
        return
    monkeypatch.setattr(
        script, "namespace_steps", lambda: {"0.2.0": ["SELECT 1 / 0;"], script.current_release(): [step]}
    )
    fresh, updated = new_database(extension=False), new_database(extension=False)
    updated.install_release("0.2.0")
    for db in fresh, updated, updated:
        db.update()
    assert fresh.one("SELECT to_regclass('ran')") is None and updated.one("TABLE ran") == 0
