-- What it takes for the tables of a namespace to be in shape.

CREATE FUNCTION confusables_internal.table_faults(namespace name)
  RETURNS TABLE (problem text, tbl regclass, detail text, repair_sql text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  WITH wanted AS (
    SELECT t.*, format('%I.%I', namespace, t.name) AS shown, c.oid, relpersistence, relforcerowsecurity,
      present_layout
    FROM coalesce(confusables_internal.layout_of(namespace), 1) present_layout
    CROSS JOIN confusables_internal.namespace_tables() t JOIN pg_namespace n ON nspname = namespace
    LEFT JOIN pg_class c ON (relnamespace, relname, relkind) = (n.oid, t.name, 'r')
    WHERE t.layout <= present_layout),
  present AS (
    SELECT wanted.*, part, col, attnum, atttypid, attcollation
    FROM wanted CROSS JOIN confusables_internal.table_parts(definition)
    LEFT JOIN pg_attribute ON (attrelid, attname) = (oid, col)
    WHERE oid IS NOT NULL AND col IS NOT NULL AND since <= present_layout)
  SELECT 'lost_column', oid::regclass, format('%s has lost its column %s', shown, col), NULL
  FROM present WHERE attnum IS NULL
  UNION ALL
  SELECT 'lost_table', NULL, format('%s is missing', shown), NULL FROM wanted WHERE oid IS NULL
  UNION ALL
  SELECT 'altered_table', oid, format('column %s of %s has lost its collation', col, shown),
    format('ALTER TABLE %s ALTER %I TYPE %s COLLATE "C"', shown, col, atttypid::regtype)
  FROM present WHERE strpos(part, 'COLLATE') > 0 AND attcollation <> '"C"'::regcollation
    -- No answer depends on this one, and PostgreSQL cannot alter a column from which another is generated.
    AND (name, col) <> ('allowed', 'word')
  UNION ALL
  SELECT 'altered_table', oid, shown || ' ' || fault, format('ALTER TABLE %s %s', shown, change)
  FROM wanted, LATERAL (VALUES
    (NOT EXISTS (SELECT FROM pg_index WHERE indrelid = oid AND indisprimary), 'has lost its primary key',
      'ADD ' || (SELECT part FROM confusables_internal.table_parts(definition) WHERE strpos(part, 'PRIMARY KEY') > 0)),
    (relpersistence <> 'p', 'would be emptied by a crash', 'SET LOGGED'),
    (relforcerowsecurity, 'may hide rows from its owner', 'NO FORCE ROW LEVEL SECURITY')) f (holds, fault, change)
  WHERE oid IS NOT NULL AND holds
$$;
COMMENT ON FUNCTION confusables_internal.table_faults IS
  'how the tables of a namespace differ from what they were made as';

CREATE FUNCTION confusables_internal.recreate_advice(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('restore it from a dump, or call confusables_drop_namespace(%L) and create it again', namespace)
$$;
COMMENT ON FUNCTION confusables_internal.recreate_advice IS 'the remedy for a namespace that has lost a column';

CREATE FUNCTION confusables_internal.repair_call(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('confusables_verify(%L, repair => true)', namespace)
$$;
COMMENT ON FUNCTION confusables_internal.repair_call IS 'the remedy for most faults';

CREATE PROCEDURE confusables_internal.require_tables(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  fault record;
BEGIN
  SELECT * INTO fault FROM confusables_internal.table_faults(namespace)
  WHERE problem <> 'altered_table' ORDER BY problem;
  IF FOUND THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('namespace %I is damaged: %s', namespace, fault.detail),
      HINT = CASE fault.problem WHEN 'lost_table' THEN format('Call %s.', confusables_internal.repair_call(namespace))
        ELSE format('Dropping the extension does that; %s.', confusables_internal.recreate_advice(namespace)) END;
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_tables IS 'refuses a namespace that lacks a table or a column';
