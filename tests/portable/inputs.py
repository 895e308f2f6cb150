"""What the two editions are compared on. With CONFUSABLES_EXHAUSTIVE it is everything, and otherwise a seeded share."""

import functools
import itertools
import json
import os
import random

from portable.ucd import Ucd, rows, sequence
from tests.support.cluster import ROOT
from tests.support.names import people, random_strings, words

EXHAUSTIVE = bool(os.environ.get("CONFUSABLES_EXHAUSTIVE"))
VERSIONS = sorted(folder.name for folder in (ROOT / "data").glob("[0-9]*"))

# Text made of few characters meets the rules that look at neighbours far more often than random text does.
BIDI = "aב\u0627\u0628\u05b4\u0301\u0903" + "1\u0661\u06f1+,.$%\u060c\u00a3 \t\n!\u00ad\u200b\u200f"
BRACKETS = "()[]()[]\u2329\u3009<"
CONTROLS = "\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\u2069"
THEMES = [
    BIDI,
    BIDI + BRACKETS,
    BIDI + CONTROLS,
    "aבב1\u0301\u200b" + BRACKETS + CONTROLS,
    "aב()\u2066\u2069",
    "aeijlıİȷжıαΑᾳſß\u0300\u0301\u0307\u0307\u0308\u0323\u0327\u0328\u0334\u0345\u0358\u034f\u20dd\u05b9\u0f73ậǘẛ ",
    "\u0628\u0627\u0647\u06cc\u0644\u064e\u0651\u0653\u0654\u0655\u0622\u200c\u200c\u200d\u0640\u0712\u1820\u180b a",
    "\u0915\u0905\u0930\u093c\u093e\u0947\u094d\u094d\u0902\u0958\u200c\u200d\u0995\u09c7\u09be\u09cd\u0d23\u0d4d\u0d46\u0d3e",
    "\u0e01\u0e33\u0e38\u0e48\u0e4d\u0e32\u0e34\u0e3a\u0eb3\u0cbf\u0cc0\u0cd5\u0c95\u1715\u1703\u0dd9\u0dca\u0dcf\u200d",
    "\u1100\u1161\u11a8\uac00\uac01\u3131\u314f\u3164\u304b\u3099\u30ab\u30fc\u4e00\u3105\uf900\uff76\uff9ea\u3006",
    "\U0001f468\U0001f3fd\u2764\ufe0f\ufe0e\u200d\u200d#\u20e3\u4e00\ufe00\U000e0100\u200e\u200f\u05d0 -\u2009",
    "\U0001f3f4\U000e0067\U000e0062\U000e0031\U000e007f",
    "aаαאاあ中한ก1\u0661\u0966\u06f1\u02bc\u0640\u0951\u30fb _/\u0483",
    "ilj\u05d0\u05d5\u05d1\u0627\u0623\u0647o' \u0307\u0307\u05bc\u0654\u0269\ua730",
    "vvwWVrnmMIl1|0O3$5@4-_. ·()⒜⒨ä\u0654\u0627ᴠѵ",
]


def share(items, count):
    return list(items) if EXHAUSTIVE else random.Random(13).sample(items, min(count, len(items)))


def part(items, number, parts):
    """For the slower comparisons, which take turns."""
    return items if EXHAUSTIVE else items[number::parts]


@functools.cache
def characters():
    """Each code point alone and after a letter. The share favours those that some table names."""
    if EXHAUSTIVE:
        codes = [code for code in range(1, 0x110000) if not 0xD800 <= code < 0xE000]
    else:
        pieces = Ucd(ROOT / "data" / VERSIONS[-1]).pieces
        codes = [*range(1, 0x100), *(piece[-1] for piece in share(pieces, 1200))]
    return [text for code in codes for text in (chr(code), "a" + chr(code))]


@functools.cache
def real_names():
    lists = [people(), *map(words, ("american-english", "french", "ukrainian", "he_IL"))]
    chance = random.Random(13)
    return [name for each in lists for name in chance.sample(each, min(len(each), 10_000 if EXHAUSTIVE else 400))]


@functools.cache
def hostile():
    chance, count = random.Random(13), 1500 if EXHAUSTIVE else 100

    def drawn(alphabet, longest):
        few = chance.sample(alphabet, chance.randint(2, len(alphabet)))
        return "".join(chance.choices(few, k=chance.randint(1, longest)))

    respellings = [sequence(source) for source, _ in rows(ROOT / "data" / VERSIONS[-1] / "respellings.txt")]
    return [
        "",
        *(drawn(theme, 14) for theme in THEMES for _ in range(count)),
        *(drawn(chance.choice(THEMES) + chance.choice(THEMES), 20) for _ in range(2 * count)),
        # Deeper than the bidi algorithm's stacks of levels and of brackets.
        *(drawn(CONTROLS[:2] + CONTROLS[3:8], 300) + drawn(THEMES[3], 60) for _ in range(count // 10)),
        *("ב(a)" + "(" * chance.randint(60, 65) + drawn(THEMES[3], 30) for _ in range(count // 10)),
        # Where the crate departs from UAX #9: a bracket's context before an isolate, and a full stack of brackets.
        *(f"{a}{b}\u2066x\u2069({c})!" for a, b, c in itertools.product("aב1", repeat=3)),
        *("ב" + "(" * depth + end for depth in (63, 64) for end in ("ב)!", "\u2066x\u2069ב)!")),
        *respellings,
        *(text[:2] + chance.choice("\u093c\u200d\u094d") + text[2:] + text for text in respellings),
        *random_strings(13, 5 * count),
        *("a" * length for length in (64, 65, 256, 257)),
        "\u0301" * 1100,
    ]


def tailorings():
    """Seeded rules over a few characters, some of them contradictory, each with names made of those characters."""
    chance = random.Random(13)
    alphabets = [
        "mMⅿΜrnıiIl1wvW",
        "-_. ·'’י0oоß ẞs",
        "еёЕЁeé\u0308\u0301üuḿm",
        "国國\uf900אוןlא\u200b가ᄀ",
        *THEMES[5:],
    ]

    def drawn(alphabet, longest):
        return "".join(chance.choices(alphabet, k=chance.randint(1, longest)))

    for _ in range(600 if EXHAUSTIVE else 30):
        alphabet = chance.choice(alphabets[:4]) + chance.choice(alphabets)
        rules = {
            "distinct": chance.sample(alphabet, chance.randint(1, 2)),
            "same": [[drawn(alphabet, 2) for _ in range(chance.randint(2, 3))] for _ in range(chance.randint(1, 3))],
            "ignore": drawn(alphabet, 2),
        }
        kept = {key: rules[key] for key in chance.sample(sorted(rules), chance.randint(1, 3))}
        pieces = [*alphabet, *sum(rules["same"], []), *rules["distinct"] * 3, *rules["ignore"]]
        yield json.dumps(kept), [drawn(pieces, 6) for _ in range(15)]


GROUPS = {"characters": characters, "real_names": real_names, "hostile": hostile}
