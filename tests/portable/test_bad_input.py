"""Both editions take and refuse the same, but for what the manual lists."""

import psycopg
import pytest

pytestmark = pytest.mark.one_server

POLICIES = [
    *("", "Username", "nonsense", " general\n", "[]", '"username"', "{", "{}", '{"base": "general"} x'),
    *('{"base": null}', '{"base": 1}', '{"base": "x"}', '{"other": 1}', '{"allow": "a", "allow": "b"}'),
    *('{"level": null}', '{"level": "x"}', '{"level": 1}', '{"joiners": "true"}', '{"joiners": null}'),
    *('{"scripts": null}', '{"scripts": []}', '{"scripts": "Latn"}', '{"scripts": [1]}', '{"scripts": [null]}'),
    *('{"scripts": ["old italic", "OLD-ITALIC", "Japanese", "hrkt"]}', '{"scripts": ["Klingon"]}', '{"scripts": [""]}'),
    *('{"allow": null}', '{"deny": 1}', '{"allow_types": null}', '{"allow_types": ["not xid"]}'),
    *(f'{{"max_length": {number}}}' for number in ("0", "-1", "1.0", "1e2", "4294967295", "4294967296", '"3"', "null")),
    *('{"bare": true}', '{"bare": false}', '{"bare": null}', '{"bare": 1}'),
    *('{"min_length": 0, "max_length": 0}', '{"min_length": 257}', " " * 16384 + "general"),
]
TAILORINGS = [
    *("", "{", " {} ", '[["m"]]', '{"distinkt": ["m"]}', '{"ignore": "a", "ignore": "b"}', '{"ignore": null}'),
    *('{"ignore": ["a"]}', '{"distinct": "m"}', '{"distinct": null}', '{"distinct": [1]}', '{"distinct": [["m"]]}'),
    *('{"distinct": ["rn"]}', '{"distinct": [""]}', '{"same": {}}', '{"same": ["a"]}', '{"same": [[]]}'),
    *('{"same": [["a"]]}', '{"same": [["a", 1]]}', '{"same": [["a", ""]]}', '{"same": [["a", "a"]]}'),
    *('{"same": [["a", "b"], ["b", "c"]]}', '{"same": [["a", "é"], ["b", "E\\u0301"]]}'),
    *('{"same": [["a", "b"], ["A", "B"]]}', '{"distinct": ["m"], "same": [["rn", "M"]]}'),
    *('{"distinct": ["m"], "ignore": "M"}', '{"same": [["x", "a-b"]], "ignore": "-"}'),
    *(f'{{"same": [["a", "{"é" * count}"]]}}' for count in (32, 33)),
    '{"ignore": "%s"}' % ("x" * 1001),
    '{"distinct": [%s"a"]}' % ('"a", ' * 1000),
    '{"same": [[%s"a"]]}' % ('"a", ' * 20_000),
    "{}".rjust(2**20 + 1),
]
KEYS = ["paypal", "", "18.0:standard", "18.0:other:a", "18.0:firstXstrong:a", "x:standard:a", "17.0:loose:a:b"]


def outcome(db, query, value):
    try:
        return db(query, value)
    except psycopg.Error as error:
        return error.sqlstate


@pytest.mark.parametrize(
    ("query", "values"),
    [
        ("SELECT is_valid_identifier('ab', '18.0', %s)", POLICIES),
        ("SELECT to_skeleton('ab', '18.0', 'visual', %s)", TAILORINGS),
        ("SELECT skeleton_text(%s)", KEYS),
        ("SELECT to_skeleton('a', %s)", ["17.0", "16.0", ""]),
        ("SELECT is_confusable('a', 'a', forms => %s)", ["{NULL}", "{standard,NULL}", "{{rtl},{rtl}}", "{other}"]),
    ],
    ids=["policies", "tailorings", "keys", "versions", "forms"],
)
def test_the_same_is_refused(native, portable, query, values):
    expected, found = ({value[-99:]: outcome(db, query, value) for value in values} for db in (native, portable))
    assert found == expected
    assert "22P02" in found.values() and any(isinstance(each, list) for each in found.values())


def test_what_it_lacks(portable):
    for policy in "email", "domain", "c26", '{"base": "email"}', '{"bare": true, "base": "email"}':
        assert "lacks the policy" in portable.fails("0A000", "SELECT %s::identifier_policy", policy).message_primary
    portable.fails("0A000", "SELECT confusables_create_namespace('mail', policy => 'email')")
    portable.fails("0A000", "SELECT domain_to_unicode('a')")


def test_the_limit_on_text(portable):
    for call in [
        "to_skeleton(%s, '18.0')",
        "to_skeleton(%s, '18.0', 'visual', '{}')",
        """to_skeleton(%s, '18.0', 'visual', '{"same": [["-", "_"]]}')""",
        "is_confusable('a', %s)",
        "is_confusable('a', %s, tailoring => '{}')",
        "is_valid_identifier(%s, '18.0')",
        "assert_identifier(%s, '18.0', 'general')",
        "identifier_problems(%s)",
        "restriction_level_of(%s, '18.0')",
    ]:
        assert portable(f"SELECT {call}", "中" * 5461 + "a")
        for text in "a" * 16385, "é" * 1_000_000:
            assert portable.fails("54000", f"SELECT {call}", text).message_primary == "text is longer than 16 kB"


def test_rules_that_feed_each_other_cannot_fill_the_memory(portable):
    query = "SELECT to_skeleton(repeat('a', 1000), '18.0', 'visual', %s)"
    assert (
        "longer by more" in portable.fails("54000", query, '{"same": [["%s", "a"]]}' % ("\ufdfa" * 32)).message_primary
    )


def test_an_index_needs_a_pinned_version(portable):
    portable("CREATE TABLE users (name text)")
    for call in (
        "to_skeleton(name, uts39_latest())",
        "is_confusable(name, 'a')",
        "is_confusable(name, 'a', tailoring => '{}')",
    ):
        portable.fails("42P17", f"CREATE INDEX ON users ({call})")
