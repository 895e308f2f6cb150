"""The cost of the worst input."""

import math
from contextlib import suppress
from functools import partial
from typing import NamedTuple

import psycopg

from bench.report import at_most, seconds, table
from tests.support.database import Database
from tests.support.hostile import CALLS, LIKENESS, SEARCHES, SHAPES, TAILORING, memory_growth, text

TIMEOUT = 0.005


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    #: The seconds by which a timeout is overrun.
    overrun: float


def load_shapes(db: Database) -> None:
    db("DROP TABLE IF EXISTS hostile; CREATE TABLE hostile (shape text, size integer, name text)")
    db("ALTER TABLE hostile ALTER name SET STORAGE EXTERNAL")
    db.load("hostile", ((shape, size, text(shape, size)) for shape in SHAPES for size in (10**5, 10**6)))


def measure(db: Database, call: str, shape: str, size: int) -> Cost:
    query = f"SELECT count(s) FROM (SELECT {call} FROM hostile WHERE shape = '{shape}' AND size = {size} OFFSET 0) s"
    with db.another() as fresh:
        fresh(f"SET jit = off; SELECT {call} FROM (VALUES ('a')) t (name)")
        before = fresh.megabytes("VmHWM")
        time = seconds(partial(fresh, query))
        memory = fresh.megabytes("VmHWM") - before

        def cancelled() -> None:
            with suppress(psycopg.errors.QueryCanceled):
                fresh(query)

        fresh(f"SET statement_timeout = {round(TIMEOUT * 1000)}")
        return Cost(time, memory, max(seconds(cancelled) - TIMEOUT, 0))


def worst_of(db: Database, calls: list[str], most_seconds: float = math.inf, most_megabytes: float = math.inf) -> None:
    load_shapes(db)
    rows = []
    for shape in SHAPES:
        small, large = ({call: measure(db, call, shape, size) for call in calls} for size in (10**5, 10**6))
        slowest = max(calls, key=lambda call: large[call].seconds)
        megabytes = max(cost.megabytes for cost in large.values())
        # Below ten milliseconds and a megabyte, a ratio is noise.
        rows.append(
            [
                shape,
                f"{at_most(large[slowest].seconds, most_seconds)} (`{slowest.split('(')[0]}`)",
                f"{max(large[call].seconds / max(small[call].seconds, 0.01) for call in calls):.0f}",
                f"{megabytes:.0f}" if megabytes <= most_megabytes else f"**{megabytes:.0f}**",
                f"{max(large[call].megabytes / max(small[call].megabytes, 1) for call in calls):.0f}",
                f"{max(cost.overrun for cost in large.values()) * 1000:.0f}",
            ]
        )
    table(["1 MB of", "slowest, s", "× time of 100 kB", "most MB", "× memory of 100 kB", "timeout overrun, ms"], rows)


def searches(db: Database) -> None:
    """The functions that search all look-alikes, with and without a policy."""
    worst_of(db, SEARCHES, most_seconds=3, most_megabytes=100)


def worst_tailored(db: Database) -> None:
    """Keys, comparisons and diffs under a tailoring."""
    worst_of(db, [call for call in CALLS if TAILORING in call and call not in LIKENESS])


def worst_likeness(db: Database) -> None:
    """Likeness, and the terms by which an index finds it."""
    worst_of(db, LIKENESS)


def worst(db: Database) -> None:
    """Every other call."""
    worst_of(db, [call for call in CALLS if call not in SEARCHES + LIKENESS and TAILORING not in call])


def leaks(db: Database) -> None:
    rows = []
    for column, growth in memory_growth(db, 10_000_000).items():
        rows.append([column.replace("_", " "), f"{growth:.1f}"])
    table(["values that are", "MB by which ten million calls raise the peak"], rows)
