"""A database that was filled under release 0.2.0 or 0.3.0 goes on guarding its names, with no call."""

import pytest

from tests.support.namespaces import actions, faults, is_broken, outcome, problems, rename, sign_up

SITE = """
    CREATE TABLE users (id bigint PRIMARY KEY, name text, deleted_at date);
    CREATE TABLE teams (id bigint PRIMARY KEY, name text, org integer) PARTITION BY HASH (id);
    CREATE TABLE all_teams PARTITION OF teams FOR VALUES WITH (MODULUS 1, REMAINDER 0);
    CREATE TABLE packages (name text PRIMARY KEY);
    INSERT INTO users VALUES (1, 'lemon'), (2, 'Iemon'), (3, 'mail');
    SELECT confusables_create_namespace('handles', '18.0', hold => '1 day');
    SELECT confusables_attach('handles', 'users', 'name', 'deleted_at IS NULL', grandfather => true);
    SELECT confusables_attach('handles', 'teams', 'name', scope => '{org}');
    SELECT confusables_attach('handles', 'packages', 'name');
    INSERT INTO teams VALUES (1, 'plum', NULL); INSERT INTO packages VALUES ('fig');
    INSERT INTO handles.reserved VALUES ('root'); INSERT INTO handles.permitted VALUES ('r00t');
    UPDATE users SET deleted_at = now() WHERE id = 3; SELECT handles.claim('pear');
    GRANT ALL ON users, teams, all_teams TO bob; GRANT USAGE ON SCHEMA handles TO bob;
    GRANT EXECUTE ON FUNCTION handles.problems TO bob"""
STORED = """
    SELECT k::text FROM handles.keys k WHERE key !~ 'long'
    UNION ALL SELECT r::text FROM handles.reserved_keys r ORDER BY 1"""
COLUMNS = """
    SELECT table_name, column_name, udt_name FROM information_schema.columns
    WHERE table_schema = 'handles' AND table_name ~ '^(settings|keys|reserved|permitted)'
      AND column_name <> 'watched'
    ORDER BY 1, ordinal_position"""


SINCE_0_3_0 = """
    INSERT INTO handles.guarded (name, scope) VALUES ('admin', NULL), ('warden', '{7}');
    SELECT handles.waive(), handles.claim(repeat('long', 400))"""
only_0_2_0 = pytest.mark.parametrize("release", ["0.2.0"])


@pytest.fixture(params=["0.2.0", "0.3.0"])
def release(request):
    return request.param


@pytest.fixture
def old(new_database, release):
    db = new_database(extension=False)
    db.install_release(release)
    db(f"GRANT CREATE ON DATABASE {db.name} TO alice; GRANT CREATE ON SCHEMA public TO alice")
    db(f"SET ROLE alice; {SITE}; {SINCE_0_3_0 * (release == '0.3.0')}; RESET ROLE")
    return db


def assert_guarded(db):
    with db.another("bob") as bob:
        names = "1emon", "rnail", "PEAR", "ROOT", "a b"
        assert [sign_up(bob, 9, name) for name in names] == ["taken", "held", "taken", "reserved", "policy"]
        assert (sign_up(bob, 9, "PLUM", "teams"), problems(bob, "FIG")) == ("taken", ["taken"])
        if db.one("SELECT EXISTS (SELECT FROM handles.keys WHERE key ~ 'long')"):
            assert (sign_up(bob, 9, "admin1"), problems(bob, "warden1", "7")) == ("guarded", ["guarded"])
            assert problems(bob, "warden1", "8") == [] and "taken" in problems(bob, "LONG" * 400)
        bob("BEGIN; UPDATE users SET deleted_at = NULL; INSERT INTO users VALUES (8, 'r00t')")
        bob("INSERT INTO users SELECT n, 'user' || n FROM generate_series(10, 40) n; TRUNCATE all_teams")
        assert (rename(bob, 1, "Lemon"), problems(bob, "USER10"), problems(bob, "plum", None)) == ("ok", ["taken"], [])
        bob("TRUNCATE users")
        assert problems(bob, "lemon") == []
        bob("ROLLBACK")
    assert faults(db) == []


def assert_a_repair_brings_what_is_new(db):
    before = db(STORED), db(COLUMNS)
    assert all(action.startswith("outdated: ") for action in db.column("SELECT action FROM confusables_status"))
    assert "repair" in db.fails("55000", "SELECT confusables_watch('handles')").message_hint
    assert faults(db, repair=True) == [] and set(actions(db).values()) == {"none"}
    assert (db(STORED), db(COLUMNS)) == before
    assert_guarded(db)
    with db.another("alice") as alice:
        alice("INSERT INTO handles.guarded (name) VALUES ('paypal')")
        assert sign_up(alice, 9, "paypall") == "guarded"
        assert alice("SELECT p.* FROM users u, handles.problems_for(u, 'Mail') p WHERE id = 3") == []
        alice("SELECT confusables_watch('handles'), handles.guard('mod', as_word => true)")
        alice("INSERT INTO handles.allowed VALUES ('paypall'); INSERT INTO users VALUES (8, 'paypall'), (9, 'mod_x')")
        assert alice("SELECT name, other FROM handles.flagged") == [("mod_x", "mod")]


def test_with_the_new_library_alone_and_after_the_update(old):
    assert_guarded(old)
    with old.another("bob") as before_the_update:
        assert sign_up(before_the_update, 9, "1emon") == "taken"
        old.update()
        assert "namespace handles goes on guarding its names, and needs a repair for what is new" in old.notices
        assert sign_up(before_the_update, 9, "1emon") == "taken"
    assert_guarded(old)
    assert_a_repair_brings_what_is_new(old)


@only_0_2_0
def test_a_condition_on_a_virtual_column_is_reported(old, major):
    if major < 19:
        pytest.skip("before PostgreSQL 19, the server refused such an attachment")
    old("""
        CREATE TABLE shops (name text, staff integer, is_open boolean GENERATED ALWAYS AS (staff > 0) VIRTUAL);
        INSERT INTO shops VALUES ('1emon', 0);
        SELECT confusables_attach('handles', 'shops', 'name', 'is_open');
        UPDATE shops SET staff = 1""")
    old.update()
    assert {("virtual_column", None), ("missing_key", "1emon")} <= set(faults(old, repair=True)) and is_broken(old)
    old("SELECT confusables_attach('handles', 'shops', 'name', 'staff > 0')")
    assert outcome(old, "INSERT INTO shops VALUES ('PEAR', 1)") == "taken" and not is_broken(old)


def test_restored_from_its_dump(old, new_database):
    copy = new_database(extension=False)
    copy.psql(old.run("pg_dump"))
    assert_guarded(copy)
    # The portable edition travels in the dump.
    copy.update()
    assert_guarded(copy)
    assert_a_repair_brings_what_is_new(copy)


@only_0_2_0
def test_the_faults_are_fixed_before_any_repair(old):
    old("GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA handles TO bob; DELETE FROM packages")
    old.update()
    assert outcome(old, "INSERT INTO packages VALUES ('fig')") == "held"
    old("""WITH i AS (INSERT INTO users VALUES (4, 'kiwi'))
        MERGE INTO users USING (SELECT 5) s (n) ON id = n WHEN NOT MATCHED THEN INSERT VALUES (n, 'lime')""")
    assert problems(old, "Iime") == ["taken"] and actions(old)["handles"].startswith("broken: role bob")
    with old.another("bob") as bob:
        for call in "names()", "emptied(NULL, NULL)", "changed('{lemon,1}', NULL)", "inserted('{{melon,7}}')":
            bob.fails("42501", f"SELECT handles.attachment_1_{call}")


def test_a_stranger_gets_no_held_name_before_any_repair(old):
    old.update()
    old("INSERT INTO users VALUES (4, 'kiwi')")
    assert outcome(old, "DELETE FROM users WHERE id = 4; INSERT INTO users VALUES (9, 'kiwi')") == "held"
    old("DELETE FROM teams; INSERT INTO teams VALUES (1, 'plum', NULL); SELECT confusables_reset_namespace('handles')")
    assert faults(old) == problems(old, "mail") == []


def test_it_can_be_changed_and_dropped_before_any_repair(old):
    old.update()
    old("SELECT confusables_migrate('17.0'); CREATE TABLE bots (id integer, name text)")
    old("SELECT confusables_attach('handles', 'bots', 'name'), confusables_detach('handles', 'packages', 'name')")
    assert (sign_up(old, 1, "1emon", "bots"), sign_up(old, 1, "FIG", "bots"), faults(old)) == ("taken", "ok", [])
    old("SELECT confusables_drop_namespace('handles')")
    assert sign_up(old, 9, "1emon") == "ok"
