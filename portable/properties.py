"""What the algorithms ask about a character. Characters with the same answers are of one kind, which is a number."""

import functools
from collections.abc import Callable
from itertools import accumulate, groupby

from portable import literals
from portable.functions import Functions
from portable.loose import sheds_marks
from portable.scripts import Scripts
from portable.summary import Summaries
from portable.trace import is_ignorable
from portable.traits import (
    TYPES,
    draws_itself,
    hides_a_dot,
    is_dot,
    is_invisible,
    is_nonspacing,
    separates_words,
    why_restricted,
)
from portable.ucd import Ucd

Property = tuple[str, str, Callable[[Ucd, str], object]]
FORBIDDEN = ("Cc", "Zl", "Zp", "Co", "Cn")


def flag(name: str) -> Property:
    return "boolean", name, lambda ucd, c: ucd.has(c, name)


def category(*wanted: str) -> Property:
    return "boolean", f"General_Category is {', '.join(wanted)}", lambda ucd, c: ucd.category[c].startswith(wanted)


def joining_type(*wanted: str) -> Property:
    return "boolean", f"Joining_Type is {', '.join(wanted)}", lambda ucd, c: ucd.joining_type[c] in wanted


@functools.cache
def second_parts(ucd: Ucd) -> set[str]:
    return {pair[1] for pair in ucd.compositions} | set(map(chr, [*range(0x1161, 0x1176), *range(0x11A8, 0x11C3)]))


@functools.cache
def composites(ucd: Ucd) -> set[str]:
    return set(ucd.compositions.values())


def is_settled_in_nfc(ucd: Ucd, c: str) -> bool:
    return c not in second_parts(ucd) and (c not in ucd.canonical or c in composites(ucd))


def all_properties(scripts: Scripts, summaries: Summaries) -> dict[str, Property]:
    return {
        "combining_class": ("integer", "Canonical_Combining_Class", Ucd.combining_class),
        "bidi_class": ("text", "Bidi_Class", lambda ucd, c: ucd.bidi_class[c]),
        "script": ("integer", "Script, as a number", lambda ucd, c: scripts.number[ucd.script[c]]),
        "scripts": ("varbit", "the augmented script set", lambda ucd, c: scripts.bits(scripts.augmented(ucd, c))),
        "types": ("integer", "a bit for each Identifier_Type", lambda ucd, c: type_bits(ucd.types[c])),
        "why_restricted": ("text", "the end of a message", why_restricted),
        "summary": ("bigint", "the bits that quick_verdict combines", summaries.of),
        "is_letter": category("L"),
        "is_full_letter": category("Lu", "Ll", "Lt", "Lo"),
        "is_digit": category("Nd"),
        "is_mark": category("M"),
        "is_nonspacing": ("boolean", "General_Category is Mn, Me", is_nonspacing),
        "is_nonspacing_mark": category("Mn"),
        "is_assigned": ("boolean", "the version has assigned it", Ucd.is_assigned),
        "is_space": category("Zs"),
        "is_never_shown": category(*FORBIDDEN),
        "is_ignorable": ("boolean", "Default_Ignorable_Code_Point", is_ignorable),
        "is_emoji": flag("Emoji"),
        "is_emoji_modifier": flag("Emoji_Modifier"),
        "is_pictographic": flag("Extended_Pictographic"),
        "is_variation_selector": flag("Variation_Selector"),
        "is_dependent_vowel": flag("Vowel_Dependent"),
        "joins_left": joining_type("D", "L"),
        "joins_right": joining_type("D", "R"),
        "is_transparent": joining_type("T"),
        "sheds_marks": ("boolean", "the form loose removes marks from it", sheds_marks),
        "is_settled_in_nfc": ("boolean", "NFC_Quick_Check is Yes", is_settled_in_nfc),
        "is_invisible": ("boolean", "it draws nothing, though it is no space and no control", is_invisible),
        "is_dot": ("boolean", "it is a mark that looks like a dot above", is_dot),
        "hides_a_dot": ("boolean", "a dot above it cannot be seen", hides_a_dot),
        "separates_words": ("boolean", "it separates the words of a display name", separates_words),
        "draws_itself": ("boolean", "it is no blank, control, mark or invisible character", draws_itself),
    }


@functools.cache
def type_bits(names: str) -> int:
    return sum(1 << TYPES.index(name) for name in names.split())


def define(functions: Functions, scripts: Scripts, summaries: Summaries) -> None:
    properties = all_properties(scripts, summaries)
    kinds: dict[tuple[object, ...], int] = {}
    runs: dict[Ucd, dict[int, int]] = {}
    for ucd in functions.versions:
        answers = {p.start: tuple(ask(ucd, chr(p.start)) for *_, ask in properties.values()) for p in ucd.pieces}
        alike = groupby(answers, answers.__getitem__)
        runs[ucd] = {next(run): kinds.setdefault(answer, len(kinds) + 1) for answer, run in alike}
    # The versions share them, so that a session has less to read.
    starts = sorted({start for each in runs.values() for start in each})

    def kind_runs(ucd: Ucd) -> str:
        changes = map(runs[ucd].get, starts)
        return literals.array(accumulate(changes, lambda last, kind: kind or last), "smallint")

    functions.constant("kind_starts", "integer[]", literals.array(starts, "integer"), "where each run of a kind starts")
    functions.table("kind_runs", "smallint[]", kind_runs, "the kind of each run")
    functions.table("digit_zeros", "integer[]", digit_zeros, "the zero of each decimal system")
    for (name, (result, comment, _)), values in zip(properties.items(), zip(*kinds, strict=True), strict=True):
        functions.expression(name, "kind integer", result, lookup(result, values), f"of a kind: {comment}")
    functions.expression("type_names", "", "text[]", literals.array(TYPES, "text"), "Identifier_Type, by bit")


def lookup(result: str, values: tuple[object, ...]) -> str:
    if result == "boolean":
        return f"get_bit('{literals.bits(map(bool, (False, *values)))}'::varbit, kind) = 1"
    if result == "bigint":
        return f"({literals.array(values, result)})[kind]"
    distinct = {value: number for number, value in enumerate(dict.fromkeys(values), 1)}
    numbers = literals.array(map(distinct.get, values), "smallint")
    return f"({literals.array(distinct, result)})[({numbers})[kind]]"


def digit_zeros(ucd: Ucd) -> str:
    """Decimal digits come in runs of ten, from zero."""
    digits = [code for piece in ucd.pieces if ucd.category[chr(piece.start)] == "Nd" for code in piece]
    return literals.array(digits[::10], "integer")
