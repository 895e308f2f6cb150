"""`confusables_audit` and `confusables_violations` on tables that nothing guards."""

import pytest

pytestmark = pytest.mark.both_editions


@pytest.fixture
def users(db):
    db("""
        CREATE TABLE users (site integer, name text);
        INSERT INTO users VALUES (1, 'lemon'), (1, 'Iemon'), (2, 'iemon'), (1, 'PayPal'), (2, 'pаypal'), (1, 'burn'),
          (1, 'bum'), (1, 'a ♥ b'), (1, 'ADMlN'), (1, '4dm1n'), (1, NULL), (1, NULL), (NULL, 'burn')""")
    return db


def groups(db, arguments=""):
    return db(f"SELECT names, matching_forms::text[] FROM confusables_audit('users', 'name', '18.0'{arguments})")


def test_groups_come_largest_first(users):
    assert groups(users) == [
        (["Iemon", "iemon", "lemon"], ["caseless", "visual"]),
        (["bum", "burn", "burn"], ["caseless", "visual"]),
        (["PayPal", "pаypal"], ["caseless", "visual"]),
    ]


def test_forms_scope_and_tailoring(users):
    assert (["4dm1n", "ADMlN"], ["loose"]) in groups(users, ", '{loose}'")
    assert groups(users, ", scope => '{site}'") == [
        (["Iemon", "lemon"], ["visual"]),
        (["bum", "burn"], ["caseless", "visual"]),
    ]
    assert groups(users, """, scope => '{site}', tailoring => '{"distinct": ["m"]}'""") == [
        (["Iemon", "lemon"], ["visual"])
    ]


def test_violations(users):
    query = "SELECT name, message FROM confusables_violations('users', 'name', '18.0', reserved => '{admin,NULL}'{})"
    found = dict(users(query.replace("{})", ")")))
    assert list(found) == ["ADMlN", "a ♥ b", "pаypal"]
    assert found["ADMlN"] == '"ADMlN" is too much like a reserved name'
    assert "U+0430 CYRILLIC SMALL LETTER A at position 2" in found["pаypal"]
    loosely = ", policy => NULL, reserved_forms => '{loose}')"
    assert users.column(query.replace("{})", loosely)) == ["4dm1n", "ADMlN"]


def test_bad_arguments(users):
    for state, call in [
        ("42703", "confusables_audit('users', 'nobody')"),
        ("42804", "confusables_audit('users', 'site')"),
        ("22023", "confusables_audit('users', 'name', forms => '{}')"),
        ("22P02", """confusables_audit('users', 'name', tailoring => '{"same": [["a"]]}')"""),
        ("22P02", "confusables_violations('users', 'name', policy => 'nonsense')"),
        ("54000", "confusables_violations('users', 'name', reserved => array_fill('a'::text, '{10001}'))"),
    ]:
        users.fails(state, f"SELECT * FROM {call}")


def test_a_role_that_cannot_read_the_table_cannot_audit_it(users):
    with users.another("bob") as bob:
        bob.fails("42501", "SELECT * FROM confusables_audit('users', 'name')")
        users("GRANT SELECT ON users TO bob")
        assert len(groups(bob)) == 3
