"""plpgsql_check, over the namespaces' source and over what it writes into a schema."""

import pytest

from scripts import sql_source


@pytest.mark.native
def test_plpgsql_check_finds_nothing(db, attached):
    if not db("SELECT 1 FROM pg_available_extensions WHERE name = 'plpgsql_check'"):
        pytest.skip("this server has no plpgsql_check")
    db("CREATE EXTENSION plpgsql_check; SET search_path = pg_catalog, handles, public")
    db("CREATE TEMPORARY TABLE confusables_answers (answer text)")
    checked = db(
        """
        SELECT p.oid::regproc::text, ARRAY(
          SELECT plpgsql_check_function(p.oid::regprocedure,
            relid => coalesce((SELECT min(tgrelid) FROM pg_trigger WHERE tgfoid = p.oid), 0),
            newtable => CASE WHEN proname ~ '^attachment_.*_trigger' THEN 'inserted' END,
            anyelememttype => 'handles.settings'::regtype, fatal_errors => false, extra_warnings => false))
        FROM pg_proc p JOIN pg_language l ON l.oid = prolang
        WHERE lanname = 'plpgsql' AND (strpos(%s, prosrc) > 0 OR pronamespace = 'handles'::regnamespace)""",
        sql_source.source(["namespaces"]),
    )
    assert len(checked) > 80
    assert not (complaints := [f"{name}: {line}" for name, lines in checked for line in lines]), "\n".join(complaints)
