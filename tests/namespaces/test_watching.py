"""Watching, the queue of flagged names, and resetting. The model in test_histories.py has their rules."""

import psycopg
import pytest

from tests.support.cluster import wait_until
from tests.support.namespaces import actions, faults, outcome, problems, rename, sign_up
from tests.support.traffic import blocked

QUEUE = 'SELECT name, code, other FROM handles.flagged ORDER BY name COLLATE "C", code, other'
HOLD = "SELECT confusables_alter_namespace('handles', hold => '1 day')"


@pytest.fixture
def watching(attached):
    attached("SELECT confusables_watch('handles'); INSERT INTO users VALUES (1, 'lemon'), (2, 'Iemon')")
    return attached


def test_what_an_entry_says(watching):
    watching("INSERT INTO handles.guarded (name) VALUES ('admin'); SELECT handles.claim('admin 1')")
    listed = """
        SELECT name, scope, table_name::text, column_name, row_key, code, other, likeness::text, flagged_at <= now()
        FROM handles.flagged ORDER BY code"""
    assert watching(listed) == [
        ("admin 1", [], None, None, None, "guarded", "admin", "padded", True),
        ("admin 1", [], None, None, None, "restricted_character", None, None, True),
        ("Iemon", [], "users", "name", ["2"], "taken", "lemon", None, True),
    ]
    assert problems(watching, "LEMON") == watching("SELECT * FROM handles.problems_among('{lemon,a b}')") == []
    assert watching("SELECT p.* FROM users u, handles.problems_for(u, 'admin') p") == []
    watching("SELECT confusables_enforce('handles', '{taken,held}')")
    assert watching.notices[-1].endswith(": 1") and problems(watching, "LEMON") == ["taken"]
    assert actions(watching)["handles"].startswith("watching: policy, reserved, guarded")
    watching("SELECT confusables_enforce('handles'), confusables_enforce('handles')")
    assert "watching" not in str(actions(watching)) and rename(watching, 2, "IEMON") == "ok"


@pytest.mark.parametrize(("rules", "sqlstate"), [("'{taken,Held}'", "22023"), ("NULL", "22004"), ("'{NULL}'", "22004")])
def test_bad_rules(site, rules, sqlstate):
    for call in "watch", "enforce":
        site.fails(sqlstate, f"SELECT confusables_{call}('handles', {rules})")


@pytest.mark.parametrize(
    "ending",
    [
        "UPDATE users SET id = 9 WHERE id = 2; DELETE FROM users WHERE id = 9",
        "ALTER TABLE users RENAME name TO login; UPDATE users SET login = 'pear' WHERE id = 2",
        "TRUNCATE users",
        "SELECT confusables_detach('handles', 'users', 'name')",
        "SELECT confusables_attach('handles', 'users', 'name', 'id = 1')",
        "DROP TABLE users; SELECT confusables_verify('handles', true)",
        "ALTER TABLE users DISABLE TRIGGER USER; DELETE FROM users; SELECT confusables_verify('handles', true)",
    ],
)
def test_an_entry_ends_with_its_name(watching, ending):
    watching("INSERT INTO teams VALUES (2, 'a b')")
    watching(ending)
    assert watching(QUEUE) == [("a b", "restricted_character", None)]


def test_rows_without_a_key_and_partitions(site):
    site("""
        CREATE TABLE tags (name text, n integer) PARTITION BY LIST (n);
        CREATE TABLE first PARTITION OF tags FOR VALUES IN (1); CREATE TABLE others PARTITION OF tags DEFAULT;
        SELECT confusables_attach('handles', 'tags', 'name'), confusables_watch('handles');
        INSERT INTO tags VALUES ('lemon', 1), ('lemon', 2), ('lemon', 3), ('a b', 2);
        UPDATE tags SET n = 1 WHERE n = 2""")
    assert site(QUEUE) == [("a b", "restricted_character", None), ("lemon", "taken", "lemon")]
    site("TRUNCATE first")
    assert site(QUEUE) == [("lemon", "taken", "lemon")]
    site("DELETE FROM tags")
    assert site(QUEUE) == []


@pytest.mark.parametrize("hold", ["0", "1 day"])
@pytest.mark.parametrize(
    "trick",
    [
        "UPDATE users SET name = 'IEMON' WHERE id = 2",
        "UPDATE users SET id = 3 WHERE id = 2; UPDATE users SET name = 'IEMON' WHERE id = 3",
        "DELETE FROM users WHERE id = 2; INSERT INTO users VALUES (3, 'Iemon')",
        "DELETE FROM users WHERE id = 2; SET CONSTRAINTS ALL IMMEDIATE; INSERT INTO users VALUES (2, 'Iemon')",
        "UPDATE users SET name = 'x' WHERE id = 2; COMMIT; UPDATE users SET name = 'Iemon' WHERE id = 2",
        "SAVEPOINT s; DELETE FROM users WHERE id = 2; ROLLBACK TO s",
    ],
)
@pytest.mark.one_server
def test_a_flag_cannot_be_shaken_off(watching, hold, trick):
    watching("SELECT confusables_alter_namespace('handles', hold => %s)", hold)
    watching(f"BEGIN; {trick}; COMMIT")
    assert ("iemon", "taken", "lemon") in [(name.lower(), *rest) for name, *rest in watching(QUEUE)]
    assert faults(watching) == [] and "flags" not in str(watching("SELECT former FROM handles.keys"))


def test_a_held_name_comes_back_past_a_flagged_row_and_not_the_other_way(attached):
    attached(f"{HOLD}, confusables_watch('handles', '{{held}}'); INSERT INTO users VALUES (1, 'lemon')")
    for statement in (
        "DELETE FROM users",
        "INSERT INTO users VALUES (2, 'LEMON')",
        "SELECT confusables_enforce('handles')",
    ):
        attached(statement)
    attached("BEGIN")
    assert sign_up(attached, 1, "lemon") == "ok" and attached(QUEUE) == [("LEMON", "held", "lemon")]
    attached("ROLLBACK; DELETE FROM users")
    assert (sign_up(attached, 2, "LEMON"), sign_up(attached, 1, "lemon")) == ("held", "ok")


HAND_OVER = "INSERT INTO handles.permitted VALUES ('olive'); INSERT INTO users VALUES (2, 'olive')"
NEWCOMER = "INSERT INTO users VALUES (3, '0live')"


@pytest.mark.parametrize(
    ("meanwhile", "result"),
    [
        (f"{NEWCOMER}; INSERT INTO users VALUES (4, 'o1ive'); DELETE FROM handles.flagged", "ok"),
        (f"{HAND_OVER}; {NEWCOMER}; DELETE FROM users WHERE id = 3", "taken"),
        (f"{NEWCOMER}; {HAND_OVER}; DELETE FROM users WHERE id = 3", "taken"),
        (f"{HAND_OVER}; INSERT INTO users VALUES (3, 'olive')", "taken"),
        (f"{HAND_OVER}; INSERT INTO teams VALUES (3, 'olive')", "taken"),
        (f"{HAND_OVER}; {NEWCOMER}; DELETE FROM users WHERE id = 2", "ok"),
    ],
    ids=["dismissed", "flagged later", "flagged earlier", "a copy", "a copy elsewhere", "given up again"],
)
def test_it_comes_back_past_none_that_was_never_flagged(attached, meanwhile, result):
    attached(f"{HOLD}, confusables_watch('handles'); INSERT INTO users VALUES (1, 'olive')")
    attached("UPDATE users SET name = 'pear'")
    attached(f"{meanwhile}; SELECT confusables_enforce('handles')")
    assert rename(attached, 1, "OLIVE") == result


def test_a_stale_note_of_a_move_shakes_no_flag_off(site):
    site("""
        CREATE TABLE members (id integer PRIMARY KEY, org integer, name text, is_gone boolean) PARTITION BY RANGE (id);
        CREATE TABLE everyone PARTITION OF members DEFAULT;
        SELECT confusables_attach('handles', 'members', 'name', 'NOT is_gone', '{org}'), confusables_watch('handles');
        SELECT handles.guard('admin'); INSERT INTO members VALUES (1, 1, 'adm1n', false)""")
    changes = "id = 2, name = 'pear'", "name = 'adm1n'", "org = 2", "is_gone = true", "is_gone = false, org = 3"
    site(";".join(f"UPDATE members SET {change}" for change in changes))
    assert site(QUEUE) == [("adm1n", "guarded", "admin")]


def test_of_two_that_race_both_get_in_and_one_is_flagged(watching):
    with watching.another("alice") as late:
        late("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
        watching("BEGIN; INSERT INTO users VALUES (3, 'mail')")
        with blocked(watching, "INSERT INTO teams VALUES (1, 'rnail')") as other:
            watching("COMMIT")
            other.result()
        late.fails("40001", "INSERT INTO teams VALUES (2, 'MAIL')")
    assert ("rnail", "taken", "mail") in watching(QUEUE)


def test_enforcing_waits_for_writers_and_stops_older_snapshots(watching):
    with watching.another("alice") as late:
        late("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
        watching("BEGIN; INSERT INTO users VALUES (3, 'LEMON')")
        with blocked(watching, "SELECT confusables_enforce('handles')") as enforcing:
            watching("COMMIT")
            enforcing.result()
        late.fails("40001", "INSERT INTO teams VALUES (1, 'a b')")
    assert sign_up(watching, 4, "1emon") == "taken"


def test_watching_lasts_through_a_plan(watching):
    steps = watching.column("SELECT confusables_alter_namespace_plan('handles', '18.0', '{loose}')")
    for n, step in enumerate(steps):
        watching(step)
        watching(f"SELECT confusables_enforce('handles', '{{held}}'); INSERT INTO teams VALUES ({n}, 'name {n}')")
    assert len(watching(QUEUE)) == len(steps) + 1 and watching.column(
        "SELECT cardinality(watched) FROM handles.settings"
    ) == [4]


def test_who_may_do_what(db, watching):
    watching("GRANT ALL ON users TO bob; GRANT USAGE ON SCHEMA handles TO bob")
    watching("""
        CREATE TABLE alerts (name text);
        CREATE FUNCTION alert() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN
          INSERT INTO public.alerts VALUES (NEW.name); RETURN NULL; END';
        CREATE TRIGGER alert AFTER INSERT ON handles.flagged FOR EACH ROW EXECUTE FUNCTION alert()""")
    staff_only = "TABLE handles.flagged", "SELECT handles.explain('lemon')", "SELECT handles.guard('admin')"
    with db.another("bob") as bob:
        assert sign_up(bob, 3, "a b") == "ok" and watching("TABLE alerts") == [("a b",)] and bob.notices == []
        assert actions(bob)["handles"].startswith("watching: ")
        for call in "watch", "enforce", "reset_namespace":
            bob.fails("42501", f"SELECT confusables_{call}('handles')")
        for statement in *staff_only, "TABLE handles.allowed", "SELECT handles.end_waiver()":
            bob.fails("42501", statement)
        watching("GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA handles TO bob")
        for statement in staff_only:
            bob.fails("42501", statement)
        faults(watching, repair=True)
        watching("GRANT EXECUTE ON FUNCTION handles.explain, handles.waive TO bob")
        watching("GRANT SELECT, DELETE ON handles.flagged TO bob")
        bob("SELECT handles.explain('lemon'); DELETE FROM handles.flagged; SELECT handles.end_waiver()")
    assert faults(watching) == watching(QUEUE) == []
    watching("GRANT UPDATE (other) ON handles.flagged TO bob")
    assert faults(watching, repair=True) == [("stray_grant", None)] and faults(watching) == []


def test_forget_keeps_the_entry(watching):
    watching("DELETE FROM users WHERE id = 1; SELECT handles.forget('lemon')")
    assert watching(QUEUE) == [("Iemon", "taken", None)]


def test_a_dump_keeps_it_all(db, watching, new_database):
    watching("INSERT INTO handles.guarded (name, review) VALUES ('admin', 'contains')")
    watching("INSERT INTO handles.allowed VALUES ('badminton')")
    whole, bare = new_database(extension=False), new_database(extension=False)
    whole.psql(db.run("pg_dump"))
    bare.psql(db.run("pg_dump", "--schema-only"))
    whole("INSERT INTO users VALUES (3, 'badminton'), (4, 'Padmini'); DELETE FROM users WHERE id = 2")
    assert whole(QUEUE) == [("Padmini", "guarded", "admin")] and faults(whole) == []
    assert sign_up(bare, 1, "a b") == "ok" and actions(bare)["handles"].startswith("watching: ")


@pytest.mark.one_server
def test_a_standby_explains(new_cluster, major):
    primary, standby = new_cluster(major).create().start(), new_cluster(major)
    with primary.new_database() as db:
        db("""SELECT confusables_create_namespace('handles'), confusables_watch('handles', '{taken}');
            INSERT INTO handles.guarded (name, review) VALUES ('admin', 'contains');
            INSERT INTO handles.allowed VALUES ('badminton'); SELECT handles.claim('badminton')""")
        standby.run("pg_basebackup", "-h", primary.folder, "-D", standby.data, "-R", "-c", "fast", "-N")
        with standby.start().connect(db.name) as reader:
            told = reader("SELECT outcome, code FROM handles.explain('Badminton')")
            assert told == [("flagged", "taken"), ("excused", "guarded")] and reader("SELECT handles.suspects()") == []
            db("SELECT confusables_enforce('handles')")
            wait_until(lambda: problems(reader, "Badminton") == ["taken"])


def test_a_reset_leaves_no_trace_of_the_past(db, watching):
    watching(f"""{HOLD}; SELECT handles.claim('pear'), handles.claim('secret1'), handles.release('secret1');
        INSERT INTO users VALUES (4711, 'secret2'), (5, 'secret3'); DELETE FROM users WHERE id = 4711;
        INSERT INTO handles.permitted VALUES ('secret4'); INSERT INTO handles.allowed VALUES ('badminton');
        INSERT INTO handles.guarded (name, except_table, except_key) VALUES ('warden', 'users', '{{1}}')""")
    watching(watching.column("SELECT confusables_alter_namespace_plan('handles', '18.0')")[1])
    db("SET session_replication_role = replica; UPDATE users SET name = 'user' || id")
    watching("SELECT confusables_reset_namespace('handles')")
    assert watching.notices[-1] == "namespace handles keeps claimed names: 1; guarded entries that name a row: 1"
    dump = db.run("pg_dump", "--data-only", "--schema=handles").lower()
    assert not [trace for trace in ("secret", "{4711}", "emon", "ernon") if trace in dump] and "badminton" in dump
    assert faults(watching) == [] and actions(watching)["handles"].startswith("watching: ")
    watching("SELECT confusables_enforce('handles')")
    assert [problems(watching, name) for name in ("USER5", "PEAR", "warden")] == [["taken"], ["taken"], ["guarded"]]


def test_a_reset_frees_no_names_of_a_table_that_it_has_lost(watching):
    watching("DROP STATISTICS handles.attachment_1_columns")
    with pytest.raises(psycopg.errors.ObjectNotInPrerequisiteState):
        watching("SELECT confusables_reset_namespace('handles')")
    assert outcome(watching, "SELECT confusables_enforce('handles'), handles.claim('LEMON')") == "taken"


@pytest.fixture
def members(site):
    site("""
        CREATE TABLE members (id integer PRIMARY KEY, org text, name text, alias text);
        SELECT confusables_attach('handles', 'members', c, scope => '{org}') FROM unnest('{name,alias}'::name[]) c;
        SELECT handles.guard('admin', review => 'contains'), confusables_watch('handles')""")
    return site


def test_a_move_to_another_scope_leaves_no_excuse_behind(members):
    members("INSERT INTO members VALUES (1, 'a', 'padmini'), (2, 'a', 'a b'); SELECT confusables_enforce('handles')")
    copying = """
        UPDATE members SET org = 'b' WHERE id = %s;
        INSERT INTO members SELECT 9, 'a', name FROM members WHERE org = 'b'
    """
    assert outcome(members, copying % 2) == "policy"
    members(f"{copying % 1}; DELETE FROM members WHERE id < 9")
    assert members("SELECT row_key, code FROM handles.flagged") == [(["9"], "guarded")]


def test_two_columns_with_one_name_keep_their_own_entries(members):
    members("INSERT INTO members VALUES (1, 'a', 'adm1n', 'adm1n')")
    for org in "bab":
        members("UPDATE members SET org = %s", org)
        flagged = members.column("SELECT column_name FROM handles.flagged WHERE code = 'guarded'")
        assert sorted(flagged) == ["alias", "name"]


def test_a_flagged_name_may_not_come_closer(members):
    members("SELECT handles.guard('paypal')")
    members("INSERT INTO handles.guarded (name, scope) VALUES ('boss', '{a}'), ('boss', '{b}')")
    members("INSERT INTO members VALUES (1, 'a', 'paypai'), (2, 'a', 'b0ss'); SELECT confusables_enforce('handles')")
    assert rename(members, 1, "paypaI", "members") == "guarded"
    assert outcome(members, "UPDATE members SET org = 'b' WHERE id = 2") == "guarded"


def test_an_exact_copy_is_followed_through_a_new_key_and_never_outranks_its_original(attached):
    attached(f"{HOLD}, confusables_watch('handles'); INSERT INTO users VALUES (1, 'lemon'), (2, 'lemon')")
    attached("SELECT confusables_enforce('handles'); UPDATE users SET id = 3 WHERE id = 2")
    assert rename(attached, 3, "Lemon") == rename(attached, 1, "pear") == rename(attached, 1, "lemon") == "ok"
    assert attached("SELECT name, row_key FROM handles.flagged") == [("Lemon", ["3"])]
    attached("DELETE FROM users")
    assert (sign_up(attached, 3, "lemon"), sign_up(attached, 1, "lemon")) == ("held", "ok")


def test_copies_without_a_key_share_their_entries_to_the_last(site):
    site("""
        CREATE TABLE tags (n integer, name text); SELECT confusables_attach('handles', 'tags', 'name');
        SELECT confusables_watch('handles'); INSERT INTO tags SELECT n, 'lemon' FROM generate_series(1, 3) n;
        UPDATE tags SET name = 'Lemon' WHERE n = 3""")
    assert site(QUEUE) == [("Lemon", "taken", "lemon"), ("lemon", "taken", "lemon")]
    site("BEGIN; DELETE FROM tags WHERE n = 1")
    with blocked(site, "DELETE FROM tags WHERE n = 2") as other:
        site("COMMIT")
        other.result()
    assert site(QUEUE) == [("Lemon", "taken", "lemon")]


@pytest.mark.parametrize(
    ("first", "second", "queue"),
    [
        ("SELECT handles.forget('lemon')", "UPDATE users SET name = 'IEMON'", [("IEMON", "taken", None)]),
        ("UPDATE users SET name = 'IEMON'", "SELECT handles.forget('lemon')", [("IEMON", "taken", None)]),
        ("DELETE FROM handles.flagged", "UPDATE users SET name = 'IEMON'", []),
    ],
)
def test_a_change_of_case_undoes_no_dismissal_and_no_forgetting(watching, first, second, queue):
    watching("DELETE FROM users WHERE id = 1; UPDATE users SET name = 'iemon'")
    watching(f"BEGIN; {first}")
    with blocked(watching, second) as other:
        watching("COMMIT")
        other.result()
    assert watching(QUEUE) == queue


def test_entries_follow_a_table_that_is_swapped(watching):
    watching("""
        CREATE TABLE fresh (LIKE users INCLUDING ALL); INSERT INTO fresh TABLE users; DROP TABLE users;
        ALTER TABLE fresh RENAME TO users;
        SELECT confusables_attach('handles', 'users', 'name', grandfather => true)""")
    assert watching("SELECT table_name::text, name FROM handles.flagged") == [("users", "Iemon")]
