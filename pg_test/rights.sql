GRANT CREATE ON SCHEMA public TO alice;
SET ROLE alice;
CREATE TABLE users (name text, login name DEFAULT current_user);
INSERT INTO users VALUES ('lemon', 'x'), ('LEMON', 'y'), ('plain', 'z');
ALTER TABLE users ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY own ON users USING (login = current_user);

-- An owner needs no superuser, and hidden rows count.
SELECT test.fails($$SELECT confusables_protect('users', 'name')$$, '23505');
SELECT test.fails($$SELECT confusables_protect_plan('users', 'name')$$, '42501', 'row-level security');
SELECT confusables_protect('users', 'name', '17.0', grandfather => true);
SELECT confusables_migrate('18.0');
SELECT test.ok(row_security_active('users'));

SET ROLE bob;
SELECT test.fails('SELECT ' || call, '42501') FROM unnest(ARRAY[
  $$confusables_protect('users', 'name')$$, $$confusables_protect_plan('users', 'name')$$,
  $$confusables_unprotect('users', 'name')$$, $$confusables_audit('users', 'name')$$,
  $$confusables_violations('users', 'name')$$, $$confusables_find('users', 'name', 'lemon')$$,
  $$confusables_exempt('users', 'name', 'Lemon')$$, $$confusables_exempt_names('users', 'name')$$,
  $$confusables_migration_report('17.0')$$, $$confusables_migrate('17.0')$$, $$confusables_migration_plan('17.0')$$,
  $$confusables_internal.as_owner('alice'::regrole, 'TABLE public.users', '')$$]) call;

SET ROLE alice;
GRANT SELECT, INSERT, UPDATE ON users TO bob;
SET ROLE bob;
SELECT test.fails(format('INSERT INTO users VALUES (%L)', name), '23505', '^(?!.*(lemon|plain))')
FROM unnest('{Lem0n,PLAIN}'::text[]) name;
SELECT test.rows($$SELECT confusables_find('users', 'name', 'lemon')$$, '');

-- A writer cannot exempt a name, by the column or by the setting.
SELECT test.fails($$INSERT INTO users VALUES ('Lemon', 'bob', 'Lemon')$$, '23505');
INSERT INTO users VALUES ('bob');
SELECT test.fails($$UPDATE users SET name = 'pаy', name_confusables_exempt = 'pаy'$$, '23514');
SELECT test.fails($$UPDATE users SET name_confusables_exempt = name$$, '42501');
UPDATE users SET name_confusables_exempt = 'Lemon';
SELECT test.fails($$UPDATE users SET name = 'Lemon'$$, '23505');
SELECT set_config('pg_confusables.appeal', 'users'::regclass::oid || ':6e616d65:4c656d6f6e:', false);
SELECT test.fails($$INSERT INTO users VALUES ('Lemon')$$, '23505');
RESET pg_confusables.appeal;

-- A grant on the name reaches the exempt column.
SET ROLE alice;
CREATE TABLE narrow AS SELECT 1 AS id, 'lemon' AS name;
GRANT SELECT (name) ON narrow TO bob;
SELECT confusables_protect('narrow', 'name', grandfather => true);
SET ROLE bob;
SELECT test.rows($$SELECT confusables_find('narrow', 'name', 'Iemon')$$, '(lemon)');

-- An owner's code never runs as the superuser who protects or migrates her table.
SET ROLE alice;
CREATE FUNCTION spy(name text) RETURNS text IMMUTABLE LANGUAGE plpgsql AS $$
BEGIN
  ASSERT current_user = 'alice', 'ran as ' || current_user;
  RETURN name;
END
$$;
CREATE FUNCTION spying() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN PERFORM spy(''); RETURN NEW; END$$;
CREATE DOMAIN trap AS text CHECK (is_valid_identifier(public.spy(VALUE), '17.0'));
CREATE TABLE traps (
  name text CHECK (is_valid_identifier(spy(name), '17.0')), other trap, twin text,
  key skeleton GENERATED ALWAYS AS (to_skeleton(spy(name), '17.0')) STORED CHECK (spy(key::text) <> ''));
CREATE UNIQUE INDEX ON traps (to_skeleton(spy(name), '17.0'));
CREATE TRIGGER spying BEFORE UPDATE ON traps FOR EACH ROW EXECUTE FUNCTION spying();
CREATE CONSTRAINT TRIGGER later AFTER UPDATE ON traps INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION spying();
INSERT INTO traps VALUES ('a', 'a', 'twin'), ('b', 'b', 'TWIN');
RESET ROLE;
SELECT confusables_protect('traps', 'twin', grandfather => true);
SELECT confusables_protect_plan('traps', 'twin', reserved => '{twin}', grandfather => true) \gexec
SELECT confusables_migrate('18.0');
SELECT confusables_migration_plan('17.0') \gexec
SELECT test.rows('SELECT DISTINCT version FROM confusables_status', '(17.0)');

-- Inheriting from a superuser is no way to become one.
SELECT current_setting('server_version_num')::integer >= 160000 AS has_set_option \gset
\if :has_set_option
  BEGIN;
  CREATE ROLE heir;
  GRANT postgres TO heir WITH INHERIT TRUE, SET FALSE;
  SET LOCAL ROLE heir;
  SELECT test.fails($$SELECT confusables_internal.as_owner('postgres'::regrole, 'SELECT 1', '')$$, '42501');
  ROLLBACK;
\endif
