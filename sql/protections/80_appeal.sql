-- The triggers spell it the same way: src/protect/appeal.rs.
CREATE FUNCTION confusables_internal.appeal(p confusables_internal.protection, name text, scope_values text[])
  RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
  fields text[] := ARRAY[p.col::text, name];
  value text;
BEGIN
  scope_values := ARRAY(SELECT unnest(scope_values));
  FOR n IN 1..cardinality(p.scope) LOOP
    EXECUTE format('SELECT concat(%L::%s)',
      scope_values[n], format_type(confusables_internal.column_type(p.tbl, p.scope[n]), -1)) INTO value;
    fields := fields || value;
  END LOOP;
  RETURN p.tbl::oid || ':'
    || (SELECT string_agg(encode(convert_to(field, 'UTF8'), 'hex') || ':', '') FROM unnest(fields) field);
END
$$;
COMMENT ON FUNCTION confusables_internal.appeal IS 'the word for a granted appeal in the setting pg_confusables.appeal';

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
  steps := confusables_internal.undeferred(tbl, ARRAY(
    SELECT confusables_internal.exemption_step(p, clash)
    FROM confusables_internal.clash_conditions(p, name, scope_values) clash)) || steps;
  CALL confusables_internal.run_steps(steps, search_path);
  PERFORM set_config('pg_confusables.appeal', array_to_string(ARRAY(
    SELECT string_to_table(current_setting('pg_confusables.appeal', true), ' ')
    UNION SELECT confusables_internal.appeal(p, name, scope_values)), ' '), false);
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
