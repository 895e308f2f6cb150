CREATE FUNCTION confusables_internal.exempt(tbl regclass, col name, name text, scope_values text[], search_path text)
  RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
DECLARE
  p confusables_internal.protection := confusables_internal.protection_of(tbl, col);
  steps text[];
BEGIN
  IF name IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the name must not be null';
  END IF;
  CALL confusables_internal.require_owner(tbl);
  IF row_security_active(tbl) THEN
    steps := confusables_internal.take_over(tbl);
  END IF;
  IF p.exempt_column IS NULL THEN
    PERFORM confusables_internal.protect(p, true, search_path);
    p := confusables_internal.protection_of(tbl, col);
  END IF;
  -- The whole of a clashing group is exempt, so that the audit can tell it from one that is not meant to be there.
  steps := ARRAY(
    SELECT confusables_internal.exemption_step(p, clash)
    FROM confusables_internal.clash_conditions(p, name, scope_values) clash) || steps;
  CALL confusables_internal.run_steps(steps, search_path);
  PERFORM set_config('pg_confusables.appeal', concat_ws(E'\n', tbl::oid, col, name), false);
END
$$;
COMMENT ON FUNCTION confusables_internal.exempt IS 'the work of confusables_exempt';

CREATE FUNCTION @extschema@.confusables_exempt(tbl regclass, col name, name text, scope text[] DEFAULT '{}')
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.exempt(tbl, col, name, scope, current_setting('search_path'));
END;
COMMENT ON FUNCTION @extschema@.confusables_exempt(regclass, name, text, text[]) IS
  'lets the next row that this session writes with this name in';
