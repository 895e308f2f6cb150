"""A namespace survives every way of copying a database."""

import pytest

from tests.support.cluster import bindirs, wait_until
from tests.support.namespaces import actions, faults, problems, sign_up
from tests.support.upgrading import drop_newer_options

# The dropped column and the renaming leave neither the numbers nor the names that the attachment began with.
SITE = """
    CREATE TABLE users (gone integer, id bigint PRIMARY KEY, login text, deleted_at date);
    CREATE TABLE teams (id bigint PRIMARY KEY, name text) PARTITION BY HASH (id);
    CREATE TABLE all_teams PARTITION OF teams FOR VALUES WITH (MODULUS 1, REMAINDER 0);
    ALTER TABLE users OWNER TO alice;
    INSERT INTO users VALUES (0, 1, 'lemon'), (0, 2, 'Iemon'), (0, 3, 'mail');
    SELECT confusables_create_namespace('handles', '18.0', tailoring => '{"ignore": "_"}');
    SELECT confusables_attach('handles', 'users', 'login', 'deleted_at IS NULL', grandfather => true);
    SELECT confusables_attach('handles', 'teams', 'name');
    SELECT confusables_alter_namespace('handles', '17.0', hold => '1 day');
    ALTER TABLE users DROP gone; ALTER TABLE users RENAME login TO name;
    INSERT INTO handles.reserved VALUES ('root'); INSERT INTO handles.permitted VALUES ('r00t');
    UPDATE users SET deleted_at = now() WHERE id = 3; SELECT handles.claim('pear')"""
SCHEMA_DUMP = "sh", "-c", "pg_dump --schema-only --schema=handles | grep -v restrict"


def assert_whole(copy):
    assert faults(copy) == []
    for version in "18.0", "17.0":
        for table in "users", "teams":
            names = "1e_mon", "rnail", "PEAR", "ROOT"
            assert [sign_up(copy, 9, name, table) for name in names] == ["taken", "held", "taken", "reserved"]
        copy("SELECT confusables_migrate(%s)", version)
    copy("UPDATE users SET deleted_at = NULL; INSERT INTO teams VALUES (1, 'r00t')")
    assert faults(copy) == [] and copy.check_indexes() > 5


@pytest.mark.parametrize(("kind", "jobs"), [("plain", 1), ("directory", 3)])
def test_dump_and_restore(db, new_database, tmp_path, kind, jobs):
    db(SITE)
    copy, dump = new_database(extension=False), tmp_path / "dump"
    db.run("pg_dump", f"--format={kind}", f"--jobs={jobs}", "-f", dump)
    if kind == "plain":
        copy.psql(dump.read_text())
    else:
        copy.run("pg_restore", "--exit-on-error", f"--jobs={jobs}", "-d", copy.name, dump)
    assert copy.run(*SCHEMA_DUMP) == db.run(*SCHEMA_DUMP)
    assert_whole(copy)


def test_a_schema_without_its_data_keeps_the_rules(db, new_database):
    db(SITE)
    copy = new_database(extension=False)
    copy.psql(db.run("pg_dump", "--schema-only", "--no-owner", "--no-acl"))
    copy("BEGIN READ ONLY")
    assert copy("SELECT DISTINCT version::text FROM confusables_status") == [("17.0",)]
    assert problems(copy, "lemon") == faults(copy) == []
    copy("COMMIT; GRANT USAGE ON SCHEMA handles TO bob; GRANT EXECUTE ON FUNCTION handles.problems TO bob")
    assert actions(copy)["handles"].startswith("broken: ") and faults(copy, repair=True) == [("public_function", None)]
    with copy.another("bob") as bob:
        bob.fails("42501", "SELECT handles.attachment_1_names()")
        assert problems(bob, "lemon") == faults(copy) == []
    copy("TRUNCATE handles.settings; INSERT INTO users VALUES (1, 'lemon'); DELETE FROM users")
    assert problems(copy, "Ie_mon") == ["held"]


@pytest.mark.one_server
@pytest.mark.skipif(len(bindirs()) < 2, reason="needs two major versions")
def test_pg_upgrade(new_cluster):
    old, new = new_cluster(min(bindirs())), new_cluster(max(bindirs()))
    with old.create("--data-checksums").start().new_database() as db:
        db(f"CREATE ROLE alice; {SITE}")
        drop_newer_options(db, new)
    old.stop()
    new.create("--data-checksums").run("pg_upgrade", "--no-sync", "-b", old.bindir, "-d", old.data, "-D", new.data)
    with new.start().connect(db.name) as copy:
        assert_whole(copy)


def test_logical_replication_carries_a_migration_too(new_cluster, new_database, major):
    copy = new_database(extension=False)
    with new_cluster(major).create().start(wal_level="logical").new_database() as db:
        db(f"CREATE ROLE alice; {SITE}")
        copy.psql(db.schema())
        db("CREATE PUBLICATION everything FOR ALL TABLES")
        copy(f"CREATE SUBSCRIPTION s CONNECTION '{db.address}' PUBLICATION everything")
        try:
            wait_until(lambda: copy.one("SELECT bool_and(srsubstate = 'r') FROM pg_subscription_rel"))
            db("SELECT confusables_migrate('18.0'); INSERT INTO teams VALUES (5, 'plum')")
            wait_until(lambda: copy("TABLE teams"))
        finally:
            copy("DROP SUBSCRIPTION s")
    assert problems(copy, "PLUM") == ["taken"] and copy.one("SELECT version::text FROM handles.settings") == "18.0"
    assert_whole(copy)


@pytest.mark.native
def test_the_extensions_schema_can_be_renamed(db):
    db(f"{SITE}; ALTER SCHEMA public RENAME TO home")
    with db.another() as other:
        other("SET search_path = home")
        assert_whole(other)


REPORT = "SELECT problem, names FROM confusables_attach_report('handles', 'bots', 'name', %s)"
BOTS = """
    CREATE TYPE state AS ENUM ('on', 'off');
    CREATE FUNCTION is_even(n integer) RETURNS boolean LANGUAGE plpgsql IMMUTABLE AS 'BEGIN RETURN n % 2 = 0; END';
    CREATE TABLE bots (id integer, name text, state state DEFAULT 'on') PARTITION BY LIST (id);
    CREATE TABLE all_bots PARTITION OF bots DEFAULT;
    INSERT INTO bots VALUES (1, 'fig'), (2, 'plum'), (3, 'FIG'), (4, 'PLUM')"""


def test_a_report_with_a_condition_needs_no_write(site):
    site(BOTS)
    conditions = "is_even(id) AND bots.state = 'on' -- and no more", "id IN (1, 3)", "true", "'no'", "NULL"
    expected = [site(REPORT, condition) for condition in conditions]
    assert expected[:2] == [[("clash", ["PLUM", "plum"])], [("clash", ["FIG", "fig"])]]
    site("SET default_transaction_read_only = on")
    assert [site(REPORT, condition) for condition in conditions] == expected
    for condition, sqlstate in ("id", "42804"), ("nothing", "42703"), ("id IN (SELECT id FROM users)", "0A000"):
        site.fails(sqlstate, REPORT, condition)
    site.fails("25006", "SELECT confusables_attach_plan('handles', 'bots', 'name', 'random() > 0')")


def test_a_standby_reports_and_answers(new_cluster, major):
    primary, standby = new_cluster(major), new_cluster(major)
    with primary.create().start().new_database() as db:
        db(f"{BOTS}; SELECT confusables_create_namespace('handles')")
        db("SELECT confusables_attach('handles', 'bots', 'name', 'id < 3')")
        standby.run("pg_basebackup", "-h", primary.folder, "-D", standby.data, "-R", "-N", "--checkpoint=fast")
        with standby.start().connect(db.name) as copy:
            assert copy(REPORT, "is_even(id)") == [("clash", ["PLUM", "plum"])]
            assert copy("SELECT id, code FROM bots b, handles.problems_for(b, 'Fig')") == [(2, "taken")]


def test_a_binary_subscription_is_warned_of_and_can_be_mended(new_cluster, new_database, major):
    copy = new_database(extension=False)
    excepted = "SELECT except_table::text FROM handles.guarded"
    with new_cluster(major).create().start(wal_level="logical").new_database() as db:
        db("CREATE TABLE users (id integer PRIMARY KEY, name text)")
        db("SELECT confusables_create_namespace('handles'), confusables_attach('handles', 'users', 'name')")
        copy.psql(db.schema())
        db("CREATE PUBLICATION everything FOR ALL TABLES")
        copy(f"CREATE SUBSCRIPTION s CONNECTION '{db.address}' PUBLICATION everything WITH (binary = true)")
        try:
            wait_until(lambda: copy.one("SELECT bool_and(srsubstate = 'r') FROM pg_subscription_rel"))
            db("INSERT INTO handles.guarded (name, except_table, except_key) VALUES ('warden', 'users', '{7}')")
            wait_until(lambda: copy(excepted))
            assert copy.one(excepted + " WHERE except_table::oid = %s", db.one("SELECT 'users'::regclass::oid"))
            with copy.another("bob") as bob:
                assert actions(bob)["handles"].startswith("warning: subscription s is binary")
            worker = copy.one("SELECT pid FROM pg_stat_subscription WHERE relid IS NULL")
            copy("ALTER SUBSCRIPTION s SET (binary = false)")
            wait_until(lambda: not copy("SELECT 1 FROM pg_stat_subscription WHERE pid = %s", worker))
            db("UPDATE handles.guarded SET except_table = except_table")
            wait_until(lambda: copy.one(excepted) == "users")
            assert actions(copy)["handles"] == "none"
        finally:
            copy("DROP SUBSCRIPTION s")
