"""The tables of the plain steps, and the finished keys of the characters that most names are made of."""

import functools
import string

from portable.functions import Functions
from portable.literals import one_of, text
from portable.trace import NO_MARK, Trace, decomposed, is_blank, is_ignorable
from portable.ucd import Ucd

# The alphabets of living languages, general punctuation and kana. Han and Hangul need no entries.
EVERYDAY = [*map(chr, [*range(1, 0x1400), *range(0x1780, 0x1800), *range(0x1C90, 0x1CC0), *range(0x1E00, 0x2030)])]
EVERYDAY += map(chr, range(0x3000, 0x3100))
# Marks that may have to change places are told by these few bounds on their classes, which suit India and Thailand.
CLASS_BOUNDS = [1, 9, 107, 230, NO_MARK]
FINISHED = "internal", "visual", "caseless"
NEUTRAL = {"ON", "WS", "CS", "ES", "ET", "BN"}
REORDERING = {"R", "AL", "AN", "LRE", "LRO", "LRI", "RLE", "RLO", "RLI", "FSI"}


def define(functions: Functions) -> None:
    define_steps(functions)
    define_bidi(functions)
    for form in FINISHED:
        define_finished(functions, form)
    functions.pattern("beyond_finished", beyond_finished, "text that the finished keys cannot spell")
    functions.pattern("may_respell", may_respell, "text within the finished keys that may have to be respelled")
    functions.by_version("has_ascii_key", "name text", "boolean", ascii_test, "whether the ascii_ functions are right")


def define_steps(functions: Functions) -> None:
    mapping, pattern = functions.mapping, functions.pattern
    mapping("canonical", lambda ucd: ucd.canonical, "full canonical decompositions, but for Hangul")
    mapping("compatible", lambda ucd: ucd.compatible, "full compatibility decompositions, but for Hangul")
    mapping("compositions", lambda ucd: ucd.compositions, "the primary composite of two characters, but for Hangul")
    mapping("prototypes", lambda ucd: ucd.prototypes, "the mappings of confusables.txt")
    mapping("case_foldings", lambda ucd: ucd.case_foldings, "full case folding")
    mapping("respellings", respelling_rules, "the preferred spelling of Indic sequences in NFD, for replace_longest")
    pattern("two_marks", lambda ucd: one_of(ucd, ucd.combining_class) + "{2}", "marks that may be out of order")
    pattern("ignorable", lambda ucd: one_of(ucd, lambda c: is_ignorable(ucd, c)), "a default-ignorable character")
    pattern("blank", lambda ucd: one_of(ucd, lambda c: is_blank(ucd, c)), "a character that counts as a space")
    pattern("control", lambda ucd: one_of(ucd, lambda c: ucd.category[c] == "Cc"), "a control character")


def define_bidi(functions: Functions) -> None:
    functions.mapping("mirrors", lambda ucd: ucd.mirrors, "Bidi_Mirroring_Glyph")
    functions.mapping("brackets", brackets, "for each bracket the opening one of its pair in NFD, negative to close")
    functions.pattern(
        "reordering",
        lambda ucd: one_of(ucd, lambda c: any(ucd.bidi_class[part] in REORDERING for part in c + folded(ucd, c))),
        "a character that, folded or not, can change the order of a left-to-right paragraph",
    )
    functions.pattern("forward", forward, "a left-to-right word that keeps its order in any paragraph")
    functions.pattern("reversible", reversible, "a right-to-left word that, folded or not, is displayed in reverse")


def define_finished(functions: Functions, form: str) -> None:
    def changes(ucd: Ucd) -> dict[str, str]:
        return {c: trace.text for c, trace in traces(ucd, form).items() if trace.text != c}

    functions.mapping(f"{form}_keys", changes, f"the {form} keys of everyday characters, not yet tidied")
    functions.by_version(
        f"ascii_{form}_key", "name text", "text", lambda ucd: ascii_key(ucd, form)[0], "the key of a plain ASCII name"
    )


@functools.cache
def traces(ucd: Ucd, form: str) -> dict[str, Trace]:
    return {c: Trace(ucd, c, form) for c in EVERYDAY}


def folded(ucd: Ucd, c: str) -> str:
    """Good for the everyday characters, which are the only ones that are looked up folded."""
    trace = traces(ucd, "caseless").get(c)
    return trace.displayed if trace else c


@functools.cache
def respellings(ucd: Ucd) -> dict[str, str]:
    def nfd(spelling: str) -> str:
        return decomposed(ucd, spelling, ucd.canonical)

    return {nfd(source): nfd(target) for source, target in sorted(ucd.respellings.items())}


def respelling_rules(ucd: Ucd) -> dict[str, object]:
    rules = respellings(ucd)
    reach = {f"#{source[0]}": len(source) for source in sorted(rules, key=len)}
    return {**reach, **{f"={source}": target for source, target in rules.items()}}


def beyond_finished(ucd: Ucd) -> str:
    """A character that some step changes and that has no finished key, or two whose marks may change places."""
    known = {c: [traces(ucd, form)[c] for form in FINISHED] for c in EVERYDAY}
    tables = ucd.prototypes, ucd.case_foldings, ucd.compatible, ucd.combining_classes, set("".join(respellings(ucd)))

    def is_unknown(c: str) -> bool:
        return c not in known and (any(c in table for table in tables) or is_ignorable(ucd, c) or is_blank(ucd, c))

    choices = [one_of(ucd, is_unknown)]
    for low, high in zip(CLASS_BOUNDS, CLASS_BOUNDS[1:], strict=False):
        first = {c for c in known if any(trace.trail > low for trace in known[c])}
        second = {c for c in known if any(low <= trace.lead < high for trace in known[c])}
        choices.append(one_of(ucd, first.__contains__) + one_of(ucd, second.__contains__))
    return "|".join(choices)


def may_respell(ucd: Ucd) -> str:
    """The last two characters of a sequence in NFD, be they parts of two characters or of one."""
    ends = {source[-2:] for source in respellings(ucd)}
    before, last = ({end[index] for end in ends} for index in (0, 1))
    parts = {c: ucd.canonical.get(c, c) for c in EVERYDAY}
    first = {c for c in parts if parts[c][-1] in before}
    second = {c for c in parts if parts[c][0] in last}
    within = {c for c in parts if len(parts[c]) > 1 and any(end in parts[c] for end in ends)}
    pair = one_of(ucd, first.__contains__) + one_of(ucd, second.__contains__)
    return pair + (f"|{one_of(ucd, within.__contains__)}" if within else "")


def brackets(ucd: Ucd) -> dict[str, int]:
    result: dict[str, int] = {}
    for opening, closing in ucd.brackets.items():
        code = ord(ucd.canonical.get(opening, opening))
        result |= {opening: code, closing: -code}
    return result


def forward(ucd: Ucd) -> str:
    """From a letter to a letter or digit, with no bracket between, which could take the paragraph's direction."""
    paired = brackets(ucd)

    def of_class(*classes: str) -> str:
        return one_of(ucd, lambda c: ucd.bidi_class[c] in classes and c not in paired)

    return f"^{of_class('L')}(?:{of_class(*NEUTRAL)}+{of_class('L', 'EN')}|{of_class('L', 'EN', 'NSM')})*$"


def reversible(ucd: Ucd) -> str:
    """Letters, with neutral characters between them that are not mirrored, and perhaps a number at the end."""

    def is_plain(c: str, classes: set[str]) -> bool:
        parts = folded(ucd, c)
        marks = all(ucd.category[mark].startswith("M") and ucd.bidi_class[mark] == "NSM" for mark in parts[1:])
        return marks and all(
            ucd.bidi_class[base] in classes and not ucd.category[base].startswith("M") and base not in special
            for base in c + parts[:1]
        )

    special = {*ucd.mirrors, *brackets(ucd)}
    known = traces(ucd, "caseless")
    letter = one_of(ucd, lambda c: c in known and folded(ucd, c) and is_plain(c, {"R", "AL"}))
    neutral = one_of(ucd, lambda c: c in known and is_plain(c, NEUTRAL))
    return f"^{letter}(?:{neutral}*{letter})*(?:[-_. ]?[0-9]+)?$"


def ascii_key(ucd: Ucd, form: str) -> tuple[str, set[str]]:
    """An expression that needs no loop, and the characters for which it is right."""
    keys = {c: traces(ucd, form)[c].text for c in map(chr, range(0x21, 0x7F))}
    lower = str if form == "internal" else str.lower
    swaps = {c: key for c, key in keys.items() if len(key) == 1 and key != lower(c)}
    longer = {lower(c): keys[c] for c in string.ascii_letters + string.digits if len(keys[c]) > 1}
    expression = f"translate(name, {text(''.join(swaps))}, {text(''.join(swaps.values()))})"
    results = {c: lower(swaps.get(c, c)) for c in keys}
    if form != "internal":
        expression = f'lower({expression} COLLATE "C")'
    for c, key in longer.items():
        expression = f"replace({expression}, {text(c)}, {text(key)})"
        results = {source: result.replace(c, key) for source, result in results.items()}
    return expression, {c for c, key in keys.items() if results[c] == key and " " not in key}


def ascii_test(ucd: Ucd) -> str:
    right = set.intersection(*(ascii_key(ucd, form)[1] for form in FINISHED))
    return f"name !~ {text('[^' + one_of(ucd, right.__contains__)[1:])}"
