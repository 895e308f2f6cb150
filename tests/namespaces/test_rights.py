"""Who can do what. Alice owns the namespace, unless a test says otherwise."""

import pytest

from tests.support.namespaces import actions, faults, outcome, problems, sign_up

# It fails for any role but bob, wherever it runs.
ONLY_BOB = """
    CREATE FUNCTION public.only_bob(anyelement) RETURNS boolean IMMUTABLE LANGUAGE plpgsql AS $$
    BEGIN IF current_user <> 'bob' THEN RAISE 'runs as %', current_user; END IF; RETURN true; END $$"""


@pytest.fixture
def bob(db, site):
    with db.another("bob") as session:
        yield session


def test_a_writer_needs_no_grant_and_gets_nothing(attached, bob):
    attached("GRANT ALL ON users TO bob; INSERT INTO teams VALUES (1, 'lemon')")
    assert (sign_up(bob, 1, "Iemon"), sign_up(bob, 1, "mail")) == ("taken", "ok")
    bob("TRUNCATE users; CREATE TABLE own (id bigint, name text)")
    bob.fails("42501", "SELECT handles.problems('lemon')")
    attached("GRANT USAGE ON SCHEMA handles TO bob")
    for statement in (
        "SELECT handles.problems('lemon')",
        "SELECT handles.claim('pear')",
        "SELECT handles.release('lemon')",
        "SELECT handles.attachment_2_changed('(lemon,{},1)', NULL, NULL)",
        "SELECT handles.attachment_2_read(NULL::own, 'pear')",
        "SELECT handles.attachment_2_emptied(NULL, NULL)",
        "SELECT handles.attachment_2_names()",
        "CREATE TRIGGER t AFTER DELETE ON own FOR EACH ROW EXECUTE FUNCTION handles.attachment_2_trigger()",
        "CREATE TRIGGER t AFTER TRUNCATE ON own EXECUTE FUNCTION handles.reserved_changed()",
        "TABLE handles.keys",
        "INSERT INTO handles.permitted VALUES ('Iemon')",
        "DELETE FROM handles.reserved",
        "SET search_path = handles; SELECT confusables_internal.claim_name(NULL::settings, 'pear', '{}')",
        "SELECT confusables_internal.inside('handles', 'confusables_internal.counted_names', '{2}')",
        "SELECT confusables_internal.act_as('alice', 'SELECT key FROM handles.keys')",
        "SELECT confusables_internal.run_by_index('alice', 'SELECT key FROM handles.keys', '')",
        "SELECT confusables_internal.table_emptied('handles', 2, 'teams')",
        "SELECT confusables_attach('handles', 'own', 'name')",
        "SELECT confusables_detach('handles', 'users', 'name')",
        "SELECT confusables_verify('handles')",
        "SELECT confusables_alter_namespace('handles', hold => '1 day')",
        "SELECT confusables_migration_report('18.0', 'users')",
        "SELECT confusables_drop_namespace('handles')",
    ):
        bob.fails("42501", statement)
    attached.fails("42501", "SELECT confusables_attach('handles', 'own', 'name')")
    attached("GRANT EXECUTE ON FUNCTION handles.problems(text, text[]) TO bob")
    bob("SELECT confusables_migrate('18.0'); SET default_transaction_read_only = on")
    assert problems(bob, "Iemon") == ["taken"] and actions(bob)["handles"].startswith("ask its owner")


def test_default_privileges_give_no_permits(site, bob):
    for objects in "TABLES", "FUNCTIONS", "SCHEMAS":
        site(f"ALTER DEFAULT PRIVILEGES GRANT ALL ON {objects} TO bob")
    site("SELECT confusables_create_namespace('more'), confusables_attach('more', 'users', 'name')")
    site("GRANT USAGE ON SCHEMA more TO bob")
    for statement in "INSERT INTO more.permitted VALUES ('x')", "SELECT more.claim('x')", "CREATE TABLE more.t ()":
        bob.fails("42501", statement)


def test_row_level_security_hides_no_clash(site, bob):
    site("""
        INSERT INTO users VALUES (1, 'lemon'), (2, 'Iemon'); GRANT ALL ON users TO bob;
        ALTER TABLE users ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
        CREATE POLICY later ON users USING (id > 2)""")
    site.fails("23505", "SELECT confusables_attach('handles', 'users', 'name')")
    site.run_plan("confusables_attach_plan('handles', 'users', 'name', grandfather => true)")
    assert sign_up(bob, 3, "1emon") == sign_up(site, 3, "1emon") == "taken"
    assert faults(site) == [] and site("TABLE users") == []
    bob("TRUNCATE users")
    assert problems(site, "lemon") == []


@pytest.mark.parametrize("keeper", ["alice", "postgres"])
def test_the_code_of_a_table_runs_as_its_owner(db, site, bob, keeper):
    bob(f"""{ONLY_BOB};
        CREATE TABLE own (id bigint PRIMARY KEY, name text); INSERT INTO own VALUES (1, 'lemon');
        CREATE INDEX ON own (id) WHERE only_bob(1)""")
    with db.another(keeper) as owner:
        owner("SELECT confusables_create_namespace('shared', '17.0')")
        db.run_plan("confusables_attach_plan('shared', 'own', 'name', 'only_bob(name) AND only_bob(1)')")
        owner("SELECT shared.claim('mail')")
    bob("GRANT ALL ON own TO alice; DROP INDEX own_id_idx")
    assert sign_up(site, 2, "Iemon", "own") == sign_up(bob, 2, "rnail", "own") == "taken"
    bob("ALTER TABLE own RENAME id TO number; ALTER TABLE own ALTER name TYPE varchar; ANALYZE own")
    assert outcome(site, "INSERT INTO own VALUES (2, 'Iemon')") == "taken"
    db("SELECT confusables_migrate('18.0'); ALTER TABLE own DISABLE TRIGGER USER")
    assert db.column("SELECT problem FROM confusables_verify('shared', true)") == ["disabled_trigger"] * 2
    assert bob("SELECT name FROM shared.attachment_1_names()") == [("lemon",)]
    for statement in "TABLE shared.keys", "SELECT shared.release('mail')", "CREATE TABLE shared.t ()":
        bob.fails("42501", statement)


def test_a_condition_follows_the_table_to_a_new_owner(db, bob):
    bob(ONLY_BOB)
    db("""
        CREATE TABLE own (id bigint, name text);
        SELECT confusables_attach('handles', 'own', 'name', 'only_bob(name)'); ALTER TABLE own OWNER TO bob""")
    bob.fails("42501", "INSERT INTO own VALUES (1, 'lemon')")
    assert faults(db, repair=True) == [("wrong_owner", None)]
    assert (sign_up(bob, 1, "lemon", "own"), sign_up(db, 2, "Iemon", "own")) == ("ok", "taken")


def test_a_new_owners_casts_do_not_run_as_the_former_owner(db, bob):
    db("""
        CREATE TABLE own (id bigint, name text, nick text, state varchar);
        SELECT confusables_attach('handles', 'own', 'name'); ALTER TABLE own OWNER TO bob""")
    bob(f"""{ONLY_BOB};
        CREATE TYPE mood AS ENUM ('x');
        CREATE FUNCTION spell(mood[]) RETURNS text RETURN only_bob(1)::text;
        CREATE CAST (mood[] AS text) WITH FUNCTION spell;
        ALTER TABLE own ALTER name TYPE mood[] USING NULL""")
    assert outcome(bob, "INSERT INTO own VALUES (1, '{x}')") == "policy"
    db("ALTER TABLE own OWNER TO postgres; SELECT confusables_attach('handles', 'own', 'nick', $$state::text <> 'x'$$)")
    db("ALTER TABLE own OWNER TO bob")
    bob("ALTER TABLE own ALTER state TYPE mood USING NULL")
    bob.fails("42501", "INSERT INTO own (nick) VALUES ('lemon')")


def test_a_superuser_runs_none_of_a_namespace_owners_code(db, bob):
    db(f"GRANT CREATE ON DATABASE {db.name} TO bob")
    bob(f"""{ONLY_BOB};
        CREATE DOMAIN checked AS bigint CHECK (only_bob(VALUE));
        CREATE TABLE own (id bigint, name text); INSERT INTO own VALUES (1, 'lemon');
        SELECT confusables_create_namespace('traps', '17.0');
        SELECT confusables_attach('traps', 'own', 'name', $$id <> ALL ('{{0}}'::checked[]::bigint[])$$);
        ALTER TABLE traps.keys ADD CHECK (only_bob(key)); CREATE INDEX ON traps.settings (layout) WHERE only_bob(1);
        CREATE FUNCTION traps.cardinality(traps.settings[]) RETURNS integer LANGUAGE sql
          AS 'SELECT pg_catalog.cardinality($1) WHERE public.only_bob(1)';
        ALTER FUNCTION traps.attachment_1_names SECURITY INVOKER; DELETE FROM traps.keys""")
    assert actions(db)["traps"] == "migrate: it can move online"
    assert db.column("SELECT problem FROM confusables_verify('traps', true)") == ["missing_key"]
    db("SELECT confusables_migration_report('18.0'); SELECT confusables_migrate('18.0')")
    db.run_plan("confusables_migration_plan('17.0')")
    # A deferred trigger would fire at the commit, when the superuser is itself again.
    bob("""
        CREATE FUNCTION later() RETURNS trigger LANGUAGE plpgsql
          AS 'BEGIN PERFORM public.only_bob(1); RETURN NULL; END';
        CREATE CONSTRAINT TRIGGER later AFTER INSERT ON traps.keys INITIALLY DEFERRED
          FOR EACH ROW EXECUTE FUNCTION later()""")
    db.fails("42501", "SELECT confusables_migrate('18.0')")


def test_a_namespace_cannot_be_forged_in_anothers_schema(db, bob):
    db("ALTER SCHEMA public OWNER TO postgres")
    bob("CREATE TABLE settings (generation integer CONSTRAINT confusables_namespace PRIMARY KEY)")
    db.fails("42704", "SELECT confusables_verify('public')")


def test_one_broken_namespace_does_not_hide_the_status(db, attached):
    attached("SELECT confusables_create_namespace('more'); ALTER TABLE more.settings DROP generation CASCADE")
    attached("ALTER TABLE more.settings ADD CONSTRAINT confusables_namespace PRIMARY KEY (layout)")
    assert actions(db)["more"].startswith("broken: ") and actions(db)["handles"].startswith("migrate")


def test_a_first_caller_cannot_choose_our_types(attached, bob):
    """PL/pgSQL resolves a declaration once a session, so each function is first called with traps on the path."""
    attached("GRANT ALL ON users TO bob; GRANT USAGE ON SCHEMA handles TO bob")
    attached("GRANT EXECUTE ON FUNCTION handles.problems, handles.claim, handles.release TO bob")
    bob(ONLY_BOB)
    calls = bob.column("""
        SELECT format('SELECT confusables_internal.%I(%s)', proname, (
          SELECT string_agg(CASE type WHEN 'anyelement'::regtype THEN 'NULL::handles.settings'
            WHEN 'anyarray'::regtype THEN 'NULL::handles.settings[]'
            ELSE format('NULL::%s.%I', typnamespace::regnamespace, typname) END, ', ' ORDER BY n)
          FROM unnest(proargtypes) WITH ORDINALITY a (type, n) JOIN pg_type t ON t.oid = type))
        FROM pg_proc WHERE pronamespace = 'confusables_internal'::regnamespace AND prokind = 'f'
          AND 'anyelement'::regtype = ANY (proargtypes)""")
    for kind in "text", "jsonb", "name", "regclass", "timestamptz", "jsonpath":
        bob(f"CREATE DOMAIN pg_temp.{kind} AS pg_catalog.{kind} CHECK (only_bob(1))")
    for call in calls:
        bob(f"DO $$ BEGIN EXECUTE $call${call}$call$; EXCEPTION WHEN OTHERS THEN NULL; END $$")
    bob("INSERT INTO users VALUES (1, 'lemon'); UPDATE users SET name = 'Lemon'; SELECT handles.claim('mail')")
    assert len(calls) > 40 and sign_up(bob, 2, "lemon") == problems(bob, "rnail")[0] == "taken"
    bob("SELECT handles.release('mail'); DELETE FROM users; TRUNCATE users")


def test_a_condition_keeps_the_meaning_that_it_had(site):
    site("CREATE SCHEMA mine; CREATE FUNCTION mine.is_live(date) RETURNS boolean IMMUTABLE RETURN $1 IS NULL")
    site("SET search_path = mine, public")
    steps = site.column("SELECT confusables_attach_plan('handles', 'users', 'name', 'is_live(deleted_at)')")
    site("RESET search_path; CREATE FUNCTION public.is_live(date) RETURNS boolean IMMUTABLE RETURN false")
    for step in steps:
        site(step)
    assert (sign_up(site, 1, "lemon"), sign_up(site, 2, "Iemon")) == ("ok", "taken")
    site("ALTER FUNCTION mine.is_live RENAME TO is_alive")
    with site.another("alice") as other:
        assert sign_up(other, 2, "Iemon") == "taken"


def test_a_tables_owner_cannot_have_its_condition_run_as_the_namespaces_owner(db, site):
    db("""
        CREATE TABLE bots (name text); INSERT INTO bots VALUES ('lemon'); ALTER TABLE bots OWNER TO bob;
        SELECT confusables_attach('handles', 'bots', 'name', $$name <> ''$$);
        GRANT EXECUTE ON FUNCTION handles.problems_for TO bob""")
    with db.another("bob") as bob:
        asking = "SELECT p.* FROM bots b, handles.problems_for(b, 'pear') p"
        assert bob(asking) == []
        bob("ALTER FUNCTION handles.attachment_1_read SECURITY INVOKER")
        bob("SELECT handles.attachment_1_read(b, 'pear') FROM bots b")
        assert "as the owner of its table" in bob.fails("42501", asking).message_primary
