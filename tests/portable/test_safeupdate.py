"""Supabase's API loads `safeupdate`, which refuses an UPDATE or DELETE without WHERE, also inside our functions."""

import re

import pytest

from scripts import sql_source

WRITE = re.compile(r"\bDELETE\s+FROM\b|\bUPDATE\s+(?:ONLY\s+)?(?!OF\b|ON\b|OR\b)\S+\s+(?:(?:AS\s+)?\w+\s+)?SET\b")


def has_where(rest):
    """Quotes are ignored, so that a statement is also found in a string, or in several that are joined."""
    depth = 0
    for sign in re.findall(r"[();]|\b(?:WHERE|SELECT|INSERT|DELETE|UPDATE)\b", rest):
        depth += {"(": 1, ")": -1}.get(sign, 0)
        if depth < 0 or (depth == 0 and sign != ")"):
            return sign == "WHERE"
    return False


def unbounded(code):
    code = re.sub(r"(?m)^\s*--.*", "", code)
    return [
        code[found.start() :].split("\n")[0] for found in WRITE.finditer(code) if not has_where(code[found.end() :])
    ]


@pytest.mark.parametrize(
    ("code", "count"),
    [
        ("DELETE FROM t; SELECT FROM t WHERE a;", 1),
        ("UPDATE t x SET a = (SELECT 1 WHERE b);", 1),
        ("WITH gone AS (DELETE FROM t RETURNING a) SELECT FROM gone WHERE a;", 1),
        ("ARRAY[format('UPDATE %I.t SET a = 1', s), 'DELETE FROM t', 'DELETE FROM t ' || 'WHERE a']", 2),
        ("UPDATE t SET a = f(b) WHERE c; INSERT INTO t VALUES (1) ON CONFLICT (a) DO UPDATE SET a = 2;", 0),
    ],
)
def test_the_search(code, count):
    assert len(unbounded(code)) == count


def test_every_update_and_delete_has_a_where():
    root = sql_source.ROOT
    scripts = [*sql_source.files([*sql_source.FOLDERS, "rights", "update"]), *root.glob("portable/sql/*/*.sql")]
    texts = {str(path.relative_to(root)): path.read_text() for path in [*scripts, root / "sql/migrate.sql"]}
    assert sum(len(WRITE.findall(text)) for text in texts.values()) > 10
    assert [(name, statement) for name, text in texts.items() for statement in unbounded(text)] == []
