"""What a namespace costs, against one unique index on lower()."""

import os
import re
from functools import partial

from bench.report import at_most, best, seconds, table
from bench.tables import LOWER, MILLION, fill, load_source
from tests.support.database import Database

ATTACH = "SELECT confusables_attach('handles', 'users', 'name')"
# CONFUSABLES_ROWS=10000000 asks `problems` among ten million names, which takes some minutes to set up.
CROWD = int(os.environ.get("CONFUSABLES_ROWS", MILLION))


def start(db: Database, rows: str, reserved: int = 100) -> None:
    if db.one("SELECT to_regnamespace('handles') IS NOT NULL"):
        db("SELECT confusables_drop_namespace('handles')")
    db("SELECT confusables_create_namespace('handles')")
    db(f"INSERT INTO handles.reserved SELECT 'reserved_' || n FROM generate_series(1, {reserved}) n")
    db("ANALYZE handles.settings, handles.reserved, handles.reserved_keys, handles.permitted")
    fill(db, rows)


def microseconds(db: Database, statement: str) -> float:
    script = f"\\set n random(1, 1000000000000000)\n{statement}"
    output = db.run("pgbench", "-n", "-M", "prepared", "-t", "10000", "-f", "-", stdin=script)
    return 1e6 / float(re.findall(r"tps = ([0-9.]+)", output)[0])


def namespace_writes(db: Database) -> None:
    load_source(db)

    def insert(guard: str) -> float:
        start(db, "TABLE source LIMIT 0")
        db(guard)
        return seconds(partial(db, f"INSERT INTO users SELECT * FROM source LIMIT {MILLION // 4}"))

    def insert_singly(guard: str, reserved: int) -> float:
        start(db, "TABLE source LIMIT 0", reserved)
        db(guard)
        return min(microseconds(db, "INSERT INTO users VALUES (:n, 'name_' || :n)") for _ in range(2))

    bulk = best(2, {guard: partial(insert, guard) for guard in (LOWER, ATTACH)})
    plain, few, many = (insert_singly(*case) for case in ((LOWER, 0), (ATTACH, 100), (ATTACH, 100_000)))
    table(
        ["", "unique on `lower`", "namespace", "ratio", "target"],
        [
            [label, f"{theirs:.1f}", f"{ours:.1f}", at_most(ours / theirs, target), target]
            for label, theirs, ours, target in (
                ("one insert through pgbench, 100 names reserved, µs", plain, few, 3),
                ("the same with 100,000 reserved, µs", plain, many, 3),
                ("bulk insert of 250,000 rows, s", bulk[LOWER], bulk[ATTACH], 15),
            )
        ],
    )
    db("SELECT confusables_drop_namespace('handles')")


def namespace_growth(db: Database) -> None:
    load_source(db)
    rows = []
    for count in sorted({MILLION // 10, MILLION, CROWD}):
        names = "SELECT id, name || '_' || copy + 10 AS name FROM generate_series(1, 89) copy, source"
        start(db, f"{'TABLE source' if count <= MILLION else names} LIMIT {count}")
        index = seconds(partial(db, f"BEGIN; {LOWER}; ROLLBACK"))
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
        ratio = at_most(attach / index, 10 if count == MILLION else float("inf"))
        rows.append([f"{count:,}", f"{index:.2f}", f"{attach:.1f}", ratio, f"{size:.0f}"])
        rows[-1] += [at_most(answer / 1000, 1) for answer in answers]
        db("DROP TABLE asked; SELECT confusables_drop_namespace('handles')")
    head = ["rows", "index on `lower`, s", "attaching, s", "ratio (target 10 at a million)", "keys, MB"]
    table([*head, "`problems`, free, ms (target 1)", "taken, ms"], rows)
