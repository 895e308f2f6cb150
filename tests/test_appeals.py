"""Who can exempt a name, and what an exempt row may do."""

from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest

from tests.support.traffic import blocked

SITE = """
    GRANT CREATE ON SCHEMA public TO alice;
    SET ROLE alice;
    CREATE TABLE users (name text);
    INSERT INTO users VALUES ('lemon'), ('Iemon'), ('alice');
    SELECT confusables_protect('users', 'name', reserved => '{admin}', grandfather => true);
    CREATE FUNCTION sign_up(n text) RETURNS void LANGUAGE sql SECURITY DEFINER SET search_path = public, pg_temp
      AS 'INSERT INTO users (name) VALUES (n)';
    RESET ROLE"""


def word(db, name):
    return f"{db.one('SELECT %s::regclass::oid', 'users')}:{b'name'.hex()}:{name.encode().hex()}:"


@pytest.mark.parametrize("made_by", ["0.1.0", "this release"])
def test_no_setting_grants_an_appeal(new_database, made_by):
    db = new_database(extension=False)
    db("CREATE EXTENSION pg_confusables" + (" VERSION '0.1.0'" if made_by == "0.1.0" else ""))
    db(SITE)
    db("ALTER EXTENSION pg_confusables UPDATE")
    for name, sqlstate in ("admin", "23514"), ("alice", "23505"):
        for role in "bob", "postgres":
            with db.another(role) as visitor:
                # Until the library is loaded, PostgreSQL takes any value for either.
                for setting in "pg_confusables.appeal", "pg_confusables.granted_appeals":
                    visitor("SELECT set_config(%s, %s, false)", setting, word(db, name))
                visitor.fails(sqlstate, "SELECT sign_up(%s)", name)
                refusal = "42501" if role == "bob" else "22023"
                visitor.fails(refusal, "SELECT set_config('pg_confusables.granted_appeals', %s, false)", word(db, name))
    with db.another("bob") as visitor:
        visitor.fails("42501", "SELECT confusables_internal.grant_appeal('users', '{name,admin}')")
        visitor("CREATE TEMPORARY TABLE own ()")
        visitor("SELECT confusables_internal.grant_appeal('own', ARRAY[%s])", f" {word(db, 'admin')} ")
        visitor.fails("23514", "SELECT sign_up('admin')")
    db("SELECT confusables_exempt('users', 'name', 'admin'); SELECT sign_up('admin')")


def test_an_appeal_follows_its_transaction_and_cannot_be_replayed(db):
    db(SITE)
    appeal = "SELECT confusables_exempt('users', 'name', 'admin')"
    for undone in f"BEGIN; {appeal}; ROLLBACK", f"{appeal}; RESET ALL":
        db(undone)
        db.fails("23514", "SELECT sign_up('admin')")
    db(appeal)
    db("""SELECT set_config(name, 'on', false) FROM pg_settings
        WHERE name IN ('force_parallel_mode', 'debug_parallel_query')""")
    assert "Workers Launched: 1" in str(db("EXPLAIN ANALYZE SELECT to_skeleton(name, '18.0') FROM users"))
    db("BEGIN; SELECT sign_up('admin'); ROLLBACK")
    db("SELECT sign_up('admin'); DELETE FROM users WHERE name = 'admin'")
    db("SELECT set_config('pg_confusables.appeal', %s, false)", word(db, "admin"))
    db.fails("23514", "SELECT sign_up('admin')")


@pytest.mark.parametrize(
    ("type", "written", "appealed", "other"),
    [
        ("numeric(6, 2)", "7", "7.001", "8"),
        ("numeric", "7.0", "7", "8"),
        ("price", "7", "7.001", "8"),
        ("char(4)", "ab", "ab", "abc"),
        ("timestamptz(0)", "2020-01-01 12:00Z", "2020-01-01 13:00:00.1+01", "2020-01-02"),
        ("citext", "AB", "ab", ""),
    ],
)
def test_an_appeal_holds_for_its_scope_as_the_column_compares(db, type, written, appealed, other):
    db("CREATE EXTENSION citext; CREATE DOMAIN price AS numeric(6, 2)")
    db(f"CREATE TABLE typed (site {type}, name text); INSERT INTO typed VALUES ('{written}', 'mail')")
    db("SELECT confusables_protect('typed', 'name', reserved => '{root}', scope => '{site}', grandfather => true)")
    assert db.column("SELECT confusables_find('typed', 'name', 'rnail', ARRAY[%s])", appealed) == ["mail"]
    for name in "rnail", "root":
        db("SELECT confusables_exempt('typed', 'name', %s, ARRAY[%s])", name, appealed)
    db.fails("23514", f"INSERT INTO typed VALUES ('{other}', 'root')")
    db(f"SET timezone = 'Asia/Tokyo'; INSERT INTO typed VALUES ('{written}', 'rnail'), ('{written}', 'root')")
    assert db.column("SELECT name FROM confusables_exempt_names('typed', 'name')") == ["mail", "rnail", "root"]


def test_an_appeal_does_not_reach_another_computed_scope(db):
    db("CREATE TABLE t (n integer, name text, site integer GENERATED ALWAYS AS (n / 10) STORED)")
    db("SELECT confusables_protect('t', 'name', reserved => '{root}', scope => '{site}', grandfather => true)")
    db("SELECT confusables_exempt('t', 'name', 'root', '{1}')")
    db.fails("42501", "INSERT INTO t VALUES (20, 'root')")
    db("INSERT INTO t VALUES (10, 'root')")


def test_an_exempt_row_changes_its_case_but_gains_nothing_by_it(db):
    db("""
        CREATE TABLE users AS SELECT unnest('{lemon,Iemon,kiwi,KIWI,iime,lime,"a b"}'::text[]) AS name;
        SELECT confusables_protect('users', 'name', reserved => '{iime}', grandfather => true);
        GRANT SELECT, UPDATE ON users TO bob;
        SET ROLE bob""")
    rename = "UPDATE users SET name = %s WHERE name = %s"
    for new, old in ("Lemon", "lemon"), ("LEMON", "Lemon"), ("Kiwi", "kiwi"), ("A b", "a b"):
        db(rename, new, old)
    db.fails("23505", rename, "KIWI", "Kiwi")
    db.fails("23505", rename, "Iime", "iime")
    db.fails("23505", rename, "LEM0N", "LEMON")
    db.fails("23505", rename, "\N{KELVIN SIGN}iwi", "Kiwi")
    exempt = db.column("SELECT name FROM confusables_exempt_names('users', 'name')")
    assert exempt == ["A b", "Iemon", "KIWI", "Kiwi", "LEMON", "iime", "lime"]


def test_two_exempt_rows_cannot_race_to_one_spelling(db):
    db("CREATE TABLE users AS SELECT unnest('{kiwi,Kiwi}'::text[]) AS name")
    db("SELECT confusables_protect('users', 'name', forms => '{caseless}', grandfather => true)")
    db("BEGIN; UPDATE users SET name = 'kiWi' WHERE name = 'kiwi'")
    with blocked(db, "UPDATE users SET name = 'kiWi' WHERE name = 'Kiwi'") as second:
        db("COMMIT")
        assert second.exception().sqlstate == "23505"


def test_an_exempt_row_that_is_being_updated_is_never_missed(db):
    db("""
        CREATE TABLE users (name text, seen integer DEFAULT 0);
        CREATE INDEX ON users (seen);
        INSERT INTO users VALUES ('lеmon');
        SELECT confusables_protect('users', 'name', forms => '{visual}', grandfather => true);
        CREATE FUNCTION attempts(times integer, OUT got_in integer) LANGUAGE plpgsql AS $$
        BEGIN
          got_in := 0;
          FOR i IN 1..times LOOP
            BEGIN
              INSERT INTO users (name) VALUES ('Iemon');
              RAISE no_data_found;
            EXCEPTION WHEN unique_violation THEN NULL; WHEN no_data_found THEN got_in := got_in + 1;
            END;
          END LOOP;
        END $$""")
    done = Event()

    def update():
        with db.another() as updater:
            while not done.is_set():
                updater("DO $$ BEGIN FOR i IN 1..20 LOOP UPDATE users SET seen = seen + 1; COMMIT; END LOOP; END $$")

    def attempt(_):
        with db.another() as client:
            return sum(client.one("SELECT attempts(20)") for _ in range(300))

    with ThreadPoolExecutor(4) as pool:
        updates = pool.submit(update)
        try:
            got_in = sum(pool.map(attempt, range(3)))
        finally:
            done.set()
        updates.result()
    assert got_in == 0 and db.one("SELECT seen FROM users") > 100


def test_the_first_appeal_warns_of_partial_indexes_and_its_hint_works(db):
    db("CREATE TABLE users AS SELECT 'mail' AS name; SELECT confusables_protect('users', 'name', forms => '{visual}')")
    upsert = "INSERT INTO users VALUES ('Mail') ON CONFLICT (to_skeleton(name, '18.0', 'visual')) {} DO NOTHING"
    db(upsert.format(""))
    db("SELECT confusables_exempt('users', 'name', 'a b')")
    assert "the unique indexes on column name of public.users become partial" in db.notices
    db.fails("42P10", upsert.format(""))
    db(upsert.format("WHERE NOT confusables_internal.is_exempt(name, name_confusables_exempt)"))
    assert db.column("SELECT name FROM users") == ["mail"]
