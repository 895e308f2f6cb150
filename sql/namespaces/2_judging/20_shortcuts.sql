-- Quick ways to tell that the verdict would have nothing against a name. They never refuse: whatever they are not sure
-- of goes to the verdict. tests/namespaces/test_guarded.py holds them against it.

CREATE FUNCTION confusables_internal.is_ordinary(s anyelement, given text) RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  shapes pg_catalog.text[] := confusables_internal.reserved_keys_of(s, given);
BEGIN
  PERFORM FROM reserved_keys WHERE key IN (shapes[1], shapes[2])
  UNION ALL SELECT FROM permitted WHERE name = given;
  IF FOUND OR NOT confusables_internal.obeys(given, s.version, s.policy) THEN
    RETURN false;
  ELSIF NOT confusables_internal.has_guarded_names(s) THEN
    RETURN true;
  END IF;
  RETURN NOT EXISTS (SELECT FROM confusables_internal.imitated(s, given));
END
$$;
COMMENT ON FUNCTION confusables_internal.is_ordinary IS
  'whether only another row''s name could stand in the way, and no permit waits';

CREATE FUNCTION confusables_internal.imitations_among(s anyelement, names text[]) RETURNS SETOF integer
  LANGUAGE plpgsql STABLE SET enable_seqscan = off SET plan_cache_mode = auto AS $$
BEGIN
  RETURN QUERY
    SELECT n::integer FROM unnest(names) WITH ORDINALITY asked (given, n)
    WHERE given IS NOT NULL AND EXISTS (SELECT FROM confusables_internal.imitated(s, given));
END
$$;
COMMENT ON FUNCTION confusables_internal.imitations_among IS
  'the positions of the names that imitate a guarded one, in whatever scope';

CREATE FUNCTION confusables_internal.unusual_among(s anyelement, names text[]) RETURNS SETOF integer
  LANGUAGE plpgsql STABLE SET enable_seqscan = on SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  RETURN QUERY
    SELECT n::integer FROM unnest(names) WITH ORDINALITY asked (given, n)
    WHERE NOT confusables_internal.obeys(given, s.version, s.policy);
  IF EXISTS (SELECT FROM reserved_keys) THEN
    RETURN QUERY
      SELECT n::integer FROM unnest(names) WITH ORDINALITY asked (given, n),
        unnest(confusables_internal.reserved_keys_of(s, given)) shape
      WHERE shape IN (SELECT key FROM reserved_keys);
  END IF;
  IF confusables_internal.has_guarded_names(s) THEN
    RETURN QUERY SELECT * FROM confusables_internal.imitations_among(s, names);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.unusual_among IS
  'the positions of the names that `refusals` may have something against';

CREATE FUNCTION confusables_internal.sharing_keys_among(
  s anyelement, batch confusables_internal.name_batch, only_scope text[], ignored_source integer)
  RETURNS SETOF integer LANGUAGE plpgsql STABLE SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  RETURN QUERY
    WITH wanted AS MATERIALIZED (
      SELECT confusables_internal.name_key(b.name, s.version, form, s.tailoring, s.decodes_domains) AS key, b.scope,
        b.n::integer
      FROM unnest(s.forms) form, unnest(batch.names, batch.scopes) WITH ORDINALITY b (name, scope, n)
      WHERE b.name IS NOT NULL),
    stored AS (
      SELECT stored_key, in_scope::text, NULL::integer
      FROM confusables_internal.key_rows_among(s, ARRAY(SELECT key FROM wanted), only_scope)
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
