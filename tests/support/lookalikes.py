"""Letters that pass for ASCII ones, found by Python's own Unicode data, and measures of what a form does with names."""

import re
import string
import sys
import unicodedata
from collections.abc import Sequence

from tests.support.database import Database

Pair = tuple[str, str]

DECORATED = re.compile(r"LATIN (?:SMALL LETTER|CAPITAL LETTER|LETTER SMALL CAPITAL) ([A-Z])(?: WITH (?!.*LETTER).*)?")
MATHEMATICAL = [
    *("BOLD", "ITALIC", "BOLD ITALIC", "SCRIPT", "BOLD SCRIPT", "FRAKTUR", "BOLD FRAKTUR", "DOUBLE-STRUCK"),
    *("SANS-SERIF", "SANS-SERIF BOLD", "SANS-SERIF ITALIC", "SANS-SERIF BOLD ITALIC", "MONOSPACE"),
]
# What stands before the letter in the names of each style's characters.
STYLES = [
    *(f"MATHEMATICAL {style} {case}" for style in MATHEMATICAL for case in ("CAPITAL", "SMALL")),
    *(
        f"{style} LATIN {case} LETTER"
        for style in ("FULLWIDTH", "CIRCLED", "PARENTHESIZED")
        for case in ("CAPITAL", "SMALL")
    ),
    *(f"{style} LATIN CAPITAL LETTER" for style in ("SQUARED", "NEGATIVE SQUARED", "NEGATIVE CIRCLED")),
    *("REGIONAL INDICATOR SYMBOL LETTER", "LATIN LETTER SMALL CAPITAL", "LATIN SUBSCRIPT SMALL LETTER"),
    *("MODIFIER LETTER CAPITAL", "MODIFIER LETTER SMALL"),
]
# Struck through, slashed, underlined, overlined, boxed, circled, and in a cloud.
OVERLAYS = "\u0334\u0336\u0338\u0332\u0333\u0305\u20de\u20dd\u0489"


def names() -> dict[str, str]:
    return {name: chr(code) for code in range(0x80, sys.maxunicode + 1) if (name := unicodedata.name(chr(code), ""))}


def decorated_letters() -> list[Pair]:
    """Every Latin letter with an accent, hook or stroke, and every small capital, beside its ASCII letter."""
    return [(c, found[1].lower()) for name, c in names().items() if (found := DECORATED.fullmatch(name))]


def styled_letters() -> list[Pair]:
    """The alphabets of "fancy text", likewise."""
    known, letters = names(), string.ascii_lowercase
    styled = [(known.get(f"{style} {letter.upper()}", ""), letter) for style in STYLES for letter in letters]
    return [pair for pair in styled if pair[0]] + [(letter + mark, letter) for mark in OVERLAYS for letter in letters]


def missed(db: Database, pairs: Sequence[Pair], version: str, forms: str) -> list[Pair]:
    """The pairs that do not clash in the middle of a word."""
    query = """
        SELECT a, b FROM unnest(%s::text[], %s::text[]) pair (a, b)
        WHERE NOT is_confusable('x' || a || 'x', 'x' || b || 'x', %s, %s)"""
    return [(a, b) for a, b in db(query, *map(list, zip(*pairs, strict=True)), version, forms)]


def merged(db: Database, words: Sequence[str], version: str, forms: Sequence[str]) -> list[float]:
    """For each form, the percentage of the words that share their key with another. Case alone makes no other word."""
    db("DROP TABLE IF EXISTS pg_temp.words; CREATE TEMPORARY TABLE words (word text)")
    distinct = {unicodedata.normalize("NFC", word).lower() for word in words}
    db.load("words", zip(distinct))
    query = """
        SELECT coalesce(sum(n), 0) FROM (SELECT count(*) n FROM words GROUP BY to_skeleton(word, %s, %s)) keys
        WHERE n > 1"""
    return [100 * int(db.one(query, version, form)) / len(distinct) for form in forms]
