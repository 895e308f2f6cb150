CREATE PROCEDURE confusables_internal.require_migratable(target text, only_table regclass)
  LANGUAGE plpgsql AS $$
BEGIN
  IF target IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the target version must not be null';
  ELSIF (SELECT relkind NOT IN ('r', 'p', 'm', 'f') FROM pg_class WHERE oid = only_table) THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is not a table', only_table);
  ELSIF (SELECT relispartition FROM pg_class WHERE oid = only_table) THEN
    RAISE wrong_object_type USING
      MESSAGE = format('%s is a partition', only_table), HINT = format('Migrate %s.', pg_partition_root(only_table));
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_migratable IS 'checks the arguments of a migration';

CREATE FUNCTION confusables_internal.migration_report(target text, only_table regclass)
  RETURNS SETOF confusables_internal.finding
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET jit = off AS $$
BEGIN
  CALL confusables_internal.require_migratable(target, only_table);
  RETURN QUERY SELECT * FROM confusables_internal.definition_findings(target, only_table);
  RETURN QUERY SELECT * FROM confusables_internal.namespace_findings(target, only_table);
END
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
