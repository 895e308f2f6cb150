"""What the forms catch, and which different words they merge."""

import ast
import importlib.util
from pathlib import Path

from bench.report import at_most, table
from tests.support.database import Database
from tests.support.lookalikes import Pair, decorated_letters, merged, missed, styled_letters
from tests.support.names import people, words

VERSION = "18.0"
WITH_TARGET = {
    "English": "american-english",
    "Ukrainian": "ukrainian",
    "Hebrew": "he_IL",
    "Arabic": "ar",
    "Korean": "ko",
    "Thai": "th_TH",
}
WITHOUT_TARGET = {"French": "french", "Greek": "el_GR", "Hindi": "hi_IN", "Malayalam": "ml_IN"}


def swaps_of_dnstwist(name: str) -> list[Pair]:
    """One of the tables in the installed dnstwist. Its source is read, and none of it is run."""
    spec = importlib.util.find_spec("dnstwist")
    if not spec or not spec.origin:
        raise SystemExit("This part needs dnstwist, from tests/requirements.txt.")
    assignments = (node for node in ast.walk(ast.parse(Path(spec.origin).read_text())) if isinstance(node, ast.Assign))
    (swaps,) = (ast.literal_eval(node.value) for node in assignments if ast.unparse(node.targets[0]) == name)
    return [(swap, letter) for letter, choices in swaps.items() for swap in choices]


def caught(db: Database) -> None:
    lists = [
        ("Latin letters with accents, hooks or strokes, and small capitals", decorated_letters(), 97),
        ("letters of fancy text", styled_letters(), 97),
        ("dnstwist's swaps for Unicode letters", swaps_of_dnstwist("glyphs_unicode"), 0),
        ("its swaps for Cyrillic", swaps_of_dnstwist("latin_to_cyrillic"), 0),
        ("its swaps within ASCII", swaps_of_dnstwist("glyphs_ascii"), 0),
    ]
    rows = []
    for label, pairs, target in lists:
        misses = (len(missed(db, pairs, VERSION, forms)) for forms in ("{caseless,visual}", "{loose}"))
        usual, loose = (100 - 100 * count / len(pairs) for count in misses)
        emphasis = "**" if loose < target else ""
        rows.append([label, f"{len(pairs):,}", f"{usual:.1f}", f"{emphasis}{loose:.1f}{emphasis}", target or ""])
    table(["caught, %", "pairs", "`caseless` and `visual`", "`loose`", "target"], rows)


def merges(db: Database) -> None:
    lists = {language: words(name) for language, name in (WITH_TARGET | WITHOUT_TARGET).items()}
    rows = []
    for language, names in (lists | {"people's names": people()}).items():
        visual, strict, loose = merged(db, names, VERSION, ["visual", "strict", "loose"])
        more = [at_most(loose - strict, 0.5), 0.5] if language in WITH_TARGET else [f"{loose - strict:.2f}", ""]
        rows.append([language, f"{len(names):,}", *(f"{share:.2f}" for share in (visual, strict, loose)), *more])
    table(["share a key, %", "words", "`visual`", "`strict`", "`loose`", "more than `strict`", "target"], rows)
