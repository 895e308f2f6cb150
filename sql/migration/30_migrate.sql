CREATE PROCEDURE confusables_internal.require_no_findings(
  findings confusables_internal.finding[], target text, only_table regclass)
  LANGUAGE plpgsql AS $$
DECLARE
  tally pg_catalog.record;
BEGIN
  SELECT count(*) FILTER (WHERE problem = 'clash') AS clashes,
    count(*) FILTER (WHERE problem = 'invalid_name') AS invalid,
    count(*) FILTER (WHERE problem = 'dependent_object') AS dependents, bool_or(can_grandfather) AS can_grandfather
  INTO tally FROM unnest(findings);
  IF cardinality(findings) > 0 THEN
    RAISE USING
      ERRCODE = CASE WHEN tally.dependents > 0 THEN 'dependent_objects_still_exist'
        WHEN tally.clashes > 0 THEN 'unique_violation' ELSE 'check_violation' END,
      MESSAGE = format('cannot migrate to %s (%s)', target, concat_ws(', ', 'new clashes: ' || nullif(tally.clashes, 0),
        'newly invalid names: ' || nullif(tally.invalid, 0), 'dependent objects: ' || nullif(tally.dependents, 0))),
      DETAIL = (SELECT string_agg(format('%s of %s: %s.', object_name, tbl, detail), E'\n') FROM unnest(findings[:10])),
      HINT = concat(
        CASE WHEN tally.can_grandfather
          THEN 'To keep the rows of protected columns and namespaces, pass grandfather => true. ' END,
        format(E'To list them all:\nSELECT * FROM %s.confusables_migration_report(%L%s);',
          confusables_internal.home(), target, ', ' || quote_literal(only_table)));
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_no_findings IS 'refuses to migrate while something stands in the way';

CREATE FUNCTION confusables_internal.migration_steps(
  online boolean, target text, grandfather boolean, only_table regclass)
  RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  findings confusables_internal.finding[];
  blocking confusables_internal.finding[];
BEGIN
  IF grandfather IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'grandfather must not be null';
  END IF;
  findings := ARRAY(SELECT f FROM confusables_internal.migration_report(target, only_table) f);
  blocking := ARRAY(SELECT f FROM unnest(findings) f WHERE NOT (grandfather AND can_grandfather));
  CALL confusables_internal.require_no_findings(blocking, target, only_table);
  RETURN confusables_internal.definition_steps(online, target, grandfather, only_table, findings)
    || confusables_internal.namespace_steps(online, target, grandfather, only_table);
END
$$;
COMMENT ON FUNCTION confusables_internal.migration_steps IS
  'the steps of a migration, unless something stands in the way';

CREATE FUNCTION confusables_internal.migrate(target text, grandfather boolean, only_table regclass, search_path text)
  RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET jit = off AS $$
DECLARE
  steps text[];
BEGIN
  CALL confusables_internal.require_migratable(target, only_table);
  -- The locks come first, since another session may change things while this one waits for them.
  steps := confusables_internal.definition_locks(target, only_table);
  CALL confusables_internal.lock_namespaces(target, only_table);
  steps := confusables_internal.migration_steps(false, target, grandfather, only_table) || steps;
  CALL confusables_internal.run_steps(steps, search_path);
END
$$;
COMMENT ON FUNCTION confusables_internal.migrate IS 'the work of confusables_migrate';

CREATE FUNCTION confusables_internal.migration_plan(target text, grandfather boolean, only_table regclass)
  RETURNS SETOF text
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET jit = off AS $$
  SELECT plan FROM confusables_internal.migration_steps(true, target, grandfather, only_table) steps,
    confusables_internal.as_plan(steps) plan
$$;
COMMENT ON FUNCTION confusables_internal.migration_plan IS 'the work of confusables_migration_plan';

CREATE FUNCTION @extschema@.confusables_migrate(
  target @extschema@.uts39_version, grandfather boolean DEFAULT false, tbl regclass DEFAULT NULL)
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.migrate(target::text, grandfather, tbl, current_setting('search_path'));
END;
COMMENT ON FUNCTION @extschema@.confusables_migrate(@extschema@.uts39_version, boolean, regclass) IS
  'moves indexes, checks and generated columns to another Unicode version, in one transaction';

CREATE FUNCTION @extschema@.confusables_migration_plan(
  target @extschema@.uts39_version, grandfather boolean DEFAULT false, tbl regclass DEFAULT NULL)
  RETURNS SETOF text LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.migration_plan(target::text, grandfather, tbl);
END;
COMMENT ON FUNCTION @extschema@.confusables_migration_plan(@extschema@.uts39_version, boolean, regclass) IS
  'statements that do what confusables_migrate does, online where PostgreSQL allows';
