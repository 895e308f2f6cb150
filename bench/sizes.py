"""Whether a namespace's cost grows with the work and no faster: each case at its usual size, and at ten times that."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from bench.report import at_most, seconds, table
from tests.support.database import Database

MEMORY = "SELECT sum(total_bytes)::float / 1e6 FROM pg_backend_memory_contexts"
USERS = "CREATE TABLE users (id integer PRIMARY KEY, name text, org integer)"
HANDLES = "SELECT confusables_create_namespace('handles')"
ATTACH = "SELECT confusables_attach('handles', 'users', 'name'{})".format
# Each figure has a label, a value and the most that it may grow to at ten times the size.
Figures = dict[str, tuple[float, float]]
FLAT = 1.5


@contextmanager
def new_database(db: Database) -> Iterator[Database]:
    """Catalogs and connections remember earlier cases."""
    db("CREATE DATABASE sizes")
    try:
        with Database(db.environment | {"PGDATABASE": "sizes"}, db.edition) as fresh:
            fresh.install()
            yield fresh
    finally:
        db("DROP DATABASE sizes WITH (FORCE)")


def each(db: Database, count: int, statement: str) -> tuple[float, float]:
    """Microseconds for each of the things that a statement does."""
    return seconds(partial(db, statement)) / count * 1e6, FLAT


def two_namespaces(db: Database, rows: int) -> Figures:
    db(f"{HANDLES}, confusables_create_namespace('brands')")
    db("CREATE TABLE users (name text); CREATE TABLE shops (shop text); CREATE TABLE people (name text, shop text)")
    db(f"{ATTACH('')}, confusables_attach('brands', 'shops', 'shop')")
    db("SELECT confusables_attach('handles', 'people', 'name'), confusables_attach('brands', 'people', 'shop')")
    numbers = f"FROM generate_series(1, {rows}) n"
    apart = f"INSERT INTO users SELECT 'a' || n {numbers}; INSERT INTO shops SELECT 'a' || n {numbers}"
    with db.another() as writer:
        writer("BEGIN; INSERT INTO people VALUES ('a', 'a')")
        figures = {"µs a row": each(writer, rows, f"INSERT INTO people SELECT 'b' || n, 'b' || n {numbers}")}
        figures["MB before the commit"] = writer.one(MEMORY), FLAT
        writer("COMMIT; INSERT INTO users VALUES ('b'); INSERT INTO shops VALUES ('b')")
        return figures | {"µs a row, as two tables in turn": each(writer, rows, apart)}


def many_namespaces(db: Database, count: int) -> Figures:
    def for_each(session: Database, statement: str) -> tuple[float, float]:
        return sum(seconds(partial(session, statement.format(n))) for n in range(count)) / count * 1000, FLAT

    for_each(db, "CREATE TABLE users_{} (id integer PRIMARY KEY, name text)")
    figures = {
        "ms to create one": for_each(db, "SELECT confusables_create_namespace('tenant_{}')"),
        "ms to attach to one": for_each(db, "SELECT confusables_attach('tenant_{0}', 'users_{0}', 'name')"),
        "ms of the status for each": (seconds(partial(db, "TABLE confusables_status")) / count * 1000, FLAT),
        "MB kept for each after those": (db.one(MEMORY) / count, FLAT),
    }
    uses = {
        "a sign-up": "INSERT INTO users_{} VALUES (1, 'pear')",
        "`claim`, `problems` and `release`": "SELECT tenant_{0}.claim('fig'), tenant_{0}.problems('fig'), "
        "tenant_{0}.release('fig')",
    }
    for label, statement in uses.items():
        with db.another() as user:
            before = user.one(MEMORY)
            for_each(user, statement)
            figures[f"MB kept for each after {label}"] = (user.one(MEMORY) - before) / count, FLAT
    return figures


def other_scopes_guards(db: Database, scopes: int) -> Figures:
    db(f"{USERS}; {HANDLES}; " + ATTACH(", scope => '{org}'"))
    writes = "INSERT INTO users SELECT n, 'admin', -n FROM generate_series({0}, {0} + 999) n".format
    guard = "INSERT INTO handles.guarded (name, scope) SELECT 'admin', ARRAY[n::text] FROM generate_series(1, %s) n"
    db(writes(1))
    figures = {"µs a write with none": each(db, 1000, writes(1001))}
    db(guard, scopes)
    db(writes(2001))
    return figures | {"µs a write": each(db, 1000, writes(3001))}


def lookalike_group(db: Database, spellings: int) -> Figures:
    db(f"""
        {USERS}; {HANDLES};
        INSERT INTO users SELECT n, (
          SELECT string_agg(CASE n >> i & 1 WHEN 1 THEN upper(c) ELSE c END, '' ORDER BY i)
          FROM generate_series(0, 14) i, substr('backgroundcheck', i + 1, 1) c)
        FROM generate_series(1, {spellings}) n;
        {ATTACH(", grandfather => true")}""")
    renaming = "BEGIN; UPDATE users SET name = 'user' || id; SET CONSTRAINTS ALL IMMEDIATE; ROLLBACK"
    return {
        "µs to rename one": each(db, spellings, renaming),
        "µs to delete one": each(db, spellings, "DELETE FROM users"),
    }


def problems_for(db: Database, rows: int) -> Figures:
    db(f"{USERS}; {HANDLES}; {ATTACH('')}; INSERT INTO users SELECT n, 'user' || n FROM generate_series(1, {rows}) n")
    db("SELECT FROM users u, handles.problems('new'), handles.problems_for(u, 'new') WHERE id < 10")
    return {
        "µs a call": each(db, rows, "SELECT FROM users u, handles.problems_for(u, 'new' || id)"),
        "µs a call of `problems`": each(db, rows, "SELECT FROM users u, handles.problems('new' || id)"),
    }


def report_on_scopes(db: Database, scopes: int) -> Figures:
    db(f"{USERS}; {HANDLES}; " + ATTACH(", scope => '{org}'"))
    db(f"INSERT INTO users SELECT n, 'owner', n FROM generate_series(1, {scopes}) n")
    report = "SELECT FROM confusables_attach_report('handles', 'users', 'name', scope => '{org}')"
    return {"µs a scope": each(db, scopes, report)}


def problems_among(db: Database, names: int) -> Figures:
    db(HANDLES)
    with db.another() as asker:
        asking = f"SELECT FROM handles.problems_among(ARRAY(SELECT 'new' || n FROM generate_series(1, {names}) n))"
        return {"µs a name": each(asker, names, asking), "MB at the peak": (asker.megabytes("VmHWM"), 10)}


CASES: dict[str, tuple[Callable[[Database, int], Figures], int]] = {
    "rows of a table in two namespaces": (two_namespaces, 3000),
    "namespaces": (many_namespaces, 50),
    "other scopes that guard a word": (other_scopes_guards, 2000),
    "spellings of one name": (lookalike_group, 500),
    "calls of `problems_for`": (problems_for, 1000),
    "scopes in a report": (report_on_scopes, 8000),
    "names for `problems_among`": (problems_among, 100_000),
}


def namespace_sizes(db: Database) -> None:
    def measured(case: Callable[[Database, int], Figures], size: int) -> Figures:
        with new_database(db) as fresh:
            return case(fresh, size)

    def rows() -> Iterator[list[object]]:
        for things, (case, size) in CASES.items():
            usual, tenfold = measured(case, size), measured(case, size * 10)
            for label, (value, target) in usual.items():
                more = tenfold[label][0]
                yield [
                    f"{size:,} {things}",
                    label,
                    f"{value:.4g}",
                    f"{more:.4g}",
                    at_most(more / value, target),
                    target,
                ]

    table(["", "", "at that size", "at ten times that", "ratio", "target"], rows())
