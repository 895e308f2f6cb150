-- The sign-up check of a protected column.

CREATE FUNCTION confusables_internal.protection_problems(tbl regclass, col name, candidate text, scope_values text[])
  RETURNS TABLE (code text, message text)
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  p confusables_internal.protection := confusables_internal.protection_of(tbl, col);
  is_taken boolean;
BEGIN
  IF row_security_active(tbl) THEN
    RAISE insufficient_privilege USING
      MESSAGE = format('row-level security may hide names of %s', tbl),
      HINT = 'Call it from a SECURITY DEFINER function whose owner sees every row.';
  END IF;
  is_taken := EXISTS (SELECT FROM confusables_internal.clashing_names(p, candidate, scope_values));
  RETURN QUERY EXECUTE format('SELECT code, message FROM %s.identifier_problems($1, %s, %s)',
    confusables_internal.home(), confusables_internal.constant(p.version, 'uts39_version'),
    confusables_internal.constant(p.policy, 'identifier_policy')) USING candidate;
  p.policy := NULL;
  RETURN QUERY EXECUTE format(
    $sql$SELECT 'reserved', refusal FROM confusables_internal.refusal($1, NULL%s) WHERE refusal IS NOT NULL$sql$,
    confusables_internal.rules_sql(p)) USING candidate;
  RETURN QUERY SELECT 'taken', confusables_internal.shown(candidate) || ' is too much like a name that is taken'
    WHERE is_taken;
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_problems IS 'the work of confusables_problems';

CREATE FUNCTION @extschema@.confusables_problems(tbl regclass, col name, candidate text, scope text[] DEFAULT '{}')
  RETURNS TABLE (code text, message text) LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT * FROM confusables_internal.protection_problems(tbl, col, candidate, scope);
END;
COMMENT ON FUNCTION @extschema@.confusables_problems(regclass, name, text, text[]) IS
  'why a protected column would refuse a name; no rows if it is free';
