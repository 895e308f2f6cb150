"""The cost of the worst input."""

from contextlib import suppress
from functools import partial

import psycopg

from bench.report import seconds, table
from tests.support.database import Database
from tests.support.hostile import CALLS, SHAPES, memory_growth, text

TIMEOUT = 0.005


def worst(db: Database) -> None:
    db("CREATE TABLE hostile (shape text, size integer, name text)")
    db("ALTER TABLE hostile ALTER name SET STORAGE EXTERNAL")
    db.load("hostile", ((shape, size, text(shape, size)) for shape in SHAPES for size in (10**5, 10**6)))

    def measure(call: str, shape: str, size: int) -> tuple[float, float, float]:
        """Seconds, MB at the peak, and seconds by which a timeout is overrun."""
        query = (
            f"SELECT count(s) FROM (SELECT {call} FROM hostile WHERE shape = '{shape}' AND size = {size} OFFSET 0) s"
        )
        with db.another() as fresh:
            fresh(f"SET jit = off; SELECT {call} FROM (VALUES ('a')) t (name)")
            before = fresh.megabytes("VmHWM")
            time = min(seconds(partial(fresh, query)) for _ in range(2))
            memory = fresh.megabytes("VmHWM") - before

            def cancelled() -> None:
                with suppress(psycopg.errors.QueryCanceled):
                    fresh(query)

            fresh(f"SET statement_timeout = {round(TIMEOUT * 1000)}")
            return time, memory, max(seconds(cancelled) - TIMEOUT, 0)

    rows = []
    for shape in SHAPES:
        results = [(call, measure(call, shape, 10**5), measure(call, shape, 10**6)) for call in CALLS]
        slowest, _, (time, _, _) = max(results, key=lambda result: result[2][0])
        # Below a millisecond and a megabyte, a ratio is noise.
        rows.append(
            [
                shape,
                f"{time:.2f} (`{slowest.split('(')[0]}`)",
                f"{max(large[0] / max(small[0], 0.001) for _, small, large in results):.0f}",
                f"{max(large[1] for _, _, large in results):.0f}",
                f"{max(large[1] / max(small[1], 1) for _, small, large in results):.0f}",
                f"{max(large[2] for _, _, large in results) * 1000:.0f}",
            ]
        )
    table(["1 MB of", "slowest, s", "× time of 100 kB", "most MB", "× memory of 100 kB", "timeout overrun, ms"], rows)


def leaks(db: Database) -> None:
    rows = []
    for column, growth in memory_growth(db, 10_000_000).items():
        rows.append([column.replace("_", " "), f"{growth:.1f}"])
    table(["values that are", "MB by which ten million calls raise the peak"], rows)
