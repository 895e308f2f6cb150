"""Keys distributed by key, and users by id. These run where Citus is installed."""

import itertools
import threading
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from tests.support import manual
from tests.support.citus import Citus, start_node
from tests.support.cluster import wait_until
from tests.support.namespaces import actions, faults, outcome, problems, sign_up

pytestmark = pytest.mark.native
SPELLINGS = "lemon", "Iemon"
PLACES = """
    SELECT DISTINCT nodename FROM unnest('{caseless,visual}'::skeleton_form[]) form, pg_dist_shard_placement
    WHERE shardid = get_shard_id_for_distribution_column('handles.keys', to_skeleton(%s, '18.0', form)::text)"""


@pytest.fixture
def citus(new_cluster, major):
    cluster = Citus.start(lambda: new_cluster(major))
    with cluster.db as db:
        db.psql(manual.listing("docs/scaling.md", "on Citus"))
        yield cluster


def register(db, number, name):
    statements = f"BEGIN; SELECT handles.claim('{name}'); INSERT INTO users VALUES ({number}, '{name}'); COMMIT"
    try:
        return outcome(db, statements)
    finally:
        if not db.connection.closed:
            db("ROLLBACK")


def assert_keys_match_users(db):
    names = db.column("SELECT name FROM users")
    holders = [holder for holders in db.column("SELECT holders FROM handles.keys") for holder in holders.items()]
    assert sorted(holders) == sorted(2 * [(f"0:{name}", 1) for name in names]) and faults(db) == []
    assert len(set(db.column("SELECT to_skeleton(name, '18.0', 'visual')::text FROM users"))) == len(names)


def race(db, rounds):
    def client(number):
        with db.another() as own:
            return [register(own, 10 + number + 8 * n, f"{SPELLINGS[number % 2]}_{n}") for n in rounds]

    with ThreadPoolExecutor(8) as pool:
        return list(zip(*pool.map(client, range(8)), strict=True))


def test_racing_clients_leave_one_winner(citus):
    db = citus.db
    assert {tuple(sorted(results)) for results in race(db, range(40))} == {("ok", *["taken"] * 7)}
    assert_keys_match_users(db)
    counts = db.column("SELECT result::integer FROM run_command_on_shards('handles.keys', 'SELECT count(*) FROM %s')")
    assert len(counts) == 4 and min(counts) > 0
    db("BEGIN; DELETE FROM users WHERE id = 1; SELECT handles.release('lemon'); COMMIT")
    assert (problems(db, "Iemon"), problems(db, "LEMON_7")) == ([], ["taken"])


def test_a_worker_is_killed_between_the_two_phases_of_a_commit(citus):
    """The coordinator waits for a standby that is not there, once the workers have prepared and it has committed."""
    db = citus.db
    name = next(f"lemon_{n}" for n in range(99) if len(db(PLACES, f"lemon_{n}")) == 2)
    db("ALTER SYSTEM SET synchronous_standby_names = 'nobody'")
    db("SELECT pg_reload_conf(); SET synchronous_commit = local")
    with db.another() as winner, ThreadPoolExecutor(1) as pool:
        wait_until(lambda: winner.one("SHOW synchronous_standby_names") and not db("SELECT pg_sleep(0.5)")[0][0])
        result = pool.submit(register, winner, 2, name)
        wait_until(lambda: db("SELECT 1 FROM pg_stat_activity WHERE pid = %s AND wait_event = 'SyncRep'", winner.pid))
        citus.workers[0].stop("immediate")
        db("ALTER SYSTEM RESET synchronous_standby_names")
        db("SELECT pg_reload_conf()")
        assert result.result() == "ok"
    with start_node(citus.workers[0]).connect() as worker, db.another() as late:
        assert worker("TABLE pg_prepared_xacts")
        # It waits for the key in doubt until Citus has finished the commit.
        assert register(late, 3, name.replace("l", "I")) == "taken"
        wait_until(lambda: not worker("TABLE pg_prepared_xacts"))
        assert_keys_match_users(late)


def test_a_worker_is_killed_while_clients_race(citus):
    done, won, lost, tickets = threading.Event(), [], [], itertools.count(10)

    def client():
        with citus.db.another() as own:
            while not done.wait(0.005):
                number = next(tickets)
                name = f"{SPELLINGS[number % 2]}_{number // 4}"
                try:
                    won.extend([name] if register(own, number, name) == "ok" else [])
                except (psycopg.OperationalError, psycopg.InternalError):
                    lost.append(name)

    with ThreadPoolExecutor(8) as pool:
        clients = [pool.submit(client) for _ in range(8)]
        try:
            for worker in citus.workers:
                wait_until(lambda goal=len(won) + 20: len(won) > goal)  # noqa: B008
                worker.stop("immediate")
                start_node(worker)
            wait_until(lambda goal=len(won) + 20: len(won) > goal)  # noqa: B008
        finally:
            done.set()
    assert [client.result() for client in clients] == [None] * 8 and lost
    with citus.db.another() as db:
        db("SELECT recover_prepared_transactions()")
        assert set(won) <= set(db.column("SELECT name FROM users"))
        assert_keys_match_users(db)


def test_a_namespace_migrates_while_clients_race(citus):
    db = citus.db
    db("INSERT INTO handles.reserved VALUES ('root'); SELECT confusables_alter_namespace('handles', '17.0')")
    assert register(db, 2, "末") == register(db, 3, "未") == "ok"
    assert db("SELECT names FROM confusables_migration_report('18.0')") == [(["未", "末"],)]
    db("DELETE FROM users WHERE id = 3; SELECT handles.release('未')")
    with ThreadPoolExecutor(1) as pool:
        racing = pool.submit(race, db, range(60))
        wait_until(lambda: db.one("SELECT count(*) FROM users") > 10)
        db.run_plan("confusables_migration_plan('18.0')")
        assert {results.count("ok") for results in racing.result()} == {1}
    assert actions(db) == {"handles": "none"} and (register(db, 3, "未"), register(db, 3, "r00t")) == (
        "taken",
        "reserved",
    )
    assert_keys_match_users(db)


def test_a_table_on_the_coordinator_shares_the_names(citus):
    db = citus.db
    db("CREATE TABLE teams (id bigint PRIMARY KEY, name text); INSERT INTO teams VALUES (1, 'Iemon'), (2, 'mail')")
    db.fails("23505", "SELECT confusables_attach_plan('handles', 'teams', 'name')")
    db("SELECT confusables_attach('handles', 'teams', 'name', grandfather => true)")
    assert register(db, 2, "rnail") == sign_up(db, 3, "1emon", "teams") == "taken"
    db("DELETE FROM handles.keys WHERE key ~ 'visual:rnail'")
    assert faults(db, repair=True) == [("missing_key", "mail")]
    db("TRUNCATE teams")
    assert_keys_match_users(db)
    db("SELECT confusables_detach('handles', 'teams', 'name')")
    db("SELECT confusables_drop_namespace('handles')")


def test_guarded_names_and_questions(citus):
    db = citus.db
    db("INSERT INTO handles.guarded (name) VALUES ('paypal'), ('lemons')")
    assert (register(db, 2, "paypal_support"), register(db, 2, "mail")) == ("guarded", "ok")
    assert db("SELECT name, target FROM handles.suspects()") == [("lemon", "lemons")]
    assert db("SELECT position, code FROM handles.problems_among('{pear,rnail,PEAR}')") == [(2, "taken"), (3, "taken")]
    assert db("SELECT code, name FROM handles.find('rnail')") == [("taken", "mail")]
    db("BEGIN; SELECT handles.waive(); SELECT handles.claim('rnail'); COMMIT")
    db("SELECT handles.release('rnail'); SELECT confusables_alter_namespace('handles', '17.0', hold => '1 day')")
    db("DELETE FROM users WHERE id = 2; SELECT handles.release('mail')")
    assert (register(db, 3, "rnail"), register(db, 3, "paypall")) == ("held", "guarded")
    assert db.one("SELECT handles.forget('mail')") and register(db, 3, "rnail") == "ok"
    assert_keys_match_users(db)


def test_watching_reviewing_and_resetting(citus):
    db = citus.db
    db("CREATE TABLE teams (id bigint PRIMARY KEY, name text); SELECT confusables_attach('handles', 'teams', 'name')")
    db("SELECT confusables_alter_namespace('handles', hold => '1 day')")
    db("SELECT confusables_watch('handles', '{taken}')")
    db("SELECT handles.guard('admin', review => 'contains'); INSERT INTO handles.allowed VALUES ('badminton')")
    assert [register(db, n, name) for n, name in enumerate(("Iemon", "padmini", "badminton"), 2)] == ["ok"] * 3
    db("INSERT INTO teams SELECT n, 'mail' FROM generate_series(1, 9) n")
    queue = "SELECT name, code FROM handles.flagged GROUP BY 1, 2 ORDER BY 1"
    assert db(queue) == [("Iemon", "taken"), ("mail", "taken"), ("padmini", "guarded")]
    assert db("SELECT outcome, other FROM handles.explain('BADMINTON')") == [
        ("flagged", "badminton"),
        ("excused", "admin"),
    ]
    db("DELETE FROM teams; DELETE FROM users WHERE id = 2; SELECT handles.release('Iemon')")
    db("SELECT confusables_enforce('handles')")
    assert db(queue) == [("padmini", "guarded")] and register(db, 5, "rnail") == "held"
    db("SELECT confusables_reset_namespace('handles')")
    assert db(queue) == [] and register(db, 5, "rnail") == "ok"
    assert_keys_match_users(db)


@pytest.mark.parametrize("release", ["0.2.0", "0.3.0"])
def test_a_namespace_of_an_earlier_release(new_cluster, major, release):
    with Citus.start(lambda: new_cluster(major), release).db as db:
        db.psql(manual.listing("docs/scaling.md", "on Citus"))
        db("CREATE TABLE teams (id bigint PRIMARY KEY, name text, gone date); INSERT INTO teams VALUES (1, 'mail')")
        db("SELECT confusables_attach('handles', 'teams', 'name', 'gone IS NULL')")
        for n, step in enumerate((lambda: None, db.update, lambda: faults(db, repair=True)), 2):
            step()
            assert register(db, n, "rnail") == sign_up(db, n, "Iemon", "teams") == "taken"
            assert register(db, n, f"pear{n}") == sign_up(db, n, f"plum{n}", "teams") == "ok" and faults(db) == []
        db("INSERT INTO handles.guarded (name) VALUES ('paypal')")
        assert sign_up(db, 9, "paypall", "teams") == "guarded" and set(actions(db).values()) == {"none"}
        db("SELECT confusables_attach('handles', 'teams', 'name', 'gone IS NULL AND id > 0')")
