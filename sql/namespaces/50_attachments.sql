-- What an attachment is, and how it reads a row.
--
-- Its columns and its condition are recorded in a statistics object in the namespace's schema, which gathers nothing.
-- No other object follows a renaming, allows a change of type, and survives a dump, without being part of the table.
-- And since only the table's owner can make one, nobody else can make us read that table or run a condition on it.

CREATE TYPE confusables_internal.attachment AS (
  namespace name, id integer, tbl regclass, col name, scope name[], condition text, condition_columns name[]);
COMMENT ON TYPE confusables_internal.attachment IS 'a column whose names a namespace keeps';

CREATE FUNCTION confusables_internal.part_name(namespace name, id integer, part text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('%I.attachment_%s_%s', namespace, id, part)
$$;
COMMENT ON FUNCTION confusables_internal.part_name IS 'the qualified name of an object of an attachment';

CREATE FUNCTION confusables_internal.trigger_function(namespace name, id integer) RETURNS oid
  LANGUAGE sql STABLE AS $$
  SELECT p.oid FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
  WHERE nspname = namespace AND proname = format('attachment_%s_trigger', id)::name
$$;
COMMENT ON FUNCTION confusables_internal.trigger_function IS 'the function of an attachment''s triggers';

-- The first expression is num_nulls(name, scope..., name), and the second true OR condition.
CREATE FUNCTION confusables_internal.attachments(namespace name) RETURNS SETOF confusables_internal.attachment
  LANGUAGE plpgsql STABLE ROWS 2 SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET TimeZone = 'UTC' SET bytea_output = hex SET plan_cache_mode = force_generic_plan AS $$
BEGIN
  RETURN QUERY
    SELECT namespace, id, stxrelid::regclass, columns[1], columns[2:again - 1],
      nullif('(' || substr((pg_get_statisticsobjdef_expressions(x.oid))[2], length('(true OR ') + 1), '(true)'),
      ARRAY(SELECT DISTINCT unnest(columns[again + 1:]) ORDER BY 1)
    FROM pg_namespace n JOIN pg_proc p ON (pronamespace, proowner) = (n.oid, nspowner)
    CROSS JOIN CAST(substring(proname FROM '^attachment_([0-9]{1,9})_changed$') AS integer) id
    LEFT JOIN pg_statistic_ext x ON (stxnamespace, stxname) = (n.oid, format('attachment_%s_columns', id)::name)
      AND starts_with((pg_get_statisticsobjdef_expressions(x.oid))[2], '(true OR '),
      confusables_internal.columns_read(stxrelid, stxexprs) columns, array_position(columns, columns[1], 2) again
    WHERE nspname = namespace AND id IS NOT NULL ORDER BY id;
END
$$;
COMMENT ON FUNCTION confusables_internal.attachments IS
  'the attachments of a namespace; one that has lost its table or a column has a null table';

-- Only a superuser can make such a type, or a cast from it to text.
CREATE FUNCTION confusables_internal.is_string_type(type oid) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT typtype = 'b' AND typcategory = 'S' FROM pg_type WHERE oid = type
$$;
COMMENT ON FUNCTION confusables_internal.is_string_type IS 'whether a type is text, varchar, citext or the like';

CREATE FUNCTION confusables_internal.has_own_code(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM pg_statistic_ext x JOIN pg_namespace n ON n.oid = stxnamespace
    JOIN pg_depend ON (classid, objid) = ('pg_statistic_ext'::regclass, x.oid)
    WHERE nspname = a.namespace AND stxname = format('attachment_%s_columns', a.id)::name
      AND refclassid IN ('pg_proc'::regclass, 'pg_operator'::regclass, 'pg_type'::regclass))
    OR EXISTS (
      SELECT FROM pg_attribute JOIN pg_type t ON t.oid = atttypid
      WHERE attrelid = a.tbl AND attname = ANY (a.condition_columns) AND typnamespace <> 'pg_catalog'::regnamespace)
$$;
COMMENT ON FUNCTION confusables_internal.has_own_code IS 'whether a condition uses what is not built in';

CREATE FUNCTION confusables_internal.outranks_owner(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.has_own_code(a) AND proowner <> confusables_internal.owner_of(a.tbl)
  FROM pg_proc WHERE oid = confusables_internal.trigger_function(a.namespace, a.id)
$$;
COMMENT ON FUNCTION confusables_internal.outranks_owner IS 'whether a condition would run as a table''s former owner';

CREATE FUNCTION confusables_internal.printed(value anyelement) RETURNS text
  LANGUAGE sql STABLE STRICT SET search_path = pg_catalog, pg_temp SET DateStyle = ISO SET IntervalStyle = postgres
  SET extra_float_digits = 1 SET TimeZone = 'UTC' SET bytea_output = hex SET lc_monetary = 'C' AS $$
  SELECT concat(value)
$$;
COMMENT ON FUNCTION confusables_internal.printed IS 'a value as text, the same in every session, by no user''s cast';

-- `source` is empty, or a row and a dot. The name is always quoted, since PL/pgSQL reserves more words than SQL.
CREATE FUNCTION confusables_internal.field_sql(source text, col name) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT source || '"' || replace(col, '"', '""') || '"'
$$;
COMMENT ON FUNCTION confusables_internal.field_sql IS 'SQL for a column of a table or of a row';

CREATE FUNCTION confusables_internal.texts_sql(tbl regclass, source text, cols name[]) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('ARRAY[%s]::text[]', string_agg(format(CASE
      WHEN t.oid = ANY ('{text,varchar,bpchar,name,int2,int4,int8,uuid}'::regtype[]) THEN '%s::text'
      WHEN t.oid = 'numeric'::regtype THEN 'trim_scale(%s)::text'
      WHEN typname = 'citext' AND confusables_internal.is_string_type(t.oid) THEN 'lower(%s::text COLLATE "default")'
      ELSE 'confusables_internal.printed(%s)' END, confusables_internal.field_sql(source, col))
    || ' COLLATE "C"', ', ' ORDER BY n))
  FROM unnest(cols) WITH ORDINALITY given (col, n) JOIN pg_attribute ON (attrelid, attname) = (tbl, col)
  JOIN pg_type t ON t.oid = confusables_internal.base_type(atttypid)
$$;
COMMENT ON FUNCTION confusables_internal.texts_sql IS 'SQL for some columns as texts that are equal when they are';

CREATE FUNCTION confusables_internal.name_sql(a confusables_internal.attachment, source text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format(
    CASE WHEN confusables_internal.is_string_type(t.oid) THEN '%s::text' ELSE 'confusables_internal.printed(%s)' END,
    confusables_internal.field_sql(source, a.col))
    || ' COLLATE "C"'
  FROM pg_attribute JOIN pg_type t ON t.oid = confusables_internal.base_type(atttypid)
  WHERE (attrelid, attname) = (a.tbl, a.col)
$$;
COMMENT ON FUNCTION confusables_internal.name_sql IS 'SQL for the name in a row';

CREATE FUNCTION confusables_internal.primary_key(tbl regclass) RETURNS name[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(SELECT confusables_internal.column_name(tbl, unnest(conkey)))
  FROM pg_constraint WHERE conrelid = tbl AND contype = 'p'
$$;
COMMENT ON FUNCTION confusables_internal.primary_key IS 'the columns of a table''s primary key, or null';

CREATE FUNCTION confusables_internal.reading_sql(a confusables_internal.attachment, source text) RETURNS text
  LANGUAGE sql AS $$
  SELECT CASE WHEN a.condition IS NULL THEN reading ELSE format(
    'CASE WHEN (SELECT %s FROM (SELECT %s) changed) THEN %s END', a.condition,
    (SELECT string_agg(confusables_internal.field_sql(source, col), ', ') FROM unnest(a.condition_columns) col),
    reading) END
  FROM confusables_internal.primary_key(a.tbl) key, concat(
    'ARRAY[', confusables_internal.name_sql(a, source), ', ',
    CASE WHEN key IS NULL THEN 'NULL' ELSE confusables_internal.texts_sql(a.tbl, source, key) || '::text' END, ']',
    CASE WHEN a.scope <> '{}' THEN ' || ' || confusables_internal.texts_sql(a.tbl, source, a.scope) END) reading
$$;
COMMENT ON FUNCTION confusables_internal.reading_sql IS 'SQL for a row as row_changed takes it';

CREATE FUNCTION confusables_internal.named_rows_sql(a confusables_internal.attachment, part regclass) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('SELECT %s AS name, %s AS scope FROM %s%s WHERE %I IS NOT NULL AND %s',
    confusables_internal.name_sql(a, ''), confusables_internal.texts_sql(a.tbl, '', a.scope),
    CASE WHEN relkind = 'r' THEN 'ONLY ' END, part, a.col, coalesce(a.condition, 'true'))
  FROM pg_class WHERE oid = part
$$;
COMMENT ON FUNCTION confusables_internal.named_rows_sql IS 'a query for the names of a table or of one partition';

CREATE FUNCTION confusables_internal.columns_used(a confusables_internal.attachment) RETURNS SETOF pg_attribute
  LANGUAGE sql STABLE ROWS 3 AS $$
  SELECT * FROM pg_attribute
  WHERE attrelid = a.tbl
    AND attname = ANY (a.col || a.scope || a.condition_columns || confusables_internal.primary_key(a.tbl))
$$;
COMMENT ON FUNCTION confusables_internal.columns_used IS 'the columns that an attachment reads';

CREATE FUNCTION confusables_internal.reading_mark(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql SET search_path = pg_catalog, pg_temp SET quote_all_identifiers = off AS $$
  SELECT confusables_internal.fingerprint(confusables_internal.reading_sql(a, '')
    || string_agg(concat(format_type(atttypid, atttypmod), attcollation::regcollation), ',' ORDER BY attname))
  FROM confusables_internal.columns_used(a)
$$;
COMMENT ON FUNCTION confusables_internal.reading_mark IS 'changes whenever a row must be read in another way';
