-- Finds the names that imitate a guarded one and are in the namespace all the same.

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
    candidates AS MATERIALIZED (
      SELECT source, name, hits.scope, n, id FROM hits JOIN hooks USING (hook) WHERE hooks.scope IS NULL
      UNION
      SELECT source, name, scope, n, id FROM hits JOIN hooks USING (hook, scope))
    SELECT c.source, c.name, c.scope, n, g, o
    FROM candidates c JOIN entries USING (id), confusables_internal.imitation(judging, c.name, c.scope, g) o
    WHERE NOT o.is_allowed AND (n > 1 OR (g).except_table IS NULL
      OR NOT confusables_internal.is_excepted_holder(s, g, c.source, c.name, c.scope));
END
$$;
COMMENT ON FUNCTION confusables_internal.imitating_holders IS
  'the names in use that a guarded name would refuse, by its reach or by this one';

-- The keys do not say which row has a name, so this reads the excepted row. Another role's table may have code that
-- must not run as the namespace's owner. There, only a scope that is the primary key can tell.
CREATE FUNCTION confusables_internal.is_excepted_holder(ns anyelement, g confusables_internal.guard, source integer,
  given text, in_scope text[])
  RETURNS boolean LANGUAGE plpgsql SET standard_conforming_strings = on SET array_nulls = on
    SET IntervalStyle = postgres
  SET extra_float_digits = 1 SET bytea_output = hex AS $$
DECLARE
  a confusables_internal.attachment;
  key pg_catalog.name[];
  reading pg_catalog.text;
BEGIN
  IF (g.except_table = confusables_internal.table_of(source)) IS NOT TRUE THEN
    RETURN false;
  END IF;
  a := confusables_internal.attachment_of(confusables_internal.this_namespace(), source);
  key := confusables_internal.primary_key(a.tbl);
  IF (pg_get_userbyid(confusables_internal.owner_of(a.tbl)) = current_user
    AND cardinality(key) = cardinality(g.except_key)) IS NOT TRUE THEN
    RETURN (a.scope = key AND g.except_key = in_scope) IS TRUE;
  END IF;
  EXECUTE format('SELECT (%s)::text FROM %s excepted WHERE (%s) = (%s)',
    confusables_internal.reading_sql(a, 'excepted.'), a.tbl,
    confusables_internal.fields_sql('', key), (SELECT string_agg(quote_nullable(value), ', ')
      FROM unnest(g.except_key) value))
  INTO reading;
  RETURN reading IS NOT DISTINCT FROM ROW(given, in_scope, g.except_key)::text;
-- The key is not of its columns' types.
EXCEPTION WHEN data_exception THEN
  RETURN false;
END
$$;
COMMENT ON FUNCTION confusables_internal.is_excepted_holder IS
  'whether the row that a guarded name excepts has this name';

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
