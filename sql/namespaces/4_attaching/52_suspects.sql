-- Finds the names that imitate a guarded one and are in the namespace all the same.

-- The keys do not say which row has a name, so this reads the excepted rows. Another role's table may have code that
-- must not run as the namespace's owner. There, only a scope that is the primary key can tell, for whatever name.
CREATE FUNCTION confusables_internal.excepted_rows(s anyelement, source integer, scopes text[] DEFAULT NULL)
  RETURNS jsonb
  LANGUAGE plpgsql SET standard_conforming_strings = on SET array_nulls = on SET IntervalStyle = postgres
  SET extra_float_digits = 1 SET bytea_output = hex SET enable_seqscan = on AS $$
DECLARE
  a confusables_internal.attachment;
  key pg_catalog.name[];
  ids pg_catalog.text[];
  query pg_catalog.text;
  result pg_catalog.jsonb;
BEGIN
  IF s.layout = 1 THEN
    RETURN NULL;
  END IF;
  ids := ARRAY(SELECT except_key::text FROM confusables_internal.guards(s)
    WHERE except_table = (SELECT confusables_internal.table_of(source))
      AND (scopes IS NULL OR scope IS NULL OR scope::text IN (SELECT unnest(scopes) COLLATE "default")));
  IF ids = '{}' THEN
    RETURN NULL;
  END IF;
  a := confusables_internal.attachment_of(confusables_internal.this_namespace(), source);
  key := confusables_internal.primary_key(a.tbl);
  IF key IS NULL OR pg_get_userbyid(confusables_internal.owner_of(a.tbl)) <> current_user THEN
    RETURN (SELECT jsonb_object_agg(ROW(NULL, id)::text, id) FROM unnest(ids) id WHERE a.scope = key);
  END IF;
  query := format(
    'SELECT jsonb_object_agg(ROW((r).name, (r).scope)::text, (r).id) FILTER (WHERE (r).id = ANY ($1)) '
      'FROM (SELECT %s AS r FROM %s excepted WHERE ', confusables_internal.reading_sql(a, 'excepted.'), a.tbl);
  BEGIN
    EXECUTE query || format('(%s) IN (SELECT %s FROM unnest($1) id) OFFSET 0) found',
      confusables_internal.fields_sql('', key), (
      SELECT string_agg(format('(id::text[])[%s]::%s', n, format_type(confusables_internal.base_type(atttypid), -1)),
        ', ' ORDER BY n)
      FROM unnest(key) WITH ORDINALITY listed (col, n) JOIN pg_attribute ON (attrelid, attname) = (a.tbl, col)))
    INTO result USING ids;
  -- Some key is not of its columns' types, so no index can look it up.
  EXCEPTION WHEN data_exception THEN
    EXECUTE query || 'true OFFSET 0) found' INTO result USING ids;
  END;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.excepted_rows IS
  'the ids of the rows of a source that a guarded name excepts in some scopes or in all, by name and scope';

CREATE FUNCTION confusables_internal.excepted_id(excepted jsonb, given text, in_scope text[], row_count integer)
  RETURNS text
  LANGUAGE sql STABLE
  RETURN CASE WHEN row_count = 1
    THEN coalesce(excepted ->> ROW(given, in_scope)::text, excepted ->> ROW(NULL::text, in_scope)::text) END;
COMMENT ON FUNCTION confusables_internal.excepted_id IS 'the id of the one row that has a name, if it is among those';

-- The names are those under the rules `s`, and `judging` may be other rules, whose hooks are not stored. A merge join
-- would sort some thirty probes for every name.
CREATE FUNCTION confusables_internal.imitating_holders(s anyelement, judging anyelement,
  wanted_reach @extschema@.likeness)
  RETURNS TABLE (source integer, name text, scope text[], n integer, g confusables_internal.guard,
    o confusables_internal.objection)
  LANGUAGE plpgsql SET enable_seqscan = on SET enable_mergejoin = off SET plan_cache_mode = force_custom_plan AS $$
#variable_conflict use_column
DECLARE
  has_words boolean;
BEGIN
  IF NOT confusables_internal.has_guarded_names(s) THEN
    RETURN;
  END IF;
  has_words := EXISTS (SELECT FROM confusables_internal.guards(s) WHERE as_word);
  RETURN QUERY
    WITH entries AS MATERIALIZED (
      SELECT id, scope, ROW(
        name, coalesce(wanted_reach, reach), NULL, as_word, scope, note, except_table, except_key, id
      )::confusables_internal.guard AS g
      FROM confusables_internal.guards(s)),
    hooks AS MATERIALIZED (SELECT id, scope, unnest(confusables_internal.unscoped_hooks(judging, g)) AS hook
      FROM entries),
    hits AS MATERIALIZED (
      SELECT * FROM (
        SELECT *, unnest(confusables_internal.unscoped_probes(judging, name, has_words)) AS hook
        FROM confusables_internal.counted_holders(s) WHERE confusables_internal.fits(name)) probes
      WHERE hook IN (SELECT hook FROM hooks)),
    sources AS MATERIALIZED (
      SELECT id AS source, tbl, confusables_internal.excepted_rows(s, id) AS excepted
        FROM confusables_internal.attached_columns(confusables_internal.this_namespace())),
    candidates AS MATERIALIZED (
      SELECT source, name, hits.scope, n, id FROM hits JOIN hooks USING (hook) WHERE hooks.scope IS NULL
      UNION
      SELECT source, name, scope, n, id FROM hits JOIN hooks USING (hook, scope))
    SELECT c.source, c.name, c.scope, n, g, o
    FROM candidates c JOIN entries USING (id) LEFT JOIN sources USING (source),
      confusables_internal.imitation(judging, c.name, c.scope, g) o
    WHERE NOT o.is_allowed
      AND ((g).except_table = tbl
        AND (g).except_key::text = confusables_internal.excepted_id(excepted, c.name, c.scope, n)) IS NOT TRUE;
END
$$;
COMMENT ON FUNCTION confusables_internal.imitating_holders IS
  'the names in use that a guarded name would refuse, by its reach or by this one';

CREATE FUNCTION confusables_internal.suspect_names(ns anyelement, wanted_reach @extschema@.likeness)
  RETURNS TABLE (name text, scope text[], table_name regclass, column_name name, target text,
    likeness @extschema@.likeness)
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  PERFORM confusables_internal.apply_all_departures(s);
  RETURN QUERY
    SELECT h.name, h.scope, c.tbl, c.col, (h.g).name, min((h.o).likeness)
    FROM confusables_internal.imitating_holders(s, s, wanted_reach) h
    LEFT JOIN confusables_internal.attached_columns(confusables_internal.this_namespace()) c ON c.id = h.source
    GROUP BY 1, 2, 3, 4, 5 ORDER BY 6, 5, 1, 2;
END
$$;
COMMENT ON FUNCTION confusables_internal.suspect_names IS 'the work of a namespace''s suspects';
