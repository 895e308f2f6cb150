"""The moderators' report of the manual, among a million names."""

import random
from functools import partial

from bench.corpora import groups
from bench.report import seconds, table
from tests.support.database import Database
from tests.support.reports import who_is_posing

ROWS = 1_000_000
STAFF = 20


def crowded_names() -> list[str]:
    """Words alone, with a number, and in pairs, seven in ten of them English. Many start or end alike."""
    chance = random.Random(11)
    pools = [groups()["ASCII"]] * 14 + [groups()[key] for key in ("Latin", "Latin", "Cyrillic", "RTL", "Asian", "CJK")]
    names: dict[str, None] = {}
    while len(names) < ROWS:
        pool = chance.choice(pools)
        ending = chance.choice(["", str(chance.randrange(2000)), chance.choice(pool), f"_{chance.choice(pool)}"])
        names[chance.choice(pool) + ending] = None
    return list(names)


def reports(outer: Database) -> None:
    with outer.another() as db:
        db("CREATE SCHEMA reports; SET search_path = reports, public; CREATE TABLE users (name text, is_staff boolean)")
        db.load("users", ((name, False) for name in crowded_names()))
        db("CREATE INDEX ON users (name) WHERE is_staff")
        rows = []
        for group in "ASCII", "Latin", "Cyrillic", "RTL", "Asian", "CJK":
            db("DELETE FROM users WHERE is_staff")
            db.load("users", ((name, True) for name in groups()[group][:STAFF]))
            db("VACUUM (FREEZE, ANALYZE) users")
            suspects = len(db(who_is_posing()))
            rows.append([group, suspects, round(seconds(partial(db, who_is_posing())) / STAFF * 1000)])
        table([f"{STAFF} staff names of", "suspects", "ms for each staff name"], rows)
        db("DROP SCHEMA reports CASCADE")
