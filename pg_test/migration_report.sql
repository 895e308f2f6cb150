-- 末 and 未 clash from 18.0 on. A mark after a non-joiner is accepted only under 17.0.
\set persian '\331\205\342\200\214\331\216\330\247'
CREATE DOMAIN handle AS text CHECK (assert_identifier(VALUE, '17'));
CREATE TABLE protected (name text);
CREATE TABLE indexed (tenant integer, name text, active boolean);
CREATE UNIQUE INDEX by_key ON indexed (tenant, to_skeleton(name, version => '17')) WHERE active;
CREATE TABLE stored (name text CHECK (assert_identifier(name, '17.0')),
  key skeleton GENERATED ALWAYS AS (to_skeleton(name, '17.0')) STORED UNIQUE);
CREATE TABLE typed (name handle, valid boolean GENERATED ALWAYS AS (assert_identifier(name, '17.0')) STORED);
INSERT INTO protected VALUES ('末'), ('未'), (:'persian'), ('lemon'), ('LEMON'), ('plain');
INSERT INTO indexed VALUES (1, '末', true), (1, '未', true), (2, '末', true), (2, '未', false), (NULL, '末', true), (NULL,
  '未', true);
INSERT INTO stored VALUES ('吴'), ('吳'), (:'persian'), (NULL), (NULL);
INSERT INTO typed VALUES (:'persian'), ('fine');
SELECT confusables_protect('protected', 'name', '17.0', grandfather => true);

BEGIN READ ONLY;
SELECT test.rows($$SELECT table_name, object_name, names, can_grandfather FROM confusables_migration_report('18.0')
  WHERE problem = 'clash'$$,
  '(protected,name,"{未,末}",t) (indexed,by_key,"{未,末}",f) (stored,stored_key_key,"{吳,吴}",f)');
SELECT test.is(string_agg(table_name || ':' || object_name, ' '),
    'protected:name stored:stored_name_check typed:handle_check of public.handle typed:valid'),
  test.ok(bool_and(names = ARRAY[:'persian'] AND detail ~ 'U\+200C'))
FROM confusables_migration_report('18.0') WHERE problem = 'invalid_name';
SELECT test.rows($$SELECT count(*) FROM confusables_migration_report('18.0', 'stored')$$, '(2)');
SELECT test.rows($$SELECT * FROM confusables_migration_report('17.0')$$, '');
COMMIT;

SELECT test.fails(format('SELECT %s', call), '23505', '"未", "末" look alike.*confusables_migration_report')
FROM unnest(ARRAY[$$confusables_migrate('18.0')$$, $$confusables_migration_plan('18.0')$$,
  $$confusables_migrate('18.0', true)$$, $$confusables_migrate('18.0', tbl => 'protected')$$]) call;
SELECT test.fails($$SELECT confusables_migrate('18.0', true, 'typed')$$, '23514');
SELECT test.fails($$SELECT confusables_migrate(NULL)$$, '22004');
SELECT test.rows('SELECT DISTINCT version FROM confusables_status', '(17.0)');

SELECT confusables_migrate('18.0', true, 'protected');
SELECT test.is(array_agg(name), ARRAY['LEMON', 'lemon', :'persian', '未', '末'])
FROM confusables_exempt_names('protected', 'name');
SELECT test.fails($$INSERT INTO protected VALUES ('末')$$, '23505');
SELECT test.rows($$SELECT table_name FROM confusables_status WHERE version = '18.0'$$, '(protected)');

-- Old offenders of a check that is not valid are no news.
DROP TABLE indexed, stored, typed;
CREATE TABLE lax AS SELECT 'a b' AS name;
ALTER TABLE lax ADD CHECK (assert_identifier(name, '17.0')) NOT VALID;
SELECT confusables_migrate('18.0');
SELECT test.rows('SELECT DISTINCT version, action FROM confusables_status', '(18.0,none)');

-- What depends on a generated column is named, and never dropped.
CREATE TABLE parent (name text, key skeleton GENERATED ALWAYS AS (to_skeleton(name, '17.0')) STORED UNIQUE);
CREATE TABLE child (key skeleton REFERENCES parent (key));
SELECT test.fails($$SELECT confusables_migrate('18.0')$$, '2BP01', 'child_key_fkey');
DROP TABLE child;
ALTER TABLE parent ADD CONSTRAINT apart EXCLUDE (key WITH =);
SELECT test.fails($$SELECT confusables_migrate('18.0')$$, '2BP01', 'apart');
ALTER TABLE parent DROP CONSTRAINT apart;
CREATE VIEW keys AS SELECT key FROM parent;
SELECT current_setting('server_version_num')::integer < 170000 AS replaces \gset
\if :replaces
  SELECT test.ok(action ~ 'locked and rewritten.*move to the end') FROM confusables_status WHERE object_name = 'key';
  SELECT test.fails($$SELECT confusables_migrate('18.0')$$, '2BP01', 'view public.keys');
\else
  SELECT confusables_migrate('18.0');
\endif
SELECT test.rows('TABLE keys', '');
