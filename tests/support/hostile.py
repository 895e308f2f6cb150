"""Every way to pass text to the extension, and the text that is hardest on it."""

from tests.support.database import Database

FORMS = "standard", "rtl", "first_strong", "internal", "caseless", "visual", "strict", "loose"
PRESETS = "general", "username", "display_name", "email", "domain", "c26", '{"deny": "é", "scripts": ["Latn"]}'
OF_ONE_NAME = """
    confusable_characters resolved_scripts covering_scripts is_mixed_script number_systems has_mixed_numbers
    inspect_characters exemplar_locales mixes_han_variants domain_to_unicode"""
TAILORING = '{"distinct": ["m", "ל"], "same": [["d", "cl"], ["ll", "1"], ["[", "("]], "ignore": "$)"}'

# These search all the strings that look like a name.
SEARCHES = [
    f"{function}(name{policy})"
    for function in (
        "whole_script_confusables",
        *(f"has_{kind}_script_confusable" for kind in ("whole", "mixed", "single")),
    )
    for policy in ("", ", policy => 'display_name'")
]

# A look-alike of the name that is never the name itself.
TWIN = "replace(translate(name, '\u0301', '\u0341'), 'rn', 'm') || U&'\\00AD'"

# The name against a word, as the target of a word, and against what is a slip away, is half of it, or is in it often.
LIKENESS = [
    *(f"likeness_of({pair}, '18.0')" for pair in ("name, 'metamask'", "'metamask', name")),
    *(f"likeness_of(name, {part}, '18.0')" for part in ("left(name, -1)", "right(name, length(name) / 2)")),
    f"likeness_of(name, left(name, 9), '18.0', '{TAILORING}')",
    "confusables_internal.likeness_hooks(name, 'contains', '18.0', '{}')",
    "confusables_internal.likeness_probes(name, '18.0', '{}')",
    "confusables_internal.has_word(name, right(name, length(name) / 2), '18.0', '{}')",
    "confusables_internal.word_probes(name, '18.0', '{}')",
    "confusables_internal.without_words(name, ARRAY[left(name, 20) || '!', left(name, -1) || '!'])",
]

# Each reads a column called name, and can stand in FROM.
CALLS = [
    *(f"to_skeleton(name, '18.0', '{form}')" for form in FORMS),
    *(f"to_skeleton(name, '18.0', '{form}', '{TAILORING}')" for form in ("standard", "loose")),
    *(f"{function}(name)" for function in OF_ONE_NAME.split()),
    *SEARCHES,
    *(f"{function}(name, name)" for function in ("is_confusable", "confusable_class")),
    f"is_confusable(name, name, forms => '{{caseless}}', tailoring => '{TAILORING}')",
    f"confusable_diff(name, {TWIN})",
    f"confusable_diff(name, {TWIN}, form => 'loose', tailoring => '{TAILORING}')",
    *LIKENESS,
    *(f"identifier_problems(name, '18.0', '{policy}')" for policy in PRESETS),
    "is_valid_identifier(name, '18.0')",
    "restriction_level_of(name, '18.0')",
    "identifier_context_problems(ARRAY[name])",
]

MANY_SCRIPTS = "".join(chr(code) for code in range(0x370, 0x1FFFF, 37) if not 0xD800 <= code < 0xF900)

# Each is pieces that are repeated, one after the other.
SHAPES = {
    "marks in the wrong order": ["\u0301\u0316\u0334"],
    "nested isolates": ["\u2067a\u2066א", "\u2069"],
    "sibling isolates": ["\u2068א\u2069a"],
    "nested brackets": ["א(a[", "])"],
    "bracket pairs": ["א(a)\u0301"],
    "digits and separators": ["א1", "$\u200b", ",\u200b"],
    "paragraphs": ["א\n"],
    "U+FDFA": ["\ufdfa"],
    "long ligatures": ["\ufdfa\ufdfb\ufdf2 \u3316\u247d"],
    "digits of every script": ["1011 0"],
    "syllables": ["\uc655\ubdc1\uc78e"],
    "many scripts": [MANY_SCRIPTS],
    "rn": ["rn"],
    "filler and words": ["my1", "officials_Team", "s"],
    "joiners": ["\u0645\u064e\u200c", "\u0915\u094d\u200d"],
    "labels": ["a@", "xn--e1afmkfd."],
}


def text(shape: str, size: int) -> str:
    """At most so many bytes."""
    pieces = SHAPES[shape]
    return "".join(piece * (size // len(pieces) // len(piece.encode())) for piece in pieces)


def memory_growth(db: Database, calls: int) -> dict[str, float]:
    """By how many MB so many calls in one statement raise a backend's peak, for each way that a value is stored."""
    db("""
        CREATE TABLE kept (inline text, compressed text, out_of_line text);
        ALTER TABLE kept ALTER out_of_line SET STORAGE EXTERNAL;
        INSERT INTO kept SELECT 'Müller', repeat('a', 2100), repeat('a', 2100) FROM generate_series(1, 10)""")
    assert db.one("SELECT max(pg_column_size(compressed)) < 100 AND min(pg_column_size(out_of_line)) > 2000 FROM kept")
    growth = {}
    for column in "inline", "compressed", "out_of_line":
        with db.another() as fresh:
            fresh("SET jit = off; SET max_parallel_workers_per_gather = 0; SET work_mem = '64kB'")
            peaks = []
            for repeats in 100, calls // 20:
                fresh(f"""
                    SELECT count(to_skeleton({column}, '18.0', 'caseless')), count(is_valid_identifier({column},
                      '18.0'))
                    FROM kept, generate_series(1, {repeats})""")
                peaks.append(fresh.megabytes("VmHWM"))
            growth[column] = peaks[1] - peaks[0]
    return growth
