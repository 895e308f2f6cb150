CREATE FUNCTION confusables_internal.unprotect(tbl regclass, col name) RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
DECLARE
  restoring text[];
  steps text[];
  exempt name;
BEGIN
  -- Dropping a protected column leaves its exempt column behind.
  IF confusables_internal.exempt_column_of(tbl, col) IS NULL THEN
    PERFORM confusables_internal.column_type(tbl, col);
  END IF;
  restoring := confusables_internal.take_over(tbl);
  exempt := confusables_internal.exempt_column_of(tbl, col);
  steps := confusables_internal.leftover_steps(false, tbl, col, '{}')
    || ARRAY(
      SELECT format('DROP INDEX %s', index) FROM confusables_internal.protection_indexes(tbl) i
      WHERE i.col = unprotect.col)
    || ARRAY(
      SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', tbl, name)
        FROM confusables_internal.protection_check(tbl, col))
    || ARRAY(
      SELECT format('DROP TRIGGER %I ON %s', trigger_name, tbl) FROM confusables_internal.tracking_triggers(tbl)
      WHERE exempt_column = exempt)
    || ARRAY(
      SELECT format('DROP TRIGGER %I ON %s', tgname, tbl) FROM pg_trigger
      WHERE (tgrelid, tgfoid, tgparentid) = (tbl, 'confusables_internal.guard_exemptions'::regproc, 0) AND NOT EXISTS (
        SELECT FROM confusables_internal.tracking_triggers(tbl) WHERE exempt_column IS DISTINCT FROM exempt))
    || ARRAY(SELECT format('ALTER TABLE %s DROP COLUMN %I', tbl, exempt) WHERE exempt IS NOT NULL);
  IF steps = '{}' THEN
    RAISE NOTICE 'column % of % is not protected', quote_ident(col), tbl;
  END IF;
  CALL confusables_internal.run_steps(steps || restoring, current_setting('search_path'));
  CALL confusables_internal.drop_unused_lists(tbl);
END
$$;
COMMENT ON FUNCTION confusables_internal.unprotect IS 'the work of confusables_unprotect';

CREATE FUNCTION @extschema@.confusables_unprotect(tbl regclass, col name) RETURNS void
  LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.unprotect(tbl, col);
END;
COMMENT ON FUNCTION @extschema@.confusables_unprotect(regclass, name) IS
  'removes all that confusables_protect has added for a column';
