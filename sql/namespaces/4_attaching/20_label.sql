-- The label of an attachment: what it was made for, by name.
--
-- The record follows its table through a renaming, and PostgreSQL drops the two together. So it cannot tell that
-- another table has taken that one's place. The label can. It is a comment in the trigger function, which every dump
-- and every schema tool copies, and which only the table's owner can have written.

CREATE FUNCTION confusables_internal.label_of(namespace name, id integer) RETURNS jsonb
  LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  label jsonb;
BEGIN
  SELECT substring(prosrc FROM E'\n-- label: ([^\n]*)\n')::jsonb INTO label
  FROM pg_proc WHERE oid = confusables_internal.part_function(namespace, id, 'trigger');
  RETURN label WHERE label @> '{"tables": [], "columns": [], "scope": [], "uses": [], "kinds": []}';
-- One owner's scribbles must not hide the status from everyone.
EXCEPTION WHEN data_exception OR program_limit_exceeded THEN
  RETURN NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.label_of IS
  'the label of an attachment; null for one that release 0.2.0 made';

CREATE FUNCTION confusables_internal.listed_names(list jsonb) RETURNS name[]
  LANGUAGE sql IMMUTABLE AS $$
  SELECT ARRAY(SELECT jsonb_array_elements_text(list)::name)
$$;
COMMENT ON FUNCTION confusables_internal.listed_names IS 'a list of columns in a label';

-- `tables`, `columns` and `other_columns` keep every name since the last call of confusables_attach, so that a repair
-- in the middle of a swap forgets nothing. `citext_columns` stays as that call found it.
CREATE FUNCTION confusables_internal.new_label(a confusables_internal.attachment, earlier jsonb) RETURNS jsonb
  LANGUAGE sql STABLE AS $$
  SELECT jsonb_build_object(
    'tables', ARRAY(
      SELECT jsonb_build_array(nspname, relname) UNION SELECT jsonb_array_elements(earlier -> 'tables') ORDER BY 1),
    'columns', ARRAY(SELECT a.col UNION SELECT unnest(confusables_internal.listed_names(earlier -> 'columns'))
      ORDER BY 1),
    'other_columns', ARRAY(
      SELECT DISTINCT unnest(
        a.scope || a.condition_columns || confusables_internal.listed_names(earlier -> 'other_columns')) ORDER BY 1),
    'col', a.col, 'scope', a.scope, 'condition', a.condition, 'uses', a.col || a.scope || a.condition_columns,
    'kinds', confusables_internal.scope_kinds(a),
    'citext_columns', coalesce(earlier -> 'citext_columns', to_jsonb(confusables_internal.citext_columns(a))),
    'all_columns', ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = a.tbl AND attnum > 0 AND NOT attisdropped
      ORDER BY 1))
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE c.oid = a.tbl
$$;
COMMENT ON FUNCTION confusables_internal.new_label IS 'the label that an attachment would get now';

CREATE FUNCTION confusables_internal.scope_text_changed(a confusables_internal.attachment) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (
    SELECT FROM jsonb_array_elements(
      confusables_internal.label_of(a.namespace, a.id) -> 'kinds') WITH ORDINALITY labelled (kind, n)
    WHERE a.tbl IS NOT NULL
      AND confusables_internal.has_same_text_form(kind,
        confusables_internal.scope_kinds(a) -> n::integer - 1) IS NOT TRUE)
$$;
COMMENT ON FUNCTION confusables_internal.scope_text_changed IS
  'whether the scopes of the keys may no longer be those of the rows';

-- A table that was renamed since its label was written may have had any name in between. A younger copy may have that.
CREATE FUNCTION confusables_internal.tables_with_former_name(namespace name, id integer, label jsonb) RETURNS SETOF oid
  LANGUAGE sql STABLE ROWS 1 AS $$
  WITH labelled AS (
    SELECT c.oid FROM jsonb_array_elements(label -> 'tables') former,
      confusables_internal.relation_in((former ->> 0)::name, (former ->> 1)::name) c)
  TABLE labelled
  UNION
  SELECT younger.oid FROM confusables_internal.attached_columns(namespace) known, LATERAL (
    SELECT oid FROM pg_class
    WHERE oid > known.tbl AND relnamespace = (SELECT relnamespace FROM pg_class WHERE oid = known.tbl)
      AND known.tbl NOT IN (TABLE labelled) OFFSET 0) younger
  WHERE known.id = tables_with_former_name.id AND NOT EXISTS (
    SELECT attname FROM pg_attribute WHERE attrelid = known.tbl AND NOT attisdropped
    EXCEPT SELECT attname FROM pg_attribute WHERE attrelid = younger.oid)
$$;
COMMENT ON FUNCTION confusables_internal.tables_with_former_name IS
  'the tables that may go by a name that an attached one had';

CREATE FUNCTION confusables_internal.replacement_columns(namespace name, id integer)
  RETURNS TABLE (tbl regclass, col name)
  LANGUAGE sql STABLE ROWS 1 AS $$
  SELECT c.oid::regclass, attname
  FROM confusables_internal.label_of(namespace, id) label
  CROSS JOIN confusables_internal.tables_with_former_name(namespace, id, label) named
  CROSS JOIN LATERAL (SELECT * FROM pg_class WHERE oid = named OFFSET 0) c
  JOIN pg_attribute ON attrelid = c.oid AND attname = ANY (confusables_internal.listed_names(label -> 'columns'))
  WHERE relkind IN ('r', 'p') AND NOT relispartition
    AND confusables_internal.is_string_type(confusables_internal.base_type(atttypid))
    AND NOT EXISTS (
      SELECT FROM confusables_internal.attached_columns(namespace) known
      WHERE (known.tbl, known.col) = (c.oid, attname))
$$;
COMMENT ON FUNCTION confusables_internal.replacement_columns IS
  'the columns that go by a name that an attachment had, and are not attached';
