"""From the portable edition to the extension and back, by the manual's commands."""

import pytest

from tests.portable import sites
from tests.support import editions, manual

pytestmark = pytest.mark.one_server


def move(source, target, folder):
    commands = "".join(manual.listing("docs/hosts.md", title) for title in ("dumping", "restoring"))
    places = f"cd {folder}; OLD_DATABASE_URL={source.name}; DATABASE_URL={target.name}"
    return target.attempt("sh", "-ec", f"{places}\n{commands}")


def empty(new_database, edition):
    db = new_database("OWNER alice", extension=False, edition=edition).another("alice")
    db(
        editions.portable().script("confusables")
        if edition == "portable"
        else manual.listing("docs/hosts.md", "with pg_tle")
    )
    return db


@pytest.mark.parametrize("way", [("portable", "native", "portable"), ("native", "portable", "native")], ids="-".join)
def test_there_and_back(new_database, tmp_path, way):
    first, second, third = (empty(new_database, edition) for edition in way)
    with first, second, third:
        sites.create(first, "17.0")
        status = "SELECT kind, table_name::text, object_name, version::text FROM confusables_status ORDER BY 1, 2, 3"
        for source, target in (first, second), (second, third):
            moved = move(source, target, tmp_path)
            assert moved.returncode == 0, moved.stdout
            sites.assert_guarded(target)
            assert sites.contents(target) == sites.contents(first)
            assert target(status) == first(status)
        extension = second if second.edition == "native" else third
        extension("SELECT confusables_migrate('18.0')")
        assert {row[3] for row in extension(status)} == {"18.0", None}


def test_what_the_portable_edition_lacks_stops_the_restore(new_database, tmp_path):
    with empty(new_database, "native") as source, empty(new_database, "portable") as target:
        source("CREATE TABLE users (name text); SELECT confusables.confusables_protect('users', 'name')")
        assert move(source, target, tmp_path).returncode != 0
        assert target.one("SELECT to_regclass('users')") is None


def test_a_whole_dump_brings_the_edition_along(hosted, new_database):
    hosted.install("confusables")
    sites.create(hosted, "18.0")
    copy = new_database(extension=False)
    copy.psql(hosted.run("pg_dump"))
    sites.assert_guarded(copy)
    assert sites.contents(copy) == sites.contents(hosted)


def test_own_objects_are_listed_to_be_moved_by_hand(hosted):
    hosted.install("confusables")
    sites.create(hosted, "17.0")
    hosted("CREATE INDEX newest ON users (to_skeleton(name, '18.0'))")
    hosted("SELECT confusables_migrate('18.0')")
    assert "index shapes of public.users is neither checked nor moved: change it by hand" in hosted.notices
    listed = "SELECT kind, object_name, version::text, automatic, split_part(action, ':', 1) FROM confusables_status"
    by_hand = False, "change it by hand"
    assert {row for row in hosted(listed) if row[0] != "attachment"} == {
        ("check", "within_ten", "17.0", *by_hand),
        ("check", "users_name_check", "17.0", *by_hand),
        ("generated column", "name_key", "17.0", *by_hand),
        ("index", "shapes", "17.0", *by_hand),
        ("index", "newest", "18.0", False, "none"),
        ("column", "key", None, *by_hand),
        ("namespace", "handles", "18.0", True, "none"),
    }
