"""The cost of one name, in the crate and in SQL."""

import json
import os
import subprocess
import tempfile
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import chain, repeat
from pathlib import Path

from bench.corpora import SIZE, decomposed_groups, groups
from bench.report import at_least, at_most, best, seconds, table
from tests.support.cluster import ROOT
from tests.support.database import Database
from tests.support.icu import library_path

Times = dict[str, float]

CALLS = {
    "scan": "name",
    "lower": "lower(name)",
    "standard": "to_skeleton(name, '18.0')",
    "caseless": "to_skeleton(name, '18.0', 'caseless')",
    "visual": "to_skeleton(name, '18.0', 'visual')",
    "loose": "to_skeleton(name, '18.0', 'loose')",
    "is_valid_identifier": "is_valid_identifier(name, '18.0')",
}
RIVALS = {
    "is_confusable": "is_confusable(name, other)",
    "icu_ext's is_confusable": "icu_confusable_strings_check(name, other)",
    "icu_ext's is_valid_identifier": "icu_spoof_check(name)",
}
FEW_GROUPS = [["е", "ё"], ["-", "_", "."]]
FEW_RULES = {"distinct": ["m", "ן"], "same": FEW_GROUPS, "ignore": "'"}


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


def measure(db: Database, corpora: dict[str, list[str]], calls: dict[str, str]) -> list[Times]:
    """For each group of names, the seconds that each call takes on all of them."""
    db("SET max_parallel_workers_per_gather = 0; SET jit = off")
    results = []
    for names in corpora.values():
        db("DROP TABLE IF EXISTS names; CREATE TABLE names (name text, other text)")
        db.load("names", zip(names, reversed(names), strict=True))
        db("VACUUM (FREEZE, ANALYZE) names")
        queries = {name: f"SELECT count({call}) FROM names" for name, call in calls.items()}
        results.append(best(9, {name: partial(seconds, partial(db, query)) for name, query in queries.items()}))
    return results


def nanoseconds(results: list[Times], label: str, name: str) -> list[object]:
    return [f"{label}, ns a row", "", *(round(times[name] / SIZE * 1e9) for times in results)]


def against_lower(results: list[Times], name: str, target: float, label: str = "") -> list[object]:
    ratios = (at_most(times[name] / times["lower"], target) for times in results)
    return [f"{label or f'`{name}`'} ÷ `lower`", target, *ratios]


def calls(db: Database) -> None:
    db("CREATE EXTENSION icu_ext")
    results = measure(db, groups(), CALLS | RIVALS)

    def against_icu(name: str) -> list[object]:
        leads = (at_least(times[f"icu_ext's {name}"] / times[name], 10) for times in results)
        return [f"`{name}`, times as fast as icu_ext", 10, *leads]

    table(
        ["SQL", "target", *groups()],
        [
            nanoseconds(results, "the scan alone", "scan"),
            nanoseconds(results, "`lower`", "lower"),
            # The aim is for the five main groups. CJK and spoofed names cost `lower` too little.
            [
                "`standard` ÷ `lower`",
                "0.45 or 1.0",
                *(at_most(t["standard"] / t["lower"], 0.45 if n < 5 else 1.0) for n, t in enumerate(results)),
            ],
            against_lower(results, "caseless", 1.25),
            against_lower(results, "visual", 1.25),
            against_lower(results, "loose", 1.0),
            against_lower(results, "is_valid_identifier", 1.25),
            against_icu("is_confusable"),
            against_icu("is_valid_identifier"),
        ],
    )


def decomposed(db: Database) -> None:
    results = measure(db, decomposed_groups(), CALLS)
    rows = [against_lower(results, name, 1.0) for name in CALLS if name not in ("scan", "lower")]
    table(["SQL, in NFD", "target", *decomposed_groups()], [nanoseconds(results, "`lower`", "lower"), *rows])


def tailored(db: Database) -> None:
    # The pairs take in every common Han character, so that no CJK name escapes them.
    many = FEW_GROUPS + [[chr(0x4E00 + n), chr(0x4E00 + 9_997 + n)] for n in range(9_997)]
    tailorings = {"no rules": {}, "a few rules": FEW_RULES, "20,000 strings": FEW_RULES | {"same": many}}
    timed = {"lower": CALLS["lower"]}
    targets = {}
    for number, ((label, rules), target) in enumerate(zip(tailorings.items(), (1.25, 1.5, 3.0), strict=True)):
        # The planner puts the constant in the call's place, and the query's text stays short.
        db(f"""
            CREATE FUNCTION pg_temp.rules_{number}() RETURNS skeleton_tailoring IMMUTABLE
            RETURN $${json.dumps(rules)}$$::skeleton_tailoring""")
        for form in ("caseless", "visual", "loose") if rules else ("visual",):
            timed[f"`{form}` with {label}"] = f"to_skeleton(name, '18.0', '{form}', pg_temp.rules_{number}())"
            targets[f"`{form}` with {label}"] = target
    results = measure(db, groups(), timed)
    table(
        ["SQL, tailored", "target", *groups()],
        [against_lower(results, label, target, label) for label, target in targets.items()],
    )
