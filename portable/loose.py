"""The tables of the form loose, and of tailorings."""

from portable.functions import Functions
from portable.keys import traces
from portable.literals import one_of
from portable.trace import mapped
from portable.traits import is_nonspacing
from portable.ucd import Ucd

# In a key with a right-to-left letter these stand for letters of its script, whose marks tell words apart.
RIGHT_TO_LEFT_KEYS = "lo'"


def sheds_marks(ucd: Ucd, c: str) -> bool:
    is_european = c.isascii() or c == "\u00b7" or ucd.script[c] in ("Latn", "Grek", "Cyrl")
    return is_european and not is_nonspacing(ucd, c)


def variants(ucd: Ucd) -> dict[str, str]:
    if any(c.isascii() for c in ucd.variants):
        raise ValueError("ascii_key takes it that no ASCII character is a variant")
    return ucd.variants


def finished(ucd: Ucd) -> dict[str, str]:
    keys = {c: mapped(trace.text.replace("i", "l"), ucd.variants) for c, trace in traces(ucd, "visual").items()}
    return {c: key for c, key in (ucd.variants | keys).items() if key != c}


def simple_foldings(ucd: Ucd) -> dict[str, str]:
    foldings = ucd.case_foldings.items()
    return {c: to for c, to in foldings if len(to) == 1 and not ucd.category[c].startswith("M")} | {"\u1e9e": "\u00df"}


def accents(ucd: Ucd, spared: str) -> str:
    base = one_of(ucd, lambda c: sheds_marks(ucd, c) and c not in spared)
    return f"(^|{base}){one_of(ucd, lambda c: is_nonspacing(ucd, c))}+"


def long_prototypes(ucd: Ucd) -> dict[str, str]:
    result: dict[str, str] = {}
    lowered = simple_foldings(ucd)
    for c in sorted(c for c, prototype in ucd.prototypes.items() if len(prototype) > 1 and c in lowered):
        result[lowered[c]] = result.get(lowered[c], "") + c
    return result


def define(functions: Functions) -> None:
    mapping, pattern = functions.mapping, functions.pattern
    mapping("variants", variants, "the ASCII letters or digit that a key character passes for")
    mapping("loose_keys", finished, "visual_keys, with i as l and the variants replaced")
    pattern("accents", lambda ucd: accents(ucd, ""), "marks that go, after their base")
    pattern("left_to_right_accents", lambda ucd: accents(ucd, RIGHT_TO_LEFT_KEYS), "those that go in any key")
    pattern("right_to_left", lambda ucd: one_of(ucd, lambda c: ucd.bidi_class[c] in ("R", "AL")), "such a letter")
    mapping("simple_foldings", simple_foldings, "case folding that gives one character for one, and leaves marks")
    mapping("long_capitals", long_prototypes, "the characters that fold to each, and whose prototype is a sequence")
