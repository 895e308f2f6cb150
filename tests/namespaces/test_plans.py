"""Attaching and changing rules: at once, online, under traffic, and interrupted."""

from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from tests.support.cluster import ROOT, wait_until
from tests.support.namespaces import ROWS, actions, crowd, faults, outcome, problems, rename, sign_up
from tests.support.traffic import pgbench

ATTACH = "confusables_attach_plan('handles', 'users', 'name', 'deleted_at IS NULL', grandfather => true)"
MIGRATE = "confusables_migration_plan('18.0', grandfather => true)"
# Each statement is innocent: it takes a name that nobody has, or touches a row and leaves its name as it is.
TRAFFIC = f"""
    \\set new random(1000000000, 1000000000000)
    \\set old random(1, {ROWS})
    INSERT INTO users VALUES (:new, 'new_' || :new);
    UPDATE users SET name = 'renamed_' || :new WHERE id = :new;
    UPDATE users SET visits = visits + 1 WHERE id = :old;
    UPDATE users SET name = initcap(name) WHERE id = :old;
    UPDATE users SET name = 'moved_' || :new WHERE id = :old + 3 AND id % 3 = 0;
    UPDATE users SET deleted_at = now() WHERE id = :old + 5 AND id % 7 = 0;
    DELETE FROM users WHERE id = :old + 7 AND id % 5 < 2;
"""
# Only 18.0 takes these for look-alikes.
NEW_TWINS = "末", "未"


def versions(db):
    return db.column("SELECT left(key, 4) FROM handles.keys UNION SELECT left(key, 4) FROM handles.reserved_keys")


@pytest.mark.parametrize("way", ["call", "plan", "script"])
def test_a_migration_carries_everything(grandfathered, way):
    db = grandfathered
    db("SELECT confusables_alter_namespace('handles', hold => '1 day'), handles.claim('pear', '{acme}')")
    db("INSERT INTO teams VALUES (1, 'mail'); DELETE FROM teams")
    assert db("SELECT * FROM confusables_migration_report('18.0')") == []
    if way == "call":
        db("SELECT confusables_migrate('18.0')")
    elif way == "plan":
        db("SET default_transaction_isolation = 'repeatable read'; SET statement_timeout = '1min'")
        assert "SET statement_timeout = '0';" in db.run_plan("confusables_migration_plan('18.0', tbl => 'teams')")
        assert (db.one("SHOW transaction_isolation"), db.one("SHOW statement_timeout")) == ("repeatable read", "1min")
    else:
        db.run("psql", "-X", "-v", "target=18.0", "-f", ROOT / "sql/migrate.sql")
    assert versions(db) == ["18.0"] and set(actions(db).values()) == {"none"} and faults(db) == []
    assert [sign_up(db, 9, name) for name in ("1emon", "r00t", "rnail")] == ["taken", "reserved", "held"]
    assert (problems(db, "PEAR", "acme"), sign_up(db, 1, "mail", "teams")) == (["taken"], "ok")
    assert db("SELECT confusables_migration_plan('18.0')") == []


def test_a_new_clash_is_reported_across_tables(attached):
    db = attached
    one, other = NEW_TWINS
    assert sign_up(db, 1, one) == sign_up(db, 1, other, "teams") == "ok"
    report = db("SELECT object_name, problem, names, can_grandfather FROM confusables_migration_report('18.0')")
    assert report == [("handles", "clash", sorted([one, other]), True)]
    for call in "migrate('18.0')", "migration_plan('18.0')", "alter_namespace('handles', '18.0')":
        db.fails("23505", f"SELECT confusables_{call}")
    db("SELECT confusables_migrate('18.0', grandfather => true); DELETE FROM users")
    assert (sign_up(db, 1, one), faults(db)) == ("taken", [])


def test_altering_keeps_what_is_left_out(attached):
    db = attached
    db("INSERT INTO users VALUES (1, 'José'), (2, 'Jose')")
    db("SELECT confusables_alter_namespace('handles', hold => '1 day')")
    db.fails("23505", "SELECT confusables_alter_namespace('handles', forms => '{loose}')")
    db.fails("23514", """SELECT confusables_alter_namespace('handles', policy => '{"level": "ascii_only"}')""")
    db.run_plan("confusables_alter_namespace_plan('handles', forms => '{loose}', grandfather => true)")
    assert db("SELECT version::text, forms::text, policy::text, hold::text FROM handles.settings") == [
        ("17.0", "{loose}", "username", "1 day")
    ]
    db("""SELECT confusables_alter_namespace('handles', tailoring => '{"same": [["j", "y"]]}')""")
    assert (problems(db, "Yose"), db.one("SELECT count(*) FROM handles.keys"), faults(db)) == (["taken"], 1, [])


def test_plans_under_traffic(site):
    crowd(site, ROWS)
    site("SELECT confusables_alter_namespace('handles', hold => '1 day')")
    with pgbench(site, TRAFFIC):
        for plan in ATTACH, MIGRATE:
            site.run_plan(plan)
            assert faults(site) == []
    assert versions(site) == ["18.0"] and faults(site) == [] and site.one("SELECT sum(visits) FROM users") > 0
    for doing in "counting the names of public.users", "making the new keys of handles":
        assert f"{doing}: 100%" in site.notices and sum(notice.startswith(doing) for notice in site.notices) > 3


@pytest.mark.parametrize("plan", [ATTACH, MIGRATE], ids=["attach", "migrate"])
@pytest.mark.one_server
def test_a_plan_that_is_killed_in_each_batch_finishes_when_run_again(db, site, plan):
    """A trigger of the test's own parks the plan in its second statement on the keys, where it is killed."""
    crowd(site, ROWS)
    if plan == MIGRATE:
        site.run_plan(ATTACH)
    site("""
        CREATE SEQUENCE statements;
        CREATE FUNCTION park() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN
          IF current_setting('application_name') = TG_OP AND nextval('public.statements') = 2 THEN
            PERFORM pg_sleep(600);
          END IF;
          RETURN NULL;
        END $$;
        CREATE TRIGGER park AFTER INSERT OR DELETE ON handles.keys EXECUTE FUNCTION park()""")
    for operation in ["INSERT", "DELETE"][: 1 + (plan == MIGRATE)]:
        with site.another("alice") as runner, ThreadPoolExecutor(1) as pool:
            runner(f"SET application_name = '{operation}'; ALTER SEQUENCE statements RESTART")
            running = pool.submit(runner.run_plan, plan)
            asleep = "SELECT 1 FROM pg_stat_activity WHERE pid = %s AND wait_event = 'PgSleep'"
            wait_until(lambda: running.done() or db(asleep, runner.pid), 3600)  # noqa: B023
            db("SELECT pg_terminate_backend(%s)", runner.pid)
            assert isinstance(running.exception(), psycopg.OperationalError)
        assert "interrupted" in actions(site)["name"]
        site("UPDATE users SET name = name || 'x' WHERE id % 97 = 0; DELETE FROM users WHERE id % 89 = 0")
    site.run_plan(plan)
    assert faults(site) == [] and len(versions(site)) == 1 and "interrupted" not in actions(site)["name"]


@pytest.mark.parametrize("plan", [ATTACH, MIGRATE], ids=["attach", "migrate"])
@pytest.mark.one_server
def test_writes_between_any_two_steps(site, plan):
    """A plan is left after each step in turn. Meanwhile rows that are not yet counted change and go."""
    site("INSERT INTO handles.reserved VALUES ('root')")
    for done in range(1, 20):
        site("""
            SELECT confusables_detach('handles', 'users', 'name'); TRUNCATE users; SELECT confusables_migrate('17.0');
            INSERT INTO users VALUES (1, 'lemon'), (2, 'Iemon'), (3, 'root'), (4, 'pear'), (5, 'pear'), (6, 'mail')""")
        if plan == MIGRATE:
            site.run_plan(ATTACH)
        steps = site.column(f"SELECT {plan}")
        for step in steps[:done]:
            site(step)
        assert rename(site, 3, "Root") == rename(site, 6, "plum") == sign_up(site, 7, "rnail") == "ok"
        site("DELETE FROM users WHERE id = 4; DELETE FROM users WHERE id = 2; COMMIT")
        site("DELETE FROM users WHERE id = 1; INSERT INTO users VALUES (1, 'lemon')")
        site.run_plan(plan)
        assert [problems(site, name) for name in ("1emon", "pear", "plum", "Mail")] == [["taken"]] * 4
        assert faults(site) == []
        if done == len(steps):
            return
    pytest.fail("the plan has more steps than were tried")


def test_a_plan_that_goes_on_after_an_error_changes_no_rules(grandfathered):
    db = grandfathered
    for step in db.column(f"SELECT {MIGRATE}"):
        if "finish_change" in step:
            db.fails("55000", step)
        elif "carrying_tasks" not in step:
            db(step)
    db.fails("55000", "SELECT confusables_attach('handles', 'users', 'name')")
    assert sign_up(db, 9, "1emon") == "taken"
    db("SELECT confusables_migrate('17.0')")
    assert versions(db) == ["17.0"] and faults(db) == []


@pytest.mark.parametrize("is_migration", [False, True])
def test_a_clash_that_arrives_during_a_plan_stops_it(site, is_migration):
    one, other = NEW_TWINS if is_migration else ("lemon", "Iemon")
    site("SELECT confusables_alter_namespace('handles', without_policy => true); INSERT INTO users VALUES (1, NULL)")
    rename(site, 1, one)
    plan = "confusables_attach_plan('handles', 'users', 'name')"
    if is_migration:
        site.run_plan(plan)
        plan = "confusables_migration_plan('18.0')"
    steps = iter(site.column(f"SELECT {plan}"))
    while "run_tasks" not in (step := next(steps)):
        site(step)
    assert sign_up(site, 2, other) == "ok"
    site.fails("23505", step)
    assert outcome(site, "DELETE FROM users WHERE id = 2") == "ok"
    site.run_plan(plan)
    assert (sign_up(site, 2, other), faults(site)) == ("taken", [])
