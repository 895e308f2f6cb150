import itertools
import random

import pytest

pytestmark = pytest.mark.both_editions


def likenesses(db, names, target):
    query = "SELECT name, likeness_of(name, %s, '18.0')::text FROM unnest(%s::text[]) name"
    return dict(db(query, target, list(names)))


def slips(word, letters):
    """Every word that is one insertion, deletion, change or swap of neighbours away."""
    cuts = [(word[:at], word[at:]) for at in range(len(word) + 1)]
    changed = {start + letter + end[skip:] for start, end in cuts for letter in ["", *letters] for skip in (0, 1)}
    return (changed | {start + end[1::-1] + end[2:] for start, end in cuts}) - {word}


@pytest.mark.parametrize("target", ["electron", "metamask", "wordpress", "памятник", "שלומית", "กรมประมงทะเล"])
def test_every_slip_is_found(db, target):
    # ASCII would turn part of a Hebrew word around.
    names = slips(target, "בג" if "ש" in target else "xm")
    assert set(likenesses(db, names, target).values()) <= {"similar", "slip"}


def test_against_the_servers_edit_distance(db):
    """Each of these letters is its own key, and they spell no filler."""
    db("CREATE EXTENSION fuzzystrmatch")
    chance, seen = random.Random(11), set()
    for length in range(3, 10):
        target = "".join(chance.choices("cdfk", k=length))
        near = sorted(slips(target, "cdfk"))
        names = {*near, *(chance.choice(sorted(slips(name, "cdfk"))) for name in near * 3)} - {target}
        distances = dict(db("SELECT name, levenshtein(name, %s) FROM unnest(%s::text[]) name", target, list(names)))
        doubled = {target[: at + 1] + target[at:] for at in range(length)}
        for name, likeness in likenesses(db, names, target).items():
            is_stumble = name in doubled or (name in near and distances[name] == 2)
            is_edit = distances[name] == 1
            is_rhyme = len(name) <= length and name[0] != target[0]
            if length >= (5 if is_stumble else 8 if is_rhyme else 6) and (is_stumble or is_edit):
                assert likeness == "slip", (name, target)
            else:
                is_inside = (length >= 5 and target in name) or (length >= 6 and is_edit)
                assert likeness == ("contains" if is_inside else None), (name, target)
            seen.add(likeness)
    assert seen == {"slip", "contains", None}


def test_a_call_may_meet_other_arguments_in_every_row(db):
    rows = list(
        itertools.product(["barn_team", "[末]"], ["bam1", "barn", "未"], ["17.0", "18.0"], ["{}", '{"ignore": "n"}'])
    )
    random.Random(3).shuffle(rows)
    db("CREATE TABLE calls (n integer, name text, target text, version uts39_version, tailoring skeleton_tailoring)")
    db.load("calls", [(n, *row) for n, row in enumerate(rows * 2)])
    alone = [db.one("SELECT likeness_of(%s, %s, %s, %s)", *row) for row in rows]
    assert db.column("SELECT likeness_of(name, target, version, tailoring) FROM calls ORDER BY n") == alone * 2
    assert set(alone) >= {"similar", "padded", None}


def test_it_can_be_stored_and_indexed(db):
    db("""
        CREATE TABLE users (name text, posing likeness GENERATED ALWAYS AS (likeness_of(name, 'admin', '18.0')) STORED);
        CREATE INDEX ON users (likeness_of(name, 'paypal', '18.0'));
        INSERT INTO users VALUES ('admin1'), ('Ann'), (''), (NULL)""")
    assert db.column("SELECT posing FROM users") == ["padded", None, None, None]
