"""Lists of names as people keep them, and the entries that are no names."""

import json
import random

import pytest

from tests.support.manual import listing
from tests.support.namespaces import faults, outcome, problems
from tests.support.traffic import blocked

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
    "pasted": f"```json\n{json.dumps(NAMES)}\n```\n",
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


@pytest.mark.parametrize("table", ["guarded", "reserved"])
def test_an_inserted_entry_that_is_plainly_no_name_draws_a_warning(site, table):
    odd = ["# staff", "// see below", '["admin", "root"]', '"admin",', "names = [", "admin,root", "admin\nroot"]
    for name in odd + KINDS["name"] + NAMES + ["[TAG] Ivy (away)"]:
        site.notices.clear()
        site(f"INSERT INTO handles.{table} (name) VALUES (%s)", name)
        assert len(site.notices) == (name in odd), name


def guarded_names(db):
    return db.column("SELECT name FROM handles.guarded ORDER BY name")


def test_guard_takes_what_it_can_and_returns_the_rest(attached):
    text = "admin\n*.gpg\n\nadmin\nroot,staff\n\u200b\n" + "a" * 101 + "\nmail[0-9]+\npaypal"
    for _ in "first", "again":
        returned = attached("SELECT line, problem FROM handles.guard(%s)", text)
        causes = {2: "CHECK", 5: "several", 6: "nothing", 7: "100 characters", 8: "regular expression"}
        assert [(line, causes[line] in problem) for line, problem in returned] == [(line, True) for line in causes]
        assert guarded_names(attached) == ["admin", "paypal"]
    assert problems(attached, "paypal_support") == ["guarded"] and faults(attached) == attached.notices == []


def test_an_entry_with_other_settings_stays_and_is_returned(attached):
    attached("INSERT INTO handles.guarded (name, except_table, except_key) VALUES ('root', 'users', '{1}')")
    assert attached("SELECT * FROM handles.guard('admin', 'slip', 'contains', true, note => 'staff')") == []
    assert attached("SELECT * FROM handles.guard('admin', 'slip', 'contains', true, note => 'other')") == []
    for settings in "'alike', 'contains', true", "'slip', NULL, true", "'slip', 'contains', false":
        ((line, entry, problem),) = attached(f"SELECT * FROM handles.guard('[\"admin\"]', {settings})")
        assert (line, entry) == (1, "admin") and "reach slip, review contains and as_word true" in problem
    assert attached("SELECT * FROM handles.guard(E'admin\\nroot', 'alike', scope => '{7}')") == []
    assert attached.notices == ["no attached table has its names in a scope of 1 values"]
    assert attached("SELECT * FROM handles.guard('root', 'alike')") == []
    stored = "SELECT reach::text, scope, note FROM handles.guarded WHERE name = 'admin' ORDER BY 1"
    assert attached(stored) == [("alike", ["7"], None), ("slip", None, "staff")] and len(guarded_names(attached)) == 5


def test_bad_arguments(site):
    for arguments in "NULL", "'admin', NULL", "'admin', as_word => NULL":
        site.fails("22004", f"SELECT handles.guard({arguments})")
    site.fails("2202E", "SELECT handles.guard('admin', scope => '{{1}}')")
    site.fails("54000", "SELECT handles.guard(repeat(E'a\\n', 5000001))")
    assert site("SELECT handles.guard('# nothing')") == guarded_names(site) == []
    assert site.notices == ["the list has no entries"]


def test_guard_needs_a_grant_by_name(site):
    site("GRANT USAGE ON SCHEMA handles TO bob; GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA handles TO bob")
    with site.another("bob") as bob:
        bob.fails("42501", "SELECT handles.guard('admin')")
        site("REVOKE ALL ON ALL FUNCTIONS IN SCHEMA handles FROM bob; GRANT EXECUTE ON FUNCTION handles.guard TO bob")
        bob("SELECT handles.guard('admin')")
    assert guarded_names(site) == ["admin"]


def test_the_collation_of_the_arguments_does_not_count(site):
    site.require_icu()
    site("CREATE COLLATION blind (provider = icu, locale = 'und-u-ks-level1', deterministic = false)")
    call = "SELECT entry FROM handles.guard(%s COLLATE blind, scope => '{a}'::text[] COLLATE blind)"
    assert site.column(call, "admin\nAdmin\nad*") == ["ad*"] and guarded_names(site) == ["Admin", "admin"]


def test_a_long_list_takes_one_transaction_and_no_scan_for_each_name(site):
    site("ANALYZE handles.guarded; BEGIN")
    site("SELECT handles.guard(string_agg(left(md5(n::text), 6), E'\\n')) FROM generate_series(1, 300) n")
    read = "SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_xact_user_tables WHERE relname = 'guarded'"
    assert site.one(read) < 3000
    assert site("SELECT count(*), count(DISTINCT xmin::text) FROM handles.guarded") == [(300, 1)]
    site("COMMIT")


def test_two_calls_at_once_both_succeed(site):
    site("BEGIN; SELECT handles.guard('admin')")
    # Had the other call inserted root before it waited for admin, this would be a deadlock.
    with blocked(site, "SELECT entry FROM handles.guard(E'root\\nmail\\nadmin', 'alike')") as other:
        site("SELECT handles.guard('root'); COMMIT")
        assert other.result() == [("root",), ("admin",)]
    assert guarded_names(site) == ["admin", "mail", "root"] and faults(site) == []


def test_passing_a_file_from_psql(site, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for way in "Windows", "comments", "JSON":
        (tmp_path / "names.txt").write_bytes(WAYS_TO_SAVE[way].encode())
        site("TRUNCATE handles.guarded")
        assert "(0 rows)" in site.psql(listing("docs/lists.md", "from psql"))
        assert guarded_names(site) == sorted(NAMES)
