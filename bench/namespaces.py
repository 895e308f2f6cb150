"""What a namespace costs as its lists and its tables grow."""

import os
import re
from functools import partial

from bench.corpora import groups
from bench.report import at_most, best, seconds, table
from bench.tables import LOWER, MILLION, PROTECT, fill, load_source
from tests.support.database import Database

ATTACH = "SELECT confusables_attach('handles', 'users', 'name')"
# CONFUSABLES_ROWS=10000000 asks `problems` among ten million names, which takes some minutes to set up.
CROWD = int(os.environ.get("CONFUSABLES_ROWS", MILLION))


def start(db: Database, rows: str, reserved: int = 100) -> None:
    finish(db)
    db("SELECT confusables_create_namespace('handles')")
    db(f"INSERT INTO handles.reserved SELECT 'reserved_' || n FROM generate_series(1, {reserved}) n")
    db("ANALYZE handles.settings, handles.reserved, handles.reserved_keys, handles.permitted")
    fill(db, rows)


def finish(db: Database) -> None:
    db("SELECT confusables_drop_namespace('handles') WHERE to_regnamespace('handles') IS NOT NULL")


def guard(db: Database, count: int) -> None:
    """Guards English words, which many of the names resemble."""
    words = sorted({word.lower() for word in groups()["ASCII"] if word.isalpha()}, key=lambda word: word[::-1])
    more = [first + second for first, second in zip(words, reversed(words), strict=True)]
    chosen = words[:: len(words) // count][:count] if 0 < count < len(words) else (words + more)[:count]
    db("INSERT INTO handles.guarded (name) SELECT unnest(%s::text[]) ON CONFLICT DO NOTHING", chosen)
    db("ANALYZE handles.guarded, handles.guarded_keys")


def microseconds(db: Database, statement: str, clients: int = 1, transactions: int = 10_000) -> float:
    script = f"\\set n random(1, 1000000000000000)\n{statement};\n"
    options = "-c", str(clients), "-t", str(transactions // clients)
    output = db.run("pgbench", "-n", "-M", "prepared", *options, "-f", "-", stdin=script)
    return 1e6 / float(re.findall(r"tps = ([0-9.]+)", output)[0])


def namespace_attach(db: Database) -> None:
    def measure(protection: str) -> float:
        start(db, "TABLE source")
        return seconds(partial(db, protection))

    load_source(db)
    lower, protect, attach = best(2, {rival: partial(measure, rival) for rival in (LOWER, PROTECT, ATTACH)}).values()
    row = ["protecting a million rows", f"{lower:.1f}", f"{protect / lower:.1f}", at_most(attach / lower, 10), 10]
    table(["", "unique on `lower`, s", "× with a protection", "× in a namespace", "target"], [row])
    finish(db)


def namespace_bulk(db: Database) -> None:
    load_source(db)
    work = {
        "`problems_among`": "SELECT count(*) FROM handles.problems_among(ARRAY(SELECT name FROM source LIMIT {}))",
        "inserting": "INSERT INTO users SELECT * FROM source LIMIT {}",
        "renaming": "UPDATE users SET name = name || '_0'",
        "deleting": "DELETE FROM users",
    }
    rows = []
    for count in 10_000, 100_000, MILLION:
        start(db, "TABLE source LIMIT 0")
        db(ATTACH)
        rows.append([f"{count:,}"])
        rows[-1] += [f"{seconds(partial(db, sql.format(count))) / count * 1e6:.0f}" for sql in work.values()]
    table(["µs a name, for", *work], rows)
    finish(db)


def namespace_lists(db: Database) -> None:
    load_source(db)

    def sign_up_beside(reserved: int, guarded: int) -> float:
        start(db, "TABLE source LIMIT 0", reserved)
        db(ATTACH)
        guard(db, guarded)
        # Letters, since those are what a guarded name is looked up by.
        statement = "INSERT INTO users VALUES (:n, translate((:n)::text, '0123456789', 'etaosnrcud'))"
        return min(microseconds(db, statement) for _ in range(3))

    cases = {
        "100,000 reserved": (100_000, 0, 1.5),
        "10,000 guarded": (0, 10_000, 1.5),
        "100,000 guarded": (0, 100_000, 2),
    }
    bare = sign_up_beside(0, 0)
    rows = [
        [f"a sign-up with {label} ÷ with none", at_most(sign_up_beside(reserved, guarded) / bare, target), target]
        for label, (reserved, guarded, target) in cases.items()
    ]
    start(db, "TABLE source")
    index = seconds(partial(db, f"BEGIN; {LOWER}; ROLLBACK"))
    db(ATTACH)
    guard(db, 1000)
    db("VACUUM ANALYZE handles.keys")
    search = seconds(partial(db, "SELECT count(*) FROM handles.suspects()"))
    rows.append(
        ["`suspects`, a million names and 1,000 guarded ÷ an index on `lower`", at_most(search / index, 15), 15]
    )
    table(["", "ratio", "target"], rows)
    finish(db)


def namespace_growth(db: Database) -> None:
    load_source(db)
    rows = []
    for count in sorted({MILLION // 10, MILLION, CROWD}):
        names = "SELECT id, name || '_' || copy + 10 AS name FROM generate_series(1, 89) copy, source"
        start(db, f"{'TABLE source' if count <= MILLION else names} LIMIT {count}")
        attach = seconds(partial(db, ATTACH))
        db("ANALYZE handles.keys")
        # The second asks for names that are taken, in no order.
        db("CREATE TABLE asked AS SELECT row_number() OVER (ORDER BY random()) AS id, name FROM users LIMIT 50000")
        db("ALTER TABLE asked ADD PRIMARY KEY (id)")
        answers = (
            microseconds(db, "SELECT * FROM handles.problems('name_' || :n)"),
            microseconds(db, "SELECT p.* FROM asked, handles.problems(name) p WHERE id = :n::bigint % 50000 + 1"),
        )
        size = db.one("SELECT pg_total_relation_size('handles.keys')") / 1e6
        rows.append([f"{count:,}", f"{attach:.1f}", f"{size:.0f}", *(at_most(time / 1000, 1) for time in answers)])
        db("DROP TABLE asked")
    table(["rows", "attaching, s", "keys, MB", "`problems`, free, ms (target 1)", "taken, ms"], rows)
    finish(db)
