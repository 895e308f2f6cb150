import random

import psycopg
import pytest

from tests.support.citus import Citus

USERS = """
    CREATE TABLE users (id integer, name text);
    INSERT INTO users VALUES (1, 'lemon'), (2, 'LEMON'), (3, 'a b'), (4, 'plain')"""
PLAN = "confusables_protect_plan('users', 'name', grandfather => true)"


def test_the_plan_makes_what_the_call_makes_and_unprotect_undoes_it(db):
    db(USERS)
    before = db.schema()
    db("SELECT confusables_protect('users', 'name', grandfather => true)")
    protected = db.schema()
    db("SELECT confusables_unprotect('users', 'name')")
    assert db.schema() == before != protected
    db.run_plan(PLAN)
    assert db.schema() == protected
    assert db.check_indexes() == 4


def test_an_interrupted_plan_can_be_run_again_or_undone(db):
    db(USERS)
    before = db.schema()
    steps = db.run_plan(PLAN)
    protected = db.schema()
    for done in range(len(steps)):
        for finish, expected in (PLAN, protected), (None, before):
            db(f"DROP TABLE users; {USERS}")
            for step in steps[:done]:
                db(step)
            if finish:
                db.run_plan(finish)
            else:
                db("SELECT confusables_unprotect('users', 'name')")
            assert db.schema() == expected, steps[done]


def test_an_invalid_index_is_built_again_and_never_swapped_in(db):
    db("CREATE TABLE users AS SELECT 'lemon' AS name")
    steps = db.column("SELECT confusables_protect_plan('users', 'name')")
    db("INSERT INTO users VALUES ('LEMON')")
    # Unless told to stop, psql goes on after an error.
    assert "was not built to the end" in db.run("psql", "-X", stdin="\n".join(steps))
    assert db.one("SELECT count(*) FROM pg_index WHERE NOT indisvalid") == 2
    db("DELETE FROM users WHERE name = 'LEMON'")
    db.run_plan("confusables_protect_plan('users', 'name')")
    assert db("SELECT kind FROM confusables_status") == [("protection",)]
    assert db.check_indexes() == 2


def test_clashes_that_arrive_between_any_two_steps_are_refused_or_exempted(db):
    db(USERS)
    for number, step in enumerate(db.column(f"SELECT {PLAN}")):
        for name in f"twin{number}", f"TWIN{number}", f"twin {number}", "Lemon", "PLAIN":
            try:
                db("INSERT INTO users VALUES (0, %s)", name)
            except psycopg.IntegrityError:
                assert name != f"twin{number}"
        db("UPDATE users SET id = id + 1 WHERE name IN ('lemon', 'a b')")
        db(step)
    assert db.column("SELECT DISTINCT exempt FROM confusables_audit('users', 'name')") == [True]
    assert db("SELECT * FROM confusables_violations('users', 'name')") == []


@pytest.mark.parametrize("online", [False, True])
def test_awkward_names_with_the_extension_off_the_path(new_database, online):
    db = new_database(extension=False)
    home, table = '"Ext %s; x"', f'''"a 'schema'"."{"é" * 28} $sql$"""'''
    columns = [f"""{"n" * 56}'"\\ %I{end}""" for end in "12"]
    quoted = ['"' + column.replace('"', '""') + '"' for column in columns]
    db(f"""CREATE SCHEMA {home}; CREATE SCHEMA "a 'schema'"; CREATE EXTENSION pg_confusables SCHEMA {home}""")
    db(
        f'CREATE TABLE {table} AS SELECT 1 AS "select", n AS {quoted[0]}, '
        f"n AS {quoted[1]} FROM unnest('{{a,A}}'::text[]) n"
    )
    before = db.schema()
    db("SET search_path = ''")

    def call(function, *arguments):
        text = f"{home}.confusables_{function}({', '.join(psycopg.sql.quote(value) for value in arguments)})"
        return db.run_plan(text) if function.endswith("_plan") else db.column(f"SELECT {text}")

    suffixes = ("protect_plan", "migration_plan") if online else ("protect", "migrate")
    for column in columns:
        call(suffixes[0], table, column, "17.0", "{caseless,visual}", "username", "{root}", "{select}", True)
    call(suffixes[1], "18.0")
    assert db(f"SELECT object_name, version::text FROM {home}.confusables_status") == [(c, "18.0") for c in columns]
    for column, name in zip(columns, quoted, strict=True):
        db.fails("23505", f"""INSERT INTO {table} ("select", {name}) VALUES (1, 'а')""")
        db.fails("23514", f"""INSERT INTO {table} ("select", {name}) VALUES (1, 'ROOT')""")
        assert call("find", table, column, "а", "{1}") == ["A", "a"]
        call("unprotect", table, column)
    assert db.schema() == before


def test_find_agrees_with_insert_and_uses_the_indexes(db):
    chance = random.Random(1)
    names = ["".join(chance.choices(["l", "I", "i", "L", "m", "rn", "o", "0", "x"], k=4)) for _ in range(600)]
    db("CREATE TABLE users AS SELECT unnest(%s::text[]) AS name", names[:300])
    db("INSERT INTO users SELECT 'user' || n FROM generate_series(1, 5000) n")
    db("SELECT confusables_protect('users', 'name', grandfather => true)")
    db("BEGIN")
    scans = "SELECT pg_stat_get_xact_numscans('users'::regclass)"
    scans_before, outcomes = db.one(scans), set()
    for name in names[300:]:
        found = db.column("SELECT confusables_find('users', 'name', %s)", name)
        outcomes.add(bool(found))
        if found:
            db("SAVEPOINT attempt")
            error = db.fails("23505", "INSERT INTO users VALUES (%s)", name)
            assert (error.schema_name, error.table_name) == ("public", "users")
            assert error.constraint_name in ("users_name_confusables_caseless", "users_name_confusables_visual")
            db("ROLLBACK TO attempt")
        else:
            db("INSERT INTO users VALUES (%s)", name)
    assert outcomes == {False, True}
    assert db.one(scans) == scans_before


def test_a_table_that_citus_has_distributed_is_protected_and_migrated(new_cluster, major):
    db = Citus.start(lambda: new_cluster(major)).db
    db("""CREATE TABLE users (site integer NOT NULL, name text, nick text CHECK (is_valid_identifier(nick, '17.0')))""")
    db("SELECT create_distributed_table('users', 'site')")
    db("INSERT INTO users SELECT generate_series(1, 20), 'lemon'")
    db("SELECT confusables_protect('users', 'name', '17.0', scope => '{site}')")
    many = "ARRAY(SELECT 'root' || generate_series(1, 1000))"
    db.run_plan(f"confusables_protect_plan('users', 'name', '17.0', scope => '{{site}}', reserved => {many})")
    for migrate in (
        lambda: db.run_plan("confusables_migration_plan('18.0')"),
        lambda: db("SELECT confusables_migrate('17.0')"),
        lambda: db("SELECT confusables_migrate('18.0')"),
    ):
        migrate()
        db.fails("23505", "INSERT INTO users VALUES (7, 'Iemon')")
        db.fails("23514", "INSERT INTO users VALUES (8, 'R00T7')")
        db.fails("23514", "INSERT INTO users VALUES (9, 'x', 'a b')")
    assert db("SELECT kind, action FROM confusables_status") == [("check", "none"), ("protection", "none")]
    db("SET citus.multi_shard_modify_mode = sequential")
    db("SELECT confusables_unprotect('users', 'name'); INSERT INTO users VALUES (7, 'Iemon')")
