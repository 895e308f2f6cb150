"""Moving a column from confusables_protect to a namespace."""

import psycopg
import pytest

from tests.support.namespaces import faults, outcome, problems, sign_up
from tests.support.traffic import blocked

pytestmark = pytest.mark.native
MOVE = "SELECT confusables_move_to_namespace('handles', 'users', 'name')"


@pytest.fixture
def protected(site):
    site("""
        INSERT INTO users VALUES (1, 'lemon'), (2, 'Iemon'), (3, 'root'), (4, 'r_o_o_t'), (5, 'burn'), (6, 'pear');
        SELECT confusables_protect('users', 'name', '17.0', reserved => '{root}', grandfather => true,
          tailoring => '{"distinct": ["m"]}');
        ALTER TABLE users ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
        CREATE POLICY p ON users USING (id > 2)""")
    return site


def test_a_new_namespace_gets_the_rules_and_leaves_no_gap(db, protected):
    protected("SELECT confusables_drop_namespace('handles')")
    rows = db("SELECT id, name FROM users ORDER BY id")
    protected(f"BEGIN; {MOVE}")
    with blocked(protected, "INSERT INTO users VALUES (9, '1emon')") as other:
        protected("COMMIT")
        assert isinstance(other.exception(), psycopg.errors.UniqueViolation)
    assert db("SELECT id, name FROM users ORDER BY id") == rows and len(db("TABLE users")[0]) == 4
    assert db("SELECT kind, version::text FROM confusables_status") == [("namespace", "17.0"), ("attachment", "17.0")]
    assert [sign_up(protected, 9, name) for name in ("r00t", "pаypal", "bum")] == ["reserved", "policy", "ok"]
    assert faults(protected) == [] and len(protected("TABLE users")) == 5


def test_only_exempt_rows_may_clash_in_a_namespace_that_exists(protected):
    db = protected
    db("INSERT INTO teams VALUES (1, 'PEAR'); SELECT confusables_attach('handles', 'teams', 'name')")
    assert "PEAR" in db.fails("23505", MOVE).message_detail
    assert db.fails("23505", "INSERT INTO users VALUES (9, '1emon')").constraint_name.startswith("users_name")
    db(f"DELETE FROM teams; {MOVE}")
    assert db.notices[-2:] == [
        "namespace handles has other rules than the protection had",
        "grandfathered, of 6 rows: 1 clash",
    ]
    assert (problems(db, "1emon"), faults(db)) == (["taken"], [])
    db.fails("55000", MOVE)


def test_the_scope_comes_along(site):
    site("SELECT confusables_protect('users', 'name', '17.0', scope => '{visits}')")
    site("INSERT INTO users VALUES (1, 'lemon', NULL, 1), (2, 'lemon', NULL, 2)")
    site("SELECT confusables_move_to_namespace('handles', 'users', 'name', 'deleted_at IS NULL')")
    assert outcome(site, "UPDATE users SET visits = 1") == "taken"
    assert outcome(site, "UPDATE users SET visits = 1, deleted_at = now() WHERE id = 2") == "ok"
