-- Hundreds of grandfathered spellings can share a key. Writing its row again for each one that leaves would take
-- quadratic time. So a departure from a crowded key only locks the row and makes a note, and all notes are applied
-- together: when this transaction next reads that key, or else at its commit.

CREATE FUNCTION confusables_internal.is_crowded(size integer) RETURNS boolean
  LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN size > 1000;
COMMENT ON FUNCTION confusables_internal.is_crowded IS 'whether a key with so many bytes of names postpones departures';

CREATE FUNCTION confusables_internal.postpone_departure(s anyelement, k confusables_internal.key_row,
  f confusables_internal.former_name) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  subject pg_catalog.text := ROW(k.key, k.scope, k.generation)::text;
BEGIN
  -- This comes before the notes, so that its trigger fires before theirs delete them.
  IF NOT confusables_internal.has_note(s, 'leaving', subject) THEN
    PERFORM confusables_internal.tidy_at_commit(s, k);
  END IF;
  PERFORM confusables_internal.add_note(s, 'leaving', subject, to_jsonb(f));
END
$$;
COMMENT ON FUNCTION confusables_internal.postpone_departure IS 'notes that a row has left a locked key';

CREATE FUNCTION confusables_internal.after_departures(k confusables_internal.key_row,
  departures confusables_internal.former_name[], hold interval) RETURNS confusables_internal.key_row
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  f confusables_internal.former_name;
BEGIN
  FOREACH f IN ARRAY departures LOOP
    k := confusables_internal.after_giving_up(
      k, CASE WHEN confusables_internal.count_of(k.holders, confusables_internal.holder(f.source, f.name)) > 0 THEN f
        ELSE confusables_internal.as_uncounted(f) END, hold, false);
  END LOOP;
  RETURN k;
END
$$;
COMMENT ON FUNCTION confusables_internal.after_departures IS 'a key, once several rows have given it up';

-- Spellings do not affect each other, so each is treated as if it had the key to itself.
CREATE FUNCTION confusables_internal.apply_departures(s anyelement, k confusables_internal.key_row) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  subject pg_catalog.text := ROW(k.key, k.scope, k.generation)::text;
  merged pg_catalog.record;
BEGIN
  IF NOT confusables_internal.has_note(s, 'leaving', subject) THEN
    RETURN false;
  END IF;
  WITH spellings AS MATERIALIZED (
    SELECT confusables_internal.after_departures(
      ROW(NULL, NULL, NULL, coalesce(holders, '{}'), coalesce(former, '{}'), NULL), coalesce(departures, '{}'),
        s.hold) AS own
    FROM (
      SELECT f.name, array_agg(f ORDER BY f.at) AS departures
      FROM confusables_internal.take_notes(s, 'leaving', subject) note,
        jsonb_populate_record(NULL::confusables_internal.former_name, note) f GROUP BY 1) leaving
    FULL JOIN (
      SELECT name, jsonb_object_agg(confusables_internal.holder(source, name), n) AS holders
        FROM confusables_internal.holders_in(k.holders) GROUP BY 1
    ) holding USING (name)
    FULL JOIN (SELECT f.name, array_agg(f) AS former FROM unnest(k.former) f GROUP BY 1) gone USING (name))
  SELECT (SELECT jsonb_object_agg(key, value) FROM spellings, jsonb_each((own).holders)) AS holders,
    ARRAY(SELECT f FROM spellings, unnest((own).former) f
      WHERE f.transaction = confusables_internal.this_transaction()
        OR confusables_internal.is_held(f, s.hold)) AS former
  INTO merged;
  k.holders := coalesce(merged.holders, '{}');
  k.former := merged.former;
  RETURN confusables_internal.store_key(s, k);
END
$$;
COMMENT ON FUNCTION confusables_internal.apply_departures IS
  'writes the departures that were postponed for a key; false if none were';

CREATE FUNCTION confusables_internal.apply_all_departures(s anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout > 2 AND pg_current_xact_id_if_assigned() IS NOT NULL THEN
    PERFORM confusables_internal.key_row_at(s, key, scope, generation, locks => false) FROM untidy_keys
    WHERE note IS NULL AND confusables_internal.has_note(s, 'leaving', ROW(key, scope, generation)::text);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.apply_all_departures IS
  'the same for all keys, before a statement that reads many';
