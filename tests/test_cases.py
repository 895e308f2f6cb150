import json

import pytest

from tests.support.cluster import ROOT


def cases(name):
    lines = (ROOT / f"tests/cases/{name}.jsonl").read_text().splitlines()
    assert lines
    return [json.loads(line) for line in lines]


def test_keys(db):
    query = """
        SELECT form::text, skeleton_text(to_skeleton(%s, %s, form))
        FROM unnest(enum_range(NULL, 'strict'::skeleton_form)) form"""
    for case in cases("keys"):
        name, version = case.pop("name"), case.pop("version")
        assert dict(db(query, name, version)) == case, (name, version)


def test_pairs(db):
    for case in cases("pairs"):
        for forms in case.keys() - {"why", "a", "b"}:
            verdict = db.one("SELECT is_confusable(%s, %s, '18.0', %s)", case["a"], case["b"], f"{{{forms}}}")
            assert verdict == case[forms], (case, forms)


def test_loose_pairs(db):
    for case in cases("loose"):
        for version in db.column("SELECT uts39_versions()"):
            verdict = db.one("SELECT is_confusable(%s, %s, %s, '{loose}')", case["a"], case["b"], version)
            assert verdict == case["loose"], (case, version)


def test_tailored_pairs(db):
    for case in cases("tailoring"):
        query = "SELECT is_confusable(%s, %s, version, ARRAY[%s]::skeleton_form[], %s) FROM uts39_versions() version"
        for form in case["forms"].split():
            for verdict in True, False:
                for a, b in case.get("clash" if verdict else "apart", []):
                    verdicts = set(db.column(query, a, b, form, json.dumps(case["tailoring"])))
                    assert verdicts == {verdict}, (case["why"], form, a, b)


def test_identifiers(db):
    for case in cases("identifiers"):
        for version in db.column("SELECT uts39_versions()"):
            arguments = case["name"], version, case["policy"]
            assert db.one("SELECT is_valid_identifier(%s, %s, %s)", *arguments) == case["valid"], case
            messages = db.column("SELECT message FROM identifier_problems(%s, %s, %s)", *arguments)
            assert (not messages) == case["valid"], case
            if messages:
                error = db.fails("23514", "SELECT assert_identifier(%s, %s, %s)", *arguments)
                assert error.message_primary == messages[0]


@pytest.mark.both_editions
def test_likeness(db):
    query = "SELECT coalesce(likeness_of(%s, %s, version) <= %s, false) FROM uts39_versions() version"
    for case in cases("likeness"):
        verdicts = db.column(query, case["name"], case["target"], case.get("within") or case["beyond"])
        assert set(verdicts) == {"within" in case}, case
