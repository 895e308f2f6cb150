-- Changes the keys of many names at once, for attaching, truncating and detaching.

CREATE FUNCTION confusables_internal.insert_keys(
  s anyelement, source integer, batch confusables_internal.name_batch, left_out integer[])
  RETURNS boolean LANGUAGE plpgsql SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  INSERT INTO keys
  SELECT unnest(confusables_internal.keys_of(s, b.name)), b.scope::text[], s.generation,
    jsonb_build_object(confusables_internal.holder(source, b.name), 1)
  FROM unnest(batch.names, batch.scopes, batch.counts) WITH ORDINALITY b (name, scope, n, at)
  WHERE b.n = 1 AND b.at::integer <> ALL (left_out);
  RETURN true;
-- Citus passes a shard's violation on as the latter.
EXCEPTION WHEN unique_violation OR internal_error THEN
  RETURN false;
END
$$;
COMMENT ON FUNCTION confusables_internal.insert_keys IS
  'inserts the keys of the names that one row has, if all are new, and else none';

CREATE FUNCTION confusables_internal.subtract_counts(
  s anyelement, source integer, batch confusables_internal.name_batch) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  emptied pg_catalog.text[];
BEGIN
  IF 0 < ALL (batch.counts) THEN
    RETURN;
  END IF;
  WITH written AS (
    INSERT INTO keys AS stored (key, scope, generation, holders)
    SELECT its_key COLLATE "C", b.scope::text[], s.generation,
      jsonb_object_agg(confusables_internal.holder(source, b.name), b.n)
    FROM unnest(batch.names, batch.scopes, batch.counts) b (name, scope, n),
      unnest(confusables_internal.keys_of(s, b.name)) its_key
    WHERE b.n < 0 GROUP BY 1, b.scope
    ON CONFLICT (key, scope, generation) DO UPDATE
    SET holders = confusables_internal.added_counts(stored.holders, excluded.holders)
    RETURNING key, holders)
  SELECT array_agg(key) INTO emptied FROM written WHERE holders = '{}';
  DELETE FROM keys WHERE key = ANY (emptied) AND holders = '{}' AND former IS NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.subtract_counts IS
  'frees the names of a batch whose count is negative, without a hold';

CREATE FUNCTION confusables_internal.counted_names(ns anyelement, wanted_source integer)
  RETURNS TABLE (name text, scope text[], n integer) LANGUAGE plpgsql STABLE AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  PERFORM confusables_internal.refuse_blanket_grant();
  RETURN QUERY
    SELECT h.name, k.in_scope, max(h.n)
    FROM confusables_internal.key_rows(s, '%', confusables_internal.of_source(wanted_source)) k,
      confusables_internal.holders_in(k.stored_holders) h
    WHERE h.source = wanted_source GROUP BY 1, 2;
END
$$;
COMMENT ON FUNCTION confusables_internal.counted_names IS 'how many rows of a source hold each name, by the keys';

CREATE FUNCTION confusables_internal.free_source(ns anyelement, source integer) RETURNS void
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  its_own pg_catalog.jsonpath := confusables_internal.of_source(source);
BEGIN
  DELETE FROM keys
  WHERE holders @? its_own AND former IS NULL AND confusables_internal.without_source(holders, source) = '{}';
  UPDATE keys SET holders = confusables_internal.without_source(holders, source) WHERE holders @? its_own;
  PERFORM confusables_internal.delete_stale_flags(ns, source);
END
$$;
COMMENT ON FUNCTION confusables_internal.free_source IS 'frees every name that a source holds';

CREATE FUNCTION confusables_internal.without_rows(former jsonb, source integer) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(CASE WHEN (entry -> 'source')::integer = source AND entry ->> 'row' IS NOT NULL
    THEN entry || '{"row": "none"}' ELSE entry END)
  FROM jsonb_array_elements(former) entry
$$;
COMMENT ON FUNCTION confusables_internal.without_rows IS 'former names, with those of one source held for no row';

CREATE FUNCTION confusables_internal.source_truncated(ns anyelement, source integer, had_rows boolean) RETURNS boolean
  LANGUAGE plpgsql SET enable_seqscan = on AS $$
DECLARE
  s ALIAS FOR ns;
  held_for_a_row pg_catalog.jsonpath;
BEGIN
  s := (confusables_internal.writing_rules(ns))[1];
  held_for_a_row := format('$[*] ? (@.source == %s && @.row != null && @.row != "none")', source)::jsonpath;
  PERFORM confusables_internal.apply_all_departures(s);
  -- A plan that is copying these names must wait, and one that is counting them must start again.
  IF source = ANY (s.attaching) OR EXISTS (SELECT FROM settings WHERE stage <> 'in force') THEN
    LOCK TABLE settings IN EXCLUSIVE MODE;
    UPDATE settings SET revision = revision + 1 WHERE source = ANY (attaching);
  END IF;
  IF had_rows OR source = ANY (s.attaching) THEN
    PERFORM confusables_internal.free_source(ns, source);
  END IF;
  -- The table may now give the same primary keys to strangers.
  IF s.hold > '0' THEN
    UPDATE keys SET former = confusables_internal.without_rows(former, source) WHERE former @? held_for_a_row;
  END IF;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.source_truncated IS 'frees all the names of a source, without a hold';

CREATE FUNCTION confusables_internal.name_truncated(ns anyelement, source integer, given text, in_scope text[])
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  gone confusables_internal.named_row := ROW(given, in_scope, NULL);
  s ALIAS FOR ns;
  k confusables_internal.key_row;
  may_owe boolean;
BEGIN
  IF confusables_internal.is_meant_call() AND given IS NULL THEN
    RETURN confusables_internal.source_truncated(ns, source, had_rows => true);
  END IF;
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    PERFORM confusables_internal.leaving_flags(s, source, gone, deletes => true) WHERE s.stage = 'in force';
    may_owe := source = ANY (s.attaching) AND s.stage = 'in force';
    FOREACH k IN ARRAY confusables_internal.key_rows_of(s, gone.name, gone.scope, locks => true) LOOP
      CONTINUE WHEN k.place IS NULL AND NOT may_owe;
      IF k.place IS NULL THEN
        k := confusables_internal.lock_or_make_key(s, k.key, k.scope);
      END IF;
      k.holders := confusables_internal.one_holder_fewer(k.holders, confusables_internal.holder(source, gone.name),
        may_owe);
      PERFORM confusables_internal.store_key(s, k);
    END LOOP;
  END LOOP;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.name_truncated IS
  'frees a name without a hold, or all of a source''s if it is null';
