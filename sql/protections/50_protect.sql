CREATE FUNCTION confusables_internal.protection_index_change(online boolean, p confusables_internal.protection)
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  result confusables_internal.change := ('{}'::text[], '{}'::text[]);
  is_exempt text := CASE WHEN p.exempt_column IS NOT NULL THEN confusables_internal.row_sql(p, 'is_exempt') END;
  pair record;
  change confusables_internal.change;
BEGIN
  -- The indexes of exempt rows come first, so that a row is in one or the other at every moment.
  FOR pair IN
    SELECT *, wanted.form IS NOT NULL AS is_wanted
    FROM (
      SELECT form, is_unique FROM unnest(p.forms) form, unnest('{f,t}'::boolean[]) is_unique
      WHERE is_unique OR is_exempt IS NOT NULL) wanted
    FULL JOIN (SELECT * FROM confusables_internal.protection_indexes(p.tbl)
      WHERE col = p.col) old USING (form, is_unique)
    ORDER BY is_unique, form
  LOOP
    IF NOT pair.is_wanted THEN
      result.swap := result.swap || confusables_internal.drop_index_step(false, pair.index::text);
    ELSIF (pair.version, pair.scope, pair.exempt_column, pair.is_valid)
      IS DISTINCT FROM (p.version, p.scope, p.exempt_column, true)
    THEN
      change := confusables_internal.index_change(
        online, p.tbl, pair.index, pair.is_unique, confusables_internal.index_keys_sql(p, pair.form),
        CASE WHEN pair.is_unique THEN 'NOT ' || is_exempt ELSE is_exempt END,
        p.col, concat('_confusables_', pair.form, CASE WHEN NOT pair.is_unique THEN '_exempt' END));
      result := (result.build || change.build, result.swap || change.swap);
    END IF;
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_index_change IS 'brings a column''s indexes to a protection';

CREATE FUNCTION confusables_internal.protection_check_change(
  online boolean, p confusables_internal.protection, meanwhile text[])
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  old record;
  check_name name;
BEGIN
  SELECT * INTO old FROM confusables_internal.protection_check(p.tbl, p.col);
  check_name := coalesce(old.name, confusables_internal.free_name(p.tbl, p.col, '_confusables_check'));
  IF p.policy IS NULL AND p.reserved = '{}' THEN
    RETURN ('{}'::text[], ARRAY(
      SELECT format('ALTER TABLE %s DROP CONSTRAINT IF EXISTS %I', p.tbl, check_name) WHERE old.id IS NOT NULL));
  ELSIF (old.version, old.policy, old.reserved, old.exempt_column, old.is_valid)
    IS NOT DISTINCT FROM (p.version, p.policy, p.reserved, p.exempt_column, true)
  THEN
    RETURN ('{}'::text[], '{}'::text[]);
  END IF;
  RETURN confusables_internal.check_change(online, p.tbl, NULL, old.id, check_name,
    format('CHECK (%s)', confusables_internal.row_sql(
      p, 'check_name', confusables_internal.rules_sql(p) || format(', %L, tableoid', check_name))),
    quote_ident(current_user)::regrole, meanwhile);
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_check_change IS 'brings a column''s check to a protection';

CREATE FUNCTION confusables_internal.protection_steps(
  online boolean, p confusables_internal.protection, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql STABLE AS $$
DECLARE
  steps text[] := '{}';
  indexes confusables_internal.change;
  checks confusables_internal.change;
  watching text[] := '{}';
  exempting text[] := '{}';
  watch record;
BEGIN
  IF grandfather THEN
    p.exempt_column := (confusables_internal.exempt_column_for(p.tbl, p.col)).name;
  END IF;
  IF p.exempt_column IS NOT NULL THEN
    steps := steps || confusables_internal.exempt_column_steps(online, p);
  END IF;
  indexes := confusables_internal.protection_index_change(online, p);
  IF grandfather AND online AND indexes.swap <> '{}' THEN
    FOR watch IN SELECT * FROM confusables_internal.watch_indexes(p) LOOP
      steps := steps || watch.build;
      watching := watching || watch.index;
    END LOOP;
  END IF;
  IF grandfather THEN
    exempting := confusables_internal.grandfathering_steps(online, p, true, watching);
  END IF;
  checks := confusables_internal.protection_check_change(online, p, exempting);
  IF indexes.swap || checks.swap = '{}' THEN
    RETURN steps;
  ELSIF NOT online AND p.exempt_column IS NOT NULL AND current_setting('transaction_isolation') !~ 'committed' THEN
    RAISE invalid_transaction_state USING
      MESSAGE = format('the exemptions of %s can only be judged at the isolation level READ COMMITTED', p.tbl),
      DETAIL = 'This transaction would not see rows that were written before it locked the table.',
      HINT = 'Start with BEGIN ISOLATION LEVEL READ COMMITTED, or use the plan.';
  ELSIF grandfather AND online AND checks.build <> '{}' THEN
    -- Once the check exists, a row that breaks it could not be updated until it is exempt.
    steps := steps || confusables_internal.grandfathering_steps(online, p, false, watching);
  ELSIF grandfather AND checks.build = '{}' THEN
    -- Like adding a check, this waits for the writers that began before the guard could see everything.
    steps := steps || confusables_internal.together(online, p.tbl, ARRAY[format('LOCK TABLE %s IN SHARE MODE', p.tbl)])
      || exempting;
  END IF;
  steps := steps || checks.build || indexes.build;
  IF online AND NOT grandfather AND p.exempt_column IS NOT NULL THEN
    -- No unique index would notice a row that has come in meanwhile and looks like an exempt one.
    steps := steps || format('CALL confusables_internal.require_no_offenders(%L)', p);
  END IF;
  steps := steps
    || confusables_internal.together(online, p.tbl, checks.swap || indexes.swap
      || ARRAY(SELECT confusables_internal.drop_index_step(false, unnest(watching))))
    || ARRAY(SELECT format('ANALYZE %s', p.tbl) WHERE indexes.swap <> '{}');
  RETURN CASE WHEN online THEN steps ELSE confusables_internal.undeferred(p.tbl, steps) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_steps IS 'the steps that bring a column to a protection';

CREATE FUNCTION confusables_internal.checked_protection_steps(
  online boolean, p confusables_internal.protection, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  steps text[] := confusables_internal.protection_steps(online, p, grandfather);
BEGIN
  CALL confusables_internal.require_all_rows(p.tbl);
  IF steps <> '{}' AND NOT grandfather THEN
    CALL confusables_internal.require_no_offenders(p);
  END IF;
  RETURN confusables_internal.leftover_steps(online, p.tbl, p.col, steps) || steps;
END
$$;
COMMENT ON FUNCTION confusables_internal.checked_protection_steps IS 'the same, unless rows stand in the way';

CREATE FUNCTION confusables_internal.protect(p confusables_internal.protection, grandfather boolean, search_path text)
  RETURNS void
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
DECLARE
  steps text[];
BEGIN
  CALL confusables_internal.require_protectable(p, grandfather);
  steps := confusables_internal.take_over(p.tbl);
  -- Another session may have changed it while this one waited for the lock.
  p.exempt_column := confusables_internal.exempt_column_of(p.tbl, p.col);
  steps := confusables_internal.checked_protection_steps(false, p, grandfather) || steps;
  CALL confusables_internal.run_steps(steps, search_path);
END
$$;
COMMENT ON FUNCTION confusables_internal.protect IS 'the work of confusables_protect';

CREATE FUNCTION confusables_internal.protect_plan(p confusables_internal.protection, grandfather boolean)
  RETURNS SETOF text
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off AS $$
BEGIN
  CALL confusables_internal.require_protectable(p, grandfather);
  RETURN QUERY SELECT confusables_internal.as_plan(confusables_internal.checked_protection_steps(true, p, grandfather));
END
$$;
COMMENT ON FUNCTION confusables_internal.protect_plan IS 'the work of confusables_protect_plan';

CREATE FUNCTION @extschema@.confusables_protect(
  tbl regclass,
  col name,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{caseless,visual}',
  policy @extschema@.identifier_policy DEFAULT 'username',
  reserved text[] DEFAULT '{}',
  scope name[] DEFAULT '{}',
  grandfather boolean DEFAULT false)
  RETURNS void LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.protect(
    confusables_internal.requested(tbl, col, version::text, forms::text[], policy::text, reserved, scope),
    grandfather, current_setting('search_path'));
END;
COMMENT ON FUNCTION @extschema@.confusables_protect(
  regclass, name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
  text[], name[], boolean) IS 'makes a column refuse look-alikes and names against a policy, in one transaction';

CREATE FUNCTION @extschema@.confusables_protect_plan(
  tbl regclass,
  col name,
  version @extschema@.uts39_version DEFAULT @extschema@.uts39_latest(),
  forms @extschema@.skeleton_form[] DEFAULT '{caseless,visual}',
  policy @extschema@.identifier_policy DEFAULT 'username',
  reserved text[] DEFAULT '{}',
  scope name[] DEFAULT '{}',
  grandfather boolean DEFAULT false)
  RETURNS SETOF text LANGUAGE sql
BEGIN ATOMIC
  SELECT confusables_internal.protect_plan(
    confusables_internal.requested(tbl, col, version::text, forms::text[], policy::text, reserved, scope), grandfather);
END;
COMMENT ON FUNCTION @extschema@.confusables_protect_plan(
  regclass, name, @extschema@.uts39_version, @extschema@.skeleton_form[], @extschema@.identifier_policy,
  text[], name[], boolean) IS 'statements that do what confusables_protect does, without blocking writes';
