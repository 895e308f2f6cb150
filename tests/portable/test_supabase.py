"""Runs the Supabase recipe of docs/hosts.md, with the roles, schemas and default privileges that Supabase has."""

import uuid

import pytest

from scripts.write_sql import RELEASES, current_version
from tests.support import editions, migra
from tests.support.manual import listing

pytestmark = pytest.mark.one_server

# alice stands for the role that owns a project, and bob for the one that keeps auth.users.
PLATFORM = """
DO $$ BEGIN
  CREATE ROLE anon; CREATE ROLE authenticated; CREATE ROLE supabase_admin;
EXCEPTION WHEN duplicate_object OR unique_violation THEN END $$;
CREATE SCHEMA extensions AUTHORIZATION alice;
GRANT USAGE ON SCHEMA extensions TO anon, authenticated;
CREATE SCHEMA auth;
CREATE TABLE auth.users (id uuid PRIMARY KEY);
ALTER TABLE auth.users OWNER TO bob;
CREATE FUNCTION auth.uid() RETURNS uuid LANGUAGE sql STABLE
  RETURN (current_setting('request.jwt.claims')::jsonb ->> 'sub')::uuid;
GRANT USAGE ON SCHEMA auth TO PUBLIC;
GRANT REFERENCES, TRIGGER ON auth.users TO alice;
ALTER DEFAULT PRIVILEGES FOR ROLE alice IN SCHEMA public GRANT ALL ON TABLES TO anon, authenticated;
ALTER DEFAULT PRIVILEGES FOR ROLE alice IN SCHEMA public GRANT ALL ON FUNCTIONS TO anon, authenticated;
"""
INSERT = "INSERT INTO profiles VALUES (auth.uid(), %s)"
# The facts behind those of the security advisor's warnings that our objects could draw.
WARNINGS = """
    SELECT 'no search path', oid::regproc::text FROM pg_proc
    WHERE oid >= 16384 AND pronamespace::regnamespace::text NOT IN ('auth', 'extensions', 'pgtle')
      AND NOT EXISTS (SELECT FROM unnest(proconfig) setting WHERE starts_with(setting, 'search_path='))
      AND NOT EXISTS (SELECT FROM pg_depend WHERE (classid, objid, deptype) = (pg_proc.tableoid, oid, 'e'))
    UNION ALL
    SELECT 'definer in the API', proname FROM pg_proc WHERE pronamespace = 'public'::regnamespace AND prosecdef
    UNION ALL
    SELECT 'readable', relname FROM pg_class
    WHERE oid >= 16384 AND relkind IN ('r', 'v') AND relnamespace::regnamespace::text NOT IN ('extensions', 'pgtle')
      AND has_any_column_privilege('anon', oid, 'SELECT')"""


def project(db):
    """A session of the owner of an empty project."""
    db(f"{PLATFORM} ALTER DATABASE {db.name} OWNER TO alice")
    db(f"ALTER DATABASE {db.name} SET search_path = public, extensions")
    return db.another("alice")


def registered(tle_host):
    with tle_host.new_database(extension=False) as db:
        owner = project(db)
        db("CREATE EXTENSION pg_tle; GRANT pgtle_admin TO alice")
    owner(editions.portable().registration())
    return owner


@pytest.fixture(params=["pg_tle", "extension"])
def site(request, major, new_database):
    """The extension takes the same recipe, so that it is tested also where pg_tle is missing."""
    if request.param == "pg_tle":
        owner = registered(request.getfixturevalue("tle_host"))
    else:
        owner = project(new_database(extension=False))
    with owner, owner.another() as admin:
        owner(listing("docs/hosts.md", "on Supabase"))
        yield admin


def sign_up(site):
    """Goes on as a new user."""
    user = uuid.uuid4()
    site(f"""SET ROLE bob; INSERT INTO auth.users VALUES ('{user}');
        SET ROLE authenticated; SET request.jwt.claims = '{{"sub": "{user}"}}'""")
    return user


def test_profiles(site):
    first = sign_up(site)
    site(INSERT, "paypal")
    site("UPDATE profiles SET name = 'PayPal'")

    sign_up(site)
    assert site("TABLE profiles") == []
    for name, sqlstate, code in ("paypa1", "23505", "taken"), ("4dm1n", "23514", "guarded"), ("pаy", "23514", None):
        error = site.fails(sqlstate, INSERT, name)
        assert "PayPal" not in f"{error.message_primary} {error.message_detail} {error.context}"
        assert site("SELECT * FROM name_problems(%s)", name) == [(code or "mixed_script", error.message_primary)]
    site(INSERT, "scope")
    site.fails("23505", "UPDATE profiles SET name = 'paypa1'")

    # A name is freed with its user, by a role that has no right on profiles.
    site(f"SET ROLE bob; DELETE FROM auth.users WHERE id = '{first}'; SET ROLE authenticated")
    assert site("UPDATE profiles SET name = 'paypa1' RETURNING name") == [("paypa1",)]

    # A client cannot squat on a name through a row that is not its own.
    site.fails("42501", "INSERT INTO profiles VALUES (%s, 'lemon')", first)
    for role in "authenticated", "anon":
        site(f"SET ROLE {role}")
        for statement in "TABLE handles.keys", "SELECT handles.claim('x')", "DELETE FROM handles.guarded":
            site.fails("42501", statement)

    site("BEGIN READ ONLY")
    assert site.column("SELECT code FROM name_problems('PayPal')") == ["taken"]
    assert site("SELECT * FROM name_problems('lemon')") == []


def test_nothing_for_the_advisor(site):
    assert site(WARNINGS) == []


def assert_takes_sign_ups(owner):
    with owner.another() as site:
        sign_up(site)
        site(INSERT, "paypal")
        sign_up(site)
        site.fails("23505", INSERT, "paypa1")


def test_the_dump_is_small_and_loads_after_registering(tle_host):
    with registered(tle_host) as owner, registered(tle_host) as copy:
        owner(listing("docs/hosts.md", "on Supabase"))
        options = "--schema-only", "--no-comments", "--exclude-schema=auth|extensions|pgtle"
        dump = owner.another().run("pg_dump", *options)
        assert "extensions.uts39_version" in dump and len(dump) < 100_000
        copy.psql(dump)
        assert_takes_sign_ups(copy)


def test_the_difference_of_two_projects_holds_none_of_our_script(tle_host):
    with registered(tle_host) as owner, registered(tle_host) as shadow:
        owner(listing("docs/hosts.md", "on Supabase"))
        shadow("CREATE EXTENSION pg_confusables SCHEMA extensions")
        difference = migra.difference(shadow.another(), owner, ["auth", "extensions", "pgtle"])
        assert len(difference) < 100_000
        shadow(difference)
        shadow("SELECT confusables_verify('handles', repair => true)")
        assert_takes_sign_ups(shadow)


def test_the_plain_script(new_database):
    with project(new_database(extension=False, edition="portable")) as owner:
        assert "dump" in owner.fails("0A000", editions.portable().script("extensions")).message_detail
        owner.install("confusables")
        assert sum(kind == "no search path" for kind, _ in owner(WARNINGS)) > 400


def test_a_plain_copy_in_the_schema_extensions_can_still_be_updated(new_database):
    with project(new_database(extension=False, edition="portable")) as owner:
        released = (RELEASES / "pg_confusables-portable--0.2.0.sql").read_text()
        owner(released.replace("$home$confusables$home$", "$home$extensions$home$"))
        owner.install("extensions")
        assert owner.one("SELECT confusables_internal.release()") == current_version()
