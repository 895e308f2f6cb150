from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import psycopg
import pytest

from tests.support.traffic import blocked, pgbench

LOOK_ALIKES = ["lemon", "Iemon", "LEMON", "lem0n", "1emon", "lernon", "Lemon", "Iern0n"]
PROTECT = "confusables_protect{}('users', 'name', grandfather => {})"


@pytest.mark.parametrize(
    "definition",
    [
        "CREATE TABLE t (name text, key skeleton GENERATED ALWAYS AS (to_skeleton(name, '18.0')) STORED UNIQUE)",
        "CREATE TABLE t (name text); CREATE UNIQUE INDEX ON t (to_skeleton(name, '18.0'))",
    ],
    ids=["column", "index"],
)
def test_the_second_of_two_sessions_is_refused(db, definition):
    db(definition)
    db("BEGIN; INSERT INTO t VALUES ('paypal')")
    with blocked(db, "INSERT INTO t VALUES ('pаypal')") as second:
        db("COMMIT")
        assert second.exception().sqlstate == "23505"


@pytest.mark.parametrize("grandfather", [False, True])
def test_one_of_eight_racing_clients_wins(db, grandfather):
    db("CREATE TABLE users (name text)")
    db(f"SELECT {PROTECT.format('', grandfather)}")
    start, rounds = Barrier(len(LOOK_ALIKES)), 100

    def race(spelling):
        wins = []
        with db.another() as client:
            for number in range(rounds):
                start.wait(60)
                try:
                    client("INSERT INTO users VALUES (%s)", f"{spelling}_{number}")
                    wins.append(number)
                except psycopg.errors.UniqueViolation:
                    pass
        return wins

    with ThreadPoolExecutor(len(LOOK_ALIKES)) as pool:
        assert sorted(number for wins in pool.map(race, LOOK_ALIKES) for number in wins) == list(range(rounds))


@pytest.mark.parametrize(("ending", "sqlstate"), [("COMMIT", None), ("ROLLBACK", "23505")])
def test_a_look_alike_waits_for_the_deletion_of_an_exempt_row(db, ending, sqlstate):
    db("CREATE TABLE users AS SELECT 'pаy' AS name")
    db(f"SELECT {PROTECT.format('', True)}")
    db("BEGIN; DELETE FROM users")
    with blocked(db, "INSERT INTO users VALUES ('pay')") as insert:
        db(ending)
        assert getattr(insert.exception(), "sqlstate", None) == sqlstate


def test_an_old_snapshot_does_not_hide_an_exempt_row(db):
    db("CREATE TABLE users (name text)")
    db(f"SELECT {PROTECT.format('', True)}")
    with db.another() as old:
        old("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
        db("SELECT confusables_exempt('users', 'name', 'pаy')")
        db("INSERT INTO users VALUES ('pаy')")
        old.fails("23505", "INSERT INTO users VALUES ('pay')")


def test_a_plan_that_waits_for_a_lock_lets_writers_pass(db):
    db("CREATE TABLE users (name text)")
    steps = db.column(f"SELECT {PROTECT.format('_plan', True)}")
    assert steps[0].startswith("SET lock_timeout")
    db("BEGIN; TABLE users")
    with blocked(db, steps[1]) as step, db.another() as writer:
        writer("SET lock_timeout = '20s'; INSERT INTO users VALUES ('bob')")
        assert not step.done()
        db("COMMIT")
        step.result()


def test_a_million_rows_are_protected_under_traffic(db):
    db("""
        CREATE TABLE users (id serial PRIMARY KEY, name text, visits integer DEFAULT 0);
        INSERT INTO users (name) SELECT CASE WHEN n % 1000 = 0 THEN 'a b' || n WHEN n % 200 = 1 THEN 'USER' || n + 1
          ELSE 'user' || n END FROM generate_series(1, 1000000) n;
        CREATE SEQUENCE newcomers""")
    script = r"""
        \set id random(1, 10000) * 100
        INSERT INTO users (name) VALUES ('new' || nextval('newcomers'));
        UPDATE users SET visits = visits + 1 WHERE id = :id;
        UPDATE users SET visits = visits + 1 WHERE id = :id + 1;"""
    with pgbench(db, script):
        db.run_plan(PROTECT.format("_plan", True))
    assert db.one("SELECT count(*) - 1000000 FROM users") == db.one("SELECT last_value FROM newcomers") > 100
    assert db("SELECT exempt, count(*) FROM confusables_audit('users', 'name') GROUP BY 1") == [(True, 5000)]
    assert db.one("SELECT count(*) FROM confusables_exempt_names('users', 'name')") == 11_000
    assert any(notice.startswith("building the index") for notice in db.notices)
