"""The portable edition: the cost of a name, of a session's first call, and of long text."""

import json
import statistics
from functools import partial

from bench.corpora import groups, usernames
from bench.namespaces import guard
from bench.report import at_most, best, seconds, table
from tests.support import editions
from tests.support.database import Database

NAMES = 10_000
# `lower` is too quick to time on one pass.
LOWER_PASSES = 20
CALLS = {
    **{f"`{form}`": f"to_skeleton(name, '18.0', '{form}')" for form in ("standard", "caseless", "visual", "loose")},
    "`is_valid_identifier`": "is_valid_identifier(name, '18.0')",
}
FIRST_CALLS = {
    "key, ASCII": "to_skeleton('paypal', '18.0', 'caseless')",
    "key, Cyrillic": "to_skeleton('привет', '18.0', 'caseless')",
    "key, every step": "to_skeleton('a(ש)𝐀', '18.0', 'caseless')",
    "check": "is_valid_identifier('привет', '18.0')",
    "problems": "identifier_problems('pаypal', '18.0')",
}
LONG_TEXT = {
    "U+FDFA": "\ufdfa",
    "marks": "\u0301\u0323",
    "brackets": "(א)",
    "both directions": "a א",
    "isolates": "\u2067a\u2069",
}
SLOWER_CALLS = {
    "both directions in one name": "to_skeleton(name || 'א', '18.0', 'visual')",
    "`display_name`": "is_valid_identifier(name, '18.0', 'display_name')",
    "a JSON policy": """is_valid_identifier(name, '18.0', '{"max_length": 30}')""",
    "`same`": """to_skeleton(name, '18.0', 'visual', '{"same": [["-", "_"]]}')""",
    "`distinct`": """to_skeleton(name, '18.0', 'visual', '{"distinct": ["m"]}')""",
}


def timed(db: Database, query: str, *values: object) -> partial[float]:
    return partial(seconds, partial(db, query, *values))


def load(db: Database, names: list[str]) -> None:
    db("DROP TABLE IF EXISTS names; CREATE TABLE names (name text)")
    db.load("names", zip(names))
    db("VACUUM (FREEZE, ANALYZE) names")


def against_lower(db: Database) -> None:
    results = {}
    for group, names in groups().items():
        load(db, names[:NAMES])
        measures = {label: timed(db, f"SELECT count({call}) FROM names") for label, call in CALLS.items()}
        times = best(3, {"lower": timed(db, "SELECT count(lower(name)) FROM names;" * LOWER_PASSES), **measures})
        results[group] = times | {"lower": times["lower"] / LOWER_PASSES}

    def ratios(label: str) -> list[str]:
        return [at_most(t[label] / t["lower"], 20 if group == "ASCII" else 60) for group, t in results.items()]

    table(
        ["portable (target 20 for ASCII, else 60)", *results],
        [
            ["`caseless`, µs a row", *(f"{times['`caseless`'] / NAMES * 1e6:.1f}" for times in results.values())],
            *([f"{label} ÷ `lower`", *ratios(label)] for label in CALLS),
        ],
    )


def slower_calls(db: Database) -> None:
    load(db, groups()["ASCII"][:1000])
    times = best(3, {label: timed(db, f"SELECT count({call}) FROM names") for label, call in SLOWER_CALLS.items()})
    table(["portable, other calls", *times], [["µs a row", *(round(each * 1000) for each in times.values())]])
    tailorings = {count: [[chr(0x20000 + n), chr(0x24000 + n)] for n in range(count // 2)] for count in (2, 20_000)}
    query = "SELECT to_skeleton('a', '18.0', 'visual', %s)"
    times = best(2, {f"{n} strings": timed(db, query, json.dumps({"same": same})) for n, same in tailorings.items()})
    table(["portable, reading a tailoring", *times], [["ms a plan", *(round(each * 1000) for each in times.values())]])


def inserts(db: Database) -> None:
    def measure(columns: str) -> float:
        db(f"""
            BEGIN;
            CREATE TABLE users (id serial PRIMARY KEY, name text{columns});
            SELECT confusables_create_namespace('handles'), confusables_attach('handles', 'users', 'name')""")
        insert = "INSERT INTO users (name) VALUES ('user_' || n)"
        spent = timed(db, f"DO $$BEGIN FOR n IN 1..1000 LOOP {insert}; END LOOP; END$$")()
        db("ROLLBACK")
        return spent

    own_key = ", key skeleton GENERATED ALWAYS AS (to_skeleton(name, '18.0')) STORED"
    times = best(3, {"in a namespace": partial(measure, ""), "and with a key of its own": partial(measure, own_key)})
    table(["portable, single inserts", *times], [["µs a row", *(round(each * 1000) for each in times.values())]])


def questions(db: Database) -> None:
    def measure(guarded: int) -> float:
        db("BEGIN; SELECT confusables_create_namespace('handles')")
        guard(db, guarded)
        spent = min(timed(db, "SELECT count(*) FROM names, handles.problems(name)")() for _ in range(3))
        db("ROLLBACK")
        return spent

    load(db, usernames(1000))
    bare, guarding = best(3, {f"{count}": partial(measure, count) for count in (0, 10_000)}).values()
    figures = [f"{bare:.2f}", f"{guarding:.2f}", at_most(guarding / bare, 5)]
    table(["portable, `problems`", "nothing guarded", "10,000 guarded", "ratio (target 5)"], [["ms a name", *figures]])


def first_calls(db: Database) -> None:
    def measure(call: str) -> float:
        with db.another() as fresh:
            return timed(fresh, f"SELECT {call}")() * 1000

    medians = [statistics.median(measure(call) for _ in range(11)) for call in FIRST_CALLS.values()]
    table(["portable, first call of a session", *FIRST_CALLS], [["ms (target 50)", *(at_most(m, 50) for m in medians)]])


def long_text(db: Database) -> None:
    def cell(call: str, unit: str) -> str:
        sizes = {f"{size}": unit * (size // len(unit.encode())) for size in (4096, 16384)}
        short, long = best(2, {size: timed(db, f"SELECT {call}", text) for size, text in sizes.items()}).values()
        return f"{long * 1000:.0f} ({long / short:.1f})"

    calls = {"`caseless`": "to_skeleton(%s, '18.0', 'caseless')", "`identifier_problems`": "identifier_problems(%s)"}
    rows = [[label, *(cell(call, unit) for unit in LONG_TEXT.values())] for label, call in calls.items()]
    table(["portable, ms for 16 kB (÷ 4 kB)", *LONG_TEXT], rows)


def portable(admin: Database) -> None:
    admin("CREATE DATABASE portable")
    with Database(admin.environment | {"PGDATABASE": "portable"}, "portable") as db:
        size = max(map(len, editions.portable().scripts().values())) / 1e6
        figures = [at_most(size, 0.95), f"{seconds(db.install):.1f}"]
        table(["portable, the script", "MB (target 0.95)", "seconds to install"], [["", *figures]])
        db("SET max_parallel_workers_per_gather = 0; SET jit = off")
        for measure in against_lower, slower_calls, inserts, questions, first_calls, long_text:
            measure(db)
    admin("DROP DATABASE portable WITH (FORCE)")
