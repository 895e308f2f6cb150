"""Runs the recipe of docs/clients.md that audits a CSV file."""

import codecs

import pytest

from tests.support.manual import listing

NAMES = ["lemon", '"Müller, J."', "Iemon", '"MÜLLER, J."', "œuvre", "Šárka", "oeuvre"]
REPORT = ["7", "{Iemon,lemon}", '{"MÜLLER, J.","Müller, J."}', "{oeuvre,œuvre}"]


def table(heading, row):
    return "\n".join([heading, *(row.format(name) for name in NAMES), ""])


NARROW = table("name", "{}")
WIDE = table(',"town, or ""city""",Name,note,note', '1,"Bath, UK",{},"two\nlines",C:\\')


@pytest.fixture
def audit(db, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(content, encoding="UTF8", delimiter=",", source="'users.csv'"):
        script = listing("docs/clients.md", "audit-csv.sql").replace("UTF8", encoding).replace("'users.csv'", source)
        (tmp_path / "audit-csv.sql").write_text(script.replace("DELIMITER ','", f"DELIMITER '{delimiter}'"))
        (tmp_path / "users.csv").write_bytes(content)
        return db.attempt("psql", "-XqAt", "-f", "audit-csv.sql")

    return run


def test_files_of_any_width_and_encoding(audit):
    files = {
        "one column": [NARROW.encode()],
        "five": [WIDE.encode()],
        "a thousand": [table("other," * 999 + "name", "," * 999 + "{}").encode()],
        "a byte-order mark": [codecs.BOM_UTF8 + table('"name",id', "{},1").encode()],
        "Windows": [WIDE.replace("\n", "\r\n").rstrip().encode("cp1252"), "WIN1252"],
        "semicolons": [table("id;name", "1,5;{}").encode(), "UTF8", ";"],
        "tabs": [table("id\tname", "1\t{}").encode(), "UTF8", "\t"],
        "a title": [b"Our users\n\n" + WIDE.encode(), "UTF8", ",", "PROGRAM 'tail -n +3 users.csv'"],
        "UTF-16": [WIDE.encode("utf-16"), "UTF8", ",", "PROGRAM 'iconv -f UTF-16 -t UTF-8 users.csv'"],
        "SQL for a heading": [table('"x text); DROP TABLE lines; --",name', "1,{}").encode()],
    }
    assert {kind: audit(*file).stdout.splitlines() for kind, file in files.items()} == dict.fromkeys(files, REPORT)


def test_a_file_is_never_read_in_part_or_with_its_title(audit):
    files = [
        (b"Our users\n" + NARROW.encode(), 'column "name" does not exist'),
        (b"Our users,,,,\n" + WIDE.encode(), 'column "name" does not exist'),
        (b"Our users\n" + WIDE.encode(), "extra data"),
        (NARROW.encode() + "José\n".encode("cp1252"), "line 9"),
        (NARROW.encode("utf-16"), "invalid byte sequence"),
        (table("id;name", "1;{}").encode(), "missing data"),
    ]
    for content, cause in files:
        result = audit(content)
        assert result.returncode and cause in result.stdout, result.stdout
