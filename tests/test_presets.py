"""The reference's table of cases where a preset may not suit a site."""

import re

import pytest

from tests.support.cluster import ROOT

SECTION = (ROOT / "docs/reference.md").read_text().split("### Where a preset may not suit you")[1].split("\n## ")[0]
ROWS = [line.strip("| ").split(" | ") for line in SECTION.splitlines() if line.startswith("| `")]

# An honest name and a spoof, whose verdicts no policy of the table may change.
CONTROLS = {"email": ["al@example.com", "pаypal@example.com"], "domain": ["ソニー.example", "pаypal.com"]}


def test_the_table_is_found():
    assert len(ROWS) >= 8


@pytest.mark.parametrize(("preset", "verdict", "examples", "policy"), ROWS, ids=range(len(ROWS)))
def test_the_policy_gives_the_other_verdict(db, preset, verdict, examples, policy):
    preset, policy = preset.strip("`"), policy.strip("`")
    accepts = {"accepts": True, "refuses": False}[verdict.split()[0]]
    query = "SELECT is_valid_identifier({0}, v, %s), is_valid_identifier({0}, v, %s) FROM uts39_versions() v"
    for example in re.findall("`(.+?)`", examples):
        assert set(db(query.format(example), preset, policy)) == {(accepts, not accepts)}
    for name, expected in zip(CONTROLS.get(preset, ["Müller", "pаypal"]), (True, False), strict=True):
        assert set(db(query.format(f"'{name}'"), preset, policy)) == {(expected, expected)}


def test_allow_and_deny_take_no_ranges(db):
    query = """SELECT name FROM unnest('{a1,b1,z1,1-1}'::text[]) name
        WHERE is_valid_identifier(name, '18.0', '{"deny": "a-z"}')"""
    assert db.column(query) == ["b1"]
