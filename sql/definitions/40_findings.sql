-- Finds the rows that stand in the way of a migration. Users' expressions run as the owner of their table.

CREATE FUNCTION confusables_internal.moving_columns(moves confusables_internal.use[])
  RETURNS TABLE (tbl regclass, cols name[]) LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT m.tbl, array_agg(attname ORDER BY attnum)
  FROM unnest(moves) m JOIN pg_attribute ON (attrelid, attname) = (m.tbl, object_name::name)
  WHERE kind = 'generated column' GROUP BY m.tbl ORDER BY m.tbl::text
$$;
COMMENT ON FUNCTION confusables_internal.moving_columns IS 'the generated columns among some uses, table by table';

CREATE FUNCTION confusables_internal.future_rows_sql(tbl regclass, with_children boolean, cols name[], target text)
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN cols IS NULL THEN source ELSE format('(SELECT tableoid, %s FROM %s) %I', (
    SELECT string_agg(CASE WHEN attname <> ALL (cols) THEN quote_ident(attname) ELSE format('(%s)::%s AS %I',
      confusables_internal.without_raising(
        confusables_internal.retarget(confusables_internal.generation(tbl, attname), target)),
      format_type(confusables_internal.base_type(atttypid), -1), attname) END, ', ')
    FROM pg_attribute WHERE attrelid = tbl AND attnum > 0 AND NOT attisdropped), source, relname) END
  FROM pg_class, concat(CASE WHEN NOT with_children AND relkind <> 'p' THEN 'ONLY ' END, tbl) source WHERE oid = tbl
$$;
COMMENT ON FUNCTION confusables_internal.future_rows_sql IS 'FROM for a table as it will be once columns have moved';

CREATE FUNCTION confusables_internal.label_sql(tbl regclass, cols name[]) RETURNS text
  LANGUAGE sql STABLE AS $$
  WITH sources AS (
    SELECT source, min(n) AS n
    FROM unnest(cols) WITH ORDINALITY given (col, n) JOIN pg_attribute ON (attrelid, attname) = (tbl, col)
    LEFT JOIN pg_attrdef ON (adrelid, adnum) = (tbl, attnum) AND attgenerated <> '',
      unnest(CASE WHEN adbin IS NULL THEN ARRAY[col] ELSE confusables_internal.columns_read(tbl, adbin) END) source
    WHERE attnum > 0 GROUP BY source),
  ranked AS (
    SELECT source, n, rank() OVER (ORDER BY typcategory <> 'S') AS rank
    FROM sources JOIN pg_attribute ON (attrelid, attname) = (tbl, source) JOIN pg_type ON oid = atttypid)
  SELECT format($sql$concat_ws(', ', %s)$sql$,
    coalesce(string_agg(quote_ident(source), ', ' ORDER BY n, source), 'NULL'))
  FROM ranked WHERE rank = 1
$$;
COMMENT ON FUNCTION confusables_internal.label_sql IS 'SQL that names a row by the text that some columns come from';

CREATE FUNCTION confusables_internal.clashes_sql(index oid, cols name[], target text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format($sql$
    SELECT NULL::text || array_agg(%1$s ORDER BY %1$s COLLATE "C") FROM %2$s WHERE %3$s
    GROUP BY %4$s HAVING count(*) > 1 AND %5$s$sql$,
    confusables_internal.label_sql(indrelid, CASE WHEN indexprs IS NULL OR cols IS NOT NULL THEN
      ARRAY(SELECT confusables_internal.column_name(indrelid, unnest(indkey[:indnkeyatts - 1]))) END
      || confusables_internal.columns_read(indrelid, indexprs)),
    confusables_internal.future_rows_sql(indrelid, false, cols, target),
    coalesce(confusables_internal.without_raising(
      confusables_internal.retarget(pg_get_expr(indpred, indrelid), target)), 'true'),
    keys, CASE WHEN indnullsnotdistinct THEN 'true' ELSE format('num_nulls(%s) = 0', keys) END)
  FROM pg_index, LATERAL (
    SELECT string_agg(concat('(',
      confusables_internal.without_raising(confusables_internal.retarget(pg_get_indexdef(index, n, false), target)),
      ')', ' COLLATE ' || nullif(indcollation[n - 1], 0)::regcollation), ', ') AS keys
    FROM generate_series(1, indnkeyatts) n) k
  WHERE indexrelid = index AND indisunique
$$;
COMMENT ON FUNCTION confusables_internal.clashes_sql IS 'a query for the groups that a unique index will refuse';

CREATE FUNCTION confusables_internal.refusals_sql(source text, label text, expression text, target text)
  RETURNS text LANGUAGE sql STABLE AS $$
  SELECT format('SELECT ARRAY[%s, %s] FROM %s WHERE NOT (%s)%s',
    coalesce(confusables_internal.reason_sql(future), 'NULL'), label, source,
      confusables_internal.without_raising(future),
    -- A check that is NOT VALID may have old offenders.
    ' AND (' || confusables_internal.without_raising(nullif(expression, future)) || ') IS NOT FALSE')
  FROM confusables_internal.retarget(expression, target) future
$$;
COMMENT ON FUNCTION confusables_internal.refusals_sql IS 'a query for the rows that a condition will newly refuse';

-- Each query gives text arrays: a reason or null, and then names.
CREATE FUNCTION confusables_internal.report_queries(moves confusables_internal.use[], target text)
  RETURNS TABLE (tbl regclass, object_name text, problem text, query text) LANGUAGE sql STABLE AS $$
  WITH objects AS (
    SELECT catalog, id, array_agg(DISTINCT col) FILTER (WHERE col IS NOT NULL) AS cols FROM (
      SELECT catalog, id, NULL::name AS col FROM unnest(moves)
      UNION ALL
      SELECT CASE WHEN conindid IS NULL THEN catalog ELSE 'pg_class' END, coalesce(conindid, id), unnest(cols)
      FROM confusables_internal.moving_columns(moves), confusables_internal.column_dependents(tbl, cols)
      LEFT JOIN pg_constraint ON (catalog, id) = ('pg_constraint'::regclass, oid) AND contype IN ('u', 'p')) affected
    GROUP BY catalog, id)
  SELECT indrelid::regclass, relname::text, 'clash', confusables_internal.clashes_sql(id, cols, target)
  FROM objects JOIN pg_index ON (catalog, id) = ('pg_class'::regclass, indexrelid) JOIN pg_class ON oid = id
  WHERE indisunique AND NOT relispartition AND (SELECT relispopulated FROM pg_class t WHERE t.oid = indrelid)
  UNION ALL
  SELECT conrelid, conname, 'invalid_name', confusables_internal.refusals_sql(
    confusables_internal.future_rows_sql(conrelid, NOT connoinherit, cols, target),
    confusables_internal.label_sql(conrelid, confusables_internal.columns_read(conrelid, conbin)),
    -- Beside moved columns, the old expression means nothing.
    CASE WHEN cols IS NULL THEN expression ELSE confusables_internal.retarget(expression, target) END, target)
  FROM objects JOIN pg_constraint c ON (catalog, id) = ('pg_constraint'::regclass, oid),
    pg_get_expr(conbin, conrelid) expression
  WHERE contype = 'c' AND conrelid > 0 AND coninhcount = 0 AND confusables_internal.is_enforced(c)
  UNION ALL
  SELECT c.tbl, confusables_internal.use_name(m), 'invalid_name', confusables_internal.refusals_sql(
    format('(SELECT %I AS value FROM ONLY %s) domain', col, c.tbl), 'concat(value)', pg_get_expr(conbin, 0), target)
  FROM unnest(moves) m JOIN pg_constraint k ON k.oid = m.id, confusables_internal.columns_over(contypid) c
  JOIN pg_class t ON t.oid = c.tbl
  WHERE m.kind = 'domain' AND is_direct AND relkind IN ('r', 'm') AND relispopulated
  UNION ALL
  SELECT m.tbl, m.object_name, 'invalid_name', confusables_internal.refusals_sql(
    confusables_internal.future_rows_sql(m.tbl, true, NULL, target),
    confusables_internal.label_sql(m.tbl, ARRAY(
      SELECT attname FROM pg_attribute
      WHERE attrelid = m.tbl AND quote_ident(attname) = ANY (confusables_internal.tokens(arguments)))), call, target)
  FROM unnest(moves) m, confusables_internal.calls(definition, 'assert_identifier')
  WHERE kind IN ('generated column', 'index')
$$;
COMMENT ON FUNCTION confusables_internal.report_queries IS 'the queries that judge what users have defined';

CREATE FUNCTION confusables_internal.moved_protection(u confusables_internal.use, target text)
  RETURNS confusables_internal.protection LANGUAGE sql STABLE AS $$
  SELECT tbl, col, target, forms, policy, reserved, scope, exempt_column, tailoring, reserved_forms, decodes
  FROM confusables_internal.protection_of(u.tbl, u.object_name)
$$;
COMMENT ON FUNCTION confusables_internal.moved_protection IS 'a protection as it is to be';

CREATE FUNCTION confusables_internal.findings(moves confusables_internal.use[], target text)
  RETURNS SETOF confusables_internal.finding LANGUAGE plpgsql AS $$
DECLARE
  u confusables_internal.use;
  p confusables_internal.protection;
  q pg_catalog.record;
BEGIN
  RETURN QUERY
    SELECT tbl, col::text COLLATE "default", 'dependent_object', '{}'::text[],
      format('%s depends on it, and cannot be carried over', blocker) COLLATE "default", false
    FROM confusables_internal.moving_columns(moves), unnest(cols) col,
      confusables_internal.column_blockers(tbl, ARRAY[col]) blocker;
  FOR u IN SELECT * FROM unnest(moves) WHERE kind = 'protection' LOOP
    CALL confusables_internal.require_all_rows(u.tbl);
    p := confusables_internal.moved_protection(u, target);
    RETURN QUERY
      SELECT u.tbl, u.object_name, 'clash', names, concat(confusables_internal.shown_list(names), ' look alike',
        ' within ' || confusables_internal.shown_list(scope_values)), true
      FROM confusables_internal.clash_groups(p) WHERE NOT exempt
      UNION ALL
      SELECT u.tbl, u.object_name, 'invalid_name', ARRAY[name], message, true FROM confusables_internal.violations(p);
  END LOOP;
  FOR q IN SELECT * FROM confusables_internal.report_queries(moves, target) ORDER BY tbl::text, object_name LOOP
    CALL confusables_internal.require_owner(q.tbl);
    CALL confusables_internal.require_all_rows(q.tbl);
    RETURN QUERY
      SELECT q.tbl, q.object_name, q.problem, found_row[2:], coalesce(found_row[1],
        confusables_internal.shown_list(found_row[2:])
          || CASE q.problem WHEN 'clash' THEN ' look alike' ELSE ' fails the check' END), false
      FROM confusables_internal.as_owner(confusables_internal.owner_of(q.tbl), q.query, 'pg_catalog, pg_temp') printed,
        CAST(printed AS text[]) found_row
      ORDER BY found_row[2] COLLATE "C";
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.findings IS 'everything that stands in the way of moving some uses';

CREATE FUNCTION confusables_internal.outdated_uses(target text, only_table regclass)
  RETURNS SETOF confusables_internal.use LANGUAGE sql STABLE ROWS 20 AS $$
  SELECT * FROM confusables_internal.uses(only_table) WHERE versions <> ARRAY[target] AND kind <> 'leftover'
$$;
COMMENT ON FUNCTION confusables_internal.outdated_uses IS 'the uses of any other version';

-- Reading an array, row or range of a domain runs the domain's checks, before PostgreSQL has turned to the owner.
CREATE PROCEDURE confusables_internal.require_harmless_constants(moves confusables_internal.use[])
  LANGUAGE plpgsql AS $$
DECLARE
  trap pg_catalog.record;
BEGIN
  SELECT pg_describe_object(used.catalog, used.id, 0) AS object, holder.id::regtype AS type,
    coalesce(confusables_internal.owner_of(tbl), typowner) AS owner
  INTO trap
  FROM (
    SELECT catalog, id, tbl FROM unnest(moves)
    UNION
    SELECT catalog, id, tbl
    FROM confusables_internal.moving_columns(moves), confusables_internal.column_dependents(tbl, cols)) used
  JOIN pg_depend ON (classid, objid, refclassid) = (used.catalog, used.id, 'pg_type'::regclass),
    pg_constraint JOIN pg_type t ON t.oid = contypid, confusables_internal.types_over(contypid) holder
  WHERE holder.id = refobjid AND NOT is_direct AND NOT pg_has_role(typowner, current_user, 'USAGE')
    AND pg_get_userbyid(confusables_internal.owner_of(tbl)) IS DISTINCT FROM current_user;
  IF FOUND THEN
    RAISE insufficient_privilege USING
      MESSAGE = format(
        '%s holds a value of the type %s, whose checks would run with your rights', trap.object, trap.type),
      HINT = format('Migrate its table after SET ROLE %s, or change it by hand.', trap.owner);
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_harmless_constants IS
  'keeps a domain''s code from the caller''s rights';

CREATE FUNCTION confusables_internal.definition_findings(target text, only_table regclass)
  RETURNS SETOF confusables_internal.finding LANGUAGE plpgsql AS $$
DECLARE
  u confusables_internal.use;
  moves confusables_internal.use[] := '{}'::confusables_internal.use[];
BEGIN
  FOR u IN SELECT * FROM confusables_internal.outdated_uses(target, only_table) LOOP
    IF u.obstacle IS NOT NULL OR u.kind IN ('generated column', 'domain') THEN
      RAISE NOTICE '% %: %', u.kind, concat(confusables_internal.use_name(u), ' of ' || u.tbl),
        confusables_internal.consequence(u);
    END IF;
    CONTINUE WHEN u.obstacle IS NOT NULL;
    IF u.tbl IS NOT NULL THEN
      CALL confusables_internal.require_owner(u.tbl);
    END IF;
    moves := moves || u;
  END LOOP;
  CALL confusables_internal.require_harmless_constants(moves);
  RETURN QUERY SELECT * FROM confusables_internal.findings(moves, target);
END
$$;
COMMENT ON FUNCTION confusables_internal.definition_findings IS
  'the same for a migration; it also says what will lock a table or be left behind';
