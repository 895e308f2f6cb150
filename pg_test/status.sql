-- What cannot be rewritten is listed with the reason, and left as it is.
CREATE TABLE t (
  name text CONSTRAINT unpinned CHECK (NOT is_mixed_script(name)),
  v uts39_version CONSTRAINT by_column CHECK (is_valid_identifier(name, v)),
  key skeleton CONSTRAINT compared CHECK (skeleton_version(key) = '17.0'),
  keys skeleton[],
  seed skeleton DEFAULT to_skeleton('a', '17.0'),
  CONSTRAINT literal_key CHECK (to_skeleton(name, '17.0') <> '17.0:standard:root'),
  CONSTRAINT unrelated CHECK (name <> '17.0'),
  CONSTRAINT excluding EXCLUDE USING hash (to_skeleton(name, '17.0') WITH =));
CREATE VIEW a_view AS SELECT to_skeleton(name, '17.0') FROM t;
CREATE MATERIALIZED VIEW a_snapshot AS SELECT resolved_scripts(name, '17.0') FROM t;
CREATE FUNCTION in_text(name text) RETURNS skeleton LANGUAGE plpgsql AS $$BEGIN RETURN to_skeleton(name, '17'); END$$;
CREATE FUNCTION parsed(name text) RETURNS skeleton RETURN to_skeleton(name, '17');
CREATE FUNCTION harmless(key skeleton) RETURNS text RETURN skeleton_text(key) || '17.0';
CREATE POLICY a_policy ON t USING (is_valid_identifier(name, '17.0'));
CREATE STATISTICS some_statistics ON (to_skeleton(name, '17.0')) FROM t;
CREATE TRIGGER a_trigger BEFORE UPDATE ON t FOR EACH ROW WHEN (is_mixed_script(NEW.name, '17.0'))
  EXECUTE FUNCTION suppress_redundant_updates_trigger();
CREATE TABLE parted (name text) PARTITION BY HASH (to_skeleton(name, '17.0'));
CREATE DOMAIN nested AS text CHECK (is_valid_identifier(VALUE, '17.0'));
CREATE TABLE lists (names nested[]);
CREATE TABLE elder (name text CONSTRAINT merged CHECK (is_valid_identifier(name, '17.0')));
CREATE TABLE heir (name text CONSTRAINT merged CHECK (is_valid_identifier(name, '17.0'))) INHERITS (elder);

CREATE TABLE before AS SELECT kind, object_name, version::text, definition FROM confusables_status;
SELECT test.is(string_agg(concat_ws(' ', kind, object_name, version), E'\n' ORDER BY kind, object_name),
$$check by_column
check compared 17.0
check literal_key 17.0
check merged 17.0
check unpinned
column key
column keys
column seed
default seed 17.0
domain nested_check of public.nested 17.0
function public.in_text(text) 17.0
function public.parsed(text) 17.0
index excluding 17.0
materialized view a_snapshot 17.0
partition key parted 17.0
row security policy a_policy 17.0
statistics object some_statistics 17.0
trigger a_trigger 17.0
view a_view 17.0$$) FROM before;
SELECT test.ok(bool_and(NOT automatic AND action ~ '^change it by hand: .')) FROM confusables_status;
SELECT test.rows($$SELECT confusables_migration_plan('18.0')$$, '');
SELECT confusables_migrate('18.0');
SELECT test.rows('SELECT kind, object_name, version::text, definition FROM confusables_status EXCEPT TABLE before', '');
