-- The shortcut for a name that the verdict would have nothing against. It never refuses or flags: whatever it is not
-- sure of goes to the verdict.

CREATE FUNCTION confusables_internal.is_ordinary(s anyelement, given text, in_scope text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  shapes pg_catalog.text[] := confusables_internal.reserved_keys_of(s, given);
BEGIN
  PERFORM FROM reserved_keys WHERE key IN (shapes[1], shapes[2])
  UNION ALL SELECT FROM permitted WHERE name = given;
  RETURN NOT FOUND AND confusables_internal.obeys(given, s.version, s.policy)
    AND (NOT confusables_internal.has_guarded_names(s)
      OR cardinality(confusables_internal.imitations(s, confusables_internal.new_request(0, given, in_scope))) = 0);
END
$$;
COMMENT ON FUNCTION confusables_internal.is_ordinary IS
  'whether only another row''s name could stand in the way, and no permit waits';

CREATE FUNCTION confusables_internal.take_unused_name(ns anyelement, r confusables_internal.name_request)
  RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  s ALIAS FOR ns;
  wanted pg_catalog.text[];
  alone pg_catalog.jsonb := jsonb_build_object(confusables_internal.holder(r.source, r.name), 1);
BEGIN
  SELECT * INTO s FROM settings ORDER BY generation DESC;
  IF NOT (FOUND AND s.stage = 'in force' AND s.layout <= confusables_internal.newest_layout()
    AND confusables_internal.is_ordinary(s, r.name, r.scope)) THEN
    RETURN false;
  END IF;
  wanted := confusables_internal.keys_of(s, r.name);
  FOR n IN 1..cardinality(wanted) LOOP
    CONTINUE WHEN confusables_internal.insert_key(s, wanted[n], r.scope, alone);
    FOR earlier IN 1..n - 1 LOOP
      DELETE FROM keys WHERE key = wanted[earlier] AND scope = r.scope AND generation = s.generation;
    END LOOP;
    RETURN false;
  END LOOP;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.take_unused_name IS
  'the shortcut for an ordinary name whose keys are all new; false, with nothing done, for any other';
