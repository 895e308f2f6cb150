-- Finds everything in the database that depends on a version.

CREATE TYPE confusables_internal.use AS (
  kind text, catalog regclass, id oid, tbl regclass, object_name text, definition text, versions text[], obstacle text);
COMMENT ON TYPE confusables_internal.use IS 'an object that depends on a version; with an obstacle, it moves by hand';

CREATE FUNCTION confusables_internal.types_over(type oid) RETURNS TABLE (id oid, is_direct boolean)
  LANGUAGE sql STABLE ROWS 5 AS $$
  WITH RECURSIVE over (id, is_direct) AS (
    SELECT type, true
    UNION
    SELECT t.oid, is_direct AND t.typbasetype = id
    FROM over JOIN pg_depend ON (refclassid, refobjid) = ('pg_type'::regclass, id)
    JOIN pg_type t ON classid = 'pg_type'::regclass AND t.oid = objid
      OR classid = 'pg_class'::regclass AND t.typrelid = objid)
  SELECT * FROM over
$$;
COMMENT ON FUNCTION confusables_internal.types_over IS
  'a type with the domains over it, which are direct, and the arrays, rows and ranges that hold it';

CREATE FUNCTION confusables_internal.columns_over(type oid)
  RETURNS TABLE (tbl regclass, col name, is_direct boolean, is_inherited boolean)
  LANGUAGE sql STABLE ROWS 5 AS $$
  SELECT attrelid, attname, is_direct, attinhcount > 0
  FROM confusables_internal.types_over(type) JOIN pg_attribute ON atttypid = id JOIN pg_class c ON c.oid = attrelid
  WHERE relkind IN ('r', 'p', 'm', 'f') AND NOT pg_is_other_temp_schema(relnamespace)
$$;
COMMENT ON FUNCTION confusables_internal.columns_over IS 'the columns that store values of a type';

CREATE FUNCTION confusables_internal.can_set_expression() RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT current_setting('server_version_num')::integer >= 170000
$$;
COMMENT ON FUNCTION confusables_internal.can_set_expression IS 'whether a generated column can change in place';

CREATE FUNCTION confusables_internal.is_enforced(c pg_constraint) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT coalesce((to_jsonb(c) ->> 'conenforced')::boolean, true)
$$;
COMMENT ON FUNCTION confusables_internal.is_enforced IS 'false for NOT ENFORCED, which PostgreSQL 18 has';

CREATE FUNCTION confusables_internal.described(catalog regclass, id oid)
  RETURNS TABLE (kind text, tbl regclass, object_name text, definition text, obstacle text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT h.*, CASE
    WHEN kind = 'index' THEN (
      SELECT CASE WHEN indisexclusion THEN 'it is an exclusion constraint'
        WHEN NOT indisvalid THEN 'it is not valid' END
      FROM pg_index WHERE indexrelid = id)
    WHEN kind = 'domain' THEN (
      SELECT format('PostgreSQL cannot validate it inside column %I of %s', holder.col, holder.tbl)
      FROM pg_constraint c, confusables_internal.columns_over(contypid) holder
      WHERE c.oid = id AND convalidated AND NOT is_direct LIMIT 1)
    WHEN kind = 'check' THEN (
      SELECT 'a child table has it from more than one source'
      FROM pg_constraint c, confusables_internal.table_tree(c.conrelid)
      JOIN pg_constraint child ON child.conrelid = member
      WHERE c.oid = id AND NOT c.connoinherit AND depth > 0 AND child.conname = c.conname
        AND child.conislocal::integer + child.coninhcount > 1 LIMIT 1)
    WHEN kind = 'default' THEN 'the values that it has written do not follow it'
    WHEN kind = 'generated column' THEN (
      SELECT 'a parent and its child each define it'
      FROM confusables_internal.table_tree(h.tbl) JOIN pg_attribute ON (attrelid, attname) = (member, object_name::name)
      WHERE CASE WHEN depth = 0 THEN attinhcount > 0
        ELSE confusables_internal.generation(member, attname) IS DISTINCT FROM definition
          OR (attislocal AND NOT confusables_internal.can_set_expression()) END LIMIT 1)
    ELSE format('a %s is not rewritten', kind) END
  FROM confusables_internal.expression_holder(catalog, id) h
$$;
COMMENT ON FUNCTION confusables_internal.described IS 'an object that can hold an expression';

CREATE FUNCTION confusables_internal.expression_uses() RETURNS SETOF confusables_internal.use
  LANGUAGE sql STABLE ROWS 20 AS $$
  WITH ours (catalog, id) AS (
    SELECT 'pg_proc'::regclass::oid, confusables_internal.versioned_functions()
    UNION ALL
    SELECT 'pg_type'::regclass, unnest(ARRAY[oid, typarray]) FROM pg_type
    WHERE oid IN (confusables_internal.own_type('uts39_version'), confusables_internal.own_type('skeleton'))),
  dependents AS MATERIALIZED (
    SELECT classid, objid FROM pg_depend JOIN ours ON (refclassid, refobjid) = (catalog, id) WHERE objsubid = 0
    EXCEPT
    SELECT catalog, confusables_internal.members(catalog) FROM unnest('{pg_proc,pg_type}'::regclass[]) catalog
    EXCEPT
    SELECT 'pg_rewrite'::regclass, oid FROM pg_rewrite
      WHERE ev_class IN (SELECT confusables_internal.members('pg_class')))
  SELECT kind, classid, objid, tbl, object_name, definition, versions, coalesce(d.obstacle, s.obstacle)
  FROM dependents, confusables_internal.described(classid, objid) d, confusables_internal.scan(definition, NULL) s
  WHERE versions <> '{}' OR s.obstacle IS NOT NULL
$$;
COMMENT ON FUNCTION confusables_internal.expression_uses IS 'the uses that PostgreSQL records as dependencies';

-- PostgreSQL records no dependencies for a body that is a string.
CREATE FUNCTION confusables_internal.function_body_uses() RETURNS SETOF confusables_internal.use
  LANGUAGE plpgsql STABLE ROWS 2 AS $$
DECLARE
  mention CONSTANT pg_catalog.text := format('\m(%s)"?\s*\(',
    (SELECT string_agg(proname, '|') FROM pg_proc WHERE oid IN (SELECT confusables_internal.versioned_functions())));
  known pg_catalog.text[] := confusables_internal.known_versions();
BEGIN
  RETURN QUERY
    SELECT 'function', 'pg_proc'::regclass, oid, NULL::regclass, proname::text COLLATE "default",
      prosrc COLLATE "default",
      ARRAY(SELECT v FROM unnest(known) v WHERE prosrc ~ format($re$'%s(\.0){0,2}'$re$, split_part(v, '.', 1))),
      'a function is not rewritten'
    FROM pg_proc
    WHERE oid >= 16384 AND oid NOT IN (SELECT confusables_internal.members('pg_proc')) AND prosrc ~* mention;
END
$$;
COMMENT ON FUNCTION confusables_internal.function_body_uses IS 'the functions whose text calls a versioned function';

-- A null table stands for the whole database.
CREATE FUNCTION confusables_internal.uses(only_table regclass) RETURNS SETOF confusables_internal.use
  LANGUAGE sql STABLE ROWS 20 AS $$
  WITH expressions AS (SELECT * FROM confusables_internal.expression_uses()),
  protections AS (SELECT * FROM confusables_internal.protections(NULL)),
  parts AS (
    SELECT 'pg_class'::regclass AS catalog, index::oid AS id, tbl, col
    FROM confusables_internal.protection_indexes(NULL) JOIN protections USING (tbl, col)
    UNION ALL
    SELECT 'pg_constraint', id, tbl, col FROM protections, confusables_internal.protection_check(tbl, col)),
  all_uses AS (
    SELECT * FROM expressions
    WHERE (catalog, id) NOT IN (SELECT catalog, id FROM parts)
      AND NOT confusables_internal.is_temporary_name(object_name)
    UNION ALL
    SELECT 'leftover', catalog, id, tbl, object_name, definition, versions, NULL FROM expressions
    WHERE confusables_internal.is_temporary_name(object_name)
    UNION ALL
    SELECT 'protection', NULL, NULL, tbl, col,
      concat(format('forms => %L, policy => %L, reserved => %L, scope => %L', forms, policy, reserved, scope),
        ', tailoring => ' || quote_literal(nullif(tailoring, '{}')),
        ', reserved_forms => ' || quote_literal(nullif(reserved_forms, '{caseless,strict}'))),
      ARRAY(
        SELECT DISTINCT unnest(versions) FROM parts JOIN expressions USING (catalog, id)
        WHERE (parts.tbl, parts.col) = (p.tbl, p.col)),
      NULL
    FROM protections p
    UNION ALL
    SELECT 'column', NULL, NULL, tbl, col, NULL, '{}', 'its keys can only be computed again from the names'
    FROM confusables_internal.columns_over(confusables_internal.own_type('skeleton'))
    WHERE NOT is_inherited AND (tbl, col) NOT IN (SELECT tbl, object_name FROM expressions
      WHERE kind = 'generated column')
    UNION ALL
    SELECT * FROM confusables_internal.function_body_uses())
  SELECT * FROM all_uses
  WHERE (only_table IS NULL OR tbl IN (SELECT member FROM confusables_internal.table_tree(only_table)))
    AND NOT EXISTS (SELECT FROM pg_class WHERE oid = tbl AND (pg_is_other_temp_schema(relnamespace)
      OR relname = 'settings' AND relnamespace IN (SELECT confusables_internal.namespace_schemas())))
    -- A function that is given its version follows its callers.
    AND NOT (kind = 'function' AND versions = '{}'
      AND (SELECT confusables_internal.own_type('uts39_version')::oid = ANY (proargtypes) FROM pg_proc WHERE oid = id))
  ORDER BY tbl::text, kind, object_name COLLATE "C", id
$$;
COMMENT ON FUNCTION confusables_internal.uses IS 'everything that depends on a version';

CREATE FUNCTION confusables_internal.use_name(u confusables_internal.use) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT CASE u.kind WHEN 'function' THEN u.id::regprocedure::text
    WHEN 'domain' THEN (SELECT format('%I of %s', conname, contypid::regtype) FROM pg_constraint WHERE oid = u.id)
    ELSE u.object_name END
$$;
COMMENT ON FUNCTION confusables_internal.use_name IS 'a name that, with the table, tells a use from all others';

CREATE FUNCTION confusables_internal.consequence(u confusables_internal.use) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT CASE WHEN u.obstacle IS NOT NULL THEN 'change it by hand: ' || u.obstacle
    WHEN u.kind = 'leftover' THEN 'a plan was interrupted: generate it again, and run it'
    WHEN u.kind = 'generated column' THEN 'migrate: the table will be locked and rewritten'
      || CASE WHEN confusables_internal.can_set_expression() THEN '' ELSE ', and the column will move to the end' END
    WHEN u.kind = 'domain' THEN 'migrate: writes to its tables will wait while it is validated'
    ELSE 'migrate: it can move online' END
$$;
COMMENT ON FUNCTION confusables_internal.consequence IS 'what it takes to move a use';

CREATE FUNCTION confusables_internal.definition_status(latest text)
  RETURNS TABLE (kind text, tbl regclass, object_name text, version text, automatic boolean, action text,
    definition text)
  LANGUAGE sql STABLE AS $$
  SELECT coalesce(kind, 'protection'), coalesce(u.tbl, broken.tbl), coalesce(confusables_internal.use_name(u), col),
    (SELECT min(v) FROM unnest(versions) v WHERE v = ANY (confusables_internal.known_versions())),
    kind IS NOT NULL AND obstacle IS NULL,
    CASE WHEN advice IS NOT NULL THEN advice WHEN versions = ARRAY[latest] AND kind <> 'leftover' THEN 'none'
      ELSE confusables_internal.consequence(u) END,
    definition
  FROM confusables_internal.uses(NULL) u
  FULL JOIN confusables_internal.broken_protections() broken
    ON (kind, u.tbl, object_name COLLATE "C") = ('protection', broken.tbl, col::text)
  ORDER BY coalesce(u.tbl, broken.tbl)::text, 1, coalesce(object_name, col) COLLATE "C", id
$$;
COMMENT ON FUNCTION confusables_internal.definition_status IS 'the status of protections and of users'' own DDL';
