"""Checks of the namespaces' source, and of what it writes into a schema."""

import re

import pytest

from scripts import sql_source


@pytest.mark.native
def test_plpgsql_check_finds_nothing(db, attached):
    if not db("SELECT 1 FROM pg_available_extensions WHERE name = 'plpgsql_check'"):
        pytest.skip("this server has no plpgsql_check")
    db("CREATE EXTENSION plpgsql_check; SET search_path = pg_catalog, handles, public")
    checked = db(
        """
        SELECT p.oid::regproc::text, ARRAY(
          SELECT plpgsql_check_function(p.oid::regprocedure,
            relid => coalesce((SELECT min(tgrelid) FROM pg_trigger WHERE tgfoid = p.oid), 0),
            anyelememttype =>
                CASE WHEN proname ~ 'problems_for|^read_|_read$' THEN 'users' ELSE 'handles.settings' END::regtype,
            anycompatibletype => 'handles.guarded', fatal_errors => false, extra_warnings => false))
        FROM pg_proc p JOIN pg_language l ON l.oid = prolang
        WHERE lanname = 'plpgsql' AND (strpos(%s, prosrc) > 0 OR pronamespace = 'handles'::regnamespace)""",
        sql_source.source(["namespaces"]),
    )
    assert len(checked) > 80
    assert not (complaints := [f"{name}: {line}" for name, lines in checked for line in lines]), "\n".join(complaints)


def test_each_folder_uses_only_those_before_it():
    name, known = r"confusables_internal\.(\w+)", set()
    everything = set(re.findall(rf"CREATE [A-Z]+ {name}", sql_source.source(["namespaces"])))
    for folder in sorted(path for path in (sql_source.ROOT / "sql/namespaces").iterdir() if path.is_dir()):
        text = sql_source.source([f"namespaces/{folder.name}"])
        known |= set(re.findall(rf"CREATE [A-Z]+ {name}", text))
        assert set(re.findall(name, text)) & everything - known == set(), folder.name
        assert (folder / "README.md").exists()
    assert known == everything


def test_no_record_variable_is_passed_on():
    """Its callee would have one set of plans for all namespaces."""
    for body in re.findall(r"\$\$(.*?)\$\$", sql_source.source(["namespaces"]), re.DOTALL):
        for variable in re.findall(r"^  (\w+) (?:pg_catalog\.)?record\b", body, re.MULTILINE):
            assert not re.search(rf"confusables_internal\.\w+\(\s*{variable}[,)]", body), body
