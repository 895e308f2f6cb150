"""Long names, crowds of look-alikes, many scopes and several namespaces. The benchmark has their times."""

import pytest

from tests.support.namespaces import faults, outcome, problems, rename, sign_up
from tests.support.traffic import blocked

MEMORY = "SELECT sum(total_bytes)::bigint FROM pg_backend_memory_contexts"
SPELLINGS = """
    INSERT INTO users SELECT g, (
      SELECT string_agg(CASE g >> i & 1 WHEN 1 THEN upper(c) ELSE c END, '' ORDER BY i)
      FROM generate_series(0, 9) i, substr('background', i + 1, 1) c) FROM generate_series(1, 150) g"""
LONG = "(SELECT string_agg(md5(g::text), '') FROM generate_series(1, %s) g)"
# Each runs once for every n, in the two namespaces by turns.
ROW_BY_ROW = [
    "INSERT INTO people SELECT n, 'a' || n, 'a' || n FROM {}",
    "UPDATE people SET name = upper(name), shop = upper(shop) WHERE id IN (SELECT n FROM {})",
    "UPDATE people SET name = 'myadmin' || id, shop = 'myadmin' || id WHERE id IN (SELECT n FROM {})",
    "INSERT INTO people SELECT -n, 'A' || n, 'é a' || n FROM {}",
    "DELETE FROM people WHERE abs(id) IN (SELECT n FROM {})",
    *(
        f"SELECT count(*) FROM {{}} WHERE num_nulls((SELECT count(*) FROM handles.{call}), "
        f"(SELECT count(*) FROM brands.{call})) = 0"
        for call in (
            *("problems('a' || n)", "explain('admin ' || n)", "find('a' || n)", "forget('a' || n)"),
            *("claim('c' || n)", "release('c' || n)", "problems_among(ARRAY['b' || n, 'B' || n])"),
            "problems_for(ROW(n, 'x', 'y')::people, 'admin' || n)",
        )
    ),
    "WITH a AS (INSERT INTO handles.guarded (name) SELECT 'guard' || n FROM {} RETURNING name) "
    "INSERT INTO brands.guarded (name) TABLE a",
]


@pytest.mark.one_server
def test_memory_is_flat_across_namespaces(site):
    site("""
        CREATE TABLE people (id integer PRIMARY KEY, name text, shop text);
        SELECT confusables_alter_namespace('handles', hold => '1 day'), confusables_create_namespace('brands');
        SELECT confusables_attach('handles', 'people', 'name'), confusables_attach('brands', 'people', 'shop')""")
    for namespace in "handles", "brands":
        site(f"""SELECT confusables_watch('{namespace}'); INSERT INTO {namespace}.allowed VALUES ('badminton');
            INSERT INTO {namespace}.guarded (name, review, as_word) VALUES ('admin', 'contains', true)""")
    with site.another() as db:
        db("BEGIN")
        for statement in ROW_BY_ROW:
            db(statement.format("generate_series(1, 15) n"))
            before = db.one(MEMORY)
            db(statement.format("generate_series(16, 115) n"))
            # Planning one function again for each row keeps 5 kB a row or more.
            assert db.one(MEMORY) - before < 300_000, statement


@pytest.mark.parametrize("hold", ["0", "1 day"])
def test_a_crowd_of_spellings_leaves_without_rewriting_its_key(site, hold):
    site("SELECT confusables_alter_namespace('handles', hold => %s)", hold)
    site(f"{SPELLINGS}; SELECT confusables_attach('handles', 'users', 'name', grandfather => true)")
    updates = "SELECT pg_stat_get_xact_tuples_updated('handles.keys'::regclass)"
    site("BEGIN; CREATE TEMPORARY TABLE gone AS TABLE users")
    before = site.one(updates)
    site("DELETE FROM users WHERE id <= 70; UPDATE users SET name = 'user' || id")
    assert site.one(updates) - before < 10
    assert problems(site, "background") == (["held"] if hold != "0" else []) and faults(site) == []
    site("INSERT INTO users SELECT * FROM gone WHERE id <= 40; DELETE FROM users WHERE id <= 39; COMMIT")
    assert problems(site, "background") == ["taken"] and faults(site) == site("TABLE handles.untidy_keys") == []
    site("BEGIN; DELETE FROM users WHERE id = 40")
    with blocked(site, "INSERT INTO users VALUES (1, 'background')") as other:
        site("COMMIT")
        other.result()
    assert faults(site) == []


@pytest.mark.parametrize("ending", ["TRUNCATE users", "SELECT confusables_migrate('18.0')", "ROLLBACK; BEGIN"])
def test_postponed_departures_are_seen_by_what_follows(site, ending):
    site(f"{SPELLINGS}; SELECT confusables_attach('handles', 'users', 'name', grandfather => true)")
    site(f"BEGIN; DELETE FROM users WHERE id > 5; {ending}; COMMIT")
    assert faults(site) == [] and (problems(site, "background") == []) == (ending == "TRUNCATE users")


@pytest.mark.parametrize("digests", [100, 33000])
def test_a_very_long_old_name(db, site, digests):
    site(f"INSERT INTO users SELECT n, {LONG} FROM generate_series(1, 3) n", digests)
    site("INSERT INTO handles.guarded (name) VALUES ('admin'); INSERT INTO handles.reserved VALUES ('root')")
    assert "invalid_name" in site.column("SELECT problem FROM confusables_attach_report('handles', 'users', 'name')")
    site("SELECT confusables_attach('handles', 'users', 'name', grandfather => true)")
    site("SELECT confusables_migrate('18.0'); SELECT handles.suspects()")
    assert rename(site, 1, "lemon") == outcome(site, "DELETE FROM users WHERE id = 2") == "ok" and faults(site) == []
    db(f"SET session_replication_role = replica; UPDATE users SET name = name || {LONG % digests} WHERE id = 3")
    assert len(faults(site, repair=True)) == 2 and outcome(site, "DELETE FROM users") == "ok"
    assert site("TABLE handles.keys") == []


def test_long_look_alikes_clash(attached):
    attached("SELECT confusables_alter_namespace('handles', without_policy => true)")
    name = attached.one(f"SELECT {LONG}", 100)
    assert [sign_up(attached, n, it) for n, it in enumerate((name, name.upper(), name + "x"))] == ["ok", "taken", "ok"]


def test_a_write_or_a_list_reads_no_guards_of_other_scopes(site):
    site("""
        SELECT confusables_attach('handles', 'users', 'name', scope => '{visits}');
        INSERT INTO handles.guarded (name, scope) SELECT 'admin', ARRAY[n::text] FROM generate_series(1, 300) n""")
    read = """
        SELECT sum(pg_stat_get_xact_tuples_returned(indexrelid)) FROM pg_index
        WHERE indrelid::regclass::text ~ 'guarded'
    """
    insert = "INSERT INTO users VALUES (%s, 'admin', NULL, %s)"
    with site.another("alice") as writer:
        writer("BEGIN")
        writer(insert, 1, 0)
        assert writer.one(read) < 10
        writer("SELECT handles.guard('admin', scope => '{new}')")
        assert writer.one(read) < 20 and outcome(writer, insert, 2, 300) == "guarded"


def test_attaching_reads_the_excepted_rows_of_its_batchs_scopes(site):
    site("""
        INSERT INTO users SELECT n, 'brand', NULL, n FROM generate_series(1, 3) n;
        INSERT INTO handles.guarded (name, scope, except_table, except_key)
        SELECT name, nullif(ARRAY[id::text], '{3}'), 'users', ARRAY[id::text] FROM users;
        UPDATE handles.guarded SET name = 'other' WHERE scope IS NULL;
        SELECT confusables_attach('handles', 'users', 'name', scope => '{visits}')""")
    reading = "confusables_internal.inside('handles', 'confusables_internal.excepted_rows', ARRAY['1', %s])::jsonb"
    assert sorted(site.one(f"SELECT {reading}", '{"{2}"}').values()) == ["{2}", "{3}"]


@pytest.mark.parametrize("table", ["guarded", "reserved"])
def test_a_list_that_is_reloaded_guards_throughout(attached, table):
    reloading = f"TRUNCATE handles.{table}; INSERT INTO handles.{table} (name) VALUES ('admin')"
    attached(f"{reloading}; COMMIT; BEGIN; {reloading}")
    if table == "guarded":
        with blocked(attached, "INSERT INTO users VALUES (1, 'admin')") as waiting:
            attached("COMMIT")
            assert waiting.exception().sqlstate == "23514"
    for statement in (
        "INSERT INTO users VALUES (1, 'admin')",
        "SELECT 1 / (1 - count(*)) FROM handles.problems('admin')",
    ):
        with attached.another("alice") as late:
            late("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
            attached(f"COMMIT; {reloading}")
            late.fails("40001" if table == "guarded" else "23514" if "users" in statement else "22012", statement)


def test_a_rewritten_table_of_keys_stops_an_older_snapshot(attached):
    attached("INSERT INTO handles.reserved VALUES ('admin')")
    with attached.another("alice") as late:
        late("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1")
        attached("ALTER TABLE handles.reserved_keys ALTER generation TYPE integer USING generation + 0")
        late.fails("40001", "INSERT INTO users VALUES (1, 'admin')")


def test_an_excepted_row_is_no_suspect_and_no_conflict(site):
    site("""
        INSERT INTO users VALUES (7, 'alice'), (8, 'bobby');
        INSERT INTO handles.guarded (name, except_table, except_key) VALUES ('alice', 'users', '{7}');
        SELECT confusables_attach('handles', 'users', 'name', 'deleted_at IS NULL')""")
    suspects = "SELECT name, target FROM handles.suspects()"
    assert site(suspects) == []
    site("INSERT INTO handles.guarded (name, except_table, except_key) VALUES ('bobby', 'users', '{7}')")
    site("""UPDATE handles.guarded SET except_key = '{"x''); --"}' WHERE name = 'alice'""")
    assert site(suspects) == [("alice", "alice"), ("bobby", "bobby")]
