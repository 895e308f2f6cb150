"""Runs docs/recipes.md on made-up tables in the shapes of real applications."""

import random
import re
import string

import pytest

from tests.support.manual import listing
from tests.support.namespaces import faults, outcome, problems

USERS = "CREATE TABLE users (id serial PRIMARY KEY, name text UNIQUE, deleted_at date); CREATE TABLE groups (slug text)"


def recipe(title):
    return listing("docs/recipes.md", title)


@pytest.fixture
def owner(db):
    db(f"GRANT CREATE ON DATABASE {db.name} TO alice; GRANT CREATE ON SCHEMA public TO alice")
    with db.another("alice") as alice:
        yield alice
        assert faults(alice) == []


@pytest.fixture
def forum(owner):
    owner(USERS)
    owner(recipe("users and groups"))
    owner("INSERT INTO users (name) VALUES ('lemon'), ('lemon2'), ('mail')")
    owner("INSERT INTO handles.guarded (name) VALUES ('admin')")
    return owner


def inserts(db, target, *names):
    return [outcome(db, f"INSERT INTO {target} VALUES (%s)", name) for name in names]


def test_users_and_groups(forum):
    assert inserts(forum, "groups", "Iemon", "pear") == ["taken", "ok"]
    forum("UPDATE users SET deleted_at = now() WHERE name = 'mail'")
    assert inserts(forum, "users (name)", "PEAR", "rnail") == ["taken", "held"]
    assert outcome(forum, "UPDATE users SET deleted_at = NULL") == "ok"


def test_a_lower_case_copy(owner):
    owner("CREATE TABLE users (username text, username_lower text UNIQUE GENERATED ALWAYS AS (lower(username)) STORED)")
    owner(recipe("a lower-case copy"))
    assert inserts(owner, "users", "lemon", "Iemon", "iemon") == ["ok", "taken", "ok"]
    assert outcome(owner, "UPDATE users SET username = 'Lemon' WHERE username = 'lemon'") == "ok"


def test_local_and_remote_accounts(owner):
    owner("CREATE TABLE accounts (username text, domain text)")
    owner(recipe("local and remote"))
    owner("INSERT INTO accounts VALUES ('lemon', 'a.example'), ('Iemon', 'a.example'), ('pаy pal', 'b.example')")
    assert inserts(owner, "accounts", "lemon", "Iemon") == ["ok", "taken"]


def test_nested_paths_with_redirects(owner):
    owner("""
        CREATE TABLE paths (id integer PRIMARY KEY, parent_id integer, slug text);
        CREATE TABLE redirects (path_id integer, parent_id integer, slug text)""")
    owner(recipe("nested paths"))
    owner("INSERT INTO paths VALUES (7, NULL, 'acme'), (8, 7, 'tool'), (9, 8, 'tool'), (10, 7, 'проект')")
    there = recipe("renaming a path")
    owner(there)
    owner(re.sub("tool|docs", lambda slug: "docs" if slug[0] == "tool" else "tool", there))
    assert owner("TABLE redirects") == [(8, 7, "docs")]
    assert [problems(owner, "d0cs", parent) for parent in "78"] == [["taken"], []]
    assert outcome(owner, "INSERT INTO paths VALUES (11, NULL, 'acrne')") == "taken"
    owner("INSERT INTO handles.guarded (name) VALUES ('tool')")
    assert outcome(owner, there) == "guarded"
    owner("ROLLBACK")


def test_log_ins_with_at_and_plus(owner):
    owner("CREATE TABLE users (login text); INSERT INTO users VALUES ('ann@example.com'), ('cy+shop')")
    owner(recipe("log-ins"))
    assert inserts(owner, "users", "bo@example.com", "ann@examp1e.com", "a b") == ["ok", "taken", "policy"]


def test_a_name_inside_an_address(owner):
    owner("CREATE TABLE users (address text PRIMARY KEY); INSERT INTO users VALUES ('@alice:example.org')")
    owner(recipe("inside an address"))
    assert inserts(owner, "users", "@a1ice:example.org", "@наташа:example.org") == ["taken", "ok"]
    # A stranger who asks for the name brings the same primary key.
    owner("SELECT confusables_alter_namespace('handles', hold => '1 day'); DELETE FROM users")
    assert inserts(owner, "users", "@alice:example.org") == ["held"]


def test_a_registry_refuses_what_pypi_does_and_no_more(owner):
    owner("CREATE TABLE packages (name text)")
    owner(recipe("a registry"))
    assert inserts(owner, "packages", "requests", "rèquests2", "a:b", "o'b") == ["ok", *["policy"] * 3]
    assert inserts(owner, "packages", "-a", "b_") == ["check"] * 2
    chance, seen = random.Random(5), set()
    near = [*"aAlLiI1oO0._-", "m", "rn", "w", "vv", "s", "5", "e", "3", "4", "d", "cl"]
    for middle in [
        *near,
        *string.ascii_letters,
        *string.digits,
        *("".join(chance.choices(near, k=2)) for _ in range(300)),
    ]:
        name = f"x{middle}x"
        by_pypi = re.sub("[._-]", "", name).lower().translate(str.maketrans("lio", "110"))
        assert inserts(owner, "packages", name) == ["taken" if by_pypi in seen else "ok"], name
        seen.add(by_pypi)


def test_addresses_with_aliases(owner):
    if owner.edition == "portable":
        owner.fails("0A000", "SELECT confusables_create_namespace('handles', policy => 'email')")
        owner("SELECT confusables_create_namespace('handles')")
        return
    owner("CREATE TABLE accounts (email text); INSERT INTO accounts VALUES ('samplename@gmail.com'), ('b.ob@x.org')")
    owner(recipe("aliases"))
    aliases = "sample.name@gmail.com", "samplename+x@gmail.com", "SampleName@GoogleMail.com"
    assert inserts(owner, "accounts", *aliases) == ["taken"] * 3
    assert inserts(owner, "accounts", '"B" <b.ob@x.org>', '"S" <s@gmail.com>', "bob@x.org") == [
        "policy",
        "policy",
        "ok",
    ]


def test_moderators(owner):
    owner("""
        CREATE TABLE members (id serial PRIMARY KEY, nick text NOT NULL, is_mod boolean DEFAULT false);
        INSERT INTO members (nick, is_mod) VALUES ('Ivy League', true), ('Red Fox', false), ('Red Fox', false)""")
    owner(recipe("moderators"))
    owner("GRANT ALL ON members, members_id_seq TO bob")
    with owner.another("bob") as bob:
        assert inserts(bob, "members (nick)", "lvy League", "Ivy League Official", "Red Fox") == ["guarded"] * 2 + [
            "ok"
        ]
        bob("UPDATE members SET nick = 'Ivy (away)' WHERE id = 1")
        assert inserts(bob, "members (nick)", "Ivy League") == ["guarded"]
        bob("UPDATE members SET nick = 'Ivy League' WHERE id = 1; UPDATE members SET is_mod = (id = 2)")
        assert inserts(bob, "members (nick)", "Ivy League", "Red F0x") == ["ok", "guarded"]
        assert owner.column("SELECT scope FROM handles.suspects() WHERE scope < '{4}'") == [["3"]]
        bob("DELETE FROM members WHERE id = 2")
        assert inserts(bob, "members (nick)", "Red F0x") == ["ok"]


def test_seeds(forum):
    forum(recipe("seeds"))
    assert forum.one("SELECT count(*) FROM users") == 6 and problems(forum, "B0b") == ["taken"]


def test_a_hand_over(forum):
    forum("INSERT INTO handles.guarded (name) VALUES ('lemon')")
    assert outcome(forum, recipe("a hand-over").replace("SELECT handles.waive();", "")) == "guarded"
    forum("ROLLBACK")
    forum(recipe("a hand-over"))
    assert forum.column("SELECT name FROM users ORDER BY id") == ["lemon_old", "lemon2", "lemon"]


@pytest.mark.parametrize(("start", "line_end", "end"), [("", "\n", ""), ("\ufeff", "\r\n", "\r\n\r\n")])
def test_an_import(forum, tmp_path, monkeypatch, start, line_end, end):
    lines = ["name", "Melon", "melon", "1emon", "admin1", '"a;b"', "Müller"]
    (tmp_path / "names.csv").write_bytes((start + line_end.join(lines) + end).encode())
    monkeypatch.chdir(tmp_path)
    forum.psql(recipe("import"))
    assert forum.column("SELECT name FROM users WHERE id > 3 ORDER BY id") == ["Melon", "Müller"]


def test_suggesting_a_name(forum):
    assert forum.one(recipe("suggesting")) == "lemon3"
    assert re.fullmatch(r"u\d+", forum.one(recipe("suggesting").replace("lemon", "admin")))


def test_erasure(forum):
    forum("INSERT INTO users (name) VALUES ('Sweet.Pea')")
    assert "Sweet.Pea" in forum.run("pg_dump", "--data-only", "--schema=handles")
    forum.psql(recipe("erasure"))
    assert "sweet" not in forum.run("pg_dump", "--data-only", "--schema=handles").lower()


def test_an_appeal(forum):
    forum(recipe("an appeal"))
    assert inserts(forum, "groups", "rnail", "rnail") == ["ok", "taken"]


def test_the_grants_of_the_tutorial(forum):
    forum(listing("docs/tutorial.md", "granting").replace("app", "bob") + "GRANT SELECT ON users TO bob")
    with forum.another("bob") as bob:
        assert problems(bob, "Lemon") == ["taken"]
        assert bob("SELECT p.* FROM users u, handles.problems_for(u, 'Lemon') p WHERE id = 1") == []
