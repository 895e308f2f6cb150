-- Moves the generated columns of a table together, with one rewrite. Before PostgreSQL 17 they must be replaced.

CREATE FUNCTION confusables_internal.column_dependents(tbl regclass, cols name[])
  RETURNS TABLE (catalog regclass, id oid, member regclass, depth integer, is_carried boolean)
  LANGUAGE sql STABLE ROWS 3 AS $$
  SELECT DISTINCT classid, objid, member, depth, CASE classid
    WHEN 'pg_class'::regclass THEN EXISTS (SELECT FROM pg_index WHERE indexrelid = objid AND indisvalid
      AND NOT indisexclusion)
      AND objid NOT IN (SELECT index FROM confusables_internal.protection_indexes(member))
    WHEN 'pg_constraint'::regclass THEN (SELECT contype IN ('c', 'u', 'p', 'n') FROM pg_constraint WHERE oid = objid)
    ELSE false END
  FROM confusables_internal.table_tree(tbl) JOIN pg_attribute ON attrelid = member AND attname = ANY (cols)
  JOIN pg_depend ON (refclassid, refobjid, refobjsubid) = ('pg_class'::regclass, attrelid, attnum)
  WHERE classid <> 'pg_attrdef'::regclass
$$;
COMMENT ON FUNCTION confusables_internal.column_dependents IS
  'what depends on some columns, and whether it can be created again';

-- A foreign key would keep the old keys on its other side, and the report cannot judge an exclusion constraint.
CREATE FUNCTION confusables_internal.column_blockers(tbl regclass, cols name[]) RETURNS SETOF text
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT regexp_replace(pg_describe_object(catalog, id, 0), '^rule _RETURN on ', '')
  FROM confusables_internal.column_dependents(tbl, cols)
  WHERE NOT is_carried AND (NOT confusables_internal.can_set_expression()
    OR catalog = 'pg_constraint'::regclass
      AND (SELECT contype IN ('f', 'x') AND confusables_internal.is_enforced(c) FROM pg_constraint c WHERE oid = id)
    OR catalog = 'pg_class'::regclass AND id IN (SELECT index FROM confusables_internal.protection_indexes(member)))
  ORDER BY 1
$$;
COMMENT ON FUNCTION confusables_internal.column_blockers IS 'what keeps generated columns from moving';

CREATE FUNCTION confusables_internal.column_trimmings(tbl regclass, col name) RETURNS text[]
  LANGUAGE sql STABLE AS $$
  SELECT array_remove(ARRAY[
      CASE WHEN attnotnull THEN confusables_internal.by_owner(
        confusables_internal.owner_of(tbl), format('ALTER TABLE %s ALTER COLUMN %I SET NOT NULL', tbl, col)) END,
      alter_it || 'STATISTICS ' || nullif(attstattarget, -1),
      alter_it || 'STORAGE ' || CASE nullif(attstorage, typstorage)
        WHEN 'p' THEN 'PLAIN' WHEN 'e' THEN 'EXTERNAL' WHEN 'm' THEN 'MAIN' WHEN 'x' THEN 'EXTENDED' END,
      alter_it || 'COMPRESSION ' || CASE attcompression WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END,
      -- Some releases keep their own bookkeeping among the options.
      alter_it || (SELECT '(' || string_agg(o, ', ') || ')' FROM unnest(attoptions) o
        WHERE starts_with(o, 'n_distinct')),
      format('COMMENT ON COLUMN %s.%I IS ', tbl, col) || quote_literal(col_description(tbl, attnum))], NULL)
    || ARRAY(
      SELECT format('GRANT %s (%I) ON %s TO %s%s', privilege_type, col, tbl,
        confusables_internal.grantee_sql(grantee),
        CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END)
      FROM aclexplode(attacl))
  FROM pg_attribute JOIN pg_type ON oid = atttypid,
    format('ALTER TABLE ONLY %s ALTER COLUMN %I SET ', tbl, col) alter_it
  WHERE (attrelid, attname) = (tbl, col)
$$;
COMMENT ON FUNCTION confusables_internal.column_trimmings IS
  'the statements that give a new column the old one''s settings';

CREATE FUNCTION confusables_internal.column_action(tbl regclass, col name, target text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN confusables_internal.can_set_expression()
    THEN format('ALTER COLUMN %I SET EXPRESSION AS (%s)', col, expression)
    ELSE format('DROP COLUMN %1$I, ADD COLUMN %1$I %s%s GENERATED ALWAYS AS (%s) STORED', col,
      format_type(atttypid, atttypmod), ' COLLATE ' || nullif(attcollation, typcollation)::regcollation, expression) END
  FROM pg_attribute JOIN pg_type ON oid = atttypid,
    confusables_internal.retarget(confusables_internal.generation(tbl, col), target) expression
  WHERE (attrelid, attname) = (tbl, col)
$$;
COMMENT ON FUNCTION confusables_internal.column_action IS 'the clause of ALTER TABLE that moves a generated column';

-- What belongs to a parent's index or constraint goes with it, and is attached to the new one.
CREATE FUNCTION confusables_internal.recreation(catalog regclass, id oid, target text, OUT removal text,
  OUT creation text[])
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN NOT relispartition THEN format('DROP INDEX %s', id::regclass) END,
    confusables_internal.as_printed(
      format('CREATE %sINDEX %I ON %s %s', CASE WHEN indisunique THEN 'UNIQUE ' END, relname, indrelid::regclass,
        confusables_internal.retarget(confusables_internal.index_clauses(keys, predicate, id), target)))
      || confusables_internal.index_trimmings(id)
  FROM pg_index JOIN pg_class ON oid = indexrelid, confusables_internal.index_parts(id)
  WHERE (catalog, indexrelid) = ('pg_class'::regclass, id)
  UNION ALL
  SELECT CASE WHEN coninhcount = 0 THEN format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) END,
    CASE WHEN contype <> 'c' THEN ARRAY[concat(add_it, left(definition, length(definition) - length(timing)),
        ' WITH (' || options || ')', ' USING INDEX TABLESPACE ' || tablespace, timing)]
        || confusables_internal.index_trimmings(conindid)
      WHEN conislocal THEN ARRAY[confusables_internal.as_printed(
        add_it || confusables_internal.retarget(definition, target), confusables_internal.owner_of(conrelid))]
    END || confusables_internal.constraint_comment(id)
  FROM pg_constraint LEFT JOIN confusables_internal.index_storage(conindid) ON true,
    pg_get_constraintdef(id) definition,
    format('ALTER TABLE %s ADD CONSTRAINT %I ', conrelid::regclass, conname) add_it,
    substring(definition FROM '(?: DEFERRABLE(?: INITIALLY DEFERRED)?)?$') timing
  WHERE (catalog, oid) = ('pg_constraint'::regclass, id)
$$;
COMMENT ON FUNCTION confusables_internal.recreation IS 'drops an index or constraint, and creates it for a version';

-- Uses that read a moving column move with it: half-way, they might not hold.
CREATE FUNCTION confusables_internal.generated_column_steps(online boolean, tbl regclass, cols name[], target text)
  RETURNS text[] LANGUAGE sql STABLE AS $$
  WITH carried AS (
    SELECT *, row_number() OVER (ORDER BY
      CASE WHEN catalog = 'pg_constraint'::regclass AND starts_with(definition, 'CHECK') THEN depth
        ELSE -depth END, id) AS n
    FROM confusables_internal.column_dependents(tbl, cols), confusables_internal.recreation(catalog, id, target),
      -- An OID is unique only within its catalog.
      concat(CASE catalog WHEN 'pg_class'::regclass THEN pg_get_indexdef(id) ELSE pg_get_constraintdef(id) END)
        definition
    WHERE is_carried
      AND (NOT confusables_internal.can_set_expression()
        OR confusables_internal.retarget(definition, target) <> definition))
  SELECT confusables_internal.announced(online, format('rewriting %s, which is locked meanwhile', tbl))
    || confusables_internal.together(online, tbl,
      ARRAY(SELECT removal FROM carried WHERE removal IS NOT NULL ORDER BY n)
      || confusables_internal.as_printed(format('ALTER TABLE %s %s', tbl,
        (SELECT string_agg(confusables_internal.column_action(tbl, col, target), ', ') FROM unnest(cols) col)),
        confusables_internal.owner_of(tbl))
      || ARRAY(
        SELECT unnest(confusables_internal.column_trimmings(member, col))
        FROM confusables_internal.table_tree(tbl), unnest(cols) col
        WHERE NOT confusables_internal.can_set_expression() ORDER BY depth)
      || ARRAY(SELECT step FROM carried, unnest(creation) WITH ORDINALITY s (step, m) ORDER BY n, m))
$$;
COMMENT ON FUNCTION confusables_internal.generated_column_steps IS 'the steps that move generated columns';
