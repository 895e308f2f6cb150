"""Who may put back a name that this transaction has given up."""

import psycopg
import pytest

from tests.support.namespaces import faults, outcome, problems, rename, sign_up

HOLD = "SELECT confusables_alter_namespace('handles', hold => '30 days')"
MEMBERS = """
    CREATE TABLE orgs (id integer PRIMARY KEY); INSERT INTO orgs VALUES (1), (2);
    CREATE TABLE members (id integer, org integer REFERENCES orgs ON UPDATE CASCADE, name text,
      PRIMARY KEY (id, org))"""
PARTITIONS = """ PARTITION BY LIST (org);
    CREATE TABLE first PARTITION OF members FOR VALUES IN (1); CREATE TABLE others PARTITION OF members DEFAULT"""


def test_a_held_name_is_not_for_a_stranger(attached):
    attached(f"{HOLD}; INSERT INTO users VALUES (1, 'lemon')")
    for statement in (
        "DELETE FROM users; INSERT INTO users VALUES (2, 'lemon')",
        "DELETE FROM users; INSERT INTO teams VALUES (1, 'lemon')",
        "DELETE FROM users; SELECT handles.claim('lemon')",
        "DELETE FROM users; TRUNCATE users; INSERT INTO users VALUES (1, 'lemon')",
        "INSERT INTO users VALUES (1, 'pear'), (2, 'lemon') ON CONFLICT (id) DO UPDATE SET name = excluded.name",
    ):
        assert outcome(attached, statement) == "held", statement
    attached("DELETE FROM users; INSERT INTO users VALUES (1, 'lemon')")
    attached("DELETE FROM users; SELECT handles.waive(); INSERT INTO users VALUES (2, 'lemon')")
    attached("DELETE FROM users; INSERT INTO handles.permitted VALUES ('lemon'); INSERT INTO users VALUES (3, 'lemon')")
    assert faults(attached) == []


def test_nor_is_a_guarded_one_but_any_other_grandfathered_name_is(grandfathered):
    db = grandfathered
    db("INSERT INTO users VALUES (5, 'admin'); INSERT INTO handles.guarded (name) VALUES ('admin')")
    handing_over = (
        "WITH gone AS (DELETE FROM users WHERE id = %s RETURNING name) INSERT INTO users SELECT %s, name FROM gone"
    )
    assert [outcome(db, handing_over, n, n + 10) for n in range(1, 6)] == ["ok"] * 4 + ["guarded"]
    assert outcome(db, handing_over, 5, 5) == "ok" and faults(db) == []


def test_where_no_key_identifies_a_row_any_may_put_it_back(site):
    site(f"""{HOLD}; CREATE TABLE tags (name text); CREATE TABLE packages (name text PRIMARY KEY);
        SELECT confusables_attach('handles', t, 'name') FROM unnest('{{tags,packages}}'::regclass[]) t;
        INSERT INTO tags VALUES ('lemon'); INSERT INTO packages VALUES ('pear'); SELECT handles.claim('plum');
        INSERT INTO handles.guarded (name) VALUES ('lemon'), ('pear'), ('plum')""")
    site("""
        DELETE FROM tags; INSERT INTO tags VALUES ('lemon');
        DELETE FROM packages; INSERT INTO packages VALUES ('pear')""")
    site("SELECT handles.release('plum'); SELECT handles.claim('plum')")
    assert outcome(site, "DELETE FROM tags") == "ok" and problems(site, "lemon") == ["guarded", "held"]


@pytest.mark.parametrize("hold", ["0", "30 days"])
def test_many_rows_with_one_name_are_told_from_a_stranger(site, hold):
    site("SELECT confusables_alter_namespace('handles', hold => %s)", hold)
    site("""
        INSERT INTO users SELECT n, 'admin' FROM generate_series(1, 30) n;
        INSERT INTO handles.guarded (name) VALUES ('admin');
        SELECT confusables_attach('handles', 'users', 'name', grandfather => true)""")
    reloading = "DELETE FROM users; INSERT INTO users SELECT n, 'admin' FROM generate_series({}, {}, -1) n"
    assert [outcome(site, reloading.format(*ids)) for ids in ((30, 1), (31, 2))] == ["ok", "guarded"]
    assert faults(site) == site("TABLE handles.untidy_keys") == []


@pytest.mark.parametrize("partitions", ["", PARTITIONS], ids=["plain", "partitioned"])
def test_a_grandfathered_name_follows_its_scope(site, partitions):
    site(f"""{HOLD}; {MEMBERS}{partitions};
        INSERT INTO members VALUES (1, 1, 'old name!'), (2, 1, 'admin'), (3, 2, 'lemon');
        INSERT INTO handles.guarded (name) VALUES ('admin');
        SELECT confusables_attach('handles', 'members', 'name', scope => '{{org}}', grandfather => true);
        INSERT INTO handles.guarded (name, scope) VALUES ('lemon', '{{9}}')""")
    site("UPDATE orgs SET id = 3 WHERE id = 1; UPDATE members SET org = 2")
    assert outcome(site, "UPDATE orgs SET id = 9 WHERE id = 2") == "guarded"
    assert outcome(site, "UPDATE members SET org = 3, name = 'admin1' WHERE id = 2") == "guarded"
    assert faults(site) == []


@pytest.mark.parametrize("key", [", PRIMARY KEY (org, id)", ", PRIMARY KEY (org, name)", ""])
def test_it_moves_between_partitions_and_leaves_no_excuse_behind(site, key):
    site(f"""
        CREATE TABLE members (id integer, org integer, name text{key}){PARTITIONS};
        SELECT confusables_attach('handles', 'members', 'name', scope => '{{org}}');
        INSERT INTO members VALUES (5, 1, 'admin1'); INSERT INTO handles.guarded (name) VALUES ('admin')""")
    site("UPDATE members SET org = 2")
    for first in 1, 3:
        moving = f"UPDATE members SET org = {first}; UPDATE members SET org = 4"
        assert outcome(site, f"{moving}; INSERT INTO members VALUES (5, {first}, 'admin1')") == "guarded"
    site("UPDATE members SET org = 1; UPDATE members SET org = 2; UPDATE members SET org = 1")
    assert faults(site) == []


def test_a_name_that_was_never_judged_gains_nothing_by_moving(db, site):
    site("SELECT confusables_attach('handles', 'users', 'name', scope => '{visits}')")
    db("SET session_replication_role = replica; INSERT INTO users VALUES (1, 'a b')")
    assert (outcome(site, "UPDATE users SET visits = 1"), rename(site, 1, "A B")) == ("policy", "policy")


@pytest.mark.parametrize("level", ["READ COMMITTED", "REPEATABLE READ", "SERIALIZABLE"])
def test_waivers_are_cleared_out_and_can_be_ended(attached, level):
    attached(f"SET default_transaction_isolation = '{level}'")
    with attached.another("alice") as late:
        attached("SELECT handles.waive()")
        late("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
        for _ in range(15):
            attached("SELECT handles.waive()")
        late("SELECT handles.waive(); INSERT INTO users VALUES (1, 'a b'); SELECT handles.end_waiver()")
        with pytest.raises(psycopg.errors.CheckViolation):
            late("INSERT INTO users VALUES (2, 'c d')")
    assert attached.one("SELECT count(*) FROM handles.waivers") == 1 and sign_up(attached, 1, "a b") == "policy"


def test_two_serializable_transactions_can_waive_at_once(attached):
    with attached.another("alice") as other:
        for session, table in (attached, "users"), (other, "teams"):
            session(
                f"BEGIN ISOLATION LEVEL SERIALIZABLE; SELECT handles.waive(); INSERT INTO {table} VALUES (1, '{table}')"
            )
        attached("COMMIT")
        other("COMMIT")
    assert problems(attached, "users") == problems(attached, "teams") == ["taken"]
