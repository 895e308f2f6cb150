-- Guards the names in the text of a file.

-- Every call inserts in the same order, so two of them cannot deadlock. The caller has checked the scope, and the
-- trigger would repeat its warning for each name.
CREATE FUNCTION confusables_internal.insert_guarded_names(
  ns anyelement, names text[], reach @extschema@.likeness, review @extschema@.likeness, as_word boolean,
  in_scope text[], note text)
  RETURNS void LANGUAGE plpgsql SET client_min_messages = error AS $$
BEGIN
  INSERT INTO guarded (name, reach, review, as_word, scope, note)
  SELECT given, reach, review, as_word, in_scope, note
  FROM (SELECT DISTINCT unnest(names) COLLATE "C") distinct_names (given) ORDER BY given
  ON CONFLICT DO NOTHING;
END
$$;
COMMENT ON FUNCTION confusables_internal.insert_guarded_names IS 'adds the names that are new';

CREATE FUNCTION confusables_internal.guard_list(
  ns anyelement, list text, reach @extschema@.likeness, review @extschema@.likeness, as_word boolean,
  in_scope text[], note text)
  RETURNS TABLE (line integer, entry text, problem text) LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  lines integer[];
  entries pg_catalog.text[];
  kinds pg_catalog.text[];
BEGIN
  IF list IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'the list must not be null';
  ELSIF reach IS NULL OR as_word IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'reach and as_word must not be null';
  ELSIF octet_length(list) > 10000000 THEN
    RAISE program_limit_exceeded USING MESSAGE = 'guard takes at most 10 MB of text', HINT = 'Load the list in parts.';
  ELSIF in_scope IS NOT NULL THEN
    in_scope := confusables_internal.asked_scope(in_scope);
  END IF;
  s := (confusables_internal.writing_rules(ns))[1];
  PERFORM confusables_internal.require_layout(s, 3);

  SELECT array_agg(e.line), array_agg(e.entry), array_agg(CASE WHEN kind <> 'name' THEN kind
    WHEN cardinality(confusables_internal.unscoped_hooks(s,
      (e.entry, reach, review, as_word, in_scope, note, NULL, NULL, NULL)::confusables_internal.guard)) = 0
    THEN 'empty' ELSE kind END)
  INTO lines, entries, kinds FROM confusables_internal.list_entries(list) e;
  IF lines IS NULL THEN
    RAISE WARNING USING MESSAGE = 'the list has no entries', HINT = 'Check that its file was read.';
  END IF;
  PERFORM confusables_internal.insert_guarded_names(ns,
    ARRAY(SELECT given FROM unnest(entries, kinds) e (given, kind) WHERE kind = 'name'),
    reach, review, as_word, in_scope, note);

  -- After the insert, so that this sees what another call has stored meanwhile.
  RETURN QUERY
    SELECT at, given, format('It %s. %s', cause, advice)
    FROM unnest(lines, entries, kinds) e (at, given, kind), confusables_internal.entry_problem(given, kind)
    WHERE kind <> 'name'
    UNION ALL
    SELECT at, given, format(
      'It is guarded already, with reach %s, review %s and as_word %s. To change that, update its row of guarded.',
      g.reach, coalesce(g.review::text, 'null'), g.as_word::text)
    FROM unnest(lines, entries, kinds) e (at, given, kind), LATERAL (
      -- LIMIT keeps this a look-up, though the planner may still take the table for empty.
      SELECT * FROM guarded WHERE name = given COLLATE "C" AND scope = in_scope COLLATE "C" AND except_table IS NULL
      UNION ALL
      SELECT * FROM guarded WHERE name = given COLLATE "C" AND scope IS NULL AND except_table IS NULL
        AND in_scope IS NULL
      LIMIT 1) g
    WHERE kind = 'name'
      AND (g.reach, g.review, g.as_word) IS DISTINCT FROM (guard_list.reach, guard_list.review, guard_list.as_word)
    ORDER BY 1;
END
$$;
COMMENT ON FUNCTION confusables_internal.guard_list IS 'the work of guard';
