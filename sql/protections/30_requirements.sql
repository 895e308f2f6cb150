-- What must hold before a column can be protected.

CREATE PROCEDURE confusables_internal.require_protectable(p confusables_internal.protection, grandfather boolean)
  LANGUAGE plpgsql AS $$
DECLARE
  recipe CONSTANT pg_catalog.text := 'To keep names unique over all of them, use a namespace: see docs/namespaces.md.';
  part pg_catalog.record;
BEGIN
  IF grandfather IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'grandfather must not be null';
  ELSIF (SELECT relkind NOT IN ('r', 'p') FROM pg_class WHERE oid = p.tbl) THEN
    RAISE wrong_object_type USING MESSAGE = format('%s is not a table', p.tbl);
  ELSIF (SELECT relispartition FROM pg_class WHERE oid = p.tbl) THEN
    RAISE wrong_object_type USING
      MESSAGE = format('%s is a partition', p.tbl), HINT = format('Protect %s.', pg_partition_root(p.tbl));
  END IF;
  CALL confusables_internal.require_owner(p.tbl);
  FOR part IN
    SELECT t.*, ARRAY(SELECT confusables_internal.column_name(member, n)
      FROM unnest(partattrs) n) AS key, relispartition
    FROM confusables_internal.table_tree(p.tbl) t JOIN pg_class ON oid = member
    LEFT JOIN pg_partitioned_table ON partrelid = member
  LOOP
    IF part.kind = 'f' OR (part.depth > 0 AND NOT part.relispartition) THEN
      RAISE feature_not_supported USING
        MESSAGE = format('cannot protect %s: no unique index on it can cover %s', p.tbl, part.member), HINT = recipe;
    ELSIF NOT part.key <@ p.scope THEN
      RAISE feature_not_supported USING
        MESSAGE = format('cannot protect %s: the scope does not hold the partition key of %s', p.tbl, part.member),
        DETAIL = format('A unique index sees one partition at a time, and this table is partitioned by %s.',
          pg_get_partkeydef(part.member)),
        HINT = 'For names that are unique within each value of the key, add its columns to the scope. ' || recipe;
    END IF;
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_protectable IS 'refuses a table that indexes cannot protect';

CREATE PROCEDURE confusables_internal.require_no_offenders(p confusables_internal.protection)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  clashing bigint;
  refused bigint;
  place text := format('%L, %L, %L', p.tbl, p.col, p.version);
  examples text[];
  queries text[];
BEGIN
  SELECT counts[1], counts[2] INTO clashing, refused
  FROM confusables_internal.read_rows(p.tbl, 'SELECT ARRAY[count(*) FILTER (WHERE clashes), count(refusal)] FROM '
    || confusables_internal.offenders_sql(p, true)) printed, CAST(printed AS bigint[]) counts;
  IF clashing > 0 THEN
    examples := ARRAY(
      SELECT confusables_internal.shown_list(names) || ' look alike.'
      FROM confusables_internal.clash_groups(p) WHERE NOT exempt LIMIT 3);
    queries := ARRAY[format('SELECT * FROM %s.confusables_audit(%s, %L, %L%s);', confusables_internal.home(), place,
      p.forms, p.scope, CASE WHEN p.decodes OR p.tailoring <> '{}' THEN format(', %L, %L', p.tailoring, p.policy) END)];
  END IF;
  IF refused > 0 THEN
    examples := examples || ARRAY(SELECT message || '.' FROM confusables_internal.violations(p) LIMIT 3);
    queries := queries || format('SELECT * FROM %s.confusables_violations(%s, %L, %L%s);', confusables_internal.home(),
      place, p.policy, p.reserved,
      CASE WHEN confusables_internal.has_options(p) THEN format(', %L, %L', p.tailoring, p.reserved_forms) END);
  END IF;
  IF clashing + refused > 0 THEN
    RAISE USING
      ERRCODE = CASE WHEN clashing > 0 THEN 'unique_violation' ELSE 'check_violation' END,
      MESSAGE = format('cannot protect column %I of %s: %s', p.col, p.tbl, concat_ws(' and ',
        CASE clashing WHEN 0 THEN NULL WHEN 1 THEN '1 row clashes' ELSE clashing || ' rows clash' END,
        CASE refused WHEN 0 THEN NULL WHEN 1 THEN '1 row breaks' ELSE refused || ' rows break' END || ' the policy')),
      DETAIL = array_to_string(examples, E'\n'),
      HINT = E'To keep them, pass grandfather => true. To list them:\n' || array_to_string(queries, E'\n');
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_no_offenders IS 'refuses to go on while rows stand in the way';
