"""Review, guarded words, allowed words, and explain."""

import json
import random

from tests.namespaces.test_guarded import REACHES, crowd_of_guards
from tests.support.cluster import ROOT
from tests.support.namespaces import faults, problems, sign_up

EXPLAINED = "SELECT outcome, code, other, likeness::text, note FROM handles.explain(%s)"


def test_the_cases(attached):
    attached("SELECT confusables_alter_namespace('handles', policy => 'display_name')")
    cases = [json.loads(line) for line in (ROOT / "tests/cases/guarding.jsonl").read_text().splitlines()]
    for case in cases:
        attached("BEGIN")
        entry = case["guarded"], case["reach"], case.get("review"), case.get("as_word", False)
        attached("INSERT INTO handles.guarded (name, reach, review, as_word) VALUES (%s, %s, %s, %s)", *entry)
        attached("INSERT INTO handles.allowed SELECT unnest(%s::text[])", case.get("allowed", []))
        is_in = sign_up(attached, 1, case["name"]) == "ok"
        result = "refused" if not is_in else "flagged" if attached("TABLE handles.flagged") else "accepted"
        attached("ROLLBACK")
        assert result == case["wanted"], case
    assert len(cases) > 20


def test_explain(attached):
    attached("""
        INSERT INTO handles.guarded (name, reach, as_word, note) VALUES ('admin', 'contains', false, 'staff'),
          ('mod', 'similar', true, NULL);
        INSERT INTO handles.allowed (word, note) VALUES ('badminton', 'a sport'), ('admin', 'excuses nothing');
        INSERT INTO handles.permitted VALUES ('admins', NULL, 'by appeal'); INSERT INTO users VALUES (1, 'lemon')""")
    assert attached(EXPLAINED, "BadmintonMod") == [
        ("refused", "guarded", "mod", "contains", None),
        ("excused", "guarded", "admin", "contains", "a sport"),
    ]
    assert attached(EXPLAINED, "ADMIN") == [("refused", "guarded", "admin", "alike", "staff")]
    assert [(row[0], row[-1]) for row in attached(EXPLAINED, "admins")] == [("excused", "by appeal")]
    assert attached(
        "SELECT code, position, code_point, other, table_name::text, column_name FROM handles.explain('lеmon')"
    ) == [
        ("mixed_script", 2, "U+0435", None, None, None),
        ("taken", None, None, "lemon", "users", "name"),
    ]
    assert attached(EXPLAINED, "pear") == attached(EXPLAINED, None) == []


def test_an_allowed_word_has_a_scope_and_excuses_no_other_rule(site):
    site("""
        INSERT INTO users VALUES (1, 'Padmini', NULL, 1), (2, 'PADMINI', NULL, 2);
        INSERT INTO handles.guarded (name, reach) VALUES ('admin', 'contains');
        INSERT INTO handles.allowed (word, scope)
          VALUES ('padmini', '{1}'), ('bad minton', NULL), ('BÄDMINTON', NULL)""")
    report = "SELECT problem, names FROM confusables_attach_report('handles', 'users', 'name', scope => '{visits}')"
    assert site(report) == [("guarded", ["PADMINI"])]
    site("SELECT confusables_attach('handles', 'users', 'name', scope => '{visits}', grandfather => true)")
    assert site("SELECT name, scope FROM handles.suspects()") == [("PADMINI", ["2"])]
    assert (problems(site, "padmini", "1"), problems(site, "bad minton", "1")) == (["taken"], ["restricted_character"])
    assert (problems(site, "bädminton_fan", "2"), problems(site, "badminton_fan", "2")) == ([], ["guarded"])
    site.fails("23514", "INSERT INTO handles.allowed VALUES ('')")


def test_the_index_finds_what_the_plain_comparison_does(site):
    site("SELECT confusables_alter_namespace('handles', without_policy => true)")
    names, chance = crowd_of_guards(site, 3), random.Random(3)
    for entry in site.column("SELECT id FROM handles.guarded ORDER BY name"):
        settings = chance.choice([None, *REACHES]), chance.random() < 0.5, chance.choice([None, "{}", "{elsewhere}"])
        site("UPDATE handles.guarded SET review = %s, as_word = %s, scope = %s WHERE id = %s", *settings, entry)
    plain = """
        SELECT * FROM (
          SELECT n, g.name, CASE
            WHEN likeness <= reach OR (as_word AND confusables_internal.has_word(n, g.name, '17.0', '{}'))
              THEN 'refused'
            WHEN likeness <= review THEN 'flagged' END AS outcome
          FROM unnest(%s::text[]) n, handles.guarded g, likeness_of(n, g.name, '17.0') likeness
          WHERE coalesce(scope, '{}') = '{}') judged WHERE outcome IS NOT NULL"""
    expected = set(site(plain, names))
    assert set(site("SELECT n, other, outcome FROM unnest(%s::text[]) n, handles.explain(n)", names)) == expected
    assert {outcome for *_, outcome in expected} == {"refused", "flagged"} and faults(site) == []
