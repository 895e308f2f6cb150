"""What likeness catches, which honest names it refuses, and what it costs. Domain names are only ever strings here."""

import functools
import json
import random
import re

from faker import Faker

from bench import chart
from bench.corpora import groups
from bench.names import CALLS, against_lower, measure
from bench.report import at_most, table
from tests.support.cluster import ROOT
from tests.support.database import Database
from tests.support.names import people

PACKAGES = ROOT / "build/bench/node_modules"
REACHES = "alike", "similar", "slip", "padded", "contains"
#: The percentages of usernames that refusing at `padded`, with a review at `contains`, may refuse and flag.
MOST_REFUSED, MOST_FLAGGED = 0.1, 0.3
STAFF_WORDS = [
    *("admin", "administrator", "bot", "dev", "help", "mod", "moderator"),
    *("official", "owner", "root", "security", "staff", "support", "system"),
]


def site_names(db: Database, domains: list[str]) -> list[str]:
    """The longest label of each, which is nearly always the one that was chosen."""
    decoded = db.column("SELECT domain_to_unicode(unnest(%s::text[]))", domains)
    return sorted({max(domain.split("."), key=len) for domain in decoded})


def edits_to_find(brand: str, name: str) -> int:
    """The fewest edits that put a brand somewhere in a name. It picks the names, so it owes nothing to likeness."""
    costs = list(range(len(brand) + 1))
    fewest = costs[-1]
    for letter in name:
        before, costs = costs, [0]
        for n, wanted in enumerate(brand):
            costs.append(min(before[n] + (letter != wanted), before[n + 1] + 1, costs[n] + 1))
        fewest = min(fewest, costs[-1])
    return fewest


@functools.cache
def made_up_usernames() -> list[str]:
    faker = Faker(["en_US", "de_DE", "es_ES", "fr_FR", "it_IT", "pt_BR"])
    Faker.seed(39)
    return sorted({faker.user_name() for _ in range(50_000)})


def shares(db: Database, names: list[str], guarded: list[str]) -> list[float]:
    """For each reach, the percentage of names that are within it of any guarded one."""
    closest = db.column(
        """SELECT min(likeness)::text FROM unnest(%s::text[]) target, LATERAL (
          SELECT name, likeness_of(name, target, '18.0') AS likeness FROM unnest(%s::text[]) name OFFSET 0) found
        WHERE likeness IS NOT NULL GROUP BY name""",
        guarded,
        names,
    )
    return [100 * sum(found in REACHES[: n + 1] for found in closest) / len(names) for n in range(len(REACHES))]


def figures(label: str, within: list[float], pattern: str) -> list[str]:
    """The share within each reach, and then what a review at `contains` flags beyond a reach of `padded`."""
    *nearer, refused, caught = within
    if label != "usernames":
        return [pattern.format(share) for share in (*within, caught - refused)]
    limited = at_most(refused, MOST_REFUSED), pattern.format(caught), at_most(caught - refused, MOST_FLAGGED)
    return [*map(pattern.format, nearer), *limited]


def likeness(db: Database) -> None:
    lists = json.loads((PACKAGES / "eth-phishing-detect/src/config.json").read_text())
    brands, genuine = (site_names(db, lists[name]) for name in ("fuzzylist", "whitelist"))
    # Without those that borrow a genuine name whole, under another ending.
    phishing = sorted(set(site_names(db, lists["blacklist"])) - {*brands, *genuine})
    near = [name for name in phishing if any(edits_to_find(brand, name) <= len(brand) // 4 for brand in brands)]
    stock = re.findall(r"'([^']+)',", (PACKAGES / "the-big-username-blacklist/lib/list.js").read_text())
    rows: list[list[str]] = []

    def panel(title: str, pattern: str, trials: list[tuple[str, list[str], str, list[str]]]) -> chart.Panel:
        bars = {}
        for label, names, kind, guarded in trials:
            bars[label] = shares(db, names, guarded)
            rows.append([f"{len(names):,} {label}", f"{len(guarded):,} {kind}", *figures(label, bars[label], pattern)])
        return chart.Panel(title, bars, pattern)

    imitations = [
        ("phishing names near a brand", near, "brands", brands),
        ("phishing names", phishing, "sites", genuine),
    ]
    honest = [
        ("people's names", people(), "sites", genuine),
        ("usernames", made_up_usernames(), "sites", genuine),
        ("first names", people(kinds=("first_names",)), "stock words", stock),
    ]
    panels = [
        panel("Imitations caught, %", "{:.0f}", imitations),
        panel("Honest names refused, %, on a far smaller scale", "{:.2f}", honest),
    ]
    table(["names", "guarded", *(f"`{reach}`" for reach in REACHES), "flagged"], rows)
    chart.write(ROOT / "docs/likeness.svg", REACHES, panels)


def false_staff() -> dict[str, list[str]]:
    """Each staff word in each of some ways to wear it, with 100 first names. These are made up, not observed."""
    names = random.Random(39).sample([name for name in people("en_US", ("first_names",)) if name.isalpha()], 100)
    digits = str.maketrans("oie", "013")
    pairs = [(word, name) for word in STAFF_WORDS for name in names]
    return {
        "`mod_sam`": [f"{word}_{name.lower()}" for word, name in pairs],
        "`SamM0d`": [name + word[0].upper() + word[1:].translate(digits) for word, name in pairs],
        "`mod42`": [f"{word}{number}" for word in STAFF_WORDS for number in range(100)],
        "`sam_aaddmmiinn`": [f"{name.lower()}_{''.join(2 * c for c in word)}" for word, name in pairs],
        "`modsam`": [word + name.lower() for word, name in pairs],
    }


def staff_shares(db: Database, names: list[str]) -> list[float]:
    """The percentage of names that the staff words refuse: at `padded`, with `as_word` too, and at `contains`."""
    ((*counts,),) = db(
        """SELECT count(*) FILTER (WHERE closest <= 'padded'), count(*) FILTER (WHERE closest <= 'padded' OR has_word),
          count(closest)
        FROM unnest(%s::text[]) name, LATERAL (
          SELECT min(likeness_of(name, word, '18.0')) AS closest,
            bool_or(confusables_internal.has_word(name, word, '18.0', '{}')) AS has_word
          FROM unnest(%s::text[]) word) found""",
        names,
        STAFF_WORDS,
    )
    return [100 * count / len(names) for count in counts]


def likeness_words(db: Database) -> None:
    trials = [(f"like {label}", names, "{:.0f}") for label, names in false_staff().items()]
    trials += [("people's names", people(), "{:.2f}"), ("usernames", made_up_usernames(), "{:.2f}")]
    rows = [[label, *map(pattern.format, staff_shares(db, names))] for label, names, pattern in trials]
    table(["names", "`padded`", "`padded` and `as_word`", "`contains`"], rows)


def likeness_calls(db: Database) -> None:
    """The last target has the commonest letters, so the fewest names are ruled out at a glance."""
    timed = {target: f"likeness_of(name, '{target}', '18.0')" for target in ("admin", "paypal", "interstate")}
    results = measure(db, groups(), {"lower": CALLS["lower"]} | timed)
    rows = [against_lower(results, target, 3, f"`likeness_of(name, '{target}')`") for target in timed]
    table(["SQL", "target", *groups()], rows)
