"""The triggers that an attached table gets, and their end."""

import pytest

from tests.support.namespaces import faults, is_broken, sign_up
from tests.support.traffic import blocked

CLUBS = """
    CREATE TABLE clubs (id integer, region integer, serial integer, name text, visits integer,
      PRIMARY KEY (id, region, serial)) PARTITION BY RANGE (id);
    CREATE TABLE low_clubs PARTITION OF clubs FOR VALUES FROM (0) TO (100);
    CREATE TABLE high_clubs PARTITION OF clubs FOR VALUES FROM (100) TO (200);
    ALTER TABLE clubs ALTER region SET DEFAULT 0, ALTER serial SET DEFAULT 0;
    SELECT confusables_attach('handles', 'clubs', 'name');
    INSERT INTO clubs (id, name) VALUES (1, 'lemon'), (2, NULL)"""
TELL_OF_MOVES = """
    CREATE OR REPLACE FUNCTION handles.attachment_1_changed(
      old_row confusables_internal.named_row, new_row confusables_internal.named_row, step text)
      RETURNS boolean LANGUAGE plpgsql AS $$
    BEGIN
      IF step = 'moving' THEN RAISE NOTICE '% to %', old_row.id, new_row.id; END IF;
      RETURN true;
    END $$"""
MOVING = r"""
    SELECT substring(pg_get_triggerdef(oid) FROM 'UPDATE OF (.*) ON') FROM pg_trigger
    WHERE tgrelid = 'clubs'::regclass AND tgattr <> ''"""


@pytest.mark.parametrize("change", ["SELECT", "ALTER TABLE clubs ALTER serial TYPE bigint"])
def test_the_namespace_hears_of_a_named_row_that_moves(site, change):
    site(f"{CLUBS}; {change}; {TELL_OF_MOVES}")
    site.notices.clear()
    site("UPDATE clubs SET visits = 1; UPDATE clubs SET id = id, visits = visits + 1; UPDATE clubs SET id = id + 100")
    assert site.notices == ["{1,0,0} to {101,0,0}"]
    assert site("SELECT id, visits FROM high_clubs ORDER BY id") == [(101, 2), (102, 2)]


def test_a_repair_follows_the_keys_of_later_partitions(site):
    site(CLUBS)
    assert site.column(MOVING) == ["id"]
    site("CREATE TABLE other_clubs PARTITION OF clubs DEFAULT PARTITION BY LIST (region)")
    assert faults(site, repair=True) == [] and site.column(MOVING) == ["id, region"]
    site('DROP TRIGGER "~confusables_handles_1" ON clubs')
    assert not is_broken(site) and faults(site, repair=True) == [] and site.column(MOVING) == ["id, region"]
    triggers = site("SELECT oid FROM pg_trigger ORDER BY 1")
    assert faults(site, repair=True) == [] and site("SELECT oid FROM pg_trigger ORDER BY 1") == triggers


def assert_removal_leaves_tables_that_take_writes(db):
    db(
        "DROP EXTENSION pg_confusables CASCADE"
        if db.edition == "native"
        else "DROP SCHEMA confusables_internal CASCADE"
    )
    assert db("SELECT tgname FROM pg_trigger WHERE tgname ~ 'confusables'") == []
    with db.another("alice") as alice:
        assert sign_up(alice, 3, "Iemon", "clubs") == "ok"
        alice("UPDATE clubs SET id = id + 100; DELETE FROM clubs; TRUNCATE high_clubs; TRUNCATE clubs")
        alice("DROP SCHEMA handles CASCADE")


def test_removal_takes_the_triggers_along_in_a_restored_copy_too(db, attached, new_database):
    attached(f"{CLUBS}; ALTER TABLE clubs ADD slug text; SELECT confusables_attach('handles', 'clubs', 'slug')")
    copy = new_database(extension=False)
    copy.psql(db.run("pg_dump"))
    assert sign_up(copy, 3, "Iemon", "clubs") == "taken"
    for each in db, copy:
        assert_removal_leaves_tables_that_take_writes(each)


def test_a_repair_renews_the_triggers_of_release_0_3_0(new_database):
    db = new_database(extension=False)
    db.install_release("0.3.0")
    db(f"GRANT CREATE ON DATABASE {db.name} TO alice; GRANT CREATE ON SCHEMA public TO alice")
    db(f"SET ROLE alice; SELECT confusables_create_namespace('handles'); {CLUBS}; RESET ROLE")
    db.update()
    assert not is_broken(db) and db.column(MOVING) == [] and sign_up(db, 3, "Iemon", "clubs") == "taken"
    assert db("SELECT p.code FROM clubs c, handles.problems_for(c, 'Iemon') p") == [("taken",)]
    assert faults(db, repair=True) == [] and db.column(MOVING) == ["id"]
    assert_removal_leaves_tables_that_take_writes(db)


@pytest.mark.parametrize(("first", "second"), [("low", "high"), ("high", "low")])
@pytest.mark.parametrize(
    "call",
    [
        "confusables_detach('handles', 'clubs', 'name')",
        "confusables_attach('handles', 'clubs', 'name', 'visits IS NULL')",
        "confusables_drop_namespace('handles')",
    ],
)
def test_changing_the_triggers_steps_back_for_a_writer(site, call, first, second):
    ids = {"low": 5, "high": 105}
    site(CLUBS)
    site(f"BEGIN; INSERT INTO {first}_clubs (id, name) VALUES ({ids[first]}, 'pear')")
    with blocked(site, f"SELECT {call}") as changing:
        assert sign_up(site, ids[second], "plum", f"{second}_clubs") == "ok"
        site("COMMIT")
        assert changing.exception() is None


@pytest.mark.parametrize("timeout", ["0", "7s"])
def test_no_call_changes_the_lock_timeout(attached, timeout):
    attached(f"BEGIN; SET LOCAL lock_timeout = '{timeout}'")
    for call in (
        "verify('handles', repair => true)",
        "attach('handles', 'users', 'name')",
        "detach('handles', 'users', 'name')",
        "drop_namespace('handles')",
    ):
        attached(f"SELECT confusables_{call}")
        assert attached.one("SHOW lock_timeout") == timeout
