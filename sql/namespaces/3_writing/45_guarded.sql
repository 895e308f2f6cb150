-- Checks the guarded names, and keeps their hooks: the texts by which an imitation finds them.

CREATE FUNCTION confusables_internal.require_guardable(s anyelement, g confusables_internal.guard) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  PERFORM confusables_internal.require_layout(s, CASE WHEN g.as_word OR g.review IS NOT NULL THEN 3 ELSE 2 END);
  IF length(g.name) > 100 THEN
    RAISE string_data_right_truncation USING MESSAGE = 'a guarded name has at most 100 characters',
      HINT = 'Guard its telling words, with the reach contains.';
  ELSIF (g.except_table IS NULL) <> (g.except_key IS NULL) THEN
    RAISE invalid_parameter_value USING MESSAGE = 'except_table and except_key go together',
      HINT = 'Name the row by its table and its primary key, as in (''users'', ARRAY[id::text]).';
  -- An entry with an excepted row is somebody's real name, whatever signs it has.
  ELSIF g.except_table IS NULL THEN
    PERFORM confusables_internal.require_plain_name(g.name), confusables_internal.warn_of_odd_entry(g.name);
  END IF;
  IF cardinality(confusables_internal.unscoped_hooks(s, g)) = 0 THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('no name could imitate %s', confusables_internal.shown(g.name)),
      HINT = 'Write a name with letters or digits, such as admin.';
  ELSIF g.scope IS NOT NULL THEN
    PERFORM confusables_internal.asked_scope(g.scope);
  END IF;
END
$$;
COMMENT ON FUNCTION confusables_internal.require_guardable IS
  'refuses a row of `guarded` that would not guard what its writer means';

CREATE FUNCTION confusables_internal.as_guard(ns anyelement, entry anycompatible) RETURNS confusables_internal.guard
  LANGUAGE plpgsql STABLE AS $$
DECLARE
  -- Reading the name of a table would need a right on its schema.
  g confusables_internal.guard := jsonb_populate_record(NULL::confusables_internal.guard, '{"as_word": false}'
    || (to_jsonb(entry) - 'except_table'));
BEGIN
  g.except_table := entry.except_table;
  RETURN g;
END
$$;
COMMENT ON FUNCTION confusables_internal.as_guard IS 'a row of the table guarded, whatever columns that has';

CREATE FUNCTION confusables_internal.guarded_changed(
  ns anyelement, change text, old_entry anycompatible, new_entry anycompatible)
  RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  g confusables_internal.guard;
  hooks pg_catalog.text[] COLLATE pg_catalog."default";
BEGIN
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    IF change = 'TRUNCATE' THEN
      DELETE FROM guarded_keys WHERE generation = s.generation;
    END IF;
    IF change IN ('UPDATE', 'DELETE') THEN
      g := confusables_internal.as_guard(ns, old_entry);
      hooks := confusables_internal.hooks_of(s, g);
      DELETE FROM guarded_keys WHERE hook = ANY (hooks) AND generation = s.generation AND entry = g.id;
    END IF;
    IF change IN ('INSERT', 'UPDATE') THEN
      g := confusables_internal.as_guard(ns, new_entry);
      PERFORM confusables_internal.require_guardable(s, g) WHERE s.stage = 'in force';
      hooks := confusables_internal.hooks_of(s, g);
      INSERT INTO guarded_keys SELECT unnest(hooks), s.generation, g.id ON CONFLICT DO NOTHING;
    END IF;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.guarded_changed IS 'the work of the triggers on the guarded names';

CREATE FUNCTION confusables_internal.guarded_faults(s anyelement)
  RETURNS TABLE (faulty_hook text, faulty_entry uuid, guarded_name text, is_missing boolean)
  LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN;
  END IF;
  RETURN QUERY
    SELECT hook, entry, name, stored.hook IS NULL
    FROM (SELECT DISTINCT id AS entry, name, unnest(confusables_internal.hooks_of(s, g)) COLLATE "default" AS hook
      FROM confusables_internal.guards(s) g) wanted
    FULL JOIN (SELECT entry, hook COLLATE "default" FROM guarded_keys WHERE generation = s.generation) stored
      USING (entry, hook)
    WHERE wanted.hook IS NULL OR stored.hook IS NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.guarded_faults IS 'the hooks of guarded names that are missing or left over';

CREATE FUNCTION confusables_internal.rebuild_guarded_keys(s anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  IF s.layout = 1 THEN
    RETURN;
  END IF;
  LOCK TABLE guarded IN SHARE MODE;
  WITH fault AS MATERIALIZED (SELECT * FROM confusables_internal.guarded_faults(s)),
    added AS (INSERT INTO guarded_keys SELECT faulty_hook, s.generation, faulty_entry FROM fault WHERE is_missing)
  DELETE FROM guarded_keys USING fault
  WHERE NOT is_missing AND (hook, generation, entry) = (faulty_hook, s.generation, faulty_entry);
END
$$;
COMMENT ON FUNCTION confusables_internal.rebuild_guarded_keys IS 'gives the guarded names the hooks of some rules';
