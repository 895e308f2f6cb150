"""The cost of one name, in the crate and in SQL."""

import os
import subprocess
import tempfile
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import chain, repeat
from pathlib import Path

from bench.corpora import SIZE, groups
from bench.report import at_least, at_most, best, seconds, table
from tests.support.cluster import ROOT
from tests.support.database import Database
from tests.support.icu import library_path

CALLS = {
    "scan": "name",
    "lower": "lower(name)",
    "standard": "to_skeleton(name, '18.0')",
    "caseless": "to_skeleton(name, '18.0', 'caseless')",
    "visual": "to_skeleton(name, '18.0', 'visual')",
    "valid": "is_valid_identifier(name, '18.0')",
    "confusable": "is_confusable(name, other)",
    "icu_confusable": "icu_confusable_strings_check(name, other)",
    "icu_valid": "icu_spoof_check(name)",
}


def crate(_: Database) -> None:
    program = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target"), "release/bench")
    with tempfile.TemporaryDirectory() as folder:
        for group, names in groups().items():
            Path(folder, group).write_text("\n".join(names))
        lines = subprocess.check_output([program, library_path("i18n"), *groups()], cwd=folder, text=True).splitlines()
    key, crate_key, icu_key, check, icu_check = zip(*(map(float, line.split()) for line in lines), strict=True)

    def lead(ours: Sequence[float], theirs: Sequence[float], targets: Iterable[int]) -> list[str]:
        return [at_least(slow / quick, target) for quick, slow, target in zip(ours, theirs, targets, strict=False)]

    table(
        ["the crate", "target", *groups()],
        [
            ["`standard`, ns a name", "", *map(round, key)],
            ["times as fast as unicode-security", "20 or 6", *lead(key, crate_key, chain([20] * 3, repeat(6)))],
            ["times as fast as `uspoof_getBidiSkeletonUTF8`", 20, *lead(key, icu_key, repeat(20))],
            ["`username` check, ns a name", "", *map(round, check)],
            ["times as fast as `uspoof_check2UTF8`", 15, *lead(check, icu_check, repeat(15))],
        ],
    )


def calls(db: Database) -> None:
    db("CREATE EXTENSION icu_ext; SET max_parallel_workers_per_gather = 0; SET jit = off")
    results = []
    for names in groups().values():
        db("DROP TABLE IF EXISTS names; CREATE TABLE names (name text, other text)")
        db.load("names", zip(names, reversed(names), strict=True))
        db("VACUUM (FREEZE, ANALYZE) names")
        queries = {name: f"SELECT count({call}) FROM names" for name, call in CALLS.items()}
        results.append(best(9, {name: partial(seconds, partial(db, query)) for name, query in queries.items()}))

    def against_lower(label: str, name: str, target: float) -> list[object]:
        return [f"{label} ÷ `lower`", target, *(at_most(times[name] / times["lower"], target) for times in results)]

    def against_icu(label: str, name: str) -> list[object]:
        return [f"{label}, times as fast as icu_ext", 10, *(at_least(t[f"icu_{name}"] / t[name], 10) for t in results)]

    table(
        ["SQL", "target", *groups()],
        [
            ["the scan alone, ns a row", "", *(round(times["scan"] / SIZE * 1e9) for times in results)],
            ["`lower`, ns a row", "", *(round(times["lower"] / SIZE * 1e9) for times in results)],
            against_lower("`standard`", "standard", 1.0),
            against_lower("`caseless`", "caseless", 1.25),
            against_lower("`visual`", "visual", 1.25),
            against_lower("`is_valid_identifier`", "valid", 1.25),
            against_icu("`is_confusable`", "confusable"),
            against_icu("`is_valid_identifier`", "valid"),
        ],
    )
