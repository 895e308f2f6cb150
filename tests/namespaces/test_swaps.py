"""A table or a column takes the place of an attached one."""

import re

import psycopg
import pytest

from tests.support.namespaces import actions, faults, is_broken, problems, sign_up
from tests.support.traffic import blocked

COPY = "CREATE TABLE fresh (LIKE users INCLUDING ALL); INSERT INTO fresh TABLE users"
SWAP = "ALTER TABLE users RENAME TO stale; ALTER TABLE fresh RENAME TO users"
ATTACH = "SELECT confusables_attach('handles', 'users', 'name', 'deleted_at IS NULL')"


@pytest.fixture
def live(grandfathered):
    grandfathered("SELECT confusables_alter_namespace('handles', hold => '1 day')")
    grandfathered("INSERT INTO users VALUES (5, 'mail'), (6, 'pear'); DELETE FROM users WHERE id = 5")
    grandfathered("INSERT INTO handles.guarded (name, except_table, except_key) VALUES ('warden', 'users', '{6}')")
    return grandfathered


def assert_as_before(db):
    assert faults(db) == [] and not is_broken(db)
    assert [sign_up(db, 9, name) for name in ("1emon", "rnail", "warden")] == ["taken", "held", "guarded"]
    db("INSERT INTO users VALUES (5, 'mail'); UPDATE users SET name = 'warden' WHERE id = 6")


@pytest.mark.parametrize("retiring", ["DROP TABLE stale", "ALTER TABLE stale DISABLE TRIGGER USER"])
def test_a_swap_that_is_never_unguarded(live, retiring):
    live(f"{COPY}; COMMIT; BEGIN; {SWAP}; {retiring}; {ATTACH}")
    with blocked(live, "INSERT INTO users VALUES (9, '1emon')") as other:
        live("COMMIT")
        assert isinstance(other.exception(), psycopg.errors.UniqueViolation)
    assert_as_before(live)


def test_a_swap_without_us_is_reported_through_every_repair(live):
    live(f"{COPY}; {SWAP}; TRUNCATE stale; INSERT INTO stale TABLE users LIMIT 0")
    for _ in range(2):
        assert is_broken(live) and faults(live, repair=True) == [("replaced_table", None)]
        assert live.notices[-1].startswith("a repair cannot mend this")
    live("DROP TABLE stale")
    assert is_broken(live) and faults(live, repair=True) == [("replaced_table", None)]
    assert faults(live) == [] and sign_up(live, 9, "1emon") == "taken"


def test_a_repair_between_the_two_renamings_forgets_nothing(live):
    live("ALTER TABLE users RENAME TO stale")
    assert any(action.startswith("outdated: ") for action in live.column("SELECT action FROM confusables_status"))
    assert faults(live, repair=True) == []
    live("CREATE TABLE users (LIKE stale)")
    assert is_broken(live)
    live(ATTACH.replace("users", "stale"))
    assert not is_broken(live)


def test_a_swapped_column(live):
    live("ALTER TABLE users ADD fresh text; UPDATE users SET fresh = name")
    live("ALTER TABLE users RENAME name TO stale; ALTER TABLE users RENAME fresh TO name")
    assert faults(live, repair=True) == [("replaced_column", None)] and is_broken(live)
    live(f"ALTER TABLE users DROP stale; {ATTACH}")
    assert faults(live) == [] and sign_up(live, 9, "1emon") == "taken"


@pytest.mark.parametrize("sections", [[], ["--section=pre-data", "--section=data"]])
def test_one_table_is_restored(db, live, sections):
    db.psql("DROP TABLE users;" + db.run("pg_dump", "--table=users", *sections))
    assert is_broken(live) and problems(live, "1emon") == ["taken"]
    if sections:
        live("ALTER TABLE users ADD PRIMARY KEY (id)")
    else:
        live.fails("55000", "INSERT INTO users VALUES (9, '1emon')")
    faults(live, repair=True)
    assert_as_before(live)


def test_an_administrator_is_shown_a_condition_before_running_it(db, live):
    live("DROP STATISTICS handles.attachment_1_columns")
    assert faults(db, repair=True) == faults(db) == [("lost_record", None)]
    action = db.one("SELECT action FROM confusables_status WHERE action LIKE 'broken%'")
    db("SELECT " + re.sub(".*; call ", "", action))
    assert_as_before(live)


def test_a_repair_warns_when_it_ends_a_protection(live):
    live(f"{COPY}; CREATE TRIGGER t AFTER INSERT ON fresh FOR EACH ROW EXECUTE FUNCTION handles.attachment_1_trigger()")
    assert faults(live, repair=True) == [("stray_trigger", None)] and "is not guarded" in live.notices[-1]
    live("DROP TABLE users")
    assert ("dropped_table", None) in faults(live, repair=True) and "frees the names of table users" in live.notices[-1]


def test_a_successor_can_be_detached(live):
    live(f"{COPY}; {SWAP}; DROP TABLE stale; SELECT confusables_detach('handles', 'users', 'name')")
    assert problems(live, "lemon") == faults(live) == [] and len(actions(live)) == 2


def test_a_swap_under_a_name_that_no_repair_has_seen(live):
    live("ALTER TABLE users RENAME TO people")
    assert not is_broken(live)
    live(f"{COPY}; {SWAP}".replace("users", "people"))
    assert faults(live, repair=True) == [("replaced_table", None)] and is_broken(live)
    live(f"ALTER TABLE stale DISABLE TRIGGER USER; {ATTACH.replace('users', 'people')}")
    assert not is_broken(live) and sign_up(live, 9, "1emon", "people") == "taken"


@pytest.mark.parametrize("column", ["visits", "deleted_at"])
def test_a_swapped_column_of_the_scope_or_the_condition(site, column):
    attach = "SELECT confusables_attach('handles', 'users', 'name', 'deleted_at IS NULL', '{visits}')"
    site(f"INSERT INTO users VALUES (1, 'lemon'); {attach}; ALTER TABLE users RENAME {column} TO stale")
    assert faults(site, repair=True) == []
    site(f"ALTER TABLE users ADD {column} integer; UPDATE users SET visits = 7")
    assert faults(site, repair=True) == [("replaced_column", None)] and is_broken(site)
    site(attach)
    assert not is_broken(site) and problems(site, "Iemon", "7") == ["taken"]


def test_a_table_becomes_a_partition_of_its_successor(live):
    live("""
        ALTER TABLE users RENAME TO stale; CREATE TABLE users (LIKE stale INCLUDING ALL) PARTITION BY RANGE (id);
        ALTER TABLE users ATTACH PARTITION stale DEFAULT""")
    assert "stale is attached by itself" in live.fails("55000", ATTACH).message_primary
    live(f"ALTER TABLE stale DISABLE TRIGGER USER; {ATTACH}")
    assert_as_before(live)


def test_an_attached_table_becomes_a_partition_of_another(attached):
    attached("""
        CREATE TABLE clubs (LIKE teams) PARTITION BY RANGE (id); SELECT confusables_attach('handles', 'clubs', 'name');
        ALTER TABLE clubs ATTACH PARTITION teams DEFAULT""")
    assert faults(attached) == [("attached_twice", None)] and is_broken(attached)
    attached("SELECT confusables_detach('handles', 'teams', 'name')")
    assert faults(attached) == [] and sign_up(attached, 1, "pear", "clubs") == "ok"


@pytest.mark.parametrize(("column", "kind"), [("name", "varchar"), ("visits", "bigint"), ("deleted_at", "timestamp")])
def test_a_column_is_swapped_under_a_name_that_no_repair_has_seen(site, column, kind):
    attach = "SELECT confusables_attach('handles', 'users', 'name', 'deleted_at IS NULL', '{visits}')"
    site(f"ALTER TABLE users ADD bio text; INSERT INTO users VALUES (1, 'lemon'); {attach}")
    site(f"ALTER TABLE users RENAME {column} TO renamed; ALTER TABLE users ADD is_staff boolean")
    assert not is_broken(site)
    site(f"ALTER TABLE users ADD fresh {kind}; UPDATE users SET fresh = renamed")
    site("ALTER TABLE users RENAME renamed TO stale; ALTER TABLE users RENAME fresh TO renamed")
    assert faults(site, repair=True) == [("replaced_column", None)] and is_broken(site)
    site("ALTER TABLE users DROP stale; " + attach.replace(column, "renamed"))
    assert not is_broken(site) and problems(site, "Iemon", "0") == ["taken"]


def test_a_column_that_a_repair_has_seen_replaces_none(attached):
    attached("ALTER TABLE users ADD bio text")
    assert set(actions(attached).values()) == {"migrate: it can move online"} and faults(attached, repair=True) == []
    attached("ALTER TABLE users RENAME name TO login")
    assert faults(attached) == []
