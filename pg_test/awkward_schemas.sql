-- A copied or stale row does not bring an exemption with it.
CREATE TABLE copied AS SELECT 1 AS id, 'root' AS name;
SELECT confusables_protect('copied', 'name', reserved => '{root}', grandfather => true);
SELECT test.fails('INSERT INTO copied TABLE copied', '23514');
UPDATE copied SET name = 'other';
SELECT test.fails($$UPDATE copied SET name = 'root', name_confusables_exempt = 'root'$$, '23514');

-- An exempt row whose scope is computed cannot move next to a look-alike.
CREATE TABLE sites (email text, name text, site text GENERATED ALWAYS AS (split_part(email, '@', 2)) STORED);
INSERT INTO sites VALUES ('a@x', 'lemon'), ('b@x', 'Iemon'), ('c@y', 'lemon');
SELECT confusables_protect('sites', 'name', scope => '{site}', grandfather => true);
SELECT test.fails($$UPDATE sites SET email = 'b@y' WHERE name = 'Iemon'$$, '23505');
UPDATE sites SET email = 'b@z' WHERE name = 'Iemon';
SELECT test.fails($$UPDATE sites SET email = 'a@z' WHERE email = 'a@x'$$, '23505');

-- Appeals keep to their scope, add up, are used once, and work in an upsert.
CREATE TABLE appeals (id integer PRIMARY KEY, tenant integer, name text, nick text);
INSERT INTO appeals VALUES (1, 1, 'mail', 'mail'), (2, 2, 'mail', NULL), (3, 1, 'x', 'x');
SELECT confusables_protect('appeals', col, scope => '{tenant}') FROM unnest('{name,nick}'::name[]) col;
SELECT confusables_exempt('appeals', col, 'rnail', '{01}') FROM unnest('{name,nick}'::name[]) col;
SELECT test.fails($$INSERT INTO appeals VALUES (4, 2, 'rnail')$$, '23505');
SELECT test.fails($$INSERT INTO appeals VALUES (4, 1, 'rnail'), (5, 1, 'rnail')$$, '23505');
INSERT INTO appeals VALUES (3, 1, 'rnail', 'rnail') ON CONFLICT (id) DO UPDATE SET name = excluded.name, nick = excluded.nick;
SELECT test.fails($$INSERT INTO appeals VALUES (4, 1, 'rnail')$$, '23505');
SELECT test.is(current_setting('pg_confusables.appeal'), '');

-- A trigger may not change a name that is being exempted.
CREATE TABLE trimmed AS SELECT 'Alice ' AS name;
CREATE FUNCTION trimming() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN NEW.name := trim(NEW.name); RETURN NEW; END$$;
CREATE TRIGGER trimming BEFORE UPDATE ON trimmed FOR EACH ROW EXECUTE FUNCTION trimming();
SELECT test.fails($$SELECT confusables_protect('trimmed', 'name', grandfather => true)$$, '27000', '"Alice"');

-- Deferred foreign keys, as Django makes them, stay deferred.
CREATE TABLE orgs AS SELECT 1 AS id;
ALTER TABLE orgs ADD PRIMARY KEY (id);
CREATE TABLE staff (org integer REFERENCES orgs DEFERRABLE INITIALLY DEFERRED, name text, nick text);
BEGIN;
INSERT INTO staff VALUES (1, '末', '末'), (1, '未', '未');
SELECT confusables_protect('staff', col, '17.0') FROM unnest('{name,nick}'::name[]) col;
SELECT confusables_migrate('18.0', true);
INSERT INTO staff VALUES (2);
INSERT INTO orgs VALUES (2);
COMMIT;

-- An old snapshot could miss a look-alike of an exempt row.
BEGIN ISOLATION LEVEL REPEATABLE READ;
SELECT test.fails($$SELECT confusables_migrate('17.0', tbl => 'staff')$$, '25000', 'READ COMMITTED');
COMMIT;

-- A detached partition loses its triggers, which the status says and a new call mends.
CREATE TABLE whole (a text COLLATE "C", b text COLLATE "POSIX", name text) PARTITION BY LIST (a);
CREATE TABLE part PARTITION OF whole DEFAULT;
INSERT INTO whole VALUES ('a', 'b', 'lemon'), ('a', 'b', 'Iemon');
SELECT confusables_protect('whole', 'name', scope => '{a,b}', grandfather => true);
SELECT test.rows($$SELECT scope_values FROM confusables_audit('whole', 'name', scope => '{a,b}')$$, '("{a,b}")');
ALTER TABLE whole DETACH PARTITION part;
SELECT test.rows($$SELECT table_name FROM confusables_status WHERE action ~ 'triggers'$$, '(part)');
SELECT confusables_protect('part', 'name', scope => '{a,b}');
SELECT test.fails($$INSERT INTO part VALUES ('a', 'b', 'Lem0n')$$, '23505');

-- What is left of a dropped column's protection can be removed.
ALTER TABLE copied DROP COLUMN name;
SELECT confusables_unprotect('copied', 'name');
SELECT test.rows('TABLE copied', '(1)');

-- No session setting changes a user's constants.
CREATE TABLE dated (name text CHECK (name !~ '\d' AND is_valid_identifier(name, '18.0')), at timestamptz);
CREATE INDEX ON dated (to_skeleton(name, '18.0')) WHERE at > '2020-01-02 00:00+00';
CREATE MATERIALIZED VIEW unfilled AS TABLE dated WITH NO DATA;
CREATE UNIQUE INDEX ON unfilled (to_skeleton(name, '18.0'));
CREATE TABLE before AS SELECT definition FROM confusables_status;
SET timezone = 'Asia/Shanghai';
SET datestyle = 'SQL, DMY';
-- From PostgreSQL 19 on, this cannot be turned off.
SELECT set_config('standard_conforming_strings', 'off', false) WHERE :SERVER_VERSION_NUM < 190000;
SELECT confusables_migration_plan('17.0') \gexec
SELECT confusables_migrate('18.0');
RESET ALL;
SELECT test.rows('SELECT definition FROM confusables_status EXCEPT TABLE before', '');
