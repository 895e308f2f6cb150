-- Checks the guarded names, and keeps their hooks: the texts by which an imitation finds them.

CREATE FUNCTION confusables_internal.require_guardable(s anyelement, g anycompatible) RETURNS void
  LANGUAGE plpgsql AS $$
DECLARE
  word pg_catalog.text := btrim(translate(g.name, '*%', ''), '^$. ');
BEGIN
  IF s.layout = 1 THEN
    RAISE object_not_in_prerequisite_state USING
      MESSAGE = 'the settings of this namespace are from before guarded names',
      HINT = format('Call %s.', confusables_internal.repair_call(confusables_internal.this_namespace()));
  ELSIF length(g.name) > 100 THEN
    RAISE string_data_right_truncation USING MESSAGE = 'a guarded name has at most 100 characters',
      HINT = 'Guard its telling words, with the reach contains.';
  ELSIF (g.except_table IS NULL) <> (g.except_key IS NULL) THEN
    RAISE invalid_parameter_value USING MESSAGE = 'except_table and except_key go together',
      HINT = 'Name the row by its table and its primary key, as in (''users'', ARRAY[id::text]).';
  -- An entry with an excepted row is somebody's real name, whatever signs it has.
  ELSIF g.except_table IS NULL AND (g.name <> translate(g.name, '*%', '') OR starts_with(g.name, '^')) THEN
    RAISE invalid_parameter_value USING
      MESSAGE = format('%s is a pattern, and a guarded name is not', confusables_internal.shown(g.name)),
      HINT = format('Write (name, reach) VALUES (%L, ''contains'').', coalesce(nullif(word, ''), 'admin'));
  ELSIF cardinality(confusables_internal.guard_hooks(g.name, g.reach, s.version, s.tailoring, s.decodes_domains)) = 0
  THEN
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

CREATE FUNCTION confusables_internal.guarded_changed(
  ns anyelement, change text, old_entry anycompatible, new_entry anycompatible)
  RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  hooks pg_catalog.text[] COLLATE pg_catalog."default";
BEGIN
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    IF change = 'TRUNCATE' THEN
      DELETE FROM guarded_keys WHERE generation = s.generation;
    END IF;
    IF change IN ('UPDATE', 'DELETE') THEN
      hooks := confusables_internal.guard_hooks(old_entry.name, old_entry.reach, s.version, s.tailoring,
        s.decodes_domains);
      DELETE FROM guarded_keys WHERE hook = ANY (hooks) AND generation = s.generation AND entry = old_entry.id;
    END IF;
    IF change IN ('INSERT', 'UPDATE') THEN
      PERFORM confusables_internal.require_guardable(s, new_entry) WHERE s.stage = 'in force';
      hooks := confusables_internal.guard_hooks(new_entry.name, new_entry.reach, s.version, s.tailoring,
        s.decodes_domains);
      INSERT INTO guarded_keys SELECT unnest(hooks), s.generation, new_entry.id ON CONFLICT DO NOTHING;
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
    FROM (
      SELECT DISTINCT id AS entry, name COLLATE "default",
        unnest(confusables_internal.guard_hooks(name, reach, s.version, s.tailoring,
          s.decodes_domains)) COLLATE "default" AS hook
      FROM guarded) wanted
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
