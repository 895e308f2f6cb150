-- The objects of users that can hold an expression, and so a Unicode version.

CREATE FUNCTION confusables_internal.generation(tbl regclass, col name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum)
  WHERE (attrelid, attname) = (tbl, col) AND attgenerated <> ''
$$;
COMMENT ON FUNCTION confusables_internal.generation IS 'the expression of a generated column';

-- What a partition or child inherits moves with its parent's, and is left out.
CREATE FUNCTION confusables_internal.expression_holder(catalog regclass, id oid)
  RETURNS TABLE (kind text, tbl regclass, object_name text, definition text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT 'index', indrelid::regclass, relname::text, pg_get_indexdef(id)
  FROM pg_index JOIN pg_class ON oid = indexrelid
  WHERE (catalog, indexrelid) = ('pg_class'::regclass, id) AND NOT relispartition
  UNION ALL
  SELECT CASE WHEN contypid = 0 THEN 'check' ELSE 'domain' END, nullif(conrelid, 0), conname, pg_get_constraintdef(id)
  FROM pg_constraint WHERE (catalog, oid) = ('pg_constraint'::regclass, id) AND contype = 'c' AND coninhcount = 0
  UNION ALL
  SELECT CASE WHEN attgenerated = '' THEN 'default' ELSE 'generated column' END, adrelid, attname, expression
  FROM pg_attrdef d JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum), pg_get_expr(adbin, adrelid) expression
  WHERE (catalog, d.oid) = ('pg_attrdef'::regclass, id) AND NOT EXISTS (
    SELECT FROM pg_inherits WHERE inhrelid = adrelid
      AND confusables_internal.generation(inhparent, attname) = expression)
  UNION ALL
  SELECT CASE WHEN rulename <> '_RETURN' THEN 'rule' WHEN relkind = 'm' THEN 'materialized view' ELSE 'view' END,
    ev_class, CASE WHEN rulename = '_RETURN' THEN relname ELSE rulename END, pg_get_ruledef(id)
  FROM pg_rewrite r JOIN pg_class c ON c.oid = ev_class WHERE (catalog, r.oid) = ('pg_rewrite'::regclass, id)
  UNION ALL
  SELECT 'trigger', tgrelid, tgname, pg_get_triggerdef(id)
  FROM pg_trigger WHERE (catalog, oid, tgparentid) = ('pg_trigger'::regclass, id, 0)
  UNION ALL
  SELECT 'row security policy', polrelid, polname,
    concat_ws(' ', pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
  FROM pg_policy WHERE (catalog, oid) = ('pg_policy'::regclass, id)
  UNION ALL
  SELECT 'statistics object', stxrelid, stxname, pg_get_statisticsobjdef(id)
  FROM pg_statistic_ext WHERE (catalog, oid) = ('pg_statistic_ext'::regclass, id)
  UNION ALL
  SELECT 'partition key', oid, relname, pg_get_partkeydef(id)
  FROM pg_class WHERE (catalog, oid, relkind) = ('pg_class'::regclass, id, 'p')
  UNION ALL
  SELECT 'domain default', NULL, typname, pg_get_expr(typdefaultbin, 0)
  FROM pg_type WHERE (catalog, oid) = ('pg_type'::regclass, id)
  UNION ALL
  SELECT 'function', NULL, proname, concat_ws(' ', pg_get_function_arguments(id), pg_get_function_sqlbody(id))
  FROM pg_proc WHERE (catalog, oid) = ('pg_proc'::regclass, id)
$$;
COMMENT ON FUNCTION confusables_internal.expression_holder IS 'an object that can hold an expression';
