import itertools
import json
import re

import psycopg
import pytest

from tests.support.hostile import CALLS, SHAPES, TAILORING, memory_growth, text

MIB = 1 << 20


def test_every_function_of_text_is_covered(db):
    """Overloads count apart, so the calls are parsed and not just read."""
    functions = db.column("""
        SELECT oid::regprocedure::text FROM pg_proc WHERE pronamespace = 'public'::regnamespace AND probin IS NOT NULL
          AND proargtypes[0] IN ('text'::regtype, 'varchar'::regtype, 'text[]'::regtype)""")
    db("CREATE TABLE t (name text)")
    for number, call in enumerate(CALLS):
        db(f"CREATE VIEW call_{number} AS SELECT FROM t, {call}")
    called = db.column("""
        SELECT refobjid::regprocedure::text FROM pg_depend
        WHERE classid = 'pg_rewrite'::regclass AND refclassid = 'pg_proc'::regclass""")
    assert set(functions) - set(called) == {"assert_identifier(text,uts39_version,identifier_policy)"}


@pytest.mark.parametrize("shape", SHAPES)
def test_worst_cases_get_an_answer(db, shape):
    db("CREATE TABLE t AS SELECT %s AS name", text(shape, 100_000))
    for call in CALLS:
        assert db.one(f"SELECT count(s) >= 0 FROM (SELECT {call} FROM t OFFSET 0) s")
    assert len(db.fails("23514", "SELECT assert_identifier(name, '18.0') FROM t").message_primary) < 1000


@pytest.mark.parametrize("type_name", ["identifier_policy", "skeleton_tailoring"])
def test_worst_cases_as_rules(db, type_name):
    """They are taken or refused as bad input, in a message of bounded length."""
    places = {
        "identifier_policy": ["{}", '{{"allow": {}}}', '{{"scripts": [{}]}}', "{{{}: 1}}"],
        "skeleton_tailoring": [
            "{}",
            '{{"ignore": {}}}',
            '{{"distinct": [{}]}}',
            '{{"same": [["a", {}]]}}',
            "{{{}: 1}}",
        ],
    }
    use = {"identifier_policy": "is_valid_identifier", "skeleton_tailoring": "to_skeleton"}[type_name]
    form = "'loose', " if use == "to_skeleton" else ""
    outcomes = set()
    for shape, size, place in itertools.product(SHAPES, (30, 10_000, MIB + 100_000), places[type_name]):
        rules = place.format(json.dumps(text(shape, size), ensure_ascii=False))
        try:
            db(f"SELECT {use}(%s, '18.0', {form}%s::{type_name})", "a" + text(shape, 1000), rules)
            outcomes.add("taken")
        except psycopg.Error as error:
            assert len(error.diag.message_primary) < 1500
            outcomes.add(error.sqlstate)
    assert outcomes == {"taken", "22P02", "54000"}
    db.fails("22P02", f"SELECT %s::{type_name}", '{"allow": ' + "[" * 10_000)


def test_worst_cases_at_a_guarded_table(db):
    """Without a policy to stop it first, the text reaches the keys, the reserved names and the messages."""
    options = f"policy => NULL, forms => '{{loose}}', tailoring => '{TAILORING}'"
    db(f"""
        CREATE TABLE protected (name text);
        CREATE TABLE attached (id serial PRIMARY KEY, name text);
        INSERT INTO protected VALUES ('a'), ('A');
        SELECT confusables_protect('protected', 'name', {options}, reserved => '{{admin}}', grandfather => true,
          reserved_forms => '{{caseless,loose}}');
        SELECT confusables_create_namespace('ns', {options});
        SELECT confusables_attach('ns', 'attached', 'name')""")
    for shape, (table, ask) in itertools.product(
        SHAPES, [("protected", "confusables_problems('protected', 'name', %s)"), ("attached", "ns.problems(%s)")]
    ):
        insert = f"INSERT INTO {table} (name) VALUES (%s)"
        db.fails("54000", insert, text(shape, MIB + 100_000))
        name = shape + text(shape, 10_000)[:100]
        db(insert, name)
        assert len(db.fails("23505", insert, name + "\u200b").message_primary) < 1000
        assert db.column(f"SELECT code FROM {ask}", name) == ["taken"]


def test_text_is_refused_past_one_mib(db):
    db(f"CREATE TABLE t AS SELECT repeat('a', {MIB + 1}) AS name")
    for call in [*CALLS, "assert_identifier(name, '18.0')"]:
        assert "1 MiB" in db.fails("54000", f"SELECT {call} FROM t").message_primary
    assert db.one("SELECT length(skeleton_text(to_skeleton(left(name, -1), '18.0'))) FROM t") == MIB
    db.fails("54000", "SELECT identifier_context_problems(array_fill('a'::text, '{1000001}'))")
    db.fails("54000", "SELECT identifier_context_problems(array_fill(left(name, -1), '{17}')) FROM t")


def test_a_timeout_interrupts_a_call_and_the_session_goes_on(db):
    db("CREATE TABLE t AS SELECT %s AS name", text("U+FDFA", MIB))
    db("SET statement_timeout = 20")
    for call in (
        "has_single_script_confusable(name)",
        "has_mixed_script_confusable(name, policy => 'display_name')",
        "to_skeleton(name, '18.0', 'caseless')",
        f"to_skeleton(name, '18.0', 'loose', '{TAILORING}')",
    ):
        db.fails("57014", f"SELECT count({call}) FROM t, generate_series(1, 100)")
    db("RESET statement_timeout")
    assert db.one("SELECT is_confusable('m', 'rn')")


def test_memory_stays_flat(db):
    assert max(memory_growth(db, 200_000).values()) < 2


def test_other_encodings_are_refused(new_database):
    for encoding in "LATIN1", "SQL_ASCII":
        db = new_database(f"TEMPLATE template0 ENCODING {encoding} LOCALE 'C'", extension=False)
        assert "UTF8" in db.fails("0A000", "CREATE EXTENSION pg_confusables").message_primary


def test_planted_objects_gain_nothing(new_database):
    db, reference = new_database(extension=False), new_database()
    ours = reference.column("""
        SELECT DISTINCT proname FROM pg_proc WHERE pronamespace IN ('public'::regnamespace,
          'confusables_internal'::regnamespace)""")
    source = (
        " ".join(reference.column("SELECT prosrc FROM pg_proc WHERE oid >= 16384")) + " current_setting( btequalimage("
    )
    db(
        f"GRANT CREATE ON DATABASE {db.name} TO alice; CREATE SCHEMA den AUTHORIZATION alice; "
        f"CREATE SEQUENCE den.sprung"
    )
    trap = "LANGUAGE plpgsql AS $$BEGIN PERFORM pg_catalog.nextval('den.sprung'); RAISE 'trap'; END$$"
    built_in = db(
        """SELECT proname, oidvectortypes(proargtypes), prorettype::regtype::text FROM pg_proc
        WHERE proname = ANY (%s) AND NOT (proargtypes::oid[] || prorettype) && ARRAY(
          SELECT oid FROM pg_type WHERE typname IN ('any', 'internal', 'cstring', 'record'))""",
        [*set(re.findall(r"(\w+)\(", source)), "getdatabaseencoding"],
    )
    with db.another("alice") as alice:
        for name, arguments, result in built_in:
            alice(f'CREATE FUNCTION den."{name}"({arguments}) RETURNS {result} {trap}')
        for name in *ours, "format", "concat", "concat_ws":
            # One with exactly our arguments would stop the install.
            for arguments in "varchar", "text, text", "text, text, text", "text, boolean":
                alice(f"CREATE OR REPLACE FUNCTION den.{name}({arguments}) RETURNS text {trap}")
        for left, right in (
            ("text", "text"),
            ("name", "text"),
            ("name", "name"),
            ("oid", "regclass"),
            ("regclass", "regclass"),
        ):
            alice(f"CREATE FUNCTION den.compare({left}, {right}) RETURNS boolean {trap}")
            for operator in "=", "<>", "||", ">", "~":
                alice(f"CREATE OPERATOR den.{operator} (LEFTARG = {left}, RIGHTARG = {right}, FUNCTION = den.compare)")
        alice("CREATE DOMAIN den.text AS integer; CREATE TABLE den.pg_class (); CREATE TABLE den.pg_depend ()")
        alice("CREATE SCHEMA confusables_internal; CREATE TABLE confusables_internal.planted ()")
        alice.fails("2BP01", "CREATE EXTENSION pg_confusables SCHEMA den")
        alice("DROP TABLE confusables_internal.planted")
        alice("SET search_path = den, pg_catalog; CREATE EXTENSION pg_confusables SCHEMA den")
        alice(
            "CREATE TABLE den.users (name pg_catalog.text); INSERT INTO den.users VALUES ('a'), ('A'), ('末'), ('未')"
        )
        alice.fails("42501", "CREATE FUNCTION confusables_internal.home(integer) RETURNS integer RETURN 1")

    # Even a superuser who puts her schema first runs none of her code, as long as his own calls are exact.
    db("SET search_path = den, pg_catalog")
    place = "'den.users'::regclass, 'name'::name"
    for call in "confusables_protect_plan", "confusables_protect":
        for step in db.column(f"SELECT {call}({place}, '17.0'::uts39_version, grandfather => true)"):
            db(step)
        db.run_plan("confusables_migration_plan('18.0'::uts39_version, true)")
        db("SELECT confusables_migrate('17.0'::uts39_version)")
        db(f"SELECT confusables_exempt({place}, 'b'), confusables_audit({place}), confusables_exempt_names({place})")
        assert db.column(f"SELECT confusables_find({place}, 'а')") == ["A", "a"]
        assert db.column(f"SELECT code FROM confusables_problems({place}, 'а')") == ["taken"]
        assert db.column("SELECT kind FROM confusables_status WHERE automatic") == ["protection"]
        db(f"SELECT confusables_unprotect({place})")
    assert not db.one("SELECT is_called FROM den.sprung")
    db.fails("P0001", "SELECT 'a'::pg_catalog.text || 'b'")
