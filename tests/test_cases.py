import json

from tests.support.cluster import ROOT


def cases(name):
    lines = (ROOT / f"tests/cases/{name}.jsonl").read_text().splitlines()
    assert lines
    return [json.loads(line) for line in lines]


def test_keys(db):
    query = """
        SELECT form::text, skeleton_text(to_skeleton(%s, %s, form)) FROM unnest(enum_range(NULL::skeleton_form)) form"""
    for case in cases("keys"):
        name, version = case.pop("name"), case.pop("version")
        assert dict(db(query, name, version)) == case, (name, version)


def test_pairs(db):
    for case in cases("pairs"):
        for forms in case.keys() - {"why", "a", "b"}:
            verdict = db.one("SELECT is_confusable(%s, %s, '18.0', %s)", case["a"], case["b"], f"{{{forms}}}")
            assert verdict == case[forms], (case, forms)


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
