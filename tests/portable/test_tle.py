"""Through pg_tle, where the server has it."""

import pytest

from tests.portable import older, sites
from tests.portable.test_moving import move
from tests.support import editions, manual

pytestmark = pytest.mark.one_server


def with_tle(tle_host):
    with tle_host.new_database("OWNER alice", extension=False) as admin:
        admin("CREATE EXTENSION pg_tle; GRANT pgtle_admin TO alice")
        return admin.another("alice")


def test_from_registering_to_dropping(tle_host, tmp_path):
    with with_tle(tle_host) as alice:
        alice(older.edition().registration())
        alice(manual.listing("docs/hosts.md", "with pg_tle"))
        sites.create(alice, "17.0")
        for _ in range(2):
            alice(editions.portable().registration())
        alice.fails("55000", older.edition().registration().replace("0.1.5", "0.1.6"))
        alice("ALTER EXTENSION pg_confusables UPDATE")
        alice("SELECT confusables_migrate('18.0')")
        sites.assert_guarded(alice)
        alice.fails("42710", editions.portable().script("confusables"))
        alice.fails("2BP01", "DROP EXTENSION pg_confusables")

        with tle_host.new_database(extension=False) as copy:
            copy.psql(alice.another().run("pg_dump"))
            sites.assert_guarded(copy)
        with tle_host.new_database("OWNER alice", extension=False, edition="portable").another("alice") as plain:
            plain.install("confusables")
            moved = move(alice, plain, tmp_path)
            assert moved.returncode == 0, moved.stdout
            sites.assert_guarded(plain)

        alice("SELECT confusables_drop_namespace('handles'); DROP TABLE users, seen; DROP EXTENSION pg_confusables")
        assert alice.one("SELECT to_regnamespace('confusables_internal')") is None
        alice("CREATE EXTENSION pg_confusables SCHEMA confusables")
        assert alice.one("SELECT to_skeleton('m', '18.0')") == "18.0:standard:rn"
