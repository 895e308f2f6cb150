"""The type `skeleton_tailoring`. What its rules do to names is in cases/tailoring.jsonl."""

import json

import pytest

from tests.support.names import random_strings


def variants(groups, shift=0):
    """Pairs of Han characters, which compress too badly to stay in their row."""
    return json.dumps({"same": [[chr(0x20000 + n), chr(0x24000 + (n * 7919 + shift) % 10007)] for n in range(groups)]})


def test_printing_is_canonical(db):
    for written, printed in [
        (' { "distinct": [], "same": [["a", "a"]], "ignore": "" } ', "{}"),
        ('{"ignore": "_\'_", "distinct": ["ן", "M", "m"]}', '{"distinct":["m","ן"],"ignore":"\'_"}'),
        ('{"same": [["е", "е\\u0308"], ["-", "_"], ["-", ".", "_"]]}', '{"same":[["-",".","_"],["е","ё"]]}'),
    ]:
        for source in "text", "json", "jsonb":
            assert db.one(f"SELECT %s::{source}::skeleton_tailoring::text", written) == printed
        assert db.one("SELECT %s::skeleton_tailoring::text", printed) == printed


def test_a_bad_tailoring_is_refused_by_name(db):
    for written, complaint in [
        ("", "not a JSON object"),
        ('[["m"]]', "not a JSON object"),
        ('{"distinkt": ["m"]}', "distinkt"),
        ('{"ignore": "a", "ignore": "b"}', "duplicate field `ignore`"),
        ('{"ignore": null}', "null"),
        ('{"ignore": "\\u0000"}', "U+0000"),
        ('{"distinct": ["rn"]}', '"rn" in distinct is not one character'),
        ('{"distinct": [""]}', "empty string"),
        ('{"same": [[]]}', "empty group"),
        ('{"same": [["a"]]}', '"a" in same has no second string'),
        ('{"same": [["a", "b"], ["b", "c"]]}', '"b" is in two groups of same, those of "a" and "b"'),
        ('{"same": [["a", "é"], ["b", "E\\u0301"]]}', '"É" is in two groups'),
        ('{"distinct": ["m"], "same": [["rn", "M"]]}', '"M" is in both distinct and same'),
        ('{"distinct": ["m"], "ignore": "M"}', '"m" in distinct contradicts "M" in ignore'),
        ('{"same": [["x", "a-b"]], "ignore": "-"}', '"a-b" in same contradicts "-" in ignore'),
    ]:
        assert complaint in db.fails("22P02", "SELECT %s::skeleton_tailoring", written).message_primary


@pytest.mark.native
@pytest.mark.parametrize(
    ("most", "tailoring"),
    [
        (10_000, variants),
        (1_000, lambda count: json.dumps({"distinct": [chr(0x5000 + n) for n in range(count)]})),
        (1_000, lambda count: json.dumps({"ignore": "".join(chr(0x5000 + n) for n in range(count))})),
        (32, lambda count: json.dumps({"same": [["a", "é" * count]]})),
        (2**20, lambda count: "{}".rjust(count)),
    ],
    ids=["strings", "distinct", "ignore", "string", "bytes"],
)
def test_limits(db, most, tailoring):
    assert db.one("SELECT skeleton_text(to_skeleton('xy', '18.0', 'loose', %s))", tailoring(most)) == "xy"
    assert "at most" in db.fails("54000", "SELECT %s::skeleton_tailoring", tailoring(most + 1)).message_primary


@pytest.mark.native
def test_rules_that_feed_each_other_cannot_fill_the_memory(db):
    tailoring = json.dumps({"same": [["\ufdfa" * 32, "a"], ["\u3316" * 32, "l"]]})
    query = "SELECT length(skeleton_text(to_skeleton(repeat('a', %s), '18.0', 'visual', %s)))"
    assert db.one(query, 1, tailoring) > 5_000
    for length in 1_000, 1_000_000:
        assert "longer by more than" in db.fails("54000", query, length, tailoring).message_primary


def test_no_rules_give_the_plain_key(db):
    query = """
        SELECT count(*), count(*) FILTER (WHERE to_skeleton(name, v, form, '{}') <> to_skeleton(name, v, form))
        FROM unnest(%s::text[]) name, uts39_versions() v, unnest(enum_range(NULL::skeleton_form)) form"""
    assert db(query, random_strings(11, 200)) == [(3200, 0)]


@pytest.mark.native
def test_each_row_gets_its_own_tailoring(db):
    """More of them than a backend remembers, inline, compressed and out of line, at one call site and at many."""
    db("""
        CREATE TABLE sites (name text, tailoring skeleton_tailoring);
        CREATE FUNCTION key(name text, tailoring skeleton_tailoring) RETURNS text LANGUAGE plpgsql
          AS $$BEGIN RETURN skeleton_text(to_skeleton(name, '18.0', 'visual', tailoring)); END$$""")
    repetitive = [[chr(0x21000 + n) + "x" * 30, chr(0x22000 + n) + "x" * 30] for n in range(40)]
    for shift in range(12):
        groups = json.loads(variants(1 if shift % 3 else 2000, shift))["same"] + repetitive * (shift % 3 == 1)
        db("INSERT INTO sites VALUES (%s, %s)", groups[0][1], json.dumps({"same": groups}))
    query = "SELECT skeleton_text(to_skeleton(name, '18.0', 'visual', tailoring)) FROM generate_series(1, 2), sites"
    assert db.column(query) == ["\U00020000"] * 24
    for name in db.column("SELECT name FROM sites"):
        assert db.column("SELECT key(%s, tailoring) FROM sites", name).count("\U00020000") == 1


def test_a_tailored_index_refuses_and_admits(db):
    db("""
        CREATE TABLE users (name text);
        CREATE UNIQUE INDEX ON users (
          to_skeleton(name, '18.0', 'visual', '{"distinct": ["m"], "same": [["-", "_"]], "ignore": "''"}'));
        INSERT INTO users VALUES ('burn'), ('bum'), ('a-b'), ('oneil')""")
    for name in "buⅿ", "a_b", "O’Neil":
        db.fails("23505", "INSERT INTO users VALUES (%s)", name)


def test_no_call_of_is_confusable_is_ambiguous(db):
    for a in "'m'", "'m'::text", "'m'::varchar":
        for b in "'rn'", "'rn'::text", "'rn'::varchar":
            calls = f"""is_confusable({a}, {b}), is_confusable({a}, {b}, forms => '{{visual}}'),
                is_confusable({a}, {b}, tailoring => '{{"distinct": ["m"]}}')"""
            assert db(f"SELECT {calls}") == [(True, True, False)]
