-- Moves a column from confusables_protect to a namespace.

CREATE FUNCTION confusables_internal.move_to_namespace(
  namespace name, tbl regclass, col name, condition text, grandfather boolean, schemas name[])
  RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET jit = off AS $$
DECLARE
  excused text[] := confusables_internal.grandfathered_names(grandfather);
  p confusables_internal.protection := confusables_internal.protection_of(tbl, col);
  restoring text[] := confusables_internal.take_over(tbl);
  rules jsonb;
BEGIN
  -- Another session may have changed it while this one waited for the lock.
  p := confusables_internal.protection_of(tbl, col);
  rules := confusables_internal.rules_object(p.version, p.forms, p.policy, coalesce(p.tailoring, '{}'), '0');
  IF NOT EXISTS (SELECT FROM pg_namespace WHERE nspname = namespace) THEN
    PERFORM confusables_internal.create_namespace(namespace, rules);
    -- The same rules have let every row in.
    excused := NULL;
  ELSIF (SELECT confusables_internal.inside(namespace, 'confusables_internal.needs_new_keys',
    ARRAY[rules::text]))::boolean
    OR confusables_internal.settings_of(namespace) -> 0 ->> 'policy' IS DISTINCT FROM p.policy
  THEN
    RAISE WARNING 'namespace % has other rules than the protection had', quote_ident(namespace) USING
      DETAIL = format('The protection had version => %L, forms => %L, policy => %L, tailoring => %L.',
        p.version, p.forms, p.policy, coalesce(p.tailoring, '{}'));
  END IF;
  IF excused IS NOT NULL THEN
    excused := ARRAY(SELECT name FROM confusables_internal.exempt_names(tbl, col));
  END IF;
  PERFORM confusables_internal.attach(
    confusables_internal.requested_attachment(namespace, tbl, col, condition, p.scope, schemas), excused);
  PERFORM confusables_internal.inside(namespace, 'confusables_internal.reserve_names', ARRAY[p.reserved::text]);
  PERFORM confusables_internal.unprotect(tbl, col);
  CALL confusables_internal.run_all(restoring);
END
$$;
COMMENT ON FUNCTION confusables_internal.move_to_namespace IS 'the work of confusables_move_to_namespace';

CREATE FUNCTION @extschema@.confusables_move_to_namespace(
  namespace name, tbl regclass, col name, condition text DEFAULT NULL, grandfather boolean DEFAULT false)
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.move_to_namespace(namespace, tbl, col, condition, grandfather, current_schemas(false));
END;
COMMENT ON FUNCTION @extschema@.confusables_move_to_namespace(name, regclass, name, text, boolean) IS
  'attaches a protected column, with its exempt rows and reserved names, and removes the protection';
