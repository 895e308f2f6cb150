-- Works out the steps that bring a column to a protection.

CREATE FUNCTION confusables_internal.protection_index_change(online boolean, p confusables_internal.protection)
  RETURNS confusables_internal.change LANGUAGE plpgsql STABLE AS $$
DECLARE
  result confusables_internal.change := ('{}'::text[], '{}'::text[], '{}'::text[]);
  is_exempt pg_catalog.text :=
    CASE WHEN p.exempt_column IS NOT NULL THEN confusables_internal.row_sql(p, 'is_exempt') END;
  pair pg_catalog.record;
  suffix pg_catalog.text;
  change confusables_internal.change;
BEGIN
  -- The indexes of exempt rows come first, so that a row is in one or the other at every moment.
  FOR pair IN
    SELECT *, wanted.form IS NOT NULL
      AND row_number() OVER (PARTITION BY form, is_unique ORDER BY is_named DESC, index) = 1 AS is_wanted
    FROM (
      SELECT form, is_unique FROM unnest(p.forms) form, unnest('{f,t}'::boolean[]) is_unique
      WHERE is_unique OR is_exempt IS NOT NULL) wanted
    FULL JOIN (SELECT * FROM confusables_internal.protection_indexes(p.tbl)
      WHERE col = p.col) old USING (form, is_unique)
    ORDER BY is_unique, form
  LOOP
    suffix := concat('_confusables_', pair.form, CASE WHEN NOT pair.is_unique THEN '_exempt' END);
    IF NOT pair.is_wanted THEN
      result.swap := result.swap || confusables_internal.drop_index_step(false, pair.index::text);
      CONTINUE;
    ELSIF (pair.version, pair.tailoring, pair.decodes, pair.scope, pair.exempt_column, pair.is_valid)
      IS DISTINCT FROM (p.version, p.tailoring, p.decodes, p.scope, p.exempt_column, true)
    THEN
      change := confusables_internal.index_change(
        online, p.tbl, pair.index, pair.is_unique, confusables_internal.index_keys_sql(p, pair.form),
        CASE WHEN pair.is_unique THEN 'NOT ' || is_exempt ELSE is_exempt END, false, p.col, suffix);
      result.build := result.build || change.build;
      result.swap := result.swap || change.swap;
    END IF;
    IF NOT pair.is_named THEN
      result.swap := result.swap
        || format('ALTER INDEX %s RENAME TO %I', pair.index, confusables_internal.free_name(p.tbl, p.col, suffix));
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
  result confusables_internal.change := ('{}'::text[], '{}'::text[], '{}'::text[]);
  old pg_catalog.record;
  apart pg_catalog.record;
  check_name pg_catalog.name;
  with_options boolean;
BEGIN
  SELECT * INTO old FROM confusables_internal.protection_check(p.tbl, p.col);
  -- A list that an earlier release has put into the check stays there until it changes.
  SELECT * INTO apart FROM confusables_internal.list_for(p)
  WHERE old.list IS NOT NULL OR old.reserved IS DISTINCT FROM p.reserved;
  check_name := coalesce(old.name, confusables_internal.free_name(p.tbl, p.col, '_confusables_check'));
  IF p.policy IS NULL AND p.reserved = '{}' THEN
    result.swap := ARRAY(
      SELECT format('ALTER TABLE %s DROP CONSTRAINT IF EXISTS %I', p.tbl, check_name) WHERE old.id IS NOT NULL);
  ELSIF (old.version, old.policy, old.reserved, old.reserved_forms, old.tailoring, old.decodes,
      old.exempt_column, old.is_valid)
    IS DISTINCT FROM (p.version, p.policy, p.reserved, p.reserved_forms, p.tailoring, p.decodes, p.exempt_column, true)
    OR confusables_internal.is_anothers_list(old.list, p.tbl)
  THEN
    with_options := apart.list IS NOT NULL OR confusables_internal.has_options(p);
    p.reserved := CASE WHEN apart.list IS NULL THEN p.reserved END;
    result := confusables_internal.check_change(online, p.tbl, NULL, old.id, check_name,
      format('CHECK (%s)', confusables_internal.row_sql(p, 'check_name', concat(
        confusables_internal.rules_sql(p, with_options),
        CASE WHEN with_options THEN format(', %L::pg_catalog.regtype', apart.list) END,
        format(', %L, tableoid', check_name)))),
      confusables_internal.tree_owner(p.tbl), meanwhile);
    result.build := confusables_internal.together(online, NULL, coalesce(apart.creation, '{}')) || result.build;
  END IF;
  IF old.list IS NOT NULL AND result.build || result.swap <> '{}' THEN
    result.finish := result.finish || format('CALL confusables_internal.drop_unused_lists(%L)', p.tbl);
  END IF;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_check_change IS 'brings a column''s check to a protection';

CREATE FUNCTION confusables_internal.protection_steps(
  online boolean, p confusables_internal.protection, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  steps pg_catalog.text[] := '{}'::text[];
  indexes confusables_internal.change;
  checks confusables_internal.change;
  watching pg_catalog.text[] := '{}'::text[];
  exempting pg_catalog.text[] := '{}'::text[];
  watch pg_catalog.record;
BEGIN
  IF grandfather THEN
    p.exempt_column := (confusables_internal.exempt_column_for(p.tbl, p.col)).name;
    CALL confusables_internal.warn_of_partial_indexes(p);
  END IF;
  IF p.exempt_column IS NOT NULL THEN
    steps := steps || confusables_internal.exempt_column_steps(online, p);
  END IF;
  indexes := confusables_internal.protection_index_change(online, p);
  IF grandfather AND online AND steps || indexes.swap <> '{}' THEN
    FOR watch IN SELECT * FROM confusables_internal.watch_indexes(p) LOOP
      steps := steps || watch.build;
      watching := watching || watch.index;
    END LOOP;
  END IF;
  IF grandfather THEN
    exempting := confusables_internal.grandfathering_steps(online, p, true, watching);
  END IF;
  checks := confusables_internal.protection_check_change(online, p, exempting);
  IF steps || indexes.swap || checks.build || checks.swap = '{}' THEN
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
    || checks.finish || ARRAY(SELECT format('ANALYZE %s', p.tbl) WHERE indexes.swap <> '{}');
  RETURN CASE WHEN online THEN steps ELSE confusables_internal.undeferred(p.tbl, steps) END;
END
$$;
COMMENT ON FUNCTION confusables_internal.protection_steps IS 'the steps that bring a column to a protection';

CREATE FUNCTION confusables_internal.checked_protection_steps(
  online boolean, p confusables_internal.protection, grandfather boolean)
  RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  steps pg_catalog.text[];
BEGIN
  p.exempt_column := confusables_internal.exempt_column_of(p.tbl, p.col);
  steps := confusables_internal.protection_steps(online, p, grandfather);
  CALL confusables_internal.require_all_rows(p.tbl);
  IF steps <> '{}' AND NOT grandfather THEN
    CALL confusables_internal.require_no_offenders(p);
  END IF;
  RETURN confusables_internal.leftover_steps(online, p.tbl, p.col, steps) || steps;
END
$$;
COMMENT ON FUNCTION confusables_internal.checked_protection_steps IS 'the same, unless rows stand in the way';
