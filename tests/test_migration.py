import itertools
import os
import signal

import pytest

from tests.support import every_use
from tests.support.cluster import wait_until
from tests.support.traffic import blocked, pgbench


def versions(db):
    return db.column("SELECT DISTINCT version::text FROM confusables_status")


@pytest.fixture
def run_script(shared_cluster, major):
    path = shared_cluster(major).sharedir / "pg_confusables/migrate.sql"
    return lambda db, *settings: db.attempt("psql", "-X", *(f"--set={setting}" for setting in settings), "-f", path)


@pytest.mark.parametrize("way", ["call", "plan", "script"])
def test_there_and_back_equals_a_fresh_schema(new_database, run_script, way):
    db = every_use.create(new_database(), "17")
    assert db.column("SELECT DISTINCT automatic FROM confusables_status") == [True]
    for target in "18.0", "17.0":
        if way == "call":
            db("SELECT confusables_migrate(%s)", target)
        elif way == "plan":
            db.run_plan(f"confusables_migration_plan('{target}')")
        else:
            result = run_script(db, f"target={target}")
            assert result.returncode == 0 and "CREATE UNIQUE INDEX CONCURRENTLY" in result.stdout, result.stdout
        fresh = every_use.create(new_database(), target)
        assert db.schema() == fresh.schema()
        assert every_use.contents(db) == every_use.contents(fresh)
        assert versions(db) == [target]
        assert db.column("SELECT confusables_migration_plan(%s)", target) == []
        assert db.check_indexes() > 20
        every_use.assert_protected(db)


def test_the_script_reports_and_then_fails(db, run_script):
    db("CREATE TABLE users AS SELECT unnest('{末,未}'::text[]) AS name; CREATE TABLE others (name text)")
    db("SELECT confusables_protect(tbl, 'name', '17.0') FROM unnest('{users,others}'::regclass[]) tbl")
    for settings, complaint in [([], "name the version"), (["target=3"], "17.0"), (["target=18"], '"未", "末"')]:
        result = run_script(db, *settings)
        assert result.returncode != 0 and complaint in result.stdout
    assert versions(db) == ["17.0"]
    assert run_script(db, "target=18", "table=users", "grandfather=true").returncode == 0
    assert db("SELECT table_name::text, version::text FROM confusables_status") == [
        ("others", "17.0"),
        ("users", "18.0"),
    ]


def test_no_look_alike_gets_in_under_traffic(db):
    db("""
        CREATE TABLE users (name text, nick text CHECK (assert_identifier(nick, '17.0')));
        INSERT INTO users SELECT 'lemon' || n, 'lemon' || n FROM generate_series(1, 100000) n;
        INSERT INTO users VALUES ('LEMON1'), ('末'), ('未');
        CREATE UNIQUE INDEX ON users (to_skeleton(nick, '17.0'));
        SELECT confusables_protect('users', 'name', '17.0', grandfather => true);
        CREATE SEQUENCE newcomers;
        CREATE PROCEDURE imitate(name text, nick text) LANGUAGE plpgsql AS $$
        BEGIN
          INSERT INTO users VALUES (name, nick);
          RAISE 'got in';
        EXCEPTION WHEN unique_violation OR check_violation THEN
        END $$""")
    script = r"""
        \set n random(1, 100000)
        INSERT INTO users VALUES ('new' || nextval('newcomers'));
        CALL imitate('Iemon' || :n, NULL);
        CALL imitate('Lemon1', NULL);
        CALL imitate(NULL, 'Iemon' || :n);
        CALL imitate(NULL, 'pаy');"""
    with pgbench(db, script):
        for target in "18.0", "17.0", "18.0":
            db.run_plan(f"confusables_migration_plan('{target}', grandfather => true)")
    assert db.one("SELECT count(*) - 100003 FROM users") == db.one("SELECT last_value FROM newcomers") > 10
    assert db.column("SELECT exempt FROM confusables_audit('users', 'name')") == [True, True]


def test_a_cancelled_build_is_cleaned_up_by_a_plan_for_either_version(db):
    db("CREATE TABLE users (name text); CREATE UNIQUE INDEX ON users (to_skeleton(name, '17.0'))")
    before = db.schema()
    for target in "17.0", "18.0":
        (build,) = [
            step for step in db.column("SELECT confusables_migration_plan('18.0')") if step.startswith("CREATE")
        ]
        db("BEGIN; INSERT INTO users VALUES (NULL)")
        with blocked(db, build):
            pass
        db("COMMIT")
        assert db.column("SELECT kind FROM confusables_status") == ["index", "leftover"]
        db.run_plan(f"confusables_migration_plan('{target}')")
        assert db.schema() == before.replace("17.0", target)


def crash(cluster, db):
    """Kills a backend, so that the server throws away its memory and recovers from the log."""
    os.kill(db.pid, signal.SIGKILL)
    wait_until(lambda: not os.path.exists(f"/proc/{db.pid}"))
    db.connection.close()
    wait_until(lambda: db.attempt("psql", "-XAtc", "SELECT 1").returncode == 0)
    return cluster.connect(db.name)


def test_a_crash_after_any_step_loses_nothing(new_cluster, major):
    cluster = new_cluster(major).create().start(recovery_init_sync_method="syncfs")
    with cluster.new_database() as template:
        template("""
            CREATE TABLE users (name text, nick text CHECK (assert_identifier(nick, '17.0')));
            INSERT INTO users VALUES ('lemon', 'lemon'), ('LEMON', NULL), ('末', NULL), ('未', NULL), ('plain', NULL);
            CREATE UNIQUE INDEX ON users (to_skeleton(nick, '17.0'));
            SELECT confusables_protect('users', 'name', '17.0', grandfather => true);
            CREATE TABLE stored (name text, key skeleton GENERATED ALWAYS AS (to_skeleton(name, '17.0')) STORED UNIQUE);
            INSERT INTO stored VALUES ('lemon')""")
        plan = "confusables_migration_plan('18.0', grandfather => true)"
        steps = [step for step in template.column(f"SELECT {plan}") if ".say(" not in step]
    schemas = set()
    for done in range(1, len(steps) + 1):
        db = cluster.new_database(f"TEMPLATE {template.name}", extension=False)
        for step in steps[: done - 1]:
            db(step)
        # Every other crash races with its step.
        if done % 2:
            db(steps[done - 1])
        else:
            db.connection.pgconn.send_query(steps[done - 1].encode())
        with crash(cluster, db) as db:
            for row in (
                "users VALUES ('Iemon')",
                "users VALUES ('PLAIN')",
                "users VALUES (NULL, 'Iemon')",
                "stored VALUES ('Iemon')",
            ):
                db.fails("23505", f"INSERT INTO {row}")
            db.fails("23514", "INSERT INTO users VALUES ('pаy')")
            db.fails("23514", "INSERT INTO users VALUES (NULL, 'pаy')")
            db.run_plan(plan)
            assert versions(db) == ["18.0"] and db.check_indexes() == 6
            assert db("SELECT (SELECT count(*) FROM users), count(*) FROM stored") == [(5, 1)]
            schemas.add(db.schema())
        with cluster.connect() as admin:
            admin(f"DROP DATABASE {db.name} WITH (FORCE)")
    assert len(schemas) == 1


def test_no_constraint_is_renamed_and_a_check_ends_valid_after_any_interruption(db):
    table = "CREATE TABLE t (name text CONSTRAINT rule CHECK (is_valid_identifier(name, '17.0')))"
    db(table)
    before = db.schema()
    steps = db.column("SELECT confusables_migration_plan('18.0')")
    assert "RENAME" not in "".join(steps)
    for done in range(len(steps)):
        for online, target in itertools.product((False, True), ("17.0", "18.0")):
            db(f"DROP TABLE t; {table}")
            for step in steps[:done]:
                db(step)
            assert db.one("SELECT bool_or(convalidated) FROM pg_constraint WHERE conrelid = 't'::regclass")
            if online:
                db.run_plan(f"confusables_migration_plan('{target}')")
            else:
                db("SELECT confusables_migrate(%s)", target)
            assert db.schema() == before.replace("17.0", target), steps[done]


def test_a_check_that_is_not_enforced_blocks_nothing(db, major):
    if major < 18:
        pytest.skip("NOT ENFORCED came with PostgreSQL 18")
    db("""
        CREATE TABLE t (name text CHECK (NOT is_confusable(name, '末', '17.0')) NOT ENFORCED,
          key skeleton GENERATED ALWAYS AS (to_skeleton(name, '17.0')) STORED UNIQUE CHECK (key IS NULL) NOT ENFORCED);
        CREATE TABLE other (key skeleton REFERENCES t (key) NOT ENFORCED);
        INSERT INTO t VALUES ('未')""")
    migrated = db.schema().replace("17.0", "18.0")
    assert db("SELECT * FROM confusables_migration_report('18.0')") == []
    db.run_plan("confusables_migration_plan('18.0')")
    assert db.schema() == migrated


def test_a_constraint_may_have_the_oid_of_an_index(new_cluster, major):
    """pg_upgrade keeps the OIDs of indexes and not those of constraints. Setting the counter back does the same."""
    cluster = new_cluster(major).create().start()
    with cluster.new_database() as db:
        db("""
            CREATE TABLE t (name text, key skeleton GENERATED ALWAYS AS (to_skeleton(name, '17.0')) STORED);
            CREATE INDEX unrelated ON t (name);
            INSERT INTO t VALUES ('ő')""")
        oid = db.one("SELECT 'unrelated'::regclass::oid")
    cluster.stop()
    cluster.run("pg_resetwal", "--next-oid", str(oid), cluster.data)
    with cluster.start().connect(db.name) as db:
        db("ALTER TABLE t ADD CONSTRAINT agrees CHECK (key = to_skeleton(name, '17.0'))")
        assert db.one("SELECT oid FROM pg_constraint WHERE conname = 'agrees'") == oid
        db("SELECT confusables_migrate('18.0')")
        assert versions(db) == ["18.0"]
