"""Guarded names, and the shortcuts that must agree with the verdict about them."""

import random

import pytest

from tests.support.namespaces import faults, outcome, problems, rename, sign_up
from tests.support.traffic import blocked

REACHES = ["alike", "similar", "slip", "padded", "contains"]
SYLLABLES = ["pa", "li", "mo", "rn", "te", "ad", "in", "il", "ко", "ма", "μα", "山", "田", "한", "ال", "é", "2"]


@pytest.fixture
def guarded(attached):
    attached("INSERT INTO handles.guarded (name) VALUES ('admin'), ('paypal')")
    attached("INSERT INTO handles.guarded (name, reach) VALUES ('all', 'alike'), ('acmebank', 'contains')")
    return attached


def imitation(chance, word):
    at, other = chance.randrange(len(word)), chance.choice(SYLLABLES)
    return chance.choice(
        [
            *(word.upper(), word.replace("l", "1"), word + "s", word + "7", f"the_{word}", f"{word}.support"),
            *(word[:at] + word[at + 1 :], word[:at] + word[at] + word[at:], word[:at] + other + word[at + 1 :]),
            *(other + word + other, f"{other}-{word}", other + other),
        ]
    )


def crowd_of_guards(db, seed):
    """Guards some made-up words, and returns names near them."""
    chance = random.Random(seed)
    words = sorted(
        {"".join(chance.choices(SYLLABLES[: chance.choice([8, 99])], k=chance.randint(2, 5))) for _ in range(60)}
    )
    db.load("handles.guarded (name, reach)", [(word, chance.choice(REACHES)) for word in words])
    return sorted({imitation(chance, chance.choice(words)) for _ in range(200)})


def test_imitations_are_refused_without_naming_their_target(guarded):
    for name in "paypal_support", "paypall", "admin1", "Adm1n", "ALL", "myacmebankonline":
        error = guarded.fails("23514", "INSERT INTO teams VALUES (1, %s)", name)
        assert (error.constraint_name, error.message_detail) == ("handles_guarded", "The rule is guarded.")
        assert error.message_primary == f'"{name}" is too much like a guarded name'
        assert problems(guarded, name) == ["guarded"]
    assert [sign_up(guarded, n, name) for n, name in enumerate(("Ali", "Mali", "badminton", "apply"))] == ["ok"] * 4


def test_rows_that_were_there_stay_and_a_permit_lets_one_in(attached):
    attached(
        "INSERT INTO users VALUES (1, 'admin1'), (2, 'xadminx'); INSERT INTO handles.guarded (name) VALUES ('admin')"
    )
    attached("UPDATE users SET visits = 1, name = upper(name); INSERT INTO handles.permitted VALUES ('admins')")
    assert (sign_up(attached, 3, "admins", "teams"), rename(attached, 1, "admin2")) == ("ok", "guarded")
    listed = "SELECT name, scope, table_name::text, column_name, target, likeness::text FROM handles.suspects(%s)"
    assert sorted(attached(listed, None)) == [
        ("ADMIN1", [], "users", "name", "admin", "padded"),
        ("admins", [], "teams", "name", "admin", attached.one("SELECT likeness_of('admins', 'admin', '17.0')::text")),
    ]
    assert (len(attached(listed, "contains")), attached(listed, "similar")) == (3, [])


def test_the_list_can_change(guarded):
    guarded("UPDATE handles.guarded SET reach = 'alike' WHERE name = 'admin'")
    guarded("DELETE FROM handles.guarded WHERE name = 'all'")
    assert [problems(guarded, name) for name in ("admin1", "ADMIN", "all")] == [[], ["guarded"], []]
    assert faults(guarded) == []
    guarded("TRUNCATE handles.guarded")
    assert problems(guarded, "paypal") == guarded("TABLE handles.guarded_keys") == []


def test_a_scope(site):
    site("SELECT confusables_attach('handles', 'users', 'name', scope => '{visits}')")
    site("INSERT INTO handles.guarded (name, scope) VALUES ('admin', '{1}'), ('paypal', NULL)")
    insert = "INSERT INTO users VALUES (%s, %s, NULL, %s)"
    assert [outcome(site, insert, n, "admin1", n) for n in (1, 2)] == ["guarded", "ok"]
    assert outcome(site, insert, 3, "paypall", 2) == outcome(site, "UPDATE users SET visits = 1") == "guarded"
    assert site("SELECT * FROM handles.suspects()") == []


def test_an_entry_spares_one_row(attached):
    attached("INSERT INTO handles.guarded (name, except_table, except_key) VALUES ('warden', 'users', '{1}')")
    assert (sign_up(attached, 2, "warden"), sign_up(attached, 1, "warden", "teams")) == ("guarded", "guarded")
    assert sign_up(attached, 1, "warden") == rename(attached, 1, "warden1") == "ok"


@pytest.mark.parametrize(
    ("name", "sqlstate", "hint"),
    [
        ("admin*", "22023", "('admin', 'contains')"),
        ("%admin%", "22023", "('admin', 'contains')"),
        ("", "22023", "letters"),
        ("\u200b", "22023", "letters"),
        ("a" * 101, "22001", "contains"),
    ],
)
def test_a_name_that_would_guard_nothing_is_an_error(site, name, sqlstate, hint):
    assert hint in site.fails(sqlstate, "INSERT INTO handles.guarded (name) VALUES (%s)", name).message_hint


@pytest.mark.native
def test_addresses_are_compared_part_by_part(site):
    site("SELECT confusables_alter_namespace('handles', policy => 'email')")
    site("INSERT INTO handles.guarded (name) VALUES ('paypal')")
    names = "paypal1@example.com", "ann@login.paypall.com", "ann@xn--pypal-gra.com", "ann@example.com"
    assert [problems(site, name) for name in names] == [["guarded"]] * 3 + [[]]


def test_they_follow_new_rules_and_a_dump(guarded, db, new_database):
    assert problems(guarded, "qayqal") == []
    plan = """confusables_alter_namespace_plan('handles', '18.0', tailoring => '{"same": [["p", "q"]]}')"""
    for n, step in enumerate(guarded.column(f"SELECT {plan}")):
        guarded(step)
        guarded("INSERT INTO handles.guarded (name) VALUES (%s)", "popular" + "xyz" * n)
    copy = new_database(extension=False)
    copy.psql(db.run("pg_dump"))
    for session in guarded, copy:
        assert (
            problems(session, "qayqal") == problems(session, "qoqularxyzxyz") == ["guarded"] and faults(session) == []
        )
    assert guarded("SELECT DISTINCT generation FROM handles.guarded_keys") == guarded(
        "SELECT generation FROM handles.settings"
    )


def test_a_name_that_is_guarded_during_a_change_gets_the_new_keys(attached):
    attached("BEGIN; SELECT confusables_migrate('18.0')")
    with blocked(attached, "INSERT INTO handles.guarded (name) VALUES ('paypal')") as other:
        attached("COMMIT")
        other.result()
    assert problems(attached, "paypall") == ["guarded"] and faults(attached) == []


@pytest.mark.parametrize("seed", range(2))
def test_the_index_finds_what_likeness_of_would(site, seed):
    site("SELECT confusables_alter_namespace('handles', without_policy => true)")
    names = crowd_of_guards(site, seed)
    plain = """
        SELECT n, g.name, likeness FROM unnest(%s::text[]) n, handles.guarded g, likeness_of(n, g.name, '17.0') likeness
        WHERE likeness <= coalesce(%s, reach)"""
    expected = set(site(plain, names, None))
    found = "SELECT n, f.name FROM unnest(%s::text[]) n, handles.find(n) f"
    assert set(site(found, names)) == {pair[:2] for pair in expected} and 50 < len(expected) < len(names) * 3
    site.load("users (id, name)", enumerate(names))
    site("SELECT confusables_attach('handles', 'users', 'name', grandfather => true)")
    suspects = "SELECT name, target, likeness FROM handles.suspects(%s)"
    assert set(site(suspects, None)) == expected and set(site(suspects, "slip")) == set(site(plain, names, "slip"))


def test_the_shortcuts_accept_only_what_the_verdict_does(attached):
    names = crowd_of_guards(attached, 2)
    attached.load("handles.reserved", [(name,) for name in names[::20]])
    attached("SELECT handles.waive()" + "".join(f"; SELECT handles.claim('{name.upper()}')" for name in names[::7]))
    attached("SET search_path = pg_catalog, handles, confusables_internal")
    rows = attached(
        """
        SELECT cardinality(refusals(s, r)) = 0, cardinality(verdict(s, r, key_rows_of(s, given, '{}', false))) = 0,
          is_ordinary(s, given, '{}'), n NOT IN (SELECT unnest(unusual)), n NOT IN (SELECT unnest(crowded))
        FROM settings s, (SELECT %s::text[]) list (names),
          CAST(ROW(names, array_fill('{}'::text, ARRAY[cardinality(names)]), NULL) AS name_batch) batch,
          LATERAL (SELECT ARRAY(SELECT unusual_among(s, batch)), ARRAY(SELECT sharing_keys_among(s, batch, NULL))
            OFFSET 0) found (unusual, crowded),
          unnest(list.names) WITH ORDINALITY asked (given, n), new_request(0, given, '{}') r""",
        names,
    )
    for is_clean, is_free, is_ordinary, is_usual, is_alone in rows:
        assert is_clean == is_ordinary == is_usual and (is_free or not (is_usual and is_alone))
    assert {(is_clean, is_free) for is_clean, is_free, *_ in rows} == {(True, True), (True, False), (False, False)}
