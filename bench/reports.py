"""The moderators' report of the manual, among a million names."""

import random
import statistics
from functools import partial

from bench.corpora import groups
from bench.report import at_most, seconds, table
from tests.support.database import Database
from tests.support.reports import install_posing_as

ROWS = 1_000_000
TARGETS = 200
MOST_MS = 50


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
        db("CREATE SCHEMA reports; SET search_path = reports, public; CREATE TABLE users (name text)")
        db.load("users", ((name,) for name in crowded_names()))
        install_posing_as(db)
        db("VACUUM (FREEZE, ANALYZE) users")
        rows = []
        for group in "ASCII", "Latin", "Cyrillic", "RTL", "Asian", "CJK":
            asks = [partial(db, "SELECT * FROM posing_as(%s)", name) for name in groups()[group][:TARGETS]]
            suspects = statistics.median(len(ask()) for ask in asks)
            times = [min(seconds(ask) for _ in range(2)) * 1000 for ask in asks]
            rows.append([group, round(suspects), f"{statistics.median(times):.1f}", at_most(max(times), MOST_MS)])
        table([f"`posing_as`, {TARGETS} words of", "median suspects", "median ms", f"most ms (target {MOST_MS})"], rows)
        db("DROP SCHEMA reports CASCADE")
