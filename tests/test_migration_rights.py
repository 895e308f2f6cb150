"""A migration binds no name anew, and lends its rights to nobody's code."""

import pytest

PLANTED = """
    CREATE FUNCTION public.cardinality(text[]) RETURNS integer IMMUTABLE LANGUAGE sql AS 'SELECT 0';
    CREATE FUNCTION public.lower(text) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT $1';
    CREATE FUNCTION public.never(text, text) RETURNS boolean IMMUTABLE LANGUAGE sql AS 'SELECT false';
    CREATE OPERATOR public.= (LEFTARG = text, RIGHTARG = text, FUNCTION = public.never);
    CREATE DOMAIN public.text AS pg_catalog.text;
    CREATE DOMAIN public.date AS pg_catalog.date CHECK (false);
    SET search_path = public, pg_catalog"""


def migrate(db, online, target, grandfather=False):
    if online:
        db.run_plan(f"confusables_migration_plan('{target}', {grandfather})")
    else:
        db(f"SELECT confusables_migrate('{target}', {grandfather})")


@pytest.mark.parametrize("online", [False, True])
def test_every_definition_keeps_its_functions_operators_and_types(db, online):
    db("""
        CREATE DOMAIN tag AS text CHECK (is_valid_identifier(lower(VALUE), '17.0'));
        CREATE TABLE t (name varchar, tags text[], CHECK (is_valid_identifier(name, '17.0') AND cardinality(tags) < 3));
        CREATE INDEX plain ON t (to_skeleton(name, '17.0'));
        CREATE INDEX called ON t (to_skeleton(lower(name), '17.0'));
        CREATE INDEX compared ON t (to_skeleton(name, '17.0')) WHERE nullif(name, '') IS NOT NULL;
        CREATE TABLE parted (n integer, name text) PARTITION BY LIST (n);
        CREATE TABLE part PARTITION OF parted DEFAULT;
        CREATE INDEX ON parted (to_skeleton(lower(name), '17.0'));
        CREATE TABLE stored (name text, key skeleton GENERATED ALWAYS AS (to_skeleton(lower(name), '17.0')) STORED,
          CHECK (key = to_skeleton(lower(name), '17.0')));
        CREATE INDEX ON stored (key, to_skeleton(lower(name), '17.0'));
        CREATE TABLE users AS SELECT current_date AS day, unnest('{末,未}'::text[]) AS name;
        SELECT confusables_protect('users', 'name', '17.0', scope => '{day}')""")
    definitions = "SELECT definition FROM confusables_status"
    before = db.column(definitions)
    db(PLANTED)
    migrate(db, online, "18.0", grandfather=True)
    assert db.one("SHOW search_path") == "public, pg_catalog"
    assert db.column(definitions) == [definition.replace("17.0", "18.0") for definition in before]
    db.fails("23514", "INSERT INTO t VALUES ('abc', '{a,b,c,d}')")


@pytest.mark.parametrize("online", [False, True])
def test_what_is_constant_in_an_owners_table_is_never_evaluated_by_a_superuser(db, online):
    db("""
        GRANT CREATE ON SCHEMA public TO alice;
        SET ROLE alice;
        CREATE FUNCTION who() RETURNS boolean IMMUTABLE LANGUAGE plpgsql AS $$
          BEGIN RAISE WARNING 'runs as %', current_user; RETURN true; END $$;
        CREATE TABLE users (id integer, name text, nick text, CHECK (who() AND is_valid_identifier(name, '17.0')),
          key skeleton NOT NULL GENERATED ALWAYS AS (to_skeleton(id::text, '17.0')) STORED UNIQUE);
        INSERT INTO users VALUES (1, '末', 'lemon'), (2, '未', 'LEMON');
        SELECT confusables_protect('users', 'name', '17.0');
        CREATE INDEX ON users (id) WHERE who();
        CREATE STATISTICS counted ON (who() AND id > 0) FROM users;
        CREATE TABLE parted (n integer, name text) PARTITION BY LIST (n);
        CREATE TABLE part PARTITION OF parted DEFAULT;
        CREATE UNIQUE INDEX ON parted (n, to_skeleton(name, '17.0')) WHERE who()""")
    protect = "('users', 'nick', reserved => '{root}', grandfather => true)"
    notices = []
    # A session remembers what it has evaluated.
    for work in [
        lambda admin: admin("SELECT * FROM confusables_migration_report('18.0')"),
        lambda admin: migrate(admin, online, "18.0", grandfather=True),
        lambda admin: admin.fails("23505", "SELECT confusables_protect('users', 'nick')"),
        lambda admin: admin.run_plan(f"confusables_protect_plan{protect}") if online else None,
        lambda admin: admin(f"SELECT confusables_protect{protect}"),
        lambda admin: admin("SELECT * FROM confusables_audit('users', 'name')"),
        lambda admin: admin("SELECT * FROM confusables_violations('users', 'name')"),
        lambda admin: admin("SELECT * FROM confusables_problems('users', 'name', 'x')"),
        lambda admin: admin("SELECT * FROM confusables_exempt_names('users', 'name')"),
        lambda admin: admin("SELECT confusables_exempt('users', 'nick', 'Lemon')"),
        lambda admin: admin("TABLE confusables_status"),
        lambda admin: admin("SELECT confusables_unprotect('users', 'nick')"),
    ]:
        with db.another() as admin:
            work(admin)
            notices.append({notice for notice in admin.notices if notice.startswith("runs as")})
    assert set().union(*notices) == {"runs as alice"}, notices


def test_a_constant_that_would_run_a_domains_check_is_left_to_its_owner(db):
    db("""
        GRANT CREATE ON SCHEMA public TO alice;
        SET ROLE alice;
        CREATE DOMAIN trap AS text CHECK (current_user = 'alice');
        CREATE TABLE t (name text);
        CREATE INDEX ON t (to_skeleton(name, '17.0')) WHERE array_length('{a}'::trap[], 1) > length(name)""")
    with db.another() as admin:
        assert "SET ROLE alice" in admin.fails("42501", "SELECT confusables_migrate('18.0')").message_hint
    db("SELECT confusables_migrate('18.0')")


def test_a_superuser_protects_a_table_whose_owner_cannot_see_the_extension(new_database):
    db = new_database(extension=False)
    db("""
        CREATE SCHEMA hidden; CREATE EXTENSION pg_confusables SCHEMA hidden;
        CREATE TABLE users AS SELECT 'lemon' AS name; ALTER TABLE users OWNER TO alice;
        SELECT hidden.confusables_protect('users', 'name', '17.0'); SELECT hidden.confusables_migrate('18.0')""")
    assert db.column("SELECT hidden.confusables_find('users', 'name', 'Iemon')") == ["lemon"]


def test_a_first_caller_cannot_choose_the_types_that_the_owners_function_declares(db):
    db("""
        CREATE TABLE users AS SELECT 'lemon' AS name;
        SELECT confusables_protect('users', 'name');
        CREATE FUNCTION is_taken(n text) RETURNS boolean SECURITY DEFINER SET search_path = public, pg_temp
          RETURN EXISTS (SELECT FROM confusables_problems('users', 'name', n))""")
    with db.another("bob") as bob:
        bob("CREATE DOMAIN pg_temp.text AS pg_catalog.text CHECK (current_user = 'bob')")
        bob.fails("22004", "SELECT confusables_internal.require_text_column(NULL, NULL)")
        bob("SELECT confusables_internal.key_sql(NULL, 'visual', 'a')")
        assert bob.one("SELECT is_taken('Iemon')")
    declared = db.column(r"""
        SELECT DISTINCT found[1]
        FROM pg_proc, substring(prosrc FROM 'DECLARE(.*?)\nBEGIN') declarations,
          regexp_matches(declarations, '\n  \w+ (?:CONSTANT )?([\w.]+)', 'g') found
        WHERE pronamespace = 'confusables_internal'::regnamespace AND concat(proconfig) !~ 'search_path'""")
    assert {type for type in declared if "." not in type} <= {"integer", "bigint", "boolean", "ALIAS"}
    assert "pg_catalog.text" in declared


def test_what_an_owner_swaps_into_a_plan_runs_as_the_owner(db):
    db("""
        GRANT CREATE ON SCHEMA public TO alice;
        SET ROLE alice;
        CREATE FUNCTION who(text) RETURNS boolean IMMUTABLE LANGUAGE plpgsql AS $$
          BEGIN RAISE WARNING 'runs as %', current_user; RETURN true; END $$;
        CREATE TABLE users (site integer NOT NULL, name text) PARTITION BY LIST (site);
        CREATE TABLE rest PARTITION OF users DEFAULT;
        INSERT INTO users VALUES (1, 'lemon')""")
    with db.another() as admin:
        for step in db.column("SELECT confusables_protect_plan('users', 'name', scope => '{site}')"):
            if step.startswith("CREATE UNIQUE INDEX"):
                db(step.replace("(name::pg_catalog.text", "(CASE WHEN who('') THEN name END"))
                continue
            if "VALIDATE" in step:
                db("""ALTER TABLE users DROP CONSTRAINT users_name_confusables_check,
                    ADD CONSTRAINT users_name_confusables_check CHECK (who(name)) NOT VALID""")
            admin(step)
        assert {notice for notice in admin.notices if notice.startswith("runs as")} == {"runs as alice"}


def test_a_member_of_the_owner_finds_its_own_rows(db):
    db("""
        CREATE TABLE users AS SELECT * FROM (VALUES ('lemon', 'alice'), ('Iemon', 'bob')) given (name, login);
        SELECT confusables_protect('users', 'name', grandfather => true);
        ALTER TABLE users OWNER TO alice, ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
        CREATE POLICY own ON users USING (login = current_user);
        BEGIN; CREATE ROLE member IN ROLE alice; UPDATE users SET login = 'member' WHERE login = 'bob';
        SET ROLE member""")
    assert db.column("SELECT confusables_find('users', 'name', '1emon')") == ["Iemon"]
    db("ROLLBACK")
