-- Writes the SQL that reads a row of an attached table.

CREATE FUNCTION confusables_internal.is_string_type(type oid) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT typtype = 'b' AND typcategory = 'S' FROM pg_type WHERE oid = type
$$;
COMMENT ON FUNCTION confusables_internal.is_string_type IS 'whether a type is text, varchar, citext or the like';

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

CREATE FUNCTION confusables_internal.fields_sql(source text, cols name[]) RETURNS text
  LANGUAGE sql IMMUTABLE AS $$
  SELECT string_agg(confusables_internal.field_sql(source, col), ', ') FROM unnest(cols) col
$$;
COMMENT ON FUNCTION confusables_internal.fields_sql IS 'SQL for a list of such columns';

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

-- A newcomer who asks for a name also brings whatever follows from that name and its scope. So a primary key identifies
-- nobody if it has nothing else: no column but those, those generated from them, those that the name is generated from,
-- and copies of the name in any case.
CREATE FUNCTION confusables_internal.identity_sql(a confusables_internal.attachment, source text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT CASE
    WHEN key IS NULL THEN 'NULL'
    WHEN key <@ a.scope OR NOT are_strings THEN whole
    WHEN differs IS NULL THEN 'NULL'
    ELSE format('CASE WHEN %s THEN %s END', differs, whole) END
  FROM confusables_internal.primary_key(a.tbl) key,
    concat(confusables_internal.texts_sql(a.tbl, source, key), '::text') whole, LATERAL (
    SELECT bool_and(confusables_internal.is_string_type(confusables_internal.base_type(atttypid))) AS are_strings,
      string_agg(format('lower(%s::text COLLATE "default") <> lower(%s COLLATE "default")',
        confusables_internal.field_sql(source, attname), confusables_internal.name_sql(a, source)), ' OR '
          ORDER BY attname) AS differs
    FROM pg_attribute LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
    WHERE attrelid = a.tbl AND attname = ANY (key) AND attname <> ALL (a.col || a.scope)
      AND NOT (attgenerated <> '' AND confusables_internal.columns_read(a.tbl, adbin) <@ (a.col || a.scope))
      AND NOT EXISTS (
        SELECT FROM pg_attribute named JOIN pg_attrdef d ON (d.adrelid, d.adnum) = (a.tbl, named.attnum)
        WHERE (named.attrelid, named.attname) = (a.tbl, a.col) AND named.attgenerated <> ''
          AND pg_attribute.attname = ANY (confusables_internal.columns_read(a.tbl, d.adbin)))) others
$$;
COMMENT ON FUNCTION confusables_internal.identity_sql IS 'SQL for the text by which a hold knows its row';

-- It is volatile, to see the catalog as it is after a wait for the table.
CREATE FUNCTION confusables_internal.reading_sql(a confusables_internal.attachment, source text) RETURNS text
  LANGUAGE sql AS $$
  SELECT CASE WHEN a.condition IS NULL THEN reading ELSE format('CASE WHEN (SELECT %s%s) THEN %s END',
    a.condition, ' FROM (SELECT ' || confusables_internal.fields_sql(source, a.condition_columns)
      || ') changed', reading) END
  FROM format('ROW(%s, %s, %s)::confusables_internal.named_row',
    confusables_internal.name_sql(a, source), confusables_internal.texts_sql(a.tbl, source, a.scope),
      confusables_internal.identity_sql(a, source)) reading
$$;
COMMENT ON FUNCTION confusables_internal.reading_sql IS
  'SQL for a row as a named_row, which is null outside the condition';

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

CREATE FUNCTION confusables_internal.virtual_column(tbl regclass, cols name[]) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('triggers cannot read column %I, which is a virtual generated one', attname)
  FROM pg_attribute WHERE attrelid = tbl AND attname = ANY (cols) AND attgenerated = 'v'
$$;
COMMENT ON FUNCTION confusables_internal.virtual_column IS
  'why a trigger would find one of some columns null; null if it would not';

-- The branch that never runs lends a new value its column's collation.
CREATE FUNCTION confusables_internal.new_value_sql(c pg_attribute, value text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('CASE WHEN false THEN %s ELSE (%s)::%s END AS %I', confusables_internal.field_sql('($1).', c.attname),
    value, format_type(confusables_internal.base_type(c.atttypid), -1), c.attname)
$$;
COMMENT ON FUNCTION confusables_internal.new_value_sql IS 'SQL for a column of the row $1 with another value';

CREATE FUNCTION confusables_internal.renaming_sql(a confusables_internal.attachment) RETURNS text
  LANGUAGE sql AS $$
  SELECT format('SELECT ARRAY[%s, %s] FROM (SELECT %s FROM (SELECT %s) written) renamed',
    confusables_internal.reading_sql(a, '($1).'), confusables_internal.reading_sql(a, 'renamed.'),
    string_agg(CASE WHEN a.col = ANY (confusables_internal.columns_read(a.tbl, adbin))
      THEN confusables_internal.new_value_sql(c, pg_get_expr(adbin, adrelid))
        ELSE confusables_internal.field_sql('', attname) END,
      ', ' ORDER BY attname),
    string_agg(CASE attname WHEN a.col THEN confusables_internal.new_value_sql(c, '$2')
      ELSE confusables_internal.field_sql('($1).', attname) END, ', ' ORDER BY attname))
  FROM pg_attribute c LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum) AND attgenerated = 's'
  WHERE attrelid = a.tbl AND attname IN (
    SELECT unnest(used.attname || confusables_internal.columns_read(a.tbl, d.adbin))
    FROM confusables_internal.columns_used(a) used
    LEFT JOIN pg_attrdef d ON (d.adrelid, d.adnum) = (a.tbl, used.attnum) AND used.attgenerated = 's')
$$;
COMMENT ON FUNCTION confusables_internal.renaming_sql IS
  'a query for the row $1 as it is, and as it would be with the name $2';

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

CREATE FUNCTION confusables_internal.has_new_owner(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT proowner <> confusables_internal.owner_of(a.tbl)
  FROM pg_proc WHERE oid = confusables_internal.part_function(a.namespace, a.id, 'trigger')
$$;
COMMENT ON FUNCTION confusables_internal.has_new_owner IS 'whether the triggers of a table run as its former owner';
