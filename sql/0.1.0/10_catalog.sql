-- From here on: protecting tables and migrating.
--
-- The internal functions carry versions, forms and policies as text, so that they survive a renaming of the
-- extension's schema. Those that are called from outside fix the search path, and the others rely on that. The
-- statements that they write run under the caller's path, which triggers may need, so these qualify every name.

CREATE FUNCTION confusables_internal.home() RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'pg_confusables'
$$;
COMMENT ON FUNCTION confusables_internal.home IS 'the quoted name of the extension''s schema';

CREATE FUNCTION confusables_internal.members(catalog regclass) RETURNS SETOF oid
  LANGUAGE sql STABLE AS $$
  SELECT objid FROM pg_depend
  WHERE classid = catalog AND deptype = 'e' AND refclassid = 'pg_extension'::regclass
    AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'pg_confusables')
$$;
COMMENT ON FUNCTION confusables_internal.members IS 'the extension''s objects in a catalog';

CREATE FUNCTION confusables_internal.own_function(wanted name) RETURNS oid
  LANGUAGE sql STABLE AS $$
  SELECT oid FROM pg_proc WHERE proname = wanted AND oid IN (SELECT confusables_internal.members('pg_proc'))
$$;
COMMENT ON FUNCTION confusables_internal.own_function IS 'the extension''s function of this name, never an overload';

CREATE FUNCTION confusables_internal.own_type(wanted name) RETURNS regtype
  LANGUAGE sql STABLE AS $$
  SELECT oid FROM pg_type WHERE typname = wanted AND typnamespace = confusables_internal.home()::regnamespace
$$;
COMMENT ON FUNCTION confusables_internal.own_type IS 'the extension''s type of this name';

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

CREATE FUNCTION confusables_internal.columns_read(tbl regclass, expression pg_node_tree) RETURNS name[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT confusables_internal.column_name(tbl, found[1]::integer)
    FROM regexp_matches(expression::text, ':varattno ([0-9]+)', 'g') found)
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

CREATE FUNCTION confusables_internal.fingerprint(content text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT left(encode(sha256(convert_to(content, 'UTF8')), 'hex'), 16)
$$;
COMMENT ON FUNCTION confusables_internal.fingerprint IS 'a short hash, for names that a rerun finds again';

CREATE FUNCTION confusables_internal.candidate_names(stem text, suffix text) RETURNS SETOF name
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  mark text;
  kept text;
BEGIN
  FOR attempt IN 0..99 LOOP
    mark := coalesce(nullif(attempt, 0)::text, '');
    IF octet_length(stem || mark || suffix) > 63 THEN
      mark := '_' || left(confusables_internal.fingerprint(stem), 6) || mark;
    END IF;
    kept := stem;
    WHILE octet_length(kept || mark || suffix) > 63 LOOP
      kept := left(kept, -1);
    END LOOP;
    RETURN NEXT kept || mark || suffix;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.candidate_names IS 'names of at most 63 bytes with this suffix, best first';

CREATE FUNCTION confusables_internal.free_name(tbl regclass, col name, suffix text) RETURNS name
  LANGUAGE sql STABLE AS $$
  SELECT candidate
  FROM pg_class t,
    confusables_internal.candidate_names(t.relname || '_' || col, suffix) WITH ORDINALITY c (candidate, n)
  WHERE t.oid = tbl
    AND NOT EXISTS (SELECT FROM pg_class WHERE (relname, relnamespace) = (candidate, t.relnamespace))
    AND NOT EXISTS (SELECT FROM pg_constraint WHERE (conname, conrelid) = (candidate, tbl))
  ORDER BY n LIMIT 1
$$;
COMMENT ON FUNCTION confusables_internal.free_name IS 'an unused name for an index or constraint on a column';

CREATE FUNCTION confusables_internal.tokens(definition text) RETURNS text[]
  LANGUAGE sql IMMUTABLE AS $$
  SELECT ARRAY(
    SELECT found[1] FROM regexp_matches(definition COLLATE "C", $re$(?x)
      (?: '(?:[^']|'')*'
        | (?:"(?:[^"]|"")*" | \w+) (?:\.(?:"(?:[^"]|"")*" | \w+))*
        | :: | => | . ) \s*$re$, 'g') found)
$$;
COMMENT ON FUNCTION confusables_internal.tokens IS
  'SQL as the server prints it, cut into literals, qualified names and signs, each with the blanks after it';

CREATE FUNCTION confusables_internal.unquote(literal text) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT replace(substr(literal, 2, length(literal) - 2), '''''', '''') WHERE starts_with(literal, '''')
$$;
COMMENT ON FUNCTION confusables_internal.unquote IS 'the value of a literal token; null for any other token';

CREATE FUNCTION confusables_internal.shown(name text) RETURNS text
  LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE AS 'MODULE_PATHNAME', 'confusables_shown';
COMMENT ON FUNCTION confusables_internal.shown IS 'a name for a message: quoted, shortened, with nothing invisible';

CREATE FUNCTION confusables_internal.shown_list(names text[]) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_agg(confusables_internal.shown(name), ', ')
    || CASE WHEN cardinality(names) > 5 THEN format(' and %s more', cardinality(names) - 5) ELSE '' END
  FROM unnest(names[:5]) name
$$;
COMMENT ON FUNCTION confusables_internal.shown_list IS 'the first few of some names, for a message';
