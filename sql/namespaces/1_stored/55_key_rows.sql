-- Reads and writes the key table. Whoever decides about a key has either inserted its row or locked it.
--
-- A statement for one key names that key, so that Citus sends it to one shard. One for many keys is plain enough for
-- Citus to send it to every shard.

-- A key that one transaction changes for each of many rows has as many versions. Reading the index backwards meets the
-- newest first, and `place` finds it again.
CREATE FUNCTION confusables_internal.key_row_at(
  s anyelement, wanted text, in_scope text[], of_generation integer, locks boolean, skips_crowded boolean DEFAULT false)
  RETURNS confusables_internal.key_row LANGUAGE plpgsql AS $$
DECLARE
  stored pg_catalog.record;
  k confusables_internal.key_row;
BEGIN
  IF locks THEN
    SELECT holders, former, ctid AS place, pg_column_size(holders) + coalesce(pg_column_size(former), 0) AS size
    INTO stored FROM keys
    WHERE key = wanted AND scope = in_scope AND generation BETWEEN of_generation AND of_generation
    ORDER BY generation DESC LIMIT 1 FOR UPDATE;
  ELSE
    SELECT holders, former, ctid AS place, pg_column_size(holders) + coalesce(pg_column_size(former), 0) AS size
    INTO stored FROM keys WHERE key = wanted AND scope = in_scope AND generation = of_generation;
  END IF;
  IF skips_crowded AND confusables_internal.is_crowded(stored.size) THEN
    RETURN ROW(wanted, in_scope, of_generation, NULL, NULL, stored.place)::confusables_internal.key_row;
  END IF;
  k := ROW(wanted, in_scope, of_generation, coalesce(stored.holders, '{}'),
    CASE WHEN stored.former IS NULL THEN '{}' ELSE confusables_internal.former_names(stored.former) END,
      stored.place)::confusables_internal.key_row;
  IF s.layout > 2 AND confusables_internal.is_crowded(stored.size) AND confusables_internal.apply_departures(s, k) THEN
    RETURN confusables_internal.key_row_at(s, wanted, in_scope, of_generation, locks);
  END IF;
  RETURN k;
END
$$;
COMMENT ON FUNCTION confusables_internal.key_row_at IS 'the row of a key; an empty one if this transaction sees none';

CREATE FUNCTION confusables_internal.key_rows_of(
  s anyelement, given text, in_scope text[], locks boolean, skips_crowded boolean DEFAULT false)
  RETURNS confusables_internal.key_row[] LANGUAGE plpgsql AS $$
DECLARE
  wanted pg_catalog.text;
  result confusables_internal.key_row[];
BEGIN
  FOREACH wanted IN ARRAY confusables_internal.keys_of(s, given) LOOP
    result := result || confusables_internal.key_row_at(s, wanted, in_scope, s.generation, locks, skips_crowded);
  END LOOP;
  RETURN result;
END
$$;
COMMENT ON FUNCTION confusables_internal.key_rows_of IS 'the rows of a name''s keys';

CREATE FUNCTION confusables_internal.lock_or_make_key(s anyelement, wanted text, in_scope text[])
  RETURNS confusables_internal.key_row
  LANGUAGE plpgsql AS $$
DECLARE
  k confusables_internal.key_row;
BEGIN
  LOOP
    k := confusables_internal.key_row_at(s, wanted, in_scope, s.generation, locks => true);
    EXIT WHEN k.place IS NOT NULL;
    INSERT INTO keys VALUES (wanted, in_scope, s.generation, '{}') ON CONFLICT (key, scope, generation) DO NOTHING;
  END LOOP;
  RETURN k;
END
$$;
COMMENT ON FUNCTION confusables_internal.lock_or_make_key IS
  'locks the row of a key, and makes an empty one if there is none';

CREATE FUNCTION confusables_internal.store_key(ns anyelement, k confusables_internal.key_row) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  new_former pg_catalog.jsonb := confusables_internal.stored_former(k.former);
BEGIN
  IF k.holders = '{}' AND new_former IS NULL THEN
    DELETE FROM keys WHERE key = k.key AND ctid = k.place;
  ELSE
    UPDATE keys SET holders = k.holders, former = new_former WHERE key = k.key AND ctid = k.place;
  END IF;
  IF NOT FOUND THEN
    RAISE object_not_in_prerequisite_state USING MESSAGE = 'a key could not be written',
      HINT = 'Remove the triggers and policies that were added to the table keys.';
  END IF;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.store_key IS 'writes a locked row, or deletes it if nothing is left in it';

CREATE FUNCTION confusables_internal.key_rows(s anyelement, key_pattern text, having_holder jsonpath)
  RETURNS TABLE (stored_key text, in_scope text[], stored_holders jsonb) LANGUAGE plpgsql STABLE ROWS 100000 AS $$
BEGIN
  RETURN QUERY SELECT key COLLATE "default", scope COLLATE "default", holders FROM keys
  WHERE generation = s.generation AND key LIKE key_pattern AND holders @? having_holder;
END
$$;
COMMENT ON FUNCTION confusables_internal.key_rows IS 'the rows of the key table under some rules';

CREATE FUNCTION confusables_internal.counted_holders(s anyelement)
  RETURNS TABLE (source integer, name text, scope text[], n integer) LANGUAGE sql STABLE ROWS 100000 AS $$
  SELECT h.source, h.name, k.in_scope, h.n
  FROM confusables_internal.key_rows(s, confusables_internal.first_form_pattern(s), '$.*') k,
    confusables_internal.holders_in(k.stored_holders) h WHERE h.n > 0
$$;
COMMENT ON FUNCTION confusables_internal.counted_holders IS 'every name that is taken';

-- One key can be in thousands of scopes, so this reads a range of them.
CREATE FUNCTION confusables_internal.key_rows_among(s anyelement, wanted text[], first_scope text[], last_scope text[])
  RETURNS TABLE (stored_key text, in_scope text[], stored_holders jsonb, has_former boolean)
  LANGUAGE plpgsql STABLE SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  RETURN QUERY SELECT key COLLATE "default", scope COLLATE "default", holders, former IS NOT NULL FROM keys
  WHERE key = ANY (wanted) AND generation = s.generation AND scope BETWEEN first_scope AND last_scope;
END
$$;
COMMENT ON FUNCTION confusables_internal.key_rows_among IS 'the rows that some keys have in some scopes';
