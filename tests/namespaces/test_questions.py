"""What an application asks a namespace. test_model.py holds the answers against writes at random."""

import psycopg
import pytest

from tests.support.namespaces import outcome, problems, rename, sign_up
from tests.support.traffic import blocked

CALLS = {
    "problems_for": "NULL::users, 'pear'",
    "problems_among": "'{pear}'",
    "find": "'pear'",
    "suspects": "",
    "waive": "",
    "forget": "'pear'",
}


def problems_for(db, number, name, *col):
    return db.column(
        f"SELECT code FROM users u, handles.problems_for(u, %s{', %s' * len(col)}) WHERE id = %s", name, *col, number
    )


def among(db, names):
    return db("SELECT position, code FROM handles.problems_among(%s)", names)


@pytest.fixture
def holding(grandfathered):
    grandfathered("SELECT confusables_alter_namespace('handles', hold => '30 days')")
    grandfathered("INSERT INTO users VALUES (5, 'olive'), (6, 'mail'); UPDATE users SET name = 'fig' WHERE id = 6")
    return grandfathered


@pytest.mark.parametrize("function", CALLS)
def test_each_call_needs_its_own_grant(attached, function):
    others = ", ".join(f"handles.{other}" for other in [*CALLS, "problems"] if other != function)
    attached(f"GRANT USAGE ON SCHEMA handles TO bob; GRANT EXECUTE ON FUNCTION {others} TO bob")
    with attached.another("bob") as bob:
        bob.fails("42501", f"SELECT handles.{function}({CALLS[function]})")
        attached(f"GRANT EXECUTE ON FUNCTION handles.{function} TO bob")
        bob(f"SELECT handles.{function}({CALLS[function]})")
        bob.fails("42501", "SELECT confusables_attach_report('handles', 'users', 'name')")
        bob.fails("42501", "INSERT INTO handles.guarded (name) VALUES ('pear')")


def test_a_rename_form(holding):
    cases = [(5, "Olive"), (6, "rnail"), (5, "rnail"), (5, "1emon"), (4, "Root"), (4, "r00t"), (1, "lemon"), (5, None)]
    holding("BEGIN READ ONLY")
    answers = [problems_for(holding, *case) for case in cases]
    holding("COMMIT")
    assert answers == [[], [], ["held"], ["taken"], [], ["reserved"], [], []]
    for case, codes in zip(cases, answers, strict=True):
        holding("BEGIN")
        assert [rename(holding, *case)] == (codes or ["ok"])
        holding("ROLLBACK")
    holding("UPDATE users SET deleted_at = now() WHERE id = 5")
    assert problems_for(holding, 5, "1emon") == []


def test_the_row_says_which_attachment_is_meant(attached):
    attached("ALTER TABLE users ADD alias text; INSERT INTO users (id, name, alias) VALUES (1, 'lemon', 'pear')")
    attached("SELECT confusables_attach('handles', 'users', 'alias', $$alias <> 'LEMON'$$)")
    attached.fails("42702", "SELECT handles.problems_for(u, 'fig') FROM users u")
    for row in "1", "ROW(1, 'a')", "c", "NULL::users":
        attached.fails("22023", f"SELECT handles.problems_for({row}, 'fig', 'visits') FROM pg_class c")
    answers = [problems_for(attached, 1, name, col) for name in ("Lemon", "LEMON") for col in ("name", "alias")]
    assert answers == [[], ["taken"], [], []]


def test_a_tables_owner_cannot_have_its_condition_run_as_the_namespaces(db, site):
    db("ALTER TABLE users OWNER TO bob; SELECT confusables_attach('handles', 'users', 'name', 'deleted_at IS NULL')")
    with db.another("bob") as bob:
        bob("INSERT INTO users VALUES (1, 'lemon'); GRANT SELECT ON users TO alice")
        assert problems_for(site, 1, "Lemon") == []
        bob("ALTER FUNCTION handles.attachment_1_read SECURITY INVOKER")
    site.fails("42501", "SELECT handles.problems_for(u, 'fig') FROM users u")


def test_a_list_is_judged_in_order(holding):
    holding("INSERT INTO handles.permitted VALUES ('r00t'); INSERT INTO handles.guarded (name) VALUES ('paypal')")
    names = ["melon", "Melon", "1emon", None, "rnail", "r00t", "r00t", "a b", "paypall", "pear", "meIon"]
    expected = [(2, "taken"), (3, "taken"), (5, "held"), (7, "reserved"), (7, "taken"), (8, "restricted_character")]
    assert among(holding, names) == [*expected, (9, "guarded"), (11, "taken")]
    assert among(holding, []) == among(holding, None) == []
    # The third clashes with the second alone, which is skipped.
    assert among(holding, ["ilk", "Ilk", "1lk"]) == [(2, "taken")]
    holding.fails("2202E", "SELECT handles.problems_among('{{a},{b}}')")
    holding.fails("54000", "SELECT handles.problems_among(array_fill('a'::text, '{1000001}'))")
    assert holding("SELECT position FROM handles.problems_among('[5:6]={pear,PEAR}')") == [(2,)]


def test_an_import_of_real_size(attached):
    attached("INSERT INTO teams VALUES (1, 'name_7')")
    attached("CREATE TABLE staging AS SELECT n, 'Name_' || n % 4000 AS name FROM generate_series(1, 5000) n")
    attached("""
        INSERT INTO users SELECT * FROM staging
        WHERE n NOT IN (SELECT position FROM handles.problems_among(ARRAY(SELECT name FROM staging ORDER BY n)))""")
    assert attached("SELECT count(*), max(id) FROM users") == [(3999, 4000)]


def test_no_question_waits_for_a_writer_or_keeps_a_name(holding):
    holding("BEGIN; INSERT INTO users VALUES (7, 'pear'); UPDATE users SET name = 'plum' WHERE id = 1")
    with holding.another("alice") as asker:
        asker(
            "SET lock_timeout = '5s'; SELECT handles.suspects(), confusables_attach_report('handles', 'users', 'name')"
        )
        assert among(asker, ["PEAR"]) == problems_for(asker, 5, "PEAR") == asker("SELECT handles.find('PEAR')") == []
        with blocked(holding, "UPDATE users SET name = 'PEAR' WHERE id = 5") as other:
            holding("COMMIT")
            assert isinstance(other.exception(), psycopg.errors.UniqueViolation)
        assert problems_for(asker, 5, "PEAR") == ["taken"]


def test_find_says_what_is_in_the_way(holding):
    holding("INSERT INTO handles.guarded (name) VALUES ('paypal'); SELECT handles.claim('pear')")
    query = (
        "SELECT code, name, table_name::text, column_name, until::date - current_date FROM handles.find(%s) ORDER BY 2"
    )
    assert holding(query, "1emon") == [
        ("taken", name, "users", "name", None)
        for name in holding.column("SELECT name FROM users WHERE id < 3 ORDER BY 1")
    ]
    assert holding(query, "rnail") == [("held", "mail", "users", "name", 30)]
    assert holding(query, "PEAR") == [("taken", "pear", None, None, None)]
    assert holding(query, "paypall") == [("guarded", "paypal", None, None, None)]
    assert holding(query, "r00t")[0][:2] == ("reserved", "root") and holding(query, "a b") == holding(query, None) == []


@pytest.mark.native
@pytest.mark.parametrize("call", ["find(%s, 'a')", "problems(%s, 'a')", "exempt_names(%s)"])
def test_a_protections_functions_name_the_call_that_answers(attached, call):
    hint = attached.fails("55000", "SELECT confusables_" + call % "'users', 'name'").message_hint
    assert "handles.find" in hint and "confusables_attach_report" in hint and "confusables_protect" not in hint


def test_a_scope_that_no_row_can_have_draws_a_warning(site):
    site("SELECT confusables_attach('handles', 'users', 'name', scope => '{visits}')")
    site("INSERT INTO users VALUES (1, 'lily')")
    hints = []
    site.connection.add_notice_handler(lambda notice: hints.append((notice.severity, notice.message_hint)))
    assert problems(site, "lily", "0") == ["taken"] and hints == []
    assert problems(site, "lily") == problems(site, "lily", "0", "0") == among(site, ["lily"]) == []
    assert hints == [("WARNING", "For public.users, pass scope => ARRAY[visits]::text[] with the row's values.")] * 3


def test_a_refusal_names_the_table_and_the_column(holding):
    for name, sqlstate in ("1emon", "23505"), ("rnail", "23505"), ("r00t", "23514"), ("a b", "23514"):
        error = holding.fails(sqlstate, "INSERT INTO teams VALUES (1, %s)", name)
        assert (error.table_name, error.column_name) == ("teams", "name")
    assert holding.fails("23505", "SELECT handles.claim('1emon')").table_name is None


def test_the_report_shows_what_attaching_would_meet(holding):
    holding("INSERT INTO handles.guarded (name) VALUES ('paypal'); CREATE TABLE bots (name text, is_local boolean)")
    names = ["OLIVE", "rnail", "ROOT", "a b", "paypall", "melon", "meIon", "kiwi", "kiwi", "plum"]
    holding.load("bots", [*((name, True) for name in names), ("PLUM", False)])
    before = holding.schema(), holding("TABLE handles.keys"), holding("TABLE handles.settings")
    report = "SELECT problem, names FROM confusables_attach_report('handles', 'bots', 'name', 'is_local')"
    expected = [
        *(("clash", names) for names in (["OLIVE", "olive"], ["ROOT", "root"], ["kiwi", "kiwi"], ["meIon", "melon"])),
        *(("guarded", ["paypall"]), ("held", ["rnail"]), ("invalid_name", ["a b"]), ("reserved", ["ROOT"])),
    ]
    assert holding(report) == expected
    assert (holding.schema(), holding("TABLE handles.keys"), holding("TABLE handles.settings")) == before
    attach = "SELECT confusables_attach('handles', 'bots', 'name', 'is_local', grandfather => %s)"
    assert "confusables_attach_report" in holding.fails("23505", attach, False).message_hint
    holding(attach, True)
    assert holding.notices[-1] == "grandfathered, of 10 rows: 4 clash, 1 guarded, 1 held, 1 invalid_name, 1 reserved"
    assert holding(report) == expected


@pytest.mark.parametrize("suffix", ["", "_plan"])
def test_a_policy_that_refuses_most_rows_draws_a_warning(site, suffix):
    def run(call, arguments):
        site.notices.clear()
        steps = site.column(f"SELECT confusables_{call}{suffix}('handles', {arguments}, grandfather => true)")
        for step in filter(None, steps):
            site(step)
        return [notice for notice in site.notices if "grandfathered" in notice or "policy" in notice]

    site("INSERT INTO users VALUES (1, 'ann@example.com'), (2, 'bo@example.com'), (3, 'cy')")
    told = [
        "grandfathered, of 3 rows: 2 invalid_name",
        "the policy refuses 2 of these 3 rows, and will refuse new names like theirs",
    ]
    assert run("attach", "'users', 'name'") == told
    assert run("alter_namespace", "without_policy => true") == []
    assert run("alter_namespace", "policy => 'username'") == told
    assert sign_up(site, 4, "di@example.com") == "policy" and outcome(site, "UPDATE users SET visits = 1") == "ok"


def test_a_rename_form_follows_generated_columns(site):
    site("""
        ALTER TABLE users ADD is_bot boolean GENERATED ALWAYS AS (name LIKE '%-bot' AND visits = 0) STORED;
        INSERT INTO users VALUES (1, 'lemon'), (2, 'x-bot');
        SELECT confusables_attach('handles', 'users', 'name', 'NOT is_bot')""")
    query = "SELECT code FROM users u, handles.problems_for(u, %s) WHERE id = %s"
    assert (site.column(query, "Iemon", 2), site.column(query, "a b-bot", 1)) == (["taken"], [])
