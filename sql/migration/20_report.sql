CREATE FUNCTION confusables_internal.migration_report(target text, only_table regclass)
  RETURNS SETOF confusables_internal.finding
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET jit = off AS $$
  SELECT * FROM confusables_internal.findings(confusables_internal.moves(target, only_table), target)
$$;
COMMENT ON FUNCTION confusables_internal.migration_report IS 'the work of confusables_migration_report';

CREATE FUNCTION @extschema@.confusables_migration_report(target @extschema@.uts39_version, tbl regclass DEFAULT NULL)
  RETURNS TABLE (table_name regclass, object_name text, problem text, names text[], detail text,
    can_grandfather boolean)
  LANGUAGE sql
BEGIN ATOMIC
  SELECT * FROM confusables_internal.migration_report(target::text, confusables_migration_report.tbl);
END;
COMMENT ON FUNCTION @extschema@.confusables_migration_report(@extschema@.uts39_version, regclass) IS
  'the new clashes and newly invalid names that a migration would meet';
