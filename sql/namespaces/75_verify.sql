-- Reports the faults of a namespace, and mends them.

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
  locks text[] := ARRAY(
    SELECT format('LOCK TABLE %s IN %s EXCLUSIVE MODE', tbl,
      CASE WHEN confusables_internal.is_wired_afresh(known) THEN 'SHARE ROW' ELSE 'ACCESS' END)
    FROM confusables_internal.attachments(namespace) known WHERE tbl IS NOT NULL);
BEGIN
  -- Writers take these locks in either order, so it gets all at once or steps back.
  CALL confusables_internal.briefly(NULL, locks || confusables_internal.inside_step(namespace, 'stop_writers'));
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
  function regproc;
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
  PERFORM confusables_internal.inside(namespace, 'forget_former_names');
  FOR a IN
    SELECT * FROM confusables_internal.attachments(namespace) known
    WHERE tbl IS NOT NULL AND NOT confusables_internal.is_wired_afresh(known)
  LOOP
    CALL confusables_internal.briefly(NULL, ARRAY[format('LOCK TABLE %s IN ACCESS EXCLUSIVE MODE', a.tbl)]);
    CALL confusables_internal.wire(a);
  END LOOP;
  FOREACH function IN ARRAY ARRAY(SELECT confusables_internal.public_entries(namespace)) LOOP
    EXECUTE format('REVOKE ALL ON FUNCTION %s FROM PUBLIC', function);
  END LOOP;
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
