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

CREATE FUNCTION confusables_internal.mend_keys(ns anyelement, sources integer[]) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  stranger pg_catalog.record;
  k pg_catalog.record;
BEGIN
  -- The coming keys were made from these, so their plan must run again.
  UPDATE settings SET has_leftovers = true WHERE EXISTS (SELECT FROM settings WHERE stage <> 'in force');
  DELETE FROM settings WHERE stage <> 'in force';
  PERFORM confusables_internal.watch_reserved(ns), confusables_internal.mend_reserved(s);
  FOR stranger IN
    SELECT DISTINCT h.source
    FROM confusables_internal.key_rows(s, '%', '$.*') r, confusables_internal.holders_in(r.stored_holders) h
    WHERE h.source <> ALL (0 || sources)
  LOOP
    PERFORM confusables_internal.forget_source(ns, stranger.source);
  END LOOP;
  FOR k IN SELECT * FROM confusables_internal.uneven_keys(s) LOOP
    PERFORM confusables_internal.store_key(s, k.key, k.scope,
      confusables_internal.recounted(locked_holders, confusables_internal.holder(k.source, k.name), k.n), locked_former)
    FROM confusables_internal.lock_or_make_key(s, k.key, k.scope);
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.mend_keys IS 'mends what inner_faults finds';

CREATE FUNCTION confusables_internal.still_held(former jsonb, hold interval, moment timestamptz) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp SET TimeZone = 'UTC' AS $$
  SELECT jsonb_agg(entry) FROM jsonb_array_elements(former) entry
  WHERE moment < confusables_internal.held_until(entry, hold)
$$;
COMMENT ON FUNCTION confusables_internal.still_held IS 'the former names of a key whose hold is not over, or null';

CREATE FUNCTION confusables_internal.forget_former_names(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  moment pg_catalog.timestamptz := clock_timestamp();
BEGIN
  DELETE FROM keys WHERE holders = '{}' AND confusables_internal.still_held(former, s.hold, moment) IS NULL;
  UPDATE keys SET former = confusables_internal.still_held(former, s.hold, moment)
  WHERE former IS NOT NULL AND former IS DISTINCT FROM confusables_internal.still_held(former, s.hold, moment);
END
$$;
COMMENT ON FUNCTION confusables_internal.forget_former_names IS 'deletes the names whose hold is over';

CREATE PROCEDURE confusables_internal.mend(namespace name)
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  a confusables_internal.attachment;
  living integer[];
BEGIN
  -- Writers lock their table first, too.
  FOR a IN SELECT * FROM confusables_internal.attachments(namespace) WHERE tbl IS NOT NULL LOOP
    EXECUTE format('LOCK TABLE %s IN SHARE ROW EXCLUSIVE MODE', a.tbl);
  END LOOP;
  PERFORM confusables_internal.inside(namespace, 'stop_writers');
  living := confusables_internal.living_sources(namespace);
  FOR a IN SELECT * FROM confusables_internal.attachments(namespace) WHERE id <> ALL (living) LOOP
    CALL confusables_internal.remove_attachment(a);
  END LOOP;
  PERFORM confusables_internal.inside(namespace, 'mend_keys', ARRAY[living::text]);
  FOR a IN SELECT * FROM confusables_internal.attachments(namespace) WHERE tbl IS NOT NULL LOOP
    IF NOT confusables_internal.is_wired_afresh(a) THEN
      CALL confusables_internal.wire(a);
    END IF;
    PERFORM confusables_internal.inside(namespace, 'set_attaching', ARRAY[revision, a.id::text, 'true'])
    FROM confusables_internal.inside(namespace, 'revise') revision;
    CALL confusables_internal.run_all(confusables_internal.admission_steps(false, a, NULL));
  END LOOP;
END
$$;
COMMENT ON PROCEDURE confusables_internal.mend IS 'brings the keys and triggers of a namespace in line with its tables';

CREATE FUNCTION confusables_internal.verify(namespace name, repair boolean) RETURNS SETOF confusables_internal.fault
  LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on SET jit = off AS $$
DECLARE
  a confusables_internal.attachment;
BEGIN
  IF repair IS NULL THEN
    RAISE null_value_not_allowed USING MESSAGE = 'repair must not be null';
  ELSIF repair AND current_setting('citus.multi_shard_modify_mode', true) IS NOT NULL THEN
    -- Otherwise Citus creates no function once the keys have been read.
    PERFORM set_config('citus.multi_shard_modify_mode', 'sequential', true);
  END IF;
  RETURN QUERY SELECT * FROM confusables_internal.faults(namespace);
  IF NOT repair THEN
    RETURN;
  ELSIF FOUND THEN
    CALL confusables_internal.mend(namespace);
  END IF;
  FOR a IN
    SELECT * FROM confusables_internal.attachments(namespace) known
    WHERE tbl IS NOT NULL AND NOT confusables_internal.is_wired_afresh(known)
  LOOP
    CALL confusables_internal.wire(a);
  END LOOP;
  PERFORM confusables_internal.inside(namespace, 'forget_former_names');
END
$$;
COMMENT ON FUNCTION confusables_internal.verify IS 'the work of confusables_verify';

CREATE FUNCTION @extschema@.confusables_verify(namespace name, repair boolean DEFAULT false)
  RETURNS TABLE (problem text, table_name regclass, column_name name, name text, scope text[], detail text)
  LANGUAGE sql
BEGIN ATOMIC
  SELECT * FROM confusables_internal.verify(namespace, repair);
END;
COMMENT ON FUNCTION @extschema@.confusables_verify(name, boolean) IS
  'the names without their keys, keys without their names, and missing or disabled triggers of a namespace';
