"""Random histories: one client's against a model, and eight clients' against each other."""

import random
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from tests.namespaces.history import ALIKE, History
from tests.support.namespaces import faults, outcome, sign_up
from tests.support.traffic import blocked

LEVELS = ["READ COMMITTED", "REPEATABLE READ", "SERIALIZABLE"]


@pytest.mark.parametrize("seed", [2, 3])
@pytest.mark.one_server
def test_a_history_follows_the_model(db, seed):
    seen = History(db, seed, has_hold=seed % 2 == 1).run(200).seen
    rules = {"taken", "reserved", "guarded", "policy"} | ({"held"} if seed % 2 else set())
    assert set(seen) == {"ok"} | rules | {f"flagged as {rule}" for rule in rules}


@pytest.mark.parametrize(
    ("steps", "fault"),
    [
        ({"writes": ["rename", "hand_over"], "changes": []}, "hand_over: .* is ok, not {'held'}"),
        ({"writes": ["rename"], "changes": ["reload"]}, "reload: an older snapshot saw no guarded names"),
        (
            {"writes": ["rename", "delete"], "changes": ["alter"], "usual_names": ["my_pkg", "mypkg"]},
            "alter: a new clash went unreported",
        ),
    ],
    ids=["hand_over", "reload", "alter"],
)
@pytest.mark.one_server
@pytest.mark.native
def test_release_0_3_0_fails_the_model(new_database, steps, fault):
    db = new_database(extension=False)
    db.install_release("0.3.0")
    with pytest.raises(AssertionError, match=f"^{fault}"):
        History(db, 1, has_hold=True, longest=1, **steps).run(200)


@pytest.mark.parametrize("level", LEVELS)
def test_eight_clients_race(attached, level):
    shared = """
        SELECT count(*) FROM (SELECT name FROM users WHERE deleted_at IS NULL UNION ALL SELECT name FROM teams) names,
          unnest('{caseless,visual}'::skeleton_form[]) form
        GROUP BY to_skeleton(name, '17.0', form) HAVING count(*) > 1"""

    def client(seed):
        chance, results = random.Random(seed), []
        with attached.another() as db:
            db(f"SET deadlock_timeout = '10ms'; SET ROLE alice; SET default_transaction_isolation = '{level}'")
            for _ in range(60):
                table, number, name = chance.choice(["users", "teams"]), chance.randrange(6), chance.choice(ALIKE[:7])
                change = chance.choice(
                    [
                        f"INSERT INTO {table} VALUES ({number}, '{name}') ON CONFLICT (id) DO NOTHING",
                        f"UPDATE {table} SET name = '{name}' WHERE id = {number}",
                        f"UPDATE users SET deleted_at = {chance.choice(['now()', 'NULL'])} WHERE id = {number}",
                        f"DELETE FROM {table} WHERE id = {number}",
                    ]
                )
                try:
                    results.append(outcome(db, f"SELECT pg_sleep(0.001); {change}; SELECT pg_sleep(0.002)"))
                    assert db(shared) == []
                except (psycopg.errors.SerializationFailure, psycopg.errors.DeadlockDetected):
                    pass
        return results

    with ThreadPoolExecutor(8) as pool:
        results = [result for results in pool.map(client, range(8)) for result in results]
    assert set(results) == {"ok", "taken"} and attached(shared) == faults(attached) == []


@pytest.mark.parametrize("level", LEVELS)
def test_the_index_decides_what_a_snapshot_cannot_see(attached, level):
    with attached.another("alice") as late:
        late(f"BEGIN ISOLATION LEVEL {level}; SELECT handles.problems('pear')")
        attached("INSERT INTO users VALUES (1, 'lemon')")
        assert sign_up(late, 1, "Iemon", "teams") == "taken"
    for ending, result in ("ROLLBACK", None), ("COMMIT", psycopg.errors.UniqueViolation):
        attached("DELETE FROM teams; COMMIT; BEGIN; INSERT INTO users VALUES (2, 'mail')")
        racing = f"BEGIN ISOLATION LEVEL {level}; INSERT INTO teams VALUES (1, 'rnail'); COMMIT"
        with blocked(attached, racing) as other:
            attached(ending)
            assert isinstance(other.exception(), result or type(None))


def test_one_permit_lets_in_one_of_two(attached):
    attached("INSERT INTO users VALUES (1, 'mail'); INSERT INTO handles.permitted VALUES ('rnail')")
    attached("BEGIN; INSERT INTO users VALUES (2, 'rnail')")
    with blocked(attached, "INSERT INTO teams VALUES (1, 'rnail')") as other:
        attached("COMMIT")
        assert isinstance(other.exception(), psycopg.errors.UniqueViolation)


@pytest.mark.parametrize("change", ["migrate('18.0')", "attach('handles', 'users', 'name')"])
def test_a_snapshot_from_before_a_change_cannot_write(site, change):
    site("INSERT INTO users VALUES (1, 'lemon'); SELECT confusables_attach('handles', 'teams', 'name')")
    with site.another("alice") as late:
        late("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
        site(f"SELECT confusables_{change}")
        late.fails("40001", "DELETE FROM users; INSERT INTO teams VALUES (1, 'mail')")
        late("ROLLBACK; BEGIN ISOLATION LEVEL REPEATABLE READ; DELETE FROM users; INSERT INTO teams VALUES (1, 'mail')")
        late("COMMIT")
    assert faults(site) == []


def test_a_repair_steps_back_for_a_sign_up(attached):
    attached("INSERT INTO users VALUES (1, 'lemon'); DELETE FROM handles.keys")
    attached("BEGIN; SELECT handles.problems('pear')")
    with blocked(attached, "SELECT problem FROM confusables_verify('handles', true)") as repair:
        attached("SELECT pg_sleep(1.1); INSERT INTO users VALUES (2, 'pear'); COMMIT")
        assert repair.result() == [("missing_key",)]
    assert faults(attached) == []
