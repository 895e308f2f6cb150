"""`posing_as` of docs/reports.md."""

import random

import pytest

from tests.support.reports import install_posing_as


@pytest.fixture
def users(db):
    db("CREATE TABLE users (name text)")
    install_posing_as(db)
    return db


def slips(word, letters):
    """Every word that is one insertion, deletion, change or swap of neighbours away."""
    cuts = [(word[:at], word[at:]) for at in range(len(word) + 1)]
    changed = {start + letter + end[skip:] for start, end in cuts for letter in ["", *letters] for skip in (0, 1)}
    return (changed | {start + end[1::-1] + end[2:] for start, end in cuts}) - {word}


def test_each_reason(users):
    ranks = {"PayPal": 1, "pаypa1": 1, "pay_päl": 2, "paypall": 3, "papyal": 3, "aypal": 3, "PAYPAL_support": 4}
    users.load("users", [(name,) for name in [*ranks, "paypal", "paper", "playpen", "lappay"]])
    found = users("SELECT suspect, rank FROM posing_as('paypal')")
    assert found == sorted(ranks.items(), key=lambda pair: pair[::-1])


@pytest.mark.parametrize("target", ["admin", "nike", "moon", "paypal", "памятник", "שלומית", "ประเทศ", "a\\bc\\"])
def test_every_slip_is_found(users, target):
    # ASCII would turn part of a Hebrew word around.
    letters = "בג" if "ש" in target else "xm"
    names = slips(target, letters) | {target + letters * 2, letters * 2 + target}
    users.load("users", [(name,) for name in names])
    assert set(users.column("SELECT suspect FROM posing_as(%s)", target)) == names


def test_against_trying_every_name(users):
    """Each of these letters is its own key."""
    chance = random.Random(11)
    names = {"".join(chance.choices("abck", k=chance.randint(1, 8))) for _ in range(4000)}
    users.load("users", [(name,) for name in names])
    for target in chance.sample(sorted(names), 60):
        expected = {name: 4 for name in names if target in name} | dict.fromkeys(slips(target, "abck") & names, 3)
        del expected[target]
        found = dict(users("SELECT suspect, rank FROM posing_as(%s)", target))
        assert found == (expected if len(target) >= 4 else {}), target


def test_odd_names_raise_no_error(users):
    names = ["", "_", "\\", "m" * 120, "m" * 121, "m" * 300, "a" * 255, "a" * 256]
    users.load("users", [(name,) for name in names])
    assert users("SELECT * FROM posing_as(NULL)") == []
    found = users("SELECT name, suspect, rank FROM users, posing_as(name)")
    assert set(found) == {("", "_", 2), ("_", "", 2), ("m" * 120, "m" * 121, 3), ("m" * 120, "m" * 300, 4)}


def test_no_row_by_row_search(users):
    users("INSERT INTO users SELECT md5(n::text) FROM generate_series(1, 20000) n UNION VALUES ('paypall')")
    users("VACUUM ANALYZE users")
    with users.another() as fresh:
        fresh("BEGIN")
        for target in "paypal", "ab", "памятник":
            assert len(fresh("SELECT * FROM posing_as(%s)", target)) == (target == "paypal")
        assert fresh("SELECT seq_scan, idx_tup_fetch < 100 FROM pg_stat_xact_user_tables") == [(0, True)]
