"""A namespace costs the same however many others there are."""

import pytest

from tests.support.namespaces import problems

PLANS = "SELECT count(*) FROM pg_backend_memory_contexts WHERE name = 'CachedPlanSource'"
CATALOG_READS = """
    SELECT sum(pg_stat_get_xact_tuples_returned(indexrelid)) + pg_stat_get_xact_tuples_returned(indrelid)
    FROM pg_index WHERE indrelid = %s::regclass GROUP BY indrelid"""
MEMORY = "SELECT sum(used_bytes) FROM pg_backend_memory_contexts"


def add_tenants(db, numbers):
    for n in numbers:
        db(f"""
            CREATE TABLE users_{n} (id integer PRIMARY KEY, name text); INSERT INTO users_{n} VALUES (1, 'lemon');
            SELECT confusables_create_namespace('tenant_{n}'), confusables_attach('tenant_{n}', 'users_{n}', 'name')""")
    db("TABLE confusables_status")


def catalog_reads(db, catalog, statement):
    db(f"{statement}; BEGIN")
    before = db.one(CATALOG_READS, catalog)
    db(statement)
    reads = db.one(CATALOG_READS, catalog) - before
    db("COMMIT")
    return reads


def test_setting_up_leaves_few_plans_and_a_question_reads_no_other_namespace(db, attached):
    """Each DDL statement walks through all the plans of its connection."""
    attached("INSERT INTO users VALUES (1, 'lemon')")
    question = "SELECT FROM users u, handles.problems_for(u, 'pear'); SELECT handles.problems('pear')"
    add_tenants(db, range(2))
    plans, reads = db.one(PLANS), catalog_reads(attached, "pg_proc", question)
    add_tenants(db, range(2, 8))
    assert db.one(PLANS) - plans <= 6 * 5
    assert 0 < catalog_reads(attached, "pg_proc", question) <= reads


def test_the_status_works_no_harder_for_each_of_more_namespaces(db):
    """Until the catalogs are analyzed, the planner takes them for small, and reads them whole."""

    def calls():
        db("SET track_functions = pl; BEGIN")
        count = "SELECT coalesce(sum(calls), 0) FROM pg_stat_xact_user_functions"
        before = db.one(count)
        db("TABLE confusables_status")
        after = db.one(count)
        db("COMMIT")
        return after - before

    add_tenants(db, range(2))
    few = calls()
    add_tenants(db, range(2, 8))
    assert 0 < calls() <= 4 * few


@pytest.mark.parametrize(
    "call",
    [
        "SELECT FROM {}.problems('n' || n)",
        "SELECT FROM {}.find('имя' || n)",
        "SELECT FROM users u, {}.problems_for(u, 'n' || n)",
    ],
)
def test_questions_to_two_namespaces_by_turns_keep_no_memory(db, attached, call):
    attached("""
        INSERT INTO users VALUES (1, 'lemon');
        SELECT confusables_create_namespace('brands', policy => '{"base": "general"}', tailoring => '{"ignore": "_"}');
        SELECT confusables_attach('brands', 'users', 'name')""")
    asking = f"""
        SELECT count(*) FROM generate_series(1, %s) n
        WHERE EXISTS ({call.format("handles")}) OR EXISTS ({call.format("brands")})"""
    db("BEGIN")
    db(asking, 20)
    before = db.one(MEMORY)
    db(asking, 200)
    assert db.one(MEMORY) - before < 200_000


def test_a_reader_that_was_written_for_the_table_answers_as_the_general_one(site):
    site("""
        ALTER TABLE users ADD login text, ADD found boolean DEFAULT true,
          ADD is_long boolean GENERATED ALWAYS AS (length(name) > visits) STORED;
        INSERT INTO users (id, name, visits) VALUES (1, 'lemon', 4), (2, 'fig', 4), (3, NULL, 0);
        SELECT confusables_attach('handles', 'users', 'name', 'is_long AND found', '{deleted_at}')""")
    both = """
        SELECT handles.attachment_1_read(u, n)::text, confusables_internal.read_renamed('handles', 1, u, n)::text
        FROM users u, unnest('{melon,fig,NULL}'::text[]) n"""
    first = site(both)
    assert len({quick for quick, _ in first}) == 6 and all(quick == plain for quick, plain in first)
    for change in "DROP login", "RENAME visits TO logins", "RENAME found TO is_there", "ALTER id TYPE numeric":
        site(f"ALTER TABLE users {change}")
        assert site(both) == first
    assert problems(site, "Iemon", None) == ["taken"]
