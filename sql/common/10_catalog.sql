-- Reads the catalogs.
--
-- The internal functions carry versions, forms and policies as text, so that they survive a renaming of the
-- extension's schema. Those that are called from outside fix the search path, and the others rely on that. The
-- statements that they write run under the caller's path, which triggers may need, so these qualify every name.
-- So do declarations: PL/pgSQL resolves their types once a session, under the path of whoever calls first.

CREATE FUNCTION confusables_internal.base_type(type oid) RETURNS oid
  LANGUAGE sql STABLE AS $$
  WITH RECURSIVE chain AS (
    SELECT oid, typbasetype FROM pg_type WHERE oid = type
    UNION ALL
    SELECT t.oid, t.typbasetype FROM pg_type t JOIN chain ON t.oid = chain.typbasetype)
  SELECT oid FROM chain WHERE typbasetype = 0
$$;
COMMENT ON FUNCTION confusables_internal.base_type IS 'the type under all domains';

CREATE FUNCTION confusables_internal.column_name(tbl regclass, number integer) RETURNS name
  LANGUAGE sql STABLE AS $$
  SELECT attname FROM pg_attribute WHERE attrelid = tbl AND attnum = number
$$;
COMMENT ON FUNCTION confusables_internal.column_name IS 'the name of a column';

-- The catalog has no other way to tell which columns or operators an expression uses, and in which order.
CREATE FUNCTION confusables_internal.node_values(tree pg_node_tree, field text) RETURNS oid[]
  LANGUAGE sql IMMUTABLE AS $$
  SELECT ARRAY(SELECT found[1]::oid FROM regexp_matches(tree::text, ':' || field || ' ([0-9]+)', 'g') found)
$$;
COMMENT ON FUNCTION confusables_internal.node_values IS
  'the values of a field, such as varattno, in a stored parse tree, from left to right';

CREATE FUNCTION confusables_internal.columns_read(tbl regclass, expression pg_node_tree) RETURNS name[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT confusables_internal.column_name(tbl, number::integer)
    FROM unnest(confusables_internal.node_values(expression, 'varattno')) number)
$$;
COMMENT ON FUNCTION confusables_internal.columns_read IS 'the columns of a stored expression, from left to right';

CREATE FUNCTION confusables_internal.depends_on_column(catalog regclass, object oid, tbl regclass, col name)
  RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM pg_depend JOIN pg_attribute ON (attrelid, attnum) = (refobjid, refobjsubid)
    WHERE (classid, objid, refclassid, refobjid) = (catalog, object, 'pg_class'::regclass, tbl) AND attname = col)
$$;
COMMENT ON FUNCTION confusables_internal.depends_on_column IS 'whether an object uses a column';

CREATE FUNCTION confusables_internal.table_tree(tbl regclass)
  RETURNS TABLE (member regclass, parent regclass, depth integer, kind "char")
  LANGUAGE sql STABLE ROWS 5 AS $$
  WITH RECURSIVE tree (member, parent, depth) AS (
    SELECT tbl::oid, NULL::oid, 0
    UNION ALL
    SELECT inhrelid, inhparent, depth + 1 FROM pg_inherits JOIN tree ON inhparent = member)
  SELECT DISTINCT ON (member) member::regclass, parent::regclass, depth, relkind
  FROM tree JOIN pg_class ON oid = member ORDER BY member, depth DESC
$$;
COMMENT ON FUNCTION confusables_internal.table_tree IS 'a table or index with its partitions and children';

CREATE FUNCTION confusables_internal.index_tree(tbl regclass)
  RETURNS TABLE (member regclass, parent regclass, depth integer, kind "char")
  LANGUAGE sql STABLE ROWS 5 AS $$
  SELECT * FROM confusables_internal.table_tree(tbl)
  WHERE depth = 0 OR (SELECT relkind = 'p' FROM pg_class WHERE oid = tbl)
$$;
COMMENT ON FUNCTION confusables_internal.index_tree IS 'the tables that an index on this one covers';

CREATE FUNCTION confusables_internal.owner_of(tbl regclass) RETURNS regrole
  LANGUAGE sql STABLE AS $$
  SELECT relowner FROM pg_class WHERE oid = tbl
$$;
COMMENT ON FUNCTION confusables_internal.owner_of IS 'the owner of a table';

CREATE FUNCTION confusables_internal.beside(tbl regclass, relation name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('%s.%I', relnamespace::regnamespace, relation) FROM pg_class WHERE oid = tbl
$$;
COMMENT ON FUNCTION confusables_internal.beside IS 'a name, quoted and qualified with the schema of a table';

-- No index of pg_proc starts with the schema, and thousands of schemas may have a function of one name. OFFSET keeps a
-- caller's condition on the name from choosing that index.
CREATE FUNCTION confusables_internal.functions_in(schema name) RETURNS SETOF pg_proc
  LANGUAGE sql STABLE ROWS 20 AS $$
  SELECT * FROM pg_proc WHERE oid = ANY (ARRAY(
    SELECT objid FROM pg_depend
    WHERE (refclassid, classid) = ('pg_namespace'::regclass, 'pg_proc'::regclass)
      AND refobjid = (SELECT oid FROM pg_namespace WHERE nspname = schema)))
  OFFSET 0
$$;
COMMENT ON FUNCTION confusables_internal.functions_in IS 'the functions of a schema, however many others there are';

-- In SQL it would be inlined, and an argument that is a call could then be repeated for each row of pg_trigger.
CREATE FUNCTION confusables_internal.triggers_calling(function oid) RETURNS SETOF pg_trigger
  LANGUAGE plpgsql STABLE ROWS 3 SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN QUERY SELECT * FROM pg_trigger WHERE tgfoid = function AND oid = ANY (ARRAY(
    SELECT objid FROM pg_depend
    WHERE (refclassid, refobjid, classid) = ('pg_proc'::regclass, function, 'pg_trigger'::regclass)));
END
$$;
COMMENT ON FUNCTION confusables_internal.triggers_calling IS
  'the triggers of a function, however many others there are';

-- In a join, the planner may rather read all of pg_class, or every relation of that name.
CREATE FUNCTION confusables_internal.relation_in(schema name, relation name) RETURNS SETOF pg_class
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT * FROM pg_class WHERE relname = relation
    AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = schema)
  OFFSET 0
$$;
COMMENT ON FUNCTION confusables_internal.relation_in IS 'a relation by its name, with no need of a right on its schema';
