-- Which columns are attached.
--
-- An attachment's columns and condition are recorded in a statistics object in the namespace's schema, which gathers
-- nothing. No other object follows a renaming, allows a change of type and survives a dump without being part of the
-- table. And since only the table's owner can make one, nobody else can make us read that table or run a condition
-- on it. Its first expression is num_nulls(name, scope..., name), and its second is true OR condition.

CREATE TYPE confusables_internal.attached_column AS (
  namespace name, id integer, tbl regclass, col name, scope name[], condition_columns name[]);
COMMENT ON TYPE confusables_internal.attached_column IS
  'an attachment without its condition; the table is null if the record is lost';

CREATE TYPE confusables_internal.attachment AS (
  namespace name, id integer, tbl regclass, col name, scope name[], condition text, condition_columns name[]);
COMMENT ON TYPE confusables_internal.attachment IS 'a column whose names a namespace keeps';

CREATE FUNCTION confusables_internal.part_name(namespace name, id integer, part text) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('%I.attachment_%s_%s', namespace, id, part)
$$;
COMMENT ON FUNCTION confusables_internal.part_name IS 'the qualified name of an object of an attachment';

CREATE FUNCTION confusables_internal.part_function(namespace name, id integer, part text) RETURNS oid
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  wanted name := format('attachment_%s_%s', id, part);
BEGIN
  RETURN (SELECT oid FROM confusables_internal.functions_in(namespace) WHERE proname = wanted LIMIT 1);
END
$$;
COMMENT ON FUNCTION confusables_internal.part_function IS 'one of the functions of an attachment';

CREATE FUNCTION confusables_internal.record_of(namespace name, id integer) RETURNS oid
  LANGUAGE sql STABLE AS $$
  SELECT oid FROM pg_statistic_ext WHERE stxname = format('attachment_%s_columns', id)::name
    AND stxnamespace = (SELECT oid FROM pg_namespace WHERE nspname = namespace)
$$;
COMMENT ON FUNCTION confusables_internal.record_of IS 'the statistics object of an attachment';

-- This is node_values(expressions, 'varattno'), in a fraction of the time. Every question asks it.
CREATE FUNCTION confusables_internal.recorded_numbers(expressions pg_node_tree) RETURNS smallint[]
  LANGUAGE plpgsql IMMUTABLE STRICT SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  rest text;
  numbers smallint[];
BEGIN
  FOREACH rest IN ARRAY (string_to_array(expressions::text COLLATE "C", ':varattno '))[2:] LOOP
    numbers := numbers || split_part(rest, ' ', 1)::smallint;
  END LOOP;
  RETURN numbers;
END
$$;
COMMENT ON FUNCTION confusables_internal.recorded_numbers IS
  'the numbers of the columns in a record, from left to right';

-- This locks no table. An attachment exists for as long as its function `names` does.
CREATE FUNCTION confusables_internal.attached_columns(namespace name) RETURNS SETOF confusables_internal.attached_column
  LANGUAGE plpgsql STABLE ROWS 2 SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  n record;
  id integer;
  x record;
  columns name[];
  again integer;
BEGIN
  SELECT oid, nspowner INTO n FROM pg_namespace WHERE nspname = namespace;
  FOR id IN
    SELECT split_part(proname, '_', 2)::integer FROM confusables_internal.functions_in(namespace)
    WHERE proname LIKE '%names' AND proname ~ '^attachment_[0-9]{1,9}_names$' AND proowner = n.nspowner ORDER BY 1
  LOOP
    SELECT stxrelid, stxexprs INTO x FROM pg_statistic_ext
    WHERE (stxnamespace, stxname) = (n.oid, format('attachment_%s_columns', id)::name);
    columns := (
      SELECT array_agg((SELECT attname FROM pg_attribute WHERE (attrelid, attnum) = (x.stxrelid, number)))
      FROM unnest(confusables_internal.recorded_numbers(x.stxexprs)) number);
    again := array_position(columns, columns[1], 2);
    RETURN NEXT ROW(namespace, id, x.stxrelid::regclass, columns[1], columns[2:again - 1], columns[again + 1:]);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.attached_columns IS 'the attachments of a namespace';

CREATE FUNCTION confusables_internal.recorded_expressions(record oid) RETURNS text[]
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on
  SET quote_all_identifiers = off SET DateStyle = ISO SET IntervalStyle = postgres SET extra_float_digits = 1
  SET TimeZone = 'UTC' SET bytea_output = hex AS $$
BEGIN
  RETURN pg_get_statisticsobjdef_expressions(record);
END
$$;
COMMENT ON FUNCTION confusables_internal.recorded_expressions IS
  'a record as it prints in every session; this locks its table';

CREATE FUNCTION confusables_internal.with_condition(c confusables_internal.attached_column)
  RETURNS confusables_internal.attachment
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  opening CONSTANT text := '(true OR ';
  recorded text := (confusables_internal.recorded_expressions(confusables_internal.record_of(c.namespace, c.id)))[2];
BEGIN
  RETURN ROW(c.namespace, c.id, CASE WHEN starts_with(recorded, opening) THEN c.tbl END, c.col, c.scope,
    nullif('(' || substr(recorded, length(opening) + 1), '(true)'),
    ARRAY(SELECT DISTINCT unnest(c.condition_columns) ORDER BY 1));
END
$$;
COMMENT ON FUNCTION confusables_internal.with_condition IS 'the whole of an attachment; this locks its table';

CREATE FUNCTION confusables_internal.attachments(namespace name) RETURNS SETOF confusables_internal.attachment
  LANGUAGE sql STABLE ROWS 2 AS $$
  SELECT a.* FROM confusables_internal.attached_columns(namespace) c, confusables_internal.with_condition(c) a
$$;
COMMENT ON FUNCTION confusables_internal.attachments IS 'the same for all of a namespace, so it is not for writers';

CREATE FUNCTION confusables_internal.attachment_of(namespace name, id integer) RETURNS confusables_internal.attachment
  LANGUAGE sql STABLE AS $$
  SELECT confusables_internal.with_condition(c) FROM confusables_internal.attached_columns(namespace) c
  WHERE c.id = attachment_of.id
$$;
COMMENT ON FUNCTION confusables_internal.attachment_of IS 'one attachment, or null';

CREATE FUNCTION confusables_internal.table_of_source(namespace name, source integer) RETURNS regclass
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN (SELECT tbl FROM confusables_internal.attached_columns(namespace) WHERE id = source);
END
$$;
COMMENT ON FUNCTION confusables_internal.table_of_source IS 'the table of one of a namespace''s sources';

CREATE FUNCTION confusables_internal.table_of(source integer) RETURNS regclass
  LANGUAGE sql STABLE
  RETURN confusables_internal.table_of_source(confusables_internal.this_namespace(), source);
COMMENT ON FUNCTION confusables_internal.table_of IS 'the same, inside a namespace';

CREATE FUNCTION confusables_internal.is_same_table(a integer, b integer) RETURNS boolean
  LANGUAGE sql STABLE
  RETURN CASE WHEN a = b THEN true
    ELSE coalesce(confusables_internal.table_of(a) = confusables_internal.table_of(b), false) END;
COMMENT ON FUNCTION confusables_internal.is_same_table IS 'whether two sources are columns of one table';

CREATE FUNCTION confusables_internal.primary_key(tbl regclass) RETURNS name[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(SELECT confusables_internal.column_name(tbl, unnest(conkey)))
  FROM pg_constraint WHERE conrelid = tbl AND contype = 'p'
$$;
COMMENT ON FUNCTION confusables_internal.primary_key IS 'the columns of a table''s primary key, or null';

-- Reading a condition can run the checks of a domain, so only one that the caller trusts may come here.
CREATE PROCEDURE confusables_internal.record_columns(a confusables_internal.attachment)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET array_nulls = on
  SET client_min_messages = warning AS $$
DECLARE
  record_name text := confusables_internal.part_name(a.namespace, a.id, 'columns');
BEGIN
  EXECUTE 'DROP STATISTICS IF EXISTS ' || record_name;
  EXECUTE format('CREATE STATISTICS %s (ndistinct) ON (num_nulls(%s)), (true OR %s) FROM %s', record_name,
    (SELECT string_agg(quote_ident(col), ', ') FROM unnest(a.col || a.scope || a.col) col),
    coalesce(a.condition, 'true'), a.tbl);
  EXECUTE format('ALTER STATISTICS %s SET STATISTICS 0', record_name);
  EXECUTE format('COMMENT ON STATISTICS %s IS %L', record_name, 'the columns and the condition of an attachment');
  EXECUTE format('ALTER STATISTICS %s OWNER TO %s', record_name, confusables_internal.namespace_owner(a.namespace));
END
$$;
COMMENT ON PROCEDURE confusables_internal.record_columns IS 'records what an attachment reads, in place of what it did';

-- Most questions fit the first attachment, whose record alone is quick to find.
CREATE FUNCTION confusables_internal.checked_scope(namespace name, in_scope text[]) RETURNS text[]
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  numbers smallint[] := (
    SELECT confusables_internal.recorded_numbers(stxexprs) FROM pg_statistic_ext
    WHERE stxname = 'attachment_1_columns' AND stxnamespace = (SELECT to_regnamespace(quote_ident(namespace))));
  c confusables_internal.attached_column;
  example confusables_internal.attached_column;
BEGIN
  in_scope := confusables_internal.plain_scope(in_scope);
  IF array_position(numbers, numbers[1], 2) = cardinality(in_scope) + 2 THEN
    RETURN in_scope;
  END IF;
  FOR c IN SELECT * FROM confusables_internal.attached_columns(namespace) WHERE tbl IS NOT NULL LOOP
    IF cardinality(c.scope) = cardinality(in_scope) THEN
      RETURN in_scope;
    END IF;
    example := c;
  END LOOP;
  IF example.id IS NOT NULL THEN
    RAISE WARNING USING
      MESSAGE = format('no attached table has its names in a scope of %s values', cardinality(in_scope)),
      HINT = format('For %s, %s.', example.tbl, CASE WHEN example.scope = '{}' THEN 'leave the scope out'
        ELSE format('pass scope => ARRAY[%s]::text[] with the row''s values',
          (SELECT string_agg(quote_ident(col), ', ') FROM unnest(example.scope) col)) END);
  END IF;
  RETURN in_scope;
END
$$;
COMMENT ON FUNCTION confusables_internal.checked_scope IS
  'a caller''s scope, with a warning if no row of an attached table can be in it';

CREATE FUNCTION confusables_internal.asked_scope(in_scope text[]) RETURNS text[]
  LANGUAGE sql STABLE
  RETURN confusables_internal.checked_scope(confusables_internal.this_namespace(), in_scope);
COMMENT ON FUNCTION confusables_internal.asked_scope IS 'the same, inside a namespace';
