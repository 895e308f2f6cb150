"""What a release has promised to later ones."""

import hashlib
import json
import re
import tomllib

import pytest

from scripts import sql_source, write_sql
from scripts.update_script import update_statements
from tests.support import catalog, editions, every_use
from tests.support.cluster import ROOT

OLDEST = "0.1.0"
IS_RELEASED = write_sql.current_version() in write_sql.released_versions()


def test_the_api_keeps_every_line_of_the_ledger(db):
    ledger, api = (ROOT / "sql/api.txt").read_text().splitlines(), catalog.api(db)
    for line in ledger:
        if line.startswith("symbol "):
            symbol = line.removeprefix("symbol ")
            db(f"CREATE FUNCTION has_{symbol}() RETURNS void LANGUAGE c AS 'pg_confusables', '{symbol}'")
        else:
            # An enum may gain labels at its end.
            assert line in api or (line.endswith("}") and any(now.startswith(f"{line[:-1]},") for now in api)), line
    if IS_RELEASED:
        assert set(api) - set(ledger) == set()


def test_every_object_has_a_comment(db):
    definitions = catalog.definitions(db)
    assert len(definitions) > 100
    assert [name for name, (*_, comment) in definitions.items() if not comment] == []


def test_released_scripts_are_unchanged():
    released = {
        ROOT / path: digest for digest, path in map(str.split, (ROOT / "sql/released.sha256").read_text().splitlines())
    }
    scripts = write_sql.RELEASES.glob("*.sql")
    assert {path: hashlib.sha256(path.read_bytes()).hexdigest() for path in scripts} == released


@pytest.mark.skipif(not IS_RELEASED, reason="this version is not released yet")
def test_the_source_is_what_was_released():
    for name, text in (write_sql.scripts() | editions.release_files()).items():
        assert (write_sql.RELEASES / name).read_text() == text, "raise the version"


def test_cargo_pgrx_is_given_the_newest_release_and_every_update():
    newest = write_sql.released_versions()[-1]
    assert f'"../sql/releases/pg_confusables--{newest}.sql"' in (ROOT / "src/script.rs").read_text()
    updates = "pg_confusables--*--*.sql"
    assert {path.resolve() for path in (ROOT / "sql").glob(updates)} == set(write_sql.RELEASES.resolve().glob(updates))


def test_the_library_carries_the_migration_script(db):
    assert db.one("SELECT confusables_migration_script()") == (ROOT / "sql/migrate.sql").read_text()


def test_all_agree_on_the_version(db):
    meta = json.loads((ROOT / "META.json").read_text())
    version = tomllib.loads((ROOT / "Cargo.toml").read_text())["workspace"]["package"]["version"]
    assert db.one("SELECT extversion FROM pg_extension WHERE extname = 'pg_confusables'") == version
    assert meta["version"] == meta["provides"]["pg_confusables"]["version"] == version


def test_each_folder_uses_only_those_below_it():
    name, known = r"confusables_internal\.(\w+)", {}
    for folder in sql_source.FOLDERS:
        text = sql_source.source([folder])
        known[folder] = set(re.findall(rf"CREATE [A-Z]+ {name}", text))
        below = [names for other, names in known.items() if (folder, other) != ("protections", "namespaces")]
        hint = {"namespace_advice"} if folder == "protections" else set()
        assert set(re.findall(name + r"\(", text)) - {"check_name"} - hint - set().union(*below) == set(), folder


def test_new_plpgsql_passes_plpgsql_check(db, new_database):
    if not db("SELECT 1 FROM pg_available_extensions WHERE name = 'plpgsql_check'"):
        pytest.skip("this server has no plpgsql_check")
    old = new_database(extension=False)
    old(f"CREATE EXTENSION pg_confusables VERSION '{OLDEST}'")
    bodies = "SELECT oid, prosrc FROM pg_proc WHERE prolang = (SELECT oid FROM pg_language WHERE lanname = 'plpgsql')"
    # tests/namespaces checks these inside a namespace, whose tables they need.
    of_namespaces = sql_source.source(["namespaces"])
    released = {body for _, body in old(bodies)}
    functions = [oid for oid, body in db(bodies) if body not in released and body not in of_namespaces]
    db("CREATE EXTENSION plpgsql_check")
    complaints = "SELECT f::regproc, c FROM unnest(%s::oid[]) f, plpgsql_check_function(f::regprocedure) c"
    assert len(functions) > 20
    assert db(complaints, functions) == []


def assert_update_is_whole(new_database, version=None):
    updated, fresh = new_database(extension=False), new_database(extension=False)
    updated(f"CREATE EXTENSION pg_confusables VERSION '{OLDEST}'")
    stored = every_use.contents(every_use.create(updated, "17.0")), updated.schema()
    updated("ALTER EXTENSION pg_confusables UPDATE" + (f" TO {version}" if version else ""))
    fresh("CREATE EXTENSION pg_confusables" + (f" VERSION {version}" if version else ""))
    assert (every_use.contents(updated), updated.schema()) == stored, "lost what was stored"
    assert catalog.definitions(updated) == catalog.definitions(fresh), "differs from a fresh install"
    every_use.assert_protected(updated)


def test_updating_from_the_oldest_release(new_database):
    assert_update_is_whole(new_database)


def test_an_owner_who_is_no_superuser_updates(new_database):
    db = new_database("OWNER alice", extension=False)
    with db.another("alice") as alice:
        alice(f"CREATE EXTENSION pg_confusables VERSION '{OLDEST}'; ALTER EXTENSION pg_confusables UPDATE")
        assert alice.one("SELECT to_skeleton('päy', '18.0', 'loose') = to_skeleton('pay', '18.0', 'loose')")


def test_the_oldest_release_works_with_this_library(new_database):
    db = new_database(extension=False)
    db(f"CREATE EXTENSION pg_confusables VERSION '{OLDEST}'")
    every_use.assert_protected(every_use.create(db, "17.0"))
    db("SELECT confusables_migrate('18.0')")
    every_use.assert_protected(db)
    db("GRANT CREATE ON SCHEMA public TO alice")
    with db.another("alice") as alice:
        alice("CREATE TABLE users AS SELECT 'mail' AS name; SELECT confusables_protect('users', 'name')")
        alice("SELECT confusables_exempt('users', 'name', 'rnail'); INSERT INTO users VALUES ('rnail')")
        alice.fails("23505", "INSERT INTO users VALUES ('rnail')")


@pytest.mark.parametrize(
    ("version", "script", "complaint"),
    [
        ("costly", "ALTER FUNCTION @extschema@.skeleton_text COST 2;", "differs from a fresh install"),
        ("lossy", "DROP FUNCTION @extschema@.has_whole_script_confusable CASCADE;", "lost what was stored"),
    ],
)
def test_a_bad_update_script_is_noticed(new_database, shared_cluster, major, version, script, complaint):
    folder = shared_cluster(major).sharedir / "extension"
    (folder / f"pg_confusables--{version}.sql").write_text((folder / f"pg_confusables--{OLDEST}.sql").read_text())
    (folder / f"pg_confusables--{OLDEST}--{version}.sql").write_text(script)
    with pytest.raises(AssertionError, match=complaint):
        assert_update_is_whole(new_database, version)


def test_a_changed_public_signature_is_refused():
    old = "CREATE FUNCTION @extschema@.f(a text) RETURNS text LANGUAGE sql RETURN a;"
    assert update_statements(old, old) == []
    with pytest.raises(ValueError, match="must stay"):
        update_statements(old, old.replace("(a text)", "(a text, b text DEFAULT '')"))
