-- The shortcut for a name that the verdict would have nothing against. It never refuses or flags: whatever it is not
-- sure of goes to the verdict. The extension first asks its library, which reads the rules and the lists without a
-- query. tests/namespaces/test_shortcut.py holds the library against this SQL.

CREATE FUNCTION confusables_internal.is_ordinary(s anyelement, given text, in_scope text[]) RETURNS boolean
  LANGUAGE plpgsql AS $$
DECLARE
  has_reserved_names boolean;
  is_listed boolean;
  shapes pg_catalog.text[];
BEGIN
  SELECT EXISTS (SELECT FROM reserved_keys), EXISTS (SELECT FROM permitted WHERE name = given)
  INTO has_reserved_names, is_listed;
  -- Most namespaces have none, and keys are costly in the portable edition.
  IF has_reserved_names AND NOT is_listed THEN
    shapes := confusables_internal.reserved_keys_of(s, given);
    PERFORM FROM reserved_keys WHERE key IN (shapes[1], shapes[2]);
    is_listed := FOUND;
  END IF;
  RETURN NOT is_listed AND confusables_internal.fits(given) AND confusables_internal.obeys(given, s.version, s.policy)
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
  o confusables_internal.ordinary_name := confusables_internal.name_to_take(r.name, r.scope);
  alone pg_catalog.jsonb := jsonb_build_object(confusables_internal.holder(r.source, r.name), 1);
  needs_subtransaction boolean := false;
BEGIN
  IF o.keys IS NULL THEN
    SELECT * INTO s FROM settings ORDER BY generation DESC;
    IF NOT (FOUND AND s.stage = 'in force' AND s.layout <= confusables_internal.newest_layout()
      AND confusables_internal.is_ordinary(s, r.name, r.scope)) THEN
      RETURN false;
    END IF;
    o.generation := s.generation;
    o.keys := confusables_internal.keys_of(s, r.name);
    needs_subtransaction := confusables_internal.is_first_under_snapshot();
  END IF;
  FOR n IN 1..cardinality(o.keys) LOOP
    IF needs_subtransaction THEN
      CONTINUE WHEN confusables_internal.insert_key(s, o.keys[n], r.scope, alone);
    ELSE
      INSERT INTO keys VALUES (o.keys[n], r.scope, o.generation, alone) ON CONFLICT (key, scope, generation) DO NOTHING;
      CONTINUE WHEN FOUND;
    END IF;
    FOR earlier IN 1..n - 1 LOOP
      DELETE FROM keys WHERE key = o.keys[earlier] AND scope = r.scope AND generation = o.generation;
    END LOOP;
    RETURN false;
  END LOOP;
  RETURN true;
END
$$;
COMMENT ON FUNCTION confusables_internal.take_unused_name IS
  'the shortcut for an ordinary name whose keys are all new; false, with nothing done, for any other';

-- It locks the keys as key_row_at does, and leaves them as give_up_name would. A ctid is unique within ONLY one table.
CREATE FUNCTION confusables_internal.give_up_unshared_name(
  ns anyelement, source integer, old_row confusables_internal.named_row, o confusables_internal.ordinary_name)
  RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  alone pg_catalog.jsonb := jsonb_build_object(confusables_internal.holder(source, old_row.name), 1);
  wanted pg_catalog.text;
  place pg_catalog.tid;
  places pg_catalog.tid[];
  f confusables_internal.former_name;
  remembered pg_catalog.jsonb;
  written integer;
BEGIN
  IF o.may_be_flagged THEN
    PERFORM FROM flagged
    WHERE (hashtext(name), hash_array(scope)) = (hashtext(old_row.name), hash_array(old_row.scope)) LIMIT 1;
    IF FOUND THEN
      RETURN false;
    END IF;
  END IF;
  FOREACH wanted IN ARRAY o.keys LOOP
    SELECT CASE WHEN former IS NULL AND NOT confusables_internal.is_crowded(pg_column_size(holders)) AND holders = alone
      THEN ctid END
    INTO place FROM ONLY keys
    WHERE key = wanted AND scope = old_row.scope AND generation BETWEEN o.generation AND o.generation
    ORDER BY generation DESC LIMIT 1 FOR UPDATE;
    IF place IS NULL THEN
      RETURN false;
    END IF;
    places := places || place;
  END LOOP;
  -- If the planner saw how short the array is, it would make a new plan for each row.
  IF o.hold = '0' THEN
    DELETE FROM ONLY keys WHERE ctid = ANY ((SELECT places)::tid[]);
  ELSE
    f := confusables_internal.new_former_name(source, old_row, clock_timestamp(), o.hold, NULL);
    IF confusables_internal.is_untidy(f) THEN
      RETURN false;
    END IF;
    remembered := confusables_internal.stored_former(ARRAY[f]);
    UPDATE ONLY keys SET holders = '{}', former = remembered WHERE ctid = ANY ((SELECT places)::tid[]);
  END IF;
  GET DIAGNOSTICS written := ROW_COUNT;
  RETURN written = cardinality(places);
END
$$;
COMMENT ON FUNCTION confusables_internal.give_up_unshared_name IS
  'the shortcut for a row that has its keys to itself, and no flags; false for any other';
