"""Lists of names as people keep them, and the entries that are no names."""

import json
import random

import pytest

from tests.support.namespaces import outcome

NAMES = ["admin", "help-desk", "Müller", "o'brien", "Red Fox", "404", "山田", "𠮷野家"]
WAYS_TO_SAVE = {
    "lines": "\n".join(NAMES),
    "Windows": "\ufeff" + "\r\n".join(NAMES) + "\r\n\r\n\x1a",
    "old Mac": "\r".join(NAMES) + "\r",
    "spaces": "".join(f" \t{name}\u00a0 \n\n" for name in NAMES),
    "comments": '# staff, "and" more\n// *.x\n; a\n-- b\n/* c */\n' + "".join(f"{n}  # it's ours\n" for n in NAMES),
    "quotes": "".join(f'  "{name}", // "why"\n' for name in NAMES),
    "curly quotes": "".join(f"“{name}”\n" for name in NAMES),
    "spreadsheet": "".join(f"{name},,\r\n,,\r\n" for name in NAMES),
    "YAML": "---\n" + "".join(f"- {name}\n" for name in NAMES),
    "Markdown": "## Names\n" + "".join(f"* `{name}`\n" for name in NAMES),
    "numbered": "".join(f"{n}. {name}\n" for n, name in enumerate(NAMES, 1)),
    "JSON": json.dumps(NAMES),
    "pretty JSON": "\ufeff" + json.dumps(NAMES, indent="\t", ensure_ascii=False).replace("\n", "\r\n"),
    "JavaScript": "// ours\n[ // all\n" + "".join(f"  {name!r}, # x\n" for name in NAMES) + "];\n",
}
KINDS = {
    "name": ["Acme, Inc.", "AT&T", "C#", "C++", "Ke$ha", "Yahoo!", ".well-known", "@here", "Bank of New York Mellon"],
    "pattern": ["*.gpg", "%admin%", "^root", "a*b"],
    "expression": ["admins?", "mail[0-9]+", "(a|b)", r"www\d", "bot$", "/root/i"],
    "several": ["admin,root", "admin, root", "admin;1", "admin\tstaff", "a|b", '"a","b"', "admin root www mail"],
    "annotated": ["admin: staff", "names:", "a=b", "<li>admin</li>", "admin (staff)", "admin - staff", '"open', "a#b"],
    "JSON": ['"name": "admin"', "names = [", "]"],
    "garbled": ["M\ufffdller", "ï»¿admin", "a\x01b"],
    "long": ["a" * 101],
}


def entries(db, text):
    return db("SELECT * FROM confusables_internal.list_entries(%s)", text)


def test_every_way_to_save_a_list_reads_the_same(db):
    for way, text in WAYS_TO_SAVE.items():
        assert [row[1:] for row in entries(db, text)] == [(name, "name") for name in NAMES], way


def test_what_is_no_name_is_told_from_what_is(db):
    wanted = [(entry, kind) for kind, examples in KINDS.items() for entry in examples]
    text = "\n".join(entry for entry, _ in wanted)
    assert entries(db, text) == [(n, *pair) for n, pair in enumerate(wanted, 1)]


def test_only_the_strings_of_the_outer_array_are_names(db):
    text = '["a", null,\n {"name": "b",\n "also": ["c"]}, ["d"],\n "e", "\\ud800", "\\u0000", "#f", "g\n]'
    assert [(line, entry) for line, entry, kind in entries(db, text) if kind == "name"] == [(1, "a"), (4, "e")]
    assert [line for line, _, kind in entries(db, text) if kind != "name"] == [1, 2, 3, 4, 4, 4, 4]
    assert entries(db, '{\n"refused": ["a"], "allowed": ["b"]}') == [(1, "{", "JSON")]


def test_no_text_makes_the_reader_fail(db):
    chance = random.Random(26)
    pieces = [*'"""\'[]{},:#*^$\\\n\t a\x01', "\\u", "\\U", "d83d", "\\ude00", "0000", "00e9", "//"]
    texts = [chance.choice(["", '["']) + "".join(chance.choices(pieces, k=12)) for _ in range(1500)]
    unexplained = """
        SELECT count(*), count(*) FILTER (WHERE (confusables_internal.entry_problem(entry, kind)).advice IS NULL)
        FROM unnest(%s::text[]) list, confusables_internal.list_entries(list) WHERE kind <> 'name'"""
    ((found, without_advice),) = db(unexplained, texts)
    assert found > 1000 and without_advice == 0


@pytest.mark.parametrize(
    ("pattern", "refused", "free"),
    [
        ("*.gpg", "Alice.GPG", "gpg.fan"),
        ("%_bot", "a_bot", "abbot"),
        (r"^.*\.git$", "a.git", "legit"),
        ("ad*", "adx", "bad"),
    ],
)
def test_the_hint_for_a_pattern_does_what_the_pattern_meant(db, pattern, refused, free):
    hint = db.fails("22023", "SELECT confusables_internal.require_plain_name(%s)", pattern).message_hint
    db(f"CREATE TABLE users (name text, {hint.removeprefix('Add ').removesuffix(' to your table.')})")
    assert [outcome(db, "INSERT INTO users VALUES (%s)", name) for name in (refused, free)] == ["check", "ok"]


def test_warnings(db):
    odd = ["# staff", "// see *.txt", '["admin", "root"]', '"admin",', "[", "admin,root", "admin\nroot"]
    for name in odd + KINDS["name"] + NAMES + ["[TAG] Ivy (away)"]:
        db.notices.clear()
        db("SELECT confusables_internal.warn_of_odd_entry(%s)", name)
        assert len(db.notices) == (name in odd), name
