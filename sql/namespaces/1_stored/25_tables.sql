-- The tables of a namespace, and what it takes for them to be in shape. README.md explains their columns.

CREATE FUNCTION confusables_internal.newest_layout() RETURNS integer
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN 2;
COMMENT ON FUNCTION confusables_internal.newest_layout IS 'the number of the set of tables that this release creates';

-- A released table keeps its columns. Only we write the private ones.
CREATE FUNCTION confusables_internal.namespace_tables()
  RETURNS TABLE (name name, layout integer, is_private boolean, columns text[], constraints text[], comment text)
  LANGUAGE sql STABLE ROWS 9 AS $$
  SELECT t.* FROM confusables_internal.home() home, LATERAL (VALUES
    ('settings'::name, 1, true,
      ARRAY['layout integer NOT NULL', 'generation integer', $c$stage text NOT NULL DEFAULT 'in force'$c$,
        'revision integer NOT NULL', $c$attaching integer[] NOT NULL DEFAULT '{}'$c$,
        'has_leftovers boolean NOT NULL DEFAULT false', format('version %s.uts39_version NOT NULL', home),
        format('forms %s.skeleton_form[] NOT NULL', home), format('policy %s.identifier_policy', home),
        format('tailoring %s.skeleton_tailoring', home), 'decodes_domains boolean NOT NULL', 'hold interval NOT NULL'],
      ARRAY['CONSTRAINT confusables_namespace PRIMARY KEY (generation)'],
      'the rules; change them with confusables_alter_namespace'),
    ('keys', 1, true,
      ARRAY['key text COLLATE "C"', 'scope text[] COLLATE "C"', 'generation integer', 'holders jsonb NOT NULL',
        'former jsonb'],
      ARRAY['PRIMARY KEY (key, scope, generation)'], 'the keys of the names that are taken or held; not for writing'),
    ('reserved', 1, false, ARRAY['name text COLLATE "C"'], ARRAY['PRIMARY KEY (name)'],
      'names that nobody new may take or imitate'),
    ('reserved_keys', 1, true, ARRAY['key text COLLATE "C"', 'generation integer', 'name text COLLATE "C"'],
      ARRAY['PRIMARY KEY (key, generation, name)'], 'the keys of the reserved names; not for writing'),
    ('permitted', 1, false, ARRAY['name text COLLATE "C"', 'scope text[] COLLATE "C"', 'note text'],
      ARRAY['PRIMARY KEY (name)'], 'the next row with one of these names gets in, in this scope or else in any'),
    ('guarded', 2, false,
      ARRAY['name text COLLATE "C" NOT NULL', format($c$reach %s.likeness NOT NULL DEFAULT 'padded'$c$, home),
        'scope text[] COLLATE "C"', 'note text', 'except_table regclass', 'except_key text[] COLLATE "C"',
        'id uuid DEFAULT gen_random_uuid()'],
      ARRAY['PRIMARY KEY (id)', 'UNIQUE NULLS NOT DISTINCT (name, scope, except_table, except_key)'],
      'names that no new one may imitate within their reach, in their scope or else in any'),
    ('guarded_keys', 2, true, ARRAY['hook text COLLATE "C"', 'generation integer', 'entry uuid'],
      ARRAY['PRIMARY KEY (hook, generation, entry)'], 'the index of the guarded names; not for writing'),
    ('waivers', 2, true, ARRAY['transaction text COLLATE "C"'], ARRAY['PRIMARY KEY (transaction)'],
      'the transactions that have called waive; not for writing'),
    ('untidy_keys', 2, true,
      ARRAY['id uuid DEFAULT gen_random_uuid()', 'key text NOT NULL', 'scope text[] NOT NULL',
        'generation integer NOT NULL'],
      ARRAY['PRIMARY KEY (id)'], 'the keys to tidy when this transaction commits; not for writing')) t
$$;
COMMENT ON FUNCTION confusables_internal.namespace_tables IS
  'each table, with the layout that brought it; its primary key comes first';

-- Read from the column's default, so that it needs no right on the table.
CREATE FUNCTION confusables_internal.layout_of(namespace name) RETURNS integer
  LANGUAGE sql STABLE AS $$
  SELECT substring(pg_get_expr(adbin, 0) FROM '^[0-9]{1,9}$')::integer
  FROM pg_namespace n JOIN pg_class c ON (relnamespace, relname) = (n.oid, 'settings')
  JOIN pg_attribute ON (attrelid, attname) = (c.oid, 'layout') JOIN pg_attrdef ON (adrelid, adnum) = (c.oid, attnum)
  WHERE nspname = namespace
$$;
COMMENT ON FUNCTION confusables_internal.layout_of IS 'the layout of a namespace''s tables';

CREATE FUNCTION confusables_internal.shape_faults(namespace name)
  RETURNS TABLE (problem text, tbl regclass, detail text, mending text)
  LANGUAGE sql STABLE ROWS 1 AS $$
  WITH wanted AS (
    SELECT t.*, format('%I.%I', namespace, t.name) AS shown, c.oid, relpersistence, relforcerowsecurity
    FROM confusables_internal.namespace_tables() t JOIN pg_namespace n ON nspname = namespace
    LEFT JOIN pg_class c ON (relnamespace, relname, relkind) = (n.oid, t.name, 'r')
    WHERE t.layout <= coalesce(confusables_internal.layout_of(namespace), 1)),
  present AS (
    SELECT wanted.*, definition, split_part(definition, ' ', 1) AS col, attnum, atttypid, attcollation
    FROM wanted CROSS JOIN unnest(columns) definition
    LEFT JOIN pg_attribute ON (attrelid, attname) = (oid, split_part(definition, ' ', 1)) WHERE oid IS NOT NULL)
  SELECT 'lost_column', oid::regclass, format('%s has lost its column %s', shown, col), NULL
  FROM present WHERE attnum IS NULL
  UNION ALL
  SELECT 'lost_table', NULL, format('%s is missing', shown), NULL FROM wanted WHERE oid IS NULL
  UNION ALL
  SELECT 'altered_table', oid, format('column %s of %s has lost its collation', col, shown),
    format('ALTER TABLE %s ALTER %I TYPE %s COLLATE "C"', shown, col, atttypid::regtype)
  FROM present WHERE strpos(definition, 'COLLATE') > 0 AND attcollation <> '"C"'::regcollation
  UNION ALL
  SELECT 'altered_table', oid, shown || ' ' || fault, format('ALTER TABLE %s %s', shown, change)
  FROM wanted, LATERAL (VALUES
    (NOT EXISTS (SELECT FROM pg_index WHERE indrelid = oid AND indisprimary), 'has lost its primary key',
      'ADD ' || constraints[1]),
    (relpersistence <> 'p', 'would be emptied by a crash', 'SET LOGGED'),
    (relforcerowsecurity, 'may hide rows from its owner', 'NO FORCE ROW LEVEL SECURITY')) f (holds, fault, change)
  WHERE oid IS NOT NULL AND holds
$$;
COMMENT ON FUNCTION confusables_internal.shape_faults IS
  'how the tables of a namespace differ from what they were made as';

CREATE FUNCTION confusables_internal.starting_over(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('restore it from a dump, or call confusables_drop_namespace(%L) and create it again', namespace)
$$;
COMMENT ON FUNCTION confusables_internal.starting_over IS 'the remedy for a namespace that has lost a column';

CREATE FUNCTION confusables_internal.repair_call(namespace name) RETURNS text
  LANGUAGE sql STABLE AS $$
  SELECT format('confusables_verify(%L, repair => true)', namespace)
$$;
COMMENT ON FUNCTION confusables_internal.repair_call IS 'the remedy for most faults';

CREATE PROCEDURE confusables_internal.require_whole(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  fault record;
BEGIN
  SELECT * INTO fault FROM confusables_internal.shape_faults(namespace)
  WHERE problem <> 'altered_table' ORDER BY problem;
  IF FOUND THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('namespace %I is damaged: %s', namespace, fault.detail),
      HINT = CASE fault.problem WHEN 'lost_table' THEN format('Call %s.', confusables_internal.repair_call(namespace))
        ELSE format('Dropping the extension does that; %s.', confusables_internal.starting_over(namespace)) END;
  END IF;
END
$$;
COMMENT ON PROCEDURE confusables_internal.require_whole IS 'refuses a namespace that lacks a table or a column';
