CREATE FUNCTION confusables_internal.grant_appeal(tbl regclass, fields text[]) RETURNS void
  LANGUAGE c STRICT AS 'MODULE_PATHNAME', 'confusables_grant_appeal';
COMMENT ON FUNCTION confusables_internal.grant_appeal IS
  'lets the owner of a table note a column, a name and its scope for the triggers';

CREATE FUNCTION confusables_internal.stored_scope(p confusables_internal.protection, scope_values text[])
  RETURNS text[] LANGUAGE plpgsql STABLE AS $$
DECLARE
  result pg_catalog.text[] := '{}'::text[];
  value pg_catalog.text;
BEGIN
  scope_values := ARRAY(SELECT unnest(scope_values));
  FOR n IN 1..cardinality(p.scope) LOOP
    EXECUTE format('SELECT concat(%L::%s)', scope_values[n], confusables_internal.type_sql(p.tbl, p.scope[n], true))
      INTO value;
    result := result || value;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.stored_scope IS 'the values of a scope as its columns would hold them';

CREATE PROCEDURE confusables_internal.make_room_for_exemptions(tbl regclass, col name, search_path text)
  LANGUAGE plpgsql AS $$
DECLARE
  steps pg_catalog.text[] := confusables_internal.take_over(tbl);
  p confusables_internal.protection := confusables_internal.protection_of(tbl, col);
BEGIN
  CALL confusables_internal.require_protectable(p, true);
  steps := confusables_internal.checked_protection_steps(false, p, true) || steps;
  CALL confusables_internal.run_steps(steps, search_path);
END
$$;
COMMENT ON PROCEDURE confusables_internal.make_room_for_exemptions IS 'gives a protection its exempt column';

CREATE FUNCTION confusables_internal.exempt(tbl regclass, col name, name text, scope_values text[], search_path text)
  RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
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
    CALL confusables_internal.make_room_for_exemptions(tbl, col, search_path);
    p := confusables_internal.protection_of(tbl, col);
  END IF;
  -- The whole of a clashing group is exempt, so that the audit can tell it from one that is not meant to be there.
  steps := confusables_internal.undeferred(tbl, ARRAY(
    SELECT confusables_internal.exemption_step(p, clash)
    FROM confusables_internal.clash_conditions(p, name, scope_values) clash)) || steps;
  CALL confusables_internal.run_steps(steps, search_path);
  PERFORM confusables_internal.grant_appeal(
    tbl, ARRAY[col::text, name] || confusables_internal.stored_scope(p, scope_values));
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
