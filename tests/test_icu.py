"""Holds version 17.0 against ICU 78, which has the same data."""

import random
import unicodedata
from itertools import pairwise

import pytest

from tests.support.icu import LEFT_TO_RIGHT, RIGHT_TO_LEFT, Icu
from tests.support.names import random_strings, words

pytestmark = pytest.mark.one_server

icu = Icu()
UNRESTRICTED = 6
KEYS = "SELECT name, skeleton_text(to_skeleton(name, '17.0', %s)) FROM unnest(%s::text[]) name"


def real_words():
    lists = "american-english", "french", "ukrainian", "he_IL"
    return [word for name in lists for word in random.Random(1).sample(words(name), 5000)]


def differing_keys(db, names, form, direction):
    return [name for name, key in db(KEYS, form, names) if key != icu.skeleton(name, direction)]


@pytest.mark.parametrize(("form", "direction"), [("standard", LEFT_TO_RIGHT), ("rtl", RIGHT_TO_LEFT)])
def test_keys_of_assigned_characters_and_words(db, form, direction):
    characters = [chr(code) for code in range(1, 0x110000) if icu.is_assigned(code)]
    assert len(characters) > 159_000
    assert differing_keys(db, characters + real_words(), form, direction) == []


@pytest.mark.parametrize(
    ("form", "direction", "mark_follows"),
    [("standard", LEFT_TO_RIGHT, ("Pe",)), ("rtl", RIGHT_TO_LEFT, ("Pe", "Cf"))],
)
def test_keys_of_random_strings_differ_only_in_the_place_of_a_mark(db, form, direction, mark_follows):
    """ICU leaves a mark behind when rule N0 turns the bracket before it. docs/conformance.md has the rest."""
    differing = differing_keys(db, random_strings(2, 100_000), form, direction)
    assert len(differing) <= 10
    for name, key in db(KEYS, form, differing):
        categories = map(unicodedata.category, name)
        assert any(before in mark_follows and after == "Mn" for before, after in pairwise(categories)), ascii(name)
        assert sorted(key) == sorted(icu.skeleton(name, direction))


def kindest_verdict(name):
    """ICU tests characters as they are typed. The standard takes any canonically equivalent spelling."""
    composed = unicodedata.normalize("NFC", name)
    pieces = (c if icu.level_and_zeros(c)[0] < UNRESTRICTED else unicodedata.normalize("NFD", c) for c in composed)
    is_allowed = icu.level_and_zeros("".join(pieces))[0] < UNRESTRICTED
    return icu.level_and_zeros(name, with_profile=not is_allowed)


def test_levels_and_number_systems(db):
    chance, real = random.Random(4), real_words()
    names = real + [chance.choice(real) + chance.choice(real) for _ in range(10_000)] + random_strings(5, 100_000)
    rows = db(
        """SELECT name, array_position(enum_range(NULL::restriction_level), restriction_level_of(name, '17.0')),
          number_systems(name, '17.0') FROM unnest(%s::text[]) name""",
        names,
    )
    assert {level for _, level, _ in rows} == {1, 2, 3, 4, 5, 6}
    assert [ascii(name) for name, level, zeros in rows if (level, zeros) != kindest_verdict(name)] == []


def test_confusable_classes(db):
    chance = random.Random(6)
    names = chance.sample(real_words(), 5000) + random_strings(7, 15_000)
    twins = dict(
        db(
            """SELECT c, ARRAY(SELECT "character" FROM confusable_characters(c, '17.0') WHERE status = 'Allowed')
            FROM unnest(%s::text[]) c""",
            sorted(set("".join(names))),
        )
    )
    spoofs = ["".join(chance.choice([c, *twins[c][:8]]) for c in name) for name in names]
    rows = db("SELECT a, b, confusable_class(a, b, '17.0') FROM unnest(%s::text[], %s::text[]) t (a, b)", names, spoofs)
    assert {verdict for *_, verdict in rows} == {None, "single_script", "mixed_script", "whole_script"}
    assert [(a, b) for a, b, verdict in rows if verdict != icu.confusable_class(a, b)] == []
