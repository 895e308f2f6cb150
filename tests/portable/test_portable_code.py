import re

import pytest

from portable import script
from scripts import sql_source
from tests.support import editions

pytestmark = pytest.mark.one_server


def test_plpgsql_check_finds_nothing(portable):
    if not portable("SELECT 1 FROM pg_available_extensions WHERE name = 'plpgsql_check'"):
        pytest.skip("this server has no plpgsql_check")
    # The extension's tests check these.
    shared = sql_source.compact(sql_source.source())
    bodies = "SELECT oid, prosrc FROM pg_proc WHERE prolang = (SELECT oid FROM pg_language WHERE lanname = 'plpgsql')"
    functions = [oid for oid, body in portable(bodies) if body not in shared]
    portable("CREATE EXTENSION plpgsql_check; SET search_path = pg_catalog, confusables_internal")
    complaints = "SELECT f::regproc, c FROM unnest(%s::oid[]) f, public.plpgsql_check_function(f::regprocedure) c"
    assert len(functions) > 100
    assert portable(complaints, functions) == []


def test_everything_has_a_comment(portable):
    assert portable("""
        SELECT pg_describe_object(catalog, id, 0)
        FROM unnest('{pg_proc,pg_type}'::regclass[]) catalog, confusables_internal.members(catalog) id
        WHERE NOT EXISTS (SELECT FROM pg_description WHERE (classoid, objoid) = (catalog, id))""") == [
        ("type confusables_status",)
    ]


def test_the_large_values_are_computed_once_a_plan(portable):
    """If the planner stopped inlining these, they would stay right and become a thousand times slower."""
    portable("CREATE TABLE users AS SELECT 'name' || n AS name FROM generate_series(1, 50) n; SET track_functions = pl")
    calls = "SELECT calls FROM pg_stat_xact_user_functions WHERE funcname = 'read_tailoring'"
    tailoring = """'{"same": [["-", "_"]]}'"""
    portable("BEGIN")
    portable(f"""
        SELECT to_skeleton(confusables_internal.shown(name), '18.0', 'visual', {tailoring}),
          is_confusable(name, 'a', '18.0', tailoring => {tailoring}) FROM users;
        SELECT confusables_violations('users', 'name', reserved => '{{admin}}', tailoring => {tailoring})""")
    assert 3 <= portable.one(calls) < 10


def test_a_name_that_two_folders_define_is_noticed():
    with pytest.raises(ValueError, match=re.escape("confusables_internal.shown_list again")):
        script.definitions([*editions.table_statements(), "CREATE FUNCTION confusables_internal.shown_list()"])


def test_a_statement_that_cannot_run_twice_is_noticed():
    with pytest.raises(ValueError, match="could not run this again"):
        script.Edition(["CREATE TABLE t ()"], "1.0.0")
