"""Installing, updating and removing, as a role that owns only its database."""

import re
import subprocess
import sys

import pytest

from portable import literals
from portable.functions import Functions
from portable.script import Edition, current_release, definitions, is_table
from tests.portable import older, sites
from tests.support import editions, manual
from tests.support.cluster import ROOT
from tests.support.database import NONSTANDARD_STRINGS

pytestmark = pytest.mark.one_server
RELEASED = sorted((ROOT / "sql/releases").glob("pg_confusables-portable--*.sql"))


def script(home="confusables"):
    return editions.portable().script(home)


def test_the_generator_needs_only_the_standard_library(tmp_path):
    command = [sys.executable, "-S", "-m", "portable", "--output", tmp_path, "--schema"]
    assert subprocess.run([*command, "it's"], cwd=ROOT, capture_output=True).returncode == 2
    subprocess.run([*command, "Look Alike"], cwd=ROOT, check=True)
    written = (tmp_path / "pg_confusables-portable.sql").read_text("ascii")
    assert written == script('"Look Alike"')
    assert (tmp_path / "pg_confusables-tle.sql").read_text("ascii") == editions.portable().registration()


def test_both_scripts_fit_an_editor_with_room_for_another_unicode_version():
    for name, text in editions.portable().scripts().items():
        one_version = len(text) - len(older.edition().scripts()[name])
        assert one_version > 0 and len(text) + one_version < 950_000


def test_neither_script_holds_what_flyway_takes_for_a_placeholder():
    assert [name for name, text in editions.portable().scripts().items() if "${" in text] == []


def test_any_text_survives_packing(hosted):
    value = "".join(map(chr, [*range(1, 400), 0xD7FF, 0xE000, 0xFFFF, 0x10000, 0x10FFFF, 0x80])) + "ab" * 999
    value += r'0,1,01,99999999,1234567","\uD800 \u00e9":"\u00E9-\uDC00'
    tables = Functions([])
    tables.constant("awkward", "text", literals.text(value), "text that is unlike the Unicode data")
    assert is_table(tables.statements[0])
    hosted(Edition(definitions(editions.table_statements()) + tables.statements, "1.0.0").script("confusables"))
    assert hosted.one("SELECT confusables_internal.awkward()") == value
    bodies = {
        statement.split("$$")[1] for statement in filter(is_table, editions.table_statements()) if "$$" in statement
    }
    assert len(bodies) > 20 and bodies <= set(hosted.column("SELECT prosrc FROM pg_proc"))


def test_altered_data_is_refused(hosted):
    lines = script().split("\n")
    for damaged in (
        lines[:300] + lines[301:],
        [*lines[:300], lines[300].swapcase(), *lines[301:]],
        lines[:20] + lines[21:],
    ):
        assert "altered" in hosted.fails("XX001", "\n".join(damaged)).message_primary
    hosted("\r\n".join(lines))
    assert hosted.one("SELECT confusables.to_skeleton('ѕсоре', '18.0')") == "18.0:standard:scope"


def test_the_manual_from_installing_to_removing(hosted, tmp_path):
    empty = hosted.schema()
    (tmp_path / "sql/releases").mkdir(parents=True)
    for name, text in editions.release_files().items():
        assert f"sql/releases/{name}" in (ROOT / "docs/hosts.md").read_text()
        (tmp_path / "sql/releases" / name).write_text(text)
    commands = f"cd {tmp_path}; DATABASE_URL={hosted.name}\n" + manual.listing("docs/hosts.md", "installing")
    assert hosted.run("sh", "-ec", commands) == "DO\n"
    hosted(manual.listing("docs/hosts.md", "first steps"))
    hosted.fails("23505", "INSERT INTO accounts VALUES (2, 'Iemon')")
    with hosted.another("bob") as bob:
        assert bob.one("SELECT confusables.to_skeleton('ѕсоре', '18.0')") == "18.0:standard:scope"
        bob.fails("42501", "SELECT confusables.confusables_uninstall()")
    assert "handles" in hosted.fails("2BP01", manual.listing("docs/hosts.md", "removing")).message_detail
    hosted("SELECT confusables_drop_namespace('handles'); DROP TABLE accounts")
    hosted(manual.listing("docs/hosts.md", "removing"))
    assert hosted.schema() == empty


def test_removing_refuses_for_each_use_and_spares_the_neighbours(portable):
    portable("CREATE TABLE t (name text); CREATE FUNCTION to_skeleton(text) RETURNS integer RETURN 1")
    for use in [
        "ALTER TABLE t ADD mine skeleton",
        "ALTER TABLE t ADD CONSTRAINT mine CHECK (is_valid_identifier(name, '18.0'))",
        "CREATE INDEX mine ON t (to_skeleton(name, '18.0'))",
        "CREATE VIEW mine AS TABLE confusables_status",
    ]:
        assert "mine" in portable.fails("2BP01", f"{use}; SELECT confusables_uninstall()").message_detail
    portable("SELECT confusables_uninstall()")
    assert portable.column("SELECT proname FROM pg_proc WHERE oid >= 16384") == ["to_skeleton"]


def test_it_leaves_the_session_and_its_transaction_alone(hosted):
    settings = "SELECT name, setting FROM pg_settings"
    hosted(f"BEGIN; SET LOCAL search_path = ''; {NONSTANDARD_STRINGS}; DO 'BEGIN END'")
    before = hosted(settings)
    hosted(script('"Look Alike"'))
    assert hosted(settings) == before and hosted.notices == []
    assert hosted.one("""SELECT "Look Alike".is_confusable('m', 'rn')""")
    hosted("ROLLBACK")
    assert hosted.one("SELECT to_regnamespace('confusables_internal')") is None


@pytest.mark.parametrize("encoding", ["LATIN1", "SQL_ASCII"])
def test_another_encoding_is_refused(new_database, encoding):
    db = new_database(f"TEMPLATE template0 ENCODING {encoding} LOCALE 'C'", extension=False)
    empty = db.schema()
    assert "encoding is UTF8" in db.fails("0A000", script()).message_primary
    # Without ON_ERROR_STOP, psql would go on to any further statement.
    assert db.run("psql", "-X", stdin=script()).count("ERROR") == 1
    assert db.schema() == empty


def test_what_it_refuses_to_replace(hosted, native):
    assert "as an extension" in native.fails("42710", script()).message_primary
    hosted.fails("42602", script("confusables, public"))
    hosted(script())
    assert "in schema confusables" in hosted.fails("42710", script("other")).message_primary
    earlier = Edition(definitions(editions.table_statements()), "0.1.5").script("confusables")
    assert f"{current_release()} is installed" in hosted.fails("55000", earlier).message_primary
    with hosted.another() as admin:
        admin.fails("42501", script())
        admin.fails("2BP01", "CREATE EXTENSION pg_confusables")


def test_it_adopts_nothing_that_another_role_has_made(hosted):
    hosted(f"GRANT CREATE ON SCHEMA public TO bob; GRANT CREATE ON DATABASE {hosted.name} TO bob")
    with hosted.another("bob") as bob:
        for state, made, removal in [
            ("42710", "CREATE TYPE skeleton_form AS ENUM ()", "DROP TYPE skeleton_form"),
            ("42710", "CREATE FUNCTION uts39_latest() RETURNS text RETURN ''", "DROP FUNCTION uts39_latest"),
            ("42501", "CREATE SCHEMA confusables_internal", "DROP SCHEMA confusables_internal"),
        ]:
            bob(made)
            hosted.fails(state, script("public"))
            bob(removal)
    hosted("CREATE SCHEMA confusables_internal")
    hosted(script("public"))


@pytest.mark.parametrize("release", [None, *RELEASED], ids=lambda path: path.stem if path else "older")
def test_updating_under_indexes_and_open_sessions(hosted, new_database, release):
    hosted(release.read_text() if release else older.edition().script("confusables"))
    sites.create(hosted, "17.0")
    hosted("REVOKE EXECUTE ON FUNCTION uts39_versions FROM PUBLIC")
    stored, files = sites.contents(hosted), "SELECT oid, relfilenode FROM pg_class WHERE oid >= 16384 AND relpages > 0"
    indexes = set(hosted(files))
    with hosted.another("alice") as writer:
        sites.assert_guarded(writer)
        writer("BEGIN; INSERT INTO users VALUES (7, 'during'); INSERT INTO teams VALUES (7, 'during')")
        hosted("SET lock_timeout = '10s'")
        hosted(script())
        writer("INSERT INTO users VALUES (8, 'после'); INSERT INTO teams VALUES (8, 'после'); ROLLBACK")
        sites.assert_guarded(writer)
        assert writer.one("SELECT to_skeleton('m', '18.0')") == "18.0:standard:rn"
    assert sites.contents(hosted) == stored and indexes and indexes <= set(hosted(files))
    assert not hosted.one("SELECT has_function_privilege('bob', 'uts39_versions()', 'EXECUTE')")
    hosted("SELECT confusables_migrate('18.0')")
    sites.assert_guarded(hosted)

    fresh = new_database(extension=False)
    fresh(script())
    dump = "pg_dump", "--schema-only", "--no-owner", "--no-acl", "--schema=confusables*"
    updated, new = (sorted(re.sub(r"\\(un)?restrict .*", "", db.run(*dump)).split("\n--\n")) for db in (hosted, fresh))
    assert updated == new
