"""Encoded domains, tailorings, reserved names and the sign-up check of a protected column."""

import random

import psycopg
import pytest

CYRILLIC, ENCODED = "ѕсоре.com", "xn--e1argc3h.com"
MANY = [f"reserved_{number}" for number in range(2000)] + ['it\'s \\ "odd"']


@pytest.mark.parametrize("grandfather", [False, True])
@pytest.mark.parametrize(
    ("policy", "start"),
    [("email", "me@"), ("domain", ""), ('{"base":"email"}', "me@"), ('{"base":"email","bare":true}', "me@")],
)
def test_an_encoded_domain_is_the_same_name(db, policy, start, grandfather):
    db("CREATE TABLE taken (name text); CREATE TABLE kept (name text)")
    db("INSERT INTO taken VALUES (%s), (%s)", f"{start}scope.com", f"{start}SCOPE.com" if grandfather else None)
    db("SELECT confusables_protect('taken', 'name', '17.0', policy => %s, grandfather => %s)", policy, grandfather)
    for reserved in f"{start}scope.com", start + ENCODED:
        db("SELECT confusables_protect('kept', 'name', '17.0', policy => %s, reserved => ARRAY[%s])", policy, reserved)
        db("SELECT confusables_migrate('18.0')")
        for spelling in CYRILLIC, ENCODED, ENCODED.upper(), "scope.com":
            db.fails("23505", "INSERT INTO taken VALUES (%s)", start + spelling)
            db.fails("23514", "INSERT INTO kept VALUES (%s)", start + spelling)
            assert f"{start}scope.com" in db.column("SELECT confusables_find('taken', 'name', %s)", start + spelling)


def test_an_older_protection_of_addresses_works_and_can_be_mended(new_database):
    db = new_database(extension=False)
    db(f"""
        CREATE EXTENSION pg_confusables VERSION '0.1.0';
        CREATE TABLE mail AS SELECT unnest('{{me@scope.com,me@{ENCODED},you@{ENCODED}}}'::text[]) AS address;
        SELECT confusables_protect('mail', 'address', policy => 'email', reserved => '{{you@scope.com}}');
        ALTER EXTENSION pg_confusables UPDATE""")
    db("UPDATE mail SET address = address")
    db.fails("23505", f"INSERT INTO mail VALUES ('me@{CYRILLIC}')")
    ((action, arguments),) = db("SELECT action, definition FROM confusables_status")
    assert action.startswith("broken: its indexes do not decode xn-- labels; call confusables_protect again")
    assert db.column("SELECT names FROM confusables_audit('mail', 'address')") == [["me@scope.com", f"me@{ENCODED}"]]
    db.fails("23505", f"SELECT confusables_protect('mail', 'address', {arguments})")
    db.run_plan(f"confusables_protect_plan('mail', 'address', {arguments}, grandfather => true)")
    assert db.column("SELECT action FROM confusables_status") == ["none"]
    assert db.one("SELECT count(*) FROM confusables_exempt_names('mail', 'address')") == 3


def test_an_audit_decodes_under_the_policy_that_it_is_given(db):
    db(f"CREATE TABLE sites AS SELECT unnest('{{scope.com,{ENCODED}}}'::text[]) AS name")
    assert db("SELECT * FROM confusables_audit('sites', 'name')") == []
    assert len(db("SELECT * FROM confusables_audit('sites', 'name', policy => 'domain')")) == 1


def test_a_tailoring_holds_for_clashes_and_reserved_names_and_migrates(db):
    rules = """'{"distinct": ["m"], "ignore": "_"}'"""
    db("CREATE TABLE users AS SELECT unnest('{burn,bum,ab,a_b}'::text[]) AS name")
    assert db.column(f"SELECT names FROM confusables_audit('users', 'name', tailoring => {rules})") == [["a_b", "ab"]]
    db(f"""SELECT confusables_protect(
        'users', 'name', '17.0', reserved => '{{admin}}', grandfather => true, tailoring => {rules})""")
    db.run_plan("confusables_migration_plan('18.0')")
    db("INSERT INTO users VALUES ('adrnin')")
    db.fails("23505", "INSERT INTO users VALUES ('b_um')")
    db.fails("23505", "INSERT INTO users VALUES ('a__b')")
    db.fails("23514", "INSERT INTO users VALUES ('ad_min')")
    assert db("SELECT version::text, action, definition ~ 'tailoring' FROM confusables_status") == [
        ("18.0", "none", True)
    ]


def test_reserved_names_compare_loosely_only_when_asked(db):
    db("CREATE TABLE users AS SELECT '4dm1n' AS name")
    db("SELECT confusables_protect('users', 'name', reserved => '{admin}')")
    loosely = "'users', 'name', reserved => '{admin}', reserved_forms => '{caseless,loose}'"
    assert db.column(f"SELECT name FROM confusables_violations({loosely})") == ["4dm1n"]
    db(f"SELECT confusables_protect({loosely}, grandfather => true)")
    db.fails("23514", "INSERT INTO users VALUES ('ad_mín')")
    db("INSERT INTO users VALUES ('josé'), ('jose')")
    db.fails("22023", "SELECT confusables_protect('users', 'name', reserved_forms => '{}')")


@pytest.mark.parametrize("online", [False, True])
def test_a_long_list_is_kept_apart_and_goes_with_its_check(db, new_database, online):
    db("CREATE TABLE users (name text); ALTER TABLE users OWNER TO alice")
    before = db.schema()
    lists = "SELECT typowner::regrole::text FROM pg_type WHERE starts_with(typname, 'confusables_reserved')"
    for names, refused, free in (MANY, "RESERVED_7", "other"), ([*MANY[8:], "other"], "0ther", "reserved_7"):
        arguments = f"'users', 'name', '17.0', policy => NULL, reserved => {psycopg.sql.quote(names)}"
        if online:
            db.run_plan(f"confusables_protect_plan({arguments})")
        else:
            db(f"SELECT confusables_protect({arguments})")
        assert db.column(f"SELECT confusables_protect_plan({arguments})") == []
        db("SELECT confusables_migrate('18.0')")
        copy = new_database(extension=False)
        copy.psql(db.run("pg_dump"))
        for database in db, copy:
            assert database.column(lists) == ["alice"]
            database.fails("23514", "INSERT INTO users VALUES (%s)", refused)
            database.fails("23514", "INSERT INTO users VALUES (%s)", MANY[-1])
            database(f"INSERT INTO users VALUES ('{free}'); DELETE FROM users")
    db("SELECT confusables_unprotect('users', 'name')")
    assert db.schema() == before


def test_one_session_keeps_many_lists_apart(db):
    refusal = "SELECT confusables_internal.refusal(%s, NULL, %s, NULL, ARRAY[%s]) IS NOT NULL"
    for number in [*range(20), *range(20)]:
        assert db.one(refusal, f"N{number}", "18.0", f"n{number}")
        assert not db.one(refusal, f"N{number}", "18.0", f"n{number + 1}")
    assert [db.one(refusal, "末", version, "未") for version in ("17.0", "18.0")] == [False, True]


def test_problems_agree_with_an_insert(db):
    chance = random.Random(2)
    names = ["".join(chance.choices(["l", "I", "m", "rn", "o", "0", " "], k=3)) for _ in range(200)]
    db("CREATE TABLE users AS SELECT 1 AS site, unnest(%s::text[]) AS name", names[:30])
    db("SELECT confusables_protect('users', 'name', reserved => '{mol}', scope => '{site}', grandfather => true)")
    seen = set()
    for name in [*names, "rn0l"]:
        codes = db.column("SELECT code FROM confusables_problems('users', 'name', %s, '{1}')", name)
        seen.update(codes)
        if codes:
            db.fails("23505" if codes == ["taken"] else "23514", "INSERT INTO users VALUES (1, %s)", name)
        else:
            db("INSERT INTO users VALUES (1, %s)", name)
    assert {"taken", "reserved"} < seen


def test_problems_need_every_row_and_show_none(db):
    db("CREATE TABLE users AS SELECT 'lemon' AS name; SELECT confusables_protect('users', 'name', policy => NULL)")
    ask = "SELECT * FROM confusables_problems('users', 'name', 'Iem0n')"
    with db.another("bob") as bob:
        bob.fails("42501", ask)
        db("GRANT SELECT ON users TO bob")
        assert bob(ask) == [("taken", '"Iem0n" is too much like a name that is taken')]
        db("ALTER TABLE users ENABLE ROW LEVEL SECURITY")
        bob.fails("42501", ask)
