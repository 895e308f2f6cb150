-- Replaces the keys of a namespace. Writers keep both generations from the start; the names that were there are copied
-- a range of keys at a time; then the coming rules take over, and the old keys are swept out.

CREATE FUNCTION confusables_internal.start_change(ns anyelement, changes jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer := confusables_internal.stop_writers(ns);
  wanted ALIAS FOR ns;
BEGIN
  wanted := confusables_internal.changed_rules(confusables_internal.rules_in_force(ns), changes);
  DELETE FROM settings
  WHERE stage <> 'in force' AND NOT confusables_internal.have_same_keys((confusables_internal.namespace_rules(ns))[2],
    wanted);
  IF FOUND THEN
    RAISE NOTICE 'an unfinished change of namespace % is given up', quote_ident(confusables_internal.this_namespace());
    UPDATE settings SET has_leftovers = true WHERE stage = 'in force';
  END IF;
  IF confusables_internal.have_same_keys(confusables_internal.rules_in_force(ns), wanted) THEN
    UPDATE settings SET policy = wanted.policy, hold = wanted.hold WHERE stage = 'in force';
    PERFORM confusables_internal.keep_defaults(ns);
  ELSIF wanted.attaching <> '{}' THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a table is being attached to namespace %I', confusables_internal.this_namespace()),
      HINT = 'Finish that plan first, or call confusables_detach.';
  ELSE
    UPDATE settings SET stage = 'coming', policy = wanted.policy, hold = wanted.hold WHERE stage <> 'in force';
    IF NOT FOUND THEN
      wanted := jsonb_populate_record(wanted, jsonb_build_object('generation', revised, 'stage', 'coming'));
      INSERT INTO settings VALUES (wanted.*);
    END IF;
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.start_change IS 'changes the rules, or announces them if they need new keys';

CREATE FUNCTION confusables_internal.coming_rules(ns anyelement) RETURNS anyelement
  LANGUAGE plpgsql AS $$
BEGIN
  IF cardinality(confusables_internal.namespace_rules(ns)) = 1 THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('the keys of namespace %I are not being replaced', confusables_internal.this_namespace()),
      HINT = 'Generate the plan again, and run it.';
  END IF;
  RETURN (confusables_internal.namespace_rules(ns))[2];
END
$$;
COMMENT ON FUNCTION confusables_internal.coming_rules IS 'the second row of the settings; an error if there is none';

-- A range leaves its first bound out. The bounds are real keys, so they hold under any collation.
CREATE FUNCTION confusables_internal.key_ranges(ns anyelement) RETURNS SETOF text[]
  LANGUAGE plpgsql AS $$
DECLARE
  after pg_catalog.text := '';
  upto pg_catalog.text;
BEGIN
  LOOP
    SELECT key INTO upto FROM keys WHERE key > after ORDER BY key OFFSET 1999 LIMIT 1;
    EXIT WHEN NOT FOUND;
    RETURN NEXT ARRAY[after, upto];
    after := upto;
  END LOOP;
  SELECT key INTO upto FROM keys ORDER BY key DESC LIMIT 1;
  IF FOUND THEN
    RETURN NEXT ARRAY[after, upto];
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.key_ranges IS 'the bounds of ranges that cover the key table';

CREATE FUNCTION confusables_internal.range_tasks(revision integer, namespace name, task regproc)
  RETURNS SETOF confusables_internal.task
  LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
  SELECT task, revision::text || bounds::text[] COLLATE "default"
  FROM confusables_internal.inside(namespace, 'confusables_internal.key_ranges') bounds
$$;
COMMENT ON FUNCTION confusables_internal.range_tasks IS 'a task for each of those ranges';

CREATE FUNCTION confusables_internal.merged_former(a jsonb, b jsonb) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(DISTINCT entry) FROM jsonb_array_elements(coalesce(a || b, a, b)) entry
$$;
COMMENT ON FUNCTION confusables_internal.merged_former IS 'two lists of former names as one';

CREATE FUNCTION confusables_internal.copy_keys(ns anyelement, revision integer, after text, upto text) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  old_generation integer := (confusables_internal.require_revision(ns, revision)).generation;
  first_form pg_catalog.text := confusables_internal.first_form_pattern(confusables_internal.rules_in_force(ns));
  coming ALIAS FOR ns;
  copied pg_catalog.jsonb;
BEGIN
  coming := confusables_internal.coming_rules(ns);
  -- The update only locks, which Citus cannot do in another way. No writer changes these names until the commit.
  WITH locked AS (
    UPDATE keys SET generation = generation
    WHERE key > after AND key <= upto AND generation = old_generation AND (key LIKE first_form OR former IS NOT NULL)
    RETURNING scope, CASE WHEN key LIKE first_form THEN holders END AS holders, former)
  SELECT jsonb_agg(locked) INTO copied FROM locked;
  IF copied IS NULL THEN
    RETURN;
  END IF;
  INSERT INTO keys AS stored (key, scope, generation, holders, former)
  SELECT its_key COLLATE "C", k.scope COLLATE "C", coming.generation,
    coalesce(jsonb_object_agg(confusables_internal.holder(e.source, e.name), e.n) FILTER (WHERE e.n > 0), '{}'),
    jsonb_agg(DISTINCT e.entry) FILTER (WHERE e.entry IS NOT NULL)
  FROM jsonb_to_recordset(copied) k (scope text[], holders jsonb, former jsonb), LATERAL (
    SELECT *, NULL::jsonb AS entry FROM confusables_internal.holders_in(k.holders)
    UNION ALL
    -- A newcomer may share the coming key, so the name can only come back if that is free.
    SELECT NULL, entry ->> 'name', NULL,
      CASE WHEN entry ? 'flags' THEN entry - 'flags' - 'transaction' ELSE entry END || '{"displaced": true}'
    FROM jsonb_array_elements(confusables_internal.still_held(k.former, coming.hold, now())) entry) e,
    unnest(confusables_internal.keys_of(coming, e.name)) its_key
  GROUP BY 1, 2
  ON CONFLICT (key, scope, generation) DO UPDATE
    SET holders = stored.holders || excluded.holders,
      former = confusables_internal.merged_former(stored.former, excluded.former);
END
$$;
COMMENT ON FUNCTION confusables_internal.copy_keys IS 'gives the names in a range of keys their coming keys';

CREATE FUNCTION confusables_internal.copy_list_keys(ns anyelement, revision integer) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.require_revision(ns, revision);
  PERFORM confusables_internal.rebuild_reserved_keys(confusables_internal.coming_rules(ns)),
    confusables_internal.rebuild_guarded_keys(confusables_internal.coming_rules(ns));
END
$$;
COMMENT ON FUNCTION confusables_internal.copy_list_keys IS 'gives the reserved and the guarded names their coming keys';

CREATE FUNCTION confusables_internal.end_copying(ns anyelement, revision integer, checks_again boolean) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  -- A name may have come in before its new look-alike had been copied.
  IF checks_again THEN
    PERFORM confusables_internal.require_no_conflicts(ns, to_jsonb(confusables_internal.coming_rules(ns)));
  END IF;
  LOCK TABLE settings IN EXCLUSIVE MODE;
  PERFORM confusables_internal.require_revision(ns, revision);
  UPDATE settings SET stage = 'ready' WHERE stage = 'coming';
END
$$;
COMMENT ON FUNCTION confusables_internal.end_copying IS 'records that every name has its coming keys';

CREATE FUNCTION confusables_internal.carrying_tasks(revision integer, namespace name, checks_again boolean)
  RETURNS SETOF confusables_internal.task
  LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
  SELECT 'confusables_internal.copy_list_keys'::regproc, ARRAY[revision::text]
  UNION ALL
  SELECT * FROM confusables_internal.range_tasks(revision, namespace, 'confusables_internal.copy_keys')
  UNION ALL
  SELECT 'confusables_internal.end_copying', ARRAY[revision::text, checks_again::text]
$$;
COMMENT ON FUNCTION confusables_internal.carrying_tasks IS 'the tasks that make the coming keys';

CREATE FUNCTION confusables_internal.finish_change(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer := confusables_internal.stop_writers(ns);
  coming ALIAS FOR ns;
BEGIN
  coming := confusables_internal.coming_rules(ns);
  IF coming.stage <> 'ready' THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('the new keys of namespace %I were not made to the end', confusables_internal.this_namespace()),
      HINT = 'Generate the plan again, and run it.';
  END IF;
  DELETE FROM settings WHERE stage = 'in force';
  UPDATE settings SET stage = 'in force', revision = revised, has_leftovers = true WHERE stage = 'ready';
  PERFORM confusables_internal.keep_defaults(ns);
END
$$;
COMMENT ON FUNCTION confusables_internal.finish_change IS 'puts the coming rules in force';

CREATE FUNCTION confusables_internal.sweep_keys(ns anyelement, revision integer, after text, upto text) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  living integer[];
BEGIN
  PERFORM confusables_internal.require_revision(ns, revision);
  living := ARRAY(SELECT generation FROM settings);
  DELETE FROM keys WHERE key > after AND key <= upto AND generation <> ALL (living);
END
$$;
COMMENT ON FUNCTION confusables_internal.sweep_keys IS 'deletes the keys of former rules in a range';

CREATE FUNCTION confusables_internal.end_sweeping(ns anyelement, revision integer) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
BEGIN
  LOCK TABLE settings IN EXCLUSIVE MODE;
  s := confusables_internal.require_revision(ns, revision);
  DELETE FROM reserved_keys WHERE generation NOT IN (SELECT generation FROM settings);
  IF s.layout > 1 THEN
    DELETE FROM guarded_keys WHERE generation NOT IN (SELECT generation FROM settings);
  END IF;
  UPDATE settings SET has_leftovers = false WHERE has_leftovers;
END
$$;
COMMENT ON FUNCTION confusables_internal.end_sweeping IS
  'deletes the old keys of the lists, and records that none are left';

CREATE FUNCTION confusables_internal.sweeping_tasks(revision integer, namespace name)
  RETURNS SETOF confusables_internal.task
  LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
  SELECT * FROM confusables_internal.range_tasks(revision, namespace, 'confusables_internal.sweep_keys')
  UNION ALL
  SELECT 'confusables_internal.end_sweeping', ARRAY[revision::text]
$$;
COMMENT ON FUNCTION confusables_internal.sweeping_tasks IS 'the tasks that delete the old keys';
