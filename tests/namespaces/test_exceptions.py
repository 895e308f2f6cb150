"""waive and forget."""

import psycopg
import pytest

from tests.support.namespaces import faults, outcome, problems, sign_up
from tests.support.traffic import blocked

WAIVE = "SELECT handles.waive()"


@pytest.fixture
def holding(grandfathered):
    grandfathered("SELECT confusables_alter_namespace('handles', hold => '30 days')")
    grandfathered("INSERT INTO users VALUES (5, 'olive'), (6, 'Sweet.Pea'); DELETE FROM users WHERE id = 6")
    return grandfathered


@pytest.fixture
def bob(holding):
    holding("GRANT ALL ON users TO bob; GRANT USAGE ON SCHEMA handles TO bob")
    with holding.another("bob") as session:
        yield session


def mentions(db, text):
    tables = db.column(
        "SELECT oid::regclass::text FROM pg_class WHERE relnamespace = 'handles'::regnamespace AND relkind = 'r'"
    )
    return [table for table in tables if db(f"SELECT 1 FROM {table} t WHERE t::text ILIKE %s", f"%{text}%")]


@pytest.mark.parametrize(
    "work",
    [
        "TRUNCATE users; INSERT INTO users VALUES (1, 'root'), (2, 'Bob'), (3, 'bob'), (4, 'a b'), (5, 'olive')",
        "UPDATE users SET name = CASE id WHEN 1 THEN 'olive' ELSE 'lemon' END WHERE id IN (1, 5)",
        "INSERT INTO teams VALUES (1, 'olive'); DELETE FROM users WHERE id = 5",
        "UPDATE users SET name = 'b_' || name WHERE id < 3",
        "INSERT INTO teams VALUES (1, 'sweet.pea')",
    ],
)
def test_waived_writes_take_their_keys(holding, work):
    assert outcome(holding, work) != "ok" and outcome(holding, f"{WAIVE}; {work}") == "ok"
    assert (sign_up(holding, 9, "OLIVE"), faults(holding)) == ("taken", [])


def test_a_waiver_ends_with_its_transaction_or_savepoint(holding):
    for ending in "COMMIT", "ROLLBACK", "COMMIT AND CHAIN":
        holding(f"BEGIN; {WAIVE}; {ending}")
        assert sign_up(holding, 9, "OLIVE") == "taken"
        holding("ROLLBACK")
    assert (
        outcome(holding, f"BEGIN; SAVEPOINT s; {WAIVE}; ROLLBACK TO s; INSERT INTO users VALUES (9, 'OLIVE')")
        == "taken"
    )
    holding(f"ROLLBACK; {WAIVE}")
    assert len(holding("TABLE handles.waivers")) == 1


def test_no_other_transaction_gains_by_it(holding, bob):
    holding(f"BEGIN; {WAIVE}")
    assert sign_up(bob, 9, "OLIVE") == "taken"
    holding("DELETE FROM users WHERE id = 5; INSERT INTO teams VALUES (1, 'olive')")
    with blocked(holding, "INSERT INTO users VALUES (9, 'olive')") as stranger:
        holding("COMMIT")
        assert isinstance(stranger.exception(), psycopg.errors.UniqueViolation)


def test_two_waivers_do_not_wait_for_each_other(holding):
    holding(f"{WAIVE}; COMMIT; BEGIN; {WAIVE}")
    with holding.another("alice") as other:
        for level in "READ COMMITTED", "SERIALIZABLE":
            other(f"BEGIN ISOLATION LEVEL {level}; SET LOCAL lock_timeout = '5s'; {WAIVE}")
            assert outcome(other, "SELECT handles.claim('OLIVE'); COMMIT") == "ok"


def test_no_function_and_no_setting_lends_it(holding, bob):
    holding(f"CREATE FUNCTION seed() RETURNS void LANGUAGE sql SECURITY DEFINER AS '{WAIVE}'")
    holding("""CREATE FUNCTION register(text) RETURNS void LANGUAGE sql SECURITY DEFINER
        AS 'INSERT INTO public.users VALUES (9, $1)'""")
    bob.fails("42501", "SELECT seed()")
    bob.fails("42501", "INSERT INTO handles.waivers VALUES (confusables_internal.this_transaction())")
    bob.fails("42501", "SET search_path = pg_catalog, handles; SELECT confusables_internal.waive_rules(NULL::settings)")
    bob("SET confusables.has_taken_a_name = on; SET confusables.tally = '{}'")
    assert outcome(bob, "SELECT register('OLIVE')") == "taken"


def test_forget_erases_a_name_from_every_table(holding):
    holding("INSERT INTO handles.permitted (name, note) VALUES ('Sweet.Pea', 'her appeal')")
    holding("INSERT INTO handles.guarded (name, except_table, except_key) VALUES ('Sweet.Pea', 'users', '{6}')")
    assert mentions(holding, "sweet") == ["handles.keys", "handles.permitted", "handles.guarded"]
    assert [holding.one("SELECT handles.forget('Sweet.Pea')") for _ in range(2)] == [True, False]
    assert mentions(holding, "sweet") == problems(holding, "Sweet.Pea") == faults(holding) == []
    assert holding("TABLE handles.guarded_keys") == []


def test_forget_leaves_other_names_alone(holding):
    keys = holding("SELECT k::text FROM handles.keys k ORDER BY 1")
    assert not any(
        holding.one("SELECT handles.forget(%s)", name) for name in ("olive", "SWEET.PEA", "root", "fig", None)
    )
    assert holding("SELECT k::text FROM handles.keys k ORDER BY 1") == keys
    holding("DELETE FROM users WHERE id = 2")
    assert holding.one("SELECT handles.forget('Iemon')") and problems(holding, "Iemon") == ["taken"]
    assert mentions(holding, ":Iemon") == mentions(holding, 'Iemon""') == faults(holding) == []


@pytest.mark.parametrize("steps", range(2, 7))
def test_forget_in_the_middle_of_a_plan(holding, steps):
    plan = holding.column("SELECT confusables_migration_plan('18.0')")
    for step in plan[:steps]:
        holding(step)
    assert holding.one("SELECT handles.forget('Sweet.Pea')") and mentions(holding, "sweet") == []
    for step in plan[steps:]:
        holding(step)
    assert mentions(holding, "sweet") == []


def test_forget_races_a_comeback(holding):
    holding("BEGIN; INSERT INTO users VALUES (6, 'Sweet.Pea')")
    with blocked(holding, "SELECT handles.forget('Sweet.Pea')") as other:
        holding("COMMIT")
        assert other.result() == [(False,)]
    assert problems(holding, "sweet.pea") == ["taken"] and faults(holding) == []
