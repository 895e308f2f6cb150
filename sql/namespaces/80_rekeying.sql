-- Replaces the keys of a namespace. Writers keep both generations from the start; the names that were there are carried
-- over a range of keys at a time; then the coming rules take over, and the old keys are swept out.

CREATE FUNCTION confusables_internal.have_same_keys(a anyelement, b anyelement) RETURNS boolean
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN (a.version::text, a.forms::text, a.tailoring::text::jsonb, a.decodes_domains)
    IS NOT DISTINCT FROM (b.version::text, b.forms::text, b.tailoring::text::jsonb, b.decodes_domains);
END
$$;
COMMENT ON FUNCTION confusables_internal.have_same_keys IS 'whether two rows of the settings give a name the same keys';

CREATE FUNCTION confusables_internal.start_change(ns anyelement, changes jsonb) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer := confusables_internal.stop_writers(ns);
  s pg_catalog.record := confusables_internal.rules_in_force(ns);
  wanted pg_catalog.record := confusables_internal.changed_rules(s, changes);
BEGIN
  DELETE FROM settings coming WHERE stage <> 'in force' AND NOT confusables_internal.have_same_keys(coming, wanted);
  IF FOUND THEN
    RAISE NOTICE 'an unfinished change of namespace % is given up', quote_ident(confusables_internal.this_namespace());
    UPDATE settings SET has_leftovers = true;
  END IF;
  IF confusables_internal.have_same_keys(s, wanted) THEN
    UPDATE settings SET policy = wanted.policy, hold = wanted.hold;
    PERFORM confusables_internal.keep_defaults(ns);
  ELSIF s.attaching <> '{}' THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('a table is being attached to namespace %I', confusables_internal.this_namespace()),
      HINT = 'Finish that plan first, or call confusables_detach.';
  ELSE
    UPDATE settings SET stage = 'coming', policy = wanted.policy, hold = wanted.hold WHERE stage <> 'in force';
    IF NOT FOUND THEN
      wanted.generation := revised;
      wanted.stage := 'coming';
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

-- Each key starts with a digit, and so lies between '' and '~'. A range leaves its first bound out.
CREATE FUNCTION confusables_internal.key_ranges(ns anyelement, task text, revision integer) RETURNS SETOF text[]
  LANGUAGE plpgsql AS $$
DECLARE
  after pg_catalog.text := '';
  upto pg_catalog.text;
BEGIN
  LOOP
    SELECT key INTO upto FROM keys WHERE key > after ORDER BY key OFFSET 1999 LIMIT 1;
    RETURN NEXT ARRAY[task, revision::text, after, coalesce(upto, '~')];
    EXIT WHEN upto IS NULL;
    after := upto;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.key_ranges IS 'a task for each range of the key table';

CREATE FUNCTION confusables_internal.first_form_pattern(s anyelement) RETURNS text
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN format('%s:%s:%%', s.version, s.forms[1]);
END
$$;
COMMENT ON FUNCTION confusables_internal.first_form_pattern IS 'a LIKE pattern that finds one key of each name';

CREATE FUNCTION confusables_internal.merged_former(a jsonb, b jsonb) RETURNS jsonb
  LANGUAGE sql IMMUTABLE SET search_path = pg_catalog, pg_temp AS $$
  SELECT jsonb_agg(DISTINCT entry) FROM jsonb_array_elements(coalesce(a || b, a, b)) entry
$$;
COMMENT ON FUNCTION confusables_internal.merged_former IS 'two lists of former names as one';

CREATE FUNCTION confusables_internal.carry_keys(ns anyelement, revision integer, after text, upto text) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  s pg_catalog.record := confusables_internal.require_revision(ns, revision);
  coming pg_catalog.record := confusables_internal.coming_rules(ns);
  first_form pg_catalog.text := confusables_internal.first_form_pattern(s);
  carried pg_catalog.jsonb;
BEGIN
  -- The update only locks, which Citus cannot do in another way. No writer changes these names until the commit.
  WITH locked AS (
    UPDATE keys SET generation = generation
    WHERE key > after AND key <= upto AND generation = s.generation AND (key LIKE first_form OR former IS NOT NULL)
    RETURNING scope, CASE WHEN key LIKE first_form THEN holders END AS holders, former)
  SELECT jsonb_agg(locked) INTO carried FROM locked;
  IF carried IS NULL THEN
    RETURN;
  END IF;
  INSERT INTO keys AS stored (key, scope, generation, holders, former)
  SELECT confusables_internal.name_key(e.name, coming.version, form, coming.tailoring, coming.decodes_domains)
      COLLATE "C",
    k.scope COLLATE "C", coming.generation,
    coalesce(jsonb_object_agg(confusables_internal.holder(e.source, e.name), e.n) FILTER (WHERE e.n > 0), '{}'),
    jsonb_agg(e.entry) FILTER (WHERE e.entry IS NOT NULL)
  FROM jsonb_to_recordset(carried) k (scope text[], holders jsonb, former jsonb), LATERAL (
    SELECT *, NULL::jsonb AS entry FROM confusables_internal.holders_in(k.holders)
    UNION ALL
    SELECT NULL, entry ->> 'name', NULL, entry FROM jsonb_array_elements(k.former) entry
    WHERE now() < confusables_internal.held_until(entry, coming.hold)) e, unnest(coming.forms) form
  GROUP BY 1, 2
  ON CONFLICT (key, scope, generation) DO UPDATE
    SET holders = stored.holders || excluded.holders,
      former = confusables_internal.merged_former(stored.former, excluded.former);
END
$$;
COMMENT ON FUNCTION confusables_internal.carry_keys IS 'gives the names in a range of keys their coming keys';

CREATE FUNCTION confusables_internal.carry_reserved(ns anyelement, revision integer) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.require_revision(ns, revision);
  PERFORM confusables_internal.mend_reserved(confusables_internal.coming_rules(ns));
END
$$;
COMMENT ON FUNCTION confusables_internal.carry_reserved IS 'gives the reserved names their coming keys';

CREATE FUNCTION confusables_internal.end_carrying(ns anyelement, revision integer, checks_again boolean) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  -- A name may have come in before its new look-alike had been carried over.
  IF checks_again THEN
    PERFORM confusables_internal.require_no_obstacles(ns, to_jsonb(confusables_internal.coming_rules(ns)));
  END IF;
  LOCK TABLE settings IN EXCLUSIVE MODE;
  PERFORM confusables_internal.require_revision(ns, revision);
  UPDATE settings SET stage = 'ready' WHERE stage = 'coming';
END
$$;
COMMENT ON FUNCTION confusables_internal.end_carrying IS 'records that every name has its coming keys';

CREATE FUNCTION confusables_internal.finish_change(ns anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  revised integer := confusables_internal.stop_writers(ns);
  coming pg_catalog.record := confusables_internal.coming_rules(ns);
BEGIN
  IF coming.stage <> 'ready' THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = format('the new keys of namespace %I were not made to the end', confusables_internal.this_namespace()),
      HINT = 'Generate the plan again, and run it.';
  END IF;
  DELETE FROM settings WHERE stage = 'in force';
  UPDATE settings SET stage = 'in force', revision = revised, has_leftovers = true;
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
  IF upto = '~' THEN
    DELETE FROM reserved_keys WHERE generation <> ALL (living);
    LOCK TABLE settings IN EXCLUSIVE MODE;
    UPDATE settings SET has_leftovers = false;
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.sweep_keys IS 'deletes the keys of former rules in a range';

CREATE FUNCTION confusables_internal.range_tasks(revision integer, namespace name, task text) RETURNS SETOF text[]
  LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
  SELECT call::text[] FROM confusables_internal.inside(namespace, 'key_ranges', ARRAY[task, revision::text]) call
$$;
COMMENT ON FUNCTION confusables_internal.range_tasks IS 'key_ranges, for callers outside';

CREATE FUNCTION confusables_internal.carrying_tasks(revision integer, namespace name, checks_again boolean)
  RETURNS SETOF text[] LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  RETURN NEXT ARRAY['carry_reserved', revision::text];
  RETURN QUERY SELECT * FROM confusables_internal.range_tasks(revision, namespace, 'carry_keys');
  RETURN NEXT ARRAY['end_carrying', revision::text, checks_again::text];
END
$$;
COMMENT ON FUNCTION confusables_internal.carrying_tasks IS 'the tasks that make the coming keys';
