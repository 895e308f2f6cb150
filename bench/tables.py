"""The cost of indexes and of protection, and how it grows."""

import re
import statistics
from functools import partial

from bench.corpora import usernames
from bench.report import at_most, best, seconds, table
from tests.support.database import Database

MILLION = 1_000_000
LOWER = "CREATE UNIQUE INDEX built ON users (lower(name))"
SKELETON = "CREATE UNIQUE INDEX built ON users (to_skeleton(name, '18.0'))"
PROTECT = "SELECT confusables_protect('users', 'name')"
RESERVING = """SELECT confusables_protect('users', 'name', reserved_forms => '{caseless,loose}',
    reserved => ARRAY(SELECT 'reserved_' || n FROM generate_series(1, 10000) n))"""


def load_source(db: Database) -> None:
    if db.one("SELECT to_regclass('source') IS NULL"):
        db("CREATE TEMPORARY TABLE drawn (name text)")
        db.load("drawn", ((name,) for name in usernames(MILLION * 11 // 10)))
        db(f"""
            CREATE TABLE source AS SELECT row_number() OVER () AS id, name FROM (
              SELECT name, count(*) OVER (PARTITION BY to_skeleton(name, '18.0', 'caseless'))
                + count(*) OVER (PARTITION BY to_skeleton(name, '18.0', 'visual')) AS twins
              FROM drawn WHERE is_valid_identifier(name, '18.0') ORDER BY md5(name)) judged
            WHERE twins = 2 LIMIT {MILLION}""")
        db("VACUUM (FREEZE, ANALYZE) source")


def fill(db: Database, query: str) -> None:
    db(f"DROP TABLE IF EXISTS users; CREATE TABLE users AS {query}")
    db("VACUUM (FREEZE, ANALYZE) users")
    db("CHECKPOINT")


def indexes(db: Database) -> None:
    load_source(db)
    sizes = {}

    def build(statement: str) -> float:
        time = seconds(partial(db, statement))
        sizes[statement] = db.one("SELECT pg_relation_size('built')")
        db("DROP INDEX built")
        return time

    def empty(protection: str) -> None:
        fill(db, "TABLE source LIMIT 0")
        db(protection)

    def insert(protection: str) -> float:
        empty(protection)
        return seconds(partial(db, "INSERT INTO users TABLE source"))

    def insert_singly(protection: str) -> float:
        empty(protection)
        script = "\\set n random(1, 1000000000000000)\nINSERT INTO users VALUES (:n, 'name_' || :n)"
        output = db.run("pgbench", "-n", "-M", "prepared", "-t", "30000", "-f", "-", stdin=script)
        return 1e6 / float(re.findall(r"tps = ([0-9.]+)", output)[0])

    fill(db, "TABLE source")
    builds = best(5, {statement: partial(build, statement) for statement in (LOWER, SKELETON)})
    exempting = "SELECT confusables_protect('users', 'name', grandfather => true)"
    bulk = best(3, {protection: partial(insert, protection) for protection in (LOWER, PROTECT, exempting)})
    single = best(3, {protection: partial(insert_singly, protection) for protection in (LOWER, PROTECT, RESERVING)})

    def row(label: str, theirs: float, ours: float, target: float | None = None) -> list[object]:
        return [label, f"{theirs:.2f}", f"{ours:.2f}", at_most(ours / theirs, target or float("inf")), target or ""]

    table(
        ["a million names", "unique on `lower`", "ours", "ratio", "target"],
        [
            row("building a unique index, s", builds[LOWER], builds[SKELETON], 0.6),
            row("its size, MB", sizes[LOWER] / 1e6, sizes[SKELETON] / 1e6),
            row("bulk insert, two keys and the policy, s", bulk[LOWER], bulk[PROTECT], 2),
            row("the same, with room for exemptions, s", bulk[LOWER], bulk[exempting]),
            row("one insert through pgbench, µs", single[LOWER], single[PROTECT]),
        ],
    )
    table(
        ["", "no reserved names", "10,000, compared by `loose`", "ratio", "target"],
        [row("one insert through pgbench, µs", single[PROTECT], single[RESERVING], 1.5)],
    )


def first_call(db: Database) -> None:
    def measure(query: str) -> tuple[float, float]:
        with db.another() as fresh:
            # Any first query fills the server's own caches.
            fresh("SELECT lower('Müller')::varchar")
            before = fresh.megabytes("RssAnon")
            first, second = (seconds(partial(fresh, query)) for _ in range(2))
            return (first - second) * 1000, fresh.megabytes("RssAnon") - before

    rows = []
    for name in "to_skeleton", "is_valid_identifier":
        samples = [measure(f"SELECT {name}('Müller', '18.0')") for _ in range(101)]
        rows.append([f"`{name}`", *(at_most(statistics.median(values), 1) for values in zip(*samples, strict=True))])
    table(["first call of a connection", "ms more than the second (target 1)", "MB of private memory (target 1)"], rows)


def growth(db: Database) -> None:
    load_source(db)
    rows: list[list[object]] = []
    for count in MILLION // 10, MILLION:
        names = f"SELECT id, name FROM source WHERE id <= {count * 0.975}"
        fill(db, f"{names} UNION ALL SELECT id, upper(name) FROM source WHERE id <= {count * 0.025}")
        audit = seconds(partial(db, "SELECT count(*) FROM confusables_audit('users', 'name')"))
        call = seconds(partial(db, "BEGIN; SELECT confusables_protect('users', 'name', grandfather => true); ROLLBACK"))
        plan = seconds(partial(db.run_plan, "confusables_protect_plan('users', 'name', grandfather => true)"))
        rows.append([f"{count:,}", *(f"{time:.1f}" for time in (audit, call, plan))])
    table(["rows, 5% clashing", "audit, s", "grandfathering call, s", "grandfathering plan, s"], rows)

    rows = []
    for copies in 1, 10:
        fill(db, f"SELECT id, name || '_' || copy + 10 AS name FROM generate_series(1, {copies}) copy, source")
        scan = "SELECT count(to_skeleton(name, '18.0')) FROM users"
        with db.another() as fresh:
            fresh("SET client_min_messages = debug1")
            workers = 1 + fresh.one(f"EXPLAIN (ANALYZE, FORMAT json) {scan}")[0]["Plan"]["Plans"][0]["Workers Launched"]
            times = [seconds(partial(fresh, statement)) for statement in (scan, SKELETON)]
            builders = 1 + int(re.findall(r"request for (\d+) parallel", " ".join(fresh.notices))[0])
            rows.append([f"{copies * MILLION:,}", f"{times[0]:.2f} ({workers})", f"{times[1]:.1f} ({builders})"])
            rows[-1].append(f"{fresh.megabytes('RssAnon'):.0f}")
    table(["rows", "scan, s (processes)", "index build, s (processes)", "private memory afterwards, MB"], rows)
