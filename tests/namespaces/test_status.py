"""What the status says when nothing is broken."""

import pytest

from tests.support.namespaces import faults

ACTIONS = "SELECT DISTINCT action FROM confusables_status"
OF_TABLE = "SELECT action FROM confusables_status WHERE table_name = %s::regclass"


def test_every_role_sees_the_watched_rules_unless_there_is_worse(attached):
    attached("SELECT confusables_watch('handles', '{taken,policy}'); ALTER TABLE teams SET UNLOGGED")
    with attached.another("bob") as bob:
        for role in attached, bob:
            action = role.one(ACTIONS)
            assert action.startswith("watching: policy, taken; ") and "confusables_enforce('handles')" in action
        attached("ALTER TABLE users DISABLE TRIGGER USER; ALTER TABLE teams RENAME name TO slug")
        assert bob.one(OF_TABLE, "users").startswith("broken: ") and bob.one(OF_TABLE, "teams").startswith("outdated: ")
        attached("SELECT confusables_enforce('handles')")
        assert not any(action.startswith("watching") for action in bob.column(ACTIONS))


@pytest.mark.parametrize(
    "table",
    [
        "CREATE UNLOGGED TABLE bots (id integer, name text)",
        """CREATE TABLE bots (id integer, name text) PARTITION BY LIST (id);
        CREATE UNLOGGED TABLE all_bots PARTITION OF bots DEFAULT""",
    ],
)
def test_an_unlogged_table_is_attached_with_a_warning(site, table):
    site(f"{table}; SELECT confusables_attach('handles', 'bots', 'name'); INSERT INTO bots VALUES (1, 'lemon')")
    assert "bots is unlogged" in site.notices[-1] and faults(site) == []
    assert site.one(OF_TABLE, "bots") == f"warning: {site.notices[-1]}"
    site.fails("23505", "INSERT INTO bots VALUES (2, 'Iemon')")
    site(f"ALTER TABLE {'all_bots' if 'all_bots' in table else 'bots'} SET LOGGED")
    assert not site.one(OF_TABLE, "bots").startswith("warning")
