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
    WHERE NOT o.is_allowed AND (n > 1 OR NOT confusables_internal.is_excepted_holder(s, g, c.source, c.name, c.scope));
END
$$;
COMMENT ON FUNCTION confusables_internal.imitating_holders IS
  'the names in use that a guarded name would refuse, by its reach or by this one';

CREATE FUNCTION confusables_internal.is_excepted_holder(ns anyelement, g confusables_internal.guard, source integer,
  given text, in_scope text[])
  RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  RETURN g.except_table IS NOT NULL AND EXISTS (
    SELECT FROM confusables_internal.attached_columns(confusables_internal.this_namespace())
    WHERE id = source AND tbl = g.except_table AND scope = confusables_internal.primary_key(tbl)
      AND g.except_key = in_scope);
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
