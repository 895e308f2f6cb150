"""What writes through a namespace cost, against one unique index on lower() and against an earlier release."""

import os
import statistics
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial

from bench import chart
from bench.namespaces import ATTACH, finish, guard, microseconds, start
from bench.report import at_most, seconds, table
from bench.tables import LOWER, PROTECT, load_source
from tests.support.cluster import ROOT
from tests.support.database import Database

EARLIER = "0.3.0"
GUARDED = 1000
BULK, SINGLY = 30_000, 4000
ROUNDS = 3
WATCH = f"{ATTACH}, confusables_watch('handles')"
SIGN_UP = "INSERT INTO users SELECT id, name FROM accepted WHERE id = (SELECT nextval('next_user'))"
INSERTING, RENAMING, DELETING, WAL = "a bulk insert", "a bulk rename", "a bulk delete", "its WAL, in bytes"
# A delete leaves an index alone, so its ratio would dwarf the others.
UNCHARTED = DELETING, WAL

Figures = dict[str, float]


@dataclass(frozen=True)
class Site:
    db: Database
    protection: str
    guarded: int = 0
    hold: str = "0"
    reserved: int = 100

    def start(self, rows: int = 0, partitions: int = 0) -> None:
        start(self.db, f"SELECT *, 0 AS visits FROM accepted LIMIT {rows}", self.reserved)
        self.db("SELECT confusables_alter_namespace('handles', hold => %s)", self.hold)
        guard(self.db, self.guarded)
        # Added after attaching, it would leave the triggers on their slow path.
        if rows:
            self.db("ALTER TABLE users ADD PRIMARY KEY (id)")
        if partitions:
            self.db("DROP TABLE users; CREATE TABLE users (LIKE accepted) PARTITION BY HASH (id)")
        for n in range(partitions):
            self.db(f"CREATE TABLE users_{n} PARTITION OF users FOR VALUES WITH (MODULUS {partitions}, REMAINDER {n})")
            # No unique index can span partitions by id, so the rival has one for each.
            if self.protection == LOWER:
                self.db(f"CREATE UNIQUE INDEX ON users_{n} (lower(name))")
        if not (partitions and self.protection == LOWER):
            self.db(self.protection)
        self.db("ALTER SEQUENCE next_user RESTART")

    def each(self, statement: str, rows: int) -> float:
        return seconds(partial(self.db, statement)) / rows * 1e6


def in_bulk(site: Site, rows: int = BULK) -> Figures:
    site.start()
    before = site.db.one("SELECT pg_current_wal_insert_lsn()")
    inserting = site.each(f"INSERT INTO users SELECT * FROM accepted LIMIT {rows}", rows)
    written = site.db.one("SELECT pg_current_wal_insert_lsn() - %s::pg_lsn", before)
    return {
        INSERTING: inserting,
        WAL: float(written) / rows,
        RENAMING: site.each("UPDATE users SET name = renamed FROM renamings r WHERE r.id = users.id", rows),
        DELETING: site.each("DELETE FROM users", rows),
    }


def into_partitions(site: Site) -> Figures:
    site.start(partitions=4)
    return {"a bulk insert into partitions": site.each(f"INSERT INTO users SELECT * FROM accepted LIMIT {BULK}", BULK)}


def in_the_server(site: Site, rows: int = SINGLY) -> Figures:
    site.start()
    loop = (
        f"FOR u IN SELECT * FROM accepted LIMIT {rows} LOOP INSERT INTO users VALUES (u.id, u.name); COMMIT; END LOOP"
    )
    return {"a sign-up, inside the server": site.each(f"DO $$DECLARE u record; BEGIN {loop}; END$$", rows)}


def from_clients(site: Site) -> Figures:
    site.start()
    return {
        "a sign-up through pgbench": microseconds(site.db, SIGN_UP, 1, SINGLY),
        "the same, from 8 connections": microseconds(site.db, SIGN_UP, 8, 2 * SINGLY),
    }


def on_a_live_site(site: Site) -> Figures:
    def on_a_new_connection(number: int) -> float:
        with site.db.another() as fresh:
            writes = "UPDATE users SET visits = 1 WHERE id = 1", f"INSERT INTO users VALUES (-{number}, 'zq{number}x')"
            return sum(seconds(partial(fresh, write)) for write in writes) * 1e6

    site.start(rows=2000)
    update = "\\set id :n % 2000 + 1\nUPDATE users SET visits = visits + 1 WHERE id = :id"
    return {
        "an update of another column": microseconds(site.db, update, 1, SINGLY),
        "a connection's first update and insert": statistics.median(map(on_a_new_connection, range(21))),
    }


def load_accepted(db: Database) -> None:
    """Names that a namespace takes beside the guarded ones, each with another that it takes too."""
    load_source(db)
    start(db, "TABLE source LIMIT 0")
    guard(db, GUARDED)
    db(f"""
        CREATE TEMPORARY TABLE drawn_names AS SELECT id, name FROM source LIMIT {3 * BULK};
        DROP TABLE IF EXISTS accepted, renamings;
        CREATE TABLE accepted AS SELECT row_number() OVER (ORDER BY id) AS id, name FROM drawn_names
          WHERE NOT EXISTS (SELECT FROM handles.problems(name));
        DROP TABLE drawn_names""")
    finish(db)


@contextmanager
def beside(admin: Database, edition: str, release: str | None) -> Iterator[Database]:
    """A new database with the accepted names."""
    name = f"{edition}_{'earlier' if release else 'today'}"
    admin(f"CREATE DATABASE {name}")
    with Database(admin.environment | {"PGDATABASE": name}, edition) as db:
        if release:
            db.install_release(release)
        else:
            db.install()
        db("CREATE TABLE accepted (id bigint PRIMARY KEY, name text); CREATE SEQUENCE next_user")
        db.load("accepted", admin("TABLE accepted ORDER BY id"))
        db(f"CREATE TABLE renamings AS SELECT id - {BULK} AS id, name AS renamed FROM accepted WHERE id > {BULK}")
        db("VACUUM (FREEZE, ANALYZE) accepted, renamings")
        # A backend tends to stay on its core, and those of a virtual machine are not equally fast.
        if sys.platform == "linux":
            os.sched_setaffinity(db.connection.info.backend_pid, {min(os.sched_getaffinity(0))})
        yield db
    admin(f"DROP DATABASE {name} WITH (FORCE)")


def compare(measure: Callable[[Site], Figures], sites: dict[str, Site]) -> dict[str, Figures]:
    """For each figure, the least of each site. They take turns, so that a busy moment does not fall on one alone."""
    rounds = [{name: measure(site) for name, site in sites.items()} for _ in range(ROUNDS)]
    labels = next(iter(rounds[0].values()))
    return {label: {name: min(each[name][label] for each in rounds) for name in sites} for label in labels}


# As shares of what the earlier release takes.
TARGETS = {
    INSERTING: 1 / 3,
    RENAMING: 1 / 2,
    DELETING: 1 / 2,
    "a bulk insert into partitions": 1 / 2,
    "a sign-up through pgbench": 2 / 3,
    "an update of another column": 1,
    "a connection's first update and insert": 1,
}


def print_writes(title: str, results: dict[str, Figures], targets: dict[str, float]) -> None:
    def row(label: str, costs: Figures) -> list[str]:
        ratios = (f"{costs[name] / costs['lower']:.1f}" if name in costs else "" for name in ("protection", "today"))
        share = at_most(costs["today"] / costs["earlier"], targets.get(label, float("inf")))
        rival = f"{costs['lower']:,.{1 if costs['lower'] < 100 else 0}f}"
        return [label, rival, *ratios, share, f"{targets[label]:.2f}" if label in targets else ""]

    head = [title, "unique on `lower`, µs a row", "× with a protection", "× in a namespace", f"÷ {EARLIER}", "target"]
    table(head, [row(label, costs) for label, costs in results.items()])


def namespace_writes(admin: Database) -> None:
    load_accepted(admin)
    with beside(admin, "native", None) as db, beside(admin, "native", EARLIER) as earlier:
        bare = {"lower": Site(db, LOWER), "today": Site(db, ATTACH), "earlier": Site(earlier, ATTACH)}
        guarding = bare | {name: replace(bare[name], guarded=GUARDED) for name in ("today", "earlier")}
        results: dict[str, Figures] = {}
        for measure in from_clients, in_the_server, on_a_live_site, in_bulk:
            results |= compare(measure, guarding | {"protection": Site(db, PROTECT)})
        results |= compare(into_partitions, guarding)
        print_writes(f"with {GUARDED:,} guarded names", results, TARGETS)
        print_writes("with none", compare(in_bulk, bare) | compare(in_the_server, bare), {INSERTING: 1 / 2})

        usual = guarding["today"]
        sites = {"watching": replace(usual, protection=WATCH), "with a hold": replace(usual, hold="30 days")}
        others = compare(in_bulk, sites)
        rows = [[name, *(f"{others[label][name] / results[label]['today']:.2f}" for label in others)] for name in sites]
        table(["÷ the first table's namespace", *others], rows)

    shown = {label: costs for label, costs in results.items() if "protection" in costs and label not in UNCHARTED}
    bars = {label: [1, c["protection"] / c["lower"], c["today"] / c["lower"]] for label, c in shown.items()}
    panel = chart.Panel("Time, against one unique index on lower(name)", bars, "{:.1f}")
    series = ["lower(name)", "confusables_protect", f"a namespace with {GUARDED:,} guarded names"]
    chart.write(ROOT / "docs/performance.svg", series, [panel])


def portable_writes(admin: Database) -> None:
    load_accepted(admin)
    with beside(admin, "portable", None) as db, beside(admin, "portable", EARLIER) as earlier:
        sites = {"lower": Site(db, LOWER), "today": Site(db, ATTACH), "earlier": Site(earlier, ATTACH)}
        for reserved in 0, 100:
            sites = {name: replace(site, reserved=reserved) for name, site in sites.items()}
            results = compare(partial(in_bulk, rows=SINGLY), sites) | compare(in_the_server, sites)
            print_writes(f"portable, with {reserved} reserved names", results, dict.fromkeys(results, 1))
