"""What a release has promised to later ones."""

import hashlib
import json
import re
import tomllib

import pytest

from tests.support import catalog, every_use
from tests.support.cluster import ROOT

OLDEST = "0.1.0"


def test_the_api_is_the_ledgers(db):
    assert catalog.api(db) == (ROOT / "sql/api.txt").read_text().splitlines()


def test_every_object_has_a_comment(db):
    definitions = catalog.definitions(db)
    assert len(definitions) > 100
    assert [name for name, (*_, comment) in definitions.items() if not comment] == []


def test_released_scripts_are_unchanged():
    released = {
        path: digest for digest, path in map(str.split, (ROOT / "sql/released.sha256").read_text().splitlines())
    }
    paths = released.keys() | {str(path.relative_to(ROOT)) for path in (ROOT / "sql" / OLDEST).iterdir()}
    assert {path: hashlib.sha256((ROOT / path).read_bytes()).hexdigest() for path in paths} == released


def test_cargo_pgrx_is_given_every_script_in_order():
    listed = re.findall(r'"\.\./(sql/.*?)"', (ROOT / "src/script.rs").read_text())
    scripts = [*sorted((ROOT / "sql" / OLDEST).iterdir()), *sorted(ROOT.glob("sql/pg_confusables--*.sql"))]
    assert [ROOT / path for path in listed] == scripts


def test_all_agree_on_the_version(db):
    meta = json.loads((ROOT / "META.json").read_text())
    version = tomllib.loads((ROOT / "Cargo.toml").read_text())["workspace"]["package"]["version"]
    assert db.one("SELECT extversion FROM pg_extension WHERE extname = 'pg_confusables'") == version
    assert meta["version"] == meta["provides"]["pg_confusables"]["version"] == version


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
