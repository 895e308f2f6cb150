"""Asks both editions the same."""

from tests.portable import inputs

BATCH = 50_000
FORMS = "standard", "rtl", "first_strong", "internal", "caseless", "visual", "strict", "loose"
POLICY = '{"scripts": ["LATIN", "Hebr"], "allow_types": ["INCLUSION", "TECHNICAL"], "max_length": 9, "deny": "é"}'
TAILORING = '{"distinct": ["m", "İ"], "same": [["-", "_"], ["e", "É"]], "ignore": "."}'
# One call of each kind.
EVERYTHING = "ROW({})".format(
    ", ".join(
        [
            *(f"to_skeleton(name, '{inputs.VERSIONS[n % 2]}', '{form}')" for n, form in enumerate(FORMS)),
            f"skeleton_text(to_skeleton(name, '18.0', 'loose', '{TAILORING}'))",
            "to_skeleton(name, '18.0', 'caseless', '{}')",
            "is_confusable(name, 'Istanbul', '18.0', '{caseless}')",
            "likeness_of(name, 'Istambul', '18.0')",
            f"confusables_internal.likeness_hooks(name, 'contains', '17.0', '{TAILORING}')",
            "confusables_internal.likeness_probes(name, '18.0', '{}')",
            "confusables_internal.has_word(name, 'Istambul', '18.0', '{}')",
            "confusables_internal.word_probes(name, '18.0', '{}')",
            "confusables_internal.without_words(name, ARRAY[confusables_internal.folded_spelling('İI'), 'Stan'])",
            "is_valid_identifier(name, '18.0')",
            "restriction_level_of(name, '17.0', 'display_name')",
            f"ARRAY(SELECT problem FROM identifier_problems(name, '18.0', '{POLICY}') problem)",
        ]
    )
)


def varied_names(count):
    """Some of every group, and characters that each release of PostgreSQL from 16 on normalizes in a new way."""
    newer = ["\U0001e030", "a\U0001e08f\u0323", "\U000105c9", "\U0001ccd6", "\ua7f1", "a\u1acf\u0323", "\u209d"]
    groups = [group()[:: len(group()) // count // (10 if inputs.EXHAUSTIVE else 1)] for group in inputs.GROUPS.values()]
    return ["ISTANBUL", "İıIi", "한국어", "नमस्ते", "می\u200cرود", *newer, *(name for group in groups for name in group)]


def answers(db, expression, names, *values):
    query = f"""SELECT ({expression})::pg_catalog.text
        FROM unnest(%s::pg_catalog.text[]) WITH ORDINALITY given (name, n) ORDER BY n"""
    return db.column(query, *values, names)


def assert_same(native, portable, expression, names, *values):
    """The expression reads `name`."""
    assert names
    for start in range(0, len(names), BATCH):
        batch = names[start : start + BATCH]
        expected, found = (answers(db, expression, batch, *values) for db in (native, portable))
        differences = [ascii(row) for row in zip(batch, expected, found, strict=True) if row[1] != row[2]]
        assert not differences, "\n".join([f"{expression} {values}: {len(differences)} differ", *differences[:5]])
