CREATE FUNCTION confusables_internal.use_change(online boolean, u confusables_internal.use, target text)
  RETURNS confusables_internal.change LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.index_change(online, u.tbl, u.id, indisunique,
    confusables_internal.retarget(coalesce(qualified, keys), target), confusables_internal.retarget(predicate, target),
    qualified IS NULL OR predicate IS NOT NULL)
  FROM pg_index, confusables_internal.index_parts(u.id), confusables_internal.for_any_path(keys) qualified
  WHERE u.kind = 'index' AND indexrelid = u.id
  UNION ALL
  SELECT confusables_internal.check_change(online, u.tbl, nullif(contypid, 0), u.id, conname,
    confusables_internal.retarget(regexp_replace(u.definition, ' NOT VALID$', ''), target),
    CASE WHEN convalidated OR u.id IN (SELECT id FROM confusables_internal.vouched_checks())
      THEN coalesce(typowner, confusables_internal.tree_owner(u.tbl)) END)
  FROM pg_constraint c LEFT JOIN pg_type t ON t.oid = contypid WHERE u.kind IN ('check', 'domain') AND c.oid = u.id
$$;
COMMENT ON FUNCTION confusables_internal.use_change IS 'moves an index or check that a user has defined';

CREATE FUNCTION confusables_internal.definition_steps(
  online boolean, target text, grandfather boolean, only_table regclass, findings confusables_internal.finding[])
  RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
  moves confusables_internal.use[] := ARRAY(
    SELECT o FROM confusables_internal.outdated_uses(target, only_table) o WHERE obstacle IS NULL);
  steps pg_catalog.text[];
  u confusables_internal.use;
  p confusables_internal.protection;
  change confusables_internal.change;
BEGIN
  steps := ARRAY(
    SELECT unnest(confusables_internal.generated_column_steps(online, tbl, cols, target))
    FROM confusables_internal.moving_columns(moves));
  FOR u IN
    SELECT * FROM unnest(moves) m WHERE kind <> 'generated column' AND NOT EXISTS (
      SELECT FROM confusables_internal.moving_columns(moves) c, confusables_internal.column_dependents(c.tbl, cols) d
      WHERE (d.catalog, d.id) = (m.catalog, m.id))
  LOOP
    IF u.kind = 'protection' THEN
      p := confusables_internal.moved_protection(u, target);
      -- A table gets the column and triggers for exemptions only if it needs them, or an earlier run has added them.
      steps := steps || confusables_internal.protection_steps(online, p, grandfather AND (
        confusables_internal.exempt_column_of(p.tbl, p.col) IS NOT NULL
        OR EXISTS (SELECT FROM unnest(findings) WHERE (tbl, object_name) = (u.tbl, u.object_name))));
    ELSE
      change := confusables_internal.use_change(online, u, target);
      steps := steps || change.build || confusables_internal.together(online, u.tbl, change.swap) || change.finish;
    END IF;
  END LOOP;
  RETURN confusables_internal.leftover_steps(online, only_table, NULL, steps) || steps || ARRAY(
    SELECT DISTINCT format('ANALYZE %s', tbl) FROM unnest(moves) WHERE kind IN ('index', 'generated column'));
END
$$;
COMMENT ON FUNCTION confusables_internal.definition_steps IS 'the steps that move protections and users'' own DDL';

CREATE FUNCTION confusables_internal.definition_locks(target text, only_table regclass) RETURNS text[]
  LANGUAGE plpgsql AS $$
DECLARE
  steps pg_catalog.text[] := '{}'::text[];
  tbl pg_catalog.regclass;
BEGIN
  FOR tbl IN
    SELECT DISTINCT u.tbl FROM confusables_internal.outdated_uses(target, only_table) u
    WHERE u.tbl IS NOT NULL AND obstacle IS NULL ORDER BY 1
  LOOP
    steps := steps || confusables_internal.take_over(tbl);
  END LOOP;
  RETURN steps;
END
$$;
COMMENT ON FUNCTION confusables_internal.definition_locks IS
  'takes over the tables that will change; returns the statements that give them back';
