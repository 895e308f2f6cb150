-- Holds the keys against each other, and then against the attached tables.

CREATE TYPE confusables_internal.fault AS (
  problem text, tbl regclass, col name, name text, scope text[], detail text);
COMMENT ON TYPE confusables_internal.fault IS 'a row of confusables_verify';

CREATE FUNCTION confusables_internal.uneven_keys(s anyelement)
  RETURNS TABLE (key text, scope text[], source integer, name text, n integer, is_missing boolean)
  LANGUAGE plpgsql STABLE AS $$
#variable_conflict use_column
BEGIN
  RETURN QUERY
    WITH stored AS MATERIALIZED (
      SELECT k.stored_key AS key, k.in_scope AS scope, h.*
      FROM confusables_internal.key_rows(s, '%', '$.*') k, confusables_internal.holders_in(k.stored_holders) h),
    wanted AS (
      SELECT confusables_internal.name_key(name, s.version, form, s.tailoring, s.decodes_domains) AS key, named.*
      FROM (SELECT scope, source, name, max(n) AS n FROM stored GROUP BY 1, 2, 3) named, unnest(s.forms) form)
    SELECT key, scope, source, name, coalesce(wanted.n, 0), wanted.n IS NOT NULL
    FROM wanted FULL JOIN stored USING (key, scope, source, name) WHERE wanted.n IS DISTINCT FROM stored.n;
END
$$;
COMMENT ON FUNCTION confusables_internal.uneven_keys IS 'the keys whose count of a name differs from its other keys''';

CREATE FUNCTION confusables_internal.has_reserved_triggers(ns anyelement) RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN (SELECT count(*) = 2 FROM pg_trigger
    WHERE tgrelid = to_regclass('reserved') AND tgfoid = to_regproc('reserved_changed') AND tgenabled IN ('O', 'A'));
END
$$;
COMMENT ON FUNCTION confusables_internal.has_reserved_triggers IS 'whether new reserved names get their keys';

-- Each answer is {problem, source, name, scope, detail}.
CREATE FUNCTION confusables_internal.inner_faults(ns anyelement, sources integer[]) RETURNS SETOF text[]
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  strangers pg_catalog.jsonpath := format(
    '$.keyvalue() ? (!(@.key like_regex "^(%s):"))', array_to_string(0 || sources, '|'))::jsonpath;
BEGIN
  RETURN QUERY
    SELECT DISTINCT ARRAY[
      CASE WHEN is_missing THEN 'missing_key' ELSE 'orphan_key' END, source::text, name, scope::text,
      CASE WHEN is_missing THEN 'the name lacks one of its keys' ELSE 'the name holds a key that is not its own' END]
    FROM confusables_internal.uneven_keys(s) WHERE source = ANY (0 || sources);
  RETURN QUERY
    SELECT DISTINCT ARRAY['orphan_key', h.source::text, h.name, k.in_scope::text, 'its table is no longer attached']
    FROM confusables_internal.key_rows(s, '%', strangers) k, confusables_internal.holders_in(k.stored_holders) h
    WHERE h.source <> ALL (0 || sources);
  RETURN QUERY
    SELECT DISTINCT ARRAY[CASE WHEN is_missing THEN 'missing_key' ELSE 'orphan_key' END, NULL, reserved_name, NULL,
      CASE WHEN is_missing THEN 'the reserved name has no keys' ELSE 'the name is no longer reserved' END]
    FROM confusables_internal.reserved_faults(s);
  RETURN QUERY
    SELECT ARRAY['missing_trigger', NULL, NULL, NULL, 'a trigger on the reserved names is missing or disabled']
    WHERE NOT confusables_internal.has_reserved_triggers(ns);
END
$$;
COMMENT ON FUNCTION confusables_internal.inner_faults IS 'what is wrong within a namespace that has these sources';

-- A restore without privileges leaves functions so. It shows in reserved_changed, which nobody would grant on purpose.
CREATE FUNCTION confusables_internal.public_entries(namespace name) RETURNS SETOF regproc
  LANGUAGE sql STABLE AS $$
  SELECT p.oid FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
  WHERE nspname = namespace AND proname ~ '^(problems|claim|release|reserved_changed|attachment_[0-9]+_[a-z]+)$'
    AND (proacl IS NULL OR proname <> 'problems') AND EXISTS (
      SELECT FROM pg_proc telltale
      WHERE (telltale.pronamespace, telltale.proname) = (n.oid, 'reserved_changed')
        AND has_function_privilege('public', telltale.oid, 'EXECUTE'))
$$;
COMMENT ON FUNCTION confusables_internal.public_entries IS 'the functions of a namespace that anyone may call, unasked';

CREATE FUNCTION confusables_internal.is_exposed(namespace name) RETURNS boolean
  LANGUAGE sql STABLE AS $$
  SELECT EXISTS (SELECT FROM confusables_internal.public_entries(namespace))
    AND EXISTS (SELECT FROM pg_namespace, aclexplode(nspacl) WHERE nspname = namespace AND grantee <> nspowner)
$$;
COMMENT ON FUNCTION confusables_internal.is_exposed IS 'whether a role can reach those';

-- A table that has only lost a column keeps its names: whether to guard it still is not for a repair to decide.
CREATE FUNCTION confusables_internal.living_sources(namespace name) RETURNS integer[]
  LANGUAGE sql STABLE AS $$
  SELECT ARRAY(
    SELECT id FROM confusables_internal.attachments(namespace) a
    WHERE tbl IS NOT NULL OR EXISTS (SELECT FROM confusables_internal.triggered_tables(a)))
$$;
COMMENT ON FUNCTION confusables_internal.living_sources IS 'the attachments whose table is still there';

CREATE FUNCTION confusables_internal.faults(namespace name) RETURNS SETOF confusables_internal.fault
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  known confusables_internal.attachment[] := ARRAY(SELECT a FROM confusables_internal.attachments(namespace) a);
  a confusables_internal.attachment;
BEGIN
  RETURN QUERY
    SELECT found_row[1], k.tbl, k.col, found_row[3], found_row[4]::text[], found_row[5]
    FROM confusables_internal.inside(
      namespace, 'inner_faults', ARRAY[confusables_internal.living_sources(namespace)::text]) answer
    CROSS JOIN CAST(answer AS text[]) found_row LEFT JOIN unnest(known) k ON k.id::text = found_row[2]
    ORDER BY found_row[3] COLLATE "C";
  RETURN QUERY
    SELECT 'public_function', NULL::regclass, NULL::name, NULL::text, NULL::text[], 'anyone may call its functions'
    WHERE confusables_internal.is_exposed(namespace);
  FOREACH a IN ARRAY known LOOP
    RETURN QUERY
      SELECT problem, tbl, a.col, NULL::text, NULL::text[], detail FROM confusables_internal.wiring_faults(a);
    CONTINUE WHEN a.tbl IS NULL OR NOT confusables_internal.may_call(confusables_internal.owner_of(a.tbl), a);
    RETURN QUERY
      SELECT CASE WHEN n > 0 THEN 'missing_key' ELSE 'orphan_key' END, a.tbl, a.col, name, scope::text[],
        CASE WHEN n > 0 THEN 'a row has this name, and no keys' ELSE 'the keys are left from a row that is gone' END
      FROM confusables_internal.difference_batches(a) printed, CAST(printed AS confusables_internal.name_batch) batch,
        unnest(batch.names, batch.scopes, batch.counts) difference (name, scope, n);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.faults IS 'everything that is wrong with a namespace';
