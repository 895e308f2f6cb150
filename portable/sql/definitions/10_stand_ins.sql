-- The extension rewrites users' own indexes, checks and generated columns. This edition only lists them.

CREATE FUNCTION confusables_internal.uses()
  RETURNS TABLE (kind text, tbl regclass, object_name text, versions text[], definition text)
  LANGUAGE sql STABLE ROWS 20 AS $$
  WITH members AS MATERIALIZED (
    SELECT catalog, id FROM unnest('{pg_proc,pg_type}'::regclass[]) catalog, confusables_internal.members(catalog) id),
  dependents AS MATERIALIZED (
    SELECT classid, objid FROM pg_depend JOIN members ON (refclassid, refobjid) = (catalog, id)
    EXCEPT
    SELECT * FROM members),
  expressions AS (
    SELECT kind, tbl, CASE kind WHEN 'function' THEN objid::regprocedure::text ELSE object_name END AS object_name,
      definition, ARRAY(
      SELECT DISTINCT found[1]
      FROM regexp_matches(definition, $re$'([0-9]+\.[0-9]+)'::(?:"[^"]+"|[^.]+)\.uts39_version$re$, 'g') found
      ORDER BY 1) AS versions
    FROM dependents, confusables_internal.expression_holder(classid, objid))
  SELECT kind, tbl, object_name, versions, definition FROM expressions WHERE versions <> '{}'
  UNION ALL
  SELECT 'column', attrelid, attname, '{}', NULL FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
  WHERE atttypid = format('%s.skeleton', confusables_internal.home())::regtype
    AND relkind IN ('r', 'p', 'm', 'f') AND attinhcount = 0
    AND (attrelid, attname) NOT IN (SELECT tbl, object_name FROM expressions WHERE kind = 'generated column')
$$;
COMMENT ON FUNCTION confusables_internal.uses IS 'users'' objects that name a version, and their columns of keys';

CREATE FUNCTION confusables_internal.definition_status(latest text)
  RETURNS TABLE (kind text, tbl regclass, object_name text, version text, automatic boolean, action text,
    definition text)
  LANGUAGE sql STABLE AS $$
  SELECT kind, tbl, object_name, versions[1], false,
    CASE WHEN versions = ARRAY[latest] THEN 'none'
      WHEN kind = 'column' THEN 'change it by hand: its keys can only be computed again from the names'
      ELSE 'change it by hand: the portable edition moves only namespaces' END,
    definition
  FROM confusables_internal.uses()
  WHERE NOT EXISTS (SELECT FROM pg_class WHERE oid = tbl
    AND (pg_is_other_temp_schema(relnamespace) OR relnamespace IN (SELECT confusables_internal.namespace_schemas())))
  ORDER BY tbl::text, kind, object_name COLLATE "C"
$$;
COMMENT ON FUNCTION confusables_internal.definition_status IS 'the status of users'' own DDL';

CREATE FUNCTION confusables_internal.definition_findings(target text, only_table regclass)
  RETURNS SETOF confusables_internal.finding LANGUAGE plpgsql AS $$
DECLARE
  u pg_catalog.record;
BEGIN
  FOR u IN
    SELECT * FROM confusables_internal.definition_status(target)
    WHERE action <> 'none'
      AND (only_table IS NULL OR tbl IN (SELECT member FROM confusables_internal.table_tree(only_table)))
  LOOP
    RAISE NOTICE '% % is neither checked nor moved: change it by hand', u.kind,
      concat_ws(' of ', quote_ident(u.object_name), u.tbl);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.definition_findings IS 'finds nothing, and says what it has left out';

CREATE FUNCTION confusables_internal.definition_steps(
  online boolean, target text, grandfather boolean, only_table regclass, findings confusables_internal.finding[])
  RETURNS text[] LANGUAGE sql
  RETURN '{}'::text[];
COMMENT ON FUNCTION confusables_internal.definition_steps IS 'no steps, since users'' own DDL moves by hand';

CREATE FUNCTION confusables_internal.definition_locks(target text, only_table regclass) RETURNS text[] LANGUAGE sql
  RETURN '{}'::text[];
COMMENT ON FUNCTION confusables_internal.definition_locks IS 'no locks, since users'' own DDL moves by hand';

CREATE PROCEDURE confusables_internal.run_steps(steps text[], search_path text)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  step pg_catalog.text;
BEGIN
  FOREACH step IN ARRAY steps LOOP
    PERFORM pg_catalog.set_config('search_path', search_path, true);
    EXECUTE step;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.run_steps IS 'runs statements in this transaction, under the caller''s path';
