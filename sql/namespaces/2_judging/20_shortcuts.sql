-- Quick ways to tell that the verdict would have nothing against a name. They never refuse: whatever they are not sure
-- of goes to the verdict. tests/namespaces/test_guarded.py holds them against it.

CREATE FUNCTION confusables_internal.imitations_among(s anyelement, batch confusables_internal.name_batch)
  RETURNS SETOF integer
  LANGUAGE plpgsql SET enable_seqscan = off SET plan_cache_mode = auto AS $$
BEGIN
  IF confusables_internal.has_guarded_names(s) THEN
    RETURN QUERY
      SELECT n::integer FROM unnest(batch.names, batch.scopes) WITH ORDINALITY asked (given, in_scope, n)
      WHERE CASE WHEN confusables_internal.fits(given) THEN cardinality(confusables_internal.imitations(s,
        confusables_internal.new_request(0, given, in_scope::text[]))) > 0 END;
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.imitations_among IS 'the positions of the names that imitate a guarded one';

CREATE FUNCTION confusables_internal.unusual_among(s anyelement, batch confusables_internal.name_batch)
  RETURNS SETOF integer
  LANGUAGE plpgsql SET enable_seqscan = on SET plan_cache_mode = force_generic_plan AS $$
BEGIN
  RETURN QUERY
    SELECT n::integer FROM unnest(batch.names) WITH ORDINALITY asked (given, n)
    WHERE CASE WHEN NOT confusables_internal.fits(given) THEN true
      ELSE NOT confusables_internal.obeys(given, s.version, s.policy) END;
  IF EXISTS (SELECT FROM reserved_keys) THEN
    RETURN QUERY
      SELECT n::integer FROM unnest(batch.names) WITH ORDINALITY asked (given, n),
        unnest(CASE WHEN confusables_internal.fits(given)
          THEN confusables_internal.reserved_keys_of(s, given) END) shape
      WHERE shape IN (SELECT key FROM reserved_keys);
  END IF;
  RETURN QUERY SELECT * FROM confusables_internal.imitations_among(s, batch);
END
$$;
COMMENT ON FUNCTION confusables_internal.unusual_among IS
  'the positions of the names that `refusals` may have something against';

-- The keys are looked up a few thousand at a time, since a plan keeps several copies of its arguments.
CREATE FUNCTION confusables_internal.sharing_keys_among(s anyelement, batch confusables_internal.name_batch,
  ignored_source integer)
  RETURNS SETOF integer LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET enable_hashagg = off AS $$
BEGIN
  RETURN QUERY
    WITH wanted AS MATERIALIZED (
      SELECT unnest(confusables_internal.keys_of(s, b.name)) AS key, b.scope, b.n::integer
      FROM unnest(batch.names, batch.scopes) WITH ORDINALITY b (name, scope, n) WHERE b.name IS NOT NULL),
    stored AS (
      SELECT stored_key, in_scope::text, NULL::integer
      FROM (
        SELECT array_agg(key) AS keys, min(scope::text[] COLLATE "C") AS first, max(scope::text[] COLLATE "C") AS last
        FROM wanted GROUP BY (n - 1) / 2000) chunks,
        confusables_internal.key_rows_among(s, keys, first COLLATE "default", last COLLATE "default")
      WHERE ignored_source IS NULL OR has_former
        OR confusables_internal.without_source(stored_holders, ignored_source) <> '{}')
    SELECT n FROM (
      SELECT n, count(*) OVER (PARTITION BY key COLLATE "C", scope COLLATE "C") AS sharers
      FROM (TABLE wanted UNION ALL TABLE stored) everyone) counted
    WHERE sharers > 1 AND n IS NOT NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.sharing_keys_among IS
  'the positions of the names that share a key with the table or each other';
