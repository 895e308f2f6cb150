"""Runs the Supabase pattern of docs/clients.md, with the roles and default privileges that Supabase has."""

import uuid

import pytest

from tests.support.manual import listing

pytestmark = [pytest.mark.both_editions, pytest.mark.one_server]

# alice stands for the role that owns a project, and bob for the one that keeps auth.users.
PLATFORM = """
DO $$ BEGIN CREATE ROLE anon; CREATE ROLE authenticated; EXCEPTION WHEN duplicate_object THEN END $$;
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


@pytest.fixture
def site(new_database):
    db = new_database(extension=False)
    db(f"{PLATFORM} ALTER DATABASE {db.name} OWNER TO alice")
    with db.another("alice") as owner:
        owner("CREATE SCHEMA confusables")
        owner.install("confusables")
        owner(listing("docs/clients.md", "profiles.sql"))
    return db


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
    for name, sqlstate, code in ("paypa1", "23505", "taken"), ("4dm1n", "23514", "reserved"), ("pаy", "23514", None):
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
        for statement in "TABLE handles.keys", "SELECT handles.claim('x')", "DELETE FROM handles.reserved":
            site.fails("42501", statement)

    site("BEGIN READ ONLY")
    assert site.column("SELECT code FROM name_problems('PayPal')") == ["taken"]
    assert site("SELECT * FROM name_problems('lemon')") == []
