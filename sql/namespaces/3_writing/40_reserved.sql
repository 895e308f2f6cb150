-- Keeps the keys of the reserved names.

CREATE FUNCTION confusables_internal.reserved_changed(ns anyelement, change text, old_name text, new_name text)
  RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  shapes pg_catalog.text[] COLLATE pg_catalog."default";
BEGIN
  FOREACH s IN ARRAY confusables_internal.writing_rules(ns) LOOP
    IF change = 'TRUNCATE' THEN
      DELETE FROM reserved_keys WHERE generation = s.generation;
    END IF;
    IF old_name IS NOT NULL THEN
      shapes := confusables_internal.reserved_keys_of(s, old_name);
      DELETE FROM reserved_keys
      WHERE key IN (shapes[1], shapes[2]) AND generation = s.generation AND name = old_name COLLATE "C";
    END IF;
    IF new_name IS NOT NULL THEN
      PERFORM confusables_internal.warn_of_odd_entry(new_name) WHERE s.stage = 'in force';
      shapes := confusables_internal.reserved_keys_of(s, new_name);
      INSERT INTO reserved_keys VALUES (shapes[1], s.generation, new_name), (shapes[2], s.generation, new_name)
        ON CONFLICT DO NOTHING;
    END IF;
  END LOOP;
END
$$;
COMMENT ON FUNCTION confusables_internal.reserved_changed IS 'the work of the triggers on the reserved names';

CREATE FUNCTION confusables_internal.reserved_faults(s anyelement)
  RETURNS TABLE (shape text, reserved_name text, is_missing boolean) LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN QUERY
    SELECT key, name, stored.key IS NULL
    FROM (
      SELECT unnest(confusables_internal.reserved_keys_of(s, name)) COLLATE "default" AS key, name COLLATE "default"
      FROM reserved) wanted
    FULL JOIN (
      SELECT key COLLATE "default", name COLLATE "default" FROM reserved_keys WHERE generation = s.generation) stored
      USING (key, name)
    WHERE wanted.key IS NULL OR stored.key IS NULL;
END
$$;
COMMENT ON FUNCTION confusables_internal.reserved_faults IS 'the keys of reserved names that are missing or left over';

CREATE FUNCTION confusables_internal.rebuild_reserved_keys(s anyelement) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  LOCK TABLE reserved IN SHARE MODE;
  WITH fault AS MATERIALIZED (SELECT * FROM confusables_internal.reserved_faults(s)),
    added AS (INSERT INTO reserved_keys SELECT shape, s.generation, reserved_name FROM fault WHERE is_missing)
  DELETE FROM reserved_keys USING fault
  WHERE NOT is_missing AND (key, generation, name) = (shape, s.generation, reserved_name);
END
$$;
COMMENT ON FUNCTION confusables_internal.rebuild_reserved_keys IS 'gives the reserved names the keys of some rules';

CREATE FUNCTION confusables_internal.reserve_names(ns anyelement, names text[]) RETURNS void
  LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO reserved SELECT unnest(names) ON CONFLICT DO NOTHING;
END
$$;
COMMENT ON FUNCTION confusables_internal.reserve_names IS 'adds to the reserved names';
