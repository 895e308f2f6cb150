-- Holds the keys against each other, and repairs them.

CREATE TYPE confusables_internal.key_fault AS (
  is_missing boolean, source integer, name text, scope text[], detail text);
COMMENT ON TYPE confusables_internal.key_fault IS 'a key that is missing, or else left over';

CREATE FUNCTION confusables_internal.miscounted_keys(s anyelement)
  RETURNS TABLE (key text, scope text[], source integer, name text, n integer, is_missing boolean)
  LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_column
BEGIN
  RETURN QUERY
    WITH stored AS MATERIALIZED (
      SELECT k.stored_key AS key, k.in_scope AS scope, h.*
      FROM confusables_internal.key_rows(s, '%', '$.*') k, confusables_internal.holders_in(k.stored_holders) h),
    wanted AS (
      SELECT unnest(confusables_internal.keys_of(s, name)) AS key, named.*
      FROM (SELECT scope, source, name, max(n) AS n FROM stored GROUP BY 1, 2, 3) named)
    SELECT key, scope, source, name, coalesce(wanted.n, 0), wanted.n IS NOT NULL
    FROM wanted FULL JOIN stored USING (key, scope, source, name) WHERE wanted.n IS DISTINCT FROM stored.n;
END
$$;
COMMENT ON FUNCTION confusables_internal.miscounted_keys IS
  'the keys whose count of a name differs from its other keys''';

CREATE FUNCTION confusables_internal.key_faults(ns anyelement, sources integer[])
  RETURNS SETOF confusables_internal.key_fault
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  strangers pg_catalog.jsonpath;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  strangers := format(
    '$.keyvalue() ? (!(@.key like_regex "^(%s):"))', array_to_string(0 || sources, '|'))::jsonpath;
  PERFORM confusables_internal.apply_all_departures(s);
  RETURN QUERY
    SELECT is_missing, source, name, scope,
      CASE WHEN is_missing THEN 'the name lacks one of its keys' ELSE 'the name holds a key that is not its own' END
    FROM confusables_internal.miscounted_keys(s) WHERE source = ANY (0 || sources)
    UNION
    SELECT false, h.source, h.name, k.in_scope, 'its table is no longer attached'
    FROM confusables_internal.key_rows(s, '%', strangers) k, confusables_internal.holders_in(k.stored_holders) h
    WHERE h.source <> ALL (0 || sources)
    UNION
    SELECT is_missing, NULL, reserved_name, NULL,
      CASE WHEN is_missing THEN 'the reserved name has no keys' ELSE 'the name is no longer reserved' END
    FROM confusables_internal.reserved_faults(s)
    UNION
    SELECT is_missing, NULL, guarded_name, NULL,
      CASE WHEN is_missing THEN 'the guarded name has no keys' ELSE 'a name is no longer guarded' END
    FROM confusables_internal.guarded_faults(s);
END
$$;
COMMENT ON FUNCTION confusables_internal.key_faults IS
  'what is wrong among the keys of a namespace that has these sources';

CREATE FUNCTION confusables_internal.repair_keys(ns anyelement, sources integer[]) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  stranger pg_catalog.record;
  miscounted pg_catalog.record;
  k confusables_internal.key_row;
BEGIN
  s := confusables_internal.rules_in_force(ns);
  -- The coming keys were made from these, so their plan must run again.
  UPDATE settings SET has_leftovers = true WHERE EXISTS (SELECT FROM settings WHERE stage <> 'in force');
  DELETE FROM settings WHERE stage <> 'in force';
  PERFORM confusables_internal.rebuild_reserved_keys(s), confusables_internal.rebuild_guarded_keys(s);
  FOR stranger IN
    SELECT DISTINCT h.source FROM confusables_internal.key_rows(s, '%', '$.*') r,
      confusables_internal.holders_in(r.stored_holders) h
    WHERE h.source <> ALL (0 || sources)
  LOOP
    PERFORM confusables_internal.forget_source(ns, stranger.source);
  END LOOP;
  FOR miscounted IN SELECT * FROM confusables_internal.miscounted_keys(s) LOOP
    k := confusables_internal.lock_or_make_key(s, miscounted.key, miscounted.scope);
    k.holders := confusables_internal.recounted(k.holders,
      confusables_internal.holder(miscounted.source, miscounted.name),
      miscounted.n);
    PERFORM confusables_internal.store_key(s, k);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.repair_keys IS 'repairs what key_faults finds';

-- The rows of other transactions in `untidy_keys` and `waivers` cannot be seen until those have no more use for them.
CREATE FUNCTION confusables_internal.delete_expired(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  moment pg_catalog.timestamptz := clock_timestamp();
BEGIN
  s := confusables_internal.rules_in_force(ns);
  PERFORM confusables_internal.tidy_key(ns, id) FROM untidy_keys ORDER BY generation DESC;
  DELETE FROM keys WHERE holders = '{}' AND confusables_internal.still_held(former, s.hold, moment) IS NULL;
  UPDATE keys SET former = confusables_internal.still_held(former, s.hold, moment)
  WHERE former IS NOT NULL AND former IS DISTINCT FROM confusables_internal.still_held(former, s.hold, moment);
  DELETE FROM waivers WHERE transaction <> confusables_internal.this_transaction();
END
$$;
COMMENT ON FUNCTION confusables_internal.delete_expired IS
  'deletes the names whose hold is over, and what ended transactions have left';
