"""Protection and exemptions survive every way of copying a database."""

import pytest

from tests.support import every_use
from tests.support.cluster import bindirs, wait_until
from tests.support.upgrading import drop_newer_options


def fill(db, history):
    """Makes every use with this release, or with the oldest one, which may then be updated."""
    db("CREATE EXTENSION pg_confusables" + ("" if history == "fresh" else " VERSION '0.1.0'"))
    every_use.create(db, "17.0")
    if history == "updated":
        db("ALTER EXTENSION pg_confusables UPDATE")
    return db


def start_with_every_use(cluster, *options):
    with cluster.create(*options).start().connect() as admin:
        admin("CREATE ROLE alice")
        place = cluster.folder / "tablespace"
        cluster.run("mkdir", place)
        admin(f"CREATE TABLESPACE elsewhere LOCATION '{place}'")
    return fill(cluster.new_database(extension=False), "fresh")


def assert_whole(copy, contents):
    assert every_use.contents(copy) == contents
    every_use.assert_protected(copy)
    copy("SELECT confusables_migrate('18.0')")
    assert copy.column("SELECT DISTINCT version::text FROM confusables_status") == ["18.0"]
    every_use.assert_protected(copy)
    assert copy.check_indexes() > 20
    copy("SELECT confusables_exempt('protected', 'name', 'Iemon'); INSERT INTO protected VALUES (9, 'Iemon')")


@pytest.mark.parametrize("history", ["fresh", "updated", "old"])
@pytest.mark.parametrize(("kind", "jobs"), [("plain", 1), ("custom", 1), ("directory", 3)])
def test_dump_and_restore(new_database, tmp_path, kind, jobs, history):
    db = fill(new_database(extension=False), history)
    copy, dump = new_database(extension=False), tmp_path / "dump"
    db.run("pg_dump", f"--format={kind}", f"--jobs={jobs}", "-f", dump)
    if kind == "plain":
        copy.psql(dump.read_text())
    else:
        copy.run("pg_restore", "--exit-on-error", f"--jobs={jobs}", "-d", copy.name, dump)
    assert copy.schema() == db.schema()
    assert_whole(copy, every_use.contents(db))


@pytest.mark.skipif(len(bindirs()) < 2, reason="needs two major versions")
def test_pg_upgrade(new_cluster):
    old, new = new_cluster(min(bindirs())), new_cluster(max(bindirs()))
    databases = [start_with_every_use(old, "--data-checksums")]
    databases += [fill(old.new_database(extension=False), history) for history in ("updated", "old")]
    contents = {}
    for db in databases:
        with db:
            contents[db.name] = every_use.contents(db)
            drop_newer_options(db, new)
    old.stop()
    new.create("--data-checksums").run("pg_upgrade", "--no-sync", "-b", old.bindir, "-d", old.data, "-D", new.data)
    new.start()
    for name, stored in contents.items():
        with new.connect(name) as copy:
            every_use.assert_protected(copy)
            copy("ALTER EXTENSION pg_confusables UPDATE")
            assert_whole(copy, stored)


def test_physical_standby(new_cluster, major):
    primary, standby = new_cluster(major), new_cluster(major)
    with start_with_every_use(primary) as db:
        mapping = f"{primary.folder}/tablespace={standby.folder}/tablespace"
        standby.run("pg_basebackup", "-h", primary.folder, "-D", standby.data, "-R", "-N", "-c", "fast", "-T", mapping)
        with standby.start().connect(db.name) as copy:
            db("INSERT INTO protected VALUES (5, 'late')")
            wait_until(lambda: copy.column("SELECT confusables_find('protected', 'name', 'LATE')") == ["late"])
            assert copy("SELECT * FROM confusables_migration_report('18.0')") == []
            copy("SELECT pg_promote()")
            assert_whole(copy, every_use.contents(db))


@pytest.mark.parametrize("binary", [False, True])
def test_logical_replication(new_cluster, new_database, major, binary):
    copy = new_database(extension=False)
    with new_cluster(major).create().start(wal_level="logical").new_database() as db:
        db("""
            CREATE TABLE users (id integer PRIMARY KEY, name text, key skeleton);
            INSERT INTO users VALUES (1, 'lemon', to_skeleton('é', '17.0')), (2, 'LEMON', NULL), (3, 'a b', NULL), (4,
              'x', NULL);
            SELECT confusables_protect('users', 'name', grandfather => true)""")
        copy.psql(db.schema())
        db("CREATE PUBLICATION everything FOR ALL TABLES")
        copy(f"CREATE SUBSCRIPTION s CONNECTION '{db.address}' PUBLICATION everything WITH (binary = {binary})")
        rows = "SELECT users::text FROM users ORDER BY id"
        try:
            wait_until(lambda: copy(rows) == db(rows))
            db("SELECT confusables_exempt('users', 'name', 'X')")
            db(
                "INSERT INTO users VALUES (5, 'X', to_skeleton('ü', '18.0')); "
                "UPDATE users SET name = 'citrus' WHERE id = 2"
            )
            wait_until(lambda: copy(rows) == db(rows))
        finally:
            copy("DROP SUBSCRIPTION s")
    assert copy.column("SELECT name FROM confusables_exempt_names('users', 'name')") == ["X", "a b", "lemon", "x"]
    for name in "Iemon", "CITRUS", "х":
        copy.fails("23505", "INSERT INTO users VALUES (9, %s)", name)
