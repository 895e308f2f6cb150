"""Tables of every shape, and what becomes of them."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.cluster import wait_until
from tests.support.database import NONSTANDARD_STRINGS
from tests.support.namespaces import actions, faults, outcome, problems, rename, sign_up


@pytest.fixture
def partitioned(site):
    site("""
        DROP TABLE users;
        CREATE TABLE users (id bigint PRIMARY KEY, name text) PARTITION BY RANGE (id);
        CREATE TABLE early PARTITION OF users FOR VALUES FROM (0) TO (100);
        CREATE TABLE middle (gone integer, name text, id bigint NOT NULL);
        ALTER TABLE middle DROP gone;
        ALTER TABLE users ATTACH PARTITION middle FOR VALUES FROM (100) TO (200);
        INSERT INTO users VALUES (1, 'lemon'), (2, 'Iemon'), (3, 'pаypal'), (4, 'pear'), (100, 'mail');
        SELECT confusables_attach('handles', 'users', 'name', grandfather => true);
        CREATE TABLE late PARTITION OF users FOR VALUES FROM (200) TO (300)""")
    return site


@pytest.mark.parametrize("hold", ["0", "1 day"])
def test_rows_move_between_partitions(partitioned, hold):
    db = partitioned
    db("SELECT confusables_alter_namespace('handles', hold => %s)", hold)
    db("INSERT INTO handles.permitted VALUES ('pear')")
    assert sign_up(db, 200, "rnail") == sign_up(db, 200, "rnail", "late") == sign_up(db, 101, "1emon") == "taken"
    db("UPDATE users SET id = id + 100 WHERE id < 100")
    db("UPDATE users SET id = id + 100")
    assert outcome(db, "UPDATE users SET id = 5, name = 'rnail' WHERE name = 'lemon'") == "taken"
    # A move is a deletion and an insert, and an insert that leaves its permit could be followed by a twin.
    assert db.one("SELECT count(*) FROM late") == 5 and db("TABLE handles.permitted") == []
    assert faults(db) == []


def test_truncating_and_dropping_partitions(partitioned):
    db = partitioned
    db("INSERT INTO users VALUES (200, 'plum'); TRUNCATE early")
    assert (problems(db, "lemon"), problems(db, "mail"), faults(db)) == ([], ["taken"], [])
    db("TRUNCATE late; ALTER TABLE users DETACH PARTITION middle")
    assert faults(db, repair=True) == [("orphan_key", "mail"), ("orphan_key", "plum")]
    db("INSERT INTO users VALUES (200, 'plum'), (1, 'mail'); TRUNCATE late, middle")
    assert (problems(db, "plum"), problems(db, "mail")) == ([], ["taken"])
    db("INSERT INTO middle VALUES ('rnail', 100); ALTER TABLE users ATTACH PARTITION middle DEFAULT; DROP TABLE early")
    assert faults(db, repair=True) == [("missing_key", "rnail"), ("orphan_key", "mail")]
    assert (faults(db), problems(db, "mail")) == ([], ["taken"])
    db("TRUNCATE users")
    assert db("TABLE handles.keys") == []


def test_exact_duplicates_without_a_primary_key(site):
    site("ALTER TABLE users DROP CONSTRAINT users_pkey; INSERT INTO users VALUES (1, 'lemon'), (2, 'lemon')")
    site("SELECT confusables_attach('handles', 'users', 'name', grandfather => true); DELETE FROM users WHERE id = 1")
    assert (problems(site, "lemon"), faults(site)) == (["taken"], [])
    site("SELECT confusables_alter_namespace('handles', hold => '1 day'); DELETE FROM users")
    assert sign_up(site, 2, "lemon") == "held"


def test_a_generated_name(site):
    site("ALTER TABLE users ADD handle text GENERATED ALWAYS AS (btrim(name)) STORED")
    site("SELECT confusables_attach('handles', 'users', 'handle')")
    assert (sign_up(site, 1, " lemon"), sign_up(site, 2, "mail"), rename(site, 2, "Iemon ")) == ("ok", "ok", "taken")


def test_a_virtual_column_is_refused(site, major):
    if major < 18:
        pytest.skip("virtual columns came with PostgreSQL 18")
    site("ALTER TABLE users ADD shout text GENERATED ALWAYS AS (upper(name)) VIRTUAL")
    for function in "attach", "attach_plan", "attach_report":
        for arguments in "'shout'", "'name', scope => '{shout}'", "'name', $$shout <> ''$$":
            error = site.fails("0A000", f"SELECT confusables_{function}('handles', 'users', {arguments})")
            assert "column shout" in error.message_primary


def test_names_that_need_quoting(site):
    space, table, name = """a "b'; $$ %s\\""", '''"T %I'$$"""''', '''"new"'''
    quoted = '"' + space.replace('"', '""') + '"'
    site(f"""CREATE TABLE {table} ("by" integer PRIMARY KEY, {name} text, "into;'%s" text, "old_row" text)""")
    site("SELECT confusables_create_namespace(%s, '17.0')", space)
    arguments = (space, table, "new", r"""old_row IS DISTINCT FROM '\%s$$''' -- why""", ["into;'%s"])
    for step in site.column("SELECT confusables_attach_plan(%s, %s, %s, %s, %s)", *arguments):
        site(step)
    site(f"{NONSTANDARD_STRINGS}; SET quote_all_identifiers = on")
    site(f"""INSERT INTO {table} VALUES (1, 'lemon', '{{",', NULL), (2, 'Iemon', '{{",', chr(92) || '%s$$''')""")
    site.run_plan("confusables_migration_plan('18.0')")
    assert outcome(site, f"UPDATE {table} SET old_row = NULL") == "taken"
    assert site(f"""SELECT code FROM {quoted}.problems('1emon', ARRAY['{{",'])""")[-1] == ("taken",)
    assert site("SELECT * FROM confusables_verify(%s, true)", space) == []
    site("SELECT confusables_drop_namespace(%s)", space)
    assert outcome(site, f"UPDATE {table} SET old_row = NULL") == "ok"


@pytest.mark.parametrize(
    "change",
    [
        "ALTER TABLE users RENAME TO people; CREATE VIEW users AS TABLE people",
        "ALTER TABLE users ALTER name TYPE varchar(40), ALTER id TYPE integer, ALTER deleted_at TYPE timestamp",
        "ALTER TABLE users ALTER name TYPE citext",
        "ALTER TABLE users DROP visits, DROP CONSTRAINT users_pkey",
        "ALTER TABLE users RENAME name TO login; ALTER TABLE users RENAME deleted_at TO name;"
        "ALTER TABLE users RENAME TO people;"
        "CREATE VIEW users AS SELECT id, login AS name, name AS deleted_at FROM people",
    ],
)
def test_altering_a_table_breaks_nothing(db, attached, change):
    db("CREATE EXTENSION citext")
    with db.another("alice") as other:
        other("INSERT INTO users VALUES (1, 'lemon'), (2, 'mail'); UPDATE users SET name = 'pear' WHERE id = 2")
        attached(change)
        for session in other, attached:
            assert (sign_up(session, 3, "Iemon"), rename(session, 2, "1emon")) == ("taken", "taken")
            session("INSERT INTO users VALUES (3, 'Iemon', now()), (4, 'mail', NULL); DELETE FROM users WHERE id > 2")
            assert faults(session, repair=True) == []
    assert set(actions(attached).values()) == {"migrate: it can move online"}


@pytest.mark.parametrize("change", ["RENAME name TO login", "ALTER name TYPE varchar"])
def test_a_snapshot_from_before_an_alteration_poisons_no_session(attached, change):
    with attached.another("alice") as other:
        other("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
        attached(f"ALTER TABLE users {change}")
        other.fails("40001", "INSERT INTO users VALUES (1, 'lemon')")
        other("ROLLBACK; INSERT INTO users VALUES (1, 'lemon')")
    assert problems(attached, "Iemon") == ["taken"]


def test_a_copy_that_has_waited_for_the_attaching_is_judged(site):
    site("BEGIN; SELECT confusables_attach('handles', 'users', 'name'); ALTER TABLE users RENAME name TO login")
    with site.another("alice") as other, ThreadPoolExecutor(1) as pool:
        copying = pool.submit(other.load, "users", [(1, "lemon", None, 0)])
        wait_until(lambda: site.one("SELECT pg_blocking_pids(%s)", other.pid))
        site("COMMIT")
        copying.result()
    assert problems(site, "Iemon") == ["taken"]


def test_a_dropped_column_stops_writes_and_frees_nothing(grandfathered):
    db = grandfathered
    db("ALTER TABLE users DROP deleted_at")
    db.fails("55000", "INSERT INTO users VALUES (9, 'pear')")
    assert faults(db, repair=True) == faults(db) == [("dropped_column", None)] and problems(db, "lemon") == ["taken"]
    db("SELECT confusables_attach('handles', 'users', 'name')")
    assert (sign_up(db, 9, "pear"), faults(db)) == ("ok", [])
    db("ALTER TABLE users DROP name; SELECT confusables_detach('handles', 'users', 'name'); DELETE FROM users")
    assert db("TABLE handles.keys") == faults(db) == []


def test_a_dropped_table_leaves_keys_that_are_found(attached):
    attached("INSERT INTO users VALUES (1, 'lemon'); INSERT INTO teams VALUES (1, 'mail'); DROP TABLE users")
    assert faults(attached) == faults(attached, repair=True) == [("dropped_table", None), ("orphan_key", "lemon")]
    assert (faults(attached), problems(attached, "lemon"), problems(attached, "mail")) == ([], [], ["taken"])


DAMAGES = [
    ("DELETE FROM handles.keys WHERE key ~ 'visual'", [("missing_key", "lemon")]),
    ("DELETE FROM handles.keys", [("missing_key", "lemon")]),
    ("""INSERT INTO handles.keys VALUES ('17.0:visual:x', '{}', 1, '{"1:lemon": 1}')""", [("orphan_key", "lemon")]),
    ("ALTER TABLE users ALTER name TYPE text USING 'Lemon'", [("missing_key", "Lemon"), ("orphan_key", "lemon")]),
    ("ALTER TABLE users DISABLE TRIGGER USER", [("disabled_trigger", None)] * 2),
    ("ALTER TABLE users ENABLE REPLICA TRIGGER _confusables_handles_1", [("disabled_trigger", None)]),
    ("DROP TRIGGER _confusables_handles_1_truncate ON users", [("missing_trigger", None)]),
    ("DROP FUNCTION handles.attachment_1_trigger CASCADE", [("missing_trigger", None)] * 2),
    ("DELETE FROM handles.reserved_keys", [("missing_key", "root")]),
    ("DROP TRIGGER keep_keys ON handles.reserved", [("missing_trigger", None)]),
]


def test_verify_finds_and_repairs(attached):
    db = attached
    db("INSERT INTO users VALUES (1, 'lemon'); INSERT INTO handles.reserved VALUES ('root')")
    for damage, expected in DAMAGES:
        db(f"UPDATE users SET name = 'lemon'; {damage}")
        assert faults(db) == expected, damage
        if "users" in damage and "TRIGGER" in damage:
            assert any(action.startswith("broken: ") for action in db.column("SELECT action FROM confusables_status"))
        assert faults(db, repair=True) == expected and faults(db) == [], damage
        assert (sign_up(db, 2, "LEMON"), sign_up(db, 2, "r00t")) == ("taken", "reserved"), damage


def test_attaching_again_changes_the_condition_and_the_scope(attached):
    db = attached
    db("INSERT INTO users VALUES (1, 'lemon', NULL, 1), (2, 'Iemon', now(), 2)")
    db.fails("23505", "SELECT confusables_attach('handles', 'users', 'name')")
    db("SELECT confusables_attach('handles', 'users', 'name', scope => '{visits}')")
    assert (problems(db, "lemon"), problems(db, "lemon", "2"), faults(db)) == ([], ["taken"], [])
    assert db.one("SELECT count(*) FROM handles.keys") == 4


@pytest.mark.parametrize("function", ["confusables_attach", "confusables_attach_plan"])
def test_rows_that_stand_in_the_way_change_nothing(site, function):
    site("INSERT INTO teams VALUES (1, 'mail'); SELECT confusables_attach('handles', 'teams', 'name')")
    site("INSERT INTO handles.reserved VALUES ('root'); INSERT INTO users VALUES (1, 'lemon'), (2, 'pear')")
    before = site.schema()
    for name, sqlstate in ("Iemon", "23505"), ("rnail", "23505"), ("pаypal", "23514"), ("r00t", "23514"):
        rename(site, 2, name)
        assert name in site.fails(sqlstate, f"SELECT {function}('handles', 'users', 'name')").message_detail
    assert site.schema() == before and site.one("SELECT count(*) FROM handles.keys") == 2


def test_misuse(site):
    site("CREATE VIEW seen AS TABLE users; CREATE VIEW fond AS SELECT * FROM handles.problems('x')")
    for sqlstate, call in [
        ("42P06", "create_namespace('public')"),
        ("22004", "create_namespace(NULL)"),
        ("22004", "create_namespace('a', NULL)"),
        ("22004", "create_namespace('a', forms => '{NULL}')"),
        ("22023", "create_namespace('a', forms => '{}')"),
        ("22023", "create_namespace('a', hold => '-1 day')"),
        ("22023", "alter_namespace('handles', policy => 'general', without_policy => true)"),
        ("42704", "attach('public', 'users', 'name')"),
        ("42704", "verify('nowhere')"),
        ("42704", "drop_namespace('public')"),
        ("42703", "attach('handles', 'users', 'nick')"),
        ("42703", "attach('handles', 'users', 'name', scope => '{nick}')"),
        ("42703", "attach('handles', 'users', 'name', 'nick IS NULL')"),
        ("42703", "detach('handles', 'users', 'nick')"),
        ("42804", "attach('handles', 'users', 'id')"),
        ("42804", "attach('handles', 'users', 'name', 'id')"),
        ("42809", "attach('handles', 'seen', 'name')"),
        ("42809", "attach('handles', 'handles.reserved', 'name')"),
        ("22023", "attach('handles', 'users', 'name', scope => '{name}')"),
        ("22004", "attach('handles', 'users', 'name', grandfather => NULL)"),
        ("42P17", "attach('handles', 'users', 'name', 'deleted_at > now()')"),
        ("0A000", "attach('handles', 'users', 'name', 'users IS NOT NULL')"),
        ("0A000", "attach('handles', 'users', 'name', 'id IN (SELECT 1)')"),
        ("42P11", "attach('handles', 'users', 'name', 'true); DROP TABLE teams; SELECT (1')"),
        ("2BP01", "drop_namespace('handles')"),
    ]:
        site.fails(sqlstate, f"SELECT confusables_{call}")
    site.fails("0A000", "UPDATE handles.settings SET layout = 99; SELECT handles.claim('lemon')")
    site("BEGIN ISOLATION LEVEL REPEATABLE READ")
    site.fails("25000", "SELECT confusables_attach('handles', 'users', 'name')")
