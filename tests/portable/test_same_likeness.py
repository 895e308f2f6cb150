"""The portable edition gives the likeness, words, hooks and probes that the extension does."""

import json
import random
import string

import psycopg
import pytest

from portable.ucd import rows
from tests.portable import inputs
from tests.portable.comparing import answers, assert_same
from tests.support.cluster import ROOT

pytestmark = pytest.mark.one_server

LIKENESSES = "alike", "similar", "slip", "padded", "contains"
FILLERS = [word for word, _ in rows(ROOT / "data/likeness/filler.txt")]
SEPARATORS = "", "", "_", " ", "-", ".", "★", "(", "'"
STAND_INS = dict(zip("oliIzeastbgmw员管国", [*"01l12345789", "rn", "vv", *"員菅國"], strict=True))
# No input has this character, so it can join a name to its target.
JOINT = "\U0010fffd"
NAME, TARGET = (f"split_part(name, chr({ord(JOINT)}), {n})" for n in (1, 2))
LIKENESS = f"likeness_of({NAME}, {TARGET}, %s, %s)"
PROBES = "confusables_internal.likeness_probes(name, %s, %s)"
HOOKS = "confusables_internal.likeness_hooks(name, %s, %s, %s)"
HAS_WORD = f"confusables_internal.has_word({NAME}, {TARGET}, %s, %s)"
WORD_PROBES, WORD_HOOKS = (f"confusables_internal.word_{kind}(name, %s, %s)" for kind in ("probes", "hooks"))
FOLDED = "confusables_internal.folded_spelling(name)"


def changed(chance, name, others):
    place, joint = chance.randint(0, len(name)), chance.choice(SEPARATORS)
    head, tail, letter = name[:place], name[place:], chance.choice(chance.choice([name or "a", string.printable]))
    added = chance.choice([*chance.sample(FILLERS, 3), chance.choice(others), "s", "es", str(chance.randrange(2000))])
    return chance.choice(
        [
            head + letter + tail,
            head + letter + tail[1:],
            head + tail[1:],
            head + tail[:1] + tail,
            head + tail[1::-1] + tail[2:],
            head + tail[:1].upper() + tail[1:],
            head + "".join(STAND_INS.get(c, c) for c in tail[:3]) + tail[3:],
            head + chance.choice([joint, "\u0301", "\u064e", "\u0654", "\U0001f3fb"]) + tail,
            tail + "_" + head,
            head + "".join(c * chance.randint(1, 3) for c in tail[:4]) + tail[4:],
            name + joint + added,
            added + joint + name.title(),
        ]
    )


def pairs(targets):
    """Each target with a name that is up to three changes from it."""
    chance, result = random.Random(18), []
    for target in targets:
        name = target
        if chance.random() < 0.1:
            other = chance.choice(targets)
            name, target = f"{name} {other}", f"{other}-{name}"
        for _ in range(chance.randint(1, 3)):
            name = changed(chance, name, targets)
        result.append(name + JOINT + target)
    return result


def assert_same_terms(native, portable, names, version, tailoring):
    assert_same(native, portable, PROBES, names, version, tailoring)
    for number, reach in enumerate(LIKENESSES):
        assert_same(native, portable, HOOKS, names[number::5], reach, version, tailoring)


def assert_same_words(native, portable, joined, version, tailoring):
    """Returns the pairs that have the word, for each of which the portable edition's own terms meet."""
    assert_same(native, portable, HAS_WORD, joined, version, tailoring)
    names, targets = zip(*(pair.split(JOINT) for pair in joined), strict=True)
    assert_same(native, portable, WORD_PROBES, list(names), version, tailoring)
    assert_same(native, portable, WORD_HOOKS, list(targets), version, tailoring)
    answered = zip(joined, answers(native, HAS_WORD, joined, version, tailoring), strict=True)
    found = [pair for pair, answer in answered if answer == "true"]
    meet = f"{WORD_PROBES.replace('name', NAME)} && {WORD_HOOKS.replace('name', TARGET)}"
    assert "false" not in answers(portable, meet, found, *[version, tailoring] * 2)
    return found


@pytest.mark.parametrize(("group", "version"), list(zip(["real_names", "hostile"], inputs.VERSIONS, strict=False)))
def test_words(native, portable, group, version):
    odd = ["mod", "m0d", "API", "admin", "learn", "r", "客服", "다온", "ผู้ดูแล", "ｶﾞｲﾄﾞ", "👽", "", "a" * 60, "ab" * 31]
    joined = pairs(inputs.GROUPS[group]()[:: 1 if inputs.EXHAUSTIVE else 6] + odd * 20)
    assert 0.2 < len(assert_same_words(native, portable, joined, version, "{}")) / len(joined) < 0.8


def test_spellings(native, portable):
    names = [*inputs.real_names(), *inputs.GROUPS["hostile"]()][:: 1 if inputs.EXHAUSTIVE else 3]
    assert_same(native, portable, FOLDED, [*inputs.characters(), *names])
    chance = random.Random(19)

    def with_parts(name):
        starts = [chance.randint(0, len(name)) for _ in range(4)]
        return JOINT.join([name, *(name[start : start + chance.randint(0, 5)].swapcase() for start in starts)])

    cut = f"confusables_internal.without_words({NAME}, (string_to_array(name, chr({ord(JOINT)})))[2:])"
    assert_same(native, portable, cut, [with_parts(name) for name in names])


@pytest.mark.parametrize("version", inputs.VERSIONS)
@pytest.mark.parametrize("group", ["real_names", "hostile"])
def test_pairs(native, portable, group, version):
    joined = pairs(inputs.GROUPS[group]() + ["管理员", "中国银行客服", "👽", "👩\u200d🚀"] * 10)
    assert_same(native, portable, LIKENESS, joined, version, "{}")
    assert set(answers(native, LIKENESS, joined, version, "{}")) == {*LIKENESSES, None}
    assert_same_terms(native, portable, [pair.split(JOINT)[0] for pair in joined], version, "{}")


@pytest.mark.parametrize("version", inputs.VERSIONS)
def test_characters(native, portable, version):
    assert_same(native, portable, PROBES, inputs.characters(), version, "{}")


def test_tailorings(native, portable):
    words = [name for name in inputs.real_names() if name.isascii()]
    digits = json.dumps({"distinct": ["m", "w", "1", "3", "ı"]}), words[:300]
    for number, (tailoring, names) in enumerate([digits, *inputs.tailorings()]):
        version = inputs.VERSIONS[number % len(inputs.VERSIONS)]
        try:
            native("SELECT %s::skeleton_tailoring", tailoring)
        except psycopg.Error:
            continue
        joined = pairs(names)
        assert_same(native, portable, LIKENESS, joined, version, tailoring)
        assert_same_terms(native, portable, [pair.split(JOINT)[0] for pair in joined], version, tailoring)
        assert_same_words(native, portable, joined[:: 1 if inputs.EXHAUSTIVE else 3], version, tailoring)
