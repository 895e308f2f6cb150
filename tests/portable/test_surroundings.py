"""No result depends on the server, the locale, a collation, the search path or another setting."""

import json

import pytest

from scripts import sql_source
from tests.portable import inputs
from tests.portable.comparing import EVERYTHING, assert_same, varied_names
from tests.support.database import NONSTANDARD_STRINGS

TURKISH = "TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'tr-TR'"


@pytest.mark.parametrize("locale", ["TEMPLATE template0 LOCALE 'C'", TURKISH], ids=["C", "Turkish"])
def test_servers_and_locales(native, new_database, locale):
    if locale == TURKISH:
        native.require_icu()
    assert_same(native, new_database(locale, edition="portable"), EVERYTHING, varied_names(60))


@pytest.mark.one_server
def test_a_collation_that_is_not_deterministic(native, portable):
    native.require_icu()
    for db in native, portable:
        db("CREATE COLLATION blind (provider = icu, locale = 'tr-u-ks-level1', deterministic = false)")
    assert_same(native, portable, EVERYTHING.replace("(name,", "(name COLLATE blind,"), varied_names(30))
    portable("""
        CREATE TABLE users (
          name text COLLATE blind,
          key skeleton GENERATED ALWAYS AS (to_skeleton(name, '18.0')) STORED);
        CREATE UNIQUE INDEX ON users (key);
        CREATE UNIQUE INDEX ON users (to_skeleton(name COLLATE "C", '18.0'));
        INSERT INTO users VALUES ('rose'), ('Rosé')""")
    portable.fails("23505", "INSERT INTO users VALUES ('rоse')")


@pytest.mark.one_server
def test_a_search_path_full_of_traps(native, portable):
    """Every built-in function and operator, and every function of ours, has a namesake that fails."""
    portable(r"""
        CREATE SCHEMA traps;
        DO $$
        DECLARE f record;
        BEGIN
          FOR f IN
            SELECT p.oid, proname, oidvectortypes(proargtypes) AS types, prorettype::regtype FROM pg_proc p
            WHERE prokind = 'f' AND pronamespace <> 'public'::regnamespace AND proname <> 'unnest' AND (
              pronamespace = 'confusables_internal'::regnamespace OR p.oid IN (SELECT oprcode FROM pg_operator)
              OR proname IN (SELECT (regexp_matches(prosrc, '(\w+)\(', 'g'))[1] FROM pg_proc WHERE oid >= 16384))
              AND oidvectortypes(proargtypes) || prorettype::regtype !~ 'internal$|internal,|cstring|"any"|pg_'
          LOOP
            EXECUTE format('CREATE FUNCTION traps.%I(%s) RETURNS %s LANGUAGE plpgsql AS %L',
              f.proname, f.types, f.prorettype, 'BEGIN RAISE ''trapped''; END');
          END LOOP;
          FOR f IN
            SELECT * FROM pg_operator JOIN pg_proc p ON p.oid = oprcode
            WHERE oprleft > 0 AND proname IN (SELECT proname FROM pg_proc WHERE pronamespace = 'traps'::regnamespace)
          LOOP
            EXECUTE format('CREATE OPERATOR traps.%s (LEFTARG = %s, RIGHTARG = %s, FUNCTION = traps.%I)',
              f.oprname, f.oprleft::regtype, f.oprright::regtype, f.proname);
          END LOOP;
        END
        $$;
        CREATE DOMAIN traps.text AS pg_catalog.text CHECK (false);
        CREATE DOMAIN traps.jsonb AS pg_catalog.jsonb CHECK (false);
        SET search_path = traps, pg_catalog, public;
        SET transform_null_equals = on; SET array_nulls = off""")
    portable(NONSTANDARD_STRINGS)
    portable.fails("P0001", "SELECT 'a' || 'b'::pg_catalog.text")
    assert_same(native, portable, EVERYTHING, varied_names(30))


@pytest.mark.one_server
def test_no_caller_can_plant_a_type_in_a_function(portable):
    """A session resolves declarations once. A domain's check in one would run for later callers, with their rights."""
    declarations = portable.column(
        r"""
        SELECT found[1] FROM pg_proc, regexp_matches(substring(prosrc FROM '^\s*DECLARE(\n.*?)\nBEGIN\n'),
          '(?:^|;)\n\w+ (?:CONSTANT )?([\w.]+)', 'g') found
        WHERE oid >= 16384 AND strpos(%s, prosrc) > 0""",
        sql_source.compact("".join(path.read_text() for path in (inputs.ROOT / "portable/sql").glob("*/*.sql"))),
    )
    assert len(declarations) > 150
    # The grammar itself gives these three their schema.
    assert {name for name in declarations if "." not in name} == {"integer", "bigint", "boolean"}


@pytest.mark.one_server
def test_in_parallel_workers(native, portable):
    for db in native, portable:
        db("CREATE TABLE names AS SELECT unnest(%s::text[]) AS name", varied_names(30))
    portable("""
        SET parallel_setup_cost = 0; SET parallel_tuple_cost = 0; SET min_parallel_table_scan_size = 0;
        SET parallel_leader_participation = off""")
    query = f"SELECT ({EVERYTHING})::text FROM names"
    assert "Gather" in json.dumps(portable.one(f"EXPLAIN (FORMAT json) {query}"))
    assert sorted(portable(query)) == sorted(native(query))
